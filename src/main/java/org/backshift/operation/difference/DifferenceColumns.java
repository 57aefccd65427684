package org.backshift.operation.difference;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.backshift.model.difference.DifferencingSpec;
import org.backshift.operation.Setting;
import org.backshift.operation.SettingTypes;
import org.backshift.operation.Settings;
import org.backshift.operation.shared.DataSettings;
import org.backshift.table.Column;
import org.backshift.table.ColumnType;
import org.backshift.table.InputException;
import org.backshift.table.Monitor;
import org.backshift.table.Schema;
import org.backshift.table.series.SeriesLayout;
import org.backshift.table.series.SeriesRequest;
import org.backshift.table.time.Duplicates;

/**
 * Where a table holds the differences that are to be restored.
 *
 * @param layout its groups are the model's, then any column that names each row's value column; its
 *     extras are the Step and Row columns of a forecast table without times
 * @param kept the columns that go to the output
 */
public record DifferenceColumns(SeriesLayout layout, List<Column> kept) {

  public static final String VALUE_HELP =
      """
      The differences to restore, or forecasts of them. Leave this empty to take the Forecast \
      column of a forecast table, or else the columns that the Differencer wrote.""";
  public static final Setting<List<String>> VALUE =
      SettingTypes.columns("value", DataSettings.VALUE_TITLE, VALUE_HELP);

  public static final String TIME_HELP =
      """
      Says where in the series each row belongs. Automatic takes the Differencer's time \
      column if the table has it; none takes the rows in their order.""";
  public static final Setting<String> TIME =
      SettingTypes.text(
          "time", DataSettings.TIME_TITLE, "COL|auto|none", SettingTypes.AUTO, TIME_HELP);

  private static final String FORECAST = "Forecast";
  private static final Pattern UNCERTAINTY =
      Pattern.compile("(Lower|Upper|Quantile) [0-9.]+|Std\\. Error");

  /**
   * Finds the columns, and reports what it guessed and what it leaves out.
   *
   * @throws InputException if one is absent or unsuitable
   */
  static DifferenceColumns of(
      Settings settings, DifferencingSpec spec, Schema schema, Monitor monitor) {
    List<String> groups = new ArrayList<>(names(spec.layout().groups()));
    String time = time(settings, spec, schema, monitor);
    boolean forecastTable = has(schema, FORECAST) && has(schema, "Step");
    List<String> values = settings.get(VALUE);
    if (values.isEmpty()) {
      values = forecastTable ? List.of(FORECAST) : guess(spec, schema, time, monitor);
      monitor.inform("Restoring '" + String.join("', '", values) + "'.");
      values.forEach(name -> monitor.guessed(VALUE.key(), name));
    }
    if (!time.isEmpty()) {
      monitor.guessed(TIME.key(), time);
    }
    values.forEach(DifferenceColumns::refuseLimits);
    if (spec.differenced().size() > 1 && values.stream().anyMatch(v -> valueOf(spec, v) < 0)) {
      groups.add(namingColumn(spec, schema));
    }
    List<String> extras =
        forecastTable && time.isEmpty()
            ? List.of("Step", "Row").stream().filter(name -> has(schema, name)).toList()
            : List.of();
    SeriesLayout layout =
        SeriesLayout.resolve(
            new SeriesRequest(values, time, groups, 0, extras, Duplicates.FIRST), schema, monitor);
    List<Column> kept = new ArrayList<>(schema.columns());
    if (values.contains(FORECAST) && kept.removeIf(c -> UNCERTAINTY.matcher(c.name()).matches())) {
      monitor.inform(
          "The limits, quantiles and standard errors are left out, as they hold for the differences"
              + " only. For limits of the levels, let the ARIMA Learner do the differencing.");
    }
    return new DifferenceColumns(layout, kept);
  }

  /** Which of the model's value columns a column of this name belongs to, or -1. */
  static int valueOf(DifferencingSpec spec, String name) {
    List<String> differenced = spec.differenced();
    int position = differenced.indexOf(name);
    if (position < 0) {
      // KNIME's predictors name their column after the target.
      position = differenced.stream().map(d -> "Prediction (" + d + ")").toList().indexOf(name);
    }
    return position >= 0 ? position : names(spec.layout().values()).indexOf(name);
  }

  private static String time(
      Settings settings, DifferencingSpec spec, Schema schema, Monitor monitor) {
    String time = settings.get(TIME);
    if (!time.isBlank() && !time.equals(SettingTypes.AUTO)) {
      return time.equals("none") ? "" : time;
    }
    Column stored = spec.layout().time();
    if (stored == null || spec.layout().hasTimeIn(schema)) {
      return stored == null ? "" : stored.name();
    }
    String absent = "The table has no column '" + stored.name() + "'";
    if (schema.columns().stream()
        .anyMatch(c -> c.type().isCalendar() && !spec.layout().groups().contains(c))) {
      throw new InputException(
          absent + ", which held the times for the Differencer. Choose " + TIME.label() + ".");
    }
    monitor.inform(absent + ", so the rows are taken in their order.");
    return "";
  }

  private static List<String> guess(
      DifferencingSpec spec, Schema schema, String time, Monitor monitor) {
    List<String> own = spec.differenced().stream().filter(name -> has(schema, name)).toList();
    if (!own.isEmpty() || has(schema, FORECAST)) {
      return own.isEmpty() ? List.of(FORECAST) : own;
    }
    List<String> free =
        new ArrayList<>(
            names(schema.columns().stream().filter(c -> c.type().isNumeric()).toList()));
    free.removeAll(names(spec.layout().groups()));
    free.remove(time);
    if (free.size() != 1) {
      throw new InputException(
          "The table has no column '"
              + spec.differenced().get(0)
              + "' or 'Forecast'. Choose the differences with "
              + VALUE.label()
              + ".");
    }
    if (names(spec.layout().values()).containsAll(free)) {
      monitor.warn(
          "Column '"
              + free.get(0)
              + "' is taken to hold differences, but it held the levels for the Differencer. If"
              + " that is right, choose it with "
              + VALUE.label()
              + ".");
    }
    return free;
  }

  private static void refuseLimits(String name) {
    if (UNCERTAINTY.matcher(name).matches()) {
      throw new InputException(
          "Column '"
              + name
              + "' cannot be restored: limits, quantiles and standard errors of differences do not"
              + " add up to those of the levels. Let the ARIMA Learner do the differencing to get them.");
    }
  }

  /** The column in which a learner with several value columns says which one a row is about. */
  private static String namingColumn(DifferencingSpec spec, Schema schema) {
    List<Column> keys = spec.layout().keyColumns();
    String name = keys.get(keys.size() - 1).name();
    if (!schema.columns().contains(new Column(name, ColumnType.TEXT))) {
      throw new InputException(
          "Several columns were differenced, and the table does not say which one it continues."
              + " Name its columns as the Differencer did, such as '"
              + spec.differenced().get(0)
              + "', or give that name in a text column '"
              + name
              + "'.");
    }
    return name;
  }

  private static boolean has(Schema schema, String name) {
    return schema.indexOf(name) >= 0;
  }

  private static List<String> names(List<Column> columns) {
    return columns.stream().map(Column::name).toList();
  }
}
