package org.backshift.operation.shared;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.backshift.model.Outcome;
import org.backshift.operation.Setting;
import org.backshift.operation.SettingTypes;
import org.backshift.operation.Settings;
import org.backshift.table.Monitor;
import org.backshift.table.series.SeriesLayout;
import org.backshift.view.ModelPanels;
import org.backshift.view.Panel;
import org.backshift.view.Section;
import org.backshift.view.View;

/** The view of an operation that has a section for each series. */
public final class SeriesView {
  public static final String SERIES_TITLE = "Series that the view opens on";
  public static final String SERIES_HELP =
      """
      The series that the view shows first, and that a report shows, named as in the view, such as \
      North, Bikes. Left empty, the overview of a forecasting node, or else the first in the \
      view's list.""";
  public static final Setting<String> SERIES =
      SettingTypes.text("viewSeries", SERIES_TITLE, "NAME", "", SERIES_HELP);

  private SeriesView() {}

  /** A series that is absent gives a warning, so that a view never stops a run. */
  public static <T> View of(
      String title,
      List<Outcome<T>> outcomes,
      Function<T, List<Panel>> toPanels,
      Settings settings,
      Monitor monitor) {
    return opened(
        ModelPanels.view(title, outcomes, toPanels), outcomes, toPanels, settings, monitor);
  }

  /**
   * The view of a forecasting operation, which opens on an overview if there are several series.
   *
   * @param total holds the series that are to be summed, and so no totals among the outcomes
   */
  public static <T> View withOverview(
      String title,
      SeriesLayout layout,
      List<Outcome<T>> outcomes,
      Function<T, Standing> standing,
      Total total,
      Function<T, List<Panel>> toPanels,
      Settings settings,
      Monitor monitor) {
    if (outcomes.size() < 2) {
      return of(title, outcomes, toPanels, settings, monitor);
    }
    Ranking<T> ranking = new Ranking<>(outcomes, standing);
    View view =
        ModelPanels.view(title, outcomes, ranking.forSections(), toPanels)
            .withOverview(ranking.overview(List.copyOf(total.charts(layout, monitor))));
    return opened(view, outcomes, toPanels, settings, monitor);
  }

  private static <T> View opened(
      View view,
      List<Outcome<T>> outcomes,
      Function<T, List<Panel>> toPanels,
      Settings settings,
      Monitor monitor) {
    String name = settings.get(SERIES);
    if (name.isBlank()) {
      return view;
    }
    Optional<Outcome<T>> chosen =
        outcomes.stream().filter(one -> one.key().label().equals(name)).findFirst();
    if (chosen.isEmpty()) {
      monitor.warn(
          "The view opens on its "
              + (view.overview() == null ? "first series. " : "overview. ")
              + absence(SERIES, name, outcomes));
      return view;
    }
    List<Section> sections = new ArrayList<>(view.sections());
    if (sections.stream().noneMatch(section -> section.name().equals(name))) {
      // It takes the place of another, so that the note's count of the series shown still holds.
      sections.remove(sections.size() - 1);
      sections.add(0, ModelPanels.section(chosen.get(), toPanels));
      return view.withSections(sections).openingOn(name);
    }
    return view.openingOn(name);
  }

  static <T> String absence(Setting<String> setting, String name, List<Outcome<T>> outcomes) {
    boolean named = outcomes.stream().anyMatch(one -> !one.key().cells().isEmpty());
    return "There is no series '"
        + name
        + "'. Leave "
        + setting.label()
        + " empty"
        + (named
            ? ", or give one of the series"
                + SeriesRun.names(outcomes.stream().map(Outcome::key).toList())
            : "")
        + ".";
  }
}
