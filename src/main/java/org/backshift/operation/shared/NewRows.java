package org.backshift.operation.shared;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.backshift.model.FittedSeries;
import org.backshift.model.shared.Numbers;
import org.backshift.operation.SettingTypes;
import org.backshift.table.Column;
import org.backshift.table.ColumnNames;
import org.backshift.table.ColumnType;
import org.backshift.table.InputException;
import org.backshift.table.Monitor;
import org.backshift.table.Schema;
import org.backshift.table.Table;
import org.backshift.table.series.NewSeries;
import org.backshift.table.series.Series;
import org.backshift.table.series.SeriesKey;
import org.backshift.table.series.SeriesLayout;
import org.backshift.table.series.SeriesSet;
import org.backshift.table.time.Duplicates;
import org.backshift.table.time.TimeRules;
import org.jspecify.annotations.Nullable;

/** A table of newer rows, matched to the series of a model by group and time. */
public final class NewRows {

  private final NewSeries rows;
  private final SeriesSet set;
  private final boolean hasValues;
  private final List<String> valueNames;
  private final Map<SeriesKey, Integer> positions = new HashMap<>();
  private final SeriesLayout stored;

  public NewRows(SeriesLayout stored, Table table, Duplicates duplicates, Monitor monitor) {
    this.stored = stored;
    SeriesLayout given = layout(stored, table.spec());
    hasValues = !given.values().isEmpty();
    valueNames = given.values().stream().map(Column::name).toList();
    rows = new NewSeries(table, given, duplicates, monitor);
    rows.reportPartialSteps(monitor);
    set = rows.keys();
    for (int i = 0; i < set.size(); i++) {
      positions.put(storedKey(i), i);
    }
  }

  /**
   * Finds a model's columns in a table. The value columns and the regressors may be absent.
   *
   * @throws InputException if a group or time column is absent, or a column has another type
   */
  public static SeriesLayout layout(SeriesLayout stored, Schema given) {
    Schema schema = stored.inRows(given);
    Column time = stored.time();
    SeriesLayout layout =
        new SeriesLayout(
                stored.groups().stream().map(column -> find(column, schema, true)).toList(),
                time == null ? null : findTime(time, stored, schema),
                present(stored.values(), schema),
                present(stored.extras(), schema))
            .under(stored.rules())
            .splitInto(stored.timeParts());
    if (layout.values().isEmpty() && layout.extras().isEmpty()) {
      throw new InputException(
          "The table of new rows has no column '"
              + stored.values().get(0).name()
              + "'"
              + (stored.extras().isEmpty() ? "" : " and none of the regressors")
              + ". Give its columns the names that they had for the learner.");
    }
    return layout;
  }

  private static List<Column> present(List<Column> columns, Schema schema) {
    return columns.stream()
        .filter(column -> schema.indexOf(column.name()) >= 0)
        .map(column -> find(column, schema, false))
        .toList();
  }

  /** One host may give as text what another gave as dates; the model's axis judges the cells. */
  private static Column findTime(Column wanted, SeriesLayout stored, Schema schema) {
    if (schema.indexOf(wanted.name()) < 0) {
      stored.timeColumns().forEach(part -> named(part, schema));
      return wanted;
    }
    boolean isCoded = !stored.rules().format().isEmpty();
    Column found = named(wanted, schema);
    boolean spelled = found.type() == ColumnType.TEXT || wanted.type() == ColumnType.TEXT;
    boolean unzoned =
        found.type().isCalendar()
            && wanted.type().isCalendar()
            && found.type() != ColumnType.ZONED_DATE_TIME
            && wanted.type() != ColumnType.ZONED_DATE_TIME;
    return spelled || unzoned || isCoded ? found : find(wanted, schema, false);
  }

  private static Column named(Column wanted, Schema schema) {
    int position = schema.indexOf(wanted.name());
    if (position < 0) {
      throw new InputException(
          "The table of new rows has no column '"
              + wanted.name()
              + "', which the model needs to place them. Add it, with the name that it had for the"
              + " learner.");
    }
    return schema.columns().get(position);
  }

