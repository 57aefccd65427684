package org.backshift.engine.reconcile;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.internal.Plumbing;

/**
 * Moves the parts of one step as little as possible, so that some nodes take given figures. It
 * minimises Σ change² / |forecast|, which under a single total scales all parts alike.
 *
 * @param values of all nodes
 * @param unmet the nodes whose figures cannot hold together; empty if all do
 * @hidden
 */
@Plumbing
@SuppressWarnings("ArrayRecordComponent") // Series are not copied between layers.
public record Adjustment(double[] values, List<Integer> unmet) {
  /** The weight of a part at 0 that has to move, against the usual one under the same figure. */
  private static final double OPENING = 0.01;

  /**
   * Adjusts the parts. Those at 0 move only if a figure needs them, and the shut ones last.
   *
   * @param figures by node
   * @param neverNegative the nodes that stay so, unless the figures leave a total no choice
   */
  public static Adjustment of(
      Hierarchy hierarchy,
      double[] parts,
      Map<Integer, Double> figures,
      boolean[] shut,
      boolean[] neverNegative,
      Checkpoint checkpoint) {
    Map<Integer, Double> all = new TreeMap<>(figures);
    Adjustment result = meeting(hierarchy, parts, all, shut, neverNegative, checkpoint);
    while (result.unmet.isEmpty()) {
      int before = all.size();
      for (int node = parts.length; node < hierarchy.nodes(); node++) {
        if (neverNegative[node] && result.values[node] < 0) {
          all.putIfAbsent(node, 0.0);
        }
      }
      if (all.size() == before) {
        break;
      }
      Adjustment lifted = meeting(hierarchy, parts, all, shut, neverNegative, checkpoint);
      if (!lifted.unmet.isEmpty()) {
        break;
      }
      result = lifted;
    }
    return result;
  }

  private static Adjustment meeting(
      Hierarchy hierarchy,
      double[] parts,
      Map<Integer, Double> figures,
      boolean[] shut,
      boolean[] neverNegative,
      Checkpoint checkpoint) {
    if (figures.isEmpty()) {
      return new Adjustment(hierarchy.summed(parts), List.of());
    }
    List<Integer> nodes = List.copyOf(figures.keySet());
    Hierarchy fixed =
        new Hierarchy(parts.length, nodes.stream().map(hierarchy::members).toArray(int[][]::new));
    double[] targets = nodes.stream().mapToDouble(figures::get).toArray();
    double[] weights = Arrays.stream(parts).map(Math::abs).toArray();
    for (int pass = 0; ; pass++) {
      NearestParts nearest =
          new NearestParts(fixed, targets, parts, weights, neverNegative, checkpoint);
      int[] unmet = nearest.unmet();
      if (unmet.length == 0 || pass == 3) {
        double[] moved = nearest.parts();
        // The figures are given back as typed, without the sums' rounding.
        figures.forEach(
            (node, figure) -> {
              if (node < moved.length) {
                moved[node] = figure;
              }
            });
        double[] values = hierarchy.summed(moved);
        figures.forEach((node, figure) -> values[node] = figure);
        return new Adjustment(values, Arrays.stream(unmet).mapToObj(nodes::get).toList());
      }
      // The last pass opens every part, so that only a true contradiction is left.
      for (int figure : pass == 2 ? IntStream.range(0, targets.length).toArray() : unmet) {
        int[] members = fixed.members(parts.length + figure);
        double size =
            Math.abs(targets[figure])
                + Arrays.stream(members).mapToDouble(part -> Math.abs(parts[part])).sum();
        for (int part : members) {
          if (pass > 0 || !shut[part]) {
            weights[part] = Math.max(weights[part], OPENING * size / members.length);
          }
        }
      }
    }
  }
}
