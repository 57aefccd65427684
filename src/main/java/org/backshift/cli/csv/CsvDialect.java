package org.backshift.cli.csv;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.backshift.cli.csv.cell.CellKind;
import org.backshift.cli.shared.Wording;
import org.backshift.table.InputException;
import org.backshift.table.NumberStyle;

/**
 * How a file's lines are split.
 *
 * @param skipped the lines that were taken off the top
 */
record CsvDialect(char delimiter, int skipped) {
  private static final int SAMPLE_CHARACTERS = 1 << 16;
  private static final int SAMPLE_LINES = 100;

  /** The comma is last and so loses a tie: it also occurs in numbers and in prose. */
  private static final char[] CANDIDATES = {'\t', ';', '|', ','};

  private static final List<String> NAMES = List.of("tabs", "semicolons", "vertical bars");
  private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=([^\"])\"?[,;\\s]*");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");

  /** Looks at the start of the text, and leaves it after the skipped lines and a "sep=" line. */
  static CsvDialect detect(BufferedReader text, CsvSource source) throws IOException {
    CsvOptions options = source.options();
    Character delimiter = options.delimiter();
    String sample = peek(text);
    Matcher declared = DECLARATION.matcher(sample.lines().findFirst().orElse(""));
    int skipped = options.skip() == null ? 0 : options.skip();
    if (declared.matches()) {
      skipped = Math.max(skipped, 1);
      if (delimiter == null) {
        delimiter = declared.group(1).charAt(0);
      }
      source.inform("skipped line 1, which names the delimiter.");
    }
    for (int line = 0; line < skipped; line++) {
      if (text.readLine() == null) {
        throw new InputException(
            source.name() + " has only " + line + " lines. Give a smaller --skip.");
      }
    }
    sample = skipped > 0 ? peek(text) : sample;
    char chosen = delimiter == null ? guess(sample, source) : delimiter;
    return new CsvDialect(chosen, skipped);
  }

  private static String peek(BufferedReader text) throws IOException {
    char[] sample = new char[SAMPLE_CHARACTERS];
    text.mark(sample.length + 1);
    int size = 0;
    for (int read = 0; read >= 0 && size < sample.length; size += Math.max(read, 0)) {
      read = text.read(sample, size, sample.length - size);
    }
    text.reset();
    return new String(sample, 0, size);
  }

  private static char guess(String sample, CsvSource source) {
    List<String> lines =
        QUOTED
            .matcher(sample)
            .replaceAll("q")
            .lines()
            .filter(line -> !line.isBlank())
            .limit(SAMPLE_LINES)
            .toList();
    char best = ',';
    int bestScore = 0;
    for (char candidate : CANDIDATES) {
      int score = score(lines, candidate);
      if (score > bestScore) {
        best = candidate;
        bestScore = score;
      }
    }
    if (best != ',') {
      source.inform(
          "reading "
              + NAMES.get(String.valueOf(CANDIDATES).indexOf(best))
              + " between the columns. To overrule, give --delimiter.");
      return best;
    }
    return isOneColumn(lines, source) ? ';' : ',';
  }

  /**
   * Counts the lines of the commonest width, and again those that leave no other delimiter over.
   */
  private static int score(List<String> lines, char delimiter) {
    Map<Integer, Integer> scoreOfWidth = new HashMap<>();
    int best = 0;
    int split = 0;
    for (String line : lines) {
      if (line.indexOf(delimiter) >= 0) {
        String[] cells = line.split(delimiter == '|' ? "\\|" : String.valueOf(delimiter), -1);
        int points = hasOtherDelimiter(cells) ? 1 : 2;
        best = Math.max(best, scoreOfWidth.merge(cells.length, points, Integer::sum));
        split++;
      }
    }
    // A semicolon in one title or note does not make a column of numbers a table.
    return split * 4 > lines.size() ? best : 0;
  }

  private static boolean hasOtherDelimiter(String[] cells) {
    for (String cell : cells) {
      String text = cell.strip();
      for (char other : CANDIDATES) {
        if (text.indexOf(other) >= 0 && !CellKind.of(text).isNumber()) {
          return true;
        }
      }
    }
    return false;
  }

  /** Lines such as 12,5 are one number or two, unless column names with a comma tell. */
  private static boolean isOneColumn(List<String> lines, CsvSource source) {
    NumberStyle style = source.options().decimal();
    String example = "";
    for (String line : lines) {
      if (line.indexOf(',') >= 0) {
        example = line.strip();
        if (style == null ? !CellKind.of(example).isNumber() : style.plain(example) == null) {
          return false;
        }
      }
    }
    if (!example.isEmpty() && style == null) {
      throw new InputException(
          source.name()
              + " has lines such as "
              + Wording.quoted(example)
              + ", which can be one number or several. Give --decimal comma or --decimal point for one column, or"
              + " --delimiter comma for several.");
    }
    return !example.isEmpty();
  }
}
