package org.backshift.engine.reconcile;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.Vectors;

/**
 * One method, set up for a hierarchy and its errors. It is immutable, and works a step at a time.
 *
 * @hidden
 */
@Plumbing
public final class Reconciliation {
  /**
   * How the nodes' own forecasts are combined.
   *
   * @hidden
   */
  @Plumbing
  public enum Method {
    /** The mean of bottom-up, top-down, and MinT with each model's own variance at each step. */
    AUTO,
    BOTTOM_UP,
    TOP_DOWN,
    WLS,
    MINT
  }

  /** Each round holds more parts at 0. Any that are below it after the last are cut off. */
  private static final int MOST_ROUNDS = 8;

  private final Hierarchy hierarchy;
  private final PastErrors past;
  private final Method method;
  private final TopDown topDown;
  private final int[] times;
  private final double[][] errors;
  private final double shrinkage;
  private final Projection projection;

  /**
   * Sets it up.
   *
   * @param path the way down for {@link Method#TOP_DOWN}: for each level from the top to the parts,
   *     the node that holds each part
   */
  public Reconciliation(
      Hierarchy hierarchy, int[][] path, PastErrors past, Method method, Checkpoint checkpoint) {
    this.hierarchy = hierarchy;
    this.past = past;
    topDown = new TopDown(hierarchy, path);
    times = past.times();
    errors = Arrays.stream(times).mapToObj(past::at).toArray(double[][]::new);
    this.method = method;
    shrinkage =
        method == Method.AUTO || method == Method.MINT
            ? PastErrors.shrinkage(errors, checkpoint)
            : 1;
    projection = Projection.of(hierarchy, past.variances(), errors, shrinkage);
  }

  /** How far the errors' correlations were shrunk, from 0 to 1. */
  public double shrinkage() {
    return shrinkage;
  }

  /**
   * The reconciled parts at one step.
   *
   * @param base each node's own forecast
   * @param variances those of the own forecasts, for {@link Method#AUTO}; NaN where unknown
   * @param shut the parts that are 0 for certain
   * @param neverNegative the nodes that must stay so, of which only the parts count here
   */
  public double[] parts(
      double[] base,
      double[] variances,
      boolean[] shut,
      boolean[] neverNegative,
      Checkpoint checkpoint) {
    double[] values = new double[base.length];
    Arrays.setAll(values, node -> neverNegative[node] ? Math.max(0, base[node]) : base[node]);
    return combined(
        () -> Arrays.copyOf(values, shut.length),
        () -> handedDown(values, shut, neverNegative),
        () -> projected(base, variances, shut, neverNegative, checkpoint));
  }

  private double[] combined(
      Supplier<double[]> up, Supplier<double[]> down, Supplier<double[]> projected) {
    return switch (method) {
      case BOTTOM_UP -> up.get();
      case TOP_DOWN -> down.get();
      case WLS, MINT -> projected.get();
      case AUTO -> {
        double[] mean = up.get();
        double[] second = down.get();
        double[] third = projected.get();
        Arrays.setAll(mean, part -> (mean[part] + second[part] + third[part]) / 3);
        yield mean;
      }
    };
  }

  /** What is shut gets no share, and what is only forecast as 0 gets one if nothing else can. */
  private double[] handedDown(double[] own, boolean[] shut, boolean[] neverNegative) {
    double[] open =
        hierarchy.summed(
            IntStream.range(0, shut.length).mapToDouble(part -> shut[part] ? 0 : 1).toArray());
    double[] values = new double[own.length];
    double[] sizes = new double[own.length];
    Arrays.setAll(values, node -> open[node] > 0 ? own[node] : 0);
    Arrays.setAll(
        sizes, node -> open[node] > 0 ? Math.max(Math.abs(own[node]), Double.MIN_NORMAL) : 0);
    double[] parts = topDown.parts(values, sizes);
    holdNegative(parts, neverNegative, shut.clone());
    return parts;
  }

  private double[] projected(
      double[] base,
      double[] variances,
      boolean[] shut,
      boolean[] neverNegative,
      Checkpoint checkpoint) {
    double[] values = base.clone();
    boolean[] held = shut.clone();
    double[] scales = Vectors.filled(base.length, 1);
    for (int node = 0; method == Method.AUTO && node < scales.length; node++) {
      double scale = Math.sqrt(variances[node] / past.variances()[node]);
      scales[node] = Double.isFinite(scale) ? scale : 1;
    }
    for (int round = 1; ; round++) {
      for (int part = 0; part < held.length; part++) {
        values[part] = held[part] ? 0 : values[part];
        scales[part] = held[part] ? 0 : scales[part];
      }
      double[] parts = projection.scaled(scales).parts(values, checkpoint);
      if (!holdNegative(parts, neverNegative, held) || round == MOST_ROUNDS) {
        return parts;
      }
    }
  }

  /** Sets to 0 what may not be below it, and says whether there was any. */
  private static boolean holdNegative(double[] parts, boolean[] neverNegative, boolean[] held) {
    boolean any = false;
    for (int part = 0; part < parts.length; part++) {
      if (neverNegative[part] && parts[part] < 0) {
        parts[part] = 0;
        held[part] = true;
        any = true;
      }
    }
    return any;
  }

  /**
   * For each node, the root mean square of its past one-step errors once reconciled, at the times
   * at which it has its own. It is NaN for a node with too few.
   *
   * @param sizes each node's usual forecast, for the shares of {@link Method#TOP_DOWN}
   */
  public double[] replayedErrors(double[] sizes, Checkpoint checkpoint) {
    double[] squares = new double[hierarchy.nodes()];
    int[] counts = new int[squares.length];
    for (int t = 0; t < times.length; t++) {
      checkpoint.check();
      double[] error = errors[t];
      double[] left =
          hierarchy.summed(
              combined(
                  () -> Arrays.copyOf(error, hierarchy.parts()),
                  () -> topDown.parts(error, sizes),
                  () -> projection.replayed(error, checkpoint)));
      for (int node = 0; node < left.length; node++) {
        if (past.has(node, times[t])) {
          squares[node] += left[node] * left[node];
          counts[node]++;
        }
      }
    }
    Arrays.setAll(
        squares,
        node ->
            counts[node] < PastErrors.FEWEST
                ? Double.NaN
                : Math.sqrt(squares[node] / counts[node]));
    return squares;
  }
}
