package org.backshift.knime.tests.workflows;

import static java.util.Map.entry;

import java.util.Map;

/** The definition of each folder in {@code test-workflows}. */
public final class Definitions {
  public static final Map<String, Testflow.Definition> ALL =
      Map.ofEntries(
          entry("airline", ArimaWorkflows::airline),
          entry("acf-pacf", IdentificationWorkflows::acfPacf),
          entry("arima-properties", TheoryWorkflows::properties),
          entry("arima-simulator", TheoryWorkflows::simulator),
          entry("auto-forecast", BacktestWorkflows::autoForecast),
          entry("backtest", BacktestWorkflows::backtest),
          entry("box-jenkins", IdentificationWorkflows::boxJenkins),
          entry("cross-correlation", TransferWorkflows::crossCorrelation),
          entry("transfer-function", TransferWorkflows::transferFunction),
          entry("regression", RegressionWorkflows::regression),
          entry("decomposition", RegressionWorkflows::decomposition),
          entry("reconciler", ArimaWorkflows::reconciler),
          entry("differencer", IdentificationWorkflows::differencer),
          entry("differencer-inverse", IdentificationWorkflows::inverse),
          entry("regression-residuals", IdentificationWorkflows::regressionResiduals),
          entry("residual-diagnostics", IdentificationWorkflows::residualDiagnostics),
          entry("stationarity-test", IdentificationWorkflows::stationarity),
          entry("holt-winters", SmoothingWorkflows::holtWinters),
          entry("holt-winters-update", SmoothingWorkflows::update),
          entry("model-file", ArimaWorkflows::modelFile),
          entry("unfit-series", ArimaWorkflows::unfitSeries));

  private Definitions() {}
}
