package org.backshift.model.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Forecast;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.smoothing.Seasons;
import org.backshift.model.shared.Numbers;
import org.backshift.model.shared.Terms;
import org.backshift.table.Column;
import org.backshift.table.calendar.Occasion;
import org.backshift.table.series.Extra;
import org.backshift.table.series.Series;

/**
 * A forecast as a baseline and what the season, the holidays, the events and each regressor add to
 * it. Each is added to those before it, in this order, so they sum to the forecast.
 */
public final class Explanation {
  private static final int FIXED = 4;

  /** The share below which an effect is not worth a sentence. */
  private static final double SLIGHT = 0.015;

  private static final int MOST_SENTENCES = 12;

  /** Each value of a column with so few gets a sentence. */
  private static final int FEW_VALUES = 4;

  private static final List<String> BESIDE = List.of("The day before ", "", "The day after ");

  private Explanation() {}

  /** The names of the parts. */
  public static List<String> names(List<Column> regressors) {
    List<String> names = new ArrayList<>(List.of("Baseline", "Season", "Holidays", "Events"));
    regressors.forEach(column -> names.add("Effect of " + column.name()));
    return names;
  }

  /** The parts by step, in the order of their names. */
  public static double[][] of(
      CombinedForecaster model, Series series, Forecast forecast, Checkpoint checkpoint) {
    int horizon = forecast.horizon();
    int origin = Vectors.observedEnd(series.values());
    Frame frame = model.frame(series, horizon);
    int period = series.period();
    Forecast plain =
        model.combination().forecast(frame.values, frame.steps() + 2 * period, checkpoint);
    double[] points = IntStream.range(0, plain.horizon()).mapToDouble(plain::point).toArray();
    // A time that was always shut may have no forecast of its own.
    Arrays.setAll(points, step -> Double.isFinite(points[step]) ? points[step] : 0);
    double[] baseline = withoutSeason(points, period);
    Dates dates = new Dates(series, origin + horizon);
    double[][] parts = new double[FIXED + series.extras().size()][horizon];
    Arrays.setAll(parts[0], step -> baseline[frame.step(step)]);
    double[] before = parts[0].clone();
    double[] sum = new double[dates.rows];
    for (int part = 1; part < parts.length; part++) {
      int own = part;
      Vectors.addScaled(sum, 1, model.effects().sum(dates, driver -> part(driver, series) == own));
      for (int step = 0; step < horizon; step++) {
        double now =
            frame.isClosed(model.combination(), step)
                ? 0
                : model.effects().restored(points[frame.step(step)], sum[origin + step]);
        parts[part][step] = now - before[step];
        before[step] = now;
      }
    }
    // Only a doubt about the latest rows, which no factor scales, leaves anything over.
    Arrays.setAll(parts[0], step -> parts[0][step] + forecast.point(step) - before[step]);
    return parts;
  }

  /** The mean over a period around each step, for which the trend is carried one period back. */
  private static double[] withoutSeason(double[] points, int period) {
    double rise =
        Vectors.mean(Arrays.copyOfRange(points, period, 2 * period))
            - Vectors.mean(Arrays.copyOf(points, period));
    double[] longer = new double[period + points.length];
    Arrays.setAll(longer, t -> t < period ? points[t] - rise : points[t - period]);
    return Arrays.copyOfRange(Seasons.movingAverage(longer, period), period, longer.length);
  }

  private static int part(Driver driver, Series series) {
    return switch (driver.kind().aspect) {
      case SEASON -> 1;
      case OCCASION ->
          series.occasions().find(driver.subject()).map(Occasion::isHoliday).orElse(true) ? 2 : 3;
      case COLUMN -> FIXED + series.extras().indexOf(Terms.extra(series, driver.subject()));
    };
  }

