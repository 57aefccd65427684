package org.backshift.operation.shared;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.backshift.model.Failures;
import org.backshift.model.Outcome;
import org.backshift.operation.Operation;
import org.backshift.operation.Setting;
import org.backshift.operation.SettingTypes;
import org.backshift.operation.Settings;
import org.backshift.table.Monitor;
import org.backshift.view.Chart;
import org.backshift.view.ChartImage;

/** The picture of one series' forecast, which a host asks for only if its user does. */
public final class ForecastImage {

  public static final String SERIES_TITLE = "Series in the image";
  public static final String SERIES_HELP =
      """
      The series that the optional image shows, named as in the view, such as North, Bikes. Left \
      empty, the first that has a forecast.""";
  public static final Setting<String> SERIES =
      SettingTypes.text("imageSeries", SERIES_TITLE, "NAME", "", SERIES_HELP);

  private ForecastImage() {}

  /** Whether an operation's results have an image. */
  public static boolean isOfferedBy(Operation operation) {
    return operation.settings().contains(SERIES);
  }

  /** A series that is absent or failed gives a notice, so that a picture never stops a run. */
  public static <T> Optional<Supplier<String>> of(
      Settings settings, List<Outcome<T>> outcomes, Function<T, Chart> toChart, Monitor monitor) {
    return Optional.of(() -> svg(settings.get(SERIES), outcomes, toChart, monitor));
  }

  private static <T> String svg(
      String name, List<Outcome<T>> outcomes, Function<T, Chart> toChart, Monitor monitor) {
    Optional<Outcome<T>> chosen =
        outcomes.stream()
            .filter(one -> name.isBlank() ? one.value() != null : one.key().label().equals(name))
            .findFirst();
    if (chosen.isEmpty()) {
      String absence = monitor.reword(SeriesView.absence(SERIES, name, outcomes));
      monitor.warn("The image is empty. " + absence);
      return ChartImage.notice("", absence);
    }
    Outcome<T> outcome = chosen.get();
    String label = outcome.key().label();
    T value = outcome.value();
    String reason = outcome.message();
    if (value != null) {
      String warning = outcome.status() == Outcome.Status.OK ? "" : "Warning: " + reason;
      try {
        return ChartImage.svg(label, warning, toChart.apply(value));
      } catch (RuntimeException e) {
        reason = Failures.reason(e);
      }
    }
    monitor.warn("The image is empty. " + SeriesRun.about(outcome.key(), reason));
    return ChartImage.notice(label, reason);
  }
}
