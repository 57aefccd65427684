package org.backshift.table.series;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.backshift.table.Column;
import org.backshift.table.ColumnNames;
import org.backshift.table.ColumnType;
import org.backshift.table.InputException;
import org.backshift.table.Monitor;
import org.backshift.table.Preview;
import org.backshift.table.SettingNames;
import org.backshift.table.shape.Amount;
import org.backshift.table.time.TimePart;

/** Guesses the value column: a quantity or an amount before a price, a rate, a flag or a code. */
final class ValueGuess {
  private static final Set<String> VALUE_WORDS =
      Set.of("y", "value", "values", "target", "sales", "demand", "revenue", "quantity", "amount");
  private static final Set<String> QUANTITY_WORDS =
      words(
          "units qty count cnt sold orders volume turnover revenues income bookings shipments visitors visits customers"
              + " passengers calls tickets rentals trips consumption usage load total umsatz absatz menge anzahl stuck betrag"
              + " ventes quantite montant ventas cantidad importe unidades vendite quantita vendas quantidade omzet aantal"
              + " rides hires ausleihen fahrten besucher kunden bestellungen commandes visiteurs pedidos alquileres noleggi");

  /** Prices, rates and the weather explain a quantity more often than they are forecast. */
  private static final Set<String> RATE_WORDS =
      words(
          "price prices rate ratio pct percent percentage share margin discount avg average preis prix precio prezzo preco prijs rabatt"
              + " temp temperature temperatur atemp hum humidity wind windspeed pressure rain rainfall precipitation"
              + " snow snowfall sunshine visibility radiation niederschlag regen schnee luftdruck luftfeuchte luftfeuchtigkeit sonnenstunden"
              + " windgeschwindigkeit pluie neige vent humidite pression temperatura lluvia viento humedad pioggia vento umidita");

  private static final Set<String> FLAG_WORDS =
      words("flag is has dummy promo promotion holiday weekday workingday weekend season");
  private static final Set<String> IDENTIFIER_WORDS = Set.of("id", "key", "code");
  private static final Set<String> CODE_NAMES =
      words("sku store shop item product article material dept account zip ean upc plant station");

  private ValueGuess() {}

  private static Set<String> words(String list) {
    return Set.of(list.split(" "));
  }

  /** The columns of numbers, and of text that holds amounts or, for all one knows, is named so. */
  static List<Column> candidates(List<Column> free, Preview preview) {
    return free.stream()
        .filter(
            column ->
                column.type().isNumeric()
                    || (preview.has(column)
                        ? Amount.fill(column, preview)
                        : column.type() == ColumnType.TEXT && endsInQuantity(column)))
        .toList();
  }

  /** The value column among those without a role. */
  static Column of(List<Column> free, Preview preview, Monitor monitor) {
    List<Column> all = candidates(free, preview);
    if (all.isEmpty()) {
      String hint =
          free.isEmpty()
              ? "Add one."
              : "Convert one of "
                  + ColumnNames.list(free, ", ")
                  + " to numbers, or if it holds amounts such as $1,234, choose it with "
                  + SettingNames.VALUE
                  + ".";
      throw new InputException("The table has no numeric column left for the values. " + hint);
    }
    List<Column> measures = narrowed(all, ValueGuess::mayBeMeasure);
    List<Column> pool =
        narrowed(
            measures,
            column ->
                !isFlag(column, preview) && !isCode(column) && !runsLikeTime(column, preview));
    pool = narrowed(pool, column -> !isRate(column, preview));
    // Text goes before plain numbers only if its name is plain and theirs say nothing.
    boolean hasNamedNumbers =
        pool.stream().anyMatch(column -> column.type().isNumeric() && isNamed(column));
    pool =
        narrowed(
            pool,
            column ->
                column.type().isNumeric()
                    || (!hasNamedNumbers && ColumnGuess.hasWord(column, VALUE_WORDS))
                    || (preview.has(column) && !preview.mostly(column, Amount::isDressed)));
    // Beside a closing price, the volume is not what is asked for.
    boolean isTrading = all.stream().anyMatch(column -> ColumnGuess.core(column).equals("close"));
    Optional<Column> named = first(pool, column -> VALUE_WORDS.contains(ColumnGuess.core(column)));
    named =
        named.isPresent() ? named : first(pool, column -> ColumnGuess.hasWord(column, VALUE_WORDS));
    named = named.isPresent() || isTrading ? named : first(pool, ValueGuess::isNamed);
    List<Column> plain = narrowed(pool, column -> column.type().isNumeric());
    Column guess =
        named
            .or(() -> first(plain, column -> column.type() == ColumnType.NUMBER))
            .orElse(plain.get(plain.size() - 1));
    boolean isSure = named.isPresent() && ColumnGuess.hasWord(guess, VALUE_WORDS);
    List<Column> rivals =
        all.stream()
            .filter(column -> measures.contains(column) || (!isSure && !isSurelyLabel(column)))
            .toList();
    return ColumnGuess.report("value", guess, rivals, SettingNames.VALUE, monitor);
  }

