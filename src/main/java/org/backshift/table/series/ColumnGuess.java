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
import org.backshift.table.Schema;
import org.backshift.table.SettingNames;
import org.jspecify.annotations.Nullable;

/** Guesses the time and value columns from their types and names, and reports each guess. */
final class ColumnGuess {
  private static final Set<String> DATE_WORDS =
      Set.of("date", "dates", "datetime", "timestamp", "datum", "fecha", "ds");
  private static final Set<String> TIME_WORDS =
      Set.of(
          "t",
          "time",
          "period",
          "year",
          "quarter",
          "month",
          "yearmonth",
          "week",
          "day",
          "hour",
          "minute",
          "second",
          "jahr",
          "quartal",
          "monat",
          "woche");
  private static final Set<String> CLOCK_NAMES =
      Set.of("time", "time of day", "hour", "hour of day", "uhrzeit", "zeit", "heure", "hora");
  private static final Set<String> COUNTER_WORDS = Set.of("index", "step", "obs", "observation");
  private static final Set<String> QUALIFIERS =
      Set.of("fiscal", "calendar", "iso", "no", "nr", "number", "id");
  private static final Set<String> VALUE_WORDS =
      Set.of("y", "value", "values", "target", "sales", "demand", "revenue", "quantity", "amount");
  private static final Set<String> IDENTIFIER_WORDS = Set.of("id", "key", "code");

  /** What marks a time column, the surest first. */
  private static final List<Predicate<Column>> TIME_SIGNS =
      List.of(
          column -> column.type().isCalendar() && isNamedAsTime(column),
          column -> column.type().isCalendar(),
          ColumnGuess::holdsDates,
          column -> column.type().isWhole() && isNamedAsTime(column),
          column -> isText(column) && mayHoldTimes(column),
          column -> column.type().isWhole() && isCounter(column));

  private ColumnGuess() {}

  /** The time column among those without a role, or {@code null} for row order. */
  static @Nullable Column time(
      Schema schema, List<Column> free, boolean valueIsOpen, Monitor monitor) {
    free.forEach(column -> ColumnRoles.unreadTime(schema, column).ifPresent(monitor::warn));
    // A lone numeric column is the series itself, even if it is called "Index" or "Time".
    boolean onlyNumberIsValue = valueIsOpen && numeric(free).size() == 1;
    List<Column> candidates =
        free.stream().filter(column -> !(onlyNumberIsValue && column.type().isNumeric())).toList();
    for (Predicate<Column> sign : TIME_SIGNS) {
      Optional<Column> guess = first(candidates, sign);
      if (guess.isPresent()) {
        // Beside a column that is plainly the date, a text "Month" or "Day" only describes it.
        boolean plain = holdsDates(guess.get()) && isNamedAsTime(guess.get());
        List<Column> rivals =
            candidates.stream()
                .filter(
                    sign.or(ColumnGuess::holdsDates)
                        .or(column -> !plain && isText(column) && mayHoldTimes(column)))
                .toList();
        return report("time", guess.get(), rivals, SettingNames.TIME, monitor);
      }
    }
    objectToRowOrder(schema, candidates, monitor);
    monitor.inform("No time column was found, so the rows are taken in their order.");
    return null;
  }

  private static boolean holdsDates(Column column) {
    return column.type().isCalendar() || (isText(column) && isNamedAsDate(column));
  }

  /** A guess among several is a warning, as a wrong one gives a forecast that looks right. */
  private static Column report(
      String role, Column guess, List<Column> candidates, String setting, Monitor monitor) {
    List<Column> others = candidates.stream().filter(column -> !column.equals(guess)).toList();
    String choice = "Using '" + guess.name() + "' as the " + role + " column";
    monitor.guessed(role, guess.name());
    if (others.isEmpty()) {
      monitor.inform(choice + ".");
    } else {
      monitor.warn(
          choice
              + ", but it could also be "
              + ColumnNames.list(others, " or ")
              + ". Choose it with "
              + setting
              + ".");
    }
    return guess;
  }

  /** The column right after a column of dates, if it is named as their time of day. */
  static @Nullable Column clock(
      Column time, Schema schema, List<Column> free, boolean valueIsOpen, Monitor monitor) {
    int next = schema.indexOf(time.name()) + 1;
    boolean holdsDays = time.type() == ColumnType.DATE || (isText(time) && isNamedAsDate(time));
    if (!holdsDays || next == schema.columns().size()) {
      return null;
    }
    Column column = schema.columns().get(next);
    boolean isValue = valueIsOpen && numeric(free).equals(List.of(column));
    if (!free.contains(column) || !isClock(column) || isValue) {
      return null;
    }
    monitor.inform("Using '" + column.name() + "' as the time of day.");
    return column;
  }

