package org.backshift.cli.csv.cell;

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
    int digitsEnd = CellKind.skipDigits(text, start);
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
    return CellKind.isDecimal(plain, sign, CellKind.skipDigits(plain, sign)) ? plain : null;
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
      size = CellKind.skipDigits(text, end + 1) - end - 1;
      if (size != 3 && (size != 2 || separator != ',')) {
        return from;
      }
      end += size + 1;
    }
    return size == 3 ? end : from;
  }

  char decimal() {
    return decimal;
  }

  public String example() {
    return "1" + thousands + "234" + decimal + "5";
  }
}
