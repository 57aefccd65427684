package org.backshift.operation.shared;

import java.time.LocalDate;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.backshift.table.Column;
import org.backshift.table.ColumnNames;
import org.backshift.table.ColumnType;
import org.backshift.table.InputException;
import org.backshift.table.MemoryTable;
import org.backshift.table.Monitor;
import org.backshift.table.Schema;
import org.backshift.table.Table;
import org.backshift.table.calendar.Days;
import org.backshift.table.series.SeriesKey;
import org.backshift.table.series.SeriesLayout;
import org.backshift.table.series.SeriesSet;
import org.backshift.table.time.Reading;
import org.backshift.table.time.Readings;
import org.backshift.table.time.TimeFormat;
import org.backshift.table.time.TimePart;
import org.jspecify.annotations.Nullable;

/** Finds the columns of an events table, by their names or else by their order, and reads them. */
final class EventColumns {
  static final int FIRST_YEAR = 1600;
  static final int LAST_YEAR = 2200;

  private static final List<String> NAME_WORDS = List.of("name", "event", "holiday", "occasion");
  private static final List<String> FIRST_WORDS = List.of("first", "start", "from", "begin");
  private static final List<String> LAST_WORDS = List.of("last", "end", "until", "through", "to");
  private static final String SHAPE =
      " Give it a column of names, one of first dates such as 2024-03-31, and optionally one of"
          + " last dates and the group columns.";

  /**
   * One row.
   *
   * @param scope for each key column the cell as text; empty stands for all
   */
  record Entry(String name, Days.Run days, List<String> scope) {}

  private final Table source;
  private final MemoryTable table;
  private final List<@Nullable Column> keys;
  private final List<Entry> entries = new ArrayList<>();

  EventColumns(Table source, SeriesLayout layout, Schema data, SeriesSet series, Monitor monitor) {
    this.source = source;
    table = MemoryTable.copyOf(source);
    keys = keyColumns(table.spec(), layout);
    List<Column> rest = new ArrayList<>(table.spec().columns());
    rest.removeAll(keys);
    if (rest.stream().allMatch(column -> present(column).isEmpty())) {
      monitor.warn("The events table is empty, so the model has no events.");
      return;
    }
    List<Column> dated =
        new ArrayList<>(rest.stream().filter(column -> holdsDates(column, monitor)).toList());
    Column last = take(dated.size() > 1 ? dated : new ArrayList<>(), LAST_WORDS);
    Column first = take(dated, FIRST_WORDS);
    first = first == null && !dated.isEmpty() ? dated.remove(0) : first;
    last = last == null && !dated.isEmpty() ? dated.remove(0) : last;
    if (first == null) {
      throw new InputException("The events table has no column of dates." + SHAPE);
    }
    rest.remove(first);
    // A column of last dates that cannot be read is refused, and not passed over.
    last = last == null && rest.size() > 1 ? take(rest, LAST_WORDS) : last;
    rest.remove(last);
    rest.removeAll(dated);
    Column name = nameColumn(rest);
    reportUnused(
        Stream.concat(dated.stream(), rest.stream()).toList(), dated, data, series, monitor);
    read(name, first, last, spellings(first, last, series, monitor), monitor);
  }

  /** Refuses a table that cannot have a name and a date. */
  static void check(Schema events, SeriesLayout layout) {
    events
        .unreadTimes()
        .forEach(
            (column, remedy) -> {
              throw new InputException(
                  "Column '" + column + "' of the events table cannot be read. " + remedy);
            });
    List<@Nullable Column> keys = keyColumns(events, layout);
    if (events.columns().stream().filter(column -> !keys.contains(column)).count() < 2) {
      throw new InputException("The events table has too few columns." + SHAPE);
    }
  }

  List<Entry> entries() {
    return entries;
  }

  /** For each key column of the series, the one here that has its name. */
  private static List<@Nullable Column> keyColumns(Schema events, SeriesLayout layout) {
    List<@Nullable Column> found = new ArrayList<>();
    for (Column key : layout.keyColumns()) {
      int exact = events.indexOf(key.name());
      found.add(exact >= 0 ? events.columns().get(exact) : alike(key, events));
    }
    return found;
  }

  private static @Nullable Column alike(Column wanted, Schema schema) {
    String letters = String.join("", ColumnNames.words(wanted.name()));
    return schema.columns().stream()
        .filter(column -> String.join("", ColumnNames.words(column.name())).equals(letters))
        .findFirst()
        .orElse(null);
  }

