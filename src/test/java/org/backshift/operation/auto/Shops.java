package org.backshift.operation.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.LocalDate;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.backshift.engine.math.Vectors;
import org.backshift.operation.predict.Predictor;
import org.backshift.table.ColumnType;
import org.backshift.table.PortData;
import org.backshift.testing.Run;
import org.backshift.testing.SimulatedSales;
import org.backshift.testing.StoredModels;
import org.backshift.testing.Tables;

/** Simulated sales with a known demand, and the checks that every forecast of them must pass. */
final class Shops {
  /** A Monday. */
  static final LocalDate FIRST = LocalDate.of(2021, 1, 4);

  private Shops() {}

  /** The demand with noise of 4%, and then some rows without a value. */
  static double[] sales(int rows, int future, IntToDoubleFunction demand) {
    return Vectors.resized(SimulatedSales.steady(rows, 1, demand), rows + future);
  }

  static Tables days(double[] values) {
    return new Tables()
        .with("time", ColumnType.DATE, values.length, FIRST::plusDays)
        .numbers("value", values);
  }

  /** Also checks that the parts sum to the forecast, and that the stored model gives the same. */
  static Run forecast(String settings, PortData... inputs) {
    Run run =
        new Run(
            new AutoForecastLearner(), ("value=value explain=true " + settings).strip(), inputs);
    List<String> header = run.header("forecast");
    double[] rest = points(run);
    for (String part : header.subList(header.indexOf("Baseline"), header.size())) {
      Vectors.addScaled(rest, -1, run.numbers("forecast", part));
    }
    assertThat(rest)
        .containsExactly(new double[rest.length], within(1e-9 * (1 + Vectors.maxAbs(points(run)))));
    int horizon = (int) Vectors.maxAbs(run.numbers("forecast", "Step"));
    assertSameForecast(
        new Run(new Predictor(), "horizon=" + horizon, StoredModels.reloaded(run.model())), run);
    return run;
  }

  static double[] points(Run run) {
    return run.numbers("forecast", "Forecast");
  }

  static void assertSameForecast(Run run, Run other) {
    for (String column : List.of("Forecast", "Lower 80", "Upper 95")) {
      assertThat(run.numbers("forecast", column))
          .as(column)
          .containsExactly(other.numbers("forecast", column));
    }
  }

  /**
   * Every step is within some percent of the demand, and exactly 0 with its limits where that is.
   */
  static void assertFollows(Run run, int origin, IntToDoubleFunction demand, double percent) {
    double[] points = points(run);
    for (int step = 0; step < points.length; step++) {
      double truth = demand.applyAsDouble(origin + step);
      if (truth == 0) {
        for (String column : List.of("Forecast", "Std. Error", "Lower 95", "Upper 95")) {
          assertThat(run.cells("forecast", column).get(step))
              .as("%s at step %d", column, step)
              .isEqualTo(0.0);
        }
      } else {
        assertThat(points[step]).as("step %d", step).isCloseTo(truth, withinPercentage(percent));
      }
    }
  }
}
