package org.backshift.table.shape;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.backshift.table.Column;
import org.backshift.table.ColumnNames;
import org.backshift.table.ColumnType;
import org.backshift.table.Monitor;
import org.backshift.table.Preview;
import org.backshift.table.Row;
import org.backshift.table.Schema;
import org.backshift.table.Table;
import org.backshift.table.Words;
import org.backshift.table.time.CodedDates;
import org.backshift.table.time.TimeRules;
import org.jspecify.annotations.Nullable;

/**
 * A table whose times run across its columns, with a row for each filled cell. It has the other
 * columns, then the time and the value. If any of the columns is text, a value is text or a number.
 */
public final class WideTable implements Table {
  private final Table source;
  private final TimeHeaders headers;
  private final Schema schema;
  private final int[] kept;
  private final int[] across;
  private final int labelColumn;
  private final GridTimes times;

  /** For each row of the source, the places among {@link #across} that give a row. */
  private final List<BitSet> filled = new ArrayList<>();

  private final List<String> unfilled = new ArrayList<>();
  private final long[] starts;

  private WideTable(
      Table source, TimeHeaders headers, Schema schema, TimeRules rules, Monitor monitor) {
    this.source = source;
    this.headers = headers;
    this.schema = schema;
    Schema wide = source.spec();
    kept =
        schema.columns().stream()
            .limit(schema.columns().size() - 2L)
            .mapToInt(wide.columns()::indexOf)
            .toArray();
    across = headers.times().keySet().stream().mapToInt(Integer::intValue).toArray();
    labelColumn =
        wide.columns()
            .indexOf(Objects.requireNonNullElse(headers.rows(), new Column("", ColumnType.OTHER)));
    Set<String> labels = new LinkedHashSet<>();
    source.forEachRow(
        row -> {
          monitor.check();
          labels.add(label(row));
          filled.add(filled(row, monitor));
        });
    if (!unfilled.isEmpty()) {
      monitor.warn(
          "Some rows have no value at any time, and are left out: "
              + ColumnNames.some(unfilled)
              + ".");
    }
    if (rules.fillsWithZero() && headers.rows() == null) {
      // A pivot table leaves its zeros empty, as it does the months that are still to come.
      int end = filled.stream().mapToInt(BitSet::length).max().orElse(0);
      int start =
          filled.stream()
              .filter(row -> !row.isEmpty())
              .mapToInt(row -> row.nextSetBit(0))
              .min()
              .orElse(0);
      filled.stream().filter(row -> !row.isEmpty()).forEach(row -> row.set(start, end));
    }
    starts = new long[filled.size() + 1];
    for (int row = 0; row < filled.size(); row++) {
      starts[row + 1] = starts[row] + filled.get(row).cardinality();
    }
    times = new GridTimes(headers, wide, labels);
    if (times.firstMonth() > 1) {
      monitor.warn(
          "The months start with "
              + Month.of(times.firstMonth()).getDisplayName(TextStyle.FULL, Locale.ENGLISH)
              + ", so the years are taken to be fiscal: 2023, 2023/24 and FY24 all start in 2023. The output has calendar months; check their years.");
    }
  }

  /** The columns of a wide table once each value has a row. */
  public static Schema schema(Schema wide, TimeHeaders headers, String time, String value) {
    List<Column> columns = new ArrayList<>();
    boolean hasText = false;
    for (int i = 0; i < wide.columns().size(); i++) {
      Column column = wide.columns().get(i);
      if (headers.times().containsKey(i)) {
        hasText |= !column.type().isNumeric();
      } else if (!column.equals(headers.rows())) {
        columns.add(column);
      }
    }
    columns.add(new Column(time, headers.timeColumn(wide).type()));
    columns.add(new Column(value, hasText ? ColumnType.TEXT : ColumnType.NUMBER));
    return new Schema(columns, wide.unreadTimes(), new Preview(Map.of(), wide.preview().style()));
  }

  public static Table of(
      Table wide,
      TimeHeaders headers,
      String time,
      String value,
      TimeRules rules,
      Monitor monitor) {
    return new WideTable(wide, headers, schema(wide.spec(), headers, time, value), rules, monitor);
  }

  private String label(Row row) {
    Object cell = labelColumn < 0 ? null : row.get(labelColumn);
    return cell instanceof Double number
        ? CodedDates.text(number)
        : Objects.toString(cell, "").strip();
  }

  private BitSet filled(Row row, Monitor monitor) {
    BitSet places = new BitSet();
    for (int position : kept) {
      if (position < across[0]
          && source.spec().columns().get(position).type() == ColumnType.TEXT
          && row.get(position) instanceof String text
          && (Words.isTotal(text.strip())
              || (Words.isTotalOfTimes(text.strip()) && isLastKey(row, position)))
          && source.rowCount() > 1
          && labelColumn < 0) {
        monitor.inform("Rows named " + ColumnNames.quoted(text) + " are left out as totals.");
        return places;
      }
    }
    for (int place = 0; place < across.length; place++) {
      places.set(place, value(row, place) != null);
    }
    if (places.isEmpty()
        && labelColumn < 0
        && kept.length > 0
        && kept[0] < across[0]
        && row.get(kept[0]) != null) {
      unfilled.add(ColumnNames.quoted(Objects.requireNonNull(row.get(kept[0]))));
    }
    return places;
  }

  /** Whether a subtotal leaves the finer keys after it empty. "Total Care" alone is a product. */
  private boolean isLastKey(Row row, int position) {
    return position + 1 < across[0]
        && IntStream.range(position + 1, across[0]).allMatch(i -> row.get(i) == null);
  }

  /** The cells of the other columns. A pivot table names an outer key only above its first row. */
  private @Nullable Object[] keptCells(Row row, @Nullable Object[] above) {
    @Nullable Object[] cells = new Object[kept.length];
    boolean isOuter = true;
    for (int i = 0; i < kept.length; i++) {
      cells[i] = row.get(kept[i]);
      isOuter &= cells[i] == null && kept[i] + 1 < across[0] && !isLastKey(row, kept[i]);
      cells[i] = isOuter ? above[i] : cells[i];
    }
    return cells;
  }

  private @Nullable Object value(Row row, int place) {
    Object cell = row.get(across[place]);
    if (cell instanceof Number number) {
      return number.doubleValue();
    }
    return cell == null || cell.toString().isBlank() ? null : cell.toString();
  }

  @Override
  public Schema spec() {
    return schema;
  }

  @Override
  public long rowCount() {
    return starts[filled.size()];
  }

  @Override
  public void forEachRow(Consumer<Row> action) {
    List<String> names = List.copyOf(headers.times().values());
    Iterator<BitSet> places = filled.iterator();
    @Nullable Object[] above = new Object[kept.length];
    source.forEachRow(
        row -> {
          String label = label(row);
          @Nullable Object[] cells = keptCells(row, above);
          System.arraycopy(cells, 0, above, 0, cells.length);
          places.next().stream()
              .forEach(
                  place -> {
                    Object time = times.cell(names.get(place), label);
                    Object value = Objects.requireNonNullElse(value(row, place), 0.0);
                    action.accept(
                        column ->
                            column < kept.length
                                ? cells[column]
                                : column == kept.length ? time : value);
                  });
        });
  }

  @Override
  public String rowName(long position) {
    int row = 0;
    while (starts[row + 1] <= position) {
      row++;
    }
    int place = filled.get(row).stream().skip(position - starts[row]).findFirst().orElseThrow();
    return source.rowName(row)
        + " under '"
        + source.spec().columns().get(across[place]).name()
        + "'";
  }
}
