package org.backshift.engine.auto.spread;

import java.util.Map;
import java.util.stream.IntStream;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.Quantiles;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import org.backshift.engine.math.Vectors;
import java.util.TreeMap;
/**
 * What the rehearsals of a table teach all its series. Each lesson is shrunk by how few they are.
 *
 * @param trust a factor on the weight of each family
 * @param width the factor with which the 80% limits would have held their share
 * @param lean the factor with which intermittent forecasts would have met their total
 * @hidden
 */
@Plumbing
public record Lessons(Map<String, Double> trust, double width, double lean) {
  public static final Lessons NONE = new Lessons(Map.of(), 1, 1);

  /** So many rehearsals are needed for half of a lesson to be believed. */
  private static final double HALF_BELIEVED = 12;

  /** The price of moving the logs of the weights, in errors of one series. */
  private static final double RIDGE = Double.parseDouble(System.getProperty("ridge", "0.1"));

  private static final int STEPS = 150;

  public static Lessons of(List<Rehearsal> rehearsals) {
    List<Rehearsal> steady = rehearsals.stream().filter(one -> !one.sporadic()).toList();
    return new Lessons(trust(steady), width(steady), lean(rehearsals.stream().filter(Rehearsal::sporadic).toList()));
  }

  private static double width(List<Rehearsal> rehearsals) {
    double[] ratios =
        rehearsals.stream()
            .flatMapToDouble(one -> IntStream.range(0, one.actual().length).mapToDouble(t -> Math.abs(one.actual()[t] - one.points()[t]) / one.reach()[t]))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    double ratio = ratios.length == 0 ? 1 : Math.max(0.3, Math.min(3, Quantiles.interpolated(ratios, 0.8)));
    return Math.pow(ratio, rehearsals.size() / (rehearsals.size() + HALF_BELIEVED));
  }

  private static double lean(List<Rehearsal> rehearsals) {
    double[] misses = new double[rehearsals.size()];
    double forecast = 0;
    for (int i = 0; i < misses.length; i++) {
      Rehearsal one = rehearsals.get(i);
      for (int t = 0; t < one.actual().length; t++) {
        if (!Double.isNaN(one.actual()[t])) {
          misses[i] += (one.actual()[t] - one.points()[t]) / Math.sqrt(one.unit());
          forecast += one.points()[t] / Math.sqrt(one.unit());
        }
      }
    }
    double miss = Arrays.stream(misses).sum();
    // What chance could have given is taken off.
    double sure = 1 - 2 * Vectors.variance(misses) * misses.length / (miss * miss);
    return sure > 0 && forecast > 0 && misses.length >= HALF_BELIEVED ? Math.max(0.6, Math.min(1.25, 1 + sure * miss / forecast)) : 1;
  }

  /** Descends the blends' absolute errors, each against a middle way between its own size and the unit. */
  private static Map<String, Double> trust(List<Rehearsal> rehearsals) {
    Map<String, Double> logs = new TreeMap<>();
    rehearsals.forEach(one -> one.weights().keySet().forEach(family -> logs.put(family, 0.0)));
    for (int step = 0; step < STEPS; step++) {
      Map<String, Double> slopes = new TreeMap<>();
      rehearsals.forEach(one -> addSlopes(one, logs, slopes));
      logs.replaceAll((family, log) -> log - 8 * (slopes.getOrDefault(family, 0.0) + RIDGE * log) / (rehearsals.size() + HALF_BELIEVED));
    }
    logs.replaceAll((family, log) -> Math.exp(log));
    return logs;
  }

  private static void addSlopes(Rehearsal one, Map<String, Double> logs, Map<String, Double> slopes) {
    Map<String, Double> weights = new LinkedHashMap<>();
    one.weights().forEach((family, weight) -> weights.put(family, weight * Math.exp(logs.getOrDefault(family, 0.0))));
    double total = weights.values().stream().mapToDouble(weight -> weight).sum();
    double[] blend = new double[one.actual().length];
    weights.forEach((family, weight) -> Vectors.addScaled(blend, weight / total, one.families().getOrDefault(family, blend)));
    double[] signs = new double[blend.length];
    double size = 0;
    for (int t = 0; t < blend.length; t++) {
      if (!Double.isNaN(one.actual()[t])) {
        signs[t] = Math.signum(blend[t] - one.actual()[t]);
        size += (Math.abs(one.points()[t] - one.actual()[t]) + one.unit()) / 2;
      }
    }
    double scale = size;
    double own = Vectors.dot(signs, blend);
    weights.forEach(
        (family, weight) -> {
          double slope = weight / total * (Vectors.dot(signs, one.families().getOrDefault(family, blend)) - own) / scale;
          slopes.merge(family, Double.isFinite(slope) ? slope : 0, Double::sum);
        });
  }
}
