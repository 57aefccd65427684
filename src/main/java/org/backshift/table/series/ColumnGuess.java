package org.backshift.table.series;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.backshift.table.Column;
import org.backshift.table.ColumnNames;
import org.backshift.table.ColumnType;
import org.backshift.table.InputException;
import org.backshift.table.Monitor;
import org.backshift.table.Preview;
import org.backshift.table.Schema;
import org.backshift.table.SettingNames;
import org.backshift.table.shape.SplitTime;
import org.backshift.table.time.TimePart;
import org.jspecify.annotations.Nullable;

/** Guesses the time column from the types and names, and reports each guess. */
final class ColumnGuess {
  private static final Set<String> TIME_WORDS = Set.of("t", "time", "second");
  private static final Set<String> CLOCK_NAMES =
      Set.of("time", "time of day", "hour", "hour of day", "uhrzeit", "zeit", "heure", "hora");
  private static final Set<String> COUNTER_WORDS = Set.of("index", "step", "obs", "observation");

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

  /**
   * The time column among those without a role, or the several that hold it together. None stands
   * for row order.
   *
   * @param mayAddHour whether a date may take an hour from further along its row
   */
  static List<Column> time(
      Schema schema,
      List<Column> free,
      List<Column> groups,
      boolean valueIsOpen,
      boolean mayAddHour,
      Monitor monitor) {
    free.forEach(column -> ColumnRoles.unreadTime(schema, column).ifPresent(monitor::warn));
    // A lone numeric column is the series itself, even if it is called "Index" or "Time".
    List<Column> numbers = ValueGuess.candidates(free, schema.preview());
    List<Column> candidates =
        free.stream().filter(column -> !(valueIsOpen && numbers.equals(List.of(column)))).toList();
    List<Predicate<Column>> signs = new ArrayList<>(TIME_SIGNS);
    signs.add(signs.size() - 1, column -> holdsDecimalMonths(column, schema.preview()));
    Predicate<Column> sign =
        signs.stream()
            .filter(one -> candidates.stream().anyMatch(one))
            .findFirst()
            .orElse(column -> false);
    Column guess = candidates.stream().filter(sign).findFirst().orElse(null);
    SplitGuess split = new SplitGuess(candidates, groups, schema.preview());
    List<Column> parts = split.ofYear(guess);
    if (!parts.isEmpty()) {
      report("time", SplitTime.joined(parts), List.of(), SettingNames.TIME, monitor);
      return parts;
    } else if (guess == null) {
      objectToRowOrder(schema, candidates, monitor);
      monitor.inform("No time column was found, so the rows are taken in their order.");
      return List.of();
    }
    boolean addsHour = mayAddHour && holdsDays(guess) && clockAfter(guess, schema) == null;
    List<Column> withHour = addsHour ? split.ofDate(guess) : List.of();
    // Beside a column that is plainly the date, a text "Month" or "Day" only describes it.
    boolean plain = holdsDates(guess) && isNamedAsTime(guess);
    List<Column> rivals =
        candidates.stream()
            .filter(
                sign.or(ColumnGuess::holdsDates)
                    .or(column -> !plain && isText(column) && mayHoldTimes(column)))
            .filter(column -> !withHour.contains(column))
            .toList();
    report(
        "time",
        withHour.isEmpty() ? guess : SplitTime.joined(withHour),
        rivals,
        SettingNames.TIME,
        monitor);
    return withHour.isEmpty() ? List.of(guess) : withHour;
  }

  /** A reader that knows no better makes a decimal number of 12.2023. */
  private static boolean holdsDecimalMonths(Column column, Preview preview) {
    TimePart part = TimePart.named(column.name());
    return column.type() == ColumnType.NUMBER
        && !preview.has(column)
        && isNamedAsTime(column)
        && List.of(TimePart.MONTH, TimePart.PERIOD, TimePart.DATE).contains(part);
  }

  private static boolean holdsDays(Column time) {
    return time.type() == ColumnType.DATE || (isText(time) && isNamedAsDate(time));
  }

  private static @Nullable Column clockAfter(Column time, Schema schema) {
    int next = schema.indexOf(time.name()) + 1;
    return next < schema.columns().size() && isClock(schema.columns().get(next))
        ? schema.columns().get(next)
        : null;
  }

  private static boolean holdsDates(Column column) {
    return column.type().isCalendar() || (isText(column) && isNamedAsDate(column));
  }

  /** A guess among several is a warning, as a wrong one gives a forecast that looks right. */
  static Column report(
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
    Column column = holdsDays(time) ? clockAfter(time, schema) : null;
    if (column == null
        || !free.contains(column)
        || (valueIsOpen && ValueGuess.candidates(free, schema.preview()).equals(List.of(column)))) {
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
        monitor.warn(
            unusableTime(column)
                + " If it spells months such as 2021.1, choose it as "
                + SettingNames.TIME
                + ".");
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

  /** Strict, because it is asked of numbers: "Fiscal Year" is a time, "Sales per Week" is not. */
  static boolean isNamedAsTime(Column column) {
    List<String> words = coreWords(column);
    return isNamedAsDate(column)
        || (words.stream().anyMatch(ColumnGuess::isTimeWord)
            && words.stream().allMatch(word -> isTimeWord(word) || COUNTER_WORDS.contains(word)));
  }

  private static boolean isNamedAsDate(Column column) {
    List<String> words = coreWords(column);
    return !words.isEmpty() && isDateWord(words.get(words.size() - 1)) && !words.contains("to");
  }

  /** Lenient, because it is asked of text: "Order Month" may be a time, "Day of Week" is not. */
  static boolean mayHoldTimes(Column column) {
    List<String> words = coreWords(column);
    boolean endsInTime =
        !words.isEmpty() && isTimeWord(words.get(words.size() - 1)) && !words.contains("of");
    return endsInTime || words.stream().anyMatch(ColumnGuess::isDateWord) || isNamedAsTime(column);
  }

  private static boolean isDateWord(String word) {
    return TimePart.ofWord(word) == TimePart.DATE;
  }

  /**
   * "Tag" and "KW" are parts of a time only beside a year: alone, they are a label and kilowatts.
   */
  private static boolean isTimeWord(String word) {
    return TIME_WORDS.contains(word)
        || (TimePart.ofWord(word) != TimePart.NONE
            && !isDateWord(word)
            && !word.matches("tag|kw|mon|mo|hr|dia|ora"));
  }

  static boolean isCounter(Column column) {
    return COUNTER_WORDS.contains(core(column));
  }

  static boolean hasWord(Column column, Set<String> words) {
    return ColumnNames.words(column.name()).stream().anyMatch(words::contains);
  }

  static String core(Column column) {
    return String.join(" ", coreWords(column));
  }

  private static List<String> coreWords(Column column) {
    return TimePart.coreWords(column.name());
  }
}
