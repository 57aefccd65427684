package org.backshift.operation.shared;

import java.util.stream.IntStream;
import org.backshift.engine.auto.history.Finding;
import org.backshift.engine.math.Vectors;
import org.backshift.table.series.Series;

/**
 * Small counts halve by chance, which looks gross on the logs that a history is read on. The root
 * of a Poisson count has the standard deviation 1/2, whatever its mean.
 */
final class CountNoise {
  private static final double DEVIATION = 0.5;

  /** The standard deviations from which a history's departures count. */
  private static final double FAR = 3.6;

  /** Half the median difference of two such roots. A steadier series is not of chance counts. */
  private static final double LEAST_CHANGE = 0.24;

  private CountNoise() {}

  /** The finding, as a slight one if it is a last count that chance explains. */
  static Finding discounted(Finding one, Series series) {
    double[] values = series.values();
    if (one.kind() != Finding.Kind.LATEST
        || one.to() != one.from() + 1
        || !Vectors.areWhole(values)) {
      return one;
    }
    double count = values[one.from()];
    int lag = Math.min(series.period(), one.from());
    double change =
        Vectors.median(
            IntStream.range(lag, one.from())
                .mapToDouble(t -> Math.abs(Math.sqrt(values[t]) - Math.sqrt(values[t - lag])))
                .toArray());
    return change >= LEAST_CHANGE
            && Math.abs(Math.sqrt(count) - Math.sqrt(count / one.size())) < FAR * DEVIATION
        ? new Finding(one.kind(), one.from(), one.to(), one.size(), Finding.Concern.SLIGHT)
        : one;
  }
}
