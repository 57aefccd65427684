package org.backshift.cli.csv.cell;

import java.math.BigDecimal;
import java.util.Set;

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
  private static final Set<String> MISSING_WORDS =
      Set.of("NA", "N/A", "n/a", "#N/A", "#NV", "<NA>", "NaN", "nan", "NAN", "NULL", "null");

  /** The kind of a cell without surrounding spaces. Whether a date exists is not checked here. */
  public static CellKind of(String text) {
    if (text.isEmpty()) {
      return MISSING;
    }
    char first = text.charAt(0);
    int start = first == '-' || first == '+' ? 1 : 0;
    int end = skipDigits(text, start);
    if (end == start && !isOneOf(text, start, ".,\u2212")) {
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
    if (text.charAt(end) == ',' && end > start && skipDigits(text, end + 1) == text.length()) {
      return LOCAL_NUMBER;
    }
    if (isDecimal(text, start, end)) {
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
    if (MISSING_WORDS.contains(text)) {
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
      return skipDigits(text, 5) == 7 && skipDigits(text, 8) == dateLength ? DATE : WORD;
    }
    if (!isOneOf(text, dateLength, "T ") || !isOneOf(text, dateLength + 3, ":")) {
      return WORD;
    }
    for (int i = dateLength; i < text.length(); i++) {
      if (isOneOf(text, i, "Z+-")) {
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

  /** Stricter than {@link Double#parseDouble}, which takes "1d" and "0x1p3" for numbers. */
  static boolean isDecimal(String text, int start, int afterWholePart) {
    boolean hasPoint = isOneOf(text, afterWholePart, ".");
    int end = hasPoint ? skipDigits(text, afterWholePart + 1) : afterWholePart;
    if (end - start == (hasPoint ? 1 : 0)) {
      return false;
    }
    if (!isOneOf(text, end, "eE")) {
      return end == text.length();
    }
    int exponent = isOneOf(text, end + 1, "+-") ? end + 2 : end + 1;
    return exponent < text.length() && skipDigits(text, exponent) == text.length();
  }

  static int skipDigits(String text, int from) {
    int end = from;
    for (int length = text.length(); end < length; end++) {
      char c = text.charAt(end);
      if (c < '0' || c > '9') {
        break;
      }
    }
    return end;
  }

  private static boolean isOneOf(String text, int position, String characters) {
    return position < text.length() && characters.indexOf(text.charAt(position)) >= 0;
  }
}
