package org.backshift.cli.csv;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.backshift.operation.Setting;
import org.backshift.table.NumberStyle;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about a file's form. Whatever is {@code null} is taken from the file.
 *
 * @param skip the lines above the table
 * @param footer the lines below the table, not counting empty ones
 */
public record CsvOptions(
    @Nullable Charset encoding,
    @Nullable Character delimiter,
    @Nullable NumberStyle decimal,
    @Nullable Integer skip,
    @Nullable Integer headerRows,
    @Nullable Integer footer,
    List<String> missing) {
  private static final Map<String, Character> DELIMITERS =
      Map.of("comma", ',', "semicolon", ';', "tab", '\t', "\\t", '\t', "bar", '|', "space", ' ');

  private static final Setting<Charset> ENCODING =
      flag(
          "encoding",
          "Encoding",
          "NAME",
          "The file's code page, such as windows-1252. UTF-8 and UTF-16 are recognised, and others guessed.",
          CsvOptions::charset);
  private static final Setting<Character> DELIMITER =
      flag(
          "delimiter",
          "Delimiter",
          "CHAR",
          "What stands between the columns: comma, semicolon, tab, bar, space or one character.",
          CsvOptions::character);
  private static final Setting<NumberStyle> DECIMAL =
      flag(
          "decimal",
          "Decimal mark",
          "point|comma",
          "The decimal mark. The other one may separate thousands.",
          CsvOptions::style);
  private static final Setting<Integer> SKIP =
      flag("skip", "Lines to skip", "N", "The lines above the column names.", CsvOptions::count);
  private static final Setting<Integer> HEADER_ROWS =
      flag(
          "headerRows",
          "Header rows",
          "N",
          "0 without column names, 1 with them, 2 with a row of units below them.",
          CsvOptions::count);
  private static final Setting<Integer> FOOTER =
      flag(
          "skipFooter",
          "Footer lines",
          "N",
          "The lines below the data, not counting empty ones.",
          CsvOptions::count);
  private static final Setting<List<String>> MISSING =
      flag(
          "missing",
          "Missing markers",
          "TEXT,...",
          "Words or numbers that stand for a missing value, such as -999.",
          text ->
              Arrays.stream(text.split("(?<!\\\\),"))
                  .map(item -> item.replace("\\,", ",").strip())
                  .toList());

  public static final List<Setting<?>> FLAGS =
      List.of(ENCODING, DELIMITER, DECIMAL, SKIP, HEADER_ROWS, FOOTER, MISSING);

  /** Validates the flags that were typed, given by key. */
  public static CsvOptions of(Map<String, ?> typed) {
    List<String> missing = value(MISSING, typed);
    return new CsvOptions(
        value(ENCODING, typed),
        value(DELIMITER, typed),
        value(DECIMAL, typed),
        value(SKIP, typed),
        value(HEADER_ROWS, typed),
        value(FOOTER, typed),
        missing == null ? List.of() : missing);
  }

  /** For a second file from the same source, whose layout is to be found and has no footer. */
  public CsvOptions onlyEncoding() {
    return new CsvOptions(encoding, null, null, null, null, 0, List.of());
  }

  private static <T> @Nullable T value(Setting<T> flag, Map<String, ?> typed) {
    Object raw = typed.get(flag.key());
    return raw == null ? null : flag.read(raw);
  }

  private static <T> Setting<T> flag(
      String key, String title, String syntax, String help, Function<String, T> reader) {
    return new Setting<>(key, title, syntax, help, "", raw -> reader.apply(raw.toString()));
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name.matches("\\d+") ? "cp" + name : name);
    } catch (IllegalArgumentException unknown) {
      throw new IllegalArgumentException(
          "a name such as windows-1252, Shift_JIS or UTF-8", unknown);
    }
  }

  private static Character character(String text) {
    if (text.length() == 1 && !"\"\r\n".contains(text)) {
      return text.charAt(0);
    }
    Character named = DELIMITERS.get(text.toLowerCase(Locale.ROOT));
    if (named == null) {
      throw new IllegalArgumentException("comma, semicolon, tab, bar, space or one character");
    }
    return named;
  }

  private static NumberStyle style(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "point", "dot", "." -> NumberStyle.POINT;
      case "comma", "," -> NumberStyle.COMMA;
      default -> throw new IllegalArgumentException("point or comma");
    };
  }

  private static Integer count(String text) {
    if (!text.matches("\\d{1,6}")) {
      throw new IllegalArgumentException("a whole number from 0 to 999999");
    }
    return Integer.valueOf(text);
  }
}
