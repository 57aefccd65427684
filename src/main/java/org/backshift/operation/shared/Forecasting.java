package org.backshift.operation.shared;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.FitStatistics;
import org.backshift.engine.Forecast;
import org.backshift.model.FittedSeries;
import org.backshift.model.ForecastModel;
import org.backshift.model.Forecaster;
import org.backshift.model.Outcome;
import org.backshift.model.Variance;
import org.backshift.model.shared.Numbers;
import org.backshift.operation.Setting;
import org.backshift.operation.SettingTypes;
import org.backshift.operation.Settings;
import org.backshift.table.Column;
import org.backshift.table.ColumnType;
import org.backshift.table.InputException;
import org.backshift.table.Monitor;
import org.backshift.table.Table;
import org.backshift.table.series.Series;
import org.backshift.table.series.SeriesLayout;
import org.backshift.table.series.SeriesSet;
import org.backshift.view.Chart;
import org.backshift.view.SeriesCharts;
import org.jspecify.annotations.Nullable;

/** The settings, the checks and the table that every forecasting operation shares. */
public final class Forecasting {
  public static final int MAX_HORIZON = 10_000;
  public static final int MAX_ROWS = 50_000_000;
  private static final int HORIZON_WITHOUT_SEASON = 10;

  public static final String HORIZON_TITLE = "Steps to forecast";
  public static final String HORIZON_HELP =
      """
      How many steps to look ahead, such as 12 for a year of monthly data. Automatic is two \
      seasons, or 10 steps without a season; for a model with regressors, as far as their future \
      values go.""";
  public static final Setting<Integer> HORIZON =
      SettingTypes.autoCount("horizon", HORIZON_TITLE, MAX_HORIZON, HORIZON_HELP);

  public static final String LEVELS_TITLE = "Interval levels";
  public static final String LEVELS_HELP =
      """
      How often each interval should hold the outcome, in percent and separated by commas. Each \
      level adds a lower and an upper limit to the output.""";
  public static final Setting<List<Double>> LEVELS =
      new Setting<>("levels", LEVELS_TITLE, "80,95", LEVELS_HELP, "80,95", Percentages::levels);

  public static final String QUANTILES_TITLE = "Quantiles";
  public static final String QUANTILES_HELP =
      """
      Percentages separated by commas, such as 50,90. Each adds a column: Quantile 90 is the \
      amount that covers the outcome 90 times in 100, as for a service level of 90%. Leave this \
      empty for none.""";
  public static final Setting<List<Double>> QUANTILES =
      new Setting<>(
          "quantiles", QUANTILES_TITLE, "50,90", QUANTILES_HELP, "", Percentages::quantiles);

  public static final String CUMULATIVE_TITLE = "Running totals";
  public static final String CUMULATIVE_HELP =
      """
      Each row gives the total from the first step up to its own, such as the demand over a lead \
      time. Its limits and quantiles are the total's own, and not sums of the steps'.""";
  public static final Setting<Boolean> CUMULATIVE =
      SettingTypes.toggle("cumulative", CUMULATIVE_TITLE, CUMULATIVE_HELP);

  public static final String BIAS_ADJUST_TITLE = "Bias-adjusted mean";
  public static final String BIAS_ADJUST_HELP =
      """
      After a transform, the forecast is the median: the outcome is as likely above as below. \
      This gives the mean instead, for forecasts that you will add up.""";
  public static final Setting<Boolean> BIAS_ADJUST =
      SettingTypes.toggle("biasAdjust", BIAS_ADJUST_TITLE, BIAS_ADJUST_HELP)
          .onlyIf(TransformChoice.IS_ANY);

  public static final String VARIANCE_TITLE = "Variance for intervals";
  public static final String VARIANCE_HELP =
      """
      The size of the one-step errors that the intervals rest on. MSE allows for the estimated \
      coefficients; Sigma2 does not, and is a little narrower.""";
  public static final Setting<Variance> VARIANCE =
      SettingTypes.choice("variance", VARIANCE_TITLE, Variance.MSE, VARIANCE_HELP);

