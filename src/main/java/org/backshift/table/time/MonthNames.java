package org.backshift.table.time;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.backshift.table.ColumnNames;

/**
 * The names of the months in European languages. They are listed here because Java's own change
 * from version to version, and a stored model must write its times as it always did.
 */
public final class MonthNames {
  /** For each language its full names, its short ones, and any further ones that are only read. */
  private static final Map<String, List<List<String>>> LANGUAGES = new LinkedHashMap<>();

  private static final Map<String, Integer> NUMBERS = new HashMap<>();

  /** A point that ends a short name belongs to it, unless it parts the name from a number. */
  private static final Pattern WORD = Pattern.compile("(\\p{L}{3,})(\\.(?!\\d))?");

  static {
    add(
        "en",
            "January February March April May June July August September October November December",
        "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec", "Jan Febr Mar Apr May Jun Jul Aug Sept");
    add(
        "de",
        "Januar Februar März April Mai Juni Juli August September Oktober November Dezember",
        "Jan Feb Mär Apr Mai Jun Jul Aug Sep Okt Nov Dez",
        "Jänner Feber Maerz",
        "Jän Feb Mrz");
    add(
        "fr",
            "janvier février mars avril mai juin juillet août septembre octobre novembre décembre",
        "janv. févr. mars avr. mai juin juil. août sept. oct. nov. déc.",
            "jan fév mar avr mai jun juill aoû");
    add(
        "es",
        "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre",
        "ene feb mar abr may jun jul ago sep oct nov dic");
    add(
        "it",
        "gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre",
        "gen feb mar apr mag giu lug ago set ott nov dic");
    add(
        "pt",
        "janeiro fevereiro março abril maio junho julho agosto setembro outubro novembro dezembro",
        "jan fev mar abr mai jun jul ago set out nov dez");
    add(
        "nl",
        "januari februari maart april mei juni juli augustus september oktober november december",
        "jan feb mrt apr mei jun jul aug sep okt nov dec");
    add(
        "sv",
        "januari februari mars april maj juni juli augusti september oktober november december",
        "jan feb mar apr maj jun jul aug sep okt nov dec");
    add(
        "da",
        "januar februar marts april maj juni juli august september oktober november december",
        "jan feb mar apr maj jun jul aug sep okt nov dec");
    add(
        "no",
        "januar februar mars april mai juni juli august september oktober november desember",
        "jan feb mar apr mai jun jul aug sep okt nov des");
    add(
        "pl",
        "styczeń luty marzec kwiecień maj czerwiec lipiec sierpień wrzesień październik listopad grudzień",
        "sty lut mar kwi maj cze lip sie wrz paź lis gru",
        "stycznia lutego marca kwietnia maja czerwca lipca sierpnia września października listopada grudnia");
    add(
        "ru",
        "январь февраль март апрель май июнь июль август сентябрь октябрь ноябрь декабрь",
        "янв фев мар апр май июн июл авг сен окт ноя дек",
        "января февраля марта апреля мая июня июля августа сентября октября ноября декабря");
  }

  private MonthNames() {}

  private static void add(String language, String... lists) {
    List<List<String>> names = Stream.of(lists).map(list -> List.of(list.split(" "))).toList();
    LANGUAGES.put(language, names);
    for (List<String> list : names) {
      for (int month = 0; month < list.size(); month++) {
        NUMBERS.put(key(list.get(month)), month + 1);
      }
    }
  }

  /** Exports often lose the accents. */
  private static String key(String name) {
    return ColumnNames.withoutAccents(name).replaceFirst("\\.$", "").toLowerCase(Locale.ROOT);
  }

  /** The month from 1 to 12 that a word names in any of the languages, or else 0. */
  public static int number(String word) {
    return NUMBERS.getOrDefault(key(word), 0);
  }

  /** The codes of the languages, and the same with a capital for names that start with one. */
  static List<String> styles() {
    return LANGUAGES.keySet().stream().flatMap(code -> Stream.of(code, capitalized(code))).toList();
  }

  /** The text with each month's name as its short English one. */
  static String toEnglish(String text) {
    return replace(text, month -> name(month, "en", false));
  }

  /** The text with each month's name in one of the {@link #styles}. */
  static String translate(String text, String style, boolean inFull) {
    return replace(text, month -> name(month, style, inFull));
  }

  private static String replace(String text, IntFunction<String> names) {
    return WORD.matcher(text)
        .replaceAll(
            word -> {
              int month = number(word.group(1));
              return month == 0 ? word.group() : names.apply(month);
            });
  }

  private static String name(int month, String style, boolean inFull) {
    List<List<String>> names =
        Objects.requireNonNull(LANGUAGES.get(style.toLowerCase(Locale.ROOT)));
    String name = names.get(inFull ? 0 : 1).get(month - 1);
    return Character.isUpperCase(style.charAt(0)) ? capitalized(name) : name;
  }

  private static String capitalized(String word) {
    return Character.toUpperCase(word.charAt(0)) + word.substring(1);
  }
}
