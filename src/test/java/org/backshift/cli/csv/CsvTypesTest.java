package org.backshift.cli.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.backshift.table.ColumnType;
import org.backshift.table.InputException;
import org.backshift.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CsvTypesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1;-2;+3;NA                      | INTEGER   | [1, -2, 3, null]
          1;9223372036854775807           | LONG      | [1, 9223372036854775807]
          1;2.5;;.5;1E3;NaN;" 7 "         | NUMBER    | [1.0, 2.5, null, 0.5, 1000.0, null, 7.0]
          1;Inf;-Infinity                 | NUMBER    | [1.0, Infinity, -Infinity]
          1;100000000000000000000         | NUMBER    | [1.0, 1.0E20]
          1.234;2.345;987                 | NUMBER    | [1.234, 2.345, 987.0]
          "1,234";"1,234,567";"12,34,567" | INTEGER   | [1234, 1234567, 1234567]
          1.234;1.234.567;−5              | INTEGER   | [1234, 1234567, -5]
          "1.234,5";"-0,125";"1,5E3";#N/A | NUMBER    | [1234.5, -0.125, 1500.0, null]
          1 234;1'234.5;n/a               | NUMBER    | [1234.0, 1234.5, null]
          2023.08;2023.09;2023.10;2023.11;2023.12;2024.01 | TEXT | [2023.08, 2023.09, 2023.10, 2023.11, 2023.12, 2024.01]
          18.00.00;19.00.00               | TEXT      | [18.00.00, 19.00.00]
          NA;NA                           | NUMBER    | [null, null]
          007;12;13                       | TEXT      | [007, 12, 13]
          12345678901234567890123;1;2     | TEXT      | [12345678901234567890123, 1, 2]
          1d;0x1p3;1e;.;-                 | TEXT      | [1d, 0x1p3, 1e, ., -]
          EU;NA;;US                       | TEXT      | [EU, NA, null, US]
          31.01.2024;2024-01              | TEXT      | [31.01.2024, 2024-01]
          TRUE;false                      | BOOLEAN   | [true, false]
          2024-02-29;NA                   | DATE      | [2024-02-29, null]
          2024-01-01;2024-01-01 01:00:30  | DATE_TIME | [2024-01-01T00:00, 2024-01-01T01:00:30]
          2024-01-01T01:00:00.5           | DATE_TIME | [2024-01-01T01:00:00.500]
          2024-01-01 01:00:00-05;2024-01-01T01:00Z | ZONED_DATE_TIME | [2024-01-01T01:00-05:00, 2024-01-01T01:00Z]
          2024-07-01T01:00+02:00[Europe/Oslo] | ZONED_DATE_TIME | [2024-07-01T01:00+02:00[Europe/Oslo]]
          """)
  void infersATypeThatLosesNothing(String cells, ColumnType type, String values) {
    Table table = Csv.read(file(cells));

    assertThat(table.spec().columns().get(0).type()).isEqualTo(type);
    assertThat(Csv.column(table, 0)).hasToString(values);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1;2;#DIV/0!                      | has '#DIV/0!' in line 4 of in.csv, which is not a number
          "1,234";"2,345";3                | has '1,234' in line 2 of in.csv, which is 1234 with --decimal point and 1.234 with --decimal comma
          987;1.230;1.045                  | has '1.230' in line 3 of in.csv, which is 1.230 with --decimal point
          "1,5";"2,5";3.5                  | has '3.5' in line 4 of in.csv, which is not a number written like 1.234,5
          2023-02-27;2023-02-28;2023-02-29 | has '2023-02-29' in line 4 of in.csv, which is not a date
          2023-02-27;2023-02-28;Total      | has 'Total' in line 4 of in.csv, which is not a date
          2024-01-01T01:00Z;2024-01-01T02:00Z;2024-01-01T03:00 | line 4 of in.csv, which is not a date and time with a zone
          """)
  void namesAStrayCellWhenItIsRead(String cells, String message) {
    Table table = Csv.read(file(cells));

    assertThatThrownBy(() -> Csv.column(table, 0))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("Column 'x' has ")
        .hasMessageContaining(message);
  }

  @Test
  void aStrayCellDoesNotAffectOtherColumns() {
    assertThat(Csv.column(Csv.read("a,b\n1,4\n2,5\nx,6\n"), 1)).containsExactly(4L, 5L, 6L);
  }

  @ParameterizedTest
  @CsvSource({"1;2, INTEGER", "1.5;2, NUMBER", "1.1;1.10, TEXT", "1;2;A3, TEXT", "NA;NA, TEXT"})
  void groupLabelsAreNumbersOnlyIfThatKeepsThemAsTyped(String cells, ColumnType type) {
    assertThat(Csv.read(file(cells), "x").spec().columns().get(0).type()).isEqualTo(type);
  }

  @Test
  void readsMoreDistinctValuesThanItRemembers() {
    int last = 50_000;
    String days =
        IntStream.rangeClosed(0, last)
            .mapToObj(day -> LocalDate.ofEpochDay(day).toString())
            .collect(Collectors.joining(";"));

    assertThat(Csv.column(Csv.read(file(days)), 0))
        .hasSize(last + 1)
        .endsWith(LocalDate.ofEpochDay(last));
  }

  private static String file(String cells) {
    return "x\n" + cells.replace(';', '\n') + "\n";
  }
}
