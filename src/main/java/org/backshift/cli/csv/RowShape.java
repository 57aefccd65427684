package org.backshift.cli.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.backshift.cli.csv.CsvRecords.Line;
import org.backshift.cli.csv.cell.CellKind;
import org.backshift.table.shape.Amount;
import org.backshift.table.time.TimePatterns;

/**
 * Which columns hold numbers or times in a sample of lines. That tells data from titles and notes.
 */
final class RowShape {
  /** Times that no pattern reads, such as 18:00 or a date with a slip in it. */
  private static final Pattern DIGITS =
      Pattern.compile("(?i)\\d[-\\d ./:+TZ]*+(?:[AP]M|UTC)?|\\d{4}[- /]?[QWMH]\\d[-\\d]*+");

  private final List<String> markers;
  private final int usualWidth;
  private final List<Integer> typed = new ArrayList<>();

  RowShape(List<Line> sample, List<String> markers) {
    this.markers = markers;
    int width = sample.stream().mapToInt(line -> line.cells().size()).max().orElse(0);
    int[] widths =
        sample.stream()
            .filter(line -> !line.isEmpty())
            .mapToInt(line -> line.cells().size())
            .sorted()
            .toArray();
    usualWidth = widths[widths.length / 2];
    int[] values = new int[width];
    int[] words = new int[width];
    for (Line line : sample) {
      for (int column = 0; column < line.cells().size(); column++) {
        if (isValue(line.cell(column))) {
          values[column]++;
        } else if (!isMissing(line.cell(column))) {
          words[column]++;
        }
      }
    }
    for (int column = 0; column < width; column++) {
      // Over a third is enough, as the titles and names are among the words.
      if (2 * values[column] > words[column]) {
        typed.add(column);
      }
    }
  }

  static boolean isValue(String cell) {
    String text = cell.strip();
    CellKind kind = CellKind.of(text);
    return kind == CellKind.WORD
        ? DIGITS.matcher(text).matches()
            || Amount.isDressed(text)
            || !TimePatterns.of(text).isEmpty()
        : kind != CellKind.MISSING && kind != CellKind.BOOLEAN;
  }

  /** A comment, a "Source: ..." line, or the fence around text that was copied from a chat. */
  static boolean isRemark(String cell) {
    return (cell.contains(":") && !isValue(cell))
        || cell.startsWith("# ")
        || cell.startsWith("```");
  }

  static boolean hasDate(Line line) {
    return line.cells().stream().anyMatch(RowShape::isDate);
  }

  static boolean isDate(String cell) {
    return isValue(cell)
        && Amount.of(cell.strip()) == null
        && !CellKind.of(cell.strip()).isNumber();
  }

  boolean isWord(String cell) {
    return !isMissing(cell) && !isValue(cell);
  }

  private boolean isMissing(String cell) {
    return CellKind.of(cell.strip()) == CellKind.MISSING || markers.contains(cell);
  }

  boolean isTyped(int column) {
    return typed.contains(column);
  }

  /** Whether the line has a number or time where the data have them. */
  boolean hasValue(Line line) {
    return typed.stream().anyMatch(column -> isValue(line.cell(column)));
  }

  /** Whether the line has a word where the data have numbers or times. */
  boolean hasWord(Line line) {
    return typed.stream().anyMatch(column -> isWord(line.cell(column)));
  }

  boolean hasGap(Line line) {
    return typed.stream().anyMatch(column -> line.cell(column).isEmpty());
  }

  boolean startsWithValue(Line line) {
    return !typed.isEmpty() && isValue(line.cell(typed.get(0)));
  }

  /** An export's details, such as "Saved:,2024-01-31", can have values in the right places too. */
  boolean isData(Line line) {
    return hasValue(line)
        && !hasWord(line)
        && !line.cell(0).endsWith(":")
        && typed.stream()
            .filter(column -> column < usualWidth)
            .allMatch(column -> column < line.cells().size());
  }
}