  /** Removes and returns the column that has the earliest of these words in its name. */
  private static @Nullable Column take(List<Column> columns, List<String> words) {
    for (String word : words) {
      for (int i = 0; i < columns.size(); i++) {
        if (ColumnNames.words(columns.get(i).name()).contains(word)) {
          return columns.remove(i);
        }
      }
    }
    return null;
  }

  private static Column nameColumn(List<Column> rest) {
    Column named = take(rest, NAME_WORDS);
    for (int i = 0; named == null && i < rest.size(); i++) {
      named = rest.get(i).type() == ColumnType.TEXT ? rest.remove(i) : null;
    }
    if (named == null) {
      throw new InputException("The events table has no column of names." + SHAPE);
    }
    return named;
  }

  private void reportUnused(
      List<Column> unused, List<Column> dated, Schema data, SeriesSet series, Monitor monitor) {
    for (Column column : unused) {
      String start = "Column '" + column.name() + "' of the events table is not used";
      if (alike(column, data) != null) {
        monitor.warn(
            start
                + ", so its events apply to all series. Add it to "
                + DataSettings.GROUP.label()
                + ", or remove it.");
      } else if (holdsGroups(column, series)) {
        monitor.warn(
            start + ", so its events apply to all series. Name it as the data's group column.");
      } else if (dated.contains(column)) {
        monitor.warn(start + ", though it holds dates. Keep only the first and last dates.");
      } else {
        monitor.inform(start + ".");
      }
    }
  }

  /** Whether it has the cells of a group column that was not found here by its name. */
  private boolean holdsGroups(Column column, SeriesSet series) {
    Set<String> cells =
        present(column).stream().map(EventColumns::text).collect(Collectors.toSet());
    Set<String> groups = new HashSet<>();
    for (int k = 0; k < keys.size(); k++) {
      for (int i = 0; keys.get(k) == null && i < series.size(); i++) {
        groups.add(text(series.key(i).cells().get(k)));
      }
    }
    return !cells.isEmpty() && groups.containsAll(cells);
  }

  private static @Nullable Object clean(@Nullable Object cell) {
    if (cell instanceof String text) {
      return text.isBlank() ? null : text.strip();
    }
    return cell;
  }

  private List<Object> present(Column column) {
    List<Object> cells = new ArrayList<>();
    for (Object cell : table.column(column.name())) {
      Object cleaned = clean(cell);
      if (cleaned != null) {
        cells.add(cleaned);
      }
    }
    return cells.stream().distinct().toList();
  }

  private boolean holdsDates(Column column, Monitor monitor) {
    if (column.type().isCalendar()) {
      return true;
    }
    boolean spelled = column.type() == ColumnType.TEXT || column.type().isWhole();
    // A budget can look like a spreadsheet's count of days, so that needs a name too.
    boolean isNamed =
        TimePart.named(column.name()).isCalendar()
            || ColumnNames.words(column.name()).stream()
                .anyMatch(word -> FIRST_WORDS.contains(word) || LAST_WORDS.contains(word));
    return spelled
        && readings(present(column), monitor).stream()
            .anyMatch(one -> isNamed || !one.format().pattern().equals(TimeFormat.SERIAL));
  }

  /** The ways to read cells as days or as months. */
  private static List<Reading> readings(List<Object> cells, Monitor monitor) {
    List<Object> texts = cells.stream().<Object>map(Object::toString).toList();
    if (texts.isEmpty()) {
      return List.of();
    }
    if (texts.stream().allMatch(text -> text.toString().matches("(19|20)\\d{6}"))) {
      return List.of(Reading.of(TimeFormat.given("yyyyMMdd"), texts, monitor::check));
    }
    if (texts.stream().allMatch(text -> text.toString().matches("[2-5]\\d{4}"))) {
      return List.of(Reading.of(TimeFormat.of(TimeFormat.SERIAL), texts, monitor::check));
    }
    return Readings.of(texts, monitor).stream()
        .filter(one -> one.format().order().matches("(?=.*y)(?=.*M).*"))
        .toList();
  }

  /** The first and last day that each text stands for. Both columns are judged together. */
  private Map<Object, List<LocalDate>> spellings(
      Column first, @Nullable Column last, SeriesSet series, Monitor monitor) {
    List<Object> cells =
        Stream.concat(present(first).stream(), last == null ? Stream.of() : present(last).stream())
            .filter(cell -> !(cell instanceof TemporalAccessor))
            .distinct()
            .toList();
    List<Reading> readings = readings(cells, monitor);
    if (readings.isEmpty()) {
      return Map.of();
    }
    Reading reading = readings.size() == 1 ? readings.get(0) : asInData(readings, series);
    boolean months = !reading.format().order().contains("d");
    Map<Object, List<LocalDate>> days = new HashMap<>();
    for (int i = 0; i < cells.size(); i++) {
      if (reading.times().get(i) instanceof TemporalAccessor time) {
        LocalDate day = LocalDate.from(time);
        days.put(
            cells.get(i),
            List.of(day, months ? day.with(TemporalAdjusters.lastDayOfMonth()) : day));
      }
    }
    return days;
  }

