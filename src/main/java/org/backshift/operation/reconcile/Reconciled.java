package org.backshift.operation.reconcile;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Forecast;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.reconcile.Adjustment;
import org.backshift.engine.reconcile.Hierarchy;
import org.backshift.engine.reconcile.MovedForecast;
import org.backshift.engine.reconcile.PastErrors;
import org.backshift.engine.reconcile.Reconciliation;
import org.backshift.model.shared.Numbers;
import org.backshift.operation.Settings;
import org.backshift.operation.shared.DataSettings;
import org.backshift.operation.shared.RunningTotals;
import org.backshift.table.Monitor;
import org.backshift.table.Parallel;

/** The reconciled forecasts of all nodes. */
final class Reconciled {
  /**
   * The values of all nodes, before and after the overrides.
   *
   * @param closed the nodes that the overrides make 0 for certain
   */
  @SuppressWarnings("ArrayRecordComponent") // Nothing compares it.
  private record Sums(double[] statistical, Adjustment adjusted, BitSet closed) {}

  private final List<OwnForecast> nodes;
  private final Hierarchy hierarchy;
  private final Overrides overrides;
  private final Reconciliation reconciliation;
  private final Reconciliation.Method method;

  private final boolean[] neverNegative;
  private final List<Sums> steps;
  private final double[] replayed;

  /**
   * Reconciles every step.
   *
   * @throws InputException if overrides contradict each other
   */
  Reconciled(
      Tree tree, List<OwnForecast> nodes, Overrides overrides, Settings settings, Monitor monitor) {
    this.nodes = nodes;
    this.overrides = overrides;

    method = settings.get(Reconciler.METHOD);
    hierarchy = tree.hierarchy();
    double[] variances = new double[nodes.size()];
    neverNegative = new boolean[nodes.size()];
    for (int node = 0; node < variances.length; node++) {
      variances[node] = nodes.get(node).variance();
      neverNegative[node] = nodes.get(node).isNeverNegative();
    }
    PastErrors past =
        new PastErrors(
            hierarchy, nodes.stream().map(OwnForecast::errors).toArray(double[][]::new), variances);
    reconciliation = new Reconciliation(hierarchy, tree.path(), past, method, monitor);
    int horizon = nodes.get(0).means().length;
    steps =
        Parallel.map(
            horizon,
            settings.get(DataSettings.THREADS),
            monitor,
            done -> monitor.progress(done / (horizon + 1.0), "Reconciling"),
            step -> reconcile(step, monitor));
    for (int step = 0; step < horizon; step++) {
      if (!steps.get(step).adjusted.unmet().isEmpty()) {
        throw overrides.unmet(step, steps.get(step).adjusted.unmet());
      }
    }
    replayed =
        reconciliation.replayedErrors(
            nodes.stream()
                .mapToDouble(node -> Arrays.stream(node.means()).map(Math::abs).sum())
                .toArray(),
            monitor);
  }

  private Sums reconcile(int step, Checkpoint checkpoint) {
    boolean[] shut = new boolean[hierarchy.parts()];
    for (int part = 0; part < shut.length; part++) {
      shut[part] = nodes.get(part).isShut(step);
    }
    double[] base = nodes.stream().mapToDouble(node -> node.means()[step]).toArray();
    double[] variances = nodes.stream().mapToDouble(node -> node.variance(step)).toArray();
    double[] parts = reconciliation.parts(base, variances, shut, neverNegative, checkpoint);
    Adjustment statistical =
        Adjustment.of(hierarchy, parts, Map.of(), shut, neverNegative, checkpoint);
    Map<Integer, Double> figures = overrides.at(step);
    Adjustment adjusted =
        figures.isEmpty()
            ? statistical
            : Adjustment.of(
                hierarchy,
                Arrays.copyOf(statistical.values(), parts.length),
                figures,
                shut,
                neverNegative,
                checkpoint);
    return new Sums(statistical.values(), adjusted, closed(figures, shut, adjusted.values()));
  }

