package org.backshift.cli.csv;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.backshift.cli.csv.CsvRecords.Line;
import org.backshift.cli.csv.cell.FormulaGuard;
import org.backshift.cli.shared.Wording;
import org.backshift.table.shape.TimeHeaders;

/** A file's column names, and the check that each row fits them. */
final class CsvHeader {
  private final Line line;
  private final CsvSource source;

  /** The cells that a row needs. Delimiters after the last name may be left out. */
  private final int needed;

  CsvHeader(Line line, CsvSource source) {
    this.line = line;
    this.source = source;
    int named = width();
    while (named > 0 && !isNamed(named - 1)) {
      named--;
    }
    needed = named == 0 ? width() : named;
  }

  static CsvHeader unnamed(Line firstRow, CsvSource source) {
    return new CsvHeader(
        new Line(firstRow.number(), firstRow.cells().stream().map(cell -> "").toList()), source);
  }

  int width() {
    return line.cells().size();
  }

  boolean namesTimes() {
    return TimeHeaders.among(line.cells()).size() >= TimeHeaders.FEWEST;
  }

  boolean isNamed(int column) {
    return !line.cell(column).isEmpty();
  }

  /** A column without a name, such as the row labels of R and pandas, is named by its place. */
  List<String> names() {
    List<String> names = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (int column = 0; column < width(); column++) {
      String name =
          isNamed(column) ? FormulaGuard.remove(line.cell(column)) : "Column " + (column + 1);
      if (!seen.add(name)) {
        throw source.refusal(
            line.number(), "names two columns " + Wording.quoted(name) + ". Rename one of them.");
      }
      names.add(name);
    }
    return names;
  }

  void checkWidth(Line row) {
    int cells = row.cells().size();
    boolean fits = cells >= needed;
    for (int column = width(); column < cells; column++) {
      fits &= row.cell(column).isEmpty();
    }
    if (!fits) {
      throw source.refusal(
          row.number(),
          "has "
              + (cells == 1 ? "1 cell" : cells + " cells")
              + ", but line "
              + line.number()
              + " has "
              + width()
              + ". Put cells that contain the delimiter in double quotes, or give --delimiter, or"
              + " leave out lines above or below the data with --skip or --skip-footer.");
    }
  }
}
