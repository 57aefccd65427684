package org.backshift.engine.auto.effects;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.Vectors;

/**
 * The seasons of a table's series, for each of them to borrow from the others. A series' own is
 * always left out of what it is offered.
 *
 * @hidden
 */
@Plumbing
public final class SharedSeasons {
  /** A shared season that explains less of the series' own is none. */
  private static final double LEAST_COHERENCE = 0.03;

  /** With a shorter period, chance alone makes some series alike. */
  public static final int SHORTEST_FOR_NEIGHBOURS = 24;

  private static final int NEIGHBOURS = 20;
  private static final double LEAST_LIKENESS = 0.42;
  private static final int FEWEST_OTHERS = 2;

  private final Map<List<String>, double[]> patterns = new LinkedHashMap<>();
  private final List<List<String>> keys;
  private final List<double[]> edges = new ArrayList<>();
  private final List<Grouping> groupings = new ArrayList<>();

  /** The series that agree in one cell of their keys, or for -1 all. */
  private final class Grouping {
    final int cell;
    final Map<String, double[]> sums = new HashMap<>();
    final Map<String, Integer> counts = new HashMap<>();
    double slope;
    double coherence;
    double variety;

    Grouping(int cell) {
      this.cell = cell;
      patterns.forEach(
          (key, pattern) -> {
            Vectors.addScaled(
                sums.computeIfAbsent(name(key), unused -> new double[pattern.length]), 1, pattern);
            counts.merge(name(key), 1, Integer::sum);
          });
      List<double[]> fits = new ArrayList<>();
      patterns.forEach(
          (key, own) -> {
            double[] others = others(key);
            double size = Vectors.dot(others, others);
            if (size > 0) {
              fits.add(
                  new double[] {
                    Vectors.dot(others, own) / size,
                    Vectors.dot(others, own) / Math.sqrt(size * Vectors.dot(own, own))
                  });
            }
          });
      double[] slopes = fits.stream().mapToDouble(fit -> fit[0]).toArray();
      slope = Vectors.median(slopes);
      double likeness = fits.stream().mapToDouble(fit -> fit[1]).sum() / patterns.size();
      coherence = slope > 0 && likeness > 0 ? likeness * likeness : 0;
      variety =
          Math.min(
              2,
              0.03
                  + Math.pow(
                      1.5
                          * Vectors.median(
                              Arrays.stream(slopes)
                                  .map(one -> Math.abs(one / slope - 1))
                                  .toArray()),
                      2));
    }

    String name(List<String> key) {
      return cell < 0 ? "" : key.get(cell);
    }

    /** The mean of the others of a series' group; empty if they are too few. */
    double[] others(List<String> key) {
      double[] own = patterns.get(key);
      int count = counts.getOrDefault(name(key), 0) - (own == null ? 0 : 1);
      double[] mean =
          count < FEWEST_OTHERS
              ? new double[0]
              : sums.getOrDefault(name(key), new double[0]).clone();
      if (own != null) {
        Vectors.addScaled(mean, -1, own);
      }
      Vectors.scale(mean, 1.0 / count);
      return mean;
    }
  }

  /**
   * Takes the {@link SeasonByEvidence#sketch sketches} by their series' keys, all from one time of
   * the season.
   */
  public SharedSeasons(Map<List<String>, double[]> sketches) {
    sketches.forEach(
        (key, sketch) -> {
          if (Vectors.dot(sketch, sketch) > 0) {
            patterns.put(key, sketch);
            edges.add(edges(sketch));
          }
        });
    keys = List.copyOf(patterns.keySet());
    for (int cell = -1; !keys.isEmpty() && cell < keys.get(0).size(); cell++) {
      groupings.add(new Grouping(cell));
    }
    groupings.removeIf(grouping -> grouping.coherence < LEAST_COHERENCE);
    groupings.sort(Comparator.comparingDouble(grouping -> -grouping.coherence));
  }

  /** The changes from step to step, at unit length. Smooth curves are alike too easily. */
  private static double[] edges(double[] pattern) {
    double[] edges = Borrowed.rotated(pattern, 1);
    Vectors.addScaled(edges, -1, pattern);
    Vectors.scale(edges, 1 / Math.sqrt(Vectors.dot(edges, edges)));
    return edges;
  }

  /** What a series may borrow. Its own sketch may be empty. */
  public Borrowed offer(List<String> key, double[] own) {
    double[] similar =
        own.length >= SHORTEST_FOR_NEIGHBOURS ? similar(key, edges(own)) : new double[0];
    for (Grouping grouping : groupings) {
      double[] shared = grouping.others(key);
      if (shared.length > 0) {
        Vectors.scale(shared, grouping.slope);
        return new Borrowed(
            shared,
            grouping.variety,
            Math.min(30, 4 * grouping.coherence / (1 - grouping.coherence)),
            similar);
      }
    }
    return new Borrowed(new double[0], 0, 1, similar);
  }

  private double[] similar(List<String> key, double[] own) {
    double[] likeness = edges.stream().mapToDouble(other -> Vectors.dot(own, other)).toArray();
    List<Integer> nearest =
        IntStream.range(0, likeness.length)
            .filter(i -> likeness[i] > LEAST_LIKENESS && !keys.get(i).equals(key))
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -likeness[i]))
            .limit(NEIGHBOURS)
            .toList();
    double[] mean = new double[nearest.size() < FEWEST_OTHERS ? 0 : own.length];
    nearest.forEach(
        i ->
            Vectors.addScaled(
                mean, 1.0 / nearest.size(), patterns.getOrDefault(keys.get(i), mean)));
    return mean;
  }
}
