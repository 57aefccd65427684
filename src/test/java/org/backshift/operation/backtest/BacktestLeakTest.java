package org.backshift.operation.backtest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.backshift.model.ForecastModel;
import org.backshift.operation.Operation;
import org.backshift.operation.Port;
import org.backshift.operation.Settings;
import org.backshift.operation.catalog.Operations;
import org.backshift.operation.predict.Predictor;
import org.backshift.operation.shared.Notes;
import org.backshift.operation.shared.TransformChoice;
import org.backshift.operation.transfer.TransferLearner;
import org.backshift.table.Table;
import org.backshift.testing.Reference;
import org.backshift.testing.Run;
import org.backshift.testing.Tables;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Nothing after an origin reaches the forecast made there. */
class BacktestLeakTest {
  private static final int ROWS = 60;
  private static final int ORIGIN = 52;
  private static final String ORIGINS = " horizon=4 origins=3 spacing=4";
  private static final double[] VALUES = Arrays.copyOf(Reference.series("AirPassengers"), ROWS);

  static Stream<Arguments> learnersAndModes() {
    List<Arguments> all = new ArrayList<>();
    for (String window : List.of("growing", "sliding", "hold-out")) {
      for (String mode : List.of("refit", "update")) {
        String settings =
            "window="
                + window
                + " mode="
                + mode
                + (window.equals("hold-out") ? " horizon=8" : ORIGINS);
        for (Operation learner : learners()) {
          all.add(Arguments.of(learner, "", settings));
          if (learner.settings().contains(TransformChoice.LAMBDA)) {
            all.add(Arguments.of(learner, " transform=box-cox", settings));
          }
        }
      }
    }
    return all.stream();
  }

  /** All that make a forecast model of a table, so that a new one cannot be forgotten. */
  private static List<Operation> learners() {
    return Operations.all().stream()
        .filter(
            one ->
                one.inputs().get(0).kind() == Port.Kind.TABLE
                    && one.outputs().contains(Port.model()))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("learnersAndModes")
  void laterValuesChangeNoEarlierForecast(Operation learner, String recipe, String settings) {
    double[] changed = VALUES.clone();
    for (int t = ORIGIN; t < ROWS; t++) {
      changed[t] *= t % 3 == 0 ? 50 : 0.01;
    }
    Run before = backtest(learner, recipe, settings, VALUES);
    Run after = backtest(learner, recipe, settings, changed);
    assertThat(forecasts(before, origin -> origin <= ORIGIN))
        .isNotEmpty()
        .isEqualTo(forecasts(after, origin -> origin <= ORIGIN));
    if (!settings.contains("hold-out")) {
      assertThat(forecasts(before, origin -> origin > ORIGIN))
          .isNotEqualTo(forecasts(after, origin -> origin > ORIGIN));
    }
  }

  /** The replay is the learner itself: it forecasts as if it were given only the window. */
  @ParameterizedTest
  @MethodSource("learners")
  void replaysWhatTheLearnerDoesOnTheWindow(Operation learner) {
    Run run = backtest(learner, "", "window=sliding windowRows=41 origins=1 horizon=8", VALUES);
    ForecastModel own = learn(learner, "", Arrays.copyOfRange(VALUES, ORIGIN - 41, ORIGIN));
    Run expected = new Run(new Predictor(), "horizon=8", own);
    for (String column : List.of("Forecast", "Lower 95")) {
      assertThat(run.numbers("errors", column)).startsWith(expected.numbers("forecast", column));
    }
  }

  @Property(tries = 200, seed = "7")
  void originsStayInsideTheSeries(
      @ForAll @IntRange(min = 3, max = 400) int rows,
      @ForAll @IntRange(min = 1, max = 60) int period,
      @ForAll @IntRange(max = 50) int count,
      @ForAll OriginSettings.Window window) {
    Settings settings =
        Settings.read(Operations.named("backtest"), Map.of("origins", count, "window", window));
    OriginSettings.Origins origins =
        new OriginSettings(settings).of(5, 5 + rows, period, new Notes());
    assertThat(origins.start(0, 5)).isBetween(5, origins.first() - 2);
    assertThat(origins.target(origins.forecasts() - 1)).isEqualTo(4 + rows);
  }

  private static ForecastModel learn(Operation learner, String recipe, double[] values) {
    if (learner instanceof TransferLearner) {
      // The input follows the values, so any sight of it after the origin would show.
      Table table =
          new Tables()
              .numbers("value", values)
              .numbers("input", Arrays.stream(values).map(v -> Math.sqrt(v) + v % 3).toArray())
              .table();
      return new Run(
              learner, "period=4 value=value input=input order=1,1,0 denominator=0" + recipe, table)
          .model();
    }
    return new Run(learner, "period=4" + recipe, new Tables().numbers("value", values).table())
        .model();
  }

  private static Run backtest(Operation learner, String recipe, String settings, double[] values) {
    return new Run(Operations.named("backtest"), settings, learn(learner, recipe, values));
  }

  private static List<Object> forecasts(Run run, DoublePredicate atOrigin) {
    double[] origins = run.numbers("errors", "Origin");
    List<Object> cells = new ArrayList<>();
    for (String column : List.of("Forecast", "Lower 80", "Upper 95", "Fitted Model")) {
      List<Object> all = run.cells("errors", column);
      IntStream.range(0, origins.length)
          .filter(i -> atOrigin.test(origins[i]))
          .forEach(i -> cells.add(all.get(i)));
    }
    return cells;
  }
}
