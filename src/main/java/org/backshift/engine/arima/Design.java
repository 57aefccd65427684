package org.backshift.engine.arima;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Regressor;
import org.backshift.engine.math.Vectors;

/**
 * The regression of a fit, conditioned for the search. The series is replaced by its least-squares
 * residual at unit size, and the regressors by an orthonormal basis, so that neither the data's
 * unit nor their level reaches the optimiser.
 */
final class Design {
  /** Relative to the size of the data, what is smaller than this is rounding. */
  private static final double ROUNDING = 4e-15;

  private static final double COLLINEAR = 1e-7;

  private final List<String> kept = new ArrayList<>();
  private final List<String> dropped = new ArrayList<>();
  private final List<Direction> basis = new ArrayList<>();
  private final Direction residual;
  private final HannanRissanen starts;
  private final double unit;
  private final boolean exact;

  /**
   * One mix of the inputs in three forms that are kept in step.
   *
   * @param weights its weight on each kept regressor
   */
  @SuppressWarnings("ArrayRecordComponent") // Working storage, changed in place.
  private record Direction(double[] prepared, double[] whitened, double[] weights) {
    void subtract(Direction other) {
      double share = -Vectors.dot(whitened, other.whitened);
      Vectors.addScaled(prepared, share, other.prepared);
      Vectors.addScaled(whitened, share, other.whitened);
      Vectors.addScaled(weights, share, other.weights);
    }

    void scale(double factor) {
      Vectors.scale(prepared, factor);
      Vectors.scale(whitened, factor);
      Vectors.scale(weights, factor);
    }

    double norm() {
      return Math.sqrt(Vectors.dot(whitened, whitened));
    }
  }

  /** The filter's ARMA coefficients must all be zero. */
  Design(Whitener filter, double[] series, List<Regressor> regressors, Checkpoint checkpoint) {
    int count = regressors.size();
    double[][] prepared = new double[count + 1][];
    for (int j = 0; j <= count; j++) {
      prepared[j] = filter.prepare(j < count ? regressors.get(j).values() : series);
    }
    double[][] whitened = new double[count + 1][filter.length()];
    filter.whiten(prepared, whitened);
    double root = Math.sqrt(Math.max(1, filter.observations()));
    for (int j = 0; j < count; j++) {
      checkpoint.check();
      Direction direction = new Direction(prepared[j], whitened[j], new double[count]);
      direction.weights[kept.size()] = 1;
      double least =
          Math.max(
              root * COLLINEAR * Math.sqrt(spread(whitened[j])),
              root * 10 * ROUNDING * Vectors.maxAbs(regressors.get(j).values()));
      orthogonalise(direction);
      if (direction.norm() > least) {
        direction.scale(1 / direction.norm());
        basis.add(direction);
        kept.add(regressors.get(j).name());
      } else {
        dropped.add(regressors.get(j).name());
      }
    }
    residual = new Direction(prepared[count], whitened[count], new double[count]);
    orthogonalise(residual);
    exact = residual.norm() <= root * ROUNDING * Vectors.maxAbs(series);
    unit = exact ? 1 : residual.norm() / root;
    residual.scale(1 / unit);
    starts = new HannanRissanen(residual.whitened);
  }

  private static double spread(double[] values) {
    return values.length > 1 ? Vectors.variance(values) : 0;
  }

  private void orthogonalise(Direction direction) {
    // The second pass removes what rounding left of the first.
    for (int pass = 0; pass < 2; pass++) {
      basis.forEach(direction::subtract);
    }
  }

  /** The prepared series to whiten: the residual, then the basis. */
  double[][] columns() {
    double[][] columns = new double[basis.size() + 1][];
    Arrays.setAll(columns, j -> j == 0 ? residual.prepared : basis.get(j - 1).prepared);
    return columns;
  }

  /** The least-squares residuals of the differenced series, at unit size. */
  double[] plainResiduals() {
    return residual.whitened;
  }

  HannanRissanen starts() {
    return starts;
  }

  /** The size, in the data's unit, of 1 in {@link #columns()}. */
  double unit() {
    return unit;
  }

  /** Whether differencing and the regressors leave nothing to explain. */
  boolean isExact() {
    return exact;
  }

  List<String> kept() {
    return kept;
  }

  List<String> dropped() {
    return dropped;
  }

  /** The kept regressors' coefficients, given the residual's coefficients on the basis. */
  double[] coefficients(double[] onBasis) {
    double[] coefficients = coefficientChange(onBasis);
    Vectors.addScaled(coefficients, -unit, residual.weights);
    return coefficients;
  }

  /** The linear part of {@link #coefficients}. */
  double[] coefficientChange(double[] onBasis) {
    double[] change = new double[kept.size()];
    for (int j = 0; j < change.length; j++) {
      Vectors.addScaled(change, unit * onBasis[j], basis.get(j).weights);
    }
    return change;
  }
}
