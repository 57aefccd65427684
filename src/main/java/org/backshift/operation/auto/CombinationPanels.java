package org.backshift.operation.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Forecast;
import org.backshift.engine.auto.Combination;
import org.backshift.engine.auto.Part;
import org.backshift.engine.math.Vectors;
import org.backshift.model.FittedSeries;
import org.backshift.model.auto.CombinedForecaster;
import org.backshift.model.auto.Explanation;
import org.backshift.table.series.Series;
import org.backshift.table.series.SeriesLayout;
import org.backshift.view.Chart;
import org.backshift.view.Panel;
import org.backshift.view.Role;
import org.backshift.view.SeriesCharts;
import org.backshift.view.TablePanel;
import org.backshift.view.Text;

/** The panels of a combined forecast. */
public final class CombinationPanels {
  /** The members' chart shows this many horizons of history. */
  private static final int HORIZONS_BACK = 2;

  private CombinationPanels() {}

  /** The forecast chart, what it is made of, then each member and its weight. */
  public static List<Panel> of(
      SeriesLayout layout, FittedSeries series, Forecast forecast, Chart chart) {
    CombinedForecaster forecaster = (CombinedForecaster) series.forecaster();
    Combination combination = forecaster.combination();
    Series history = series.history();

    List<Panel> panels = new ArrayList<>();
    panels.add(chart);
    panels.addAll(explanation(layout, series, forecast));
    Map<String, double[]> families = forecaster.familyForecasts(history, forecast.horizon());
    if (families.size() > 1) {
      int from = Math.max(0, series.origin() - HORIZONS_BACK * forecast.horizon());
      Chart members =
          SeriesCharts.over("What each member forecasts", layout, history, history.valueName())
              .line(
                  "Observed",
                  Role.OBSERVED,
                  SeriesCharts.positions(history, from, series.origin() - from),
                  Arrays.copyOfRange(history.values(), from, series.origin()));
      double[] x = SeriesCharts.positions(history, series.origin(), forecast.horizon());
      int index = 0;
      for (Map.Entry<String, double[]> family : families.entrySet()) {
        members = members.line(family.getKey(), Role.peer(index++), x, family.getValue());
      }
      panels.add(members.explained("The forecast is a weighted mix of these methods."));
    }
    TablePanel weights = TablePanel.of("Members", "Family", "Model", "Weight (%)");
    for (Part part : combination.parts()) {
      weights = weights.row(part.family(), part.member().name(), 100 * part.weight());
    }
    panels.add(weights);
    return panels;
  }

  /**
   * What the forecast is made of, if more than its baseline, and what each known cause is worth.
   */
  private static List<Panel> explanation(
      SeriesLayout layout, FittedSeries series, Forecast forecast) {
    CombinedForecaster forecaster = (CombinedForecaster) series.forecaster();
    Series history = series.history();
    double[][] parts = Explanation.of(forecaster, history, forecast, Checkpoint.NONE);
    List<String> names = Explanation.names(layout.extras());
    double[] x = SeriesCharts.positions(history, series.origin(), forecast.horizon());
    Chart chart =
        SeriesCharts.over("What the forecast is made of", layout, history, history.valueName());
    int shown = 0;
    for (int part = 0; part < parts.length; part++) {
      if (part == 0 || Vectors.maxAbs(parts[part]) > 1e-3 * Vectors.maxAbs(parts[0])) {
        chart = chart.line(names.get(part), Role.peer(shown++), x, parts[part]);
      }
    }
    List<Panel> panels = new ArrayList<>();
    if (shown > 1) {
      panels.add(chart.explained("These lines add up to the forecast."));
    }
    List<String> sentences = Explanation.sentences(forecaster, history);
    if (!sentences.isEmpty()) {
      panels.add(Text.of(String.join(" ", sentences)));
    }
    return panels;
  }
}
