package org.backshift.cli.csv;

import java.util.ArrayList;
import java.util.List;
import org.backshift.cli.csv.CsvRecords.Line;
import org.backshift.table.Words;

/** Finds the notes and totals among a file's last lines. A line that may be data is never one. */
final class FooterSearch {

  private final List<Line> tail;
  private final RowShape shape;
  private final CsvHeader header;
  private final CsvSource source;

  FooterSearch(List<Line> tail, RowShape shape, CsvHeader header, CsvSource source) {
    this.tail = tail;
    this.shape = shape;
    this.header = header;
    this.source = source;
  }

  /** How many lines of the tail are the table's. */
  int dataLines() {
    Integer given = source.options().footer();
    List<Line> footer = new ArrayList<>();
    int end = tail.size();
    for (; end > 0; end--) {
      Line line = tail.get(end - 1);
      if (!line.isEmpty()) {
        if (given == null ? !isFooter(end - 1, footer.size()) : footer.size() == given) {
          break;
        }
        footer.add(0, line);
      }
    }
    if (given == null) {
      source.reportSkipped(footer, "a footer", "--skip-footer");
    }
    return end;
  }

  private boolean isFooter(int position, int linesBelow) {
    Line line = tail.get(position);
    int column = 0;
    while (line.cell(column).isEmpty()) {
      column++;
    }
    String label = line.cell(column);
    if (!shape.isWord(label) || isLabelOfRows(label, column, position)) {
      return false;
    }
    if (shape.hasValue(line)) {
      if (!Words.isTotal(label) || RowShape.hasDate(line)) {
        return false;
      }
      if (shape.isTyped(column) || shape.hasGap(line) || header.namesTimes()) {
        return true;
      }
      throw source.refusal(
          line.number(),
          "("
              + line.quoted()
              + ") can be data or a total. Give --skip-footer "
              + (linesBelow + 1)
              + " to leave it out, or --skip-footer "
              + linesBelow
              + " to keep it.");
    }
    boolean isProse = RowShape.isRemark(label) || label.split(" ").length > 2;
    boolean standsApart = position > 0 && tail.get(position - 1).isEmpty();
    int width = header.width();
    boolean isMisplaced = width > 1 && (shape.isTyped(column) || line.cells().size() < width);
    return tail.stream().anyMatch(shape::hasValue)
        && column == 0
        && (isMisplaced || standsApart || isProse);
  }

  private boolean isLabelOfRows(String label, int column, int position) {
    return tail.subList(0, position).stream()
        .anyMatch(line -> line.cell(column).equals(label) && shape.isData(line));
  }
}
