package org.backshift.model.shared;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as they read in equations and messages, whatever the locale. */
public final class Numbers {
  private Numbers() {}

  /** Rounded to four significant digits below 1 and to six above, without trailing zeros. */
  public static String brief(double value) {
    if (!Double.isFinite(value)) {
      return String.valueOf(value);
    }
    double size = Math.abs(value);
    BigDecimal rounded =
        new BigDecimal(value, new MathContext(size < 1 ? 4 : 6)).stripTrailingZeros();
    return size >= 1e-6 && size < 1e15 ? rounded.toPlainString() : rounded.toString();
  }

  /** With all its digits, and without a trailing ".0". */
  public static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** " + 2.5" or " - 2.5", to continue a sum. */
  public static String signed(double value) {
    return (value < 0 ? " - " : " + ") + brief(Math.abs(value));
  }

  /** "1 row" or "1,200 rows". */
  public static String count(long count, String noun) {
    boolean plain = count == 1 || noun.endsWith("series");
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, plain ? "" : "s");
  }
}
