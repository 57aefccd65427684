package org.backshift.engine.auto.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.backshift.engine.math.Ramp;
import org.backshift.engine.math.Vectors;

/** Tells the zeros of open times apart: before a launch, out of stock, seasonal, or by chance. */
final class ZeroRuns {
  /** Rows of zeros, of which so many were observed. */
  record Run(int from, int to, int zeros) {}

  /** A run this improbable among chance zeros has a cause. */
  private static final double IMPROBABLE = 0.01;

  /** Where a zero follows more sales than this, long runs of them are no surprise. */
  private static final double SPARSE = 0.25;

  /** Whole sales of fewer units than this on average come with zeros, even before one is seen. */
  private static final int SMALL_SALE = 8;

  /** So many sales' worth of trust goes to that expectation. */
  private static final int PRIOR_SALES = 5;

  /** Where zeros are no pattern, a run need only be this improbable. */
  private static final double LONE_RUN = 0.3;

  private final double[] values;
  private final int period;
  private final int first;
  private final int end;
  private final int sales;
  private final int[] slotZeros;
  private final int[] slotRows;
  private final int innerZeros;
  private final double priorZeros;
  private final List<Run> inner = new ArrayList<>();

  /** For values with a sale, in which closed times are missing. */
  ZeroRuns(double[] values, int period) {
    this.values = values.clone();
    this.period = period;
    first = firstSale(values);
    end = salesEnd(values);
    slotZeros = new int[Math.min(period, values.length)];
    slotRows = new int[slotZeros.length];
    for (int t = first; t < end; t++) {
      slotZeros[t % period] += values[t] == 0 ? 1 : 0;
      slotRows[t % period] += Double.isNaN(values[t]) ? 0 : 1;
    }
    innerZeros = Arrays.stream(slotZeros).sum();
    sales = Arrays.stream(slotRows).sum() - innerZeros;
    double[] sizes = Arrays.stream(values).filter(ZeroRuns::isSale).map(Math::abs).toArray();
    double mean = Vectors.mean(sizes);
    priorZeros = Vectors.areWhole(sizes) ? PRIOR_SALES * (1 - Ramp.of(mean, 1, SMALL_SALE)) : 0;
    int from = first;
    for (int t = first; t < end; t++) {
      if (isSale(values[t])) {
        Run run = between(from, t);
        if (run.zeros > 0) {
          inner.add(run);
        }
        from = t + 1;
      }
    }
  }

  private static boolean isSale(double value) {
    return Math.abs(value) > 0;
  }

  static int firstSale(double[] values) {
    int first = 0;
    while (first < values.length && !isSale(values[first])) {
      first++;
    }
    return first;
  }

  static int salesEnd(double[] values) {
    int end = values.length;
    while (end > 0 && !isSale(values[end - 1])) {
      end--;
    }
    return end;
  }

  /** The zeros in some rows that the season does not explain. */
  private Run between(int from, int to) {
    int zeros = 0;
    int firstZero = to;
    int lastZero = from;
    for (int t = from; t < to; t++) {
      if (values[t] == 0 && !recurs(t)) {
        zeros++;
        firstZero = Math.min(firstZero, t);
        lastZero = t;
      }
    }
    return new Run(firstZero, lastZero + 1, zeros);
  }

  /** Whether this time of the season is zero in the other periods far more often than the rest. */
  boolean recurs(int t) {
    int own = t >= first && t < end ? 1 : 0;
    int j = t % period;
    double rate = (slotZeros[j] - own) / (slotRows[j] - own + 1.0);
    double elsewhere = (innerZeros - slotZeros[j]) / (sales + innerZeros - slotRows[j] + 1.0);
    return period > 1 && rate >= 0.4 && rate >= 2.5 * elsewhere;
  }

  /** The chance of a zero after a sale, which stock-outs hardly move. */
  private double hazard() {
    return (inner.size() + 0.25 + priorZeros) / (sales + 0.5 + priorZeros);
  }

  /** The zeros before the first sale, if chance would hardly have put so many there. */
  Optional<Run> launch() {
    Run leading = between(0, first);
    int later = hazard() > SPARSE ? innerZeros : inner.size();
    later += sales < 6 || hazard() > SPARSE ? closing().zeros : 0;
    // Of all orders of these zeros and sales, the share that start so.
    double chance = 1;
    for (int i = 1; i <= leading.zeros; i++) {
      chance *= (later + i) / (double) (later + sales + i);
    }
    boolean steady = later == 0 && sales >= priorZeros;
    boolean sparse = hazard() > SPARSE && later > 0;
    return leading.zeros > 0
            && sales >= priorZeros / 2
            && (steady || chance < IMPROBABLE / (sparse ? 10 : 1))
        ? Optional.of(leading)
        : Optional.empty();
  }

  /** The zeros before the first sale, if there has been no other since. */
  Optional<Run> possibleLaunch() {
    Run leading = between(0, first);
    return leading.zeros > sales && innerZeros == 0 && closing().zeros == 0
        ? Optional.of(leading)
        : Optional.empty();
  }

  /** The runs between sales that are too long for chance. */
  List<Run> stockOuts() {
    return inner.stream()
        .filter(
            run ->
                hazard() <= SPARSE
                    && inner.size() * Math.pow(hazard(), run.zeros - 1.0)
                        < (isNoPattern() && isAbrupt(run) ? LONE_RUN : IMPROBABLE / 2))
        .toList();
  }

  /** One or two runs of zeros among many large sales are mishaps rather than a way of ordering. */
  private boolean isNoPattern() {
    return priorZeros == 0 && inner.size() <= 2 && sales >= 8 * inner.size();
  }

  /**
   * Whether sales were near their usual size on both sides, and did not just dwindle to nothing.
   */
  private boolean isAbrupt(Run run) {
    return Math.min(values[run.from - 1], values[run.to]) > 0.3 * Vectors.median(values);
  }

  List<Run> inner() {
    return inner;
  }

  /** The zeros after the last sale; there may be none. */
  Run closing() {
    return between(end, values.length);
  }

  /** The share of zeros by chance, up to the last sale and with so many more. */
  double share(int more, boolean withRecurring) {
    double zeros =
        more
            + priorZeros * Math.min(1, (double) PRIOR_SALES / sales)
            + (withRecurring ? innerZeros : inner.stream().mapToInt(Run::zeros).sum());
    zeros -= stockOuts().stream().mapToInt(Run::zeros).sum();
    return zeros / (zeros + sales);
  }
}
