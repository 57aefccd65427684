package org.backshift.cli.csv.cell;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import org.backshift.table.ColumnType;
import org.jspecify.annotations.Nullable;

/** The text of a cell as a value of its column's type. */
public final class CellParser {
  /** Text that is not of its column's type. It is refused only if an operation reads it. */
  public record Stray(String text) {}

  private CellParser() {}

  /** The value, {@code null} if it is missing, or a {@link Stray}. */
  static @Nullable Object parse(String cell, ColumnType type, Notation notation) {
    if (notation.isMarker(cell)) {
      return null;
    }
    if (type == ColumnType.TEXT) {
      // Among other text, "NA" is as likely North America or Namibia as a gap.
      return cell.isEmpty() ? null : FormulaGuard.remove(cell);
    }
    String text = cell.strip();
    CellKind kind = CellKind.of(text);
    if (kind == CellKind.MISSING) {
      return null;
    }
    if (kind.isNumber() && type.isNumeric()) {
      String plain = notation.plain(text, kind);
      if (plain == null) {
        return new Stray(text);
      }
      Number number = number(plain, type);
      return notation.isCode(number) ? null : number;
    }
    try {
      Object value = typed(text, kind, type);
      return value == null ? new Stray(text) : value;
    } catch (DateTimeException impossibleDate) {
      return new Stray(text);
    }
  }

  private static @Nullable Object typed(String text, CellKind kind, ColumnType type) {
    return switch (kind) {
      case BOOLEAN -> type == ColumnType.BOOLEAN ? Boolean.valueOf(text) : null;
      case DATE -> date(text, type);
      case DATE_TIME -> type == ColumnType.DATE_TIME ? LocalDateTime.parse(withT(text)) : null;
      case ZONED_DATE_TIME ->
          type == ColumnType.ZONED_DATE_TIME ? ZonedDateTime.parse(withT(text)) : null;
      case MISSING, WHOLE, DECIMAL, CODE, LOCAL_NUMBER, WORD -> null;
    };
  }

  private static Number number(String text, ColumnType type) {
    if (type.isWhole()) {
      return Long.valueOf(text);
    }
    char last = text.charAt(text.length() - 1);
    if (Character.isLetter(last)) {
      return text.charAt(0) == '-' ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    return Double.valueOf(text);
  }

  /** R and spreadsheets leave out the time of midnight. */
  private static @Nullable Object date(String text, ColumnType type) {
    if (type == ColumnType.DATE_TIME) {
      return LocalDate.parse(text).atStartOfDay();
    }
    return type == ColumnType.DATE ? LocalDate.parse(text) : null;
  }

  private static String withT(String dateTime) {
    return dateTime.replace(' ', 'T');
  }
}