  private static Column find(Column wanted, Schema schema, boolean group) {
    Column found = named(wanted, schema);
    if (!group && wanted.type().isNumeric() && found.type() == ColumnType.TEXT) {
      return wanted;
    }
    boolean alike =
        found.type() == wanted.type() || (found.type().isNumeric() && wanted.type().isNumeric());
    // A few rows may hold only numbers in a group column that is text in the whole table.
    if (!alike && !(group && wanted.type() == ColumnType.TEXT)) {
      throw new InputException(
          "Column '"
              + wanted.name()
              + "' is of type "
              + SettingTypes.word(found.type())
              + " in the new rows, and was "
              + SettingTypes.word(wanted.type())
              + " for the learner. Convert it.");
    }
    return found;
  }

  /** The key in the model's types, with the value column's name where the model's keys have it. */
  private SeriesKey storedKey(int i) {
    List<@Nullable Object> cells = new ArrayList<>();
    for (Column column : stored.groups()) {
      cells.add(converted(set.key(i).cells().get(cells.size()), column.type()));
    }
    if (hasValues && stored.values().size() > 1) {
      cells.add(set.valueName(i));
    }
    return new SeriesKey(cells);
  }

  private static @Nullable Object converted(@Nullable Object cell, ColumnType type) {
    if (cell instanceof Double number && type.isWhole() && number == Math.rint(number)) {
      return number.longValue();
    }
    if (cell instanceof Long whole && type == ColumnType.NUMBER) {
      return whole.doubleValue();
    }
    return cell != null && type == ColumnType.TEXT ? cell.toString() : cell;
  }

  private SeriesKey lookupKey(SeriesKey key) {
    return hasValues ? key : new SeriesKey(key.cells().subList(0, stored.groups().size()));
  }

  /** Whether the table has a column of observations, and not only future regressor values. */
  public boolean hasValues() {
    return hasValues;
  }

  /** The rows for a series, on its axis. */
  public Optional<Series> rowsFor(FittedSeries series, Notes notes) {
    Series history = series.history();
    Integer i = positions.get(lookupKey(history.key()));
    if (i != null) {
      SeriesSet suited = rows.suiting(i, history.axis(), series.origin());
      List<String> closed = suited.soldWhileClosed(i, history.axis());
      if (!closed.isEmpty()) {
        notes.warn(
            "had values at closed times",
            "The values at "
                + ColumnNames.some(closed)
                + " were left out, as the model knows these times of the week as closed. If they are open now, learn the model again.");
      }
      return suited.series(i, history.axis(), series.origin());
    }
    boolean mayBeZero =
        stored.rules().emptySteps() == TimeRules.EmptySteps.ZERO
            && valueNames.contains(history.valueName());
    return mayBeZero
        ? rows.suiting(-1, history.axis(), series.origin()).withoutRows(history, series.origin())
        : Optional.empty();
  }

  private String remedy(Set<SeriesKey> unknown, List<SeriesKey> known) {
    Set<List<String>> plain = unknown.stream().map(SeriesKey::plain).collect(Collectors.toSet());
    return known.stream()
        .map(this::lookupKey)
        .filter(key -> plain.contains(key.plain()))
        .findFirst()
        .map(
            key ->
                "One differs from the model's '"
                    + key.label()
                    + "' only in letter case or spaces. Spell it as the model does.")
        .orElse("Learn the model again to add series.");
  }

  /** Warns of the groups in the table that the model does not know. */
  public void reportUnknown(List<SeriesKey> known, Monitor monitor) {
    Set<SeriesKey> unknown = new TreeSet<>(positions.keySet());
    known.forEach(key -> unknown.remove(lookupKey(key)));
    if (!unknown.isEmpty()) {
      monitor.warn(
          "The model has never seen "
              + Numbers.count(unknown.size(), "series")
              + " of the table"
              + SeriesRun.names(unknown)
              + ", so there is no forecast for "
              + (unknown.size() == 1 ? "it" : "them")
              + ". "
              + remedy(unknown, known));
    }
  }
}
