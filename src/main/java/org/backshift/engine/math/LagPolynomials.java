package org.backshift.engine.math;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.LaguerreSolver;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.exception.MathArithmeticException;
import org.apache.commons.math3.exception.MaxCountExceededException;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.backshift.engine.internal.Plumbing;

/**
 * Polynomials 1 - c1 B - ... - cn B^n, each given as the array {c1, ..., cn}.
 *
 * @hidden
 */
@Plumbing
public final class LagPolynomials {
  private LagPolynomials() {}

  public static double[] multiply(double[] a, double[] b) {
    double[] product = Arrays.copyOf(a, a.length + b.length);
    for (int j = 0; j < b.length; j++) {
      if (b[j] != 0) {
        product[j] += b[j];
        for (int i = 0; i < a.length; i++) {
          product[i + j + 1] -= a[i] * b[j];
        }
      }
    }
    return product;
  }

  /** The same polynomial in B^period. */
  public static double[] spread(double[] coefficients, int period) {
    double[] spread = new double[coefficients.length * period];
    for (int j = 0; j < coefficients.length; j++) {
      spread[(j + 1) * period - 1] = coefficients[j];
    }
    return spread;
  }

  /** The value at B = 1. */
  public static double atOne(double[] coefficients) {
    double value = 1;
    for (double coefficient : coefficients) {
      value -= coefficient;
    }
    return value;
  }

  /** The weights of B^0 to B^(count - 1) in numerator / denominator. */
  public static double[] ratio(double[] numerator, double[] denominator, int count) {
    double[] weights = new double[count];
    for (int j = 0; j < Math.min(count, numerator.length + 1); j++) {
      weights[j] = j == 0 ? 1 : -numerator[j - 1];
    }
    new Recurrence(denominator).accumulate(weights, 0);
    return weights;
  }

  /** Replaces partial autocorrelations with their polynomial (Durbin-Levinson). */
  public static void fromPartials(double[] values, int from, int degree) {
    for (int k = 1; k < degree; k++) {
      stepUp(values, from, k, values[from + k]);
    }
  }

  /** Updates the first {@code degree} coefficients for one more partial autocorrelation. */
  public static void stepUp(double[] values, int from, int degree, double partial) {
    for (int i = from, j = from + degree - 1; i <= j; i++, j--) {
      double low = values[i];
      double high = values[j];
      values[i] = low - partial * high;
      values[j] = high - partial * low;
    }
  }

  /**
   * Replaces a polynomial with its partial autocorrelations.
   *
   * @return false, with the values spoilt, unless all roots lie outside the unit circle
   */
  public static boolean toPartials(double[] values, int from, int degree) {
    for (int k = degree - 1; k >= 0; k--) {
      double partial = values[from + k];
      if (!(Math.abs(partial) < 1)) {
        return false;
      }
      if (partial != 0) {
        double scale = 1 / ((1 - partial) * (1 + partial));
        for (int i = from, j = from + k - 1; i <= j; i++, j--) {
          double low = values[i];
          double high = values[j];
          values[i] = (low + partial * high) * scale;
          values[j] = (high + partial * low) * scale;
        }
      }
    }
    return true;
  }

  /** Whether every inverse root is smaller than the radius. */
  public static boolean inverseRootsWithin(double[] coefficients, double radius) {
    return toPartials(shrink(coefficients, 1 / radius), 0, coefficients.length);
  }

  /** The polynomial whose inverse roots are these times the factor. */
  public static double[] shrink(double[] coefficients, double factor) {
    double[] shrunk = new double[coefficients.length];
    double power = 1;
    for (int j = 0; j < shrunk.length; j++) {
      power *= factor;
      shrunk[j] = coefficients[j] * power;
    }
    return shrunk;
  }

  /** The reciprocals of the roots, which lie inside the unit circle for a stable polynomial. */
  public static List<Complex> inverseRoots(double[] coefficients) {
    int degree = coefficients.length;
    if (degree <= 1) {
      return degree == 0 ? List.of() : List.of(new Complex(coefficients[0]));
    }
    if (degree == 2) {
      double centre = coefficients[0] / 2;
      double discriminant = centre * centre + coefficients[1];
      double offset = Math.sqrt(Math.abs(discriminant));
      return discriminant >= 0
          ? List.of(new Complex(centre + offset), new Complex(centre - offset))
          : List.of(new Complex(centre, offset), new Complex(centre, -offset));
    }
    try {
      return companionEigenvalues(coefficients);
    } catch (MathArithmeticException | MaxCountExceededException e) {
      // The QR iteration can stall on roots of equal size, as those of 1 - B^n are.
      double[] ascending = new double[degree + 1];
      ascending[degree] = 1;
      for (int j = 0; j < degree; j++) {
        ascending[degree - 1 - j] = -coefficients[j];
      }
      return List.of(new LaguerreSolver(1e-12).solveAllComplex(ascending, 0.37));
    }
  }

  private static List<Complex> companionEigenvalues(double[] coefficients) {
    int degree = coefficients.length;
    double[][] companion = new double[degree][degree];
    companion[0] = coefficients.clone();
    for (int i = 1; i < degree; i++) {
      companion[i][i - 1] = 1;
    }
    EigenDecomposition eigen = new EigenDecomposition(new Array2DRowRealMatrix(companion, false));
    return IntStream.range(0, degree)
        .mapToObj(i -> new Complex(eigen.getRealEigenvalue(i), eigen.getImagEigenvalue(i)))
        .toList();
  }

  /**
   * Reflects inverse roots that lie outside the unit circle to the inside, which leaves a moving
   * average's autocorrelations as they are, and then pulls any beyond the radius in to it.
   */
  public static double[] reflectInside(double[] coefficients, double radius) {
    Complex[] product = new Complex[coefficients.length + 1];
    Arrays.fill(product, Complex.ZERO);
    product[0] = Complex.ONE;
    for (Complex root : inverseRoots(coefficients)) {
      double size = root.abs();
      Complex inside = size <= radius ? root : root.multiply(Math.min(radius, 1 / size) / size);
      for (int j = coefficients.length; j > 0; j--) {
        product[j] = product[j].subtract(product[j - 1].multiply(inside));
      }
    }
    double[] reflected = new double[coefficients.length];
    Arrays.setAll(reflected, j -> -product[j + 1].getReal());
    return reflected;
  }
}
