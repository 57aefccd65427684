package org.backshift.engine.math;

import org.backshift.engine.internal.Plumbing;

/**
 * Minimises a sum of squares over parameters of order one, which may have bounds.
 *
 * <p>Each step goes to the damped minimum of a {@link QuadraticModel}. The library's optimiser has
 * neither its secant term nor a way to refuse a point.
 *
 * @hidden
 */
@Plumbing
public final class LevenbergMarquardt {
  private static final double LONGEST_STEP = 0.6;
  private static final double LEAST_DAMPING = 1e-9;
  private static final double MOST_DAMPING = 1e9;

  /**
   * A step that gains less than this share of the way to the goal shows that it is out of reach.
   */
  private static final double HOPELESS = 0.05;

  private final SumOfSquares function;
  private final int size;
  private final QuadraticModel model;
  private final double[][] hessian;
  private final Cholesky cholesky;
  private final double[] step;
  private final double[] trial;

  /** The coordinates whose step ends on a bound, and the right-hand side for the others. */
  private final boolean[] pinned;

  private final double[] solution;
  private double[] residuals;
  private double[] trialResiduals;
  private double value;
  private double damping;
  private double goal;

  /**
   * Where a search ended.
   *
   * @param value the sum of squares, infinite if the start was not admissible
   * @hidden
   */
  @Plumbing
  public record Minimum(double value, boolean converged) {}

  public LevenbergMarquardt(SumOfSquares function, int size) {
    this.function = function;
    this.size = size;
    model = new QuadraticModel(function, size);
    hessian = new double[size][size];
    cholesky = new Cholesky(size);
    step = new double[size];
    trial = new double[size];
    pinned = new boolean[size];
    solution = new double[size];
    residuals = new double[function.length()];
    trialResiduals = new double[function.length()];
  }

  /**
   * Moves the point to a local minimum.
   *
   * @param tolerance the relative gain below which a step is the last
   */
  public Minimum minimise(double[] point, double tolerance, int maxIterations) {
    return minimise(point, tolerance, maxIterations, Double.POSITIVE_INFINITY);
  }

  /** The same, but gives up once the steps are too small to bring the sum down to a goal. */
  public Minimum minimise(double[] point, double tolerance, int maxIterations, double wanted) {
    goal = wanted;
    value = valueAt(point);
    if (!Double.isFinite(value)) {
      return new Minimum(Double.POSITIVE_INFINITY, false);
    }
    damping = 1e-3;
    boolean fresh = true;
    for (int iteration = 0; iteration < maxIterations; iteration++) {
      model.moveTo(point, residuals, step, fresh);
      if (size == 0 || value == 0 || !advance(point, tolerance)) {
        return new Minimum(value, true);
      }
      fresh = function.recentre(point);
    }
    return new Minimum(value, false);
  }

  /** Whether a step that gained so much, to reach this sum of squares, should be the last. */
  public static boolean isTooSmall(double gain, double reached, double tolerance, double goal) {
    return gain <= Math.max(tolerance * reached, HOPELESS * (reached - goal));
  }

  /** The sum of squares, infinite if the point is not admissible. */
  public double valueAt(double[] point) {
    return function.residuals(point, residuals)
        ? Vectors.dot(residuals, residuals)
        : Double.POSITIVE_INFINITY;
  }

  /** Takes one step downhill; false if there is nothing more to gain. */
  private boolean advance(double[] point, double tolerance) {
    while (damping < MOST_DAMPING) {
      if (!solveForStep(point)) {
        damping = Math.max(damping * 3, 1e-5);
        continue;
      }
      double expected = model.predictGain(step);
      if (expected < 0) {
        // Bounds bent the step uphill; a shorter one meets fewer of them.
        damping = Math.max(damping * 4, 1e-3);
        continue;
      }
      double gain = value - valueAfterStep(point);
      model.observeGain(gain);
      boolean last =
          isTooSmall(Math.max(expected, gain), value - Math.max(0, gain), tolerance, goal);
      if (gain > 0) {
        accept(point, gain, expected);
        return !last;
      }
      if (last) {
        return false;
      }
      damping = Math.max(damping * 4, expected / (value * Vectors.dot(step, step)));
    }
    return false;
  }

  /** Solves for the step. A coordinate that would cross a bound stops on it, and the rest adapt. */
  private boolean solveForStep(double[] point) {
    for (int i = 0; i < size; i++) {
      step[i] = 0;
      pinned[i] =
          model.gradient(i) > 0 ? point[i] <= function.least(i) : point[i] >= function.most(i);
    }
    boolean crossed = true;
    while (crossed) {
      if (!solveForUnpinned()) {
        return false;
      }
      crossed = false;
      for (int i = 0; i < size; i++) {
        if (!pinned[i]) {
          double target = point[i] + solution[i];
          pinned[i] = target < function.least(i) || target > function.most(i);
          step[i] = pinned[i] ? bounded(i, target) - point[i] : solution[i];
          crossed |= pinned[i];
        }
      }
    }
    return Vectors.maxAbs(step) <= LONGEST_STEP;
  }

  private boolean solveForUnpinned() {
    for (int i = 0; i < size; i++) {
      solution[i] = pinned[i] ? 0 : -model.gradient(i);
      for (int j = 0; j < size; j++) {
        double entry = model.hessian(i, j);
        solution[i] -= pinned[j] && !pinned[i] ? entry * step[j] : 0;
        hessian[i][j] = pinned[i] || pinned[j] ? 0 : entry;
      }
    }
    if (!cholesky.factor(hessian, damping * value)) {
      return false;
    }
    cholesky.solve(solution);
    return true;
  }

  private double bounded(int i, double coordinate) {
    double snapped = Math.max(function.least(i), Math.min(function.most(i), coordinate));
    // A step that was cut to a bound must end on it, and not a rounding error short.
    if (snapped - function.least(i) < 1e-12) {
      return function.least(i);
    }
    return function.most(i) - snapped < 1e-12 ? function.most(i) : snapped;
  }

  private double valueAfterStep(double[] point) {
    for (int i = 0; i < size; i++) {
      trial[i] = bounded(i, point[i] + step[i]);
    }
    return function.residuals(trial, trialResiduals)
        ? Vectors.dot(trialResiduals, trialResiduals)
        : Double.POSITIVE_INFINITY;
  }

  private void accept(double[] point, double gain, double expected) {
    System.arraycopy(trial, 0, point, 0, size);
    double[] spare = residuals;
    residuals = trialResiduals;
    trialResiduals = spare;
    value -= gain;
    if (gain > 0.6 * expected) {
      damping = Math.max(LEAST_DAMPING, damping / 6);
    } else if (gain < 0.25 * expected) {
      damping = Math.max(damping * 2, 0.3 * expected / (value * Vectors.dot(step, step)));
    }
  }
}
