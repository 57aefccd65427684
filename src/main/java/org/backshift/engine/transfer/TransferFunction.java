package org.backshift.engine.transfer;

import java.util.Arrays;
import org.backshift.engine.FitException;
import org.backshift.engine.internal.Arguments;
import org.backshift.engine.math.LagPolynomials;
import org.backshift.engine.math.Vectors;

/**
 * ω(B) B^delay / δ(B), with ω(B) = ω0 - ω1 B - ... and δ(B) = 1 - δ1 B - ...
 *
 * @param start what the input's unknown past adds in the first rows; it dies out through 1 / δ(B)
 */
@SuppressWarnings("ArrayRecordComponent") // A few coefficients, which nothing changes.
public record TransferFunction(int delay, double[] omega, double[] delta, double[] start) {
  /** No estimated inverse root of δ(B) lies beyond this. */
  public static final double RADIUS = 0.9999;

  /**
   * Checks the function.
   *
   * @throws FitException if δ(B) is not stable
   */
  public TransferFunction {
    Arguments.atLeast("delay", delay, 0);
    Arguments.leastLength("omega", omega, 1);
    Arguments.given("delta", delta);
    Arguments.given("start", start);
    if (!LagPolynomials.inverseRootsWithin(delta, 1)) {
      throw new FitException("A transfer function needs a stable denominator.");
    }
  }

  public TransferOrder order() {
    return new TransferOrder(delay, omega.length - 1, delta.length);
  }

  /** The lasting change of the output after a lasting change of the input by 1: ω(1) / δ(1). */
  public double gain() {
    return (2 * omega[0] - Arrays.stream(omega).sum()) / LagPolynomials.atOne(delta);
  }

  /** The output at lags 0, 1, ... after the input is 1 for one row. */
  public double[] impulseResponse(int count) {
    Arguments.count("count", count);
    return applyFromRest(pulse(0, count));
  }

  /** The output at lags 0, 1, ... after the input rises by 1 for good. */
  public double[] stepResponse(int count) {
    Arguments.count("count", count);
    return applyFromRest(Vectors.filled(count, 1));
  }

  /** The output for values that were zero before their first row. */
  double[] applyFromRest(double[] values) {
    return steadyResponse(new Input(values, order(), true), values.length);
  }

  /** The input's part of the output, with the starting values entering from {@code firstRow}. */
  double[] response(Input input, int firstRow, int rows) {
    double[] response = steadyResponse(input, rows);
    for (int k = 0; k < start.length; k++) {
      Vectors.addScaled(response, start[k], divide(pulse(firstRow + k, rows), 0, delta, 0));
    }
    return response;
  }

  private double[] steadyResponse(Input input, int rows) {
    double[] response = new double[rows];
    for (int j = 0; j < omega.length; j++) {
      Vectors.addScaled(response, sign(j) * omega[j], input.filtered(delta, delay + j, rows));
    }
    return response;
  }

  /** The sign with which ωj enters ω(B). */
  static int sign(int j) {
    return j == 0 ? 1 : -1;
  }

  static double[] pulse(int row, int rows) {
    double[] pulse = new double[rows];
    if (row < rows) {
      pulse[row] = 1;
    }
    return pulse;
  }

  /** B^lag x / δ(B), for an x that stood at a level before its first row. */
  static double[] divide(double[] x, double level, double[] delta, int lag) {
    double[] result = new double[x.length];
    for (int t = lag; t < x.length; t++) {
      double sum = x[t - lag] - level;
      for (int k = Math.min(delta.length, t); k > 0; k--) {
        sum += delta[k - 1] * result[t - k];
      }
      // A long decay would end in subnormal numbers, which are very slow.
      result[t] = Math.abs(sum) < Double.MIN_NORMAL ? 0 : sum;
    }
    double steady = level / LagPolynomials.atOne(delta);
    Arrays.setAll(result, t -> result[t] + steady);
    return result;
  }
}
