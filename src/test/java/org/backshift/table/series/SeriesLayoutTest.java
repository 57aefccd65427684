package org.backshift.table.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.backshift.table.Samples.assertRefused;
import static org.backshift.table.Samples.schema;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.backshift.table.Column;
import org.backshift.table.ColumnType;
import org.backshift.table.RecordingMonitor;
import org.backshift.table.time.Duplicates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeriesLayoutTest {
  private final RecordingMonitor monitor = new RecordingMonitor();

  private SeriesLayout resolve(
      String columns, List<String> values, String time, List<String> groups) {
    SeriesRequest request = new SeriesRequest(values, time, groups, 0, List.of(), Duplicates.FAIL);
    return SeriesLayout.resolve(request, schema(columns.split(";", -1)), monitor);
  }

  private SeriesLayout guess(String columns) {
    return resolve(columns, List.of(), null, List.of());
  }

  @ParameterizedTest
  @CsvSource({
    "When:DATE;Passengers:INTEGER, When, Passengers, ''",
    "Loaded:DATE_TIME;OrderDate:DATE;Price:NUMBER;Net Sales:LONG, OrderDate, Net Sales, Loaded;Price",
    "Year:INTEGER;Day:DATE;Count:INTEGER, Day, Count, ''",
    "Fiscal Year:INTEGER;a:INTEGER;b:NUMBER;c:NUMBER, Fiscal Year, b, a;c",
    "index:LONG;week_no:INTEGER;a:INTEGER;b:INTEGER;store_id:INTEGER, week_no, b, index;a",
    "index:LONG;x:NUMBER;y:NUMBER, index, y, x",
    "Year:INTEGER;Date:TEXT;Count:INTEGER, Date, Count, ''",
    "Index:INTEGER, , Index, ''",
    "Month:TEXT;Loaded:DATE;Units:INTEGER, Loaded, Units, Month",
    "Period:INTEGER;Month:TEXT;Units:INTEGER, Period, Units, Month",
    "Date:DATE;Month:TEXT;Index:INTEGER;Sales:NUMBER, Date, Sales, ''",
    "Date:DATE;Key accounts:INTEGER;Store key:INTEGER;Price:NUMBER, Date, Price, Key accounts",
    "Calls per Week:INTEGER;Day of Week:TEXT;Rate:NUMBER, , Calls per Week, Rate",
    "Month:TEXT;Units:INTEGER;Price:NUMBER, Month, Units, Price",
    "Day:DATE;Widgets:INTEGER;Unit Cost:NUMBER;Promo:INTEGER, Day, Widgets, Unit Cost;Promo",
    "Day:DATE;Sales Price:NUMBER;Qty:INTEGER, Day, Qty, Sales Price",
    "Day:DATE;temp:NUMBER;hires:INTEGER, Day, hires, temp",
    "Day:DATE;Close:NUMBER;Volume:LONG, Day, Close, Volume",
    "Day:DATE;Sales Rep:TEXT;Revenue:TEXT, Day, Revenue, ''",
    "Day:DATE;Units:INTEGER;Revenue:TEXT, Day, Units, Revenue",
    "Month:TEXT;Year:INTEGER;Quarter:TEXT;n:INTEGER, 'Month,Year', n, ''",
    "Order Date:TEXT;Ship Date:TEXT;Time:TEXT;n:INTEGER, Order Date, n, Ship Date",
  })
  void guessesAndSaysSo(String columns, String time, String value, String others) {
    SeriesLayout layout = guess(columns);

    assertThat(layout.time() == null ? null : layout.time().name()).isEqualTo(time);
    assertThat(layout.values()).extracting(Column::name).containsExactly(value);
    assertThat(Stream.concat(monitor.notes.stream(), monitor.warnings.stream()))
        .hasSize(2)
        .anyMatch(message -> message.startsWith("Using '" + value + "' as the value column"));
    assertThat(
            monitor.warnings.stream()
                .map(
                    text ->
                        text.replaceAll(".*could also be '(.*)'\\. Choose.*", "$1")
                            .replace("' or '", ";"))
                .collect(Collectors.joining(";")))
        .isEqualTo(others);
  }

  @Test
  void guessesPassOverColumnsWithARole() {
    SeriesLayout layout =
        resolve(
            "Year:INTEGER;t:INTEGER;n:INTEGER;Store:INTEGER",
            List.of(),
            null,
            List.of("Year", "Store"));

    assertThat(layout.time()).isEqualTo(new Column("t", ColumnType.INTEGER));
    assertThat(layout.values()).extracting(Column::name).containsExactly("n");
  }

  @Test
  void rowOrderIsNeverSilentBesideAColumnNamedAsTime() {
    assertRefused(() -> guess("Month:OTHER;Sales:NUMBER"))
        .hasMessageContainingAll("'Month'", "Convert it to dates");
    assertThat(guess("time:NUMBER;level:NUMBER").values())
        .extracting(Column::name)
        .containsExactly("level");
    assertThat(monitor.warnings).singleElement().asString().contains("'time'", "decimal");
  }

  @Test
  void choicesAreTakenWithoutComment() {
    assertThat(resolve("Month:TEXT;y:NUMBER", List.of("y"), "", List.of()).time()).isNull();
    assertThat(monitor.notes).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "sale | d | g | Did you mean 'Sales'? Choose one of 'g', 'd', 'note', 'Sales'.",
        "Sales | when | g | The time column 'when' is not in the table. Choose one of",
        "d | note | g | The value column 'd' holds dates, not numbers",
        "Sales | d | d | 'd' is chosen both as a group column and as a time column"
      })
  void refusesUnusableChoices(String value, String time, String group, String message) {
    assertRefused(
            () ->
                resolve(
                    "g:TEXT;d:DATE;note:TEXT;Sales:NUMBER", List.of(value), time, List.of(group)))
        .hasMessageContaining(message);
  }

  @Test
  void refusesATableWithoutNumbers() {
    assertRefused(() -> guess("d:DATE;Shop:TEXT"))
        .hasMessageContainingAll("no numeric column", "'Shop'");
  }

  @Test
  void severalValuesAddAKeyColumnWithAFreeName() {
    SeriesLayout layout =
        resolve("Column:TEXT;a:NUMBER;b:NUMBER", List.of("a", "b"), "", List.of("Column"));

    assertThat(layout.keyColumns()).isEqualTo(schema("Column:TEXT", "Column (#1):TEXT").columns());
  }
}
