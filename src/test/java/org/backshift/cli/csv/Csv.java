package org.backshift.cli.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.backshift.cli.ConsoleMonitor;
import org.backshift.table.Monitor;
import org.backshift.table.Table;

/** Tables from and to text. */
public final class Csv {
  private Csv() {}

  public static Table read(String text, String... labelColumns) {
    return read(text.getBytes(UTF_8), labelColumns);
  }

  static Table read(byte[] bytes, String... labelColumns) {
    return read(
        bytes, Map.of(), new ColumnUses(List.of(labelColumns), List.of(), List.of(), false));
  }

  static Table read(byte[] bytes, Map<String, String> flags, ColumnUses uses) {
    Monitor unheard = new ConsoleMonitor(new PrintWriter(Writer.nullWriter()), false);
    try {
      return CsvInput.read(
          new ByteArrayInputStream(bytes),
          new CsvSource("in.csv", CsvOptions.of(flags), unheard),
          uses);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String write(Table table) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    CsvOutput.write(table, bytes);
    return bytes.toString(UTF_8);
  }

  public static List<Object> column(Table table, int column) {
    List<Object> cells = new ArrayList<>();
    table.forEachRow(row -> cells.add(row.get(column)));
    return cells;
  }
}
