package org.backshift.operation.backtest;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.backshift.engine.Checkpoint;
import org.backshift.model.ForecastModel;
import org.backshift.model.Outcome;
import org.backshift.model.Recipe;
import org.backshift.model.shared.Numbers;
import org.backshift.operation.Operation;
import org.backshift.operation.Port;
import org.backshift.operation.Result;
import org.backshift.operation.Setting;
import org.backshift.operation.Settings;
import org.backshift.operation.backtest.OriginSettings.Origins;
import org.backshift.operation.shared.DataSettings;
import org.backshift.operation.shared.Forecasting;
import org.backshift.operation.shared.Learner;
import org.backshift.operation.shared.Notes;
import org.backshift.operation.shared.SeriesRun;
import org.backshift.operation.shared.SeriesView;
import org.backshift.table.InputException;
import org.backshift.table.Monitor;
import org.backshift.table.PortData;
import org.backshift.table.PortSpec;
import org.backshift.table.series.Series;
import org.backshift.table.series.SeriesKey;
import org.backshift.table.series.SeriesLayout;
import org.jspecify.annotations.Nullable;

/** Replays the recipes of one or more models from earlier origins, and compares their errors. */
public final class Backtest implements Operation {
  private static final String BEST_MODEL = "backtest_best_model";
  private static final int BENCHMARKS = 2;
  private static final String INPUT_NOTE =
      "A transfer function's inputs are forecast from each origin, so their later values do not help it.";
  private static final String REGRESSOR_NOTE =
      "Regressors enter with the values that they really took after each origin. If those have to"
          + " be forecast too, real errors will be larger.";

  private final Supplier<List<Learner>> learners;

  /** The learners are those whose recipes it can follow. */
  public Backtest(Supplier<List<Learner>> learners) {
    this.learners = learners;
  }

  @Override
  public String command() {
    return "backtest";
  }

