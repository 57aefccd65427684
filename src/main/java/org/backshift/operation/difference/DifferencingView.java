package org.backshift.operation.difference;

import java.util.Arrays;
import java.util.List;
import org.backshift.engine.math.Vectors;
import org.backshift.model.Outcome;
import org.backshift.model.difference.DifferencedSeries;
import org.backshift.model.difference.DifferencingModel;
import org.backshift.model.shared.Numbers;
import org.backshift.table.series.Series;
import org.backshift.table.series.SeriesLayout;
import org.backshift.view.Chart;
import org.backshift.view.ModelPanels;
import org.backshift.view.Panel;
import org.backshift.view.Role;
import org.backshift.view.SeriesCharts;
import org.backshift.view.Text;
import org.backshift.view.View;

/** What the Differencer and a differencing-model port show. */
public final class DifferencingView {
  private DifferencingView() {}

  /** What was done to each series. */
  public static View of(DifferencingModel model) {
    return ModelPanels.view(
        "Differencing model",
        model.series(),
        series ->
            List.of(
                Text.equation(series.formula()),
                differences("Differenced", model.spec().layout(), series)));
  }

  /** One line, for a tooltip. */
  public static String summary(DifferencingModel model) {
    List<Outcome<DifferencedSeries>> all = model.series();
    DifferencedSeries only = all.size() == 1 ? all.get(0).value() : null;
    return only == null
        ? "Differencing of " + Numbers.count(all.size(), "series")
        : only.formula() + " of " + only.history().valueName();
  }

  static List<Panel> beforeAndAfter(SeriesLayout layout, SeriesDifferencer.Done done) {
    DifferencedSeries series = done.series();
    Series history = series.history();
    Chart before = SeriesCharts.observed("Before", layout, history);
    double[] added = series.filled();
    Arrays.setAll(added, t -> Double.isNaN(history.values()[t]) ? added[t] : Double.NaN);
    if (Vectors.countObserved(added) > 0) {
      before = before.points("Filled", Role.FITTED, SeriesCharts.positions(history), added);
    }
    return List.of(Text.of(done.finding()), before, differences("After", layout, series));
  }

  /** The differences about their mean, with the formula as the title of the axis. */
  static Chart differences(String title, SeriesLayout layout, DifferencedSeries series) {
    double[] differences = series.differences();
    return SeriesCharts.over(
            title,
            layout,
            series.history(),
            series.formula() + ", y = " + series.history().valueName())
        .line("", Role.ESTIMATE, SeriesCharts.positions(series.history()), differences)
        .horizontal("Mean", Vectors.mean(differences));
  }
}
