package org.backshift.table.calendar;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.backshift.operation.arima.ArimaLearner;
import org.backshift.table.ColumnType;
import org.backshift.table.time.TimeAxis;
import org.backshift.testing.Run;
import org.backshift.testing.Tables;
import org.junit.jupiter.api.Test;

class OccasionsTest {
  private static final LocalDate MONDAY = LocalDate.of(2024, 1, 1);

  private static TimeAxis axis(ColumnType type, IntFunction<?> time) {
    Tables table =
        new Tables()
            .with("time", type, 30, time)
            .with("value", ColumnType.NUMBER, t -> t * t % 7.0);
    Run run = new Run(new ArimaLearner(), "order=0,0,0 seasonal=0,0,0", table.table());
    return run.model().series().get(0).value().history().axis();
  }

  private static TimeAxis dates(IntFunction<LocalDate> date) {
    return axis(ColumnType.DATE, date);
  }

  private static TimeAxis weekdays() {
    return dates(t -> MONDAY.plusDays(t / 5 * 7 + t % 5));
  }

  private static String span(TimeAxis axis, int row) {
    return LocalDate.ofEpochDay(axis.firstDay(row)) + " " + LocalDate.ofEpochDay(axis.lastDay(row));
  }

  /** On these days of January 2024. */
  private static Occasion on(String name, Occasion.Kind kind, Integer... days) {
    List<Days.Run> runs =
        Stream.of(days)
            .map(day -> (int) MONDAY.toEpochDay() + day - 1)
            .map(day -> new Days.Run(day, day))
            .toList();
    return new Occasion(name, kind, Days.of(runs), Days.NONE);
  }

  private static Occasions of(Occasion... all) {
    return new Occasions(List.of(all), OptionalInt.empty());
  }

  @Test
  void rowsCoverTheirDaysAlsoInTheFuture() {
    assertThat(span(dates(MONDAY::plusDays), 366)).isEqualTo("2025-01-01 2025-01-01");
    assertThat(span(weekdays(), 44)).isEqualTo("2024-03-01 2024-03-01");
    assertThat(span(dates(MONDAY::plusWeeks), 52)).isEqualTo("2024-12-30 2025-01-05");
    for (int day : new int[] {1, 15, 31}) {
      assertThat(span(dates(MONDAY.withDayOfMonth(day)::plusMonths), 49))
          .isEqualTo("2028-02-01 2028-02-29");
    }
    assertThat(span(dates(t -> MONDAY.plusMonths(3 * t)), 1)).isEqualTo("2024-04-01 2024-06-30");
    assertThat(span(dates(t -> MONDAY.plusMonths(3 * t + 3).minusDays(1)), 1))
        .isEqualTo("2024-04-01 2024-06-30");
  }

  @Test
  void hoursFollowTheLocalClock() {
    ZonedDateTime start = ZonedDateTime.parse("2024-03-30T00:00+01:00[Europe/Berlin]");
    Occasion easter = on("Easter", Occasion.Kind.MOVING_FEAST, 91);
    RowDays rows = new RowDays(axis(ColumnType.ZONED_DATE_TIME, start::plusHours), 72);

    double[] column = of(easter).column(easter, rows, 0);

    // The clocks went forward on that day.
    assertThat(Arrays.copyOfRange(column, 24, 47)).containsOnly(1);
    assertThat(Arrays.stream(column).sum()).isEqualTo(23);
  }

  @Test
  void aWeekHasItsShareOfAHolidayAndItsDaysOfAnEvent() {
    Occasion holiday = on("H", Occasion.Kind.HOLIDAY, 7, 8, 18);
    Occasion event = on("E", Occasion.Kind.EVENT, 6, 7, 8);
    RowDays rows = new RowDays(dates(MONDAY::plusWeeks), 4);

    assertThat(of(holiday).column(holiday, rows, 0)).containsExactly(0.5, 0.5, 1, 0);
    assertThat(of(event).column(event, rows, 0)).containsExactly(2, 1, 0, 0);
    assertThat(of(event).column(event, rows, -1)).containsExactly(3, 0, 0, 0);
  }

  @Test
  void neighboursSkipOtherHolidaysAndClosedWeekends() {
    Occasion first = on("1", Occasion.Kind.HOLIDAY, 2, 8);
    Occasions both = of(first, on("2", Occasion.Kind.HOLIDAY, 3));
    RowDays days = new RowDays(dates(MONDAY::plusDays), 9);

    assertThat(both.beside(first, days, -1)).containsExactly(1, 0, 0, 0, 0, 0, 1, 0, 0);
    assertThat(both.beside(first, days, 1)).containsExactly(0, 0, 0, 0, 0, 0, 0, 0, 1);
    assertThat(both.beside(first, new RowDays(weekdays(), 6), -1))
        .containsExactly(1, 0, 0, 0, 1, 0);
  }
}
