package org.backshift.cli.csv;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.backshift.cli.csv.CsvRecords.Line;
import org.backshift.table.InputException;
import org.backshift.table.Table;
import org.jspecify.annotations.Nullable;

/** Reads a CSV file into a table. Its first lines are held back until they show its layout. */
public final class CsvInput {
  private static final int SAMPLE_LINES = 200;

  private final CsvSource source;
  private final ColumnUses uses;
  private final List<Line> sample = new ArrayList<>();
  private @Nullable CsvRows rows;

  private CsvInput(CsvSource source, ColumnUses uses) {
    this.uses = uses;
    this.source = source;
  }

  public static Table read(InputStream bytes, CsvSource source, ColumnUses uses)
      throws IOException {
    BufferedReader text = CsvDecoding.open(bytes, source);
    CsvDialect dialect = CsvDialect.detect(text, source);
    CsvInput input = new CsvInput(source, uses);
    CsvRecords.read(text, dialect, source, input::accept);
    CsvRows rows = input.rows;
    return (rows == null ? input.startRows() : rows).table(uses, dialect.delimiter());
  }

  private void accept(Line line) {
    if (rows != null) {
      rows.accept(line);
    } else if (!sample.isEmpty() || !line.isEmpty()) {
      sample.add(line);
      if (sample.size() == SAMPLE_LINES) {
        rows = startRows();
      }
    }
  }

  private CsvRows startRows() {
    if (sample.isEmpty()) {
      throw new InputException(
          source.name() + " is empty. Give a file with a line of column names and then the data.");
    }
    RowShape shape = new RowShape(sample, source.options().missing());
    HeaderSearch.Found found =
        new HeaderSearch(sample, shape, source, !uses.stored().isEmpty()).find();
    List<Line> data = sample.subList(found.firstRow(), sample.size());
    CsvRows started = new CsvRows(found.header(), shape, source);
    data.forEach(started::accept);
    return started;
  }
}
