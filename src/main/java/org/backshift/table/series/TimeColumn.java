package org.backshift.table.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.backshift.table.Column;
import org.backshift.table.ColumnNames;
import org.backshift.table.ColumnType;
import org.backshift.table.InputException;
import org.backshift.table.Monitor;
import org.backshift.table.Row;
import org.backshift.table.Schema;
import org.backshift.table.SettingNames;
import org.backshift.table.Table;
import org.backshift.table.Words;
import org.backshift.table.series.ColumnRoles.Role;
import org.backshift.table.shape.SplitTime;
import org.backshift.table.time.CodedDates;
import org.backshift.table.time.MixedPeriods;
import org.backshift.table.time.Reading;
import org.backshift.table.time.Readings;
import org.backshift.table.time.Spelling;
import org.backshift.table.time.Ticks;
import org.backshift.table.time.TimeCells;
import org.backshift.table.time.TimeFormat;
import org.backshift.table.time.TimePart;
import org.backshift.table.time.TimePatterns;
import org.backshift.table.time.TimeRules;
import org.jspecify.annotations.Nullable;

/**
 * The time column as the table has it. Text and coded numbers are kept as they are until all rows
 * are in, because only the whole column tells how to read them.
 */
final class TimeColumn {
  private final Table table;
  private final Column column;
  private final int position;
  private final String givenFormat;
  private final @Nullable ClockCells clock;
  private final boolean needsClock;
  private final TimeCells typed;
  private final @Nullable PartCells parts;
  private boolean isSpelled;
  private final Map<Object, Integer> codes = new HashMap<>();
  private final List<Object> spellings = new ArrayList<>();
  private int[] codeOfRow = new int[0];
  private Set<Object> longer = Set.of();

  TimeColumn(Table table, String name, List<Column> split, TimeRules rules) {
    this.table = table;
    Schema schema = table.spec();
    ColumnRoles roles = new ColumnRoles(schema);
    position = schema.indexOf(name);
    parts = position < 0 && !split.isEmpty() ? new PartCells(split, schema) : null;
    Column found = parts == null ? roles.assign(name, Role.TIME) : SplitTime.joined(split);
    column = found.type() == ColumnType.NUMBER ? new Column(name, ColumnType.TEXT) : found;
    givenFormat = rules.format();
    isSpelled =
        column.type() == ColumnType.TEXT || (column.type().isWhole() && !givenFormat.isEmpty());
    typed = new TimeCells(column, null);
    // A forecast table has date and time in one column, even if the learner's table had two.
    boolean joined =
        column.type() == ColumnType.DATE_TIME
            || (column.type() == ColumnType.TEXT && schema.indexOf(rules.clock()) < 0);
    needsClock = !rules.clock().isEmpty();
    clock =
        joined || !needsClock
            ? null
            : new ClockCells(
                roles.assign(rules.clock(), Role.CLOCK), schema.indexOf(rules.clock()));
  }

  /** Whether the cells need a format. */
  boolean isSpelled() {
    return isSpelled;
  }

  boolean isWhole() {
    return column.type().isWhole();
  }

  /** Takes the whole numbers of these groups' rows for spellings, if they stand for dates. */
  void spellIfCoded(List<GroupIndex.Group> groups) {
    if (!isSpelled && isWhole()) {
      Set<Long> numbers = new HashSet<>();
      groups.forEach(
          group -> Arrays.stream(group.rows()).forEach(row -> numbers.add(typed.tick(row))));
      isSpelled = coded(numbers).isPresent();
      if (isSpelled) {
        spell(groups);
      }
    }
  }

  /** Lists the whole numbers of these groups' rows as spellings, so that a format can read them. */
  synchronized void spell(List<GroupIndex.Group> groups) {
    if (spellings.isEmpty()) {
      codeOfRow = new int[typed.capacity()];
      groups.forEach(
          group -> Arrays.stream(group.rows()).forEach(row -> code(row, typed.tick(row))));
    }
  }

  private Optional<TimeFormat> coded(Collection<?> numbers) {
    return CodedDates.format(
        numbers.stream().mapToLong(number -> (Long) number).sorted().toArray(),
        TimePart.named(column.name()));
  }

  void resize(int rows) {
    if (isSpelled()) {
      codeOfRow = Arrays.copyOf(codeOfRow, rows);
    } else {
      typed.resize(rows);
    }
    if (clock != null) {
      clock.resize(rows);
    }
  }

  /**
   * Stores a row's time.
   *
   * @return {@code null}, or else what keeps the row from having one
   */
  UntimedRows.@Nullable Fault store(int index, Row row) {
    Object cell = parts == null ? present(row.get(position)) : parts.read(row);
    if (cell == null) {
      return UntimedRows.Fault.missing(column);
    }
    if (cell instanceof String text && Words.isTotalOfTimes(text)) {
      return UntimedRows.Fault.total(column, text);
    }
    if (clock != null) {
      Object time = row.get(clock.position());
      time = time instanceof String ? present(time) : time;
      if (time == null) {
        return UntimedRows.Fault.missing(clock.column());
      }
      clock.store(index, time, table);
    }
    if (!isSpelled()) {
      typed.store(index, cell, table);
      return null;
    }
    code(index, cell);
    return null;
  }

  private void code(int row, Object cell) {
    codeOfRow[row] = codes.computeIfAbsent(cell, key -> spellings.size());
    if (codeOfRow[row] == spellings.size()) {
      spellings.add(cell);
    }
  }

