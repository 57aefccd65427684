package org.backshift.cli.csv;

import java.util.function.Supplier;
import org.backshift.cli.csv.cell.CellKind;
import org.backshift.cli.csv.cell.CellParser;
import org.backshift.cli.csv.cell.Cells;
import org.backshift.cli.csv.cell.MissingCode;
import org.backshift.cli.csv.cell.Notation;
import org.backshift.cli.csv.cell.RawColumn;
import org.backshift.table.Column;
import org.backshift.table.NumberStyle;
import org.backshift.table.Placeholders;
import org.jspecify.annotations.Nullable;

/** A column whose cells are parsed, and remarked on, only once an operation reads it. */
final class CsvColumn {
  private final Column column;
  private final Notation notation;
  private final String guess;
  private final Placeholders placeholders;
  private final CsvSource source;
  private final int size;
  private Supplier<Cells> pending;
  private volatile @Nullable Cells cells;
  private volatile boolean isReported;

  /**
   * @param guess what to report about its numbers; empty for nothing
   */
  CsvColumn(
      Column column,
      RawColumn raw,
      Notation notation,
      String guess,
      Placeholders placeholders,
      CsvSource source) {
    this.placeholders = placeholders;
    this.column = column;
    this.notation = notation;
    this.guess = guess;
    this.source = source;
    size = raw.size();
    pending = () -> Cells.of(raw, column.type(), notation);
  }

  Column column() {
    return column;
  }

  Placeholders placeholders() {
    return placeholders;
  }

  /** What {@link CellParser#parse} gives for this row. */
  @Nullable Object get(int row) {
    Cells known = cells;
    Cells parsed = known == null ? parse() : known;
    Object value = parsed.get(row);
    // Checking that a row is empty touches every column, which is no use of them.
    if (!isReported && value instanceof Number) {
      report(parsed);
    }
    return value;
  }

  private synchronized Cells parse() {
    Cells parsed = pending.get();
    // Frees the text.
    pending = () -> parsed;
    cells = parsed;
    return parsed;
  }

  private void report(Cells parsed) {
    isReported = true;
    if (!guess.isEmpty()) {
      source.inform(guess);
    }
    MissingCode.find(parsed, size)
        .ifPresent(code -> source.monitor().warn(code.warning(column.name())));
  }

  /** Why a cell does not fit this column, and what to do. */
  String objection(String found) {
    if (column.type().isNumeric() && CellKind.of(found).isNumber()) {
      NumberStyle style = notation.style();
      return style == null
          ? "is "
              + NumberStyle.POINT.plain(found)
              + " with --decimal point and "
              + NumberStyle.COMMA.plain(found)
              + " with --decimal comma. Give one of the two."
          : "is not a number written like "
              + style.example()
              + ". Correct it, or give the decimal mark with --decimal.";
    }
    String expected =
        switch (column.type()) {
          case DATE -> "a date like 2024-01-31";
          case DATE_TIME -> "a date and time without a zone, like 2024-01-31 14:00";
          case ZONED_DATE_TIME -> "a date and time with a zone, like 2024-01-31T14:00+01:00";
          default -> "a number";
        };
    return "is not "
        + expected
        + ". Correct it, name it with --missing if it stands for a missing value, or"
        + " leave out lines above or below the data with --skip or --skip-footer.";
  }
}
