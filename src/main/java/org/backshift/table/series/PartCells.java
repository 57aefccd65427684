package org.backshift.table.series;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.backshift.table.Column;
import org.backshift.table.Row;
import org.backshift.table.Schema;
import org.backshift.table.Words;
import org.backshift.table.shape.SplitTime;
import org.backshift.table.time.TimePart;
import org.jspecify.annotations.Nullable;

/** The columns of a split time, whose cells in a row make one text. */
final class PartCells {
  private final List<Column> columns;
  private final int[] positions;
  private final int year;

  /** A report names its year once, above or beside the months that belong to it. */
  private String lastYear = "";

  PartCells(List<Column> parts, Schema schema) {
    columns =
        new ColumnRoles(schema)
            .assign(parts.stream().map(Column::name).toList(), ColumnRoles.Role.TIME);
    positions = columns.stream().mapToInt(column -> schema.indexOf(column.name())).toArray();
    year =
        IntStream.range(0, columns.size())
            .filter(i -> TimePart.named(columns.get(i).name()) == TimePart.YEAR)
            .findFirst()
            .orElse(-1);
  }

  List<Column> columns() {
    return columns;
  }

  /** The joined text, a total's label, or {@code null} if a part is missing. */
  @Nullable String read(Row row) {
    List<String> texts = new ArrayList<>();
    for (int position : positions) {
      String text = Objects.toString(TimeColumn.present(row.get(position)), "");
      if (Words.isTotalOfTimes(text)) {
        return text;
      }
      texts.add(text);
    }
    if (year >= 0) {
      lastYear = texts.get(year).isEmpty() ? lastYear : texts.get(year);
      texts.set(year, lastYear);
    }
    return texts.contains("") ? null : String.join(SplitTime.JOINT, texts);
  }
}
