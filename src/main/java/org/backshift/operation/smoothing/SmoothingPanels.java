package org.backshift.operation.smoothing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Coefficient;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.smoothing.Trace;
import org.backshift.model.FittedSeries;
import org.backshift.model.smoothing.SmoothingForecaster;
import org.backshift.table.series.Series;
import org.backshift.table.series.SeriesLayout;
import org.backshift.view.Chart;
import org.backshift.view.ModelPanels;
import org.backshift.view.Panel;
import org.backshift.view.Role;
import org.backshift.view.SeriesCharts;
import org.backshift.view.Text;

/** The panels of a smoothed series. */
public final class SmoothingPanels {
  private static final int MOST_SEASONS = 15;

  /** A part of the model over time, drawn from row {@code first} on. */
  private record Component(String name, double[] values, int first, String meaning) {}

  private SmoothingPanels() {}

  /** The forecast chart with the fit drawn in, then the model and its components. */
  public static List<Panel> of(SeriesLayout layout, FittedSeries series, Chart forecast) {
    return of(layout, series, forecast, Checkpoint.NONE);
  }

  /** The same, for work that may be long enough to cancel. */
  public static List<Panel> of(
      SeriesLayout layout, FittedSeries series, Chart forecast, Checkpoint checkpoint) {
    checkpoint.check();
    SmoothingForecaster forecaster = (SmoothingForecaster) series.forecaster();
    Series history = series.history();
    Trace trace = forecaster.trace(history);
    double[] x = SeriesCharts.positions(history);
    List<Panel> panels = new ArrayList<>();
    panels.add(forecast.line("Fitted", Role.FITTED, x, trace.fit.fitted()));
    panels.add(ModelPanels.equation(forecaster));
    int rows = x.length;
    // More seasons than this would merge into a block.
    int firstOfSeason = (int) Math.max(0, rows - (long) MOST_SEASONS * history.period());
    for (Component component :
        List.of(
            new Component("Level", trace.level, 0, "The series without its season and noise."),
            new Component("Trend", trace.trend, 0, "How the level changes with each step."),
            new Component(
                "Season",
                trace.season,
                firstOfSeason,
                "The repeating pattern, up to its latest " + MOST_SEASONS + " rounds."),
            new Component("Adaptive alpha", trace.constant, 0, "The weight of the newest value."),
            new Component(
                "Tracking signal",
                trace.trackingSignal,
                0,
                "If it stays near 1 or -1, the forecasts keep missing on one side."))) {
      checkpoint.check();
      if (Vectors.countObserved(component.values) > 0) {
        panels.add(
            SeriesCharts.over(component.name, layout, history, component.name)
                .line(
                    "",
                    Role.ESTIMATE,
                    Arrays.copyOfRange(x, component.first, rows),
                    Arrays.copyOfRange(component.values, component.first, rows))
                .explained(component.meaning)
                .half());
      }
    }
    Map<Double, Double> profile =
        forecaster.fit().errorProfile(history.values(), history.period(), checkpoint);
    if (!profile.isEmpty()) {
      Coefficient constant = forecaster.coefficients().get(0);
      panels.add(
          Chart.overNumbers("Errors against the constant", constant.term(), "Sum of squared errors")
              .line(
                  "",
                  Role.ESTIMATE,
                  profile.keySet().stream().mapToDouble(value -> value).toArray(),
                  profile.values().stream().mapToDouble(value -> value).toArray())
              .vertical("Used", constant.estimate())
              .half());
    }
    panels.add(ModelPanels.coefficients(forecaster));
    panels.add(ModelPanels.statistics(forecaster.statistics()));
    forecaster
        .equivalentArima()
        .ifPresent(arima -> panels.add(Text.of("The same forecasts come from " + arima)));
    return panels;
  }
}
