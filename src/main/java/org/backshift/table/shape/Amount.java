package org.backshift.table.shape;

import java.util.Currency;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.backshift.table.Column;
import org.backshift.table.ColumnType;
import org.backshift.table.NumberStyle;
import org.backshift.table.Preview;
import org.jspecify.annotations.Nullable;

/**
 * A number as a report prints it, such as ($1,234.00), 12,5 % or a lone dash.
 *
 * @param digits the number without its sign, in either decimal style; empty for a dash
 * @param unit a currency, a percent sign or nothing
 * @param isDressed whether it has more than a plain number has
 */
public record Amount(String digits, boolean negative, String unit, boolean isDressed) {
  private static final int LONGEST = 48;
  private static final Pattern PARTS =
      Pattern.compile("(\\D*?)((?:(?<!\\p{L})[.,])?\\d(?:.*\\d)?)?(\\D*)");
  private static final Pattern NO_CENTS = Pattern.compile("(?<=\\d)(?<mark>[.,])[-\u2013]{1,2}");
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]");
  private static final Pattern MINUS = Pattern.compile("[-\u2212\u2013\u2014]");
  private static final Pattern SIGN =
      Pattern.compile("[A-Z]{0,2}\\p{Sc}|%|(?i:kr|fr|sfr|rs)\\.?|zł|Kč|Ft|lei|Euro");
  private static final Set<String> CODES =
      Currency.getAvailableCurrencies().stream()
          .map(Currency::getCurrencyCode)
          .collect(Collectors.toUnmodifiableSet());
  private static final Map<String, String> SIGNS_OF_CODES =
      Map.of("EUR", "€", "Euro", "€", "GBP", "£", "USD", "$", "US$", "$");

  /** The amount that a cell without surrounding spaces holds, or {@code null}. */
  public static @Nullable Amount of(String text) {
    Matcher parts = PARTS.matcher(NO_CENTS.matcher(text).replaceFirst("${mark}00"));
    if (text.length() > LONGEST || !parts.matches()) {
      return null;
    }
    String digits = Objects.requireNonNullElse(parts.group(2), "");
    String dress = SPACES.matcher(parts.group(1) + parts.group(3)).replaceAll("");
    boolean bracketed = parts.group(1).contains("(") && parts.group(3).contains(")");
    String unsigned =
        bracketed
            ? dress.replaceFirst("\\(", "").replaceFirst("\\)", "")
            : MINUS.matcher(dress).replaceFirst("");
    boolean negative = !unsigned.equals(dress);
    String unit = negative ? unsigned : unsigned.replaceFirst("\\+", "");
    boolean isNumber =
        digits.isEmpty()
            ? negative
            : NumberStyle.POINT.plain(digits) != null || NumberStyle.COMMA.plain(digits) != null;
    if (!isNumber || !(unit.isEmpty() || SIGN.matcher(unit).matches() || CODES.contains(unit))) {
      return null;
    }
    boolean isDressed =
        !unit.isEmpty()
            || digits.isEmpty()
            || !parts.group(3).isEmpty()
            || !parts.group().equals(text);
    return new Amount(digits, negative, SIGNS_OF_CODES.getOrDefault(unit, unit), isDressed);
  }

  public static boolean isDressed(String text) {
    Amount amount = of(text);
    return amount != null && amount.isDressed;
  }

  /** Whether the preview shows a text column to hold amounts. Codes such as 007 are none. */
  public static boolean fill(Column column, Preview preview) {
    return column.type() == ColumnType.TEXT
        && preview.mostly(column, text -> of(text) != null)
        && preview.filled(column).stream()
            .map(Amount::of)
            .anyMatch(amount -> amount != null && !amount.isDash())
        && (preview.of(column).size() == Preview.ROWS
            || preview.filled(column).stream().anyMatch(Amount::isDressed))
        && preview.filled(column).stream().noneMatch(text -> text.matches("0\\d+"));
  }

  boolean isDash() {
    return digits.isEmpty();
  }

  /** The value, or NaN if the digits are not of this style. */
  double value(NumberStyle style) {
    String plain = style.plain(digits);
    return plain == null
        ? Double.NaN
        : negative ? 0 - Double.parseDouble(plain) : Double.parseDouble(plain);
  }
}
