package org.backshift.table.time;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.backshift.table.Samples.read;
import static org.backshift.table.Samples.row;
import static org.backshift.table.Samples.table;
import static org.backshift.table.Samples.times;
import static org.backshift.table.Samples.typeOf;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.backshift.table.series.Series;

/** Inferred axes against the calendar arithmetic of java.time. */
class TimeAxisPropertiesTest {
  private static final int ROWS = 30;

  enum Calendar {
    MONTH_DAYS,
    MONTH_ENDS,
    DAYS,
    WEEKDAYS,
    ZONED_DAYS,
    ZONED_HOURS,
    NUMBERS;

    Object time(LocalDate start, int stride, int index) {
      long steps = (long) stride * index;
      // Sao Paulo used to change its clocks at midnight, so that some days began at 01:00.
      ZoneId zone = ZoneId.of("America/Sao_Paulo");
      return switch (this) {
        case MONTH_DAYS ->
            start.withDayOfMonth(Math.min(27, start.getDayOfMonth())).plusMonths(steps);
        case MONTH_ENDS -> YearMonth.from(start).plusMonths(steps).atEndOfMonth();
        case DAYS -> start.plusDays(steps);
        case WEEKDAYS ->
            start
                .datesUntil(start.plusYears(1))
                .filter(day -> day.getDayOfWeek().getValue() <= 5)
                .toList()
                .get(index);
        case ZONED_DAYS -> start.plusDays(steps).atStartOfDay(zone);
        case ZONED_HOURS -> start.atStartOfDay(zone).plusHours(steps);
        case NUMBERS -> start.toEpochDay() + steps;
      };
    }
  }

  @Property(tries = 500, seed = "1")
  void shuffledRowsWithGapsGiveBackTheirCalendar(
      @ForAll Calendar calendar,
      @ForAll @IntRange(min = -5_000, max = 17_000) int firstDay,
      @ForAll @IntRange(min = 1, max = 12) int stride,
      @ForAll long seed) {
    IntFunction<Object> time = i -> calendar.time(LocalDate.ofEpochDay(firstDay), stride, i);
    Random random = new Random(seed);
    double[] expected = new double[ROWS];
    List<List<Object>> rows = new ArrayList<>();
    for (int i = 0; i < ROWS; i++) {
      boolean skipped = i > 14 && i < ROWS - 1 && random.nextInt(4) == 0;
      expected[i] = skipped ? NaN : i;
      if (!skipped) {
        rows.add(row("a", time.apply(i), expected[i]));
      }
    }
    Collections.shuffle(rows, random);

    Series series = read(table(typeOf(time.apply(0)), rows)).series(0);
    TimeAxis stored = TimeAxis.fromFields(series.axis().type(), series.axis().toFields());

    assertThat(series.values()).containsExactly(expected);
    assertThat(times(2 * ROWS, stored::at)).isEqualTo(times(2 * ROWS, time));
    assertThat(stored.shifted(50).indexOf(time.apply(41))).hasValue(-9);
  }
}
