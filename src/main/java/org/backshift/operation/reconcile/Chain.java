package org.backshift.operation.reconcile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.backshift.engine.math.Ramp;
import org.backshift.engine.math.Vectors;

/**
 * Scales a total's sums before each launch or end by the jump that it made, as a price index is
 * chained. The total's model would take that jump for growth or for an accident.
 *
 * <p>A part may add to its total, or only take the place of others, as under a new product code. So
 * the jump that its share would make counts only as far as the sums show one.
 */
final class Chain {
  /** Over so many steps a size is taken before and after a part comes or goes. */
  private static final int STEPS = 3;

  /** Beyond this the total is another series, which its model is left to notice. */
  private static final double GREATEST_LINK = 20;

  /** The prior variance of the share of a jump that is real, about that of the total's others. */
  private static final double DOUBT = 0.25;

  /** Keeps an exact series from dividing by 0. */
  private static final double LEAST_NOISE = 1e-3;

  private static final double DEVIATION_OVER_MEDIAN = 1.48;

  /** Both jumps are logs. */
  private record Link(int row, double possible, double seen) {}

  private final double[] sums;
  private final int period;

  private Chain(double[] sums, int period) {
    this.sums = sums;
    this.period = period;
  }

  /**
   * The factor of each row up to the last launch or end. Sums of both signs have no ratios.
   *
   * @param from the index of the first sum
   */
  static double[] factors(double[] sums, int from, List<OwnForecast> parts, int period) {
    if (Arrays.stream(sums).anyMatch(value -> value < 0)) {
      return new double[0];
    }
    Chain chain = new Chain(Arrays.copyOf(sums, Vectors.observedEnd(sums)), period);
    List<Link> links = chain.links(from, parts);
    return links.isEmpty() ? new double[0] : chain.believed(links);
  }

  private List<Link> links(int from, List<OwnForecast> parts) {
    double[] launched = new double[sums.length + 1];
    double[] ended = new double[launched.length];
    for (OwnForecast part : parts) {
      int first = part.from() - from;
      int end = part.end() - from;
      launched[first] += share(part, first, first, Math.min(end, first + STEPS));
      if (part.hasEnded()) {
        ended[end] += share(part, first, Math.max(first, end - STEPS), end);
      }
    }
    List<Link> links = new ArrayList<>();
    for (int t = 1; t < sums.length; t++) {
      double possible = Math.log((1 - ended[t]) / (1 - launched[t]));
      if (possible != 0 && Math.abs(possible) < Math.log(GREATEST_LINK)) {
        links.add(new Link(t, possible, jumpBeyondSeason(t)));
      }
    }
    return links;
  }

  /** The median, as a launch may fill the shelves and an end clear them. */
  private double share(OwnForecast part, int first, int start, int end) {
    double share =
        Vectors.median(
            IntStream.range(start, end)
                .mapToDouble(t -> part.amounts()[t - first] / sums[t])
                .filter(Double::isFinite)
                .toArray());
    return Double.isNaN(share) ? 0 : share;
  }

  /** Less the median jump at that time of up to four other periods; not finite if unknown. */
  private double jumpBeyondSeason(int row) {
    int after = Math.min(STEPS, sums.length - row);
    double[] others =
        IntStream.of(-2, -1, 1, 2)
            .map(periods -> row + periods * period)
            .filter(other -> period > 1 && other > 0 && other + after <= sums.length)
            .mapToDouble(other -> jump(other, after))
            .filter(Double::isFinite)
            .toArray();
    return jump(row, after) - (others.length == 0 ? 0 : Vectors.median(others));
  }

  private double jump(int row, int after) {
    return Math.log(
        Vectors.median(sums, row, row + after)
            / Vectors.median(sums, Math.max(0, row - STEPS), row));
  }

  /**
   * The posterior means of seen = real · possible + noise, where the links' real shares scatter
   * about one of the total's, and that about 1.
   */
  private double[] believed(List<Link> links) {
    double noise = Math.pow(noise(), 2);
    double sum = 1 / DOUBT;
    double precision = 1 / DOUBT;
    for (Link link : links) {
      if (Double.isFinite(link.seen)) {
        double variance = noise + DOUBT * link.possible * link.possible;
        sum += link.possible * link.seen / variance;
        precision += link.possible * link.possible / variance;
      }
    }
    double usual = sum / precision;
    double[] factors = Vectors.filled(links.get(links.size() - 1).row, 1);
    for (Link link : links) {
      double real =
          Double.isFinite(link.seen)
              ? (usual / DOUBT + link.possible * link.seen / noise)
                  / (1 / DOUBT + link.possible * link.possible / noise)
              : usual;
      // Most parts do the one or the other, and noise must not leave a little of a jump.
      double factor = Math.exp(Ramp.of(real, 0.2, 0.8) * link.possible);
      for (int before = 0; before < link.row; before++) {
        factors[before] *= factor;
      }
    }
    return factors;
  }

  /** The usual size of a jump. */
  private double noise() {
    double[] sizes =
        IntStream.range(1, sums.length)
            .mapToDouble(row -> Math.abs(jumpBeyondSeason(row)))
            .filter(Double::isFinite)
            .toArray();
    return sizes.length == 0
        ? LEAST_NOISE
        : Math.max(LEAST_NOISE, DEVIATION_OVER_MEDIAN * Vectors.median(sizes));
  }
}
