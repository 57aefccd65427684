package org.backshift.table.grid;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.stream.Stream;
import org.backshift.table.time.MonthDays;
import org.backshift.table.time.OpenTimes;
import org.backshift.table.time.RetailPeriods;
import org.backshift.table.time.Step;
import org.backshift.table.time.Ticks;
import org.backshift.table.time.Times;
import org.jspecify.annotations.Nullable;

/**
 * What the times of one group say about their own step.
 *
 * <p>The step is the longest that puts every time on one grid, trying months, weekdays, days and
 * elapsed time in turn. It counts only if enough neighbours really are one step apart: otherwise
 * one mistyped date would turn a monthly series into a daily one that is nearly all gaps.
 *
 * @param step the step, or {@code null} if the times are irregular or there is only one
 * @param firm whether the times outweigh what the table's other groups suggest
 */
public record Spacing(@Nullable Step step, boolean firm) {
  private static final Spacing UNKNOWN = new Spacing(null, false);
  private static final Spacing IRREGULAR = new Spacing(null, true);

  /** One stray time can make two short gaps, but not three. */
  private static final int CONVINCING_GAPS = 3;

  /** A step that is not the most common gap must still make up one gap in so many. */
  private static final int RAREST_STEP = 5;

  /** With fewer gaps than convince, the times must also lie this many steps apart at most. */
  private static final int LONGEST_MEAN_GAP = 3;

  /** Fewer times could follow a rule of weeks, or keep an odd distance, by chance. */
  private static final int FEWEST_PERIODS = 6;

  public static Spacing of(Times times) {
    return on(times, times.size() < 2 ? null : coarsestStep(times));
  }

  /** The same, but past the times of the week that never have a row. */
  public static Spacing whileOpen(Times times) {
    Step step = times.size() < 2 ? null : coarsestStep(times);
    Step open = step == null ? null : ClosedTimes.find(times, step);
    return on(times, open == null ? step : open);
  }

  private static Spacing on(Times times, @Nullable Step step) {
    long[] offsets = step == null ? null : times.offsets(step);
    if (step == null || offsets == null) {
      return UNKNOWN;
    }
    int gaps = offsets.length - 1;
    int single = 0;
    for (int i = 0; i < gaps; i++) {
      single += offsets[i + 1] - offsets[i] == 1 ? 1 : 0;
    }
    if (single >= CONVINCING_GAPS && single >= gaps / RAREST_STEP) {
      boolean isShown = step.isCommon() || single >= FEWEST_PERIODS - 1;
      return new Spacing(step, isShown && settlesWeekends(times, step));
    }
    int commonest = countOfCommonestGap(offsets);
    if (single == commonest && offsets[gaps] <= (long) LONGEST_MEAN_GAP * gaps) {
      return new Spacing(step, false);
    }
    // One prevailing gap means a regular series with a stray time, not a sparse series.
    return commonest > CONVINCING_GAPS && commonest > gaps / 2 ? IRREGULAR : UNKNOWN;
  }

  /** Whether a group with this spacing takes the step of the table, if its times fit that. */
  public boolean yieldsTo(Step usual) {
    return !firm || (usual.timetable() instanceof OpenTimes open && open.unbroken().equals(step));
  }

  private static @Nullable Step coarsestStep(Times times) {
    if (times.dictatedStep() != null) {
      return times.dictatedStep();
    } else if (times.column().type().isWhole()) {
      return widened(times, Step.ONE);
    }
    Step days = widened(times, new Step(Step.Unit.DAY, 1, 0, times.clock()));
    if (days == null) {
      return widened(times, new Step(Step.Unit.MICROSECOND, 1, 0, 0));
    }
    Step months = days.size() == 7 ? monthsOfWeeks(times, days) : null;
    months = months != null ? months : months(times, days);
    if (months != null) {
      return months;
    }
    Step weekdays = new Step(Step.Unit.WEEKDAY, 1, 0, days.clock());
    long[] walls = times.readings(days);
    long span = Ticks.day(walls[walls.length - 1]) - Ticks.day(walls[0]);
    boolean spansWeekend = Step.daysSinceMonday(Ticks.day(walls[0])) + span >= 7;
    return days.size() == 1 && spansWeekend && times.offsets(weekdays) != null ? weekdays : days;
  }

