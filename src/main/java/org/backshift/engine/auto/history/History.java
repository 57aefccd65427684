package org.backshift.engine.auto.history;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.auto.Outlier;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.Vectors;

/**
 * A reading of a series. A stored model keeps it, so the rules of reading are free to improve.
 *
 * @param rows how many were read
 * @param start the first row of the series' present life
 * @param token values up to this size stand for zero
 * @param neverNegative apart from stray values
 * @param sporadic from 0 for steady to 1 for intermittent demand
 * @param replaced what was set aside, in the order of the rows, which count from the start
 * @hidden
 */
@Plumbing
public record History(
    int rows,
    int start,
    double token,
    boolean neverNegative,
    double sporadic,
    List<Closure> closures,
    List<Outlier> replaced,
    List<Finding> findings,
    Outlook outlook) {

  public History {
    closures = List.copyOf(closures);
    replaced = List.copyOf(replaced);
    findings = List.copyOf(findings);
    if (start < 0
        || !(sporadic >= 0 && sporadic <= 1)
        || findings.stream()
            .anyMatch(one -> one.from() < 0 || one.to() <= one.from() || one.to() > rows)) {
      throw new IllegalArgumentException("a history's rows are out of range");
    }
  }

  /** Reads a series from a row on. */
  public static History read(
      double[] series, int from, Rhythm rhythm, Unusual choice, Checkpoint checkpoint) {
    return new Reader(series, from, rhythm, choice).read(checkpoint);
  }

  /** A reading that finds nothing but the given outliers. */
  public static History plain(double[] series, int start, List<Outlier> outliers) {
    boolean neverNegative = Arrays.stream(series).noneMatch(value -> value < 0);
    return new History(
        series.length,
        start,
        0,
        neverNegative,
        0,
        List.of(),
        outliers,
        List.of(),
        Outlook.ORDINARY);
  }

  public boolean isClosed(int row) {
    for (Closure closure : closures) {
      if (closure.holds(row)) {
        return true;
      }
    }
    return false;
  }

  /**
   * The series as the members see it: from the start on, at the level before any shift, and with
   * closed times bridged. A value that was set aside and has since been revised stays as revised.
   */
  public double[] ordinary(double[] series) {
    double[] values = open(series);
    for (Outlier outlier : replaced) {
      if (outlier.row() < values.length
          && Math.abs(series[start + outlier.row()] - outlier.value())
              <= 1e-12 * Math.abs(outlier.value())) {
        values[outlier.row()] = outlier.replacement();
      }
    }
    for (Finding shift : shifts()) {
      for (int t = Math.max(0, shift.from() - start); t < values.length; t++) {
        values[t] = neverNegative ? values[t] / shift.size() : values[t] - shift.size();
      }
    }
    if (!closures.isEmpty() && sporadic < 1) {
      bridgeClosedTimes(values);
    }
    return values;
  }

  /** The values from the start on, with tokens as zero and closed times missing. */
  public double[] open(double[] series) {
    double[] values = Arrays.copyOfRange(series, start, series.length);
    for (int t = 0; t < values.length; t++) {
      values[t] = isClosed(start + t) ? Double.NaN : Math.abs(values[t]) <= token ? 0 : values[t];
    }
    return values;
  }

  /** The {@link #ordinary} values less those that were made up, which no forecast is scored on. */
  public double[] genuine(double[] series) {
    double[] values = ordinary(series);
    for (int t = 0; t < values.length && !closures.isEmpty(); t++) {
      values[t] = isClosed(start + t) ? Double.NaN : values[t];
    }
    for (Finding finding : findings) {
      boolean madeUp = finding.isSetAside() && finding.concern() != Finding.Concern.SLIGHT;
      for (int t = Math.max(start, finding.from()) - start;
          madeUp && t < Math.min(finding.to() - start, values.length);
          t++) {
        values[t] = isReplaced(t) ? Double.NaN : values[t];
      }
    }
    return values;
  }

  private boolean isReplaced(int row) {
    return Collections.binarySearch(
            replaced, new Outlier(row, 0, 0), Comparator.comparingInt(Outlier::row))
        >= 0;
  }

  /** A closed time gets the mean of the period's worth of open values before it. */
  private void bridgeClosedTimes(double[] values) {
    double[] seen = Arrays.stream(values).filter(value -> !Double.isNaN(value)).toArray();
    Closure first = closures.get(0);
    int window = Math.max(1, Math.min(seen.length, first.period() - first.slots().size()));
    int count = 0;
    for (int t = 0; t < values.length && seen.length > 0; t++) {
      if (isClosed(start + t)) {
        int to = Math.max(window, count);
        values[t] = Vectors.mean(Arrays.copyOfRange(seen, to - window, to));
      } else if (!Double.isNaN(values[t])) {
        count++;
      }
    }
  }

  public List<Finding> shifts() {
    return findings.stream().filter(one -> one.kind() == Finding.Kind.SHIFT).toList();
  }

  /** Takes a forecast of the ordinary values to the level of a row. */
  public double restored(int row, double ordinary) {

    double value = ordinary;
    for (Finding shift : findings) {
      if (shift.kind() == Finding.Kind.SHIFT && shift.from() <= row) {
        value = neverNegative ? value * shift.size() : value + shift.size();
      }
    }
    return isClosed(row) ? 0 : value;
  }

  /** Takes a point forecast of the ordinary values to a future row. */
  public double point(int row, double ordinary) {
    return isClosed(row) ? 0 : outlook.point(restored(row, ordinary));
  }
}
