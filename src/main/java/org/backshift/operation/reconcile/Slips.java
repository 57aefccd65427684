package org.backshift.operation.reconcile;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.backshift.engine.Forecast;
import org.backshift.engine.math.Vectors;
import org.backshift.model.shared.Numbers;
import org.backshift.table.ColumnNames;
import org.backshift.table.Monitor;

/**
 * Finds the overrides that are too far from the forecast to be likely plans, whatever the cause:
 * +100 meant as a change, 3.500 meant as thousands, or revenue in place of units.
 */
final class Slips {
  /** A figure is far from the forecast beyond this factor. */
  private static final double FAR = 10;

  /** It must also pass the limits, and a large one all past values, by this factor. */
  private static final double MARGIN = 2;

  private static final double LEVEL = 95;

  private Slips() {}

  /** Gives one warning for all. A figure of 0 is a closure, and no slip. */
  static void report(Reconciled all, int nodes, Overrides overrides, Monitor monitor) {
    List<String> slips = new ArrayList<>();
    for (int node = 0; node < nodes; node++) {
      monitor.check();
      double[] figures = all.figures(node);
      if (Vectors.countObserved(figures) == 0) {
        continue;
      }
      double[] points = all.statistical(node);
      double peak = Vectors.maxAbs(all.own(node).amounts());
      int[] far =
          IntStream.range(0, figures.length)
              .filter(step -> isFar(Math.abs(figures[step]), Math.abs(points[step]), peak))
              .toArray();
      if (far.length == 0) {
        continue;
      }
      Forecast statistical = all.statisticalForecast(node, monitor);
      for (int step : far) {
        if (!isNearLimits(Math.abs(figures[step]), statistical, step)) {
          slips.add(overrides.name(node, step) + " (forecast " + Numbers.brief(points[step]) + ")");
        }
      }
    }
    if (!slips.isEmpty()) {
      monitor.warn(
          Numbers.count(slips.size(), "override")
              + (slips.size() == 1 ? " is" : " are")
              + " far from the statistical forecast, and used as given: "
              + ColumnNames.some(slips)
              + ". Check the unit and the decimal mark, and give the amount itself, not a change.");
    }
  }

  /** Where the forecast is 0, as out of season, only the past tells what is large. */
  private static boolean isFar(double figure, double point, double peak) {
    double usual = point > 0 ? point : peak;
    return (figure > 0 && FAR * figure < point)
        || (usual > 0 && figure > FAR * usual && figure > MARGIN * peak);
  }

  private static boolean isNearLimits(double figure, Forecast forecast, int step) {
    double lower = forecast.lower(step, LEVEL);
    double upper = forecast.upper(step, LEVEL);
    double smallest = Math.max(0, Math.max(lower, -upper));
    double largest = Math.max(-lower, upper);
    return MARGIN * figure >= smallest && figure <= MARGIN * largest;
  }
}
