package org.backshift.operation.backtest;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.backshift.engine.diagnostics.Accuracy;
import org.backshift.model.Outcome;
import org.backshift.model.shared.Numbers;
import org.backshift.operation.Settings;
import org.backshift.operation.backtest.OriginSettings.Origins;
import org.backshift.operation.shared.SeriesRun;
import org.backshift.operation.shared.SeriesView;
import org.backshift.table.Monitor;
import org.backshift.table.series.Series;
import org.backshift.table.series.SeriesLayout;
import org.backshift.view.Chart;
import org.backshift.view.Panel;
import org.backshift.view.Role;
import org.backshift.view.Section;
import org.backshift.view.SeriesCharts;
import org.backshift.view.TablePanel;
import org.backshift.view.Text;
import org.backshift.view.View;

/** What a backtest shows: all series together, then each on its own. */
final class BacktestView {
  private static final int MOST_ORIGINS_DRAWN = 8;

  private final SeriesLayout layout;
  private final Scoring scoring;

  BacktestView(SeriesLayout layout, Scoring scoring) {
    this.layout = layout;
    this.scoring = scoring;
  }

  View of(
      Outcome<Scoring.Scores> totals,
      List<Outcome<SeriesBacktest>> backtests,
      String note,
      Settings settings,
      Monitor monitor) {
    View each = SeriesView.of("Forecast backtest", backtests, this::panels, settings, monitor);
    List<Section> sections = new ArrayList<>(each.sections());
    if (backtests.size() > 1) {
      List<Panel> panels = accuracy(SeriesRun.requireModel(totals));
      boolean fine = totals.status() == Outcome.Status.OK;
      panels.add(0, fine ? Text.of(totals.message()) : Text.warning(totals.message()));
      sections.add(0, new Section("All series", panels));
    }
    return each.withSections(sections).withNote(note).openingOn(settings.get(SeriesView.SERIES));
  }

  private List<Panel> panels(SeriesBacktest backtest) {
    List<Panel> panels = accuracy(scoring.score(backtest));
    panels.add(forecasts(backtest));
    return panels;
  }

  private List<Panel> accuracy(Scoring.Scores scores) {
    List<Panel> panels = new ArrayList<>();
    String best = scoring.best(scores.overall());
    if (best == null) {
      return panels;
    }
    Scoring.Measure measure = scoring.measure(scores.overall());
    List<String> headers = new ArrayList<>(List.of("Model", "Forecasts"));
    headers.addAll(Scoring.titles(scoring.levels()));
    TablePanel grid =
        TablePanel.of("Best by " + measure.title() + ": " + best, headers.toArray(String[]::new));
    for (int model = 0; model < scoring.names().size(); model++) {
      Accuracy score = scores.overall().get(model);
      List<Object> cells = new ArrayList<>(List.of(scoring.names().get(model), score.count()));
      cells.addAll(scoring.measures(score));
      grid = grid.row(cells.toArray());
    }
    panels.add(grid);
    Chart errors = byStep("Error by horizon", measure.title(), scores, measure::of);
    if (scoring.levels().isEmpty()) {
      panels.add(errors);
      return panels;
    }
    double level = Collections.max(scoring.levels());
    int widest = scoring.levels().indexOf(level);
    String title = "Outcomes inside the " + Numbers.plain(level) + "% interval";
    panels.add(errors.half());
    panels.add(
        byStep(title, "Percent", scores, score -> score.coverage(widest))
            .horizontal("", level)
            .half());
    return panels;
  }

  private Chart byStep(
      String title, String yTitle, Scoring.Scores scores, ToDoubleFunction<Accuracy> measure) {
    Chart chart = Chart.overNumbers(title, "Steps ahead", yTitle);
    double[] steps = Chart.sequence(1, scores.bySteps().size());
    for (int model = 0; model < scoring.names().size(); model++) {
      int at = model;
      double[] values =
          scores.bySteps().stream().map(step -> step.get(at)).mapToDouble(measure).toArray();
      chart = draw(chart, model, steps, values);
    }
    return chart;
  }

  /** The models' forecasts from the latest origins, over the history. */
  private Chart forecasts(SeriesBacktest backtest) {
    Origins origins = backtest.origins();
    Series history = backtest.shared().first();
    int drawn = Math.min(origins.count(), MOST_ORIGINS_DRAWN);
    String title =
        "Forecasts from "
            + (drawn < origins.count() ? "the last " : "")
            + Numbers.count(drawn, "origin");
    Chart chart = SeriesCharts.observed(title, layout, history);
    for (int model = 0; model < backtest.models().size(); model++) {
      OriginForecasts forecasts = backtest.models().get(model);
      for (int origin = origins.count() - drawn;
          forecasts != null && origin < origins.count();
          origin++) {
        int first = origin * origins.horizon();
        double[] points =
            IntStream.range(first, first + origins.horizon())
                .mapToDouble(forecasts::point)
                .toArray();
        chart =
            draw(
                chart,
                model,
                SeriesCharts.positions(history, origins.at(origin), points.length),
                points);
      }
    }
    return chart.vertical("First origin", history.axis().position(origins.first() - 1L));
  }

  private Chart draw(Chart chart, int model, double[] x, double[] y) {
    String name = scoring.names().get(model);
    Role role = name.equals(ComparedModels.NAIVE) ? Role.REFERENCE : Role.peer(model);
    return x.length > 1 ? chart.line(name, role, x, y) : chart.points(name, role, x, y);
  }
}