  /** A series with its forecast. */
  public record SeriesForecast(
      FittedSeries series, int horizon, KeptForecasts.Kept kept, Standing standing) {
    /** In a large run it is made again on each call. */
    public Forecast forecast() {
      return kept.forecast();
    }
  }

  private final int horizon;
  private final List<Double> levels;
  private final List<Double> quantiles;
  private final boolean cumulative;
  private final boolean biasAdjust;
  private final Variance variance;
  private final Total total = new Total();
  private final KeptForecasts kept = new KeptForecasts();

  public Forecasting(Settings settings) {
    horizon = settings.get(HORIZON);
    levels = settings.get(LEVELS);
    quantiles = settings.get(QUANTILES);
    cumulative = settings.get(CUMULATIVE);
    biasAdjust = settings.get(BIAS_ADJUST);
    variance = settings.get(VARIANCE);
  }

  /** The name of each quantile's column. */
  public static String[] quantileNames(List<Double> percentages) {
    return percentages.stream().map(x -> "Quantile " + Numbers.plain(x)).toArray(String[]::new);
  }

  List<Double> levels() {
    return levels;
  }

  public static int defaultHorizon(int period) {
    return period > 1 ? Math.min(2 * period, MAX_HORIZON) : HORIZON_WITHOUT_SEASON;
  }

  /** Fits each series of a table and forecasts it. Too long a result is refused before any fit. */
  public List<Outcome<SeriesForecast>> fitAndForecast(
      Settings settings, SeriesSet set, Monitor monitor, Supplier<Learner.Fitter> making) {
    requireRoom(
        (long) set.size()
            * (horizon > 0 ? horizon : defaultHorizon(settings.get(DataSettings.PERIOD))));
    Learner.Fitter fitter = making.get();
    return new SeriesRun(settings, monitor, "Fitting", "fitted")
        .over(set, (series, notes) -> forecast(fitter.fit(series, notes, monitor), notes, monitor));
  }

  /** Refuses a forecast table that would be too long, before any series is forecast. */
  public void requireRoom(ForecastModel model) {
    requireRoom(plannedSteps(model, UnaryOperator.identity()));
  }

  /** The steps of all series together, each after a change such as an update. */
  public long plannedSteps(ForecastModel model, UnaryOperator<FittedSeries> change) {
    long steps = 0;
    for (Outcome<FittedSeries> outcome : model.series()) {
      try {
        FittedSeries series = outcome.value();
        steps += series == null ? 0 : horizon(change.apply(series));
      } catch (CancellationException e) {
        throw e;
      } catch (RuntimeException reportedByTheRun) {
        // A series that fails has no rows.
      }
    }
    return steps;
  }

  private static void requireRoom(long rows) {
    if (rows > MAX_ROWS) {
      throw new InputException(
          "The forecasts would have "
              + Numbers.count(rows, "row")
              + ", and at most "
              + Numbers.count(MAX_ROWS, "row")
              + " are allowed. Lower "
              + HORIZON.label()
              + ", or forecast fewer series at a time.");
    }
  }

  public int horizon(FittedSeries series) {
    if (horizon > 0) {
      return horizon;
    }
    int known =
        series.history().extras().isEmpty()
            ? 0
            : series.forecaster().stepsWithRegressors(series.history()).orElse(0);
    return known > 0 ? Math.min(known, MAX_HORIZON) : defaultHorizon(series.history().period());
  }

  /**
   * Forecasts one series.
   *
   * @throws InputException if a step has no time or no finite forecast
   */
  public SeriesForecast forecast(FittedSeries series, Notes notes, Checkpoint checkpoint) {
    return forecast(
        series,
        steps -> RunningTotals.forecast(series, steps, variance, cumulative, checkpoint),
        notes);
  }

