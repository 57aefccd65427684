package org.backshift.cli.csv;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.backshift.cli.csv.CsvRecords.Line;
import org.backshift.cli.csv.cell.RawColumn;
import org.backshift.table.Spill;
import org.backshift.table.Table;

/** The lines below the header, gathered by column. The last few wait, as they may be a footer. */
final class CsvRows {
  private static final int LONGEST_FOOTER = 50;

  private final CsvHeader header;
  private final RowShape shape;
  private final CsvSource source;
  private final int mostWaiting;
  private final List<RawColumn> columns = new ArrayList<>();
  private final LineNumbers lines = new LineNumbers();
  private final Deque<Line> tail = new ArrayDeque<>();
  private int waiting;
  private int emptyRows;

  CsvRows(CsvHeader header, RowShape shape, CsvSource source) {
    this.header = header;
    this.shape = shape;
    this.source = source;
    Integer footer = source.options().footer();
    mostWaiting = footer == null ? LONGEST_FOOTER : footer + 1;
    Spill spill = new Spill();
    for (int column = 0; column < header.width(); column++) {
      columns.add(new RawColumn(Spill.heapShare() / header.width(), spill));
    }
  }

  void accept(Line line) {
    tail.add(line);
    waiting += line.isEmpty() ? 0 : 1;
    while (waiting > mostWaiting) {
      waiting -= add(tail.removeFirst()) ? 1 : 0;
    }
  }

  /** Adds a line, and tells whether it had content. An empty row is a gap, and is not closed up. */
  private boolean add(Line line) {
    boolean hasContent = !line.isEmpty();
    if (hasContent) {
      header.checkWidth(line);
    } else if (line.cells().size() < header.width()) {
      return false;
    } else {
      emptyRows++;
    }
    for (int column = 0; column < columns.size(); column++) {
      columns.get(column).add(line.cell(column));
    }
    lines.add(line.number());
    return hasContent;
  }

  Table table(ColumnUses uses, char delimiter) {
    List<Line> last = List.copyOf(tail);
    last.subList(0, new FooterSearch(last, shape, header, source).dataLines()).forEach(this::add);
    if (emptyRows > 0) {
      String rows = emptyRows == 1 ? "1 empty row" : emptyRows + " empty rows";
      source.inform(
          "found " + rows + " among the data. In a series without times, each is a missing value.");
    }
    List<String> allNames = uses.asStored(header.names(), source);
    List<String> names = new ArrayList<>();
    List<RawColumn> cells = new ArrayList<>();
    for (int column = 0; column < columns.size(); column++) {
      RawColumn raw = columns.get(column);
      if (header.isNamed(column)
          || IntStream.range(0, raw.size()).anyMatch(row -> !raw.get(row).isEmpty())) {
        names.add(allNames.get(column));
        cells.add(raw);
      }
    }
    ColumnTyping typing = new ColumnTyping(source, uses, delimiter);
    List<CsvColumn> typed = typing.columns(names, cells);
    return new CsvTable(source.name(), typed, typing.preview(names, cells), lines);
  }
}
