package org.backshift.bench;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/** A simulated series of sales. Its arrays hold the history's rows and then the horizon's. */
final class SalesHistory {
  final Cadence cadence;
  final int rows;
  final double level;

  /** Ordinary demand without noise, which over the horizon is the right forecast. */
  final double[] expected;

  /** What was recorded, and over the horizon one possible outcome. */
  final double[] sold;

  /** Rows in a yearly peak. */
  final boolean[] peak;

  /** Whether only the total over the horizon can be known. */
  boolean intermittent;

  private final LocalDate origin;

  /** A flat history without noise. The origin is the first time to forecast. */
  SalesHistory(Cadence cadence, LocalDate origin, int rows, double level) {
    this.cadence = cadence;
    this.origin = origin;
    this.rows = rows;
    this.level = level;
    expected = new double[rows + cadence.horizon];
    Arrays.fill(expected, level);
    sold = expected.clone();
    peak = new boolean[expected.length];
  }

  LocalDate date(int t) {
    return cadence.plus(origin, t - rows);
  }

  /** Changes the demand itself, in the rows from one up to but not including the other. */
  void scaleDemand(int from, int to, double factor) {
    for (int t = from; t < to; t++) {
      expected[t] *= factor;
      sold[t] *= factor;
    }
  }

  /** Changes only what was recorded. */
  void scaleSales(int from, int to, double factor) {
    for (int t = from; t < to; t++) {
      sold[t] *= factor;
    }
  }

  /** Adds noise of 3 to 12%, and half of the time a trend of -6 to 10% a year. */
  void addTrendAndNoise(RandomGenerator random) {
    double growth = random.nextBoolean() ? 0 : random.nextDouble(-0.06, 0.10);
    double noise = random.nextDouble(0.03, 0.12);
    for (int t = 0; t < sold.length; t++) {
      scaleDemand(t, t + 1, Math.exp(growth * (t - rows) / cadence.year));
      sold[t] *= Math.max(0, 1 + noise * random.nextGaussian());
    }
  }

  void addWeekdays(RandomGenerator random) {
    double strength = random.nextDouble(0.1, 0.5);
    double[] factors = random.doubles(7, 1 - strength, 1 + strength).toArray();
    for (int t = 0; t < sold.length; t++) {
      scaleDemand(t, t + 1, factors[date(t).getDayOfWeek().ordinal()]);
    }
  }

  void addWave(double amplitude, RandomGenerator random) {
    double phase = random.nextDouble();
    for (int t = 0; t < sold.length; t++) {
      scaleDemand(t, t + 1, 1 + amplitude * Math.sin(2 * Math.PI * (t / cadence.year + phase)));
    }
  }

  /** Adds a yearly peak that shows twice between the rows given, as once would be a one-off. */
  void addPeak(int from, int to, RandomGenerator random) {
    int margin = cadence.pick(1, 3, 14);
    int latest = (int) Math.min(from + margin + cadence.year, to - cadence.year - margin);
    int centre = random.nextInt(from + margin, latest);
    double height = random.nextDouble(0.7, 2);
    double width = cadence.pick(15, 8, 6) * cadence.year / 365.25;
    for (int t = 0; t < sold.length; t++) {
      double distance = Math.IEEEremainder(t - centre, cadence.year) / width;
      scaleDemand(t, t + 1, 1 + height * Math.exp(-distance * distance / 2));
      peak[t] = Math.abs(distance) < 1.9;
    }
  }

  /** The error as a share of the demand over the horizon; NaN if a forecast is missing. */
  double error(double[] forecast) {
    double total = 0;
    double signed = 0;
    double absolute = 0;
    for (int h = 0; h < cadence.horizon; h++) {
      total += expected[rows + h];
      signed += forecast[h] - expected[rows + h];
      absolute += Math.abs(forecast[h] - expected[rows + h]);
    }
    return (intermittent ? Math.abs(signed) : absolute)
        / (total > 0 ? total : level * cadence.horizon);
  }
}