  static boolean isClock(Column column) {
    return CLOCK_NAMES.contains(core(column)) && !column.type().isCalendar();
  }

  private static boolean isText(Column column) {
    return column.type() == ColumnType.TEXT;
  }

  private static void objectToRowOrder(Schema schema, List<Column> candidates, Monitor monitor) {
    for (Column column : candidates) {
      ColumnType type = column.type();
      if (type == ColumnType.OTHER && mayHoldTimes(column)) {
        throw new InputException(
            ColumnRoles.unreadTime(schema, column).orElse(unusableTime(column)));
      }
      // Only a warning, as a decimal "Time" can as well be a measured duration.
      if (type == ColumnType.NUMBER && isNamedAsTime(column)) {
        monitor.warn(unusableTime(column));
      }
    }
  }

  private static String unusableTime(Column column) {
    return "Column '"
        + column.name()
        + "' looks like the time column but holds "
        + column.type().contents()
        + ". "
        + ColumnRoles.TIME_REMEDY;
  }

  /** The value column among those without a role. */
  static Column value(List<Column> free, Monitor monitor) {
    List<Column> numeric = numeric(free);
    if (numeric.isEmpty()) {
      String hint =
          free.isEmpty()
              ? "Add one."
              : "Convert one of " + ColumnNames.list(free, ", ") + " to numbers.";
      throw new InputException("The table has no numeric column left for the values. " + hint);
    }
    List<Column> measures = numeric.stream().filter(ColumnGuess::mayBeMeasure).toList();
    List<Column> pool = measures.isEmpty() ? numeric : measures;
    Optional<Column> named =
        first(pool, column -> VALUE_WORDS.contains(core(column)))
            .or(() -> first(pool, column -> hasWord(column, VALUE_WORDS)));
    Column guess =
        named
            .or(() -> first(pool, column -> column.type() == ColumnType.NUMBER))
            .orElse(pool.get(pool.size() - 1));
    List<Column> rivals =
        numeric.stream()
            .filter(column -> pool.contains(column) || (named.isEmpty() && !isSurelyLabel(column)))
            .toList();
    return report("value", guess, rivals, SettingNames.VALUE, monitor);
  }

  /** "Store ID" and "Year" are; "Key accounts" and "Index" need not be. */
  private static boolean isSurelyLabel(Column column) {
    List<String> words = ColumnNames.words(column.name());
    return isNamedAsTime(column)
        || words.contains("id")
        || IDENTIFIER_WORDS.contains(words.get(words.size() - 1));
  }

  private static boolean mayBeMeasure(Column column) {
    boolean isLabel =
        column.type().isWhole() && (isCounter(column) || hasWord(column, IDENTIFIER_WORDS));
    return !isLabel && !isNamedAsTime(column);
  }

  /** Strict, because it is asked of numbers: "Fiscal Year" is a time, "Sales per Week" is not. */
  private static boolean isNamedAsTime(Column column) {
    List<String> words = coreWords(column);
    return isNamedAsDate(column)
        || (words.stream().anyMatch(TIME_WORDS::contains)
            && words.stream()
                .allMatch(word -> TIME_WORDS.contains(word) || COUNTER_WORDS.contains(word)));
  }

  private static boolean isNamedAsDate(Column column) {
    List<String> words = coreWords(column);
    return !words.isEmpty()
        && DATE_WORDS.contains(words.get(words.size() - 1))
        && !words.contains("to");
  }

  /** Lenient, because it is asked of text: "Order Month" may be a time, "Day of Week" is not. */
  static boolean mayHoldTimes(Column column) {
    List<String> words = coreWords(column);
    boolean endsInTime =
        !words.isEmpty()
            && TIME_WORDS.contains(words.get(words.size() - 1))
            && !words.contains("of");
    return endsInTime || hasWord(column, DATE_WORDS) || isNamedAsTime(column);
  }

  private static boolean isCounter(Column column) {
    return COUNTER_WORDS.contains(core(column));
  }

  private static boolean hasWord(Column column, Set<String> words) {
    return ColumnNames.words(column.name()).stream().anyMatch(words::contains);
  }

  private static String core(Column column) {
    return String.join(" ", coreWords(column));
  }

  private static List<String> coreWords(Column column) {
    return ColumnNames.words(column.name()).stream()
        .filter(word -> !QUALIFIERS.contains(word))
        .toList();
  }

  private static List<Column> numeric(List<Column> columns) {
    return columns.stream().filter(column -> column.type().isNumeric()).toList();
  }

  private static Optional<Column> first(List<Column> columns, Predicate<Column> test) {
    return columns.stream().filter(test).findFirst();
  }
}
