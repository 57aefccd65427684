package org.backshift.engine.arima;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.math.Differencing;
import org.backshift.engine.math.LagPolynomials;
import org.backshift.engine.math.Recurrence;
import org.backshift.engine.math.Vectors;

/**
 * The exact innovations of a series with gaps, from the levels, with an exact diffuse start.
 *
 * <p>The state holds the present level and the forecasts of the next m - 1. A gap breaks the
 * rank-one structure that {@link ChandrasekharFilter} relies on, so this keeps the covariance
 * matrix, at O(m²) a step until it settles.
 */
final class KalmanFilter implements Whitener {
  private static final double STEADY = 1e-12;

  private final Arma arma;
  private final double[] pattern;
  private final double[] differencePolynomial;
  private final Checkpoint checkpoint;
  private final DiffuseStart diffuse;
  private final int width;
  private final double[][] covariance;
  private final double[] firstRow;
  private final double[] lastColumn;
  private final double[] gain;
  private final double[] variances;
  private double[][] states = {};

  /** Sets up for series that are missing wherever the pattern is. */
  KalmanFilter(Arma arma, Differencing differencing, double[] pattern, Checkpoint checkpoint) {
    this.arma = arma;
    this.pattern = pattern;
    this.checkpoint = checkpoint;
    differencePolynomial = differencing.polynomial();
    width = stateSize(arma, differencing);
    diffuse = new DiffuseStart(differencing, pattern, width, checkpoint);
    covariance = new double[width][width];
    firstRow = new double[width];
    lastColumn = new double[width];
    gain = new double[width];
    variances = new double[pattern.length];
  }

  static int stateSize(Arma arma, Differencing differencing) {
    return Math.max(arma.ar.dense.length + differencing.span(), arma.ma.dense.length + 1);
  }

  @Override
  public int length() {
    return pattern.length;
  }

  @Override
  public int observations() {
    return Vectors.countObserved(pattern) - diffuse.observationsUsed();
  }

  @Override
  public double[] prepare(double[] levels) {
    // Differencing ignores the level, and taking it out keeps the digits of what varies.
    double level = differencePolynomial.length > 0 ? levels[0] : 0;
    double[] prepared = new double[pattern.length];
    Arrays.setAll(prepared, t -> Double.isNaN(pattern[t]) ? 0 : levels[t] - level);
    return prepared;
  }

  @Override
  public double whiten(double[][] prepared, double[][] whitened) {
    double[] fullAr = LagPolynomials.multiply(arma.ar.dense, differencePolynomial);
    Recurrence transition = new Recurrence(fullAr);
    int[] lags =
        IntStream.rangeClosed(1, fullAr.length).filter(lag -> fullAr[lag - 1] != 0).toArray();
    double[] psi = LagPolynomials.ratio(arma.ma.dense, fullAr, width);
    if (!start(prepared.length)) {
      return Double.NaN;
    }
    double logDeterminant = 0;
    boolean steady = false;
    for (int t = 0; t < pattern.length; t++) {
      boolean observed = !Double.isNaN(pattern[t]);
      double variance = covariance[0][0];
      variances[t] = diffuse.isUnknown(t) ? Double.NaN : variance;
      boolean counts = observed && !diffuse.isUnknown(t);
      if (counts && !(variance > ChandrasekharFilter.LEAST_VARIANCE)) {
        return Double.NaN;
      }
      logDeterminant += counts ? Math.log(variance) : 0;
      setGain(t, observed);
      for (int c = 0; c < prepared.length; c++) {
        double innovation = observed ? prepared[c][t] - states[c][t] : 0;
        whitened[c][t] = counts ? innovation / Math.sqrt(variance) : 0;
        advanceState(states[c], t, innovation, transition);
      }
      if (!steady || !counts) {
        steady = advanceCovariance(transition, fullAr, lags, psi);
        checkpoint.check();
      }
    }
    return logDeterminant;
  }

