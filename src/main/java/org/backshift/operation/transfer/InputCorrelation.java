package org.backshift.operation.transfer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Transform;
import org.backshift.engine.arima.ArimaModel;
import org.backshift.engine.arima.ArimaOrder;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.transfer.CrossCorrelogram;
import org.backshift.engine.transfer.TransferOrder;
import org.backshift.engine.transfer.TransferSuggestion;
import org.backshift.model.shared.Numbers;
import org.backshift.operation.Settings;
import org.backshift.operation.shared.ArimaSearch;
import org.backshift.operation.shared.CorrelationSettings;
import org.backshift.operation.shared.Notes;
import org.backshift.operation.shared.SeriesWarnings;
import org.backshift.operation.shared.TransformChoice;
import org.backshift.table.InputException;
import org.backshift.table.series.Extra;
import org.backshift.table.series.Series;

/**
 * What Cross-Correlation finds between one input and one output.
 *
 * @param correlations those to show
 * @param whitened those that the finding rests on, which are always prewhitened
 */
record InputCorrelation(
    Series input,
    Series output,
    ArimaOrder inputModel,
    boolean prewhitened,
    CrossCorrelogram correlations,
    CrossCorrelogram whitened,
    TransferSuggestion suggestion) {
  private static final int LEAST_ROWS = 5;

  /**
   * One for each input of a series.
   *
   * @throws InputException if a column is constant or the rows are too few
   */
  static List<InputCorrelation> of(
      Series series, Settings settings, Notes notes, Checkpoint checkpoint) {
    SeriesWarnings.noteGaps(series, notes);
    Transform transform = new TransformChoice(settings).of(series);
    double[] output = transform.apply(series.values());
    boolean prewhiten = settings.get(CrossCorrelation.PREWHITEN) == CrossCorrelation.Prewhiten.YES;
    List<Function<TransferSuggestion, InputCorrelation>> relations = new ArrayList<>();
    List<TransferSuggestion.Request> requests = new ArrayList<>();
    for (Extra extra : series.extras()) {
      Series input = InputColumns.asSeries(series, extra);
      double[] x = input.values();
      requireUsable(input, series);
      InputColumns.noteGaps(input, notes);
      ArimaModel model =
          new ArimaSearch(settings)
              .choose(input, Transform.NONE, List.of(), new Notes(), checkpoint)
              .fit()
              .model();
      int usual = InputColumns.usualLags(x, output, series.period());
      int lags =
          CorrelationSettings.lagsFor(
              settings.get(CrossCorrelation.LAGS), usual, CrossCorrelogram.where(x, output), notes);
      CrossCorrelogram whitened =
          CrossCorrelogram.prewhitened(x, output, model, Math.max(lags, usual), checkpoint);
      CrossCorrelogram shown =
          prewhiten ? whitened.upTo(lags) : new CrossCorrelogram(x, output, lags, checkpoint);
      if (Double.isNaN(shown.ccf(0))) {
        throw new InputException(
            "Prewhitening by "
                + model.order()
                + " leaves nothing of '"
                + input.valueName()
                + "' or of '"
                + series.valueName()
                + "' to correlate, as one follows an exact pattern. Set "
                + CrossCorrelation.PREWHITEN.label()
                + " to no.");
      }
      requests.add(
          new TransferSuggestion.Request(x, TransferSuggestion.Given.NONE, () -> whitened));
      relations.add(
          found ->
              new InputCorrelation(
                  input, series, model.order(), prewhiten, shown, whitened, found));
    }
    List<TransferSuggestion> found =
        TransferSuggestion.of(
            series.values(), transform, series.period(), requests, List.of(), checkpoint);
    return IntStream.range(0, found.size())
        .mapToObj(i -> relations.get(i).apply(found.get(i)))
        .toList();
  }

  private static void requireUsable(Series input, Series output) {
    int rows = Vectors.countObserved(CrossCorrelogram.where(input.values(), output.values()));
    if (rows < LEAST_ROWS) {
      throw new InputException(
          "Columns '"
              + input.valueName()
              + "' and '"
              + output.valueName()
              + "' both have a value in "
              + Numbers.count(rows, "row")
              + ", and correlations need at least "
              + LEAST_ROWS
              + ". Supply more data, or filter the series out.");
    }
    requireVarying(input, output);
    requireVarying(output, input);
  }

  private static void requireVarying(Series one, Series other) {
    Optional<String> fault =
        InputColumns.fault(CrossCorrelogram.where(one.values(), other.values()));
    if (fault.isPresent()) {
      throw new InputException(
          "Column '"
              + one.valueName()
              + "' "
              + fault.get()
              + ", so it has no correlations. Choose another column, or filter the series out.");
    }
  }

  /** The result in words. */
  String finding(double significance) {
    String x = "'" + input.valueName() + "'";
    String y = "'" + output.valueName() + "'";
    TransferOrder order = suggestion.order();
    String when =
        order.delay() == 0 ? " in the same step" : " after " + Numbers.count(order.delay(), "step");
    String finding =
        suggestion.related()
            ? y
                + " responds to "
                + x
                + when
                + ". Try a transfer function with delay b = "
                + order.delay()
                + ", numerator order s = "
                + order.numerator()
                + " and denominator order r = "
                + order.denominator()
                + "."
            : "There is no clear sign that " + y + " responds to " + x + ".";
    if (suggestion.related() && whitened.firstClear(0, whitened.maxLag(), significance).isEmpty()) {
      finding += " No single correlation shows this clearly; it comes from fitting such models.";
    }
    if (whitened.firstClear(-whitened.maxLag(), -1, significance).isPresent()) {
      finding +=
          " The correlation at lag "
              + whitened.strongest(-whitened.maxLag(), -1)
              + " suggests that "
              + y
              + " leads "
              + x
              + ". A transfer function assumes no such feedback; check which column is the input.";
    }
    return prewhitened
        ? finding
        : finding
            + " The correlations shown are not prewhitened, so their limits hold only if one series is white noise.";
  }
}
