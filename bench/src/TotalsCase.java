package org.backshift.bench;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.random.RandomGeneratorFactory;

/**
 * A kind of simulated series, with the command that learns it.
 *
 * @param rows the length of the history
 * @param learner a command and its flags. With the word x, the table has that regressor.
 */
record TotalsCase(String name, int rows, boolean daily, Maker maker, String learner) {
  static final int HORIZON = 28;
  private static final LocalDate FIRST = LocalDate.of(2015, 1, 1);
  private static final double[] WEEK = {1, 1.2, 1.5, 0.6, 0.85, 0.9, 0.95};

  /** Makes a series' values by row. */
  @FunctionalInterface
  interface Maker {
    IntToDoubleFunction make(Random random, double[] x);
  }

  static List<TotalsCase> all() {
    Maker noise = (r, x) -> plus(t -> 100, ar(r, 0, 10));
    Maker ar = (r, x) -> plus(t -> 100, ar(r, 0.7, 6));
    Maker walk = (r, x) -> plus(t -> 1000, ar(r, 1, 10));
    Maker level = (r, x) -> plus(t -> 300, plus(ar(r, 1, 3), ar(r, 0, 10)));
    Maker trend = (r, x) -> plus(t -> 200 + t + 30 * wave(t), ar(r, 0, 10));
    Maker growth = (r, x) -> exp(plus(t -> 5 + 0.005 * t + 0.2 * wave(t), drifting(r, 0.02, 0.05)));
    Maker skewed = (r, x) -> exp(plus(t -> 4, ar(r, 0.3, 0.5)));
    Maker logWalk = (r, x) -> exp(plus(t -> 5, ar(r, 1, 0.1)));
    Maker caused = (r, x) -> plus(t -> 100 + 8 * x[t], ar(r, 0, 5));
    Maker delayed = (r, x) -> plus(t -> 100 + 8 * x[Math.max(0, t - 1)], ar(r, 0.5, 4));
    Maker weekdays = (r, x) -> times(t -> 200 * WEEK[t % 7], exp(ar(r, 0, 0.15)));
    Maker moving = (r, x) -> times(t -> 200 * WEEK[t % 7], exp(drifting(r, 0.015, 0.15)));
    Maker closed = (r, x) -> times(t -> t % 7 == 3 ? 0 : Math.exp(0.2 * x[t]), moving.make(r, x));
    Maker lumpy = (r, x) -> t -> r.nextDouble() < 0.3 ? 1 + poisson(r, 4) : 0;
    Maker promoted = (r, x) -> times(t -> r.nextDouble() < 0.08 ? 3 : 1, noise.make(r, x));
    return List.of(
        new TotalsCase("arima-ar", 300, false, ar, "arima --order 1,0,0 --seasonal 0,0,0"),
        new TotalsCase("arima-level", 200, false, level, "arima --order 0,1,1 --seasonal 0,0,0"),
        new TotalsCase(
            "arima-log",
            300,
            false,
            skewed,
            "arima --order 1,0,0 --seasonal 0,0,0 --transform log"),
        new TotalsCase(
            "arima-log-walk",
            200,
            false,
            logWalk,
            "arima --order 0,1,0 --seasonal 0,0,0 --transform log"),
        new TotalsCase("smoothing", 200, false, level, "holt-winters --trend none --season none"),
        new TotalsCase(
            "smoothing-multiplicative",
            300,
            true,
            moving,
            "holt-winters --trend none --season multiplicative --error multiplicative"),
        new TotalsCase("regression", 60, false, caused, "regress --regressors x --linear-trend"),
        new TotalsCase("regression-lag", 200, false, ar, "regress --value-lags 1"),
        new TotalsCase(
            "transfer",
            300,
            false,
            delayed,
            "transfer --input x --delay 1 --numerator 0 --denominator 0 --order 1,0,0 --seasonal 0,0,0"),
        new TotalsCase("auto-noise", 120, false, noise, "forecast"),
        new TotalsCase("auto-noise-short", 48, false, noise, "forecast"),
        new TotalsCase("auto-noise-young", 24, false, noise, "forecast"),
        new TotalsCase("auto-ar", 120, false, ar, "forecast"),
        new TotalsCase("auto-walk", 120, false, walk, "forecast"),
        new TotalsCase("auto-walk-short", 30, false, walk, "forecast"),
        new TotalsCase("auto-level", 120, false, level, "forecast"),
        new TotalsCase("auto-trend-season", 96, false, trend, "forecast"),
        new TotalsCase("auto-growth", 96, false, growth, "forecast"),
        new TotalsCase("auto-skewed", 120, false, skewed, "forecast"),
        new TotalsCase("auto-promotions", 120, false, promoted, "forecast"),
        new TotalsCase("auto-weekdays", 280, true, weekdays, "forecast"),
        new TotalsCase("auto-weekdays-level", 280, true, moving, "forecast"),
        new TotalsCase("auto-closed-cause", 280, true, closed, "forecast --regressors x"),
        new TotalsCase("auto-poisson", 200, true, (r, x) -> t -> poisson(r, 4), "forecast"),
        new TotalsCase("auto-rare", 200, true, (r, x) -> t -> poisson(r, 0.4), "forecast"),
        new TotalsCase("auto-lumpy", 72, false, lumpy, "forecast"));
  }

  List<String> regressors() {
    return List.of(learner.split(" ")).contains("x") ? List.of("x") : List.of();
  }

  /** So many series. A transfer function is not told its input's future. */
  PanelSet.Split simulate(int count, long seed) {
    Random random = new Random(31 * seed + name.hashCode());
    PanelSet.Split split = new PanelSet.Split(new ArrayList<>(), new ArrayList<>());
    for (int i = 0; i < count; i++) {
      double[] x = IntStream.range(0, rows + HORIZON).mapToDouble(ar(random, 0.5, 1)).toArray();
      IntToDoubleFunction values = maker.make(random, x);
      for (int t = 0; t < x.length; t++) {
        boolean hidden = t >= rows && learner.startsWith("transfer");
        List<String> cells =
            regressors().isEmpty() ? List.of() : List.of(hidden ? "" : String.valueOf(x[t]));
        LocalDate time = daily ? FIRST.plusDays(t) : FIRST.plusMonths(t);
        (t < rows ? split.train() : split.test())
            .add(new Observation("s" + i, time.toString(), values.applyAsDouble(t), cells, 1));
      }
    }
    return split;
  }

  /** An autoregression, to be read once for each row in turn. */
  private static IntToDoubleFunction ar(Random random, double phi, double deviation) {
    double[] last = {0};
    return t -> last[0] = phi * last[0] + deviation * random.nextGaussian();
  }

  private static IntToDoubleFunction drifting(Random random, double walk, double noise) {
    return plus(ar(random, 1, walk), ar(random, 0, noise));
  }

  private static double wave(int t) {
    return Math.sin(2 * Math.PI * t / 12);
  }

  private static int poisson(Random random, double mean) {
    return new PoissonDistribution(
            RandomGeneratorFactory.createRandomGenerator(random), mean, 1e-12, 1000)
        .sample();
  }

  private static IntToDoubleFunction plus(IntToDoubleFunction a, IntToDoubleFunction b) {
    return t -> a.applyAsDouble(t) + b.applyAsDouble(t);
  }

  private static IntToDoubleFunction times(IntToDoubleFunction a, IntToDoubleFunction b) {
    return t -> a.applyAsDouble(t) * b.applyAsDouble(t);
  }

  private static IntToDoubleFunction exp(IntToDoubleFunction logs) {
    return t -> Math.exp(logs.applyAsDouble(t));
  }
}
