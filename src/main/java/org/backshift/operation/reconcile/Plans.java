package org.backshift.operation.reconcile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.backshift.model.FittedSeries;
import org.backshift.model.ForecastModel;
import org.backshift.model.Outcome;
import org.backshift.model.shared.Numbers;
import org.backshift.model.shared.ShortPlanException;
import org.backshift.operation.shared.Forecasting;
import org.backshift.operation.shared.SeriesRun;
import org.backshift.table.Monitor;
import org.backshift.table.series.Series;
import org.backshift.table.series.SeriesKey;

/** The parts' future regressor values, which reach the Reconciler only within the model. */
final class Plans {
  /**
   * How far a part's plan goes, in the steps that all share.
   *
   * @param given up to its last row
   * @param enough also over the closed times that follow
   */
  private record Reach(SeriesKey key, int given, int enough) {}

  private Plans() {}

  /**
   * The series with the plans that they were last forecast by. One that the learner failed for want
   * of a plan needs none if it has ended.
   */
  static List<Outcome<FittedSeries>> applied(ForecastModel model, Timeline timeline) {
    return model.series().stream()
        .map(
            one -> {
              FittedSeries asRun = model.asRun().get(one.key());
              if (one.value() != null) {
                return asRun == null ? one : one.<FittedSeries>map(stored -> asRun);
              }
              if (asRun != null
                  && timeline.holds(asRun.history())
                  && timeline.hasEnded(asRun.history())) {
                return new Outcome<>(one.key(), asRun, Outcome.Status.OK, "");
              }
              return one.reworded(text -> withRemedy(text, asRun != null));
            })
        .toList();
  }

  private static String withRemedy(String reason, boolean hasHistory) {
    String text = "The learner said: " + reason;
    if (!ShortPlanException.gave(reason)) {
      return text;
    }
    return text
        + (hasHistory
            ? " Then learn the model again; or if the part has ended, set "
                + Timeline.STOPPED.label()
                + " to ended."
            : " Then learn the model again. If the part has ended, it needs no values: learning again is enough.");
  }

  /** As far as every part's plan goes, with a warning if that is less than some have. */
  static int horizon(List<FittedSeries> live, Timeline timeline, Monitor monitor) {
    List<Reach> reaches = new ArrayList<>();
    for (FittedSeries part : live) {
      Series history = part.history();
      IntUnaryOperator slots = timeline.slots(history);
      int end = part.origin() + part.forecaster().stepsWithRegressors(history).orElse(0);
      int given = slots.applyAsInt(end - 1) + 1 - timeline.origin();
      if (given > 0) {
        reaches.add(new Reach(history.key(), given, slots.applyAsInt(end) - timeline.origin()));
      }
    }
    if (reaches.isEmpty()) {
      return Forecasting.defaultHorizon(timeline.period());
    }
    int longest =
        Math.min(
            Forecasting.MAX_HORIZON, reaches.stream().mapToInt(Reach::given).max().orElseThrow());
    reaches.sort(Comparator.comparingInt(Reach::enough));
    int horizon = Math.min(longest, reaches.get(0).enough);
    if (horizon < longest) {
      List<SeriesKey> shortest =
          reaches.stream().filter(one -> one.enough == horizon).map(Reach::key).toList();
      monitor.warn(
          "All forecasts stop after "
              + Numbers.count(horizon, "step")
              + ", at "
              + timeline.axis().label(timeline.origin() + horizon - 1L)
              + ", where the future regressor values of "
              + Numbers.count(shortest.size(), "part")
              + SeriesRun.names(shortest)
              + " end. Others have them for up to "
              + Numbers.count(longest, "step")
              + ". Give the rest to the learner or the Predictor, or set "
              + Forecasting.HORIZON.label()
              + " to "
              + horizon
              + ".");
    }
    return horizon;
  }

  /** The refusal with advice that fits a node without a table of new rows. */
  static ShortPlanException advised(ShortPlanException refusal, boolean fewerWouldDo) {
    return refusal.advising(
        "the learner's table or the Predictor's new rows",
        fewerWouldDo ? ", or lower " + Forecasting.HORIZON.label() : "");
  }
}
