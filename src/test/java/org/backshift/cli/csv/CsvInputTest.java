package org.backshift.cli.csv;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.backshift.table.Column;
import org.backshift.table.InputException;
import org.backshift.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvInputTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,y\nÅ,1\nb,2",
        "\ufeffname,y\r\nÅ,1\r\nb,2\r\n",
        "name,y\rÅ,1\rb,2\r",
        "\"name\",\"y\"\n\"Å\",\"1\"\n\"b\",\"2\"\n",
        "\n name , y\n\nÅ , 1\n b,2 \n,\n\n",
        "name,y,\nÅ,1,\nb,2,\n"
      })
  void readsTheSameTableHoweverItWasSaved(String text) throws IOException {
    assertThat(Csv.write(Csv.read(text))).isEqualTo("name,y\nÅ,1\nb,2\n");
  }

  @Test
  void namesRowsByTheirLineInTheFile() {
    Table table = Csv.read("note,y\n\"two\nlines, \"\"quoted\"\"\",1\n\nlast,2\n");

    assertThat(Csv.column(table, 0)).containsExactly("two\nlines, \"quoted\"", "last");
    assertThat(table.rowName(1)).isEqualTo("line 5 of in.csv");
  }

  @Test
  void anEmptyRowAmongDataIsAGap() {
    assertThat(Csv.column(Csv.read("y\n1\n\n3\n\n"), 0)).containsExactly(1L, null, 3L);
    assertThat(Csv.column(Csv.read("y,z\n1,1\n,\n3,3\n,\n"), 0)).containsExactly(1L, null, 3L);
  }

  @Test
  void namesAnUnnamedColumnByItsPlace() {
    assertThat(Csv.read(",y\n0,5\n").spec().columns())
        .extracting(Column::name)
        .containsExactly("Column 1", "y");
  }

  static Stream<Arguments> refusedFiles() {
    return Stream.of(
        refused("", "in.csv is empty"),
        refused("t,y\n1,2\n3\n4,5\n", "Line 3 of in.csv has 1 cell, but line 1 has 2"),
        refused("t,y\n1,2,5\n2,3,5\n", "Line 2 of in.csv has 3 cells, but line 1 has 2"),
        refused("y\n1,5\n2,25\n", "one number or several"),
        refused("2024-01-01,closed\n2024-01-02,6\n2024-01-03,7\n", "column names or data"),
        refused("region,2023,2024\nNorth,5,6\nSouth,7,8\n", "column names or data"),
        refused("0\n1.5\n2.5\n", "column names or data"),
        refused("shop,y\na,1\na,2\nTotal,3\n", "can be data or a total"),
        refused("y,y\n1,2\n", "names two columns 'y'"),
        refused("y,note\n1,\"open\n2,b\n", "Line 2 of in.csv has a quoted cell"),
        refused("y,note\n1,a\n2,\"b\"c\n", "Line 3 of in.csv has a quoted cell"),
        refused(
            "name,y\nGenÃ¨ve,1\nZürich,2\n", "Line 3 of in.csv has characters that are not UTF-8"),
        refused("{\"format\": 1}", "holds JSON"),
        refused("PK\3\4", "is a workbook"),
        refused("\0\0\0\0", "is not text"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("refusedFiles")
  void refusesWhatItWouldMisread(byte[] file, String message) {
    assertThatThrownBy(() -> Csv.read(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "t,y\n1,closed\n2,5\n3,6\n",
        "t,y\n1,4\n2,5\n3,closed\n",
        "t,y\n1,4\n2,5\n3,\n",
        "t,y\n1,NA\n2,5\n,6\n",
        "y\nNA\n5\nclosed\n",
        "y\n4\n5\n#DIV/0!\n",
        "# Sales\n# Source: us\ny\n4\n5\n6\nNote: rounded\n",
        "shop,y\nNew South Wales,4\nNew South Wales,5\nNew South Wales,\n",
        "shop,t,y\nTotal,1,4\nTotal,2,5\nTotal,3,6\n",
        "shop,day,y\na,2024-01-01,4\nb,2024-01-01,5\nTotal,2024-01-01,9\n",
        "day,2024\n2024-01-01,4\n2024-01-02,5\n2024-01-03,9\n",
        "Jan-03,4\nFeb-03,5\nMar-03,6\n"
      })
  void anOddFirstOrLastRowIsKept(String text) {
    assertThat(Csv.read(text).rowCount()).isEqualTo(3);
  }

  @Test
  void namedTimesStayAsTheyAreTyped() {
    byte[] file = "Month;Hour;y\n2024.09;18.00;1,5\n2024.10;18.30;2\n".getBytes(ISO_8859_1);

    Table table =
        Csv.read(
            file, Map.of(), new ColumnUses(List.of(), List.of("month", "hour"), List.of(), false));

    assertThat(Csv.column(table, 0)).containsExactly("2024.09", "2024.10");
    assertThat(Csv.column(table, 1)).containsExactly("18.00", "18.30");
  }

  @Test
  void anAccentStoredApartIsTheSameName() {
    assertThat(Csv.column(Csv.read("shop,y\nSo\u0308d,1\nSöd,2\n"), 0))
        .containsExactly("Söd", "Söd");
  }

  private static Arguments refused(String file, String message) {
    return arguments(file.getBytes(ISO_8859_1), message);
  }
}
