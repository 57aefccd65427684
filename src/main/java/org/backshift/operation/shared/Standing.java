package org.backshift.operation.shared;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.backshift.engine.math.Vectors;
import org.backshift.model.Outcome;
import org.backshift.table.Column;
import org.backshift.table.series.Series;

/**
 * How much one series matters and how far its forecast can be trusted, in a few numbers that take
 * the same room whatever the horizon. "Year" stands for the series' {@link Span}.
 */
public final class Standing {
  public static final List<Column> COLUMNS =
      List.copyOf(SeriesTable.columns("Size", "Change", "Replayed Error", "Attention"));

  /** The errors of a yearly series' last year would be just one. */
  private static final int FEWEST_REPLAYED = 8;

  /** The small chart has at most so many points for a year. */
  private static final int OUTLINE_POINTS = 13;

  private final Series history;

  /** The sum of the last year's values, without their signs. */
  private final double size;

  /** By how many percent the forecast of up to a year exceeds the same times a year before. */
  private final double change;

  /** The last year's one-step errors in percent of its values, both summed without signs. */
  private final double error;

  private final double atStake;
  private final String flags;

  /** The coming year's forecast in units of the size, which keeps it within a float's range. */
  private final float[] outline;

  /**
   * Takes the figures.
   *
   * @param fitted each row's forecast from one step earlier; NaN where there is none
   * @param horizon how many steps were forecast, which may be 0
   * @param points the forecast of each step after the last value, not its running total
   */
  public Standing(Series history, double[] fitted, int horizon, IntToDoubleFunction points) {
    this.history = history;
    flags = "";
    double[] values = history.values();
    int origin = Vectors.observedEnd(values);
    int year = Span.of(history).steps();
    int steps = Math.min(horizon, year);
    double[] coming = new double[steps];
    double before = 0;
    double rise = 0;
    int compared = 0;
    for (int step = 0; step < steps; step++) {
      coming[step] = points.applyAsDouble(step);
      int t = origin + step - year;
      if (t >= 0 && !Double.isNaN(values[t])) {
        before += Math.abs(values[t]);
        rise += coming[step] - values[t];
        compared++;
      }
    }
    double sum = 0;
    int counted = 0;
    for (int t = Math.max(0, origin - year); t < origin; t++) {
      sum += Double.isNaN(values[t]) ? 0 : Math.abs(values[t]);
      counted += Double.isNaN(values[t]) ? 0 : 1;
    }
    size = sum;
    change = compared == 0 ? Double.NaN : percent(rise, before);

    double missed = 0;
    double replayedSize = 0;
    int replayed = 0;
    for (int t = Math.max(0, origin - Math.max(year, FEWEST_REPLAYED)); t < origin; t++) {
      if (Double.isFinite(values[t] - fitted[t])) {
        missed += Math.abs(values[t] - fitted[t]);
        replayedSize += Math.abs(values[t]);
        replayed++;
      }
    }
    error = replayed == 0 ? Double.NaN : percent(missed, replayedSize);
    // Amounts a step, and not the percentages, which have no bound where last year was near zero.
    atStake = counted * (Math.abs(rise) / Math.max(1, compared) + missed / Math.max(1, replayed));

    int width = outlineWidth();
    outline = new float[(steps + width - 1) / width];
    for (int step = 0; step < steps; step++) {
      int inPoint = Math.min(width, steps - step / width * width);
      outline[step / width] += (float) (coming[step] / unit() / inPoint);
    }
  }

  private Standing(Standing base, String flags, double added) {
    history = base.history;
    size = base.size;
    change = base.change;
    error = base.error;
    atStake = base.atStake + added;
    outline = base.outline;
    this.flags = flags;
  }

  private static double percent(double part, double whole) {
    return part == 0 ? 0 : whole == 0 ? Double.NaN : 100 * (part / whole);
  }

  private double unit() {
    return size > 0 ? size : 1;
  }

  Series history() {
    return history;
  }

  /**
   * The amount a year that is in question: the change and the error, and the whole size on top if
   * the series has a warning.
   */
  double attention(Outcome.Status status) {
    return atStake + (status != Outcome.Status.OK ? size : 0);
  }

  /**
   * The same figures after new rows.
   *
   * @param words what is flagged in them
   * @param biased whether the forecasts keep erring on one side, which counts as a warning does
   * @param missed by how much the values outside their interval were missed. One in twenty is
   *     outside by chance, so this alone must not carry a series to the top.
   */
  public Standing flagged(String words, boolean biased, double missed) {
    return words.isEmpty() ? this : new Standing(this, words, missed + (biased ? size : 0));
  }

  String flags() {
    return flags;
  }

  /** The numbers under {@link #COLUMNS}. */
  List<Double> figures(Outcome.Status status) {
    return List.of(size, change, error, attention(status));
  }

  /** How many steps one point of the small chart averages. */
  int outlineWidth() {
    return (Span.of(history).steps() + OUTLINE_POINTS - 1) / OUTLINE_POINTS;
  }

  /** The forecast as the means of so many steps each. */
  double[] outline() {
    double[] means = new double[outline.length];
    Arrays.setAll(means, i -> outline[i] * unit());
    return means;
  }
}
