package org.backshift.engine.transfer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Forecast;
import org.backshift.engine.NormalForecast;
import org.backshift.engine.OneStepFit;
import org.backshift.engine.Regressor;
import org.backshift.engine.Transform;
import org.backshift.engine.arima.ArimaModel;
import org.backshift.engine.arima.WhitenedDesign;
import org.backshift.engine.internal.Arguments;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * A transfer function model at known coefficients. It holds no output, so it can filter and
 * forecast the series that it was fitted to, or that series with newer values added.
 *
 * @param noise with any mean or drift, and the output's transform
 * @param firstRow the row at which the starting values enter; earlier rows count as missing
 */
public record TransferModel(ArimaModel noise, List<Driver> drivers, int firstRow) {
  private static final String EFFECTS = "effects";

  public TransferModel {
    Arguments.given("noise", noise);
    Arguments.allGiven("drivers", drivers);
    Arguments.atLeast("firstRow", firstRow, 0);
  }

  /**
   * An input with its transfer function.
   *
   * @param model forecasts the input past its last value; null if it is known throughout
   * @param variance that of this model's innovations
   */
  public record Driver(
      TransferFunction function, Input input, @Nullable ArimaModel model, double variance) {

    public Driver {
      Arguments.given("function", function);
      Arguments.given("input", input);
      Arguments.series("input", input.values());
      Arguments.notNegative("variance", variance);
    }
  }

  /** One entry for each row of the output. */
  public OneStepFit filter(double[] output, Checkpoint checkpoint) {
    Arguments.series("output", output);
    Arguments.given("checkpoint", checkpoint);
    double[] effects = new double[output.length];
    for (Driver driver : drivers) {
      Vectors.addScaled(
          effects, 1, driver.function.response(driver.input, firstRow, effects.length));
    }
    blankUncovered(effects, effects.length);
    return regression(noise.transform())
        .filter(output, List.of(new Regressor(EFFECTS, effects)), checkpoint);
  }

  /**
   * Forecasts from the end of the output. Past its last value an input is forecast too. The errors
   * of that forecast pass through the transfer function and add to the variance, with the inputs
   * taken as independent of each other and of the noise.
   *
   * @param variance that of the noise's innovations
   */
  public Forecast forecast(double[] output, int horizon, double variance, Checkpoint checkpoint) {
    Arguments.series("output", output);
    Arguments.count("horizon", horizon);
    Arguments.notNegative("variance", variance);
    Arguments.given("checkpoint", checkpoint);
    int origin = output.length;
    double[] effects = new double[origin + horizon];
    double[] variances = new double[horizon];
    for (Driver driver : drivers) {
      Input input = completed(driver, origin, variances, checkpoint);
      Vectors.addScaled(effects, 1, driver.function.response(input, firstRow, effects.length));
    }
    blankUncovered(effects, origin);
    Forecast given =
        regression(Transform.NONE)
            .forecast(
                noise.transform().apply(output),
                List.of(new Regressor(EFFECTS, effects)),
                horizon,
                variance,
                checkpoint);
    double[] centres = new double[horizon];
    Arrays.setAll(centres, given::point);
    Arrays.setAll(variances, step -> variances[step] + Math.pow(given.standardError(step), 2));
    return new NormalForecast(centres, variances).backTransformed(noise.transform());
  }

  /**
   * The slopes of the output in every coefficient of the inputs, as the noise's filter leaves them.
   *
   * @param further columns to go before them, such as that of the mean
   * @hidden
   */
  @Plumbing
  public WhitenedDesign design(
      double[] output, List<double[]> further, int horizon, Checkpoint checkpoint) {
    int origin = output.length;
    List<double[]> columns = new ArrayList<>(further);
    for (Driver driver : drivers) {
      Input input =
          horizon == 0 ? driver.input : completed(driver, origin, new double[horizon], checkpoint);
      Columns own = new Columns(0, input, driver.function.delta(), firstRow, origin + horizon);
      Stream.of(own.omegas(), own.starts(), own.slopes(driver.function))
          .flatMap(List::stream)
          .forEach(column -> columns.add(column.values()));
    }
    double[] covered = output.clone();
    blankUncovered(covered, origin);
    return new WhitenedDesign(noise, covered, columns, horizon, checkpoint);
  }

  /** The input with its forecasts appended. Adds what their errors do to the output's variances. */
  private static Input completed(
      Driver driver, int origin, double[] variances, Checkpoint checkpoint) {
    int rows = origin + variances.length;
    double[] values = driver.input.values();
    int known = Vectors.observedEnd(values);
    ArimaModel model = driver.model;
    if (model == null || known >= rows - driver.function.delay()) {
      return driver.input;
    }
    Forecast own =
        model.forecast(Arrays.copyOf(values, known), List.of(), rows - known, 1, checkpoint);
    double[] weights = driver.function.applyFromRest(model.psiWeights(rows - known));
    double[] extended = Arrays.copyOf(values, rows);
    double squares = 0;
    for (int t = known; t < rows; t++) {
      extended[t] = own.point(t - known);
      squares += weights[t - known] * weights[t - known];
      if (t >= origin && squares > 0) {
        variances[t - origin] += driver.variance * squares;
      }
    }
    return Input.measured(extended, driver.input.order());
  }

  private void blankUncovered(double[] effects, int end) {
    Arrays.fill(effects, 0, Math.min(firstRow, end), Double.NaN);
    for (Driver driver : drivers) {
      for (int t = firstRow; t < end; t++) {
        effects[t] = driver.input.isMissingFor(t) ? Double.NaN : effects[t];
      }
    }
  }

  /** The noise as a regression on the sum of the effects. */
  private ArimaModel regression(Transform transform) {
    Map<String, Double> weights = new HashMap<>(noise.regression());
    weights.put(EFFECTS, 1.0);
    return new ArimaModel(noise.order(), noise.arma(), weights, transform);
  }
}