  private static List<Column> narrowed(List<Column> columns, Predicate<Column> test) {
    List<Column> passing = columns.stream().filter(test).toList();
    return passing.isEmpty() ? columns : passing;
  }

  private static Optional<Column> first(List<Column> columns, Predicate<Column> test) {
    return columns.stream().filter(test).findFirst();
  }

  static boolean isNamed(Column column) {
    return TimePart.coreWords(column.name()).stream().anyMatch(ValueGuess::isQuantity);
  }

  private static boolean isQuantity(String word) {
    return VALUE_WORDS.contains(word) || QUANTITY_WORDS.contains(word);
  }

  /** "Net Sales" and "Sales (USD)" do; "Sales Rep" does not. */
  private static boolean endsInQuantity(Column column) {
    List<String> words =
        TimePart.coreWords(column.name().replaceAll("\\(.*\\)|\\b(USD|EUR|GBP|CHF)$", ""));
    return !words.isEmpty() && isQuantity(words.get(words.size() - 1));
  }

  private static boolean isRate(Column column, Preview preview) {
    List<String> words = TimePart.coreWords(column.name());
    return words.stream().anyMatch(word -> RATE_WORDS.contains(word) || word.endsWith("preis"))
        || (words.contains("unit") && words.contains("cost"))
        || column.name().contains("%")
        || preview.mostly(column, text -> text.endsWith("%"));
  }

  /** A column of zeros and ones that is named as a quantity is a slow seller. */
  private static boolean isFlag(Column column, Preview preview) {
    boolean isBinary =
        preview.has(column)
            && preview.filled(column).stream().allMatch(text -> text.matches("[01](\\.0)?"));
    boolean isConstant =
        preview.filled(column).size() > 2 && preview.distinct(List.of(column)) == 1;
    return !isNamed(column) && (isBinary || isConstant || ColumnGuess.hasWord(column, FLAG_WORDS));
  }

  static boolean isCode(Column column) {
    List<String> words = ColumnNames.words(column.name());
    return column.type().isWhole()
        && !words.isEmpty()
        && (CODE_NAMES.contains(ColumnGuess.core(column))
            || words.get(words.size() - 1).matches("id|key|code|no|nr|number|.*nummer"));
  }

  private static boolean runsLikeTime(Column column, Preview preview) {
    return !isNamed(column) && SteadyColumn.of(preview.filled(column)).direction() != 0;
  }

  /** "Store ID" and "Year" are; "Key accounts" and "Index" need not be. */
  private static boolean isSurelyLabel(Column column) {
    List<String> words = ColumnNames.words(column.name());
    return ColumnGuess.isNamedAsTime(column)
        || words.contains("id")
        || (!words.isEmpty() && IDENTIFIER_WORDS.contains(words.get(words.size() - 1)));
  }

  private static boolean mayBeMeasure(Column column) {
    boolean isLabel =
        column.type().isWhole()
            && (ColumnGuess.isCounter(column) || ColumnGuess.hasWord(column, IDENTIFIER_WORDS));
    return !isLabel && !ColumnGuess.isNamedAsTime(column);
  }
}
