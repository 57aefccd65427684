package org.backshift.operation.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.backshift.operation.auto.Shops.FIRST;
import static org.backshift.operation.auto.Shops.assertFollows;
import static org.backshift.operation.auto.Shops.forecast;
import static org.backshift.operation.auto.Shops.points;
import static org.backshift.operation.auto.Shops.sales;

import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.IsoFields;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.backshift.table.ColumnType;
import org.backshift.table.Table;
import org.backshift.testing.Easter;
import org.backshift.testing.Run;
import org.backshift.testing.SimulatedSales;
import org.backshift.testing.Tables;
import org.backshift.view.Page;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CalendarEffectsTest {
  private static Table dated(int rows, IntFunction<LocalDate> date, IntToDoubleFunction demand) {
    return new Tables()
        .with("time", ColumnType.DATE, rows, date)
        .numbers("value", sales(rows, 0, demand))
        .table();
  }

  private static long afterEaster(LocalDate date) {
    return ChronoUnit.DAYS.between(Easter.of(date.getYear()), date);
  }

  @Test
  void easterAndTheDayBeforeMoveInDailyData() {
    IntToDoubleFunction demand =
        t -> {
          long day = afterEaster(FIRST.plusDays(t));
          return day == -3 ? 180 : day == -2 ? 0 : day == 1 ? 40 : 100;
        };
    int rows = (int) ChronoUnit.DAYS.between(FIRST, LocalDate.of(2024, 3, 22));
    Run run = forecast("holidays=DE horizon=21", dated(rows, FIRST::plusDays, demand));
    assertFollows(run, rows, demand, 12);
    assertThat(run.numbers("forecast", "Holidays")[6]).isCloseTo(80, within(20.0));
    assertThat(run.view())
        .containsPattern("Good Friday.{1,6} gives 0")
        .containsPattern("Easter Monday.{1,6} takes off (5[5-9]|6[0-5])%");
  }

  @Test
  void easterMovesInWeeklyData() {
    IntFunction<LocalDate> monday = t -> FIRST.plusWeeks(t - 150);
    IntToDoubleFunction demand = t -> afterEaster(monday.apply(t)) == -6 ? 160 : 100;
    assertFollows(forecast("holidays=DE horizon=20", dated(310, monday, demand)), 310, demand, 10);
  }

  @Test
  void easterMovesInMonthlyData() {
    IntFunction<LocalDate> month = LocalDate.of(2004, 1, 1)::plusMonths;
    IntToDoubleFunction demand =
        t ->
            Easter.of(month.apply(t).getYear()).minusDays(2).getMonth() == month.apply(t).getMonth()
                ? 140
                : 100;
    assertFollows(forecast("holidays=DE horizon=24", dated(240, month, demand)), 240, demand, 10);
  }

  @Test
  void aMonthSellsByItsWorkingDays() {
    IntFunction<LocalDate> month = LocalDate.of(2015, 1, 1)::plusMonths;
    IntToDoubleFunction demand =
        t ->
            50.0
                * month
                    .apply(t)
                    .datesUntil(month.apply(t + 1))
                    .filter(day -> day.getDayOfWeek().getValue() <= 5)
                    .count();
    Table table = Tables.monthly(2015, SimulatedSales.steady(72, 1, 0.01, demand)).table();
    assertFollows(forecast("horizon=12", table), 72, demand, 2.5);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void anEventComesAgain(int seen) {
    List<Integer> rows = List.of(125, 100, 61, 30).subList(0, seen + 1);
    IntToDoubleFunction demand = t -> rows.contains(t) ? 300 : 100;
    Table events =
        new Tables()
            .with("name", ColumnType.TEXT, rows.size(), i -> "<i>Fair %d")
            .with("date", ColumnType.DATE, i -> FIRST.plusDays(rows.get(i)))
            .table();
    Run run = forecast("horizon=10", dated(120, FIRST::plusDays, demand), events);
    assertFollows(run, 120, demand, 12);
    assertThat(run.numbers("forecast", "Events")[5]).isCloseTo(200, withinPercentage(20));
    assertThat(run.view()).containsPattern("Fair %d.{1,6} adds \\d{3}%");
    assertThat(Page.html(run.result.view().get())).doesNotContain("<i>Fair");
  }

  /** The series start in, end before, end in and end after a week 53. */
  @ParameterizedTest
  @CsvSource({
    "2015-12-28, 200",
    "2015-12-28, 261",
    "2015-12-28, 262",
    "2017-01-02, 209",
    "2017-01-02, 210"
  })
  void weeksKeepTheirNumbers(LocalDate first, int rows) {
    IntToDoubleFunction demand =
        t -> {
          int week = first.plusWeeks(t).get(IsoFields.WEEK_OF_WEEK_BASED_YEAR);
          return week == 2 || week == 48 ? 250 : 100;
        };
    assertFollows(forecast("horizon=60", dated(rows, first::plusWeeks, demand)), rows, demand, 12);
  }

  @Test
  void aFirstRowInWeek53DoesNotPushOutWeek1() {
    LocalDate first = LocalDate.of(2020, 12, 28);
    Run run = forecast("horizon=2 step=week", dated(2, first::plusWeeks, t -> t == 0 ? 10 : 100));
    assertThat(points(run)[0]).isGreaterThan(50);
    assertFollows(
        forecast("horizon=2 step=week", dated(1, first::plusWeeks, t -> 100)), 1, t -> 100, 10);
  }

  /** The history ends before, within and after the hour that comes twice. */
  @ParameterizedTest
  @CsvSource({"60, 1", "60, 3", "60, 4", "15, 6", "15, 11", "15, 14"})
  void theRepeatedHourHasItsOwnPromotions(int minutes, int afterMidnight) {
    int perDay = 24 * 60 / minutes;
    int rows = 6 * perDay + afterMidnight;
    ZonedDateTime start = ZonedDateTime.parse("2024-10-21T00:00+02:00[Europe/Berlin]");
    IntFunction<ZonedDateTime> time = t -> start.plusMinutes((long) t * minutes);
    IntToDoubleFunction demand =
        t -> (time.apply(t).getHour() / 8 == 1 ? 300 : 100) * (t % 5 < 2 ? 2 : 1);
    Table table =
        new Tables()
            .with("time", ColumnType.ZONED_DATE_TIME, rows + perDay, time)
            .numbers("value", sales(rows, perDay, demand))
            .with("x", ColumnType.NUMBER, t -> t % 5 < 2 ? 1.0 : 0.0)
            .table();
    assertFollows(forecast("regressors=x period=" + perDay, table), rows, demand, 15);
  }
}
