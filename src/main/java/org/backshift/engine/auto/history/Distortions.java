package org.backshift.engine.auto.history;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.Vectors;

/**
 * What may mislead a model that takes the values as they are.
 *
 * @hidden
 */
@Plumbing
public final class Distortions {
  private static final int ROWS_READ = 10_000;
  private static final long PERIODS_READ = 6;

  /** A value is far out if it lies this many times the range of all others away from them. */
  private static final int FAR_OUT = 20;

  private static final int FEWEST_TO_CALL_FAR_OUT = 8;

  private Distortions() {}

  /** The findings of the latest rows alone, as reading them all would outlast a long fit. */
  public static History readLatest(double[] values, Rhythm rhythm, Checkpoint checkpoint) {
    int period = rhythm.period();
    int end = Vectors.observedEnd(values);
    int skipped = (int) Math.max(0, end - Math.max(ROWS_READ, PERIODS_READ * period));
    skipped -= skipped % period;
    History read =
        History.read(Arrays.copyOfRange(values, skipped, end), 0, rhythm, Unusual.AUTO, checkpoint);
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

  /** The row of a value so far from the rest that it decides any fit, or -1. */
  public static int farRow(double[] values) {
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
}
