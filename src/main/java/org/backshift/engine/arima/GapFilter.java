package org.backshift.engine.arima;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.math.Cholesky;
import org.backshift.engine.math.Differencing;
import org.backshift.engine.math.LagPolynomials;
import org.backshift.engine.math.Vectors;

/**
 * The exact likelihood of a series with gaps, at a cost a row that does not grow with their number.
 *
 * <p>Run from a start of zeros, the model's residuals are wrong in two ways: by the {@link
 * Presample}, and by whatever fills each gap. Both are regressions, on shifts of ξ = 1 / θ(B) and
 * of π = φ(B) ∇ / θ(B). These columns are never formed. From a gap on, each earlier column follows
 * θ(B) x = 0, so q values stand for all of it, and its product with the gap's column needs only the
 * q running sums of π(k) ξ(k - m).
 *
 * <p>Gaps in the rows that differencing uses up have no such column, and are left to the caller.
 */
final class GapFilter implements Whitener {
  /** Stands for zero in a decaying sequence, as arithmetic on subnormal numbers is slow. */
  private static final double NOTHING = 1e-100;

  /** Beyond this sum of squares of ξ, rounding reaches the likelihood. */
  private static final double LARGEST_SQUARES = 1e12;

  private final Arma arma;
  private final Differencing differencing;
  private final double[] pattern;
  private final Checkpoint checkpoint;
  private final int length;
  private final InverseMa inverse;
  private final Presample presample;
  private final double[] differences;

  /** Where each gap first shows in the differences, ascending. */
  private final int[] offsets;

  private final double[] xi;
  private final double[] pi;
  private final double[] backwards;

  /** Each gap's column on the presample's orthonormal basis, and what its prior leaves of that. */
  private final double[][] loadings;

  private final double[][] remainders;
  private final double[][] products;
  private final Cholesky normalEquations;

  /** φ(B) ∇, from lag 0. */
  private double[] pulse = {};

  GapFilter(Arma arma, Differencing differencing, double[] pattern, Checkpoint checkpoint) {
    this.arma = arma;
    this.differencing = differencing;
    this.pattern = pattern;
    this.checkpoint = checkpoint;
    int span = differencing.span();
    length = pattern.length - span;
    inverse = new InverseMa(arma.order, length);
    presample = new Presample(inverse.arma);
    differences = differencing.polynomial();
    offsets = IntStream.range(0, length).filter(t -> Double.isNaN(pattern[span + t])).toArray();
    xi = new double[length];
    pi = new double[length];
    backwards = new double[length];
    loadings = new double[offsets.length][arma.memory()];
    remainders = new double[offsets.length][arma.memory()];
    products = new double[offsets.length][offsets.length];
    normalEquations = new Cholesky(offsets.length);
  }

  /** Three differences can draw three MA roots to 1, where ξ grows too fast for the digits. */
  static boolean suits(Arma arma, int differences) {
    return FactoredFilter.suits(arma.order)
        && arma.order.d() + arma.order.seasonalD() <= 2
        && differences > 2 * arma.memory();
  }

  @Override
  public int length() {
    return length;
  }

  @Override
  public int observations() {
    return length - offsets.length;
  }

  @Override
  public double[] prepare(double[] levels) {
    double[] masked = levels.clone();
    for (int offset : offsets) {
      masked[pattern.length - length + offset] = Double.NaN;
    }
    return differencing.apply(Vectors.interpolated(masked));
  }

  @Override
  public double whiten(double[][] prepared, double[][] whitened) {
    double varianceRatio = inverse.set(arma);
    double[] ar = LagPolynomials.multiply(arma.ar.dense, differences);
    pulse = LagPolynomials.ratio(ar, new double[0], ar.length + 1);
    respond(new double[] {1}, xi);
    respond(pulse, pi);
    inverse.divideBackwards(xi, backwards);
    if (backwards[0] > LARGEST_SQUARES || !presample.set(xi, backwards)) {
      return Double.NaN;
    }
    fillProducts();
    if (!normalEquations.factor(products, 0)) {
      return Double.NaN;
    }
    for (int c = 0; c < prepared.length; c++) {
      checkpoint.check();
      whiten(prepared[c], whitened[c]);
      Vectors.scale(whitened[c], 1 / Math.sqrt(varianceRatio));
    }
    return presample.logDeterminant()
        + normalEquations.logDeterminant()
        + observations() * Math.log(varianceRatio);
  }