  /** What each regressor, event and holiday is worth, the regressors first and then by size. */
  public static List<String> sentences(CombinedForecaster model, Series series) {
    Effects effects = model.effects();
    Dates dates = new Dates(series, Vectors.observedEnd(series.values()));
    List<String> sentences = new ArrayList<>();
    for (Extra extra : series.extras()) {
      String name = extra.column().name();
      addColumn(
          extra,
          effects.sum(
              dates,
              driver ->
                  driver.kind().aspect == Driver.Aspect.COLUMN && driver.subject().equals(name)),
          effects.relative(),
          sentences);
    }
    Map<String, Double> worth = new LinkedHashMap<>();
    for (Occasion occasion : series.occasions().list()) {
      int part = occasion.isHoliday() ? 2 : 3;
      double[] sum =
          effects.sum(
              dates,
              driver ->
                  part(driver, series) == part
                      && (occasion.isHoliday() || driver.subject().equals(occasion.name())));
      for (int offset : dates.areDaily() ? new int[] {0, -1, 1} : new int[] {0}) {
        double[] marks = series.occasions().column(occasion, dates.days(), offset);
        double[] own = series.occasions().column(occasion, dates.days(), 0);
        worth.put(
            BESIDE.get(offset + 1) + "'" + occasion.name() + "'",
            Vectors.median(
                IntStream.range(0, marks.length)
                    .filter(t -> marks[t] > 0 && (offset == 0 || own[t] == 0))
                    .mapToDouble(t -> sum[t])
                    .toArray()));
      }
    }
    worth.entrySet().stream()
        .filter(one -> Math.abs(one.getValue()) > (effects.relative() ? SLIGHT : 0))
        .sorted(Comparator.comparingDouble(one -> -Math.abs(one.getValue())))
        .limit(MOST_SENTENCES)
        .forEach(
            one ->
                sentences.add(one.getKey() + " " + verb(one.getValue(), effects.relative()) + "."));
    return sentences;
  }

  /** Compares the rows at some of a column's values with those at its commonest or middle one. */
  private static void addColumn(
      Extra extra, double[] sum, boolean relative, List<String> sentences) {
    TreeMap<Double, List<Integer>> rows = new TreeMap<>();
    IntStream.range(0, sum.length)
        .filter(t -> !Double.isNaN(extra.values()[t]))
        .forEach(t -> rows.computeIfAbsent(extra.values()[t], unused -> new ArrayList<>()).add(t));
    List<Double> cells = List.copyOf(rows.keySet());
    String name = "'" + extra.column().name() + "'";
    Function<Double, Double> effect = cell -> sum[rows.getOrDefault(cell, List.of(0)).get(0)];
    boolean few = cells.size() <= FEW_VALUES || !extra.levels().isEmpty();
    List<Double> shown =
        few
            ? cells
            : List.of(
                cells.get(cells.size() / 20),
                cells.get(cells.size() / 2),
                cells.get(cells.size() - 1 - cells.size() / 20));
    double usual =
        few
            ? cells.stream()
                .filter(cell -> Double.isFinite(effect.apply(cell)))
                .max(Comparator.comparingInt(cell -> rows.getOrDefault(cell, List.of()).size()))
                .orElse(0.0)
            : shown.get(1);
    Function<Double, String> word =
        cell ->
            extra.levels().isEmpty()
                ? Numbers.brief(cell)
                : "'" + extra.levels().get(cell.intValue()) + "'";
    List<String> own =
        shown.stream()
            .filter(
                cell ->
                    Math.abs(effect.apply(cell) - effect.apply(usual)) > (relative ? SLIGHT : 0))
            .limit(MOST_SENTENCES)
            .map(
                cell ->
                    name
                        + " at "
                        + word.apply(cell)
                        + " "
                        + verb(effect.apply(cell) - effect.apply(usual), relative)
                        + (Double.isFinite(effect.apply(cell))
                            ? ", against " + word.apply(usual)
                            : "")
                        + ".")
            .toList();
    sentences.addAll(own.isEmpty() ? List.of(name + " shows no effect.") : own);
  }

  private static String verb(double effect, boolean relative) {
    if (effect == Double.NEGATIVE_INFINITY) {
      return "gives 0";
    }
    String amount =
        relative
            ? Math.round(100 * Math.abs(Math.expm1(effect))) + "%"
            : Numbers.brief(Math.abs(effect));
    return (effect > 0 ? "adds " : "takes off ") + amount;
  }
}
