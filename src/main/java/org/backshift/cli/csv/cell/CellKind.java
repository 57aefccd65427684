package org.backshift.cli.csv.cell;

import java.math.BigDecimal;
import org.backshift.table.NumberStyle;
import org.backshift.table.Words;

/** What the text of one cell looks like. */
public enum CellKind {
  MISSING,
  WHOLE,
  DECIMAL,
  /** Digits that a number would not keep, as in 007 or a 20-digit identifier. */
  CODE,
  /** A number with a decimal comma, a thousands separator or a typographic minus. */
  LOCAL_NUMBER,
  BOOLEAN,
  DATE,
  DATE_TIME,
  ZONED_DATE_TIME,
  WORD;

  private static final int DIGITS_IN_ANY_LONG = 18;
  private static final int DIGITS_IN_A_DOUBLE = 17;

  /** The kind of a cell without surrounding spaces. Whether a date exists is not checked here. */
  public static CellKind of(String text) {
    if (text.isEmpty()) {
      return MISSING;
    }
    char first = text.charAt(0);
    int start = first == '-' || first == '+' ? 1 : 0;
    int end = NumberStyle.skipDigits(text, start);
    if (end == start && !NumberStyle.isOneOf(text, start, ".,\u2212")) {
      return ofWord(text, start);
    }
    if (start == 0
        && end == 4
        && text.length() > 7
        && text.charAt(4) == '-'
        && text.charAt(7) == '-') {
      return ofDate(text);
    }
    if (end == text.length()) {
      return ofDigits(text, start);
    }
    if (text.charAt(end) == ','
        && end > start
        && NumberStyle.skipDigits(text, end + 1) == text.length()) {
      return LOCAL_NUMBER;
    }
    if (NumberStyle.isDecimal(text, start, end)) {
      return DECIMAL;
    }
    return NumberStyle.COMMA.plain(text) != null || NumberStyle.POINT.plain(text) != null
        ? LOCAL_NUMBER
        : WORD;
  }

  public boolean isNumber() {
    return this == WHOLE || this == DECIMAL || this == CODE || this == LOCAL_NUMBER;
  }

  private static CellKind ofWord(String text, int afterSign) {
    if (Words.isMissing(text)) {
      return MISSING;
    }
    if (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")) {
      return BOOLEAN;
    }
    String unsigned = text.substring(afterSign);
    return unsigned.equalsIgnoreCase("Inf") || unsigned.equalsIgnoreCase("Infinity")
        ? DECIMAL
        : WORD;
  }

  private static CellKind ofDate(String text) {
    int dateLength = "2000-01-01".length();
    if (text.length() == dateLength) {
      return NumberStyle.skipDigits(text, 5) == 7 && NumberStyle.skipDigits(text, 8) == dateLength
          ? DATE
          : WORD;
    }
    if (!NumberStyle.isOneOf(text, dateLength, "T ")
        || !NumberStyle.isOneOf(text, dateLength + 3, ":")) {
      return WORD;
    }
    for (int i = dateLength; i < text.length(); i++) {
      if (NumberStyle.isOneOf(text, i, "Z+-")) {
        return ZONED_DATE_TIME;
      }
    }
    return DATE_TIME;
  }

  private static CellKind ofDigits(String text, int start) {
    int digits = text.length() - start;
    if (digits > 1 && text.charAt(start) == '0') {
      return CODE;
    }
    if (digits <= DIGITS_IN_ANY_LONG) {
      return WHOLE;
    }
    if (Double.isInfinite(Double.parseDouble(text))) {
      return CODE;
    }
    BigDecimal value = new BigDecimal(text);
    if (value.toBigInteger().bitLength() < Long.SIZE) {
      return WHOLE;
    }
    return value.stripTrailingZeros().precision() <= DIGITS_IN_A_DOUBLE ? DECIMAL : CODE;
  }
}
