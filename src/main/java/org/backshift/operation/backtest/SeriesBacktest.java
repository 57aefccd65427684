package org.backshift.operation.backtest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.backshift.engine.diagnostics.NaiveForecast;
import org.backshift.engine.math.Vectors;
import org.backshift.model.shared.Numbers;
import org.backshift.operation.backtest.OriginSettings.Origins;
import org.backshift.operation.shared.Notes;
import org.backshift.table.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The backtest of one series. The benchmarks are cheap, so they are made when asked for.
 *
 * @param models the forecasts of each model; null if it has none
 * @param scored the forecasts on which all are compared
 */
record SeriesBacktest(
    SharedHistory shared, Origins origins, List<@Nullable OriginForecasts> models, BitSet scored) {

  /**
   * Settles which forecasts count: those that every model made, of a value that all agree on.
   *
   * @throws InputException if none does
   */
  static SeriesBacktest of(
      SharedHistory shared, Origins origins, List<@Nullable OriginForecasts> models, Notes notes) {
    SeriesBacktest backtest =
        new SeriesBacktest(shared, origins, models, new BitSet(origins.forecasts()));
    List<OriginForecasts> present = new ArrayList<>();
    for (OriginForecasts model : models) {
      if (model != null) {
        present.add(model);
      }
    }
    BitSet disputed = new BitSet();
    int unmade = 0;
    for (int origin = 0; origin < origins.count() && !present.isEmpty(); origin++) {
      int at = origin;
      if (present.stream().anyMatch(model -> model.form(at) == null)
          || Vectors.countObserved(backtest.training(origin)) == 0) {
        continue;
      }
      for (int i = origin * origins.horizon(); i < (origin + 1) * origins.horizon(); i++) {
        int forecast = i;
        if (!shared.agreeAt(origins.target(i))) {
          disputed.set(i);
        } else if (!Double.isNaN(backtest.observed(i))) {
          boolean made = present.stream().allMatch(model -> Double.isFinite(model.point(forecast)));
          backtest.scored.set(i, made);
          unmade += made ? 0 : 1;
        }
      }
    }
    backtest.reportDisputed(disputed, notes);
    if (unmade > 0) {
      notes.warn(
          "had steps that a model could not forecast",
          "For lack of a regressor value or of that part of the season, a model could not make "
              + Numbers.count(unmade, "forecast")
              + ". Such rows are left out for all models.");
    }
    if (backtest.scored.isEmpty()) {
      throw new InputException(
          ("No forecast could be checked against a value. "
                  + String.join(" ", notes.warnings().values()))
              .strip());
    }
    return backtest;
  }

  private void reportDisputed(BitSet disputed, Notes notes) {
    if (disputed.isEmpty()) {
      return;
    }
    String finding =
        "The models hold different values of the series, such as at "
            + shared.first().axis().label(origins.target(disputed.nextSetBit(0)));
    if (disputed.cardinality() > scored.cardinality()) {
      throw new InputException(finding + ". Learn them from the same column of the same rows.");
    }
    notes.warn(
        "had values that differ between the models",
        finding + ". Such rows are left out for all models.");
  }

  /** Whether every model took part, so that the series can count in the totals. */
  boolean isComplete() {
    return models.stream().allMatch(Objects::nonNull);
  }

  double observed(int forecast) {
    return shared.first().values()[origins.target(forecast)];
  }

  private double[] training(int origin) {
    return Arrays.copyOfRange(
        shared.first().values(), origins.start(origin, shared.start()), origins.at(origin));
  }

  /** MASE's divisor at each origin, which is the same for all models. */
  double[] scales() {
    double[] scales = new double[origins.count()];
    Arrays.setAll(scales, origin -> NaiveForecast.scale(training(origin), shared.period()));
    return scales;
  }

  /**
   * The naive or seasonal naive forecasts.
   *
   * @param halfWidths of each interval, in standard errors
   * @param normalScores how far each quantile is above the forecast, in standard errors
   */
  OriginForecasts benchmark(int lag, double[] halfWidths, double[] normalScores) {
    OriginForecasts forecasts =
        new OriginForecasts(origins, halfWidths.length, normalScores.length);
    for (int origin = 0; origin < origins.count(); origin++) {
      NaiveForecast naive = NaiveForecast.of(training(origin), lag, origins.horizon());
      for (int step = 0; step < origins.horizon(); step++) {
        int index = origin * origins.horizon() + step;
        double point = naive.points()[step];
        forecasts.setPoint(index, point);
        for (int level = 0; level < halfWidths.length; level++) {
          double half = halfWidths[level] * naive.standardErrors()[step];
          forecasts.setLimits(index, level, point - half, point + half);
        }
        for (int i = 0; i < normalScores.length; i++) {
          forecasts.setQuantile(index, i, point + normalScores[i] * naive.standardErrors()[step]);
        }
      }
    }
    return forecasts;
  }
}
