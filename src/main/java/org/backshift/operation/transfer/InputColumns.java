package org.backshift.operation.transfer;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.backshift.engine.diagnostics.Correlogram;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.transfer.CrossCorrelogram;
import org.backshift.engine.transfer.TransferOrder;
import org.backshift.model.shared.Numbers;
import org.backshift.model.transfer.TransferForecaster;
import org.backshift.operation.Setting;
import org.backshift.operation.SettingTypes;
import org.backshift.operation.Settings;
import org.backshift.operation.shared.DataSettings;
import org.backshift.operation.shared.Notes;
import org.backshift.operation.shared.Variation;
import org.backshift.table.Column;
import org.backshift.table.ColumnType;
import org.backshift.table.InputException;
import org.backshift.table.Monitor;
import org.backshift.table.Schema;
import org.backshift.table.series.Extra;
import org.backshift.table.series.Series;
import org.backshift.table.series.SeriesLayout;

/** The input columns, as Cross-Correlation and the Transfer Function Learner read them. */
public final class InputColumns {

  public static final String INPUT_TITLE = "Input columns";
  public static final String INPUT_HELP =
      """
      The numbers or flags that may drive the values, at once or after a delay, such as \
      advertising or temperature.""";
  public static final Setting<List<String>> INPUT =
      SettingTypes.columns("input", INPUT_TITLE, INPUT_HELP);

  private InputColumns() {}

  static SeriesLayout layout(Settings settings, Schema schema, Monitor monitor) {
    SeriesLayout layout = DataSettings.layout(settings, settings.get(INPUT), schema, monitor);
    for (Column column : layout.extras()) {
      if (!column.type().isNumeric() && column.type() != ColumnType.BOOLEAN) {
        throw new InputException(
            "The input column '"
                + column.name()
                + "' is of type "
                + SettingTypes.word(column.type())
                + ". Choose a numeric or boolean column, or convert it.");
      }
    }
    return layout;
  }

  static void requireFew(int count) {
    if (count > TransferForecaster.MAX_TERMS) {
      throw new InputException(
          "There are "
              + count
              + " inputs and interventions, and at most "
              + TransferForecaster.MAX_TERMS
              + " are allowed. Use fewer.");
    }
  }

  /** An input as a series of its own, up to the output's last value: later cells are plans. */
  static Series asSeries(Series output, Extra input) {
    double[] values = Arrays.copyOf(input.values(), Vectors.observedEnd(output.values()));
    return new Series(
        output.key(), input.column().name(), output.axis(), output.period(), values, List.of());
  }

  /** Why nothing can be learnt from a column, if so. */
  static Optional<String> fault(double[] values) {
    if (Vectors.countObserved(values) == 0) {
      return Optional.of("has no values");
    }
    return Variation.isConstant(values, values) ? Optional.of("is constant") : Optional.empty();
  }

  /** Warns of the cells that are missing after the input's first. */
  static void noteGaps(Series input, Notes notes) {
    double[] values = input.values();
    int[] gaps =
        IntStream.range(Vectors.observedStart(values), values.length)
            .filter(t -> Double.isNaN(values[t]))
            .toArray();
    if (gaps.length > 0) {
      notes.warn(
          "had rows without an input value",
          "The input '"
              + input.valueName()
              + "' is missing in "
              + Numbers.count(gaps.length, "row")
              + ", first at "
              + input.axis().label(gaps[0])
              + ". The rows that need those values count as missing.");
    }
  }

  /** As many lags as a correlogram shows, but no more than a third of the rows. */
  static int usualLags(double[] input, double[] output, int period) {
    int rows = Vectors.countObserved(CrossCorrelogram.where(input, output));
    return Math.max(
        1,
        Math.min(
            Math.min(rows / 3, TransferOrder.MAX_DELAY),
            Correlogram.defaultLags(Math.max(2, rows), period)));
  }
}
