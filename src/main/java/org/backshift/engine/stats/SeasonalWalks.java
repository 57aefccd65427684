package org.backshift.engine.stats;

import java.util.Arrays;
import java.util.Random;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.stats.SeasonalDickeyFuller.Means;

/**
 * The distribution of the seasonal Dickey-Fuller τ under its null hypothesis, from seeded seasonal
 * random walks. The published tables have only the periods 2, 4 and 12.
 *
 * @hidden
 */
@Plumbing
public final class SeasonalWalks {
  /** The p-values are multiples of one over this. */
  public static final int STEPS = 1000;

  private static final int MOST_WALKS_PER_STEP = 20;
  private static final int MOST_DRAWS = 3_000_000;

  /** The distribution hardly changes beyond so many seasons. */
  private static final int MOST_SEASONS = 200;

  private static final long SEED = 1984;

  /** At the probabilities 1 / STEPS, 2 / STEPS and so on, short of 1. */
  private final double[] quantiles = new double[STEPS - 1];

  /** For a regression with this many rows, which must be more than its coefficients. */
  public SeasonalWalks(Means means, int period, int observations, Checkpoint checkpoint) {
    int rows = (int) Math.min(observations, (long) MOST_SEASONS * period);
    int perStep = Math.max(1, Math.min(MOST_WALKS_PER_STEP, MOST_DRAWS / STEPS / rows));
    Random random = new Random(SEED);
    double[] taus = new double[perStep * STEPS - 1];
    for (int i = 0; i < taus.length; i++) {
      checkpoint.check();
      taus[i] = tau(means, period, rows, random);
    }
    Arrays.sort(taus);
    Arrays.setAll(quantiles, i -> taus[(i + 1) * perStep - 1]);
  }

  /** Each step of the season is a walk x of its own, whose steps e are regressed on it. */
  private static double tau(Means means, int period, int rows, Random random) {
    double xx = 0;
    double xe = 0;
    double ee = 0;
    double sumX = 0;
    double sumE = 0;
    int count = 0;
    int freedom = rows - 1;
    int walks = Math.min(period, rows);
    for (int walk = 0; walk < walks; walk++) {
      double x = random.nextGaussian();
      for (int t = walk; t < rows; t += period) {
        double e = random.nextGaussian();
        xx += x * x;
        xe += x * e;
        ee += e * e;
        sumX += x;
        sumE += e;
        count++;
        x += e;
      }
      if (means == Means.SEASONAL || (means == Means.SINGLE && walk == walks - 1)) {
        xx -= sumX * sumX / count;
        xe -= sumX * sumE / count;
        ee -= sumE * sumE / count;
        sumX = 0;
        sumE = 0;
        count = 0;
        freedom--;
      }
    }
    return xe / Math.sqrt((xx * ee - xe * xe) / freedom);
  }

  /** P(τ ≤ tau), rounded up to the next step. */
  public double pValue(double tau) {
    return (1.0 + Arrays.stream(quantiles).filter(quantile -> quantile <= tau).count()) / STEPS;
  }

  public CriticalValues critical() {
    return new CriticalValues(
        quantiles[STEPS / 100 - 1], quantiles[STEPS / 20 - 1], quantiles[STEPS / 10 - 1]);
  }
}
