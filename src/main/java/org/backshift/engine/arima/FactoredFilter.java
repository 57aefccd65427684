package org.backshift.engine.arima;

import java.util.Arrays;
import org.backshift.engine.math.Differencing;
import org.backshift.engine.math.Vectors;

/**
 * Whitens a series without gaps by its regular ARMA part and then by its seasonal one, each
 * exactly, at a cost that does not grow with the period. With only one of the two this is the exact
 * filter. With both it misses how they interact in the first seasons, which moves the likelihood's
 * peak very little.
 *
 * <p>For a part with φ(B) x = θ(B) a, the forecast of x is Σ φ(j) x(t-j) + Σ c(j) e(t-j) / F, for e
 * the innovations and F their variance. The c and F follow Schur's recursion, and settle on -θ and
 * 1. The loops have a fixed width so that all of this stays in registers.
 */
final class FactoredFilter implements Whitener {
  static final int REGULAR_WIDTH = 5;
  static final int SEASONAL_WIDTH = 2;

  /** What the gains still change by is of the order of its square. */
  private static final double STEADY = 1e-6;

  private final Arma arma;
  private final Differencing differencing;
  private final int length;
  private final Part regular;
  private final Part seasonal;

  private final double[] regularlyWhitened;

  /** The seasonal part's innovations, after two seasons of zeros. */
  private final double[] innovations;

  FactoredFilter(Arma arma, Differencing differencing, int levels) {
    this.arma = arma;
    this.differencing = differencing;
    length = Math.max(0, levels - differencing.span());
    regular = new Part(arma.order, Factor.AR, Factor.MA, REGULAR_WIDTH);
    seasonal = new Part(arma.order, Factor.SEASONAL_AR, Factor.SEASONAL_MA, SEASONAL_WIDTH);
    regularlyWhitened = new double[seasonal.degree == 0 ? 0 : length];
    innovations = new double[seasonal.degree == 0 ? 0 : length + 2 * arma.order.period()];
  }

  static boolean suits(ArimaOrder order) {
    return Math.max(order.p(), order.q()) <= REGULAR_WIDTH
        && Math.max(order.seasonalP(), order.seasonalQ()) <= SEASONAL_WIDTH;
  }

  static boolean isExact(ArimaOrder order) {
    return suits(order)
        && (order.p() + order.q() == 0 || order.seasonalP() + order.seasonalQ() == 0);
  }

  @Override
  public int length() {
    return length;
  }

  @Override
  public int observations() {
    return length;
  }

  @Override
  public double[] prepare(double[] levels) {
    return differencing.apply(levels);
  }

  @Override
  public double whiten(double[][] prepared, double[][] whitened) {
    if (!regular.start(arma.coefficients()) || !seasonal.start(arma.coefficients())) {
      return Double.NaN;
    }
    double logDeterminant = 0;
    for (int c = 0; c < prepared.length; c++) {
      double[] between = seasonal.degree == 0 ? whitened[c] : regularlyWhitened;
      logDeterminant = byStep(prepared[c], between);
      logDeterminant += seasonal.degree == 0 ? 0 : bySeason(between, whitened[c]);
    }
    return logDeterminant;
  }

  /** Every step of a season has the same gains. */
  private double bySeason(double[] x, double[] whitened) {
    int period = arma.order.period();
    double ar1 = seasonal.ar[0];
    double ar2 = seasonal.ar[1];
    double c1 = seasonal.gain[0];
    double c2 = seasonal.gain[1];
    double l1 = seasonal.increment[0];
    double l2 = seasonal.increment[1];
    double variance = seasonal.variance;
    double lastGain = 0;
    double earlierGain = 0;
    double pendingGain = 0;
    double logDeterminant = 0;
    double product = 1;
    for (int from = 0; from < length; from += period) {
      int to = Math.min(length, from + period);
      double precision = 1 / variance;
      double weight = Math.sqrt(precision);
      int back1 = Math.min(from, period);
      int back2 = Math.min(from, 2 * period);
      double phi1 = from >= period ? ar1 : 0;
      double phi2 = from >= 2 * period ? ar2 : 0;
      for (int t = from; t < to; t++) {
        double e =
            x[t]
                - phi1 * x[t - back1]
                - phi2 * x[t - back2]
                - earlierGain * innovations[t]
                - lastGain * innovations[t + period];
        innovations[t + 2 * period] = e;
        whitened[t] = e * weight;
      }
      if (to - from < period) {
        logDeterminant += (to - from) * Math.log(variance);
      } else if (product < 1e200) {
        product *= variance;
      } else {
        logDeterminant += period * Math.log(product);
        product = variance;
      }
      lastGain = c1 * precision;
      earlierGain = pendingGain;
      pendingGain = c2 * precision;
      if (Math.abs(l1) + Math.abs(l2) > STEADY) {
        double ratio = l1 * precision;
        variance -= l1 * ratio;
        l1 = l2 - c1 * ratio;
        c1 -= l2 * ratio;
        l2 = -c2 * ratio;
      }
    }
    return variance > ChandrasekharFilter.LEAST_VARIANCE
        ? logDeterminant + period * Math.log(product)
        : Double.NaN;
  }

