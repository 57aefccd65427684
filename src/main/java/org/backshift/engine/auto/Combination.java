package org.backshift.engine.auto;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Forecast;
import org.backshift.engine.OneStepFit;
import org.backshift.engine.Transform;
import org.backshift.engine.internal.Arguments;
import org.backshift.engine.math.Vectors;

/**
 * A weighted mean of fitted methods. It can run over the series it was fitted to, or that series
 * with newer values.
 *
 * @param start the first row that the members see; their rows count from here
 * @param outliers their rows count from the start too
 * @param version names the constants by which the members are blended and the intervals set. Store
 *     it with the rest, and the combination forecasts the same in every later release.
 */
public record Combination(List<Part> parts, int start, List<Outlier> outliers, int version) {
  /** The version that {@link AutoForecast} gives a new combination. */
  public static final int CURRENT_VERSION = 1;

  /**
   * Checks the combination.
   *
   * @throws IllegalArgumentException if the version is unknown, a row is negative, or the weights
   *     do not sum to 1
   */
  public Combination {
    Arguments.allGiven("parts", parts);
    Arguments.allGiven("outliers", outliers);
    Tuning.of(version);
    parts = List.copyOf(parts);
    outliers = List.copyOf(outliers);
    double total = parts.stream().mapToDouble(Part::weight).sum();
    if (start < 0
        || !(Math.abs(total - 1) < 1e-9)
        || outliers.stream().anyMatch(outlier -> outlier.row() < 0)) {
      throw new IllegalArgumentException("a combination's rows or weights are out of range");
    }
  }

  /** A combination of version 1, whichever is the current one. */
  public Combination(List<Part> parts, int start, List<Outlier> outliers) {
    this(parts, start, outliers, 1);
  }

  /** The only member's name, or such as "Combination of Smoothing, ARIMA". */
  public String name() {
    return parts.size() == 1
        ? parts.get(0).member().name()
        : "Combination of " + String.join(", ", families(parts).keySet());
  }

  /** The series as the members see it. An outlier that has since been revised stays as revised. */
  double[] cleaned(double[] series) {
    double[] values = Arrays.copyOfRange(series, start, series.length);
    for (Outlier outlier : outliers) {
      if (outlier.row() < values.length && values[outlier.row()] == outlier.value()) {
        values[outlier.row()] = outlier.replacement();
      }
    }
    return values;
  }

  static boolean isNeverNegative(double[] series) {
    return Arrays.stream(series).noneMatch(value -> value < 0);
  }

  /** The parts that can take the series. Those on logs drop out once it reaches zero. */
  List<Part> partsFor(double[] values) {
    List<Part> able = parts.stream().filter(part -> !part.needsPositiveValues()).toList();
    return Transform.LOG.firstRefused(values) < 0 || able.isEmpty() ? parts : Part.normalised(able);
  }

  /**
   * The one-step forecasts. The innovations are the {@link #errors} in the data's unit, evened out
   * where their size follows that of the forecast.
   */
  public OneStepFit filter(double[] series, Checkpoint checkpoint) {
    double[] fitted = fitted(series, checkpoint);
    return new OneStepFit(
        fitted, Innovations.of(partsFor(cleaned(series)), errorsOf(fitted, series), fitted));
  }

  /** Each value less its one-step forecast, with an outlier's replacement in its place. */
  public double[] errors(double[] series, Checkpoint checkpoint) {
    return errorsOf(fitted(series, checkpoint), series);
  }

  private double[] fitted(double[] series, Checkpoint checkpoint) {
    requireRuns(series, checkpoint);
    double[] values = cleaned(series);
    Replay replay = new Replay(partsFor(values), values, values.length, 1, checkpoint);
    double least = isNeverNegative(series) ? 0 : Double.NEGATIVE_INFINITY;
    double[] fitted = Vectors.missing(series.length);
    for (int t = 0; t < values.length; t++) {
      fitted[start + t] = Math.max(least, replay.combined(t, 0));
    }
    return fitted;
  }

  private double[] errorsOf(double[] fitted, double[] series) {
    double[] values = cleaned(series);
    double[] errors = new double[series.length];
    Arrays.setAll(errors, t -> t < start ? Double.NaN : values[t - start] - fitted[t]);
    return errors;
  }

  /** Forecasts from the end of a series. If it was never negative, no forecast or limit is. */
  public Forecast forecast(double[] series, int horizon, Checkpoint checkpoint) {
    requireRuns(series, checkpoint);
    Arguments.count("horizon", horizon);
    double[] values = cleaned(series);
    List<Part> used = partsFor(values);
    if (used.size() == 1 && used.get(0).member() instanceof Croston croston) {
      return croston.forecast(values, horizon, checkpoint);
    }
    Tuning tuning = Tuning.of(version);
    Blend blend = new Blend(used, values, isNeverNegative(series), horizon, tuning, checkpoint);
    return new WideForecast(
        blend.points,
        Deviations.of(blend, tuning, checkpoint),
        blend.neverNegative,
        tuning.tails());
  }

  /** The point forecasts of each family. */
  public Map<String, double[]> familyForecasts(
      double[] series, int horizon, Checkpoint checkpoint) {
    requireRuns(series, checkpoint);
    Arguments.count("horizon", horizon);
    double[] values = cleaned(series);
    Map<String, double[]> forecasts = new LinkedHashMap<>();
    boolean neverNegative = isNeverNegative(series);
    Tuning tuning = Tuning.of(version);
    for (Map.Entry<String, List<Part>> family : families(partsFor(values)).entrySet()) {
      List<Part> members = Part.normalised(family.getValue());
      Blend blend = new Blend(members, values, neverNegative, horizon, tuning, checkpoint);
      forecasts.put(family.getKey(), blend.points);
    }
    return forecasts;
  }

  /** The parts by family, in their order. */
  public static Map<String, List<Part>> families(List<Part> parts) {
    Arguments.allGiven("parts", parts);
    return parts.stream()
        .collect(Collectors.groupingBy(Part::family, LinkedHashMap::new, Collectors.toList()));
  }

  private void requireRuns(double[] series, Checkpoint checkpoint) {
    Arguments.series("series", series);
    Arguments.leastLength("series", series, start);
    Arguments.given("checkpoint", checkpoint);
  }
}