  private void respond(double[] input, double[] response) {
    Arrays.fill(response, NOTHING);
    System.arraycopy(input, 0, response, 0, Math.min(length, input.length));
    inverse.divide(response, response);
  }

  /** The products of the gaps' columns with each other, once the presample is allowed for. */
  private void fillProducts() {
    SeasonalProduct ma = inverse.arma.ma;
    int q = ma.dense.length;
    int reach = Math.max(q, pulse.length);
    double[] sums = new double[q];
    // The products of one gap's column with ξ, started m rows after the gap.
    double[] later = new double[reach];
    // The weights, oldest first, of the q values by which an earlier column enters.
    double[] weights = new double[q];
    int summed = 0;
    for (int j = offsets.length - 1; j >= 0; j--) {
      int rows = length - offsets[j];
      for (int i = 0; i < q; i++) {
        int lag = reach - q + i;
        int from = Math.max(lag, summed);
        sums[i] += Vectors.dot(pi, from, xi, from - lag, rows - from);
        later[lag] = sums[i];
      }
      summed = rows;
      for (int m = reach - q - 1; m >= 0; m--) {
        later[m] = m < rows ? pi[m] : 0;
        for (int k = 0; k < ma.lags.length; k++) {
          later[m] += ma.weights[k] * later[m + ma.lags[k]];
        }
      }
      Arrays.fill(weights, 0);
      for (int k = 0; k < ma.lags.length; k++) {
        for (int m = 0; m < ma.lags[k]; m++) {
          weights[q - ma.lags[k] + m] += ma.weights[k] * later[m];
        }
      }
      for (int m = 0; m < loadings[j].length; m++) {
        int lead = offsets[j] - m;
        loadings[j][m] = lead <= 0 ? later[-lead] : carried(xi, lead, weights);
      }
      presample.split(loadings[j], remainders[j]);
      for (int i = 0; i <= j; i++) {
        int lead = offsets[j] - offsets[i];
        products[j][i] =
            carried(pi, lead, weights) + Vectors.dot(pulse, lead, later, 0, pulse.length - lead);
      }
      for (int i = j; i < offsets.length; i++) {
        products[i][j] -= explained(i, loadings[j], remainders[j]);
      }
    }
  }

  private static double carried(double[] column, int lead, double[] weights) {
    int count = Math.min(lead, weights.length);
    return Vectors.dot(column, lead - count, weights, weights.length - count, count);
  }

  /** The part of a product with a gap's column that the presample accounts for. */
  private double explained(int gap, double[] loading, double[] remainder) {
    double[] ownLoading = loadings[gap];
    double[] ownRemainder = remainders[gap];
    double sum = 0;
    for (int m = 0; m < loading.length; m++) {
      sum += ownLoading[m] * loading[m] - ownRemainder[m] * remainder[m];
    }
    return sum;
  }

  private void whiten(double[] series, double[] whitened) {
    arma.ar.multiply(series, whitened);
    inverse.divide(whitened, backwards);
    inverse.divideBackwards(backwards, backwards);
    double[] loading = Arrays.copyOf(backwards, arma.memory());
    double[] remainder = new double[loading.length];
    presample.split(loading, remainder);
    double[] errors = new double[offsets.length];
    for (int j = 0; j < errors.length; j++) {
      int count = Math.min(pulse.length, length - offsets[j]);
      errors[j] =
          Vectors.dot(pulse, 0, backwards, offsets[j], count) - explained(j, loading, remainder);
    }
    normalEquations.solve(errors);
    for (int j = 0; j < errors.length; j++) {
      Vectors.addScaled(loading, -errors[j], loadings[j]);
      Vectors.addScaled(remainder, -errors[j], remainders[j]);
      for (int m = Math.min(pulse.length, length - offsets[j]) - 1; m >= 0; m--) {
        whitened[offsets[j] + m] -= errors[j] * pulse[m];
      }
    }
    presample.remove(loading, remainder, whitened);
    inverse.divide(whitened, whitened);
  }
}
