package org.backshift.engine.auto.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.backshift.engine.math.Ramp;
import org.backshift.engine.math.Vectors;

/**
 * Follows the level of a series without its season by a Kalman filter, which stands still while the
 * values are away from it.
 */
final class Walk {
  /** A departure starts to count at so many standard deviations, and counts fully at two more. */
  private static final double FAR = 3.6;

  /** A change that has lasted so many times the patience is in no more doubt. */
  private static final double SETTLED = 3;

  /** The level starts at the median of so many values. */
  private static final int FIRST_ROWS = 5;

  final List<Departure> departures = new ArrayList<>();

  /** Those that came at the same time of a longer season, and so are none. */
  final List<Departure> recurring = new ArrayList<>();

  /** The level that each row was expected at. */
  final double[] levels;

  private final double[] values;
  private final int[] rows;
  private final Noise noise;
  private final Yardstick yardstick;
  private final double far;
  private double level;
  private double uncertainty;
  private int now;
  private int lastShift;
  private int lastEnd;

  /** What a departure is measured against. */
  interface Yardstick {
    double patience();

    double longestEpisode();

    /** The size from which a departure starts to matter. */
    double leeway();

    /** The least variance of the noise at a row with this level. */
    double leastVariance(int row, double level);

    /** Whether the like came at the same time of a longer season. */
    boolean recurs(int from, int to, double size);

    /** Whether a step is the usual fall in the data's own unit. Near zero, logs bend a line. */
    boolean continuesLine(int before, int row);

    /**
     * From 0 to 1, how far a row is beyond what any plain look would expect, whatever the noise.
     */
    double towers(int row);

    /** Whether a peak of the year can build up unnoticed, from day to day. */
    boolean hasSlowPeaks();
  }

  /**
   * For at least five values.
   *
   * @param readiness how much more likely than usual a departure is, as a logarithm
   */
  Walk(double[] values, Noise noise, Yardstick yardstick, double readiness) {
    this.values = values;
    this.noise = noise;
    this.yardstick = yardstick;
    rows = IntStream.range(0, values.length).filter(t -> !Double.isNaN(values[t])).toArray();
    levels = new double[values.length];
    // A spread from few values is often too small.
    far = Math.sqrt(FAR * FAR - 2 * readiness) * (1 + 4.0 / rows.length);
    level =
        Vectors.median(
            Arrays.stream(rows, 0, FIRST_ROWS)
                .mapToDouble(t -> values[t] - noise.drift * t)
                .toArray());
    uncertainty = noise.variance(rows[0]) / 2 + 2 * noise.wander(rows[0]);
    levels[0] = level;
    for (int i = 0; i < rows.length; ) {
      moveTo(rows[i]);
      i = Math.max(i + 1, step(i));
    }
    moveTo(values.length - 1);
  }

  private void moveTo(int row) {
    while (now < row) {
      now++;
      level += noise.drift;
      uncertainty += noise.wander(now);
      levels[now] = level;
    }
  }

  private double error(int i) {
    return values[rows[i]] - level - noise.drift * (rows[i] - now);
  }

  private double variance(int i) {
    return Math.max(noise.variance(rows[i]), yardstick.leastVariance(rows[i], level));
  }

  /** Takes in the value at a position, or the departure that starts there; gives the next one. */
  private int step(int i) {
    double error = error(i);
    double score = Math.abs(error) / Math.sqrt(uncertainty + variance(i));
    if (score > 2
        && error < 0
        && i >= FIRST_ROWS
        && i != lastEnd
        && yardstick.continuesLine(rows[i - 1], rows[i])) {
      level += error;
      return i + 1;
    }
    // Noise just before a departure is no part of it.
    boolean prelude = score < far && i + 1 < rows.length && error(i + 1) / error > 2.5;
    if ((score > 2 || yardstick.towers(rows[i]) > 0) && !prelude) {
      int end = end(i);
      Departure departure = measure(i, end, false);
      int leap = departure.course() == Departure.Course.OPEN ? leap(i, end) : end;
      if (leap < end) {
        departure = measure(i, leap, true);
      }
      // A doubtful departure must not swallow a clear one.
      boolean hides =
          !departure.isLikely()
              && IntStream.range(i + 1, end).anyMatch(j -> error(j) / error > 2.5);
      if (departure.weight() > 0 && !hides) {
        return follow(departure, i, end);
      }
    }
    update(i, error);
    return i + 1;
  }

  private void update(int i, double error) {
    double gain = uncertainty / (uncertainty + variance(i));
    level += gain * error;
    uncertainty *= 1 - gain;
  }

  private int horizon(int i) {
    return (int) Math.min(rows.length, i + yardstick.longestEpisode() + 1);
  }

