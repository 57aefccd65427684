package org.backshift.table;

/**
 * The cells of a column that are read as missing although something is written in them, such as n/a
 * or NaN.
 *
 * @param firstRow the zero-based position of the first
 */
public record Placeholders(long count, long firstRow, String firstText) {
  public static final Placeholders NONE = new Placeholders(0, -1, "");

  /** With one more, in a later row. */
  public Placeholders and(long row, String text) {
    return count == 0
        ? new Placeholders(1, row, text)
        : new Placeholders(count + 1, firstRow, firstText);
  }

  static Placeholders in(Table table, int column) {
    Placeholders[] found = {NONE};
    long[] position = {0};
    table.forEachRow(
        row -> {
          String text = row.written(column).strip();
          if (Words.isMissing(text)) {
            found[0] = found[0].and(position[0], text);
          }
          position[0]++;
        });
    return found[0];
  }
}
