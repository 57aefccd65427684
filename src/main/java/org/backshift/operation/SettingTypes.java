package org.backshift.operation;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.backshift.model.shared.Numbers;

/** Makes settings of the common types, each with its validation. */
public final class SettingTypes {
  public static final String AUTO = "auto";

  private SettingTypes() {}

  /** One of an enum's constants, typed in lower case with hyphens. */
  public static <E extends Enum<E>> Setting<E> choice(
      String key, String title, E fallback, String help) {
    List<E> options = List.of(fallback.getDeclaringClass().getEnumConstants());
    List<String> words = options.stream().map(SettingTypes::word).toList();
    return new Setting<>(
        key,
        title,
        String.join("|", words),
        help,
        word(fallback),
        raw -> {
          int position = words.indexOf(word(raw));
          require(position >= 0, "one of " + String.join(", ", words));
          return options.get(position);
        });
  }

  public static Setting<Boolean> toggle(String key, String title, String help) {
    return new Setting<>(
        key,
        title,
        "",
        help,
        "false",
        raw -> {
          require(List.of("true", "false").contains(word(raw)), "true or false");
          return word(raw).equals("true");
        });
  }

  public static Setting<Integer> count(
      String key, String title, int fallback, int least, int most, String help) {
    return new Setting<>(
        key, title, "N", help, String.valueOf(fallback), raw -> whole(raw, least, most, ""));
  }

  /** A count from 1, which reads as 0 when automatic. A dialog's spinner gives the number 0. */
  public static Setting<Integer> autoCount(String key, String title, int most, String help) {
    return new Setting<>(
        key,
        title,
        "N",
        help,
        AUTO,
        raw ->
            isAuto(raw) || (raw instanceof Number number && number.doubleValue() == 0)
                ? 0
                : whole(raw, 1, most, ", or leave it automatic"));
  }

  /** A count from 0, or "auto". */
  public static Setting<OptionalInt> optionalCount(
      String key, String title, int most, String help) {
    return new Setting<>(key, title, "N|auto", help, AUTO, raw -> optionalWhole(raw, most));
  }

  public static Setting<Double> number(
      String key, String title, double fallback, double least, double most, String help) {
    return new Setting<>(
        key, title, "X", help, Numbers.plain(fallback), raw -> decimal(raw, least, most, ""));
  }

  public static Setting<OptionalDouble> optionalNumber(
      String key, String title, double least, double most, String help) {
    return new Setting<>(
        key,
        title,
        "X|auto",
        help,
        AUTO,
        raw ->
            isAuto(raw)
                ? OptionalDouble.empty()
                : OptionalDouble.of(decimal(raw, least, most, ", or leave it automatic")));
  }

  /** Column names. Typed, they are separated by commas, and "\," is a comma within a name. */
  public static Setting<List<String>> columns(String key, String title, String help) {
    return new Setting<>(key, title, "COL,...", help, "", SettingTypes::items);
  }

  public static Setting<String> text(
      String key, String title, String syntax, String fallback, String help) {
    return new Setting<>(key, title, syntax, help, fallback, String::valueOf);
  }

  /** The items of a list, or of a text with commas between them. */
  public static List<String> items(Object raw) {
    if (raw instanceof List<?> list) {
      return list.stream().map(String::valueOf).toList();
    }
    return Arrays.stream(raw.toString().split("(?<!\\\\),", -1))
        .map(item -> item.replace("\\,", ",").strip())
        .filter(item -> !item.isEmpty())
        .toList();
  }

  /** Numbers with commas between them. An empty item is NaN, as skipping it would move the rest. */
  public static List<Double> byLag(Object raw) {
    return raw.toString().isBlank()
        ? List.of()
        : Arrays.stream(raw.toString().split(",", -1)).map(SettingTypes::parse).toList();
  }

  public static boolean isAuto(Object raw) {
    return word(raw).equals(AUTO) || word(raw).isEmpty();
  }

  public static OptionalInt optionalWhole(Object raw, int most) {
    return isAuto(raw)
        ? OptionalInt.empty()
        : OptionalInt.of(whole(raw, 0, most, ", or leave it automatic"));
  }

  public static int whole(Object raw, int least, int most, String alternative) {
    double value = parse(raw);
    require(
        value >= least && value <= most && value == Math.rint(value),
        "a whole number from " + least + " to " + most + alternative);
    return (int) value;
  }

  public static double decimal(Object raw, double least, double most, String alternative) {
    double value = parse(raw);
    boolean bounded = most < Double.MAX_VALUE;
    require(
        value >= least && value <= most,
        "a number"
            + (least > -Double.MAX_VALUE ? " from " + Numbers.plain(least) : "")
            + (bounded ? " to " + Numbers.plain(most) : "")
            + alternative);
    return value;
  }

  /** The number, or NaN if it is none. */
  public static double parse(Object raw) {
    try {
      return new BigDecimal(raw.toString().strip()).doubleValue();
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  public static void require(boolean condition, String expected) {
    if (!condition) {
      throw new IllegalArgumentException(expected);
    }
  }

  public static String word(Object raw) {
    String text = raw instanceof Enum<?> constant ? constant.name() : raw.toString();
    return text.strip().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
