package org.backshift.engine.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Samples;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.Differencing;
import org.backshift.engine.math.Vectors;

/**
 * The test of Dickey, Hasza and Fuller (1984) for a seasonal unit root, γ = 0 in Δs y(t) = means +
 * γ y(t - s) + e(t). With lags, an autoregression of the seasonal differences first filters y, and
 * the lagged differences join the regression. Rows with a missing term are left out.
 *
 * @param tau γ over its standard error; {@code NaN} if the regression is exact or singular
 * @param observations the rows of the regression
 * @hidden
 */
@Plumbing
public record SeasonalDickeyFuller(double tau, int lags, int observations) {
  /**
   * What the series returns to if it has no such root.
   *
   * @hidden
   */
  @Plumbing
  public enum Means {
    NONE,
    SINGLE,
    SEASONAL;

    int count(int period) {
      return this == SEASONAL ? period : this == SINGLE ? 1 : 0;
    }
  }

  public static SeasonalDickeyFuller of(
      double[] series, int period, Means means, int lags, Checkpoint checkpoint) {
    double[] changes = changes(series, period);
    List<double[]> past = lagged(changes, lags);
    LeastSquares filter = new LeastSquares(changes, past, checkpoint);
    SeasonalDickeyFuller undefined = new SeasonalDickeyFuller(Double.NaN, lags, filter.rows());
    if (filter.rank() < lags) {
      return undefined;
    }
    double[] filtered = series.clone();
    for (int lag = 1; lag <= lags; lag++) {
      Vectors.addScaled(filtered, -filter.coefficient(lag - 1), back(series, lag));
    }
    Regression test =
        new Regression(changes, back(filtered, period), past, means.count(period), checkpoint);
    LeastSquares fit = test.fit;
    int freedom = fit.rows() - fit.rank() - test.means;
    if (fit.rank() <= lags || freedom < 1 || Constancy.isConstant(fit.residuals(), series)) {
      return undefined;
    }
    double error = fit.standardError(0) * Math.sqrt((freedom + (double) test.means) / freedom);
    return new SeasonalDickeyFuller(fit.coefficient(0) / error, lags, fit.rows());
  }

  /** The best number of lags up to {@code most}, or as many as leave enough rows to choose on. */
  public static int lags(
      double[] series,
      int period,
      Means means,
      LagChoice criterion,
      int most,
      Checkpoint checkpoint) {
    double[] changes = changes(series, period);
    int spare = Vectors.countObserved(changes) - means.count(period);
    // A lag of a whole season would stand in for the level that is being tested.
    for (int lags = Math.min(Math.min(most, period - 1), spare / 4); lags > 0; lags--) {
      Regression all =
          new Regression(
              changes,
              back(series, period),
              lagged(changes, lags),
              means.count(period),
              checkpoint);
      int rows = all.fit.rows() - all.means;
      if (all.fit.rank() > lags && 2 * rows >= spare) {
        return criterion.best(all.fit, 1, rows);
      }
    }
    return 0;
  }

  private static double[] changes(double[] series, int period) {
    double[] changes = Vectors.missing(series.length);
    double[] known = new Differencing(0, 1, period).apply(series);
    System.arraycopy(known, 0, changes, series.length - known.length, known.length);
    return changes;
  }

  private static List<double[]> lagged(double[] values, int lags) {
    Samples.requireRoom(values.length, lags, "lags");
    List<double[]> columns = new ArrayList<>();
    for (int lag = 1; lag <= lags; lag++) {
      columns.add(back(values, lag));
    }
    return columns;
  }

  private static double[] back(double[] values, int lag) {
    double[] earlier = new double[values.length];
    Arrays.setAll(earlier, t -> t < lag ? Double.NaN : values[t - lag]);
    return earlier;
  }

  /** The means are subtracted from every column, as a long season would need too many dummies. */
  private static final class Regression {
    final LeastSquares fit;

    /** How many of them have any row. */
    final int means;

    private final boolean[] used;
    private final int[] counts;

    Regression(
        double[] changes, double[] level, List<double[]> past, int groups, Checkpoint checkpoint) {
      List<double[]> columns = new ArrayList<>(List.of(level));
      columns.addAll(past);
      used = new boolean[changes.length];
      counts = new int[groups];
      for (int t = 0; t < used.length; t++) {
        int row = t;
        used[t] =
            !Double.isNaN(changes[t]) && columns.stream().noneMatch(x -> Double.isNaN(x[row]));
        if (used[t] && groups > 0) {
          counts[t % groups]++;
        }
      }
      means = (int) Arrays.stream(counts).filter(count -> count > 0).count();
      fit =
          new LeastSquares(
              centred(changes), columns.stream().map(this::centred).toList(), checkpoint);
    }

    private double[] centred(double[] values) {
      int groups = counts.length;
      if (groups == 0) {
        return values;
      }
      double[] sums = new double[groups];
      for (int t = 0; t < values.length; t++) {
        sums[t % groups] += used[t] ? values[t] : 0;
      }
      double[] centred = new double[values.length];
      Arrays.setAll(
          centred, t -> used[t] ? values[t] - sums[t % groups] / counts[t % groups] : Double.NaN);
      return centred;
    }
  }
}
