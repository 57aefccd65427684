package org.backshift.engine.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Transform;
import org.backshift.engine.arima.Arima;
import org.backshift.engine.arima.ArimaFit;
import org.backshift.engine.arima.AutoArima;
import org.backshift.engine.internal.Arguments;
import org.backshift.engine.transfer.Effect;
import org.backshift.engine.transfer.Input;
import org.backshift.engine.transfer.TransferEstimation;
import org.backshift.engine.transfer.TransferFit;
import org.backshift.engine.transfer.TransferFunction;
import org.backshift.engine.transfer.TransferModel;

/** Fits a transfer function model, and the models that forecast its inputs. */
final class TransferMethod {
  private final List<Input> inputs;
  private final Arima noise;

  TransferMethod(List<Input> inputs, Arima noise) {
    this.inputs =
        inputs.stream()
            .map(input -> new Input(input.values().clone(), input.order(), input.atRest()))
            .toList();
    this.noise = noise;
  }

  FittedModel fit(double[] series, int period, Checkpoint checkpoint) {
    inputs.forEach(input -> Arguments.leastLength("an input", input.values(), series.length));
    TransferFit fit = new TransferEstimation(series, inputs, checkpoint).fit(noise);
    List<TransferModel.Driver> drivers = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (int i = 0; i < inputs.size(); i++) {
      Optional<Effect> effect = fit.effects().get(i);
      if (effect.isPresent()) {
        drivers.add(driver(effect.get().function(), inputs.get(i), period, checkpoint));
        names.add("input " + (i + 1) + " " + inputs.get(i).order());
      }
    }
    names.add(fit.noise().model().name());
    TransferModel model = new TransferModel(fit.noise().model(), drivers, fit.firstRow());
    double variance = fit.noise().statistics().mse();
    return new FittedModel(
        String.join(" + ", names),
        () -> model.filter(series, Checkpoint.NONE),
        (horizon, later) -> model.forecast(series, horizon, variance, later));
  }

  private static TransferModel.Driver driver(
      TransferFunction function, Input input, int period, Checkpoint checkpoint) {
    if (input.atRest()) {
      return new TransferModel.Driver(function, input, null, 0);
    }
    ArimaFit own =
        AutoArima.usual(Transform.NONE).fit(input.values(), period, List.of(), checkpoint).fit();
    return new TransferModel.Driver(function, input, own.model(), own.statistics().mse());
  }
}
