package org.backshift.engine.auto.spread;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.Vectors;

/**
 * What the rehearsals of a table teach all its series. Each lesson is shrunk by how few they are.
 *
 * @param trust a factor on the weight of each family
 * @hidden
 */
@Plumbing
public record Lessons(Map<String, Double> trust, Calibration spread) {
  public static final Lessons NONE = new Lessons(Map.of(), Calibration.NONE);

  /** The weights move as if so many more series had nothing to say. */
  private static final double SILENT = 48;

  /** The price of moving the logs of the weights, in errors of one series. */
  private static final double RIDGE = 0.018;

  private static final int STEPS = 60;

  public static Lessons of(List<Rehearsal> rehearsals) {
    return new Lessons(trust(rehearsals), Calibration.of(rehearsals));
  }

  /**
   * Descends the blends' absolute errors, each against a middle way between its own size and the
   * unit.
   */
  private static Map<String, Double> trust(List<Rehearsal> rehearsals) {
    Map<String, Double> logs = new TreeMap<>();
    rehearsals.forEach(one -> one.weights().keySet().forEach(family -> logs.put(family, 0.0)));
    for (int step = 0; step < STEPS; step++) {
      Map<String, Double> slopes = new TreeMap<>();
      rehearsals.forEach(one -> addSlopes(one, logs, slopes));
      logs.replaceAll(
          (family, log) ->
              log
                  - 10
                      * (slopes.getOrDefault(family, 0.0) / (rehearsals.size() + SILENT)
                          + RIDGE * log));
    }
    logs.replaceAll((family, log) -> Math.exp(log));
    return logs;
  }

  private static void addSlopes(
      Rehearsal one, Map<String, Double> logs, Map<String, Double> slopes) {
    Map<String, Double> weights = new LinkedHashMap<>();
    one.weights()
        .forEach(
            (family, weight) ->
                weights.put(family, weight * Math.exp(logs.getOrDefault(family, 0.0))));
    double total = weights.values().stream().mapToDouble(weight -> weight).sum();
    double[] blend = new double[one.actual().length];
    weights.forEach(
        (family, weight) ->
            Vectors.addScaled(blend, weight / total, one.families().getOrDefault(family, blend)));
    double[] signs = new double[blend.length];
    double size = 0;
    for (int t = 0; t < blend.length; t++) {
      if (!Double.isNaN(one.actual()[t])) {
        signs[t] = Math.signum(blend[t] - one.actual()[t]);
        size += (Math.abs(one.points()[t] - one.actual()[t]) + one.unit()) / 2;
      }
    }
    double scale = size / one.weight();
    double own = Vectors.dot(signs, blend);
    weights.forEach(
        (family, weight) -> {
          double slope =
              weight
                  / total
                  * (Vectors.dot(signs, one.families().getOrDefault(family, blend)) - own)
                  / scale;
          slopes.merge(family, Double.isFinite(slope) ? slope : 0, Double::sum);
        });
  }
}