  private static @Nullable Step months(Times times, Step days) {
    int fixedDay = MonthDays.candidate(times.readings(days));
    Step months = widened(times, new Step(Step.Unit.MONTH, 1, fixedDay, days.clock()));
    // A few dates, or dates whole weeks apart, can be first or last weekdays by chance.
    if (months != null || times.size() <= CONVINCING_GAPS || days.size() % 7 == 0) {
      return months;
    }
    months = widened(times, new Step(Step.Unit.MONTH, 1, MonthDays.LAST_WEEKDAY, days.clock()));
    return months != null
        ? months
        : widened(times, new Step(Step.Unit.MONTH, 1, MonthDays.FIRST_WEEKDAY, days.clock()));
  }

  /** Dates four or five weeks apart: a retail calendar's, or such as each month's last Friday. */
  private static @Nullable Step monthsOfWeeks(Times times, Step weeks) {
    long[] walls = times.readings(weeks);
    long span = Ticks.day(walls[walls.length - 1]) - Ticks.day(walls[0]);
    if (walls.length < FEWEST_PERIODS
        || span < 28L * (walls.length - 1)
        || span > 40L * (walls.length - 1)) {
      return null;
    }
    LocalDate first = Ticks.date(walls[0]);
    return Stream.concat(
            RetailPeriods.through(first).stream().map(Step::of),
            MonthDays.byWeekday(first).stream()
                .map(day -> new Step(Step.Unit.MONTH, 1, day, weeks.clock())))
        .filter(step -> times.offsets(step) != null)
        .findFirst()
        .orElse(null);
  }

  /** The largest multiple of a step of size 1 that still reaches every time. */
  private static @Nullable Step widened(Times times, Step unit) {
    long[] offsets = times.offsets(unit);
    if (offsets == null) {
      return null;
    }
    long divisor = 0;
    for (int i = 1; i < offsets.length && divisor != 1; i++) {
      divisor = greatestCommonDivisor(offsets[i], divisor);
    }
    return unit.withSize(divisor);
  }

  private static long greatestCommonDivisor(long a, long b) {
    return b == 0 ? a : greatestCommonDivisor(b, a % b);
  }

  /** Whether daily times show a weekend day, or weekday times twice go from Friday to Monday. */
  private static boolean settlesWeekends(Times times, Step step) {
    boolean daily = step.unit() == Step.Unit.DAY && step.size() == 1;
    if (!daily && step.unit() != Step.Unit.WEEKDAY) {
      return true;
    }
    long[] walls = times.readings(step);
    if (daily) {
      return Arrays.stream(walls).anyMatch(wall -> Step.isWeekend(Ticks.day(wall)));
    }
    int weekends = 0;
    for (int i = 1; i < walls.length; i++) {
      boolean monday = Step.daysSinceMonday(Ticks.day(walls[i])) == 0;
      weekends += monday && walls[i] - walls[i - 1] == 3 * Ticks.DAY ? 1 : 0;
    }
    return weekends >= 2;
  }

  private static int countOfCommonestGap(long[] offsets) {
    long[] gaps = new long[offsets.length - 1];
    Arrays.setAll(gaps, i -> offsets[i + 1] - offsets[i]);
    Arrays.sort(gaps);
    int longestRun = 0;
    int run = 0;
    for (int i = 0; i < gaps.length; i++) {
      run = i > 0 && gaps[i] == gaps[i - 1] ? run + 1 : 1;
      longestRun = Math.max(longestRun, run);
    }
    return longestRun;
  }
}
