package org.backshift.table.series;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.backshift.table.Column;
import org.backshift.table.ColumnType;
import org.backshift.table.InputException;
import org.backshift.table.Monitor;
import org.backshift.table.Schema;
import org.backshift.table.SettingNames;
import org.backshift.table.time.TimeRules;
import org.jspecify.annotations.Nullable;

/**
 * The columns that hold a table's series.
 *
 * @param groups the columns that tell the series apart
 * @param time the time column as output tables have it, or {@code null} for row order
 * @param values the value columns; each gives one series per group
 * @param extras the columns carried along each series
 * @param rules how the time cells become steps
 * @param extrasAddUp whether the extras are summed and filled with zeros where the values are
 */
public record SeriesLayout(
    List<Column> groups,
    @Nullable Column time,
    List<Column> values,
    List<Column> extras,
    TimeRules rules,
    boolean extrasAddUp) {
  public SeriesLayout {
    groups = List.copyOf(groups);
    values = List.copyOf(values);
    extras = List.copyOf(extras);
  }

  /** A layout under the default rules for times. */
  public SeriesLayout(
      List<Column> groups, @Nullable Column time, List<Column> values, List<Column> extras) {
    this(groups, time, values, extras, TimeRules.DEFAULT, false);
  }

  /**
   * Checks the columns that the request names, and guesses and reports those it leaves open.
   *
   * @throws InputException if a column is absent, has the wrong type or has two roles, or if no
   *     safe guess exists
   */
  public static SeriesLayout resolve(SeriesRequest request, Schema schema, Monitor monitor) {
    ColumnRoles roles = new ColumnRoles(schema);
    List<Column> groups = roles.assign(request.groups(), ColumnRoles.Role.GROUP);
    List<Column> values = roles.assign(request.values(), ColumnRoles.Role.VALUE);
    List<Column> extras = roles.assign(request.extras(), ColumnRoles.Role.EXTRA);
    TimeRules rules = request.rules();
    boolean guessClock = rules.clock().equals(TimeRules.GUESS);
    Column clock =
        guessClock || rules.clock().isEmpty()
            ? null
            : roles.assign(rules.clock(), ColumnRoles.Role.CLOCK);
    String timeName = request.time();
    Column time = null;
    if (timeName == null) {
      time = ColumnGuess.time(schema, roles.unassigned(), values.isEmpty(), monitor);
      if (time != null) {
        roles.assign(time.name(), ColumnRoles.Role.TIME);
      }
      if (time != null && guessClock) {
        clock = ColumnGuess.clock(time, schema, roles.unassigned(), values.isEmpty(), monitor);
        if (clock != null) {
          roles.assign(clock.name(), ColumnRoles.Role.CLOCK);
        }
      }
    } else if (!timeName.isEmpty()) {
      time = roles.assign(timeName, ColumnRoles.Role.TIME);
    }
    if (values.isEmpty()) {
      values = List.of(ColumnGuess.value(roles.unassigned(), monitor));
    }
    rules = rules.withClock(clock == null ? "" : clock.name());
    return new SeriesLayout(groups, outputTime(time, rules), values, extras, rules, false);
  }

  /** A date and its time of day come out as one column. */
  private static @Nullable Column outputTime(@Nullable Column time, TimeRules rules) {
    if (time == null) {
      if (!(rules.format() + rules.clock() + rules.step()).isEmpty()) {
        throw new InputException(
            "A time format, time of day or step is given, but there is no time column. Choose "
                + SettingNames.TIME
                + ", or clear that setting.");
      }
      return null;
    }
    if (rules.clock().isEmpty()) {
      return time;
    }
    if (time.type().isCalendar() && time.type() != ColumnType.DATE) {
      throw TimeColumn.cannotAddClock(time.name(), time.type());
    }
    return new Column(time.name(), ColumnType.DATE_TIME);
  }

  /** The layout in which the extras are amounts of the same kind as the values. */
  public SeriesLayout withExtrasAddingUp() {
    return new SeriesLayout(groups, time, values, extras, rules, true);
  }

  /** The layout of rows that continue a model, which are read by the model's rules. */
  public SeriesLayout under(TimeRules stored) {
    return new SeriesLayout(groups, time, values, extras, stored, extrasAddUp);
  }

  boolean uses(String name) {
    return isTaken(name)
        || rules.clock().equals(name)
        || Stream.concat(values.stream(), extras.stream()).anyMatch(c -> c.name().equals(name));
  }

  /** The group columns, then a text column for the value column's name if there are several. */
  public List<Column> keyColumns() {
    if (values.size() < 2) {
      return groups;
    }
    String name = "Column";
    for (int copy = 1; isTaken(name); copy++) {
      name = "Column (#" + copy + ")";
    }
    List<Column> columns = new ArrayList<>(groups);
    columns.add(new Column(name, ColumnType.TEXT));
    return List.copyOf(columns);
  }

  private boolean isTaken(String name) {
    return (time != null && time.name().equals(name))
        || groups.stream().anyMatch(group -> group.name().equals(name));
  }
}
