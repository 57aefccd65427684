package org.backshift.engine.arima;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.backshift.engine.math.LagPolynomials;
import org.backshift.engine.math.SumOfSquares;
import org.backshift.engine.math.Vectors;

/**
 * The likelihood in the coordinates that the optimiser moves, which keep each factor admissible.
 *
 * <p>A factor is searched through the arcsines of its partial autocorrelations, so that every point
 * is stable. A moving average under the exact likelihood needs no bound: reflecting a root in the
 * unit circle leaves the likelihood as it is, so it is searched freely and reflected afterwards. A
 * factor with held terms is searched directly, and unstable points are refused.
 */
final class SearchSpace implements SumOfSquares {
  /** Estimates stay this far inside the stationary and invertible region. */
  static final double RADIUS = 1 - 1e-6;

  private static final double FAR_OUTSIDE = 1.3;

  private enum Mode {
    PARTIALS,
    REFLECTED,
    DIRECT
  }

  private record Block(Factor factor, int from, int degree, Mode mode) {}

  private final ProfileLikelihood likelihood;
  private final ArimaOrder order;
  private final List<Block> blocks = new ArrayList<>();
  private final int[] free;
  private final double[] coefficients;
  private final double[] scratch;

  /**
   * Sets up the coordinates.
   *
   * @param held the ARMA coefficients, {@code NaN} where they are to be estimated
   * @param reflectable whether the criterion is the same for a reflected moving average
   */
  SearchSpace(ProfileLikelihood likelihood, ArimaOrder order, double[] held, boolean reflectable) {
    this.likelihood = likelihood;
    this.order = order;
    coefficients = held.clone();
    scratch = new double[held.length];
    free = IntStream.range(0, held.length).filter(i -> Double.isNaN(held[i])).toArray();
    for (Factor factor : Factor.ALL) {
      int heldTerms = Vectors.countObserved(factor.slice(order, held));
      if (heldTerms < factor.degree(order)) {
        Mode unheld = reflectable && !factor.isAutoregressive() ? Mode.REFLECTED : Mode.PARTIALS;
        Mode mode = heldTerms > 0 ? Mode.DIRECT : unheld;
        blocks.add(new Block(factor, factor.offset(order), factor.degree(order), mode));
      }
    }
  }

  /** The positions of the estimated coefficients. */
  int[] free() {
    return free;
  }

  @Override
  public int length() {
    return likelihood.length();
  }

  @Override
  public boolean residuals(double[] point, double[] residuals) {
    if (!decode(point) || !likelihood.evaluate(coefficients)) {
      return false;
    }
    likelihood.scaledResiduals(residuals);
    return true;
  }

  @Override
  public boolean residualsNearby(double[] point, double[] residuals) {
    if (!decode(point) || !likelihood.evaluateNearby(coefficients)) {
      return false;
    }
    likelihood.scaledResiduals(residuals);
    return true;
  }

  @Override
  public boolean recentre(double[] point) {
    decode(point);
    boolean moved = false;
    for (Block block : blocks) {
      if (block.mode == Mode.REFLECTED && reflect(block, FAR_OUTSIDE)) {
        int from = Arrays.binarySearch(free, block.from);
        System.arraycopy(coefficients, block.from, point, from, block.degree);
        moved = true;
      }
    }
    return moved;
  }

  /** The point for some coefficients, with each factor pulled within the radius first. */
  double[] pointFor(double[] start, double radius) {
    double[] encoded = start.clone();
    for (Block block : blocks) {
      double[] terms = block.factor.slice(order, start);
      if (block.mode != Mode.DIRECT && !LagPolynomials.inverseRootsWithin(terms, radius)) {
        terms = LagPolynomials.reflectInside(terms, radius);
      }
      if (block.mode == Mode.PARTIALS) {
        boolean stable = LagPolynomials.toPartials(terms, 0, terms.length);
        for (int j = 0; j < terms.length; j++) {
          terms[j] = stable ? Math.asin(Math.max(-1, Math.min(1, terms[j] / RADIUS))) : 0;
        }
      }
      block.factor.store(order, terms, encoded);
    }
    double[] point = new double[free.length];
    Arrays.setAll(point, i -> encoded[free[i]]);
    return point;
  }

  /** The stationary and invertible coefficients at an admissible point. */
  double[] coefficientsAt(double[] point) {
    decode(point);
    for (Block block : blocks) {
      if (block.mode == Mode.REFLECTED) {
        reflect(block, RADIUS);
      }
    }
    return coefficients.clone();
  }

  private boolean reflect(Block block, double beyond) {
    double[] terms = block.factor.slice(order, coefficients);
    if (LagPolynomials.inverseRootsWithin(terms, beyond)) {
      return false;
    }
    block.factor.store(order, LagPolynomials.reflectInside(terms, RADIUS), coefficients);
    return true;
  }

  private boolean decode(double[] point) {
    for (int i = 0; i < free.length; i++) {
      coefficients[free[i]] = point[i];
    }
    for (int b = 0; b < blocks.size(); b++) {
      Block block = blocks.get(b);
      if (block.mode == Mode.PARTIALS) {
        for (int j = block.from; j < block.from + block.degree; j++) {
          coefficients[j] = RADIUS * Math.sin(coefficients[j]);
        }
        LagPolynomials.fromPartials(coefficients, block.from, block.degree);
      } else if (block.mode == Mode.DIRECT) {
        System.arraycopy(coefficients, block.from, scratch, 0, block.degree);
        if (!LagPolynomials.toPartials(scratch, 0, block.degree)) {
          return false;
        }
      }
    }
    return true;
  }
}
