package org.backshift.table.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.backshift.table.Samples.assertRefused;
import static org.backshift.table.Samples.date;
import static org.backshift.table.Samples.series;
import static org.backshift.table.Samples.time;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import org.backshift.table.ColumnType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeAxisTest {
  private final TimeAxis quarterEnds = series("2023-03-31 2023-06-30").axis();

  @Test
  void findsOnlyTimesOnTheGrid() {
    assertThat(quarterEnds.indexOf(date("2022-09-30"))).hasValue(-2);
    assertThat(quarterEnds.indexOf(date("2023-04-30"))).isEmpty();
    assertThat(quarterEnds.indexOf(date("2023-12-30"))).isEmpty();
    assertThat(quarterEnds.indexOf(LocalDate.MAX)).isEmpty();
    assertThat(quarterEnds.indexOf(3L)).isEmpty();
    assertThat(series("5 6").axis().indexOf(Long.MIN_VALUE)).isEmpty();
  }

  @Test
  void shiftKeepsTheMonthEnd() {
    assertThat(quarterEnds.shifted(2).at(1)).isEqualTo(date("2023-12-31"));
    assertThat(quarterEnds.shifted(2).shifted(-2)).isEqualTo(quarterEnds);
  }

  @Test
  void rowOrderCountsFromOne() {
    TimeAxis axis = TimeAxis.rowOrder().shifted(10);

    assertThat(axis.at(0)).isEqualTo(11L);
    assertThat(axis.label(0)).isEqualTo("row 11");
    assertThat(axis.position(1)).isEqualTo(12);
    assertThat(axis.isCalendar()).isFalse();
    assertThat(TimeAxis.fromFields(null, axis.toFields())).isEqualTo(axis);
  }

  @Test
  void chartsGetTheWallClock() {
    TimeAxis axis = series("1970-01-01T01:00+09:00 1970-01-01T02:00+09:00").axis();

    assertThat(axis.position(1)).isEqualTo(7_200_000);
  }

  @Test
  void bareOffsetAcceptsRowsFromAfterAClockChange() {
    TimeAxis axis = series("2024-02-01T00:00+01:00 2024-03-01T00:00+01:00").axis();

    assertThat(axis.indexOf(time("2024-04-01T00:00+02:00"))).hasValue(2);
    assertThat(axis.indexOf(time("2024-03-31T23:00Z"))).hasValue(2);
    assertThat(axis.indexOf(time("2024-04-01T00:00+09:00"))).isEmpty();
  }

  @Test
  void refusesTimesThatTheColumnCannotHold() {
    TimeAxis integers =
        TimeAxis.fromFields(
            ColumnType.INTEGER, Map.of("unit", "number", "size", "1", "start", "2147483646"));

    assertThat(integers.at(1)).isEqualTo(2147483647L);
    assertRefused(() -> integers.at(2)).hasMessageContaining("long integers");
    assertRefused(() -> integers.shifted(2)).hasMessageContaining("beyond");
    assertRefused(() -> series("0 2").axis().at(Long.MAX_VALUE)).hasMessageContaining("beyond");
    assertRefused(() -> quarterEnds.at(10_000_000)).hasMessageContaining("fewer steps");
  }

  @Test
  void storedFormIsFixed() {
    assertThat(quarterEnds.toFields())
        .hasToString("{unit=month, size=3, start=2023-03-31T00:00, day=last}");
  }

  @ParameterizedTest
  @CsvSource({
    "unit,",
    "unit, fortnight",
    "unit, number",
    "size, 0",
    "size, x",
    "start, 2024-13-01T00:00",
    "start, 2024-01-02T00:00",
    "start, +999999999-01-01T00:00",
    "day, 32",
    "zones,",
    "zones, Z",
    "zones, 2024-01-01T00:00=Mars/Base",
    "zones, 2024-01-01T00:00=Z 2023-01-01T00:00=Z"
  })
  void refusesADamagedField(String name, String value) {
    Map<String, String> fields =
        new HashMap<>(series("2024-01-01T00:00Z 2024-02-01T00:00Z").axis().toFields());
    fields.put(name, value);

    assertRefused(() -> TimeAxis.fromFields(ColumnType.ZONED_DATE_TIME, fields))
        .hasMessageContaining("'" + name + "'");
  }
}