  /** The position where the values are back nearer the level than the first was, or the horizon. */
  private int end(int i) {
    double depth = Math.abs(error(i));
    double sign = Math.signum(error(i));
    double lead = 0;
    int back = 0;
    int end = i + 1;
    for (int j = i + 1; j < horizon(i); j++) {
      // The log-likelihood of being back against being still away, since the last row that was
      // away.
      double nearer = depth / 2 - Math.max(0, Math.min(depth, sign * error(j)));
      lead += nearer * depth / (variance(j) + noise.wander(rows[j]));
      back += nearer > 0 ? 1 : -1;
      if (lead <= 0) {
        lead = 0;
        back = 0;
        end = j + 1;
        depth += (Math.min(depth, sign * error(j)) - depth) / (j - i + 1);
      } else if (lead > Math.log(end - i) + 0.5
          && back >= Math.min((end - i) / 4.0, yardstick.patience() / 2)) {
        // One promotion does not end a long stay at a new level.
        return end;
      }
    }
    return end - i > 2 * (horizon(i) - end) ? horizon(i) : end;
  }

  /** Where a departure that has lasted leaps further still, as a new level does at a part month. */
  private int leap(int i, int end) {
    double sign = Math.signum(error(i));
    double furthest = 0;
    for (int j = i; j < end; j++) {
      double further = sign * error(j) - furthest;
      if (j - i >= yardstick.patience()
          && further > 2 * yardstick.leeway()
          && further > far * Math.sqrt(variance(j) + noise.wander(now))) {
        return j;
      }
      furthest += Math.max(0, further);
    }
    return end;
  }

  private Departure measure(int i, int end, boolean settled) {
    double[] errors = new double[end - i];
    Arrays.setAll(errors, k -> error(i + k));
    double sign = Math.signum(errors[0]);
    // A change of course that builds up slowly is the members' business.
    double onset = Math.max(sign * errors[0], errors.length > 1 ? sign * errors[1] : 0);
    double score = 0;
    double sum = 0;
    double variances = 0;
    for (int k = 1; k <= errors.length; k++) {
      sum += Math.min(1.5 * onset, sign * errors[k - 1]);
      variances += variance(i + k - 1);
      double variance = uncertainty + variances / k / k + noise.wander(now) * (k - 1) / 3;
      score = Math.max(score, sum / k / Math.sqrt(variance));
    }
    int recent = (int) Math.ceil(yardstick.patience());
    boolean open = end == rows.length && errors.length < SETTLED * yardstick.patience();
    Departure.Course course =
        open
            ? Departure.Course.OPEN
            : settled || end == horizon(i) ? Departure.Course.STAYED : Departure.Course.CAME_BACK;
    double size =
        switch (course) {
          case OPEN -> Robust.median(errors, errors.length - 2 * recent, errors.length);
          case STAYED -> Robust.median(errors, 0, 3 * recent);
          case CAME_BACK -> Vectors.mean(errors);
        };
    double share =
        Math.min(onset, course == Departure.Course.STAYED ? sign * size : onset)
            / yardstick.leeway();
    // A slight one-off counts too, if it is very far.
    double matters =
        Math.max(
            Ramp.of(share, 1, 2),
            course == Departure.Course.CAME_BACK ? Ramp.of(score, 3 * far, 4 * far) : 0);
    // A last row is often incomplete or mistyped, so a gross one needs less proof.
    double needed = open && errors.length == 1 ? far * (1 - 0.3 * Ramp.of(share, 3, 6)) : far;
    double weight = Ramp.of(score, needed, needed + 2) * matters;
    if (errors.length == 1) {
      weight = Math.max(weight, yardstick.towers(rows[i]));
    }
    return new Departure(course, rows[i], rows[end - 1] + 1, errors.length, size, score, weight);
  }

  /** A fall that only undoes a gradual rise, as after Christmas, is back at the ordinary level. */
  private boolean endsSlowPeak(Departure fall) {
    int before = now - (int) yardstick.longestEpisode();
    return yardstick.hasSlowPeaks()
        && fall.course() != Departure.Course.CAME_BACK
        && fall.rows() > 1
        && before >= Math.max(rows[0], lastShift)
        && Math.abs(level + fall.size() - levels[before]) < -fall.size() / 3;
  }

  private int follow(Departure departure, int i, int end) {
    boolean recurs = yardstick.recurs(departure.from(), departure.to(), departure.size());
    boolean endsPeak = endsSlowPeak(departure);
    if (departure.course() == Departure.Course.STAYED
        || endsPeak
        || (recurs && departure.rows() > yardstick.patience())) {
      // The first values of a series give no level to depart from.
      if (!recurs && !endsPeak && i >= 3 && departure.weight() > 0.25) {
        departures.add(departure);
        lastShift = now;
      }
      level += departure.size();
      uncertainty = variance(i);
      levels[now] = level;
      return i + 1;
    }
    (recurs ? recurring : departures).add(departure);
    lastEnd = end;
    for (int j = i; j < end; j++) {
      moveTo(rows[j]);
      if (departure.weight() < 0.5 && !recurs) {
        update(j, (1 - departure.weight()) * error(j));
      }
    }
    return end;
  }
}
