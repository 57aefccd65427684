package org.backshift.engine.arima;

import java.util.Arrays;
import org.backshift.engine.math.LagPolynomials;
import org.backshift.engine.math.Vectors;

/** Division by θ(B) Θ(B^s) from a start of zeros, for orders that suit a {@link FactoredFilter}. */
final class InverseMa {
  /** The model divided by: the one that was set, with explosive roots reflected. */
  final Arma arma;

  private final int length;
  private double[] regular = {};
  private double[] seasonal = {};

  InverseMa(ArimaOrder order, int length) {
    arma = new Arma(order);
    this.length = length;
  }

  /** Takes a model's coefficients, and returns its covariances over those of {@link #arma}. */
  double set(Arma model) {
    double[] coefficients = model.coefficients().clone();
    regular = Arrays.copyOf(invertible(Factor.MA, coefficients), FactoredFilter.REGULAR_WIDTH);
    seasonal =
        Arrays.copyOf(invertible(Factor.SEASONAL_MA, coefficients), FactoredFilter.SEASONAL_WIDTH);
    arma.set(coefficients);
    return (1 + Vectors.dot(model.ma.weights, model.ma.weights))
        / (1 + Vectors.dot(arma.ma.weights, arma.ma.weights));
  }

  /** A root just outside the circle stays, so that the residuals are smooth across it. */
  private double[] invertible(Factor factor, double[] coefficients) {
    double[] terms = factor.slice(arma.order, coefficients);
    if (!LagPolynomials.inverseRootsWithin(
        terms, 1 + (double) factor.stride(arma.order) / length)) {
      terms = LagPolynomials.reflectInside(terms, 1);
      factor.store(arma.order, terms, coefficients);
    }
    return terms;
  }

  /** The two arrays may be the same. */
  void divide(double[] x, double[] quotient) {
    divide(x, quotient, 0, 1);
  }

  /**
   * The transpose of {@link #divide(double[], double[])}: the products of a series with each shift
   * of 1 / θ(B).
   */
  void divideBackwards(double[] x, double[] products) {
    divide(x, products, length - 1, -1);
  }

  /** The regular factor stays in registers, and the seasonal one works while that waits. */
  private void divide(double[] x, double[] quotient, int from, int direction) {
    int period = arma.order.period();
    int back = direction * period;
    double once = seasonal[0];
    double twice = seasonal[1];
    double ma1 = regular[0];
    double ma2 = regular[1];
    double ma3 = regular[2];
    double ma4 = regular[3];
    double ma5 = regular[4];
    double last = 0;
    double s2 = 0;
    double s3 = 0;
    double s4 = 0;
    double s5 = 0;
    for (int i = 0, t = from; i < length; i++, t += direction) {
      double value = x[t] + s2 + ma1 * last;
      s2 = s3 + ma2 * last;
      s3 = s4 + ma3 * last;
      s4 = s5 + ma4 * last;
      s5 = ma5 * last;
      last = value;
      if (twice != 0 && i >= 2 * period) {
        value += twice * quotient[t - 2 * back];
      }
      quotient[t] = once != 0 && i >= period ? value + once * quotient[t - back] : value;
    }
  }
}
