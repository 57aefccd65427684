package org.backshift.operation.backtest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.FitException;
import org.backshift.engine.Forecast;
import org.backshift.engine.math.Vectors;
import org.backshift.model.Forecaster;
import org.backshift.model.Variance;
import org.backshift.operation.Setting;
import org.backshift.operation.SettingTypes;
import org.backshift.operation.Settings;
import org.backshift.operation.backtest.OriginSettings.Origins;
import org.backshift.operation.shared.Forecasting;
import org.backshift.operation.shared.Learner;
import org.backshift.operation.shared.Notes;
import org.backshift.table.InputException;
import org.backshift.table.series.Extra;
import org.backshift.table.series.Series;
import org.jspecify.annotations.Nullable;

/**
 * One model's recipe, applied again at earlier origins. The learner and the model only ever get
 * copies of the rows before the origin, so nothing later can reach them, except the regressors of
 * the rows to forecast. A transfer function's inputs are hidden too, as its model forecasts them.
 */
public final class RecipeRerun {
  /** What happens at each origin after the first. */
  enum Mode {
    REFIT,
    UPDATE
  }

  private static final String AS_IN_PREDICTOR =
      " Set it as in your Predictor. A learner that has this option keeps its own choice.";
  public static final String BIAS_ADJUST_HELP = Forecasting.BIAS_ADJUST_HELP + AS_IN_PREDICTOR;
  public static final String VARIANCE_HELP = Forecasting.VARIANCE_HELP + AS_IN_PREDICTOR;

  public static final String MODE_TITLE = "At each origin";
  public static final String MODE_HELP =
      """
      Choose what your workflow does with new data. Refit learns the model anew. Update learns \
      it at the first origin, and then only feeds it the newer rows.""";
  public static final Setting<Mode> MODE =
      SettingTypes.choice("mode", MODE_TITLE, Mode.REFIT, MODE_HELP)
          .onlyIf(OriginSettings.HAS_SEVERAL);

  private final String name;
  private final FittersByTime fitters;
  private final boolean refit;
  private final boolean hideInputs;
  private final List<Double> levels;
  private final List<Double> quantiles;
  private final boolean biasAdjust;
  private final Variance variance;

  RecipeRerun(
      String name, Learner learner, Settings own, Settings backtest, FittersByTime fitters) {
    this.name = name;
    this.fitters = fitters;
    hideInputs = learner.forecastsItsInputs();
    refit = backtest.get(MODE) == Mode.REFIT;
    levels = backtest.get(Forecasting.LEVELS);
    quantiles = backtest.get(Forecasting.QUANTILES);
    // A learner that forecasts has made these two choices itself.

    biasAdjust = (own.has(Forecasting.BIAS_ADJUST) ? own : backtest).get(Forecasting.BIAS_ADJUST);
    variance = (own.has(Forecasting.VARIANCE) ? own : backtest).get(Forecasting.VARIANCE);
  }

  /** The forecasts from every origin; null if there are none. Failures go into the notes. */
  @Nullable OriginForecasts run(
      Series history, Origins origins, Notes notes, Checkpoint checkpoint) {
    OriginForecasts forecasts = new OriginForecasts(origins, levels.size(), quantiles.size());
    Set<String> topics = new LinkedHashSet<>();
    List<String> failures = new ArrayList<>();
    Forecaster model = null;
    int start = 0;
    for (int origin = 0; origin < origins.count(); origin++) {
      checkpoint.check();
      int cut = origins.at(origin);
      try {
        if (refit || model == null) {
          start = origins.start(origin, 0);
          Notes fitting = new Notes();
          model =
              fitters
                  .at(history, cut)
                  .fit(part(history, start, cut, 0, hideInputs), fitting, checkpoint)
                  .forecaster();
          topics.addAll(fitting.warnings().keySet());
        }
        forecast(
            model,
            part(history, start, cut, origins.horizon(), hideInputs),
            origin,
            forecasts,
            checkpoint);
      } catch (InputException | FitException e) {
        failures.add(history.axis().label(cut - 1L) + ": " + e.getMessage());
      }
    }
    if (!topics.isEmpty()) {
      notes.remark("When learnt again, '" + name + "' " + String.join(" and ", topics) + ".");
    }
    boolean none = failures.size() == origins.count();
    if (none) {
      notes.warn(
          "had a model that failed at every origin",
          "'" + name + "' failed at every origin, last at " + failures.get(failures.size() - 1));
    } else if (!failures.isEmpty()) {
      notes.warn(
          "had origins at which a model failed",
          String.format(
              Locale.ROOT,
              "'%s' failed at %d of %d origins, which are left out for all models; first at %s",
              name,
              failures.size(),
              origins.count(),
              failures.get(0)));
    }
    return none ? null : forecasts;
  }

  private void forecast(
      Forecaster model, Series known, int origin, OriginForecasts target, Checkpoint checkpoint) {
    model.check(known);
    int wanted = known.values().length - Vectors.observedEnd(known.values());
    // A model forecasts from its last value, so it first has to cross any gap before the origin.
    int gap = wanted - target.horizon();
    int steps =
        hideInputs ? wanted : Math.min(wanted, model.stepsWithRegressors(known).orElse(wanted));
    if (steps <= gap) {
      throw new InputException("A regressor is missing next to this origin. Fill in its values.");
    }
    Forecast forecast = model.forecast(known, steps, variance, checkpoint);
    boolean any = false;
    for (int step = gap; step < steps; step++) {
      int index = origin * target.horizon() + step - gap;
      double point = biasAdjust ? forecast.mean(step) : forecast.point(step);
      any |= Double.isFinite(point);
      target.setPoint(index, point);
      for (int i = 0; i < levels.size(); i++) {
        target.setLimits(
            index, i, forecast.lower(step, levels.get(i)), forecast.upper(step, levels.get(i)));
      }
      for (int i = 0; i < quantiles.size(); i++) {
        target.setQuantile(index, i, forecast.quantile(step, quantiles.get(i) / 100));
      }
    }
    if (!any) {
      throw new InputException(
          "The model gives no forecast. Supply more rows, or use a simpler one.");
    }
    target.setForm(origin, model.name());
  }

  /** The rows from one index to before another, then some that have only their regressors. */
  static Series part(Series series, int from, int to, int future, boolean hideInputs) {
    int seen = hideInputs ? to : to + future;
    List<Extra> extras =
        series.extras().stream()
            .map(
                e ->
                    new Extra(
                        e.column(),
                        Vectors.resized(
                            Arrays.copyOfRange(e.values(), from, seen), to - from + future),
                        e.levels()))
            .toList();
    return new Series(
        series.key(),
        series.valueName(),
        series.axis().shifted(from),
        series.period(),
        Vectors.resized(Arrays.copyOfRange(series.values(), from, to), to - from + future),
        extras,
        series.occasions());
  }
}
