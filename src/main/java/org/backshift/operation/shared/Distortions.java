package org.backshift.operation.shared;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.OneStepFit;
import org.backshift.engine.auto.history.Finding;
import org.backshift.engine.auto.history.History;
import org.backshift.engine.auto.history.Unusual;
import org.backshift.engine.math.Vectors;
import org.backshift.model.FittedSeries;
import org.backshift.table.series.Series;

/** What misleads a model that does not read its history. */
final class Distortions {
  private static final int ROWS_READ = 10_000;
  private static final long PERIODS_READ = 6;

  /** A value is far out if it lies this many times the range of all others away from them. */
  private static final int FAR_OUT = 20;

  private static final int FEWEST_TO_CALL_FAR_OUT = 8;

  /** An error of so many times the median one is more than the model's regressors explain. */
  private static final double UNEXPLAINED = 6;

  private Distortions() {}

  /** The findings of the latest rows alone, as reading them all would outlast a long fit. */
  static History readLatest(Series series, Checkpoint checkpoint) {
    double[] values = series.values();
    int end = Vectors.observedEnd(values);
    int skipped = (int) Math.max(0, end - Math.max(ROWS_READ, PERIODS_READ * series.period()));
    skipped -= skipped % series.period();
    History read =
        History.read(
            Arrays.copyOfRange(values, skipped, end), 0, series.period(), Unusual.AUTO, checkpoint);
    return skipped == 0 ? read : moved(read, skipped);
  }

  private static History moved(History read, int rows) {
    List<Finding> findings =
        read.findings().stream()
            .filter(one -> one.from() > 0)
            .map(
                one ->
                    new Finding(
                        one.kind(), one.from() + rows, one.to() + rows, one.size(), one.concern()))
            .toList();
    return new History(
        read.rows() + rows,
        read.start() + rows,
        read.token(),
        read.neverNegative(),
        read.sporadic(),
        read.closures(),
        read.replaced(),
        findings,
        read.outlook());
  }

  /** What distorts a model that takes the values as they are. A far value always does. */
  static List<Finding> among(
      List<Finding> found, int from, int farRow, FittedSeries fitted, Checkpoint checkpoint) {
    List<Finding> clear =
        found.stream()
            .filter(one -> one.concern() != Finding.Concern.SLIGHT)
            .filter(one -> one.kind() != Finding.Kind.SEEN_ONCE)
            .collect(Collectors.toCollection(ArrayList::new));
    if (farRow >= from && clear.stream().noneMatch(one -> one.from() == farRow && one.to() == farRow + 1)) {
      clear.add(
          new Finding(Finding.Kind.PASSED, farRow, farRow + 1, Double.NaN, Finding.Concern.URGENT));
    }
    return clear.isEmpty() || !fitted.forecaster().hasCauses()
        ? clear
        : unexplained(clear, fitted.filter(checkpoint));
  }

  /** The row of a value so far from the rest that it decides any fit, or -1. */
  static int farRow(double[] values) {
    if (Vectors.countObserved(values) < FEWEST_TO_CALL_FAR_OUT) {
      return -1;
    }
    double mean = Vectors.mean(values);
    int farthest = Vectors.observedStart(values);
    for (int t = farthest; t < values.length; t++) {
      farthest = Math.abs(values[t] - mean) > Math.abs(values[farthest] - mean) ? t : farthest;
    }
    DoubleSummaryStatistics rest = new DoubleSummaryStatistics();
    for (int t = 0; t < values.length; t++) {
      if (t != farthest && !Double.isNaN(values[t])) {
        rest.accept(values[t]);
      }
    }
    double range = rest.getMax() - rest.getMin();
    return range > 0 && Math.abs(values[farthest] - rest.getAverage()) > FAR_OUT * range
        ? farthest
        : -1;
  }

  private static List<Finding> unexplained(List<Finding> found, OneStepFit fit) {
    double[] sizes = Arrays.stream(fit.innovations()).map(Math::abs).toArray();
    double limit = UNEXPLAINED * Vectors.median(sizes);
    return found.stream().filter(one -> sizes[one.from()] > limit).toList();
  }
}