  /** The same, with another way to forecast so many steps. */
  public SeriesForecast forecast(FittedSeries series, IntFunction<Forecast> method, Notes notes) {
    Series history = series.history();
    int steps = horizon(series);
    // A time beyond the column's type fails here, for this series, and not in the output table.
    history.axis().at((long) series.origin() + steps - 1);
    Forecast forecast = method.apply(steps);
    for (int step = 0; step < steps; step++) {
      double point = point(forecast, step);
      if (!Double.isFinite(point)) {
        throw new InputException(
            "The model gives no forecast for "
                + history.axis().label((long) series.origin() + step)
                + (Double.isNaN(forecast.point(step))
                    ? ", as that part of the season was never observed. Supply a value for it, or"
                        + " use a model without seasonal differencing."
                    : ", where it grows beyond any number. Forecast fewer steps, or work without"
                        + " the transform."));
      }
    }
    if (!levels.isEmpty() && !Double.isFinite(forecast.upper(steps - 1, Collections.max(levels)))) {
      notes.warn(
          "had limits that could not be given",
          Double.isNaN(series.forecaster().statistics().mse())
              ? "The limits are left empty, as the model was learnt from too few rows to tell its errors."
              : "Some limits are left empty, as the model puts no bound on them. Forecast fewer steps,"
                  + " supply more rows, or use a milder transform.");
    } else if (quantiles.stream()
        .anyMatch(percent -> !Double.isFinite(forecast.quantile(steps - 1, percent / 100)))) {
      notes.warn(
          "had quantiles that could not be given",
          Double.isNaN(series.forecaster().statistics().mse())
              ? "The quantiles are left empty, as the model was learnt from too few rows to tell its errors."
              : "Some quantiles are left empty, as the model puts no bound on them. Forecast fewer"
                  + " steps, supply more rows, or use a milder transform.");
    }
    Findings.noteUnsupported(series, forecast, notes);
    series
        .forecaster()
        .doubtfulRegressors(history, steps)
        .forEach(text -> notes.warn("had future regressor values unlike the past ones", text));
    Standing standing = total.add(series, steps, step -> point(forecast, step), Checkpoint.NONE);
    return new SeriesForecast(
        series, steps, kept.keep(forecast, numbers(forecast), method), standing);
  }

  /** The sum of the forecasts made so far. */
  public Total total() {
    return total;
  }

  /** Warns of the choices that change no forecast of these, which only the models can tell. */
  public void warnOfUnused(
      Settings settings, List<Outcome<SeriesForecast>> outcomes, Monitor monitor) {
    List<SeriesForecast> all =
        outcomes.stream().map(Outcome::value).filter(Objects::nonNull).toList();
    // Beside a transform of its own, the setting's condition has spoken.
    if (biasAdjust
        && !settings.has(TransformChoice.TRANSFORM)
        && all.stream().noneMatch(Forecasting::hasOwnMean)) {
      monitor.warn(
          "The setting "
              + BIAS_ADJUST.label()
              + " has no effect, as this model gives no mean apart from its forecast. Leave it out.");
    }
    if (variance != Variance.MSE
        && all.stream().noneMatch(one -> dependsOnVariance(one, monitor))) {
      monitor.warn(
          "The setting "
              + VARIANCE.label()
              + " has no effect on this model's intervals. Leave it out.");
    }
  }

  private static boolean hasOwnMean(SeriesForecast one) {
    Forecast forecast = one.forecast();
    return forecast.mean(one.horizon - 1) != forecast.point(one.horizon - 1);
  }

  private static boolean dependsOnVariance(SeriesForecast one, Checkpoint checkpoint) {
    FitStatistics statistics = one.series.forecaster().statistics();
    if (statistics.coefficients() == 0) {
      // The two variances are then equal, and either is a fair thing to ask for.
      return true;
    }
    int last = one.horizon - 1;
    Forecast usual =
        one.series.forecaster().forecast(one.series.history(), last + 1, Variance.MSE, checkpoint);
    return Double.compare(usual.standardError(last), one.forecast().standardError(last)) != 0;
  }

