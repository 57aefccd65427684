package org.backshift.table.series;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.backshift.table.Samples;
import org.backshift.table.time.TimeAxis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Closed times and retail calendars, against dates that are counted out one by one. */
class TimetablesTest {
  private static final LocalDate MONDAY = LocalDate.of(2024, 3, 4);

  private static void assertContinues(List<?> all, int known, int period) {
    Series series = Samples.series(List.<Object>copyOf(all.subList(0, known)));
    assertThat(series.values()).hasSize(known);
    assertThat(series.period()).isEqualTo(period);
    TimeAxis stored = TimeAxis.fromFields(series.axis().type(), series.axis().toFields());
    assertThat(stored).isEqualTo(series.axis());
    for (int t = 0; t < all.size(); t++) {
      assertThat(stored.at(t)).isEqualTo(all.get(t));
      assertThat(stored.indexOf(all.get(t))).hasValue(t);
    }
  }

  private static Stream<LocalDate> days(int count) {
    return MONDAY.datesUntil(MONDAY.plusDays(count));
  }

  @Test
  void sundaysAreClosed() {
    assertContinues(days(70).filter(day -> day.getDayOfWeek() != DayOfWeek.SUNDAY).toList(), 24, 6);
  }

  @Test
  void officeHoursFollowTheClockThroughDaylightSaving() {
    ZoneId zone = ZoneId.of("Europe/Berlin");
    assertContinues(
        days(40)
            .flatMap(
                day -> IntStream.range(9, 17).mapToObj(hour -> day.atTime(hour, 30).atZone(zone)))
            .toList(),
        80,
        8);
  }

  @Test
  void aShortSaturdayMakesTheWeekTheSeason() {
    int[] hours = {8, 8, 8, 8, 8, 4, 0};
    assertContinues(
        days(42)
            .flatMap(
                day ->
                    IntStream.range(0, hours[day.getDayOfWeek().getValue() - 1])
                        .mapToObj(hour -> day.atTime(9 + hour, 0)))
            .toList(),
        4 * 44,
        44);
  }

  @Test
  void aDayLostOnceOrTwiceIsAGap() {
    List<Object> hours =
        Samples.times(24 * 10, t -> MONDAY.atStartOfDay().plusHours(t < 48 ? t : t + 24));
    assertThat(Samples.series(hours).values()).hasSize(24 * 11);
    assertThat(
            Samples.series(
                    List.<Object>copyOf(
                        days(16).filter(day -> day.getDayOfWeek() != DayOfWeek.SUNDAY).toList()))
                .values())
        .hasSize(16);
  }

  /** The years of the US retail calendar end on the Saturday nearest to 31 January. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void aRetailYearHasA53rdWeekNowAndThen(int daysAfterEnd) {
    List<LocalDate> dates = new ArrayList<>();
    LocalDate end = LocalDate.of(2016, 1, 30);
    for (int year = 2016; year < 2026; year++) {
      for (int period = 0; period < 12; period++) {
        dates.add(end.plusDays(daysAfterEnd));
        end =
            end.plusWeeks(
                period % 3 == 1 || (period == 11 && (year == 2017 || year == 2023)) ? 5 : 4);
      }
    }
    assertContinues(dates, 40, 12);
  }

  @Test
  void eachMonthsSecondTuesdayIsMonthly() {
    assertContinues(
        Samples.times(
            60,
            t ->
                MONDAY
                    .plusMonths(t)
                    .with(TemporalAdjusters.dayOfWeekInMonth(2, DayOfWeek.TUESDAY))),
        30,
        12);
  }

  @Property(tries = 200, seed = "18")
  void rowsLostAtRandomCloseNothing(@ForAll long seed) {
    Random random = new Random(seed);
    double kept = 0.6 + 0.4 * random.nextDouble();
    List<Object> hours =
        Samples.times(24 * (4 + random.nextInt(30)), MONDAY.atStartOfDay()::plusHours);
    Series series =
        Samples.series(hours.stream().filter(hour -> random.nextDouble() < kept).toList());
    assertThat(series.axis().stepDescription()).isEqualTo("1 hour");
  }
}
