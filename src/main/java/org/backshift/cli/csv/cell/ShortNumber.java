package org.backshift.cli.csv.cell;

/** The quick way to read the usual cell, such as -12.5. */
public final class ShortNumber {
  /**
   * The digits and their power of ten are then exact doubles, so their quotient rounds correctly.
   */
  private static final int MOST_DIGITS = 15;

  private ShortNumber() {}

  /** The value, or NaN unless the text is a few digits with at most a minus and a decimal mark. */
  public static double parse(String text, char decimal) {
    int length = text.length();
    int start = length > 0 && text.charAt(0) == '-' ? 1 : 0;
    if (length == start || length - start > MOST_DIGITS) {
      return Double.NaN;
    }
    long digits = 0;
    long scale = 0;
    for (int i = start; i < length; i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9') {
        digits = 10 * digits + c - '0';
        scale *= 10;
      } else if (c == decimal && scale == 0 && i > start) {
        scale = 1;
      } else {
        return Double.NaN;
      }
    }
    double size = scale == 0 ? digits : (double) digits / scale;
    return start == 0 ? size : -size;
  }
}
