package org.backshift.table.series;

import java.time.LocalDate;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.stream.IntStream;
import org.backshift.table.shape.Amount;
import org.backshift.table.time.CodedDates;
import org.backshift.table.time.MonthNames;
import org.backshift.table.time.Reading;
import org.backshift.table.time.Readings;
import org.backshift.table.time.Ticks;
import org.backshift.table.time.TimePart;

/**
 * How the first cells of a column run, if they run like a time.
 *
 * @param direction 1 for forwards, -1 for backwards, and 0 if they do not run steadily
 * @param isCalendar whether they spell dates or years, and do not merely count
 */
record SteadyColumn(int direction, boolean isCalendar) {
  private static final SteadyColumn UNSTEADY = new SteadyColumn(0, false);
  private static final int FEWEST_CELLS = 4;
  private static final int MOST_CELLS = 200;

  /** Smaller numbers are times only if they count one by one. */
  private static final int LEAST_CODE = 18_000;

  static SteadyColumn of(List<String> texts) {
    List<String> cells = texts.stream().distinct().limit(MOST_CELLS).toList();
    if (cells.size() < FEWEST_CELLS) {
      return UNSTEADY;
    } else if (cells.stream().allMatch(text -> text.matches("\\d{1,9}"))) {
      return ofNumbers(texts.stream().limit(MOST_CELLS).mapToLong(Long::parseLong).toArray());
    } else if (cells.stream().allMatch(text -> MonthNames.number(text) > 0)) {
      long[] months = cells.stream().mapToLong(MonthNames::number).toArray();
      long gap = Math.floorMod(months[1] - months[0], 12);
      boolean runOn = Arrays.stream(gaps(months)).allMatch(each -> Math.floorMod(each, 12) == gap);
      return runOn && (gap == 1 || gap == 11)
          ? new SteadyColumn(gap == 1 ? 1 : -1, true)
          : UNSTEADY;
    }
    // Measured values such as 12.5 would pass for months with short years.
    boolean areDecimals = cells.stream().allMatch(text -> Amount.of(text) != null);
    if (areDecimals && !cells.stream().allMatch(CodedDates::isDecimalMonth)) {
      return fallsLikeTime(cells) ? new SteadyColumn(-1, true) : UNSTEADY;
    }
    for (Reading reading : Readings.of(List.<Object>copyOf(cells), () -> {})) {
      long[] ticks =
          reading.found().stream()
              .filter(Temporal.class::isInstance)
              .mapToLong(SteadyColumn::second)
              .toArray();
      int direction = direction(ticks);
      if (direction != 0) {
        return new SteadyColumn(direction, true);
      }
    }
    return UNSTEADY;
  }

  /** Years or a spreadsheet's days with their fractions, which fall by about the same each row. */
  private static boolean fallsLikeTime(List<String> cells) {
    if (!cells.stream().allMatch(text -> text.matches("((19|20)\\d\\d|[34]\\d{4})(\\.\\d+)?"))) {
      return false;
    }
    long[] millionths =
        cells.stream().mapToLong(text -> Math.round(1e6 * Double.parseDouble(text))).toArray();
    LongSummaryStatistics gaps = Arrays.stream(gaps(millionths)).summaryStatistics();
    return gaps.getMin() > -1_000_000
        && gaps.getMax() < 0.8 * (double) gaps.getMin()
        && gaps.getMax() < 0;
  }

  private static long second(Object time) {
    return Ticks.of(
        time instanceof LocalDate ? time : ((Temporal) time).with(ChronoField.NANO_OF_SECOND, 0));
  }

  private static SteadyColumn ofNumbers(long[] numbers) {
    int direction = direction(numbers);
    long[] sorted = Arrays.stream(numbers).distinct().sorted().toArray();
    long[] gaps = gaps(sorted);
    long usual = Arrays.stream(gaps).sorted().toArray()[gaps.length / 2];
    // Coded periods jump at the end of each year.
    boolean isEven =
        4 * Arrays.stream(gaps).filter(gap -> gap == usual).count() >= 3L * gaps.length;
    boolean areYears =
        Arrays.stream(gaps).allMatch(gap -> gap == 1)
            && Arrays.stream(sorted).allMatch(CodedDates::isYear);
    boolean isCalendar =
        areYears
            || CodedDates.format(sorted, isEven && usual == 7 ? TimePart.DATE : TimePart.NONE)
                .isPresent();
    boolean counts =
        isEven
            && sorted.length == numbers.length
            && (sorted[0] > LEAST_CODE || sorted[gaps.length] - sorted[0] == gaps.length);
    return direction != 0 && (isCalendar || counts)
        ? new SteadyColumn(direction, isCalendar)
        : UNSTEADY;
  }

  private static long[] gaps(long[] ticks) {
    return IntStream.range(1, ticks.length).mapToLong(i -> ticks[i] - ticks[i - 1]).toArray();
  }

  /** A stray row, or a few that were added at the end, do not hide the order of the rest. */
  private static int direction(long[] ticks) {
    long ups = Arrays.stream(gaps(ticks)).filter(gap -> gap > 0).count();
    long downs = Arrays.stream(gaps(ticks)).filter(gap -> gap < 0).count();
    return Math.max(ups, downs) < FEWEST_CELLS - 1
        ? 0
        : ups >= 9 * downs ? 1 : downs >= 9 * ups ? -1 : 0;
  }
}
