package org.backshift.operation.diagnose;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.backshift.engine.math.Vectors;
import org.backshift.model.Recipe;
import org.backshift.operation.Operation;
import org.backshift.operation.Setting;
import org.backshift.operation.SettingTypes;
import org.backshift.operation.Settings;
import org.backshift.operation.shared.CorrelationSettings;
import org.backshift.operation.shared.DataSettings;
import org.backshift.operation.shared.Notes;
import org.backshift.table.InputException;
import org.backshift.table.Monitor;
import org.backshift.table.Schema;
import org.backshift.table.series.Extra;
import org.backshift.table.series.Series;
import org.backshift.table.series.SeriesLayout;

/** Where a table holds its residuals: in a column, or as observed minus fitted. */
public final class ResidualColumns {

  public static final String VALUE_HELP =
      """
      The residuals, if the table already has them. Left empty, they are observed minus fitted, \
      or else a column named Residual.""";

  public static final String OBSERVED_TITLE = "Observed column";
  public static final String OBSERVED_HELP =
      """
      The actual values, such as the target of a regression. With a fitted column they give the \
      residuals; with a residual column, the percentage errors.""";
  public static final Setting<String> OBSERVED =
      SettingTypes.text("observed", OBSERVED_TITLE, "COL", "", OBSERVED_HELP);

  public static final String FITTED_TITLE = "Fitted column";
  public static final String FITTED_HELP =
      "The model's predictions, such as the column that Regression Predictor adds.";
  public static final Setting<String> FITTED =
      SettingTypes.text("fitted", FITTED_TITLE, "COL", "", FITTED_HELP);

  public static final String LOST_TITLE = "Degrees of freedom to subtract";
  public static final String LOST_HELP =
      """
      The number of AR and MA terms of the model that left the residuals. It is 0 for a \
      regression.""";
  public static final Setting<Integer> LOST =
      SettingTypes.count("fitDf", LOST_TITLE, 0, 0, 1000, LOST_HELP);

  public static final String USUAL_NAME = "Residual";

  private final String observed;
  private final String fitted;
  private final int lost;

  /** Whether the series that is read is the observed one, for want of a residual column. */
  private final boolean derived;

  private final SeriesLayout layout;

  ResidualColumns(Operation operation, Settings settings, Schema schema, Monitor monitor) {
    List<String> values = settings.get(DataSettings.VALUE);
    String observedName = numeric(OBSERVED, settings, schema);
    String fittedName = numeric(FITTED, settings, schema);
    boolean both = !observedName.isEmpty() && !fittedName.isEmpty();
    derived = both && (values.isEmpty() || values.equals(List.of(observedName)));
    if (derived) {
      values = List.of(observedName);
    } else if (values.isEmpty() && isNumeric(USUAL_NAME, schema)) {
      values = List.of(USUAL_NAME);
      monitor.guessed(DataSettings.VALUE.key(), USUAL_NAME);
      monitor.inform("Taking the residuals from column '" + USUAL_NAME + "'.");
    }
    if (values.equals(List.of(USUAL_NAME))
        && observedName.isEmpty()
        && fittedName.isEmpty()
        && isNumeric("Observed", schema)
        && isNumeric("Fitted", schema)) {
      observedName = "Observed";
      monitor.inform("Taking the observed values from column 'Observed'.");
    }
    observed = observedName;
    fitted = fittedName;
    lost = settings.get(LOST);
    List<String> extras =
        Stream.of(derived ? "" : observed, fitted).filter(name -> !name.isEmpty()).toList();
    requireOneRole(values, extras);
    Map<String, Object> raw = new HashMap<>();
    operation.settings().forEach(setting -> raw.put(setting.key(), settings.raw(setting)));
    raw.put(DataSettings.VALUE.key(), values);
    layout =
        DataSettings.layout(Settings.read(operation, raw), extras, schema, monitor)
            .withExtrasAddingUp();
  }

  private static void requireOneRole(List<String> values, List<String> extras) {
    if (values.size() > 1 && !extras.isEmpty()) {
      throw new InputException(
          "An observed or fitted column belongs to one residual column, but "
              + values.size()
              + " are chosen. Choose one, or leave "
              + OBSERVED.label()
              + " and "
              + FITTED.label()
              + " empty.");
    }
    Set<String> taken = new HashSet<>(values);
    for (String name : extras) {
      if (!taken.add(name)) {
        throw new InputException(
            "Column '"
                + name
                + "' is chosen as two of residual, observed and fitted. Give it one role.");
      }
    }
  }

  private static String numeric(Setting<String> setting, Settings settings, Schema schema) {
    String name = settings.get(setting);
    if (!name.isEmpty() && !isNumeric(name, schema)) {
      String problem = schema.indexOf(name) < 0 ? "is not in the table" : "does not hold numbers";
      throw new InputException(
          "Column '"
              + name
              + "' "
              + problem
              + ". Choose a column of numbers for "
              + setting.label()
              + ".");
    }
    return name;
  }

  private static boolean isNumeric(String name, Schema schema) {
    int position = schema.indexOf(name);
    return position >= 0 && schema.columns().get(position).type().isNumeric();
  }

  SeriesLayout layout() {
    return layout;
  }

  Residuals of(Series series, Notes notes) {
    double[] actual = derived ? series.values() : column(series, observed);
    double[] fits = column(series, fitted);
    double[] errors = derived ? Residuals.sum(actual, -1, fits) : series.values();
    if (fitted.isEmpty()) {
      fits = Residuals.sum(actual, -1, errors);
    } else if (observed.isEmpty()) {
      actual = Residuals.sum(fits, 1, errors);
      if (Vectors.maxAbs(Residuals.sum(errors, -1, fits)) < Vectors.maxAbs(errors) / 2) {
        notes.warn(
            "seem to hold observed values, not residuals",
            "Column '"
                + series.valueName()
                + "' follows column '"
                + fitted
                + "' closely, as observed values would. If it holds those, choose it as "
                + OBSERVED.label()
                + ".");
      }
    }
    CorrelationSettings.noteGaps(series, errors, notes);
    return new Residuals(
        series, null, new Recipe("", Map.of()), errors, errors, actual, fits, lost);
  }

  private static double[] column(Series series, String name) {
    return series.extras().stream()
        .filter(extra -> extra.column().name().equals(name))
        .map(Extra::values)
        .findFirst()
        .orElseGet(() -> Vectors.missing(series.values().length));
  }
}
