package org.backshift.operation.reconcile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.backshift.engine.math.Vectors;
import org.backshift.operation.Setting;
import org.backshift.operation.SettingTypes;
import org.backshift.table.InputException;
import org.backshift.table.SettingNames;
import org.backshift.table.series.Series;
import org.backshift.table.time.OpenTimes;
import org.backshift.table.time.Step;
import org.backshift.table.time.TimeAxis;

/**
 * The steps that all series share, and where their forecasts start: after the latest value of any.
 * Indexes are those of the axis, and may be negative.
 *
 * @param first the index of the earliest value
 * @param crowded the end that most series share, if there is one, and else the origin
 */
public record Timeline(
    TimeAxis axis, int period, int first, int origin, int crowded, Stopped stopped) {
  /** What becomes of a part whose rows stop before the others'. */
  enum Stopped {
    AUTO,
    ENDED,
    CONTINUE
  }

  public static final String STOPPED_TITLE = "Parts that stop early";
  public static final String STOPPED_HELP =
      """
      A part whose rows stop before the others' has either ended, and is forecast as 0, or is \
      late, and is forecast across the missing steps. Automatic takes it as ended once more than \
      2 steps are missing, and more than in any of its earlier gaps.""";
  public static final Setting<Stopped> STOPPED =
      SettingTypes.choice("stopped", STOPPED_TITLE, Stopped.AUTO, STOPPED_HELP);

  private static final int LATE_STEPS = 2;
  private static final int SHORTEST_SEASON = 12;

  static Timeline of(List<Series> all, Stopped stopped) {
    Series reference = reference(all);
    TimeAxis axis = reference.axis();
    List<int[]> spans = new ArrayList<>();
    for (Series series : all) {
      if (fits(series, axis)) {
        double[] values = series.values();
        spans.add(
            new int[] {
              index(series, Vectors.observedStart(values), axis),
              index(series, Vectors.observedEnd(values) - 1, axis) + 1
            });
      }
    }
    int origin = spans.stream().mapToInt(span -> span[1]).max().orElseThrow();
    int usual = mostCommon(spans, span -> span[1])[1];
    boolean most = 2 * spans.stream().filter(span -> span[1] == usual).count() > spans.size();
    return new Timeline(
        axis,
        reference.period(),
        spans.stream().mapToInt(span -> span[0]).min().orElseThrow(),
        origin,
        most ? usual : origin,
        stopped);
  }

  /** A series with the usual step, or with more opening times if the usual one leaves some out. */
  private static Series reference(List<Series> all) {
    Series usual = mostCommon(all, series -> List.of(series.axis().step(), phase(series.axis())));
    return all.stream()
        .filter(
            other ->
                other.axis().naturalPeriod() > usual.axis().naturalPeriod()
                    && fits(usual, other.axis()))
        .max(Comparator.comparingInt(other -> other.axis().naturalPeriod()))
        .orElse(usual);
  }

  /** Tells weeks that start on Monday from those that start on Sunday. */
  private static long phase(TimeAxis axis) {
    return axis.step().unit() == Step.Unit.DAY
        ? Math.floorMod(axis.firstDay(0), axis.step().size())
        : 0;
  }

  private static <T> T mostCommon(List<T> items, Function<T, Object> trait) {
    Map<Object, Long> counts =
        items.stream().collect(Collectors.groupingBy(trait, Collectors.counting()));
    return Collections.max(
        items, Comparator.comparing(item -> counts.getOrDefault(trait.apply(item), 0L)));
  }

  /** Whether a series has these steps, or is closed at some of them. */
  static boolean fits(Series series, TimeAxis axis) {
    TimeAxis own = series.axis();
    if (own.step().equals(axis.step())) {
      return axis.indexOf(own.at(0)).orElse(Long.MAX_VALUE) < Integer.MAX_VALUE / 2
          && axis.indexOf(own.at(0)).getAsLong() > Integer.MIN_VALUE / 2;
    }
    return (own.step().unit() == Step.Unit.WEEKDAY || own.step().timetable() instanceof OpenTimes)
        && isDaily(own) == isDaily(axis)
        && IntStream.rangeClosed(0, Math.max(series.values().length, 7 * own.naturalPeriod()))
            .allMatch(row -> axis.indexOf(own.at(row)).isPresent());
  }

  private static boolean isDaily(TimeAxis axis) {
    return axis.firstDay(0) != axis.firstDay(1) && axis.firstDay(1) != axis.firstDay(2);
  }

  private static int index(Series series, int row, TimeAxis axis) {
    return (int) axis.indexOf(series.axis().at(row)).orElseThrow();
  }

  boolean holds(Series series) {
    return fits(series, axis);
  }

  /**
   * The index of each row of a series, also beyond its last.
   *
   * @throws InputException if it has other steps
   */
  IntUnaryOperator slots(Series series) {
    if (!holds(series)) {
      throw new InputException(
          "Its times go in steps of "
              + series.axis().stepDescription()
              + " from "
              + series.axis().label(0)
              + ", and the others' in steps of "
              + axis.stepDescription()
              + " from "
              + axis.label(first)
              + ", so they cannot be added up. Give the learner one "
              + SettingNames.STEP
              + " for all series.");
    }
    int offset = index(series, 0, axis);
    return series.axis().step().equals(axis.step())
        ? row -> offset + row
        : row -> index(series, row, axis);
  }

  /** How many of its own steps a series misses before the origin. */
  int lag(Series series) {
    IntUnaryOperator slots = slots(series);
    int end = Vectors.observedEnd(series.values());
    int lag = 0;
    while (slots.applyAsInt(end + lag) < origin) {
      lag++;
    }
    return lag;
  }

  /** Whether so many steps are few enough to leave a doubt between late and ended. */
  boolean isRecent(int steps) {
    return steps <= Math.max(period, SHORTEST_SEASON);
  }

  boolean hasEnded(Series series) {
    int lag = lag(series);
    if (lag == 0 || stopped != Stopped.AUTO) {
      return lag > 0 && stopped == Stopped.ENDED;
    }
    double[] values = series.values();
    int end = Vectors.observedEnd(values);
    int longest = LATE_STEPS;
    int gap = 0;
    for (int t = Vectors.observedStart(values); t < end; t++) {
      gap = Double.isNaN(values[t]) ? gap + 1 : 0;
      longest = Math.max(longest, gap);
    }
    // If most series stop together, it is the few others that are ahead.
    boolean withMost = slots(series).applyAsInt(end - 1) + 1 == crowded && isRecent(lag);
    return lag > longest && !withMost;
  }
}