  /** The cell without spaces, and a decimal number as it was typed; {@code null} if it is empty. */
  static @Nullable Object present(@Nullable Object cell) {
    if (cell instanceof Double number) {
      return Double.isFinite(number) ? CodedDates.text(number) : null;
    }
    if (cell instanceof String text) {
      return text.isBlank() ? null : text.strip();
    }
    return cell;
  }

  /**
   * The ways to read spelled cells; at least one.
   *
   * @param forModel whether the given format is a model's, which new rows need not follow
   */
  List<Reading> readings(boolean forModel, Monitor monitor) {
    if (parts != null) {
      return required(SplitTime.readings(parts.columns(), spellings, givenFormat, monitor));
    } else if (!givenFormat.isEmpty()) {
      Reading given =
          Reading.inBestCentury(TimeFormat.given(givenFormat), spellings, monitor::check);
      if (!forModel || Readings.fitsMost(given) || column.type().isWhole()) {
        return List.of(given);
      }
    }
    List<Reading> weeks =
        TimePart.named(column.name()) == TimePart.WEEK
            ? Readings.among(spellings, TimePatterns::ofWeek, monitor)
            : List.of();
    if (!weeks.isEmpty()) {
      return weeks;
    }
    MixedPeriods mixed = new MixedPeriods(spellings);
    longer = mixed.longer();
    List<Object> cells = spellings.stream().filter(cell -> !longer.contains(cell)).toList();
    List<Reading> found = required(Readings.of(cells, monitor));
    if (!longer.isEmpty()) {
      monitor.warn(
          "The time column '"
              + column.name()
              + "' holds "
              + mixed.description()
              + ". Only the "
              + mixed.shortest()
              + " are used, as the others sum them up. To use others, filter the rows.");
      return found.stream().map(reading -> reading(reading.format())).toList();
    }
    // A model's own axis says whether its numbers are dates.
    boolean mayBeCoded = !forModel && found.get(0).format().type().isWhole();
    Optional<TimeFormat> coded =
        mayBeCoded ? coded(Set.copyOf(found.get(0).found())) : Optional.empty();
    return coded.map(format -> List.of(reading(format))).orElse(found);
  }

  /** Whether a row is a year or quarter among shorter periods. */
  boolean isLonger(int row) {
    return !longer.isEmpty() && longer.contains(spellings.get(codeOfRow[row]));
  }

  private List<Reading> required(List<Reading> found) {
    if (found.isEmpty() && parts != null) {
      throw new InputException(
          example()
              + ", which is not a year with its quarter, month, week or day. Correct these columns, or choose others as "
              + SettingNames.TIME
              + ".");
    } else if (found.isEmpty()) {
      throw new InputException(
          example()
              + ", which is not a date in a usual form. Give "
              + SettingNames.FORMAT
              + ", such as dd.MM.yyyy; choose another column; or "
              + SettingNames.ROW_ORDER
              + ".");
    }
    return found;
  }

  Reading reading(TimeFormat format) {
    return Reading.of(format, spellings, () -> {});
  }

  /** Why the row has no time under this reading, or {@code null} if it has one. */
  UntimedRows.@Nullable Fault fault(int row, Reading reading) {
    return reading.times().get(codeOfRow[row]) != null
        ? null
        : UntimedRows.Fault.unreadable(column, spellings.get(codeOfRow[row]), reading.format());
  }

  /** The start of a message about the column as a whole. */
  String example() {
    return "The time column '"
        + column.name()
        + "' holds text such as "
        + ColumnNames.quoted(spellings.get(0));
  }

  String ambiguity(List<Reading> readings) {
    return example()
        + ", which can be read as "
        + readings.stream().map(Reading::description).collect(Collectors.joining(" or as "))
        + ".";
  }

  /** The times of these groups' rows. Only spelled cells need a reading. */
  TimeCells cells(List<GroupIndex.Group> groups, @Nullable Reading reading) {
    if (reading == null && clock == null) {
      return typed;
    }
    ColumnType type = reading == null ? column.type() : reading.format().type();
    if (clock != null && type != ColumnType.DATE) {
      throw cannotAddClock(column.name(), type);
    }
    if (clock == null && needsClock && type == ColumnType.DATE) {
      throw new InputException(
          example() + ", without the time of day that the model had. Add that column.");
    }
    Spelling spelling =
        reading == null
            ? null
            : new Spelling(reading.format(), clock == null ? column.type() : ColumnType.DATE_TIME);
    TimeCells cells =
        new TimeCells(
            new Column(column.name(), clock == null ? type : ColumnType.DATE_TIME), spelling);
    cells.resize(reading == null ? typed.capacity() : codeOfRow.length);
    for (GroupIndex.Group group : groups) {
      for (int row : group.rows()) {
        Object time =
            reading == null
                ? Ticks.date(typed.tick(row))
                : Objects.requireNonNull(reading.times().get(codeOfRow[row]));
        cells.store(
            row, clock == null ? time : Ticks.local(Ticks.of(time) + clock.get(row, table)), table);
      }
    }
    return cells;
  }

  static InputException cannotAddClock(String name, ColumnType type) {
    return new InputException(
        "The time column '"
            + name
            + "' holds "
            + type.contents()
            + ", so a time of day cannot be added. Set "
            + SettingNames.CLOCK
            + " to none.");
  }
}
