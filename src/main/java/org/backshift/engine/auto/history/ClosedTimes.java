package org.backshift.engine.auto.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Beta;

/**
 * Finds the times of a season that never sell, by the Bayes factor of closed slots against zeros
 * that fall anywhere.
 */
final class ClosedTimes {
  /** The logarithm of the factor that is enough. */
  private static final double EVIDENCE = 2;

  /** A time may also have closed only so many periods ago. That takes more evidence. */
  private static final int[] LATEST_PERIODS = {52, 26, 13, 8, 5};

  private static final double LATE_EVIDENCE = 5;

  /** A closed time may open now and then, as shops do on Sundays before Christmas. */
  private static final double EXCEPTIONS = 0.12;

  /** So many sales in a row show that a time has opened. */
  private static final int REOPENED = 3;

  private final int period;
  private final int[] zeros;
  private final int[] sales;
  private final boolean[] closed;

  private ClosedTimes(double[] values, int from, int to, int period) {
    this.period = period;
    zeros = new int[period];
    sales = new int[period];
    closed = new boolean[period];
    int[] latestSales = new int[period];
    for (int t = from; t < to; t++) {
      if (values[t] == 0) {
        zeros[t % period]++;
        latestSales[t % period] = 0;
      } else if (!Double.isNaN(values[t])) {
        sales[t % period]++;
        latestSales[t % period]++;
      }
    }
    for (int j = 0; j < period; j++) {
      closed[j] = sales[j] <= EXCEPTIONS * (zeros[j] + sales[j]) && latestSales[j] < REOPENED;
    }
  }

  /**
   * The closed times of one period.
   *
   * @param shortest the fewest closed rows in a run that count
   */
  static Optional<Closure> find(double[] values, int period, int shortest) {
    int first = ZeroRuns.firstSale(values);
    int end = ZeroRuns.salesEnd(values);
    if (period < 2 || end - first <= period / 2) {
      return Optional.empty();
    }
    ClosedTimes whole = new ClosedTimes(values, first, end, period);
    whole.addOuterZeros(values, 0, first);
    whole.addOuterZeros(values, end, values.length);
    List<Integer> best = whole.slots(shortest, EVIDENCE);
    for (int periods : LATEST_PERIODS) {
      if ((long) periods * period < end - first) {
        List<Integer> late =
            new ClosedTimes(values, end - periods * period, end, period)
                .slots(shortest, LATE_EVIDENCE);
        best = late.size() > best.size() ? late : best;
      }
    }
    return best.isEmpty() ? Optional.empty() : Optional.of(new Closure(period, best));
  }

  /**
   * Zeros before the first sale or after the last count only if closed times explain nearly all.
   */
  private void addOuterZeros(double[] values, int from, int to) {
    int[] outer = IntStream.range(from, to).filter(t -> values[t] == 0).toArray();
    int[] explained = Arrays.stream(outer).filter(t -> closed[t % period]).toArray();
    if (outer.length - explained.length <= (outer.length < period ? 1 + period / 26 : 0)) {
      Arrays.stream(explained).forEach(t -> zeros[t % period]++);
    }
  }

  private List<Integer> slots(int shortest, double evidence) {
    List<List<Integer>> runs = runs();
    runs.removeIf(run -> run.size() < shortest || run.stream().allMatch(j -> zeros[j] < 2));
    // The weakest go first, as a chance run can hide behind a real one.
    runs.sort(Comparator.comparingInt(run -> count(zeros, run)));
    for (List<Integer> run : List.copyOf(runs)) {
      List<List<Integer>> others = runs.stream().filter(other -> !other.equals(run)).toList();
      if (!others.isEmpty() && support(others) > support(runs)) {
        runs.remove(run);
      }
    }
    List<Integer> slots = runs.stream().flatMap(List::stream).toList();
    int openZeros = Arrays.stream(zeros).sum() - count(zeros, slots);
    // Sparse demand comes in clusters, which feign an off season.
    boolean sparse = openZeros > Arrays.stream(sales).sum() / 2;
    return !runs.isEmpty() && support(runs) > evidence * (sparse ? 4 : 1) ? slots : List.of();
  }

  /** The runs of closed slots around the circle, each from a zero that was seen to another. */
  private List<List<Integer>> runs() {
    List<List<Integer>> runs = new ArrayList<>();
    int open = IntStream.range(0, period).filter(j -> !closed[j]).findFirst().orElse(0);
    List<Integer> run = new ArrayList<>();
    int seen = 0;
    for (int i = 1; i <= period; i++) {
      int j = (open + i) % period;
      if (closed[j] && (zeros[j] > 0 || seen > 0)) {
        run.add(j);
        seen = zeros[j] > 0 ? run.size() : seen;
      } else if (seen > 0) {
        runs.add(run.subList(0, seen));
        run = new ArrayList<>();
        seen = 0;
      }
    }
    return runs;
  }

  /** The log Bayes factor, with Jeffreys' prior on a chance of zero and a price for each run. */
  private double support(List<List<Integer>> runs) {
    List<Integer> slots = runs.stream().flatMap(List::stream).toList();
    int allZeros = Arrays.stream(zeros).sum();
    int allSales = Arrays.stream(sales).sum();
    int closedZeros = count(zeros, slots);
    int closedSales = count(sales, slots);
    return Beta.logBeta(allZeros - closedZeros + 0.5, allSales - closedSales + 0.5)
        + (closedSales == 0 ? 0 : Beta.logBeta(closedZeros + 0.5, closedSales + 0.5))
        - Beta.logBeta(allZeros + 0.5, allSales + 0.5)
        - runs.size() * (Math.log(period) + 1);
  }

  private static int count(int[] counts, List<Integer> slots) {
    return slots.stream().mapToInt(j -> counts[j]).sum();
  }
}
