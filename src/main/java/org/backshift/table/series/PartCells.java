package org.backshift.table.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.backshift.table.Column;
import org.backshift.table.Row;
import org.backshift.table.Schema;
import org.backshift.table.Words;
import org.backshift.table.shape.SplitTime;
import org.backshift.table.time.TimePart;
import org.backshift.table.time.YearSpans;
import org.jspecify.annotations.Nullable;

/** The columns of a split time, whose cells in a row make one text. */
final class PartCells {
  /** The thirteenth month of the US Bureau of Labor Statistics. */
  private static final String ANNUAL_MEAN = "M13";

  private final List<Column> columns;
  private final BitSet namedYears = new BitSet();
  private final int[] positions;

  /** A report names its year once, above or beside the months that belong to it. */
  private final String[] lastYears;

  PartCells(List<Column> parts, Schema schema) {
    columns =
        new ColumnRoles(schema)
            .assign(parts.stream().map(Column::name).toList(), ColumnRoles.Role.TIME);
    positions = columns.stream().mapToInt(column -> schema.indexOf(column.name())).toArray();
    lastYears = new String[positions.length];
    Arrays.fill(lastYears, "");
    for (int i = 0; i < positions.length; i++) {
      namedYears.set(i, TimePart.named(columns.get(i).name()) == TimePart.YEAR);
    }
  }

  List<Column> columns() {
    return columns;
  }

  /** The joined text, a total's label, or {@code null} if a part is missing. */
  @Nullable String read(Row row) {
    List<String> texts = new ArrayList<>();
    for (int position : positions) {
      String text = Objects.toString(TimeColumn.present(row.get(position)), "");
      if (Words.isTotalOfTimes(text) || text.equals(ANNUAL_MEAN)) {
        return text.equals(ANNUAL_MEAN) ? text + " average" : text;
      }
      int part = texts.size();
      if (!text.isEmpty()) {
        lastYears[part] =
            namedYears.get(part) || (namedYears.isEmpty() && YearSpans.isYear(text)) ? text : "";
      }
      texts.add(text.isEmpty() ? lastYears[part] : text);
    }
    return texts.contains("") ? null : String.join(SplitTime.JOINT, texts);
  }
}