  /** A few dates seldom tell the day from the month, but the series' own may. */
  private static Reading asInData(List<Reading> readings, SeriesSet series) {
    String order = orderInData(series);
    List<Reading> fitting =
        readings.stream().filter(one -> dateOrder(one.format()).equals(order)).toList();
    if (fitting.size() != 1) {
      throw new InputException(
          "The dates of the events can be read as "
              + readings.stream().map(Reading::description).collect(Collectors.joining(" or as "))
              + ". Write them like 2024-03-31.");
    }
    return fitting.get(0);
  }

  private static String orderInData(SeriesSet series) {
    for (int i = 0; i < series.size(); i++) {
      try {
        return series.series(i).axis().format().map(EventColumns::dateOrder).orElse("");
      } catch (InputException reportedWithItsSeries) {
        // The next one has the same format.
      }
    }
    return "";
  }

  private static String dateOrder(TimeFormat format) {
    return format.order().replaceAll("[^yMd]", "");
  }

  private void read(
      Column name,
      Column first,
      @Nullable Column last,
      Map<Object, List<LocalDate>> spellings,
      Monitor monitor) {
    List<@Nullable Object> names = cells(name);
    List<@Nullable Object> firsts = cells(first);
    List<@Nullable Object> lasts = cells(last);
    List<List<@Nullable Object>> groups = new ArrayList<>();
    for (Column key : keys) {
      groups.add(cells(key));
    }
    for (int row = 0; row < names.size(); row++) {
      monitor.check();
      Object label = clean(names.get(row));
      Object start = clean(firsts.get(row));
      Object end = clean(lasts.get(row));
      if (label == null && start == null && end == null) {
        continue;
      }
      if (label == null || start == null) {
        throw refusal(row, "has no '" + (label == null ? name : first).name() + "'. Fill it in");
      }
      LocalDate from = days(start, spellings, row).get(0);
      LocalDate to = days(Objects.requireNonNullElse(end, start), spellings, row).get(1);
      List<String> scope = new ArrayList<>();
      for (List<@Nullable Object> group : groups) {
        scope.add(text(group.get(row)));
      }
      entries.add(new Entry(text(label), run(from, to, row), List.copyOf(scope)));
    }
  }

  private List<@Nullable Object> cells(@Nullable Column column) {
    return column == null
        ? Collections.<@Nullable Object>nCopies((int) table.rowCount(), null)
        : table.column(column.name());
  }

  /** A cell as text, in which 12 and 12.0 are the same; empty if it is missing. */
  static String text(@Nullable Object cell) {
    Object cleaned = clean(cell);
    return cleaned == null ? "" : new SeriesKey(List.<@Nullable Object>of(cleaned)).label();
  }

  private List<LocalDate> days(Object cell, Map<Object, List<LocalDate>> spellings, int row) {
    if (cell instanceof TemporalAccessor time) {
      return List.of(LocalDate.from(time), LocalDate.from(time));
    }
    List<LocalDate> days = spellings.get(cell);
    if (days == null) {
      throw refusal(
          row,
          "has "
              + ColumnNames.quoted(cell)
              + ", which is not a date, or is written unlike the others. Write all like 2024-03-31");
    }
    return days;
  }

  /** An end such as 9999-12-31 stands for none. */
  private Days.Run run(LocalDate from, LocalDate to, int row) {
    if (from.getYear() < FIRST_YEAR || from.getYear() > LAST_YEAR) {
      throw refusal(
          row, "starts on " + from + ". Give a year from " + FIRST_YEAR + " to " + LAST_YEAR);
    }
    if (to.isBefore(from)) {
      throw refusal(row, "ends on " + to + ", before it starts on " + from + ". Correct the dates");
    }
    long end = Math.min(to.toEpochDay(), LocalDate.of(LAST_YEAR, 12, 31).toEpochDay());
    return new Days.Run((int) from.toEpochDay(), (int) end);
  }

  private InputException refusal(int row, String fault) {
    return new InputException("The event in " + source.rowName(row) + " " + fault + ".");
  }
}
