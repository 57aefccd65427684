package org.backshift.cli.csv.cell;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import org.jspecify.annotations.Nullable;

/** A cell as text that {@link CellParser} reads back as the same value. */
public final class CellFormat {
  private static final double SMALLEST_PLAIN = 1e-7;
  private static final double LARGEST_PLAIN = 1e15;

  private CellFormat() {}

  public static String of(@Nullable Object cell) {
    if (cell instanceof Double number) {
      return number(number);
    }
    if (cell instanceof String text) {
      return FormulaGuard.add(text);
    }
    // toString leaves out zero seconds, which would give one column two layouts.
    if (cell instanceof LocalDateTime time) {
      return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time);
    }
    if (cell instanceof ZonedDateTime time) {
      return DateTimeFormatter.ISO_ZONED_DATE_TIME.format(time);
    }
    return cell == null ? "" : cell.toString();
  }

  private static String number(double value) {
    double size = Math.abs(value);
    if (size < LARGEST_PLAIN && value == Math.rint(value)) {
      return Long.toString((long) value);
    }
    if (Double.isNaN(value)) {
      return "";
    }
    String text = Double.toString(value);
    boolean isOrdinary = size >= SMALLEST_PLAIN && size < LARGEST_PLAIN;
    return isOrdinary && text.indexOf('E') >= 0
        ? new BigDecimal(text).stripTrailingZeros().toPlainString()
        : text;
  }
}
