package org.backshift.cli.csv;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.backshift.cli.csv.cell.CellFormat;
import org.backshift.table.Column;
import org.backshift.table.ColumnType;
import org.backshift.table.Row;
import org.backshift.table.Schema;
import org.backshift.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CsvOutputTest {
  @ParameterizedTest
  @CsvSource({
    "450.0, 450",
    "-0.0, 0",
    "0.1, 0.1",
    "12345678.5, 12345678.5",
    "0.00025, 0.00025",
    "1e12, 1000000000000",
    "1e-20, 1.0E-20",
    "-1e300, -1.0E300"
  })
  void writesOrdinaryNumbersPlainly(double number, String text) {
    assertThat(CellFormat.of(number)).isEqualTo(text);
  }

  @Test
  void numbersOfEverySizeRoundTrip() throws IOException {
    Random random = new Random(1);
    Object[] numbers =
        random
            .doubles(5_000, -30, 30)
            .mapToObj(e -> random.nextGaussian() * Math.pow(10, e))
            .toArray();

    Table read = Csv.read(Csv.write(table("y", ColumnType.NUMBER, numbers)));

    assertThat(Csv.column(read, 0)).isEqualTo(Arrays.asList(numbers));
  }

  @Test
  void writesIsoDates() throws IOException {
    String text =
        "a,b,c\n2024-01-31,2024-01-31T14:00:00,2024-07-01T01:00:00+02:00[Europe/Oslo]\n"
            + ",2024-01-31T14:00:00.25,2024-07-01T01:00:00Z\n";

    assertThat(Csv.write(Csv.read(text))).isEqualTo(text);
  }

  @Test
  void guardsTextThatASpreadsheetWouldRun() throws IOException {
    Table table = table("=name", ColumnType.TEXT, "=1+1", "+a", "-a", "@a", "a-b", "'tis");

    assertThat(Csv.write(table)).isEqualTo("'=name\n'=1+1\n'+a\n'-a\n'@a\na-b\n'tis\n");
  }

  @Property(tries = 500, seed = "1")
  void textReadsBackAsItWas(
      @ForAll
          @StringLength(min = 1, max = 5)
          @Chars({'\'', '"', '=', '-', ',', ';', ' ', '\t', '\n', '\r', 'N', 'A', '1', 'é'})
          String text)
      throws IOException {
    Table read = Csv.read(Csv.write(table("name", ColumnType.TEXT, "first", text)));

    assertThat(Csv.column(read, 0)).containsExactly("first", text);
  }

  private static Table table(String name, ColumnType type, Object... cells) {
    return new Table() {
      @Override
      public Schema spec() {
        return new Schema(List.of(new Column(name, type)));
      }

      @Override
      public long rowCount() {
        return cells.length;
      }

      @Override
      public void forEachRow(Consumer<Row> action) {
        Arrays.stream(cells).forEach(cell -> action.accept(column -> cell));
      }
    };
  }
}