  /** After {@link #whiten}: the error variance of each prediction, NaN where there is none. */
  double[] variances() {
    return variances;
  }

  /** After {@link #whiten}: the first series' value at a gap, as forecast from all before it. */
  double predictionAtGap(int t) {
    return states[0][t];
  }

  /** Starts from the stationary covariance of the differences' state, integrated to levels. */
  private boolean start(int columns) {
    if (!arma.autocovariances(covariance[0])) {
      return false;
    }
    double[] psi = LagPolynomials.ratio(arma.ma.dense, arma.ar.dense, width);
    for (int i = 1; i < width; i++) {
      for (int j = i; j < width; j++) {
        covariance[i][j] = covariance[i - 1][j - 1] - psi[i - 1] * psi[j - 1];
      }
      for (int j = 0; j < i; j++) {
        covariance[i][j] = covariance[j][i];
      }
    }
    Recurrence integration = new Recurrence(differencePolynomial);
    for (int i = 0; i < width; i++) {
      integration.accumulate(covariance[i], 0);
      for (int lag = 1; lag <= Math.min(i, differencePolynomial.length); lag++) {
        if (differencePolynomial[lag - 1] != 0) {
          Vectors.addScaled(covariance[i], differencePolynomial[lag - 1], covariance[i - lag]);
        }
      }
    }
    if (states.length < columns) {
      states = new double[columns][pattern.length + width];
    }
    for (double[] state : states) {
      Arrays.fill(state, 0, width, 0);
    }
    return true;
  }

  private void setGain(int t, boolean observed) {
    double[] pinning = diffuse.gain(t);
    double precision = observed ? 1 / covariance[0][0] : 0;
    for (int i = 0; i < width; i++) {
      gain[i] = pinning == null ? covariance[0][i] * precision : pinning[i];
    }
  }

  private void advanceState(double[] state, int t, double innovation, Recurrence transition) {
    for (int i = 0; i < width; i++) {
      state[t + i] += gain[i] * innovation;
    }
    state[t + width] = transition.next(state, t + width);
  }

  /**
   * P = T (I - gZ) P (I - gZ)' T' + ψψ', which holds for the diffuse gains, the usual one and a
   * gap's gain of zero. Only the upper triangle is kept. True once all but ψψ' has vanished.
   */
  private boolean advanceCovariance(
      Recurrence transition, double[] fullAr, int[] lags, double[] psi) {
    double[] first = firstRow;
    System.arraycopy(covariance[0], 0, first, 0, width);
    Arrays.fill(lastColumn, 0);
    double nextFirst = transition.next(first, width);
    double nextGain = transition.next(gain, width);
    for (int lag : lags) {
      int k = width - lag;
      double weight = fullAr[lag - 1];

      for (int i = 0; i < width; i++) {
        lastColumn[i] += weight * (i < k ? covariance[i][k] : covariance[k][i]);
      }
    }
    for (int i = 0; i < width; i++) {
      lastColumn[i] -= gain[i] * nextFirst + (first[i] - gain[i] * first[0]) * nextGain;
    }
    double corner = transition.next(lastColumn, width);
    int last = width - 1;
    double trace = Math.abs(corner);
    for (int i = 0; i < last; i++) {
      double[] row = covariance[i];
      double[] below = covariance[i + 1];
      double weight = gain[i + 1];
      double rest = first[i + 1] - weight * first[0];
      double shock = psi[i];
      trace += Math.abs(below[i + 1] - (weight * first[i + 1] + rest * weight));
      for (int j = i; j < last; j++) {
        row[j] = below[j + 1] - (weight * first[j + 1] + rest * gain[j + 1]) + shock * psi[j];
      }
      row[last] = lastColumn[i + 1] + shock * psi[last];
    }
    covariance[last][last] = corner + psi[last] * psi[last];
    return trace < STEADY;
  }
}