  private double byStep(double[] x, double[] whitened) {
    double ar1 = regular.ar[0];
    double ar2 = regular.ar[1];
    double ar3 = regular.ar[2];
    double ar4 = regular.ar[3];
    double ar5 = regular.ar[4];
    double c1 = regular.gain[0];
    double c2 = regular.gain[1];
    double c3 = regular.gain[2];
    double c4 = regular.gain[3];
    double c5 = regular.gain[4];
    double l1 = regular.increment[0];
    double l2 = regular.increment[1];
    double l3 = regular.increment[2];
    double l4 = regular.increment[3];
    double l5 = regular.increment[4];
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    double s4 = 0;
    double s5 = 0;
    double variance = regular.variance;
    double logDeterminant = 0;
    double product = 1;
    int t = 0;
    for (; t < length && l1 * l1 + l2 * l2 + l3 * l3 + l4 * l4 + l5 * l5 > STEADY * STEADY; t++) {
      double precision = 1 / variance;
      double value = x[t];
      double e = value - s1;
      whitened[t] = e * Math.sqrt(precision);
      e *= precision;
      s1 = s2 + ar1 * value + c1 * e;
      s2 = s3 + ar2 * value + c2 * e;
      s3 = s4 + ar3 * value + c3 * e;
      s4 = s5 + ar4 * value + c4 * e;
      s5 = ar5 * value + c5 * e;
      product *= variance;
      if (product > 1e200) {
        logDeterminant += Math.log(product);
        product = 1;
      }
      double ratio = l1 * precision;
      variance -= l1 * l1 * precision;
      l1 = l2 - c1 * ratio;
      c1 -= l2 * ratio;
      l2 = l3 - c2 * ratio;
      c2 -= l3 * ratio;
      l3 = l4 - c3 * ratio;
      c3 -= l4 * ratio;
      l4 = l5 - c4 * ratio;
      c4 -= l5 * ratio;
      l5 = -c5 * ratio;
    }
    logDeterminant += Math.log(product) + (length - t) * Math.log(variance);
    double precision = 1 / variance;
    double weight = Math.sqrt(precision);
    c1 *= precision;
    c2 *= precision;
    c3 *= precision;
    c4 *= precision;
    c5 *= precision;
    for (; t < length; t++) {
      double value = x[t];
      double e = value - s1;
      whitened[t] = e * weight;
      s1 = s2 + ar1 * value + c1 * e;
      s2 = s3 + ar2 * value + c2 * e;
      s3 = s4 + ar3 * value + c3 * e;
      s4 = s5 + ar4 * value + c4 * e;
      s5 = ar5 * value + c5 * e;
    }
    return variance > ChandrasekharFilter.LEAST_VARIANCE ? logDeterminant : Double.NaN;
  }

  /** One part in its own lag, and where its recursion starts. */
  private static final class Part {
    final int degree;
    final double[] ar;
    final double[] gain;
    final double[] increment;
    double variance = 1;

    private final Arma arma;
    private final int from;
    private final double[] terms;
    private final double[] covariances;

    Part(ArimaOrder order, Factor arFactor, Factor maFactor, int width) {
      arma = new Arma(ArimaOrder.of(arFactor.degree(order), 0, maFactor.degree(order)));
      degree = Math.max(arFactor.degree(order), maFactor.degree(order));
      from = arFactor.offset(order);
      terms = Vectors.missing(arma.order.armaCount());
      covariances = new double[degree + 1];
      ar = new double[width];
      gain = new double[width];
      increment = new double[width];
    }

    /** False if the part is not stationary. */
    boolean start(double[] coefficients) {
      if (!Arrays.equals(terms, 0, terms.length, coefficients, from, from + terms.length)) {
        System.arraycopy(coefficients, from, terms, 0, terms.length);
        variance = arma.set(terms).autocovariances(covariances) ? covariances[0] : Double.NaN;
        System.arraycopy(terms, 0, ar, 0, arma.order.p());
        for (int i = 0; i < degree; i++) {
          increment[i] = covariances[i + 1];
          for (int j = 0; j < i; j++) {
            increment[i] -= ar[j] * covariances[i - j];
          }
          gain[i] = increment[i] - ar[i] * variance;
        }
      }
      return !Double.isNaN(variance);
    }
  }
}
