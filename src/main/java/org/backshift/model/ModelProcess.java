package org.backshift.model;

import java.util.Arrays;
import java.util.List;
import org.backshift.engine.Regressor;
import org.backshift.engine.Transform;
import org.backshift.engine.arima.ArimaModel;
import org.backshift.engine.arima.Factor;
import org.backshift.engine.math.Differencing;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.smoothing.EquivalentArima;
import org.backshift.engine.smoothing.SmoothingFit;
import org.backshift.engine.theory.ArimaProcess;
import org.backshift.model.arima.ArimaForecaster;
import org.backshift.model.smoothing.SmoothingForecaster;
import org.backshift.model.transfer.TransferForecaster;
import org.backshift.model.transfer.TransferPaths;
import org.backshift.table.InputException;

/**
 * The ARIMA process that a model stands for.
 *
 * @param sample the values that it describes: transformed, and less any regression; may be empty
 * @param regressed whether the process is only what a regression leaves over
 */
@SuppressWarnings("ArrayRecordComponent") // Series are not copied between layers.
public record ModelProcess(
    ArimaProcess process, Transform transform, double[] sample, boolean regressed) {

  /** A process without data. */
  public static ModelProcess of(ArimaProcess process) {
    return new ModelProcess(process, Transform.NONE, new double[0], false);
  }

  /**
   * That of a fitted series, with the MSE as its variance.
   *
   * @throws InputException if no ARIMA model has the same forecasts
   */
  public static ModelProcess of(FittedSeries series) {
    Forecaster forecaster = series.forecaster();
    double[] values = Arrays.copyOf(series.history().values(), series.origin());
    if (forecaster instanceof ArimaForecaster arima) {
      ArimaModel model = arima.model();
      double[] errors = model.transform().apply(values);
      List<Regressor> regressors = arima.terms().regressors(series.history(), values.length);
      Vectors.addScaled(errors, -1, model.regressionLine(regressors, values.length));
      return new ModelProcess(
          ArimaProcess.of(model, arima.statistics().mse()),
          model.transform(),
          errors,
          !regressors.isEmpty());
    }
    if (forecaster instanceof TransferForecaster transfer) {
      ArimaModel model = transfer.noise().model();
      return new ModelProcess(
          ArimaProcess.of(model, transfer.statistics().mse()),
          model.transform(),
          TransferPaths.noise(transfer, series.history()),
          true);
    }
    if (forecaster instanceof SmoothingForecaster smoothing) {
      SmoothingFit fit = smoothing.fit();
      EquivalentArima arima = fit.smoother().equivalentArima().orElseThrow(() -> none(forecaster));
      return new ModelProcess(
          ArimaProcess.of(arima, fit.statistics().mse()),
          fit.transform(),
          fit.transform().apply(values),
          false);
    }
    throw none(forecaster);
  }

  private static InputException none(Forecaster forecaster) {
    return new InputException(
        forecaster.name()
            + " has no equivalent ARIMA model. Give a model from the ARIMA Learner, or from"
            + " Holt-Winters with additive errors and no multiplicative season.");
  }

  /** The process spelt out in the backshift operator B. */
  public String equation() {
    Differencing differencing = process.differencing();
    String symbol = regressed ? "n" : Transforms.of(transform, "y");
    if (process.constant() != 0 && !regressed) {
      String perStep = differencing.span() > 0 ? " t" : "";
      symbol = "(" + symbol + Numbers.signed(-process.constant()) + perStep + ")";
    }
    String left =
        spelt(Factor.AR) + spelt(Factor.SEASONAL_AR) + ArimaEquation.differences(differencing);
    String right = spelt(Factor.MA) + spelt(Factor.SEASONAL_MA);
    return (left + " " + symbol).strip() + " = " + (right + " e").strip();
  }

  private String spelt(Factor factor) {
    return ArimaEquation.factor(process.factor(factor), process.stride(factor));
  }
}
