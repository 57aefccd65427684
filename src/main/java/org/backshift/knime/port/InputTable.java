package org.backshift.knime.port;

import java.util.Objects;
import java.util.function.Consumer;
import org.backshift.table.Row;
import org.backshift.table.Schema;
import org.backshift.table.Table;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.v2.RowCursor;
import org.knime.core.data.v2.RowRead;
import org.knime.core.node.BufferedDataTable;

/** A KNIME table, read in place. */
final class InputTable implements Table {
  private final BufferedDataTable table;
  private final Schema schema;

  InputTable(BufferedDataTable table) {
    this.table = table;
    this.schema = CellTypes.schemaOf(table.getDataTableSpec());
  }

  BufferedDataTable original() {
    return table;
  }

  @Override
  public Schema spec() {
    return schema;
  }

  @Override
  public long rowCount() {
    return table.size();
  }

  @Override
  public void forEachRow(Consumer<Row> action) {
    try (RowCursor cursor = table.cursor()) {
      while (cursor.canForward()) {
        action.accept(new CursorRow(cursor.forward(), schema));
      }
    }
  }

  private record CursorRow(RowRead cells, Schema schema) implements Row {
    @Override
    public @Nullable Object get(int column) {
      return cells.isMissing(column)
          ? null
          : CellTypes.valueOf(cells.getValue(column), schema.columns().get(column).type());
    }

    @Override
    public double number(int column) {
      return !cells.isMissing(column) && cells.getValue(column) instanceof DoubleValue value
          ? value.getDoubleValue()
          : Double.NaN;
    }

    @Override
    public String written(int column) {
      return cells.isMissing(column)
          ? ""
          : String.valueOf(Objects.requireNonNullElse(get(column), Double.NaN));
    }
  }
}
