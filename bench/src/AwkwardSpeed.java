package org.backshift.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Transform;
import org.backshift.engine.arima.Arima;
import org.backshift.engine.arima.AutoArima;
import org.backshift.engine.diagnostics.OrderSuggestion;
import org.backshift.engine.math.Differencing;
import org.backshift.engine.smoothing.Smoothing;
import org.backshift.engine.stats.Stl;
import org.backshift.operation.Operation;
import org.backshift.operation.Settings;
import org.backshift.operation.transfer.TransferLearner;
import org.backshift.table.Column;
import org.backshift.table.ColumnType;
import org.backshift.table.MemoryTable;
import org.backshift.table.Schema;
import org.backshift.table.Table;

/**
 * The rows of {@link Speed} that have no peer: gaps, long seasons and the searches that suggest
 * orders.
 */
record AwkwardSpeed(Path data) {
  private static final int WEEK = 168;
  private static final int SERIES = 100;
  private static final int LONG_GAP = 200;

  void gaps() throws IOException {
    Panel daily = Panel.daily(data);
    List<double[]> real = daily.spread(SERIES / 2);
    List<double[]> filled =
        real.stream().map(values -> Stl.bridged(values, daily.period())).toList();
    for (Arima arima : List.of(Speed.airline(daily.period()), Speed.large(daily.period()))) {
      double with = WarmWork.milliseconds(arima::fit, real);
      double without = WarmWork.milliseconds(arima::fit, filled);
      Report.atMost(
          arima.order() + " on NN5, 2% gaps against filled",
          with / without,
          Report.milliseconds(with) + ", " + Report.milliseconds(without),
          3);
    }
    Random random = new Random(1);
    Arima airline = Speed.airline(daily.period());
    Report.untargeted(
        airline.order() + " with half the days missing",
        Report.milliseconds(
            WarmWork.milliseconds(airline::fit, without(filled, t -> random.nextBoolean()))));
    Report.untargeted(
        "The same with one gap of " + LONG_GAP + " days",
        Report.milliseconds(
            WarmWork.milliseconds(airline::fit, without(filled, t -> t / LONG_GAP == 1))));
  }

  private static List<double[]> without(List<double[]> series, IntPredicate missing) {
    return series.stream()
        .map(
            values ->
                IntStream.range(0, values.length)
                    .mapToDouble(t -> missing.test(t) ? Double.NaN : values[t])
                    .toArray())
        .toList();
  }

  void seasons() throws IOException {
    perRow(
        "ARIMA",
        (values, period) ->
            AutoArima.usual(Transform.NONE).fit(values, period, List.of(), Checkpoint.NONE));
    perRow("smoothing", Smoothing.AUTOMATIC::fit);
  }

  private void perRow(String method, BiFunction<double[], Integer, Object> fit) throws IOException {
    double monthly = microsecondsPerRow(Panel.monthly(data), Integer.MAX_VALUE, fit);
    for (Panel panel :
        List.of(Panel.weekly(data), Panel.hourly(data, 24), Panel.hourly(data, WEEK))) {
      double own = microsecondsPerRow(panel, SERIES, fit);
      Report.atMost(
          "Automatic " + method + ", a row of " + panel.title() + " against M3 monthly",
          own / monthly,
          Report.format("%.1f µs, %.1f µs", own, monthly),
          3);
    }
  }

  private static double microsecondsPerRow(
      Panel panel, int count, BiFunction<double[], Integer, Object> fit) throws IOException {
    List<double[]> series = panel.spread(count);
    double rows = series.stream().mapToInt(values -> values.length).average().orElseThrow();
    return 1000 * WarmWork.milliseconds(values -> fit.apply(values, panel.period()), series) / rows;
  }

  void suggestions() throws IOException {
    suggestion(Panel.monthly(data), 1);
    suggestion(Panel.daily(data), 10);
    suggestion(Panel.hourly(data, 24), 10);
    Operation learner = new TransferLearner();
    Settings settings =
        Settings.read(
            learner,
            Map.of(
                "group", "series", "time", "t", "value", "y", "input", "x", "period", 12, "threads",
                1));
    Table table = causeAndEffect();
    double time =
        WarmWork.milliseconds(input -> WarmWork.run(learner, settings, input), List.of(table))
            / SERIES;
    Report.alone(
        "Transfer Function Learner, all orders automatic",
        Report.milliseconds(time),
        "30 ms",
        time <= 30);
  }

  private static void suggestion(Panel panel, int target) throws IOException {
    Differencing none = new Differencing(0, 0, panel.period());
    double time =
        WarmWork.milliseconds(
            values -> OrderSuggestion.of(values, none, Checkpoint.NONE), panel.spread(SERIES));
    Report.alone(
        "ACF/PACF's suggestion, " + panel.title(),
        Report.milliseconds(time),
        target + " ms",
        time <= target);
  }

  /** Series of 200 months in which an AR(1) input acts after two and fades. Half have a season. */
  private static Table causeAndEffect() {
    Random random = new Random(1);
    List<List<Object>> rows = new ArrayList<>();
    for (int series = 0; series < SERIES; series++) {
      double[] x = new double[202];
      double effect = 0;
      double noise = 0;
      for (int t = 2; t < x.length; t++) {
        x[t] = 0.6 * x[t - 1] + random.nextGaussian();
        effect = 0.55 * effect + 2 * x[t - 2];
        noise = 0.5 * noise + random.nextGaussian();
        double season = series % 2 * 8 * Math.sin(Math.PI * t / 6);
        rows.add(List.of("s" + series, (long) t, x[t], 100 + effect + season + noise));
      }
    }
    return new MemoryTable(
        new Schema(
            List.of(
                new Column("series", ColumnType.TEXT),
                new Column("t", ColumnType.LONG),
                new Column("x", ColumnType.NUMBER),
                new Column("y", ColumnType.NUMBER))),
        rows);
  }
}
