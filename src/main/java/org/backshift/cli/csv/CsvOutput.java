package org.backshift.cli.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.backshift.cli.csv.cell.CellFormat;
import org.backshift.cli.shared.Wording;
import org.backshift.table.Column;
import org.backshift.table.Table;

/** Writes a table as comma-separated UTF-8. */
public final class CsvOutput {
  /** Quotes protect spaces at the edges, and what other programs may take for a separator. */
  private static final QuoteStrategy FRAGILE_TEXT =
      new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int column, String value) {
          return value.strip().length() != value.length()
              || value.indexOf(';') >= 0
              || value.indexOf('\t') >= 0;
        }
      };

  private CsvOutput() {}

  /** Leaves the stream open. */
  public static void write(Table table, OutputStream out) throws IOException {
    CsvWriter csv =
        CsvWriter.builder()
            .lineDelimiter(LineDelimiter.LF)
            .quoteStrategy(FRAGILE_TEXT)
            .build(out, UTF_8);
    List<Column> columns = table.spec().columns();
    String[] cells = new String[columns.size()];
    try {
      csv.writeRecord(columns.stream().map(column -> CellFormat.of(column.name())).toList());
      table.forEachRow(
          row -> {
            for (int column = 0; column < cells.length; column++) {
              cells[column] = CellFormat.of(row.get(column));
            }
            csv.writeRecord(cells);
          });
    } catch (UncheckedIOException e) {
      throw Wording.checked(e);
    }
    csv.flush();
  }
}
