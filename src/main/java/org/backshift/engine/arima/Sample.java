package org.backshift.engine.arima;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.backshift.engine.FitException;
import org.backshift.engine.Regressor;
import org.backshift.engine.Samples;
import org.backshift.engine.Transform;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.stats.Stl;

/**
 * A transformed series and its regressors, cut to the stretch from the first to the last usable
 * row.
 *
 * @param start the position of that stretch in the series
 */
@SuppressWarnings("ArrayRecordComponent") // Series are not copied between layers.
record Sample(double[] values, List<Regressor> regressors, int start) {

  private static final int MOST_SCREENED_ROWS = 3000;
  private static final int SEASONS_SCREENED = 8;

  /** Roughly the multiplications that gaps may add to one likelihood. */
  private static final int MOST_GAP_WORK = 300_000;

  /** Filling this share of the rows hardly moves the estimates. */
  private static final double FEW_GAPS = 0.05;

  static Sample of(double[] series, Transform transform, List<Regressor> regressors) {
    double[] values = Samples.transformed(series, transform);
    for (Regressor regressor : regressors) {
      if (regressor.values().length < values.length) {
        throw new FitException(
            "The regressor '" + regressor.name() + "' is too short. Give it a value a row.");
      }
      Samples.requireOrdinarySize(regressor.values(), "The regressor '" + regressor.name() + "'");
      for (int t = 0; t < values.length; t++) {
        values[t] = Double.isNaN(regressor.values()[t]) ? Double.NaN : values[t];
      }
    }
    int end = Vectors.observedEnd(values);
    int start = Math.min(end, Vectors.observedStart(values));
    List<Regressor> cut = new ArrayList<>();
    for (Regressor regressor : regressors) {
      cut.add(new Regressor(regressor.name(), Arrays.copyOfRange(regressor.values(), start, end)));
    }
    return new Sample(Arrays.copyOfRange(values, start, end), cut, start);
  }

  /** The regressor of the mean or the drift, counting steps from 1 at the series' first row. */
  Regressor constant(ArimaOrder order) {
    double[] column = Vectors.filled(values.length, 1);
    if (order.differencing().span() > 0) {
      for (int t = 0; t < column.length; t++) {
        column[t] += start + t;
      }
    }
    return new Regressor(order.constantTerm(), column);
  }

  /**
   * A sample on which many models can be compared in reasonable time: this one, unless it is very
   * long or has so many gaps that each exact likelihood is dear. Then it is the latest rows, with
   * the gaps bridged.
   */
  Sample forScreening(int period) {
    if (values.length == 0) {
      return this;
    }
    int from = Math.max(0, values.length - Math.max(MOST_SCREENED_ROWS, SEASONS_SCREENED * period));
    while (Double.isNaN(values[from])) {
      from--;
    }
    double[] latest = Arrays.copyOfRange(values, from, values.length);
    long width = period + 5L;
    long gaps = latest.length - (long) Vectors.countObserved(latest);
    boolean bridge =
        gaps > FEW_GAPS * latest.length
            && latest.length * width * Math.min(gaps, 3 * width) > MOST_GAP_WORK
            && 2 * gaps < latest.length;
    return from == 0 && !bridge ? this : with(bridge ? Stl.bridged(latest, period) : latest);
  }

  /** This sample, without its gaps if they are few. */
  Sample withFewGapsFilled(int period) {
    int gaps = gaps();
    return gaps == 0 || gaps > FEW_GAPS * values.length ? this : with(Stl.bridged(values, period));
  }

  boolean suitsFactoring(ArimaOrder order) {
    return FactoredFilter.suits(order) && gaps() == 0;
  }

  private int gaps() {
    return values.length - Vectors.countObserved(values);
  }

  /** Other values for the latest rows. */
  private Sample with(double[] latest) {
    int from = values.length - latest.length;
    List<Regressor> cut = new ArrayList<>();
    for (Regressor regressor : regressors) {
      cut.add(
          new Regressor(
              regressor.name(),
              Vectors.interpolated(Arrays.copyOfRange(regressor.values(), from, values.length))));
    }
    return new Sample(latest, cut, start + from);
  }
}
