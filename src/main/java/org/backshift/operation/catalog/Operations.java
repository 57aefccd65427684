package org.backshift.operation.catalog;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.backshift.model.store.ModelFamily;
import org.backshift.operation.Operation;
import org.backshift.operation.arima.ArimaLearner;
import org.backshift.operation.auto.AutoForecastLearner;
import org.backshift.operation.backtest.Backtest;
import org.backshift.operation.decompose.Decomposition;
import org.backshift.operation.diagnose.ResidualDiagnostics;
import org.backshift.operation.difference.Differencer;
import org.backshift.operation.difference.InverseDifferencer;
import org.backshift.operation.difference.StationarityTest;
import org.backshift.operation.identify.Autocorrelations;
import org.backshift.operation.predict.Predictor;
import org.backshift.operation.reconcile.Reconciler;
import org.backshift.operation.regression.RegressionLearner;
import org.backshift.operation.shared.Learner;
import org.backshift.operation.smoothing.HoltWinters;
import org.backshift.operation.theory.ArimaProperties;
import org.backshift.operation.theory.ArimaSimulator;
import org.backshift.operation.transfer.CrossCorrelation;
import org.backshift.operation.transfer.TransferLearner;

/** Every operation, in the order that help lists them. A learner's line also adds its family. */
public final class Operations {
  private Operations() {}

  public static List<Operation> all() {
    return with(List.of());
  }

  /** The catalog as it would be with further entries. */
  public static List<Operation> with(List<Operation> further) {
    List<Operation> all = new ArrayList<>();
    Collections.addAll(
        all,
        new AutoForecastLearner(),
        new Differencer(),
        new InverseDifferencer(),
        new StationarityTest(),
        new Autocorrelations(),
        new ArimaLearner(),
        new Predictor(),
        new HoltWinters(),
        new ResidualDiagnostics(),
        new Backtest(() -> learners(all)),
        new ArimaProperties(),
        new ArimaSimulator(),
        new CrossCorrelation(),
        new TransferLearner(),
        new RegressionLearner(),
        new Decomposition(),
        new Reconciler(() -> learners(all)));
    all.addAll(further);
    return List.copyOf(all);
  }

  /** The operation with this command, which must be one. */
  public static Operation named(String command) {
    return all().stream().filter(one -> one.command().equals(command)).findFirst().orElseThrow();
  }

  public static List<Learner> learners(List<Operation> operations) {
    return operations.stream().filter(Learner.class::isInstance).map(Learner.class::cast).toList();
  }

  /** The families whose stored models a host with these operations can read. */
  public static List<ModelFamily> families(List<Operation> operations) {
    return learners(operations).stream().map(Learner::family).toList();
  }
}
