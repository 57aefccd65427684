package org.backshift.engine.auto;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Forecast;
import org.backshift.engine.OneStepFit;
import org.backshift.engine.Transform;
import org.backshift.engine.auto.blend.Blend;
import org.backshift.engine.auto.blend.Replay;
import org.backshift.engine.auto.history.History;
import org.backshift.engine.auto.history.Unusual;
import org.backshift.engine.auto.spread.Innovations;
import org.backshift.engine.auto.spread.Spreads;
import org.backshift.engine.internal.Arguments;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.Vectors;

/**
 * A weighted mean of fitted methods. It can run over the series it was fitted to, or that series
 * with newer values.
 *
 * @param start the first row that the members see; their rows count from here
 * @param outliers their rows count from the start too
 * @param version names the constants by which the members are blended and the intervals set. Store
 *     it with the rest, and the combination forecasts the same in every later release.
 * @param basis from version 2 on
 */
public record Combination(
    List<Part> parts, int start, List<Outlier> outliers, int version, Optional<Basis> basis) {
  /** The version that {@link AutoForecast} gives a new combination. */
  public static final int CURRENT_VERSION = 3;

  /**
   * Checks the combination.
   *
   * @throws IllegalArgumentException if the version is unknown, a row is negative, or the weights
   *     do not sum to 1
   * @hidden
   */
  @Plumbing
  public Combination {
    Arguments.given("basis", basis);
    Arguments.allGiven("parts", parts);
    Arguments.allGiven("outliers", outliers);
    if (Tuning.of(version).isFirst() == basis.isPresent()) {
      throw new IllegalArgumentException("a combination's basis does not go with its version");
    }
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
    this(parts, start, outliers, 1, Optional.empty());
  }

  /**
   * What it was learnt from.
   *
   * @hidden
   */
  @Plumbing
  @Override
  public Optional<Basis> basis() {
    return basis;
  }

  Combination(List<Part> parts, Basis basis, int version) {
    this(parts, basis.history().start(), basis.history().replaced(), version, Optional.of(basis));
  }

  /**
   * The combination after reading a longer or revised series. It does so itself for a longer one,
   * so this only saves the work of doing it again.
   *
   * @hidden
   */
  @Plumbing
  public Combination updated(double[] series, Unusual choice, Checkpoint checkpoint) {
    requireRuns(series, checkpoint);
    return basis
        .map(own -> AutoForecast.update(this, own, series, choice, checkpoint))
        .orElse(this);
  }

  /** The combination that has read as many rows as the series has. */
  Combination current(double[] series, Checkpoint checkpoint) {
    requireRuns(series, checkpoint);
    return history(series).rows() == Vectors.observedEnd(series) || basis.isEmpty()
        ? this
        : updated(series, Unusual.AUTO, checkpoint);
  }

  History history(double[] series) {
    return basis.map(Basis::history).orElseGet(() -> History.plain(series, start, outliers));
  }

  /** The only member's name, or such as "Combination of Smoothing, ARIMA". */
  public String name() {
    return families(parts).size() == 1
            && (parts.size() == 1 || parts.get(0).member() instanceof Croston)
        ? parts.get(0).member().name()
        : "Combination of " + String.join(", ", families(parts).keySet());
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
    Combination now = current(series, checkpoint);
    double[] fitted = now.fitted(series, checkpoint);
    List<Part> used = now.partsFor(now.history(series).ordinary(series));
    return new OneStepFit(fitted, Innovations.of(used, now.errorsOf(fitted, series), fitted));
  }

  /** Each value less its one-step forecast. Values that were set aside or closed have none. */
  public double[] errors(double[] series, Checkpoint checkpoint) {
    Combination now = current(series, checkpoint);
    return now.errorsOf(now.fitted(series, checkpoint), series);
  }

  private double[] fitted(double[] series, Checkpoint checkpoint) {
    History history = history(series);
    double[] values = history.ordinary(series);
    Tuning tuning = Tuning.of(version);
    Replay replay =
        new Replay(tuning.at(0, partsFor(values)), values, values.length, 1, checkpoint);
    double least = history.neverNegative() ? 0 : Double.NEGATIVE_INFINITY;
    double[] fitted = Vectors.missing(series.length);
    for (int t = 0; t < values.length; t++) {
      fitted[start + t] = history.restored(start + t, Math.max(least, replay.next(t, tuning)));
    }
    return fitted;
  }

  private double[] errorsOf(double[] fitted, double[] series) {
    History history = history(series);
    double[] values = history.genuine(series);
    double[] errors = Vectors.missing(series.length);
    for (int t = start; t < errors.length; t++) {
      errors[t] =
          Double.isNaN(values[t - start])
              ? Double.NaN
              : history.restored(t, values[t - start]) - fitted[t];
    }
    return errors;
  }

  /** Forecasts from the end of a series. If it was never negative, no forecast or limit is. */
  public Forecast forecast(double[] series, int horizon, Checkpoint checkpoint) {
    requireRuns(series, checkpoint);
    Arguments.count("horizon", horizon);
    return forecast(series, Foreseen.nothing(series, horizon), checkpoint);
  }

  /**
   * Forecasts a series that had known effects taken out, and puts them back.
   *
   * @hidden
   */
  @Plumbing
  public Forecast forecast(double[] series, Foreseen foreseen, Checkpoint checkpoint) {
    int horizon = foreseen.horizon();
    Combination now = current(series, checkpoint);
    History history = now.history(series);
    double[] values = history.ordinary(series);
    List<Part> used = now.partsFor(values);
    Tuning tuning = Tuning.of(now.version);
    if (tuning.isFirst() && used.size() == 1 && used.get(0).member() instanceof Croston croston) {
      return croston.forecast(values, horizon, checkpoint);
    }
    Blend blend = new Blend(used, values, history.neverNegative(), horizon, tuning, checkpoint);
    return Spreads.of(
        blend,
        history,
        series,
        foreseen,
        basis.map(Basis::guidance).orElse(Guidance.NONE),
        tuning,
        checkpoint);
  }

  /** The point forecasts of each family. */
  public Map<String, double[]> familyForecasts(
      double[] series, int horizon, Checkpoint checkpoint) {
    Arguments.count("horizon", horizon);
    Combination now = current(series, checkpoint);
    History history = now.history(series);
    double[] values = history.ordinary(series);
    Map<String, double[]> forecasts = new LinkedHashMap<>();
    for (Map.Entry<String, List<Part>> family : families(now.partsFor(values)).entrySet()) {
      List<Part> members = Part.normalised(family.getValue());
      double[] points =
          new Blend(
                  members,
                  values,
                  history.neverNegative(),
                  horizon,
                  Tuning.of(now.version),
                  checkpoint)
              .points;
      Arrays.setAll(points, step -> history.point(series.length + step, points[step]));
      forecasts.put(family.getKey(), points);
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
