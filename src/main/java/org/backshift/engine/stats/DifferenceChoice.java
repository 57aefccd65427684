package org.backshift.engine.stats;

import org.backshift.engine.internal.Arguments;
import org.backshift.engine.math.Differencing;
import org.backshift.engine.math.Vectors;

/** Chooses how often to difference, by the rules of Hyndman and Khandakar (2008) and R. */
public final class DifferenceChoice {
  /** The seasonal strength above which a series is differenced seasonally. */
  public static final double STRONG_SEASON = 0.64;

  /** The test that decides on each regular difference, at the 5% level. */
  public enum Test {
    KPSS,
    ADF
  }

  private DifferenceChoice() {}

  /** D: one more seasonal difference for as long as the season is strong. */
  public static int seasonal(double[] series, int period, int most) {
    Arguments.series("series", series);
    Arguments.period(period);
    Arguments.atLeast("most", most, 0);
    int count = 0;
    double[] values = series;
    while (count < most && Stl.seasonalStrength(values, period) > STRONG_SEASON) {
      values = new Differencing(0, ++count, period).apply(series);
      if (Vectors.countObserved(values) < 3) {
        return count - 1;
      }
    }
    return count;
  }

  /** d: one more difference for as long as the test finds a unit root. */
  public static int regular(double[] series, Differencing seasonal, Test test, int most) {
    Arguments.series("series", series);
    Arguments.given("seasonal", seasonal);
    Arguments.given("test", test);
    Arguments.atLeast("most", most, 0);
    int count = 0;
    double[] values = seasonal.apply(series);
    while (count < most && !Constancy.isConstant(values, series)) {
      double[] next = new Differencing(1, 0, 1).apply(values);
      boolean line = Vectors.countObserved(next) >= 2 && Constancy.isConstant(next, series);
      if (!line && (Vectors.countObserved(values) < 4 || !hasUnitRoot(values, test))) {
        break;
      }
      values = next;
      count++;
    }
    return count;
  }

  private static boolean hasUnitRoot(double[] values, Test test) {
    if (test == Test.ADF) {
      DickeyFuller result = DickeyFuller.of(values, Deterministic.CONSTANT, 1);
      if (!Double.isNaN(result.tau())) {
        return result.tau()
            > MacKinnon.of(Deterministic.CONSTANT).critical(result.observations()).fivePercent();
      }
    }
    int lags = Kpss.shortLags(Vectors.countObserved(values));
    return Kpss.statistic(values, Deterministic.CONSTANT, lags)
        > Kpss.critical(Deterministic.CONSTANT).fivePercent();
  }
}
