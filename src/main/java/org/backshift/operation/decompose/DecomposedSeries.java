package org.backshift.operation.decompose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Samples;
import org.backshift.engine.Transform;
import org.backshift.engine.auto.history.Rhythm;
import org.backshift.engine.decompose.Components;
import org.backshift.engine.decompose.Decomposer;
import org.backshift.engine.math.Vectors;
import org.backshift.model.shared.Numbers;
import org.backshift.model.shared.Transforms;
import org.backshift.operation.Settings;
import org.backshift.operation.shared.DataSettings;
import org.backshift.operation.shared.Notes;
import org.backshift.operation.shared.SeriesWarnings;
import org.backshift.table.InputException;
import org.backshift.table.series.Series;

/**
 * One series taken apart.
 *
 * @param scale on which the parts add up
 * @param cleaned the values, with gaps and unusual ones replaced by trend and season
 */
@SuppressWarnings("ArrayRecordComponent") // Series are not copied between layers.
record DecomposedSeries(
    Series series, Transform scale, Components parts, UnusualValues unusual, double[] cleaned) {
  private static final int LEAST_VALUES = 3;
  private static final int FEW_PERIODS = 4;

  static DecomposedSeries of(Series series, Settings settings, Notes notes, Checkpoint checkpoint) {
    int observed = Vectors.countObserved(series.values());
    if (observed < LEAST_VALUES) {
      throw new InputException(
          "A decomposition needs at least "
              + LEAST_VALUES
              + " values, and column '"
              + series.valueName()
              + "' has "
              + observed
              + ". Supply more, or filter the series out.");
    }
    noteGaps(series, notes);
    Transform scale = scale(series, settings);
    double[] values = Samples.transformed(series.values(), scale);
    List<Integer> periods = periods(series, settings.get(DecompositionSettings.SEASONS), notes);
    Decomposer decomposer = DecompositionSettings.decomposer(settings);

    Rhythm rhythm =
        series.period() > 1 || periods.isEmpty() ? series.rhythm() : Rhythm.of(periods.get(0));
    UnusualValues unusual = new UnusualValues(series.values(), rhythm, checkpoint);
    Components parts = decompose(values, periods, unusual, decomposer, checkpoint);
    if (decomposer.robust()
        && 2 * Arrays.stream(values).filter(value -> value == 0).count() > observed
        && unusual.isIntermittent()) {
      notes.warn(
          "were mostly zeros",
          "Most values are 0, so a robust trend takes the others for outliers. Set "
              + DecompositionSettings.ROBUST.label()
              + " to no.");
    }
    if (!unusual.rows().isEmpty()) {
      notes.remark(
          "The series has "
              + Numbers.count(unusual.rows().size(), "unusual value")
              + ", first at "
              + series.axis().label(unusual.rows().iterator().next())
              + ".");
    }
    return new DecomposedSeries(
        series,
        scale,
        parts,
        unusual,
        clean(series.values(), unusual, periods, scale, decomposer, checkpoint));
  }

  /**
   * Over few periods an outlier would pass for season whatever its weight, so known ones are
   * hidden.
   */
  private static Components decompose(
      double[] values,
      List<Integer> periods,
      UnusualValues unusual,
      Decomposer decomposer,
      Checkpoint checkpoint) {
    double[] ordinary = values.clone();
    int longest = periods.isEmpty() ? 0 : periods.get(periods.size() - 1);
    if (decomposer.robust() && Vectors.countObserved(values) < FEW_PERIODS * longest) {
      unusual
          .outliers()
          .filter(t -> t > Vectors.observedStart(values) && t < Vectors.observedEnd(values) - 1)
          .forEach(t -> ordinary[t] = Double.NaN);
    }
    Components parts = decomposer.decompose(ordinary, periods, checkpoint);
    return new Components(
        periods,
        parts.trend(),
        parts.seasons(),
        Vectors.minus(Vectors.minus(values, parts.season()), parts.trend()));
  }

  /**
   * Fills in from a decomposition of the ordinary values. That is not robust, since it has no
   * outliers left, and would take the sales of intermittent demand for some.
   */
  private static double[] clean(
      double[] series,
      UnusualValues unusual,
      List<Integer> periods,
      Transform scale,
      Decomposer decomposer,
      Checkpoint checkpoint) {
    double[] values = series.clone();
    unusual.rows().forEach(t -> values[t] = Double.NaN);
    int[] open =
        IntStream.range(Vectors.observedStart(series), Vectors.observedEnd(series))
            .filter(t -> Double.isNaN(values[t]) && !unusual.isBeforeLife(t))
            .toArray();
    if (open.length > 0 && Vectors.countObserved(values) > 0) {
      double floor =
          Arrays.stream(values).anyMatch(value -> value < 0) ? Double.NEGATIVE_INFINITY : 0;
      List<Integer> borne =
          periods.stream().filter(period -> Decomposer.bears(values, period)).toList();
      double[] expected =
          new Decomposer(decomposer.seasonWindow(), decomposer.trendWindow(), false)
              .decompose(scale.apply(values), borne, checkpoint)
              .expected();
      Arrays.stream(open).forEach(t -> values[t] = Math.max(floor, scale.invert(expected[t])));
    }
    return values;
  }

  private static void noteGaps(Series series, Notes notes) {
    double[] values = series.values();
    int[] gaps =
        IntStream.range(Vectors.observedStart(values), Vectors.observedEnd(values))
            .filter(t -> Double.isNaN(values[t]))
            .toArray();
    if (gaps.length > 0) {
      notes.warn("had gaps", SeriesWarnings.gapMessage(series, gaps[0], gaps.length));
    }
  }

  private static Transform scale(Series series, Settings settings) {
    if (settings.get(DecompositionSettings.FORM) == DecompositionSettings.Form.ADDITIVE) {
      return Transform.NONE;
    }
    int refused = Transform.LOG.firstRefused(series.values());
    if (refused >= 0) {
      throw new InputException(
          Transforms.describeValue(series, refused)
              + ", and the multiplicative form needs values above zero. Correct the value, or set "
              + DecompositionSettings.FORM.label()
              + " to additive.");
    }
    return Transform.LOG;
  }

  private static List<Integer> periods(Series series, List<Integer> given, Notes notes) {
    if (given.isEmpty() && series.period() == 1) {
      notes.remark(
          "The series has no period, so it gets no season. If it has one, set "
              + DataSettings.PERIOD.label()
              + ".");
      return List.of();
    }
    List<Integer> periods = new ArrayList<>();
    for (int period : given.isEmpty() ? List.of(series.period()) : given) {
      if (Decomposer.bears(series.values(), period)) {
        periods.add(period);
        if (Vectors.countObserved(series.values()) < FEW_PERIODS * period) {
          notes.remark(
              "The season of "
                  + period
                  + " steps rests on fewer than "
                  + FEW_PERIODS
                  + " periods, so it takes up some noise too.");
        }
      } else {
        notes.warn(
            "had the season dropped",
            "The season of "
                + period
                + " steps was dropped, as it needs more than two periods, "
                + Numbers.count(2L * period + 1, "value")
                + ", and there are "
                + Vectors.countObserved(series.values())
                + ".");
      }
    }
    return periods;
  }

  /** The seasons that it is long enough for. */
  List<Integer> periods() {
    return parts.periods();
  }

  double[] trend() {
    return scale.invert(parts.trend());
  }

  /** All seasons together; 0, or the factor 1, if there is none. */
  double[] season() {
    double[] season = parts.season();
    Arrays.setAll(season, t -> Double.isNaN(parts.trend()[t]) ? Double.NaN : season[t]);
    return scale.invert(season);
  }

  /** Missing throughout if that season was dropped. */
  double[] season(int period) {
    return periods().contains(period)
        ? scale.invert(parts.season(period))
        : Vectors.missing(cleaned.length);
  }

  double[] remainder() {
    return scale.invert(parts.remainder());
  }

  double[] adjusted() {
    return periods().isEmpty()
        ? series.values()
        : scale.invert(Vectors.minus(scale.apply(series.values()), parts.season()));
  }

  double trendStrength() {
    return parts.strength(parts.trend());
  }

  double seasonStrength() {
    return periods().isEmpty() ? Double.NaN : parts.strength(parts.season());
  }

  double seasonStrength(int period) {
    return periods().contains(period) ? parts.strength(parts.season(period)) : Double.NaN;
  }
}
