package org.backshift.operation.backtest;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.diagnostics.Accuracy;
import org.backshift.model.Outcome;
import org.backshift.model.shared.Numbers;
import org.backshift.operation.Settings;
import org.backshift.operation.backtest.OriginSettings.Origins;
import org.backshift.operation.shared.Forecasting;
import org.backshift.operation.shared.SeriesRun;
import org.backshift.operation.shared.SeriesTable;
import org.backshift.table.Column;
import org.backshift.table.ColumnType;
import org.backshift.table.Monitor;
import org.backshift.table.PortSpec;
import org.backshift.table.Table;
import org.backshift.table.series.SeriesKey;
import org.backshift.table.series.SeriesLayout;
import org.backshift.table.time.TimeAxis;
import org.jspecify.annotations.Nullable;

/** The two outputs of a backtest. Their rows are made when they are read. */
final class BacktestTables {
  private final SeriesLayout layout;
  private final SeriesTable accuracy;
  private final SeriesTable errors;

  BacktestTables(SeriesLayout layout, Settings settings) {
    this.layout = layout;
    List<Double> levels = settings.get(Forecasting.LEVELS);
    List<Column> columns =
        SeriesTable.columns("Scope:text", "Model:text", "Step:integer", "Forecasts:long");
    columns.addAll(SeriesTable.columns(Scoring.titles(levels).toArray(String[]::new)));
    columns.addAll(
        SeriesTable.columns("Best:boolean", "Best Model:text", "Status:text", "Message:text"));
    accuracy = SeriesTable.of(layout, columns);

    Column time = layout.time();
    columns =
        SeriesTable.columns(
            "Model:text", "Step:integer", "Observed", "Forecast", "Error", "Scaled Error");
    columns.add(1, new Column("Origin", time == null ? ColumnType.LONG : time.type()));
    for (double level : levels) {
      columns.addAll(
          SeriesTable.columns("Lower " + Numbers.plain(level), "Upper " + Numbers.plain(level)));
    }
    columns.addAll(SeriesTable.columns("Fitted Model:text"));
    String[] quantiles = Forecasting.quantileNames(settings.get(Forecasting.QUANTILES));
    errors = SeriesTable.timed(layout, columns).followedBy(SeriesTable.columns(quantiles));
  }

  List<PortSpec> schemas() {
    return List.of(accuracy.schema(), errors.schema());
  }

  /**
   * The overall rows, those by step, then those by series. Each block has a row for every model.
   *
   * @param totals with a message on which series they cover
   */
  Table accuracy(
      Scoring scoring,
      Outcome<Scoring.Scores> totals,
      List<Outcome<SeriesBacktest>> backtests,
      Monitor monitor) {
    Scoring.Scores sums = SeriesRun.requireModel(totals);
    SeriesKey none = new SeriesKey(Collections.nCopies(layout.keyColumns().size(), null));
    List<Outcome<Supplier<SeriesTable.Block>>> blocks = new ArrayList<>();
    blocks.add(lazily(none, () -> block(scoring, "overall", null, sums.overall(), totals)));
    for (int i = 0; i < sums.bySteps().size(); i++) {
      int step = i + 1;
      Outcome<?> plain = new Outcome<>(none, sums, totals.status(), "");
      blocks.add(
          lazily(none, () -> block(scoring, "step", step, sums.bySteps().get(step - 1), plain)));
    }
    for (Outcome<SeriesBacktest> outcome : backtests) {
      SeriesBacktest backtest = outcome.value();
      List<SeriesBacktest> own = backtest == null ? List.of() : List.of(backtest);
      blocks.add(
          lazily(
              outcome.key(),
              () ->
                  block(
                      scoring,
                      "series",
                      null,
                      scoring.score(own, Checkpoint.NONE).overall(),
                      outcome)));
    }
    return accuracy.rows(blocks, unused -> scoring.names().size(), Supplier::get, monitor);
  }

  private static Outcome<Supplier<SeriesTable.Block>> lazily(
      SeriesKey key, Supplier<SeriesTable.Block> block) {
    return new Outcome<>(key, block, Outcome.Status.OK, "");
  }

  private static SeriesTable.Block block(
      Scoring scoring,
      String scope,
      @Nullable Integer step,
      List<Accuracy> scores,
      Outcome<?> outcome) {
    String best = scoring.best(scores);
    return model -> {
      Accuracy score = scores.get(model);
      String name = scoring.names().get(model);
      Outcome.Status status = score.count() > 0 ? outcome.status() : Outcome.Status.FAILED;
      List<@Nullable Object> cells = new ArrayList<>();
      Collections.addAll(cells, scope, name, step, score.count());
      cells.addAll(scoring.measures(score));
      Collections.addAll(
          cells,
          name.equals(best),
          best,
          status.word(),
          outcome.message().isEmpty() ? null : outcome.message());
      return cells.toArray();
    };
  }

  /** Every forecast that was scored, by series, model, origin and step. */
  Table errors(Scoring scoring, List<Outcome<SeriesBacktest>> backtests, Monitor monitor) {
    return errors.rows(
        backtests,
        backtest ->
            backtest.scored().cardinality()
                * (scoring.names().size() - Collections.frequency(backtest.models(), null)),
        backtest -> errorBlock(scoring, backtest),
        monitor);
  }

  private static SeriesTable.Block errorBlock(Scoring scoring, SeriesBacktest backtest) {
    List<@Nullable OriginForecasts> all = scoring.forecasts(backtest);
    int[] models = IntStream.range(0, all.size()).filter(i -> all.get(i) != null).toArray();
    int[] scored = backtest.scored().stream().toArray();
    double[] scales = backtest.scales();
    Origins origins = backtest.origins();
    TimeAxis axis = backtest.shared().first().axis();
    return position -> {
      int model = models[position / scored.length];
      int index = scored[position % scored.length];
      int origin = index / origins.horizon();
      OriginForecasts forecasts = Objects.requireNonNull(all.get(model));
      double error = backtest.observed(index) - forecasts.point(index);
      List<@Nullable Object> cells = new ArrayList<>();
      Collections.addAll(
          cells,
          axis.at(origins.target(index)),
          scoring.names().get(model),
          axis.at(origins.at(origin) - 1L),
          index % origins.horizon() + 1,
          backtest.observed(index),
          forecasts.point(index),
          error,
          error / scales[origin]);
      for (int level = 0; level < scoring.levels().size(); level++) {
        cells.add(forecasts.lower(index, level));
        cells.add(forecasts.upper(index, level));
      }
      cells.add(forecasts.form(origin));
      for (int quantile = 0; quantile < forecasts.quantiles(); quantile++) {
        cells.add(forecasts.quantile(index, quantile));
      }
      return cells.toArray();
    };
  }
}