  /** What is never negative is certain at 0, and so are its parts and any total of only such. */
  private BitSet closed(Map<Integer, Double> figures, boolean[] shut, double[] values) {
    BitSet closed = new BitSet();
    figures.forEach(
        (node, figure) -> {
          if (figure == 0 && neverNegative[node]) {
            closed.set(node);
            int[] members = hierarchy.members(node);
            if (Arrays.stream(members).allMatch(part -> neverNegative[part])) {
              Arrays.stream(members).forEach(closed::set);
            }
          }
        });
    for (int node = shut.length; node < hierarchy.nodes() && !closed.isEmpty(); node++) {
      int[] members = hierarchy.members(node);
      if (Arrays.stream(members).anyMatch(closed::get)
          && Arrays.stream(members)
              .allMatch(part -> closed.get(part) || (shut[part] && values[part] == 0))) {
        closed.set(node);
      }
    }
    return closed;
  }

  String method() {
    return switch (method) {
      case BOTTOM_UP -> "Bottom-up";
      case TOP_DOWN -> "Top-down";
      case WLS -> "Weighted least squares";
      case MINT -> "MinT, shrinkage " + Numbers.brief(reconciliation.shrinkage());
      case AUTO -> "Mean of bottom-up, top-down and MinT";
    };
  }

  int horizon() {
    return steps.size();
  }

  OwnForecast own(int node) {
    return nodes.get(node);
  }

  int parts(int node) {
    return hierarchy.members(node).length;
  }

  /** A node's forecasts without the overrides. */
  double[] statistical(int node) {
    return steps.stream().mapToDouble(step -> step.statistical[node]).toArray();
  }

  double[] points(int node) {
    return steps.stream().mapToDouble(step -> step.adjusted.values()[node]).toArray();
  }

  /** NaN at the steps without an override. */
  double[] figures(int node) {
    return IntStream.range(0, steps.size())
        .mapToDouble(step -> overrides.figure(node, step))
        .toArray();
  }

  /** A node's forecast of single steps without the overrides. */
  Forecast statisticalForecast(int node, Checkpoint checkpoint) {
    AlignedForecast alone = nodes.get(node).forecast(false, checkpoint);
    return new MovedForecast(
        alone, statistical(node), spare(node), stretches(node, alone, false), neverNegative[node]);
  }

  /** A node's forecast of single steps, or of running totals. */
  Forecast forecast(int node, boolean cumulative, Checkpoint checkpoint) {
    OwnForecast own = nodes.get(node);
    OpenSteps open = new OpenSteps(steps.size(), step -> steps.get(step).closed.get(node));
    AlignedForecast alone = own.forecast(false, checkpoint);
    double[] spare = spare(node);
    Forecast single =
        new MovedForecast(
            open.steps(alone),
            points(node),
            open.steps(spare),
            stretches(node, alone, false),
            neverNegative[node]);
    if (!cumulative) {
      return single;
    }
    double[] sums = points(node);
    Vectors.accumulate(sums);
    AlignedForecast totals = own.forecast(true, checkpoint);
    double[] shares = open.shares(own.series(), alone, totals, checkpoint);
    double[] ofTotals = open.totals(stretches(node, totals, true));
    Arrays.setAll(ofTotals, step -> ofTotals[step] * shares[step]);
    return RunningTotals.shown(
        new RunningTotals(
            own.aligned(),
            single,
            new MovedForecast(
                open.totals(totals), sums, open.totals(spare), ofTotals, neverNegative[node])));
  }

  /**
   * By how much its own limits stretch at each step. Where the levels disagree, either may be
   * right, so the standard error is at least the distance by which the forecast was moved.
   */
  private double[] stretches(int node, Forecast alone, boolean cumulative) {
    double usual = nodes.get(node).stretch(replayed[node]);
    double[] moves = Vectors.minus(statistical(node), nodes.get(node).means());
    if (cumulative) {
      Vectors.accumulate(moves);
    }
    double[] stretches = new double[moves.length];
    double least = 0;
    for (int step = 0; step < moves.length; step++) {
      least = Math.max(cumulative ? least : 0, Math.abs(moves[step]));
      double needed = least / alone.standardError(step);
      stretches[step] = Double.isFinite(needed) ? Math.max(usual, needed) : usual;
    }
    return stretches;
  }

  /** A total's model may take a day for closed on which some of its parts are open. */
  private double[] spare(int node) {
    double[] spare = new double[steps.size()];
    Arrays.setAll(spare, step -> nodes.get(node).isShut(step) ? partsError(node, step) : 0);
    return spare;
  }

  private double partsError(int node, int step) {
    return Math.sqrt(
        Arrays.stream(hierarchy.members(node))
            .mapToObj(nodes::get)
            .filter(part -> !part.isShut(step))
            .mapToDouble(part -> part.variance(step))
            .sum());
  }
}