  @Override
  public String purpose() {
    return "Learns each model again at earlier origins, and measures how well it forecast.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(
        OriginSettings.HORIZON,
        OriginSettings.WINDOW,
        OriginSettings.ORIGINS,
        OriginSettings.SPACING,
        OriginSettings.WINDOW_ROWS,
        RecipeRerun.MODE,
        Forecasting.LEVELS,
        Forecasting.QUANTILES,
        Forecasting.BIAS_ADJUST.withHelp(RecipeRerun.BIAS_ADJUST_HELP),
        Forecasting.VARIANCE.withHelp(RecipeRerun.VARIANCE_HELP),
        Scoring.BEST_BY,
        ComparedModels.NAMES,
        SeriesView.SERIES,
        DataSettings.THREADS);
  }

  @Override
  public List<Port> inputs() {
    return List.of(Port.models());
  }

  @Override
  public List<Port> outputs() {
    return List.of(Port.table("accuracy"), Port.table("errors"));
  }

  @Override
  public List<PortSpec> configure(Settings settings, List<PortSpec> inputs, Monitor monitor) {
    return new BacktestTables(ComparedModels.layout(inputs, settings), settings).schemas();
  }

  @Override
  public Map<String, Object> announcedVariables(Settings settings) {
    return Map.of(BEST_MODEL, "");
  }

  @Override
  public Result execute(Settings settings, List<PortData> inputs, Monitor monitor) {
    SeriesLayout layout =
        ComparedModels.layout(inputs.stream().map(PortData::spec).toList(), settings);
    List<ForecastModel> models = inputs.stream().map(ForecastModel.class::cast).toList();
    List<Learner> makers = models.stream().map(model -> learnerOf(model.recipe())).toList();
    ComparedModels compared = new ComparedModels(models, makers, settings);
    List<Outcome<SeriesBacktest>> outcomes = run(settings, models, makers, compared, monitor);

    List<SeriesBacktest> backtests =
        outcomes.stream().map(Outcome::value).filter(Objects::nonNull).toList();
    Scoring scoring = new Scoring(settings, compared.names(), backtests);
    Outcome<Scoring.Scores> totals = totals(scoring, backtests, outcomes.size(), monitor);
    String note =
        describe(settings, backtests)
            + models.stream()
                .filter(model -> !model.layout().extras().isEmpty())
                .map(
                    model ->
                        " "
                            + (learnerOf(model.recipe()).forecastsItsInputs()
                                ? INPUT_NOTE
                                : REGRESSOR_NOTE))
                .distinct()
                .collect(Collectors.joining());
    monitor.inform(note);

    BacktestTables tables = new BacktestTables(layout, settings);
    String best = scoring.best(SeriesRun.requireModel(totals).overall());
    return new Result(
        List.of(
            tables.accuracy(scoring, totals, outcomes, monitor),
            tables.errors(scoring, outcomes, monitor)),
        best == null ? Map.of() : Map.of(BEST_MODEL, best),
        () -> new BacktestView(layout, scoring).of(totals, outcomes, note, settings, monitor));
  }

  private static List<Outcome<SeriesBacktest>> run(
      Settings settings,
      List<ForecastModel> models,
      List<Learner> makers,
      ComparedModels compared,
      Monitor monitor) {
    OriginSettings cutting = new OriginSettings(settings);
    requireRoom(compared, cutting, settings);
    SortedSet<Double> cuts = cuts(compared, cutting, settings.get(RecipeRerun.MODE));
    List<RecipeRerun> reruns = new ArrayList<>();
    for (ForecastModel model : models) {
      String name = compared.names().get(reruns.size());
      Learner learner = makers.get(reruns.size());
      Settings own = Settings.read(learner, model.recipe().settings());
      reruns.add(
          new RecipeRerun(
              name,
              learner,
              own,
              settings,
              new FittersByTime(
                  learner, own, model, cuts, settings.get(DataSettings.THREADS), monitor)));
      if (settings.get(OriginSettings.WINDOW) == OriginSettings.Window.SLIDING
          && learner.isTiedToFirstRow(own)) {
        monitor.warn(
            "'"
                + name
                + "' has initial values that were given for the first row, and a sliding window"
                + " applies them to later rows. Leave them automatic, or use a growing window.");
      }
    }

    List<SeriesKey> keys = compared.keys();
    return new SeriesRun(settings, monitor, "Backtesting", "backtested")
        .over(
            keys.size(),
            keys::get,
            (i, notes) ->
                backtest(compared.history(keys.get(i), notes), cutting, reruns, notes, monitor));
  }

  private static SeriesBacktest backtest(
      SharedHistory shared,
      OriginSettings cutting,
      List<RecipeRerun> reruns,
      Notes notes,
      Checkpoint checkpoint) {
    Origins origins = cutting.of(shared.start(), shared.end(), shared.period(), notes);
    List<@Nullable OriginForecasts> forecasts = new ArrayList<>();
    for (int i = 0; i < reruns.size(); i++) {
      Series history = shared.histories().get(i);
      Origins own = origins.shifted(shared.offsets()[i]);
      forecasts.add(history == null ? null : reruns.get(i).run(history, own, notes, checkpoint));
    }
    return SeriesBacktest.of(shared, origins, forecasts, notes);
  }

  /** Refuses a backtest that would be too large, before any series is fitted. */
  private static void requireRoom(
      ComparedModels compared, OriginSettings cutting, Settings settings) {
    long forecasts = 0;
    for (SeriesKey key : compared.keys()) {
      forecasts += plannedForecasts(compared, key, cutting);
    }
    int models = compared.names().size();
    long rows = forecasts * (models + BENCHMARKS);
    int width =
        OriginForecasts.width(
            settings.get(Forecasting.LEVELS).size(), settings.get(Forecasting.QUANTILES).size());
    long bytes = forecasts * models * width * Double.BYTES;
    boolean fits =
        bytes
            < Math.min(
                Runtime.getRuntime().maxMemory() / 2, (long) Double.BYTES * Integer.MAX_VALUE);
    if (rows > 2L * Forecasting.MAX_ROWS || !fits) {
      throw new InputException(
          "The backtest would have "
              + Numbers.count(rows, "error")
              + (fits ? ", which is more than is allowed" : ", which do not fit into the memory")
              + ". Lower "
              + OriginSettings.ORIGINS.label()
              + " or "
              + OriginSettings.HORIZON.label()
              + ", or backtest fewer series at a time.");
    }
  }

  /** The times at which any series is learnt again. */
  private static SortedSet<Double> cuts(
      ComparedModels compared, OriginSettings cutting, RecipeRerun.Mode mode) {
    SortedSet<Double> cuts = new TreeSet<>();
    for (SeriesKey key : compared.keys()) {
      try {
        SharedHistory shared = compared.history(key, new Notes());
        Origins origins = cutting.of(shared.start(), shared.end(), shared.period(), new Notes());
        for (int i = 0; i < (mode == RecipeRerun.Mode.REFIT ? origins.count() : 1); i++) {
          cuts.add(shared.first().axis().position(origins.at(i)));
        }
      } catch (InputException reportedByTheRun) {
        // A series that fails has no origins.
      }
    }
    return cuts;
  }

  private static int plannedForecasts(
      ComparedModels compared, SeriesKey key, OriginSettings cutting) {
    try {
      Notes unread = new Notes();
      SharedHistory shared = compared.history(key, unread);
      return cutting.of(shared.start(), shared.end(), shared.period(), unread).forecasts();
    } catch (InputException e) {
      return 0; // The run reports why.
    }
  }

  /** Totals leave out a series that any model lacks, or failing on hard ones would pay. */
  private static Outcome<Scoring.Scores> totals(
      Scoring scoring, List<SeriesBacktest> backtests, int series, Monitor monitor) {
    List<SeriesBacktest> complete = backtests.stream().filter(SeriesBacktest::isComplete).toList();
    Notes notes = new Notes();
    String text =
        String.format(
            Locale.ROOT,
            "The overall and step figures cover the %,d of %,d series that every model could forecast.",
            complete.size(),
            series);
    if (complete.size() < series) {
      notes.warn("", text);
    } else if (series > 1) {
      notes.remark(
          "The overall and step figures cover all " + Numbers.count(series, "series") + ".");
    }
    if (complete.size() < backtests.size()) {
      monitor.warn(text);
    }
    return notes.outcome(new SeriesKey(List.of()), scoring.score(complete, monitor));
  }

  private static String describe(Settings settings, List<SeriesBacktest> backtests) {
    return "Forecasts go "
        + range(backtests, Origins::horizon, "step")
        + " ahead from "
        + range(backtests, Origins::count, "origin")
        + (backtests.stream().anyMatch(backtest -> backtest.origins().count() > 1)
            ? ", " + range(backtests, Origins::spacing, "step") + " apart"
            : "")
        + ". Models are learnt "
        + (settings.get(RecipeRerun.MODE) == RecipeRerun.Mode.REFIT
            ? "at each origin"
            : "only at the first origin")
        + ", from "
        + (settings.get(OriginSettings.WINDOW) == OriginSettings.Window.SLIDING
            ? "the " + range(backtests, Origins::rows, "row")
            : "all rows")
        + " up to it.";
  }

  private static String range(
      List<SeriesBacktest> backtests, ToIntFunction<Origins> figure, String noun) {
    IntSummaryStatistics all =
        backtests.stream().map(SeriesBacktest::origins).mapToInt(figure).summaryStatistics();
    return (all.getMin() < all.getMax() ? all.getMin() + " to " : "")
        + Numbers.count(all.getMax(), noun);
  }

  private Learner learnerOf(Recipe recipe) {
    return Learner.of(recipe, learners.get());
  }
}
