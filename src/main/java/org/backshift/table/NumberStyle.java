package org.backshift.table;

import org.jspecify.annotations.Nullable;

/** The two ways to write a number: 1,234.5 and 1.234,5. */
public enum NumberStyle {
  POINT('.', ','),
  COMMA(',', '.');

  private static final String NEUTRAL_SEPARATORS = " '\u00a0\u202f\u2009\u2019";
  private static final char TYPOGRAPHIC_MINUS = '\u2212';

  private final char decimal;
  private final char thousands;

  NumberStyle(char decimal, char thousands) {
    this.decimal = decimal;
    this.thousands = thousands;
  }

  /**
   * The number with a decimal point and no separators, or {@code null} if it is none in this style.
   */
  public @Nullable String plain(String text) {
    boolean negative = text.startsWith("-") || text.indexOf(TYPOGRAPHIC_MINUS) == 0;
    int start = negative || text.startsWith("+") ? 1 : 0;
    int digitsEnd = skipDigits(text, start);
    int end = skipGroups(text, start, digitsEnd);
    if (end < text.length() && text.charAt(end) != decimal && "eE".indexOf(text.charAt(end)) < 0) {
      return null;
    }
    StringBuilder digits = new StringBuilder(negative ? "-" : "");
    for (int i = start; i < text.length(); i++) {
      char c = text.charAt(i);
      if (i >= end || (c >= '0' && c <= '9')) {
        digits.append(c == decimal ? '.' : c);
      }
    }
    String plain = digits.toString();
    int sign = negative ? 1 : 0;
    return isDecimal(plain, sign, skipDigits(plain, sign)) ? plain : null;
  }

  /** The end of the groups of three digits. In India, those before the last have two. */
  private int skipGroups(String text, int start, int from) {
    if (from == start || from - start > 3 || from == text.length() || text.charAt(start) == '0') {
      return from;
    }
    char separator = text.charAt(from);
    if (separator != thousands && NEUTRAL_SEPARATORS.indexOf(separator) < 0) {
      return from;
    }
    int end = from;
    int size = 0;
    while (end < text.length() && text.charAt(end) == separator) {
      size = skipDigits(text, end + 1) - end - 1;
      if (size != 3 && (size != 2 || separator != ',')) {
        return from;
      }
      end += size + 1;
    }
    return size == 3 ? end : from;
  }

  public char decimal() {
    return decimal;
  }

  public String example() {
    return "1" + thousands + "234" + decimal + "5";
  }

  /** Stricter than {@link Double#parseDouble}, which takes "1d" and "0x1p3" for numbers. */
  public static boolean isDecimal(String text, int start, int afterWholePart) {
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

  public static int skipDigits(String text, int from) {
    int end = from;
    for (int length = text.length(); end < length; end++) {
      char c = text.charAt(end);
      if (c < '0' || c > '9') {
        break;
      }
    }
    return end;
  }

  public static boolean isOneOf(String text, int position, String characters) {
    return position < text.length() && characters.indexOf(text.charAt(position)) >= 0;
  }
}
