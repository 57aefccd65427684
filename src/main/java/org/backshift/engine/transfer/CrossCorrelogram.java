package org.backshift.engine.transfer;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Samples;
import org.backshift.engine.arima.Arima;
import org.backshift.engine.arima.ArimaFit;
import org.backshift.engine.arima.ArimaModel;
import org.backshift.engine.arima.ArimaOrder;
import org.backshift.engine.diagnostics.TestResult;
import org.backshift.engine.internal.Arguments;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.Distributions;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.stats.Constancy;

/**
 * The sample cross-correlations of an input x and an output y. A positive lag means that x leads.
 *
 * <p>r(k) = Σ (x(t) - mean)(y(t + k) - mean) / (n sx sy), over the n rows that have both values.
 * Without gaps this is R's {@code ccf(y, x)}. A lag without a pair gives {@code NaN}, as does every
 * lag if a series is constant.
 */
public final class CrossCorrelogram {
  private final int maxLag;
  private final int observations;
  private final double spreadRatio;
  private final double[] correlations;
  private final int[] pairs;

  public CrossCorrelogram(double[] input, double[] output, int maxLag, Checkpoint checkpoint) {
    Arguments.series("input", input);
    Arguments.series("output", output);
    Arguments.count("maxLag", maxLag);
    Arguments.given("checkpoint", checkpoint);
    this.maxLag = maxLag;
    double[] x = where(input, output);
    double[] y = where(output, input);
    observations = Vectors.countObserved(x);
    spreadRatio = standardise(y) / standardise(x);
    correlations = new double[2 * maxLag + 1];
    pairs = new int[correlations.length];
    for (int lag = -maxLag; lag <= maxLag; lag++) {
      checkpoint.check();
      for (int t = Math.max(0, -lag); t < x.length - Math.max(0, lag); t++) {
        double product = x[t] * y[t + lag];
        if (!Double.isNaN(product)) {
          correlations[maxLag + lag] += product / (observations - 1);
          pairs[maxLag + lag]++;
        }
      }
    }
  }

  private CrossCorrelogram(CrossCorrelogram whole, int maxLag) {
    this.maxLag = maxLag;
    observations = whole.observations;
    spreadRatio = whole.spreadRatio;
    correlations =
        Arrays.copyOfRange(whole.correlations, whole.maxLag - maxLag, whole.maxLag + maxLag + 1);
    pairs = Arrays.copyOfRange(whole.pairs, whole.maxLag - maxLag, whole.maxLag + maxLag + 1);
  }

  /** The same with fewer lags. */
  public CrossCorrelogram upTo(int lag) {
    Arguments.within("lag", lag, 0, maxLag);
    return new CrossCorrelogram(this, lag);
  }

  /** The correlations after both series have gone through the filter that whitens the input. */
  public static CrossCorrelogram prewhitened(
      double[] input, double[] output, ArimaModel inputModel, int maxLag, Checkpoint checkpoint) {
    Arguments.series("input", input);
    Arguments.given("output", output);
    // A transform may have overflowed, which is a fault of the data and not of the call.
    Samples.requireOrdinarySize(output, "The series");
    Arguments.given("inputModel", inputModel);
    Arguments.given("checkpoint", checkpoint);
    Arguments.count("maxLag", maxLag);
    return new CrossCorrelogram(
        whiten(input, inputModel, checkpoint),
        whiten(output, inputModel, checkpoint),
        maxLag,
        checkpoint);
  }

  /** A series through a model's exact filter, about its own mean or drift. */
  private static double[] whiten(double[] series, ArimaModel model, Checkpoint checkpoint) {
    ArimaOrder order = model.order();
    Map<String, Double> held = new HashMap<>();
    double[] arma = model.arma();
    order.armaTerms().forEach(term -> held.put(term, arma[held.size()]));
    ArimaFit fit =
        Arima.of(order)
            .withConstant(order.allowsConstant())
            .withHeld(held)
            .fit(series, List.of(), checkpoint);
    return fit.statistics().sigma2() == 0
        ? new double[series.length]
        : fit.model().filter(series, List.of(), checkpoint).innovations();
  }

  /**
   * The values in the rows where the other series has one too.
   *
   * @hidden
   */
  @Plumbing
  public static double[] where(double[] values, double[] other) {
    return IntStream.range(0, Math.min(values.length, other.length))
        .mapToDouble(t -> Double.isNaN(other[t]) ? Double.NaN : values[t])
        .toArray();
  }

  /** Centres and scales in place, and returns the standard deviation. */
  private static double standardise(double[] values) {
    double mean = Vectors.mean(values);
    double spread =
        Constancy.isConstant(values, values) ? Double.NaN : Math.sqrt(Vectors.variance(values));
    Arrays.setAll(values, t -> (values[t] - mean) / spread);
    return spread;
  }

  public int maxLag() {
    return maxLag;
  }

  public int observations() {
    return observations;
  }

  public double ccf(int lag) {
    Arguments.within("lag", lag, -maxLag, maxLag);
    return pairs[maxLag + lag] == 0 ? Double.NaN : correlations[maxLag + lag];
  }

  /** 1 / √n, which holds for unrelated series if one of them is white noise. */
  public double standardError() {
    return 1 / Math.sqrt(observations);
  }

  /** r(k) sy / sx: the impulse response, if the input is white noise. */
  public double impulseResponse(int lag) {
    return ccf(lag) * spreadRatio;
  }

  /** The standard error of {@link #impulseResponse} for unrelated series. */
  public double impulseError() {
    return standardError() * spreadRatio;
  }

  /** The lag with the largest correlation between two lags; the first if there is none. */
  public int strongest(int from, int to) {
    requireLags(from, to);
    int best = from;
    for (int lag = from; lag <= to; lag++) {
      best =
          Math.abs(correlations[maxLag + lag]) > Math.abs(correlations[maxLag + best]) ? lag : best;
    }
    return best;
  }

  /** The first lag in a range that stands out even though all were looked at (Bonferroni). */
  public OptionalInt firstClear(int from, int to, double significance) {
    requireLags(from, to);
    Arguments.probability("significance", significance);
    double share = significance / Math.max(1, to - from + 1);
    double limit = Distributions.normalQuantile(1 - share / 2) * standardError();
    return IntStream.rangeClosed(from, to).filter(lag -> Math.abs(ccf(lag)) > limit).findFirst();
  }

  /**
   * Box and Jenkins' S = n² Σ r(k)² / pairs(k) over the lags from 0.
   *
   * @param lost the degrees of freedom that a fitted transfer function took
   */
  public TestResult portmanteau(int lost) {
    Arguments.atLeast("lost", lost, 0);
    double sum = 0;
    int lags = 0;
    for (int lag = 0; lag <= maxLag; lag++) {
      if (pairs[maxLag + lag] > 0) {
        sum += ccf(lag) * ccf(lag) / pairs[maxLag + lag];
        lags++;
      }
    }
    return lags == 0
        ? TestResult.UNDEFINED
        : TestResult.chiSquared(sum * observations * observations, lags - lost);
  }

  private void requireLags(int from, int to) {
    if (from <= to) {
      Arguments.within("from", from, -maxLag, maxLag);
      Arguments.within("to", to, -maxLag, maxLag);
    }
  }
}
