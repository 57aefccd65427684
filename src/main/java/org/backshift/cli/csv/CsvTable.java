package org.backshift.cli.csv;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.backshift.cli.csv.cell.CellParser;
import org.backshift.cli.shared.Wording;
import org.backshift.table.InputException;
import org.backshift.table.Placeholders;
import org.backshift.table.Preview;
import org.backshift.table.Row;
import org.backshift.table.Schema;
import org.backshift.table.Table;
import org.jspecify.annotations.Nullable;

/** A CSV file's rows, held by column. */
final class CsvTable implements Table {
  private final String fileName;
  private final Schema schema;
  private final List<CsvColumn> columns;
  private final LineNumbers lines;

  CsvTable(String fileName, List<CsvColumn> columns, Preview preview, LineNumbers lines) {
    this.fileName = fileName;
    this.schema = new Schema(columns.stream().map(CsvColumn::column).toList(), Map.of(), preview);
    this.columns = columns;
    this.lines = lines;
  }

  @Override
  public Schema spec() {
    return schema;
  }

  @Override
  public long rowCount() {
    return lines.size();
  }

  @Override
  public void forEachRow(Consumer<Row> action) {
    for (int position = 0; position < lines.size(); position++) {
      int row = position;
      action.accept(column -> cell(row, column));
    }
  }

  @Override
  public String rowName(long position) {
    return "line " + lines.of((int) position) + " of " + fileName;
  }

  @Override
  public Placeholders placeholders(int column) {
    return columns.get(column).placeholders();
  }

  private @Nullable Object cell(int row, int position) {
    CsvColumn column = columns.get(position);
    Object value = column.get(row);
    if (value instanceof CellParser.Stray stray) {
      throw new InputException(
          "Column "
              + Wording.quoted(column.column().name())
              + " has "
              + Wording.quoted(stray.text())
              + " in "
              + rowName(row)
              + ", which "
              + column.objection(stray.text()));
    }
    return value;
  }
}
