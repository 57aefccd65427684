package org.backshift.model.transfer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Forecast;
import org.backshift.engine.StepCorrelation;
import org.backshift.engine.arima.ArimaModel;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.theory.ArimaPaths;
import org.backshift.engine.theory.Paths;
import org.backshift.engine.theory.Shocks;
import org.backshift.engine.transfer.Input;
import org.backshift.engine.transfer.Responses;
import org.backshift.engine.transfer.TransferFunction;
import org.backshift.model.Variance;
import org.backshift.table.series.Series;

/** Splits a transfer function model into its independent sources of chance. */
public final class TransferPaths {
  private TransferPaths() {}

  /** The transformed series less the effects of its inputs; missing where those are unknown. */
  public static double[] noise(TransferForecaster transfer, Series history) {
    int rows = Vectors.observedEnd(history.values());
    double[] noise = transfer.noise().model().transform().apply(history.valuesToOrigin());
    for (TransferTerm term : transfer.terms()) {
      Input input = term.cause().input(history, term.function().order(), rows);
      Responses.remove(noise, term.function(), input, transfer.firstRow());
    }
    return noise;
  }

  /** The forecast, plus the errors of the noise and of each input that has to be forecast. */
  public static Paths of(
      TransferForecaster transfer,
      Series history,
      int horizon,
      Variance variance,
      Checkpoint checkpoint) {
    ArimaModel model = transfer.noise().model();
    double[] noise = noise(transfer, history);
    List<Paths> sources = new ArrayList<>();
    sources.add(
        ArimaPaths.errors(model, noise, horizon, variance.of(transfer.statistics()), checkpoint));
    for (Unknown input : unknown(transfer, history, horizon, variance)) {
      Paths errors =
          ArimaPaths.errors(input.model, input.known, input.steps, input.variance, checkpoint);
      double[] pool =
          Shocks.pool(input.model.filter(input.known, List.of(), checkpoint).innovations());
      sources.add(shocks -> Responses.toChanges(input.function, errors.draw(shocks.branch(pool))));
    }
    Forecast forecast = transfer.forecast(history, horizon, variance, checkpoint);
    double[] centres = new double[horizon];
    Arrays.setAll(centres, step -> model.transform().apply(forecast.point(step)));
    Paths sum =
        shocks -> {
          double[] path = centres.clone();
          sources.forEach(source -> addAtEnd(path, source.draw(shocks)));
          return path;
        };
    return sum.backTransformed(model.transform());
  }

  /** The sources of the same errors. */
  static StepCorrelation correlation(
      TransferForecaster transfer,
      Series history,
      int horizon,
      Variance variance,
      Checkpoint checkpoint) {
    StepCorrelation all =
        ArimaPaths.correlation(
            transfer.noise().model(),
            noise(transfer, history),
            horizon,
            variance.of(transfer.statistics()),
            checkpoint);
    for (Unknown input : unknown(transfer, history, horizon, variance)) {
      StepCorrelation own =
          ArimaPaths.correlation(input.model, input.known, input.steps, input.variance, checkpoint);
      all =
          all.and(
              reader ->
                  own.forEach(
                      (first, size, effects) ->
                          reader.read(
                              first + horizon - input.steps,
                              size,
                              Responses.toChanges(input.function, effects))));
    }
    return all;
  }

  /** An input that has to be forecast for so many steps. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or handed out.
  private record Unknown(
      TransferFunction function, ArimaModel model, double[] known, int steps, double variance) {}

  private static List<Unknown> unknown(
      TransferForecaster transfer, Series history, int horizon, Variance variance) {
    List<Unknown> inputs = new ArrayList<>();
    for (TransferTerm term : transfer.terms()) {
      if (term.cause() instanceof Cause.Measured column) {
        double[] values = column.values(history);
        double[] known = Arrays.copyOf(values, Vectors.observedEnd(values));
        int steps = Vectors.observedEnd(history.values()) + horizon - known.length;
        if (steps > term.function().delay()) {
          double size = variance.of(column.model().statistics());
          inputs.add(new Unknown(term.function(), column.model().model(), known, steps, size));
        }
      }
    }
    return inputs;
  }

  /** An input's errors may start before the path or after it, but they end together. */
  private static void addAtEnd(double[] path, double[] errors) {
    for (int back = 1; back <= Math.min(path.length, errors.length); back++) {
      path[path.length - back] += errors[errors.length - back];
    }
  }
}
