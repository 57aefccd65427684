package org.backshift.engine.decompose;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.stats.Stl;
import org.backshift.engine.stats.StlPass;

/**
 * STL as R's {@code stl} has it, and for several seasons as {@code mstl} does: each in turn, from
 * the shortest, on the series less the others, twice over.
 *
 * @param seasonWindow the odd number of seasons over which a pattern is smoothed; or {@link
 *     #AUTOMATIC} or {@link #PERIODIC}
 * @param trendWindow the rows over which the trend is smoothed, or {@link #AUTOMATIC}
 * @param robust whether values with a large remainder lose their weight
 * @hidden
 */
@Plumbing
public record Decomposer(int seasonWindow, int trendWindow, boolean robust) {
  /**
   * The usual window.
   *
   * @hidden
   */
  @Plumbing public static final int AUTOMATIC = 0;

  /**
   * The same pattern in every season.
   *
   * @hidden
   */
  @Plumbing public static final int PERIODIC = -1;

  private static final int ROBUST_ROUNDS = 15;

  /** Without a season, the trend follows about a fifth of the series. */
  private static final int WINDOWS_WITHOUT_SEASON = 5;

  private static final int LEAST_WINDOW = 7;

  /** Whether the values span more than two periods, and there are that many. */
  public static boolean bears(double[] values, int period) {
    return Vectors.countObserved(values) > 2L * period;
  }

  /**
   * Decomposes a series. The rows before its first value and after its last get no components.
   *
   * @param periods ascending, each of which the series {@linkplain #bears bears}
   */
  public Components decompose(double[] series, List<Integer> periods, Checkpoint checkpoint) {
    int start = Vectors.observedStart(series);
    double[] values = Arrays.copyOfRange(series, start, Vectors.observedEnd(series));
    // About its median, a constant series leaves no rounding, and a high level costs no digits.
    double median = Vectors.median(values);
    Arrays.setAll(values, t -> values[t] - median);
    double[][] seasons = new double[periods.size()][values.length];
    Stl parts = null;
    for (int round = 0; round < Math.min(2, periods.size()); round++) {
      for (int i = 0; i < periods.size(); i++) {
        Vectors.addScaled(values, 1, seasons[i]);
        parts = single(values, periods.get(i), i, checkpoint);
        seasons[i] = parts.season();
        Vectors.addScaled(values, -1, seasons[i]);
      }
    }
    double[] trend = (parts == null ? single(values, 1, 0, checkpoint) : parts).trend();
    double[] remainder = Vectors.minus(values, trend);
    Arrays.setAll(trend, t -> trend[t] + median);
    UnaryOperator<double[]> padded =
        inner -> {
          double[] whole = Vectors.missing(series.length);
          System.arraycopy(inner, 0, whole, start, inner.length);
          return whole;
        };
    return new Components(
        periods,
        padded.apply(trend),
        Arrays.stream(seasons).map(padded).toList(),
        padded.apply(remainder));
  }

  private Stl single(double[] values, int period, int rank, Checkpoint checkpoint) {
    int n = values.length;
    int seasonsSmoothed =
        switch (seasonWindow) {
          case PERIODIC -> 10 * n + 1;
          case AUTOMATIC -> Stl.SEASONS_SMOOTHED + 4 * rank;
          default -> seasonWindow;
        };
    int rowsSmoothed =
        period == 1 && trendWindow == AUTOMATIC
            ? Math.max(LEAST_WINDOW, Vectors.countObserved(values) / WINDOWS_WITHOUT_SEASON)
            : trendWindow;
    StlPass pass = new StlPass(period, seasonsSmoothed, rowsSmoothed, true);
    double[] even = Vectors.filled(n, 1);
    Stl parts = pass.apply(values, new double[n], even);
    for (int round = 0; round < (robust ? ROBUST_ROUNDS : 1); round++) {
      checkpoint.check();
      parts = pass.apply(values, parts.trend(), robust ? weights(parts.remainder()) : even);
    }
    if (seasonWindow == PERIODIC) {
      level(parts.season(), period);
    }
    return parts;
  }

  /** Bisquare weights, which reach 0 at six times the median size of the remainder. */
  private static double[] weights(double[] remainder) {
    double[] sizes = Arrays.stream(remainder).map(Math::abs).toArray();
    double limit = 6 * Vectors.median(sizes);
    return Arrays.stream(sizes)
        .map(
            size ->
                size <= 0.001 * limit
                    ? 1
                    : size <= 0.999 * limit ? Math.pow(1 - Math.pow(size / limit, 2), 2) : 0)
        .toArray();
  }

  /** Gives each position of the season its mean. */
  private static void level(double[] season, int period) {
    for (int phase = 0; phase < period; phase++) {
      int[] rows = IntStream.iterate(phase, t -> t < season.length, t -> t + period).toArray();
      double mean = Arrays.stream(rows).mapToDouble(t -> season[t]).average().orElse(0);
      Arrays.stream(rows).forEach(t -> season[t] = mean);
    }
  }
}
