package org.backshift.operation.catalog;

import java.util.List;
import org.backshift.operation.Operation;
import org.backshift.operation.arima.ArimaLearner;
import org.backshift.operation.auto.AutoForecastLearner;
import org.backshift.operation.backtest.Backtest;
import org.backshift.operation.diagnose.ResidualDiagnostics;
import org.backshift.operation.difference.Differencer;
import org.backshift.operation.difference.InverseDifferencer;
import org.backshift.operation.difference.StationarityTest;
import org.backshift.operation.identify.Autocorrelations;
import org.backshift.operation.predict.Predictor;
import org.backshift.operation.smoothing.HoltWinters;
import org.backshift.operation.theory.ArimaProperties;
import org.backshift.operation.theory.ArimaSimulator;
import org.backshift.operation.transfer.CrossCorrelation;
import org.backshift.operation.transfer.TransferLearner;

/** Every operation, in the order that help lists them. */
public final class Operations {
  private Operations() {}

  public static List<Operation> all() {
    return List.of(
        new AutoForecastLearner(),
        new Differencer(),
        new InverseDifferencer(),
        new StationarityTest(),
        new Autocorrelations(),
        new ArimaLearner(),
        new Predictor(),
        new HoltWinters(),
        new ResidualDiagnostics(),
        new Backtest(),
        new ArimaProperties(),
        new ArimaSimulator(),
        new CrossCorrelation(),
        new TransferLearner());
  }
}
