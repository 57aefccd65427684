package org.backshift.engine.reconcile;

import java.util.Arrays;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.math.Vectors;

/**
 * The generalised least squares step y - W U (U'W U)⁻¹ U'y, where U'y are the totals' gaps
 * (Wickramasuriya, Athanasopoulos and Hyndman, 2019). The covariance W = D + c Σ e e' is a diagonal
 * and a term for each past time, and is never formed.
 */
final class Projection {
  private final Hierarchy hierarchy;
  private final double[] diagonal;
  private final double[][] errors;
  private final double weight;
  private final double[] scales;
  private final double[][] errorGaps;
  private final double[] preconditioner;

  private Projection(
      Hierarchy hierarchy, double[] diagonal, double[][] errors, double weight, double[] scales) {
    this.hierarchy = hierarchy;
    this.errors = errors;
    this.weight = weight;
    this.scales = scales;
    this.diagonal = diagonal;
    errorGaps =
        Arrays.stream(errors).map(e -> hierarchy.gaps(product(e, scales))).toArray(double[][]::new);
    preconditioner = hierarchy.sums(diagonal);
    Arrays.setAll(
        preconditioner, total -> preconditioner[total] + diagonal[hierarchy.parts() + total]);
  }

  /**
   * The covariance with these variances, and the errors' correlations times 1 - shrinkage.
   *
   * @param byTime all nodes' errors at each time
   */
  static Projection of(
      Hierarchy hierarchy, double[] variances, double[][] byTime, double shrinkage) {
    double[][] errors = shrinkage < 1 ? byTime : new double[0][];
    double weight = (1 - shrinkage) / Math.max(1, errors.length);
    double[] diagonal = variances.clone();
    for (double[] error : errors) {
      Arrays.setAll(diagonal, node -> diagonal[node] - weight * error[node] * error[node]);
    }
    // Errors that were filled in can be larger than a total's own.
    Arrays.setAll(diagonal, node -> Math.max(diagonal[node], shrinkage * variances[node]));
    return new Projection(hierarchy, diagonal, errors, weight, Vectors.filled(diagonal.length, 1));
  }

  /** The same correlations with each node's errors so many times as large. 0 holds it still. */
  Projection scaled(double[] factors) {
    return new Projection(
        hierarchy,
        product(diagonal, product(factors, factors)),
        errors,
        weight,
        product(scales, factors));
  }

  private static double[] product(double[] first, double[] second) {
    double[] product = new double[first.length];
    for (int i = 0; i < product.length; i++) {
      product[i] = first[i] * second[i];
    }
    return product;
  }

  /** The reconciled parts. */
  double[] parts(double[] base, Checkpoint checkpoint) {
    return moved(base, multipliers(base, checkpoint));
  }

  /**
   * What would have been left of the parts' errors at a past time, had the covariance not known
   * that time. Leaving out one term divides them by 1 less its leverage, as in a regression.
   */
  double[] replayed(double[] error, Checkpoint checkpoint) {
    double[] multipliers = multipliers(error, checkpoint);
    double[] left = moved(error, multipliers);
    Vectors.scale(left, 1 / (1 - weight * Vectors.dot(hierarchy.gaps(error), multipliers)));
    return left;
  }

  private double[] multipliers(double[] values, Checkpoint checkpoint) {
    return ConjugateGradients.solve(
        this::times, preconditioner, hierarchy.gaps(values), checkpoint);
  }

  /** The product with U'W U. */
  private double[] times(double[] multipliers) {
    double[] image = hierarchy.sums(weighted(multipliers));
    for (int total = 0; total < image.length; total++) {
      image[total] += diagonal[hierarchy.parts() + total] * multipliers[total];
    }
    for (double[] gaps : errorGaps) {
      Vectors.addScaled(image, weight * Vectors.dot(gaps, multipliers), gaps);
    }
    return image;
  }

  private double[] weighted(double[] multipliers) {
    return product(hierarchy.spread(multipliers), diagonal);
  }

  private double[] moved(double[] values, double[] multipliers) {
    double[] parts = weighted(multipliers);
    for (int t = 0; t < errors.length; t++) {
      double factor = weight * Vectors.dot(errorGaps[t], multipliers);
      for (int part = 0; part < parts.length; part++) {
        parts[part] -= factor * scales[part] * errors[t][part];
      }
    }
    Arrays.setAll(parts, part -> values[part] + parts[part]);
    return parts;
  }
}
