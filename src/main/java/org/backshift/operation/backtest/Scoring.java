package org.backshift.operation.backtest;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.diagnostics.Accuracy;
import org.backshift.engine.math.Distributions;
import org.backshift.model.shared.Numbers;
import org.backshift.operation.Setting;
import org.backshift.operation.SettingTypes;
import org.backshift.operation.Settings;
import org.backshift.operation.shared.Forecasting;
import org.jspecify.annotations.Nullable;

/** Measures the models of a backtest, and after them the benchmarks, on the same forecasts. */
public final class Scoring {
  /** Scores this close, relative to their size, differ only by rounding. */
  private static final double TIE = 1e-9;

  /** What the models can be ranked by. */
  enum Measure {
    MAE,
    RMSE,
    MAPE,
    SMAPE,
    MASE;

    double of(Accuracy accuracy) {
      return switch (this) {
        case MAE -> accuracy.mae();
        case RMSE -> accuracy.rmse();
        case MAPE -> accuracy.mape();
        case SMAPE -> accuracy.smape();
        case MASE -> accuracy.mase();
      };
    }

    String title() {
      return this == SMAPE ? "sMAPE" : name();
    }
  }

  /** The accuracy of each model over all steps, and at each. */
  record Scores(List<Accuracy> overall, List<List<Accuracy>> bySteps) {}

  public static final String BEST_BY_TITLE = "Best model by";
  public static final String BEST_BY_HELP =
      "The measure that names the best model. Where it is undefined, MAE does.";
  public static final Setting<Measure> BEST_BY =
      SettingTypes.choice("bestBy", BEST_BY_TITLE, Measure.MASE, BEST_BY_HELP);

  private final List<String> names;
  private final boolean seasonal;
  private final List<Double> levels;
  private final double[] halfWidths;
  private final double[] normalScores;
  private final Measure bestBy;

  /** Seasonal naive takes part if any series has a season. For the others it equals naive. */
  Scoring(Settings settings, List<String> models, List<SeriesBacktest> backtests) {
    seasonal = backtests.stream().anyMatch(backtest -> backtest.shared().period() > 1);
    names = new ArrayList<>(models);
    names.add(ComparedModels.NAIVE);
    if (seasonal) {
      names.add(ComparedModels.SEASONAL_NAIVE);
    }
    levels = settings.get(Forecasting.LEVELS);
    halfWidths =
        levels.stream()
            .mapToDouble(level -> Distributions.normalQuantile(0.5 + level / 200))
            .toArray();
    normalScores =
        settings.get(Forecasting.QUANTILES).stream()
            .mapToDouble(percent -> Distributions.normalQuantile(percent / 100))
            .toArray();
    bestBy = settings.get(BEST_BY);
  }

  List<String> names() {
    return names;
  }

  List<Double> levels() {
    return levels;
  }

  /** The forecasts under each name; null for a model that has none. */
  List<@Nullable OriginForecasts> forecasts(SeriesBacktest backtest) {
    List<@Nullable OriginForecasts> all = new ArrayList<>(backtest.models());
    all.add(backtest.benchmark(1, halfWidths, normalScores));
    if (seasonal) {
      all.add(backtest.benchmark(backtest.shared().period(), halfWidths, normalScores));
    }
    return all;
  }

  /** Pools the forecasts of some series, each forecast counting once. */
  Scores score(List<SeriesBacktest> backtests, Checkpoint checkpoint) {
    int steps =
        backtests.stream().mapToInt(backtest -> backtest.origins().horizon()).max().orElse(0);
    Scores scores = new Scores(empty(), Stream.generate(this::empty).limit(steps).toList());
    for (SeriesBacktest backtest : backtests) {
      checkpoint.check();
      double[] scales = backtest.scales();
      List<@Nullable OriginForecasts> all = forecasts(backtest);
      int horizon = backtest.origins().horizon();
      for (int model = 0; model < all.size(); model++) {
        OriginForecasts forecasts = all.get(model);
        for (int i = 0; forecasts != null && i < backtest.origins().forecasts(); i++) {
          if (backtest.scored().get(i)) {
            double observed = backtest.observed(i);
            add(scores.overall.get(model), observed, forecasts, i, scales[i / horizon]);
            add(
                scores.bySteps.get(i % horizon).get(model),
                observed,
                forecasts,
                i,
                scales[i / horizon]);
          }
        }
      }
    }
    return scores;
  }

  Scores score(SeriesBacktest backtest) {
    return score(List.of(backtest), Checkpoint.NONE);
  }

  private List<Accuracy> empty() {
    return names.stream().map(unused -> new Accuracy(levels.size())).toList();
  }

  private void add(
      Accuracy sum, double observed, OriginForecasts forecasts, int index, double scale) {
    sum.add(observed, forecasts.point(index), scale);
    for (int level = 0; level < levels.size(); level++) {
      sum.addInterval(
          level, observed, forecasts.lower(index, level), forecasts.upper(index, level));
    }
  }

  /** The measure that ranks these scores. */
  Measure measure(List<Accuracy> scores) {
    return scores.stream().anyMatch(one -> !Double.isNaN(bestBy.of(one))) ? bestBy : Measure.MAE;
  }

  /** The name with the least error, the earlier one in a tie; null if nothing was scored. */
  @Nullable String best(List<Accuracy> scores) {
    Measure measure = measure(scores);
    String best = null;
    double least = Double.POSITIVE_INFINITY;
    for (int model = 0; model < names.size(); model++) {
      double score = measure.of(scores.get(model));
      if (score < least * (1 - TIE)) {
        least = score;
        best = names.get(model);
      }
    }
    return best;
  }

  /** The titles of what {@link #measures} gives. */
  static List<String> titles(List<Double> levels) {
    List<String> titles = new ArrayList<>(Stream.of(Measure.values()).map(Measure::title).toList());
    titles.add("Bias");
    levels.forEach(level -> titles.add("Coverage " + Numbers.plain(level)));
    return titles;
  }

  List<Double> measures(Accuracy accuracy) {
    List<Double> measures = new ArrayList<>();
    for (Measure measure : Measure.values()) {
      measures.add(measure.of(accuracy));
    }
    measures.add(accuracy.bias());
    for (int level = 0; level < levels.size(); level++) {
      measures.add(accuracy.coverage(level));
    }
    return measures;
  }
}
