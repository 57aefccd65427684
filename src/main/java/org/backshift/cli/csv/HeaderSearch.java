package org.backshift.cli.csv;

import java.util.List;
import java.util.Set;
import org.backshift.cli.csv.CsvRecords.Line;
import org.backshift.table.InputException;
import org.backshift.table.shape.TimeHeaders;
import org.backshift.table.time.MonthNames;

/** Finds the column names among a file's first lines, below any titles. */
final class HeaderSearch {
  /**
   * @param firstRow the position in the sample at which the data start
   */
  record Found(CsvHeader header, int firstRow) {}

  private final List<Line> sample;
  private final RowShape shape;
  private final CsvSource source;

  private final boolean forModel;

  HeaderSearch(List<Line> sample, RowShape shape, CsvSource source, boolean forModel) {
    this.forModel = forModel;
    this.sample = sample;
    this.shape = shape;
    this.source = source;
  }

  /** The sample starts with a line that is not empty. */
  Found find() {
    Integer rows = source.options().headerRows();
    if (rows != null) {
      return rows == 0 ? unnamed() : named(0, rows);
    }
    // Times can name the columns only in the first line that is about as wide as the table.
    int widest = sample.stream().mapToInt(Line::filled).max().orElse(0);
    int top = 0;
    while (source.options().skip() == null && 2 * sample.get(top).filled() <= widest) {
      top++;
    }
    if (top + 1 < sample.size() && namesTimes(sample.get(top), sample.get(top + 1))) {
      return titled(top);
    }
    int data = 0;
    while (data < sample.size() && !shape.isData(sample.get(data))) {
      data++;
    }
    if (data == sample.size()) {
      return named(0, 1);
    }
    if (data == 0) {
      return withoutNames();
    }
    int names = source.options().skip() == null ? namesAbove(data) : 0;
    for (int i = data - 1; i > names; i--) {
      Line line = sample.get(i);
      if (!shape.hasValue(line) && shape.hasWord(line)) {
        throw twoHeaders(sample.get(names), line);
      }
    }
    if (shape.startsWithValue(sample.get(names))) {
      throw namesOrData(sample.get(names));
    }
    return titled(names);
  }

  private Found titled(int names) {
    source.reportSkipped(
        sample.subList(0, names).stream().filter(line -> !line.isEmpty()).toList(),
        "a title",
        "--skip");
    return named(names, 1);
  }

  /** Whether a line names its columns after times, and the next one has their values. */
  private boolean namesTimes(Line line, Line below) {
    Set<Integer> times = TimeHeaders.among(line.cells());
    // A model may wait for a single new month, and two years are enough beside a column of months.
    int fewest =
        forModel && !times.contains(0)
            ? 1
            : MonthNames.number(below.cell(0)) > 0 ? 2 : TimeHeaders.FEWEST;
    List<String> names = times.stream().map(line::cell).toList();
    return times.size() >= fewest
        && names.stream().anyMatch(RowShape::isValue)
        && TimeHeaders.areNoValues(names, line.cells())
        && !line.cell(0).endsWith(":")
        && !below.isEmpty()
        && 2
                * times.stream()
                    .map(below::cell)
                    .filter(cell -> RowShape.isDate(cell) || shape.isWord(cell))
                    .count()
            < times.size();
  }

  /**
   * The line that names the most columns. Of equals, the one nearer the data if a gap parts them.
   */
  private int namesAbove(int data) {
    int best = 0;
    int bestRank = -1;
    boolean afterGap = false;
    for (int i = 0; i < data; i++) {
      Line line = sample.get(i);
      afterGap |= line.isEmpty();
      int rank = rank(line);
      if (rank > bestRank || (rank == bestRank && (afterGap || rank == 1))) {
        best = i;
        bestRank = rank;
        afterGap = false;
      }
    }
    return best;
  }

  /** Words alone beat words with values, as in "Date,2024", which beat a title's lone cell. */
  private int rank(Line line) {
    if (line.filled() == 1 && RowShape.isRemark(line.cell(0))) {
      return 1;
    }
    if (!shape.hasWord(line) && line.filled() != 1) {
      return 0;
    }
    if (shape.hasValue(line)) {
      return shape.startsWithValue(line) ? 0 : 2;
    }
    boolean isTitle =
        line.filled() == 1
            && !line.cell(0).isEmpty()
            && sample.stream().anyMatch(other -> other.filled() > 1);
    return isTitle ? 1 : shape.hasWord(line) ? 2 + line.filled() : 0;
  }

  /** The first line has values. It is data, unless they could be names such as years. */
  private Found withoutNames() {
    Line first = sample.get(0);
    boolean countsFromZero = true;
    for (int column = 0; column < first.cells().size(); column++) {
      int place = column;
      String cell = first.cell(column);
      countsFromZero &= cell.equals(String.valueOf(column));
      if (!RowShape.hasDate(first)
          && shape.isWord(cell)
          && sample.stream().skip(1).noneMatch(line -> line.cell(place).equals(cell))) {
        throw namesOrData(first);
      }
    }
    if (countsFromZero || shape.hasGap(first)) {
      throw namesOrData(first);
    }
    source.inform(
        "line "
            + first.number()
            + " holds values, so the columns are called 'Column 1' and so on. To overrule, give --header-rows 1.");
    return unnamed();
  }

  private Found unnamed() {
    return new Found(CsvHeader.unnamed(sample.get(0), source), 0);
  }

  private Found named(int position, int rows) {
    return new Found(
        new CsvHeader(sample.get(position), source), Math.min(position + rows, sample.size()));
  }

  private InputException namesOrData(Line line) {
    return source.refusal(
        line.number(),
        "("
            + line.quoted()
            + ") can be column names or data. Give --header-rows 1"
            + " for names or --header-rows 0 for data, or --skip if it is a title.");
  }

  private InputException twoHeaders(Line first, Line second) {
    String skip = first.number() == 1 ? "" : "--skip " + (first.number() - 1) + " ";
    return source.refusal(
        second.number(),
        "("
            + second.quoted()
            + ") has words where the data have values. Correct it, or give --skip "
            + (second.number() - 1)
            + " if it names the columns, "
            + skip
            + "--header-rows "
            + (second.number() - first.number() + 1)
            + " if it gives their units, or --missing if the words stand for missing values.");
  }
}