  public double point(Forecast forecast, int step) {
    return biasAdjust ? forecast.mean(step) : forecast.point(step);
  }

  /** A point of the line under a forecast, adjusted for bias and added up as the forecast is. */
  public double baseline(Forecast forecast, Forecast line, int step) {
    IntToDoubleFunction own =
        i -> biasAdjust ? forecast.meanAbout(i, line.point(i)) : line.point(i);
    return RunningTotals.line(forecast, step, own, biasAdjust);
  }

  /** The forecast table's columns, followed by an operation's own and then the quantiles. */
  public SeriesTable table(SeriesLayout layout, String... further) {
    return table(layout, List.of(further));
  }

  /** The same with number columns whose names may hold any text. */
  public SeriesTable table(SeriesLayout layout, List<String> further) {
    List<Column> columns = SeriesTable.columns("Step:integer", "Forecast", "Std. Error");
    for (double level : levels) {
      String percent = Numbers.plain(level);
      columns.addAll(SeriesTable.columns("Lower " + percent, "Upper " + percent));
    }
    further.forEach(name -> columns.add(new Column(name, ColumnType.NUMBER)));
    return SeriesTable.timed(layout, columns)
        .followedBy(SeriesTable.columns(quantileNames(quantiles)));
  }

  public Table table(SeriesLayout layout, List<Outcome<SeriesForecast>> outcomes, Monitor monitor) {
    return table(layout).rows(outcomes, SeriesForecast::horizon, one -> block(one), monitor);
  }

  /** What the table shows of each step, row by row: all but its time and number. */
  private double[] numbers(Forecast own) {
    Forecast forecast = RunningTotals.shown(own);
    double[] numbers = new double[forecast.horizon() * (2 + 2 * levels.size() + quantiles.size())];
    int next = 0;
    for (int step = 0; step < forecast.horizon(); step++) {
      numbers[next++] = point(forecast, step);
      numbers[next++] = forecast.standardError(step);
      for (double level : levels) {
        numbers[next++] = forecast.lower(step, level);
        numbers[next++] = forecast.upper(step, level);
      }
      for (double percent : quantiles) {
        numbers[next++] = forecast.quantile(step, percent / 100);
      }
    }
    return numbers;
  }

  /** A series' rows of the forecast table, with an operation's own columns before the quantiles. */
  public SeriesTable.Block block(SeriesForecast one, double[]... further) {
    double[] numbers = one.kept.numbers();
    int width = numbers.length / one.horizon;
    int leading = width - quantiles.size();
    int origin = one.series.origin();
    return step -> {
      @Nullable Object[] cells = new @Nullable Object[2 + width + further.length];
      cells[0] = one.series.history().axis().at((long) origin + step);
      cells[1] = step + 1;
      for (int i = 0; i < width; i++) {
        cells[2 + i + (i < leading ? 0 : further.length)] = numbers[step * width + i];
      }
      for (int i = 0; i < further.length; i++) {
        cells[2 + leading + i] = further[i][step];
      }
      return cells;
    };
  }

  public Chart chart(SeriesLayout layout, SeriesForecast one) {
    Forecast shown = RunningTotals.shown(one.forecast());
    double[] points = new double[shown.horizon()];
    Arrays.setAll(points, step -> point(shown, step));
    return cumulative
        ? TotalsChart.of(layout, one.series, shown, points, levels)
        : Findings.marked(
            SeriesCharts.forecast(layout, one.series, shown, points, levels), one.series);
  }

  /** Forecasting an input is the usual case, but a plan that ends too soon may be a slip. */
  public static void noteInputs(FittedSeries series, int steps, Notes notes) {
    Forecaster model = series.forecaster();
    boolean planned = model.stepsWithRegressors(series.history()).isPresent();
    for (String sentence : model.forecastInputs(series.history(), steps)) {
      if (planned) {
        notes.warn("had future inputs for only a part of the forecast", sentence);
      } else {
        notes.remark(sentence);
      }
    }
  }
}
