package org.backshift.engine.diagnostics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.internal.Arguments;
import org.backshift.engine.math.Distributions;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.stats.Autocorrelation;

/**
 * The sample autocorrelations of a series, and what follows from them.
 *
 * <p>c(k) = Σ (x(t) - mean)(x(t + k) - mean) / n, over the pairs in which both are observed, with n
 * the number of observed values. The common divisor keeps the sequence positive definite, so
 * partial autocorrelations stay within ±1 whatever is missing. A lag without a pair gives {@code
 * NaN}, as does every lag of a constant series. Lags count from 1.
 */
public final class Correlogram {
  private final int observations;
  private final double variance;
  private final double[] correlations;
  private final double[] partials;
  private final int[] pairs;

  /** Entry k sums over the lags up to k: r², r² / pairs, and 1 for each lag that has a pair. */
  private final double[] squares;

  private final double[] weightedSquares;
  private final int[] usableLags;

  public Correlogram(double[] series, int maxLag, Checkpoint checkpoint) {
    Arguments.series("series", series);
    Arguments.count("maxLag", maxLag);
    Arguments.given("checkpoint", checkpoint);
    observations = Vectors.countObserved(series);
    variance = Vectors.variance(series) * (observations - 1) / observations;
    double[] centred = Standardised.zeroFilled(Standardised.centred(series));
    double[] covariances = Autocorrelation.aboutZero(centred, maxLag, checkpoint);
    correlations = Arrays.stream(covariances).map(c -> c / covariances[0]).toArray();
    partials = Autocorrelation.partials(correlations, maxLag);
    pairs = countPairs(series, maxLag, checkpoint);
    squares = new double[maxLag + 1];
    weightedSquares = new double[maxLag + 1];
    usableLags = new int[maxLag + 1];
    for (int k = 1; k <= maxLag; k++) {
      double square = correlations[k] * correlations[k];
      squares[k] = squares[k - 1] + square;
      weightedSquares[k] = weightedSquares[k - 1] + square / Math.max(1, pairs[k]);
      usableLags[k] = usableLags[k - 1] + Math.min(1, pairs[k]);
    }
  }

  private static int[] countPairs(double[] series, int maxLag, Checkpoint checkpoint) {
    int observed = Vectors.countObserved(series);
    if (observed == Vectors.observedEnd(series) - Vectors.observedStart(series)) {
      return IntStream.rangeClosed(0, maxLag).map(k -> Math.max(0, observed - k)).toArray();
    }
    double[] present = Arrays.stream(series).map(value -> Double.isNaN(value) ? 0 : 1).toArray();
    return Arrays.stream(Autocorrelation.aboutZero(present, maxLag, checkpoint))
        .mapToInt(share -> (int) Math.round(share * series.length))
        .toArray();
  }

  /** 10 log10(n) as in R, or three seasons if that is more, as far as half the series allows. */
  public static int defaultLags(int observations, int period) {
    Arguments.atLeast("observations", observations, 0);
    Arguments.period(period);
    int seasons = period > 1 && period <= observations / 2 ? 3 * period : 0;
    int lags = Math.max((int) (10 * Math.log10(observations)), Math.min(seasons, observations / 2));
    return Math.min(lags, observations - 1);
  }

  public int observations() {
    return observations;
  }

  public int maxLag() {
    return partials.length;
  }

  public double acf(int lag) {
    Arguments.within("lag", lag, 0, maxLag());
    return pairs[lag] == 0 ? Double.NaN : correlations[lag];
  }

  public double pacf(int lag) {
    Arguments.within("lag", lag, 1, maxLag());
    return Double.isNaN(acf(lag)) ? Double.NaN : partials[lag - 1];
  }

  /** Lag 0 gives the variance with divisor n. */
  public double autocovariance(int lag) {
    return acf(lag) * variance;
  }

  /** 1 / √n: the standard error of either function for white noise. */
  public double standardError() {
    return 1 / Math.sqrt(observations);
  }

  /** Bartlett's standard error of the ACF at a lag, if the true ACF ends just before it. */
  public double bartlettError(int lag) {
    Arguments.within("lag", lag, 1, maxLag() + 1);
    return Math.sqrt((1 + 2 * squares[lag - 1]) / observations);
  }

  /**
   * Q = n (n + 2) Σ r(k)² / pairs(k), where pairs(k) is n - k if nothing is missing.
   *
   * @param lost the degrees of freedom that a fitted model took
   */
  public TestResult ljungBox(int lag, int lost) {
    Arguments.within("lag", lag, 0, maxLag());
    Arguments.atLeast("lost", lost, 0);
    return TestResult.chiSquared(
        observations * (observations + 2.0) * weightedSquares[lag], usableLags[lag] - lost);
  }

  /**
   * The p-value of Ljung-Box for values that no ARMA terms were fitted to. In a short series Q has
   * the mean of its chi-squared law but about 1 + (2 lag - 5) / n times the variance, so the usual
   * p-value is too small. This one is from the scaled law with both moments.
   */
  public double shortSeriesPValue(int lag) {
    TestResult usual = ljungBox(lag, 0);
    double scale = Math.max(1, 1 + (2.0 * lag - 5) / observations);
    return Double.isNaN(usual.pValue())
        ? Double.NaN
        : Distributions.chiSquaredTail(usual.statistic() / scale, usual.degreesOfFreedom() / scale);
  }

  /** Q = n Σ r(k)². */
  public TestResult boxPierce(int lag, int lost) {
    Arguments.within("lag", lag, 0, maxLag());
    Arguments.atLeast("lost", lost, 0);
    return TestResult.chiSquared(observations * squares[lag], usableLags[lag] - lost);
  }

  /**
   * Cleveland's inverse autocorrelations, indexed by lag: the ACF of the moving average whose
   * coefficients are those of a Yule-Walker autoregression of order min(lags, n / 2). They are
   * {@code NaN} beyond that order.
   */
  public double[] inverse(int lags) {
    Arguments.count("lags", lags);
    if (observations / 2 > maxLag()) {
      Arguments.within("lags", lags, 0, maxLag());
    }
    int order = Math.min(lags, observations / 2);
    double[] coefficients = Autocorrelation.yuleWalker(correlations, order);
    double[] weights = new double[order + 1];
    Arrays.setAll(weights, j -> j == 0 ? 1 : -coefficients[j - 1]);
    double[] dual = Autocorrelation.aboutZero(weights, order);
    Vectors.scale(dual, 1 / dual[0]);
    return Vectors.resized(dual, lags + 1);
  }

  /**
   * How many times the variance of the mean exceeds that for independent values: the spectrum at
   * zero of the autoregression that AIC chooses, over the variance.
   */
  public double meanVarianceRatio() {
    double ratio = 1;
    double best = 1;
    double aic = 0;
    double least = 0;
    for (int k = 0; k < Math.min(maxLag(), observations / 4); k++) {
      ratio *= (1 + partials[k]) / (1 - partials[k]);
      aic += observations * Math.log1p(-partials[k] * partials[k]) + 2;
      if (aic < least) {
        least = aic;
        best = ratio;
      }
    }
    return best;
  }
}
