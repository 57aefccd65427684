package org.backshift.table.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.backshift.table.ColumnNames;
import org.backshift.table.InputException;
import org.backshift.table.Monitor;
import org.backshift.table.NumberStyle;
import org.backshift.table.time.CodedDates;
import org.jspecify.annotations.Nullable;

/** The texts of one column as numbers. They share a unit and a decimal mark. */
public final class Amounts {
  /** The currencies of countries that write a decimal point. */
  private static final Set<String> WITH_POINT = Set.of("$", "£", "¥", "₹");

  private final String column;
  private final List<String> texts;
  private final IntFunction<String> rowName;
  private final Monitor monitor;
  private final List<Amount> amounts = new ArrayList<>();

  /**
   * Reads the distinct texts of a column.
   *
   * @param rowName names the first row that has the text at a position
   * @throws InputException if one is no number
   */
  public Amounts(String column, List<String> texts, IntFunction<String> rowName, Monitor monitor) {
    this.column = column;
    this.texts = texts;
    this.rowName = rowName;
    this.monitor = monitor;
    for (String text : texts) {
      monitor.check();
      Amount amount = Amount.of(text);
      if (amount == null) {
        throw new InputException(
            has(amounts.size())
                + ", which is not a number. Correct it, make it a missing value, or choose another column.");
      }
      amounts.add(amount);
    }
  }

  private String has(int i) {
    return "Column '" + column + "' has " + cell(i);
  }

  private String cell(int i) {
    return ColumnNames.quoted(texts.get(i)) + " in " + rowName.apply(i);
  }

  private int first(Predicate<Amount> test) {
    return IntStream.range(0, amounts.size())
        .filter(i -> test.test(amounts.get(i)))
        .findFirst()
        .orElse(-1);
  }

  /**
   * The value of each text.
   *
   * @param usual the style of the table's other numbers, if it is known
   * @param hasZeros whether further cells of the column hold the number 0
   * @throws InputException if the texts differ in their unit or style, or have two readings
   */
  public double[] values(@Nullable NumberStyle usual, boolean hasZeros) {
    String unit = unit();
    NumberStyle style = style(unit, usual);
    int stray = first(amount -> !amount.isDash() && Double.isNaN(amount.value(style)));
    if (stray >= 0) {
      throw new InputException(
          has(stray)
              + ", which is not a number written like "
              + style.example()
              + " as the others are. Correct it.");
    }
    int example = first(amount -> !amount.isDash() && amount.isDressed());
    if (example >= 0) {
      monitor.inform(
          "Reading column '"
              + column
              + "' as numbers, so that "
              + ColumnNames.quoted(texts.get(example))
              + " is "
              + CodedDates.text(amounts.get(example).value(style))
              + ".");
    }
    double dash = dash(hasZeros || first(amount -> amount.value(style) == 0) >= 0);
    return amounts.stream()
        .mapToDouble(amount -> amount.isDash() ? dash : amount.value(style))
        .toArray();
  }

  /** Among percentages, a bare 0.12 may be 12% or 0.12%. */
  private String unit() {
    int marked = first(amount -> !amount.unit().isEmpty());
    String unit = marked < 0 ? "" : amounts.get(marked).unit();
    int other =
        first(
            amount ->
                !amount.unit().equals(unit)
                    && (!amount.unit().isEmpty()
                        || (unit.equals("%") && amount.digits().matches(".*[1-9].*"))));
    if (other >= 0) {
      boolean hasPercent = unit.equals("%") || amounts.get(other).unit().equals("%");
      throw new InputException(
          has(marked)
              + " and "
              + cell(other)
              + (hasPercent
                  ? ", so only some cells are percentages. Write all in one way."
                  : ", which are two currencies. Convert them to one, or forecast each in a table of its own."));
    }
    return unit;
  }

  /** 1.5 and 1,5 tell their style; 1,234 does not. */
  private NumberStyle style(String unit, @Nullable NumberStyle usual) {
    long points =
        amounts.stream()
            .filter(amount -> isOnly(amount, NumberStyle.POINT, NumberStyle.COMMA))
            .count();
    long commas =
        amounts.stream()
            .filter(amount -> isOnly(amount, NumberStyle.COMMA, NumberStyle.POINT))
            .count();
    int open =
        first(
            amount ->
                !amount.isDash()
                    && amount.value(NumberStyle.POINT) != amount.value(NumberStyle.COMMA));
    if (points + commas > 0 || open < 0) {
      return commas > points ? NumberStyle.COMMA : NumberStyle.POINT;
    } else if (usual != null || WITH_POINT.contains(unit)) {
      return usual != null ? usual : NumberStyle.POINT;
    }
    boolean isPoint = amounts.get(open).digits().contains(".");
    NumberStyle asDecimal = isPoint ? NumberStyle.POINT : NumberStyle.COMMA;
    NumberStyle asThousands = isPoint ? NumberStyle.COMMA : NumberStyle.POINT;
    if (unit.equals("%")) {
      return asDecimal;
    }
    // Whoever writes three decimals does not write 987 without any, and money seldom has three.
    boolean hasWhole = first(amount -> amount.digits().matches("[1-9]\\d*")) >= 0;
    NumberStyle guess = unit.isEmpty() && !hasWhole && isPoint ? asDecimal : asThousands;
    if (unit.isEmpty() || !hasWhole) {
      monitor.warn(
          has(open)
              + ", which is read as "
              + CodedDates.text(amounts.get(open).value(guess))
              + ". If the "
              + (isPoint ? "point" : "comma")
              + " means otherwise, give the table's reader the decimal mark, or convert the column to numbers.");
    }
    return guess;
  }

  private static boolean isOnly(Amount amount, NumberStyle style, NumberStyle other) {
    return !Double.isNaN(amount.value(style)) && Double.isNaN(amount.value(other));
  }

  /** Accountants write a dash for zero. Where zeros are written out, it stands for no figure. */
  private double dash(boolean hasZeros) {
    int bare = first(amount -> amount.isDash() && amount.unit().isEmpty());
    if (bare < 0) {
      return 0;
    }
    monitor.warn(
        has(bare)
            + (hasZeros
                ? ". As it also has zeros, a dash counts as missing. If it means zero, write 0."
                : ". A dash counts as zero. If it means that the value is unknown, make it a missing value (--missing -)."));
    return hasZeros ? Double.NaN : 0;
  }
}
