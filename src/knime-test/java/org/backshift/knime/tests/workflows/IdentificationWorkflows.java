package org.backshift.knime.tests.workflows;

import java.util.Map;
import org.backshift.knime.nodes.ArimaLearnerNodeFactory;
import org.backshift.knime.nodes.ArimaPredictorNodeFactory;
import org.backshift.knime.nodes.AutocorrelationsNodeFactory;
import org.backshift.knime.nodes.DifferencerNodeFactory;
import org.backshift.knime.nodes.InverseDifferencerNodeFactory;
import org.backshift.knime.nodes.ResidualDiagnosticsNodeFactory;
import org.backshift.knime.nodes.StationarityTestNodeFactory;
import org.backshift.knime.tests.kit.Node;
import org.backshift.knime.tests.kit.Output;
import org.backshift.knime.tests.kit.StandardNodes;
import org.knime.core.node.BufferedDataTable;

/** Test workflows for the nodes that identify a model and check it. */
final class IdentificationWorkflows {
  private static final double EXACT = 1e-7;

  private IdentificationWorkflows() {}

  /** Chosen differences of logs; and given ones across a skipped month, in rows of no order. */
  static void differencer(Testflow flow) throws Exception {
    Node chosen = logDifferences(flow);
    flow.check(chosen.out(0), "differenced.csv", Map.of("Differenced", EXACT));
    flow.check(chosen.out(1), "summary.csv", Map.of("Std. Dev. After", EXACT));
    Node filled =
        flow.add(DifferencerNodeFactory.class, flow.read("skipped.csv"))
            .set("d", "1")
            .set("seasonalD", "0")
            .set("fill", "LINEAR")
            .set("replace", "true");
    flow.check(filled.out(0), "filled.csv", Map.of("Passengers", EXACT));
  }

  /** The model passes through a file, and restores a year that the Differencer has not seen. */
  static void inverse(Testflow flow) throws Exception {
    Node writer = StandardNodes.modelWriter(logDifferences(flow).out(2), "differencing.model");
    Node reader = StandardNodes.modelReader(flow.flow(), "differencing.model").after(writer);
    Node inverse =
        flow.add(InverseDifferencerNodeFactory.class, reader.out(0), flow.read("future.csv"));
    flow.check(inverse.out(0), "restored.csv", Map.of("Restored", 1e-6));
  }

  static void stationarity(Testflow flow) throws Exception {
    Node test =
        flow.add(StationarityTestNodeFactory.class, flow.read("passengers.csv"))
            .set("transform", "LOG")
            .set("lags", "4");
    flow.checkFirstRows(test.out(0), "tests.csv", Map.of("Statistic", EXACT));

    Node seasonal =
        flow.add(StationarityTestNodeFactory.class, flow.read("passengers.csv"))
            .set("transform", "LOG")
            .set("lags", "0")
            .set("seasonalTest", "true");
    flow.check(
        StandardNodes.rowFilter(seasonal.out(0), "Test", "Seasonal DF (seasonal means)").out(0),
        "seasonal.csv",
        Map.of("Statistic", EXACT));
  }

  /** The node is never opened. */
  static void acfPacf(Testflow flow) throws Exception {
    Node correlations = flow.add(AutocorrelationsNodeFactory.class, flow.read("hormone.csv"));
    flow.checkFirstRows(correlations.out(0), "correlations.csv", correlationTolerances(EXACT));
    flow.check(correlations.out(1), "summary.csv", Map.of("Mean", EXACT));

    Node extended =
        flow.add(AutocorrelationsNodeFactory.class, flow.read("hormone.csv"))
            .withPort("Extended correlations", BufferedDataTable.TYPE);
    flow.checkFirstRows(extended.out(2), "extended.csv", Map.of("ESACF", EXACT));
  }

  /** The degrees of freedom come from the model. */
  static void residualDiagnostics(Testflow flow) throws Exception {
    Node learner =
        flow.add(ArimaLearnerNodeFactory.class, flow.read("hormone.csv"))
            .set("order", "3,0,0")
            .set("seasonal", "0,0,0");
    Node diagnostics = flow.add(ResidualDiagnosticsNodeFactory.class, learner.out(0));
    flow.checkFirstRows(
        diagnostics.out(0), "tests.csv", Map.of("Statistic", 1e-3, "p-Value", 1e-3));
    regression(flow);
  }

  /** A short regression has lm's standard errors, Durbin-Watson test and prediction intervals. */
  private static void regression(Testflow flow) throws Exception {
    Node learner =
        flow.add(ArimaLearnerNodeFactory.class, flow.read("employment.csv"))
            .set("series/value", "Employed")
            .set("time", "Year")
            .set("regressors", "GNP")
            .set("order", "0,0,0")
            .set("seasonal", "0,0,0");
    flow.check(
        StandardNodes.rowFilter(learner.out(1), "Term", "GNP").out(0),
        "slope.csv",
        Map.of("Std. Error", EXACT));
    Node diagnostics = flow.add(ResidualDiagnosticsNodeFactory.class, learner.out(0));
    flow.check(
        StandardNodes.rowFilter(diagnostics.out(0), "Test", "Durbin-Watson").out(0),
        "durbin-watson.csv",
        Map.of("Statistic", EXACT, "p-Value", EXACT));
    flow.checkFirstRows(diagnostics.out(1), "variogram.csv", Map.of("Variogram", EXACT));
    Node predictor =
        flow.add(ArimaPredictorNodeFactory.class, learner.out(0)).set("estimationError", "true");
    flow.check(predictor.out(0), "forecast.csv", Map.of("Upper 95", EXACT));
  }

  /** The whole loop on the airline series. Each step waits for the check before it. */
  static void boxJenkins(Testflow flow) throws Exception {
    Node differencer = logDifferences(flow);
    Node correlations =
        flow.add(AutocorrelationsNodeFactory.class, differencer.out(0))
            .set("value", "Differenced")
            .set("lags", "24");
    Node learner =
        flow.add(ArimaLearnerNodeFactory.class, differencer.out(0))
            .after(correlations)
            .set("value", "Differenced")
            .set("order", "0,0,1")
            .set("seasonal", "0,0,1")
            .set("constant", "NO");
    Node diagnostics =
        flow.add(ResidualDiagnosticsNodeFactory.class, learner.out(0))
            .set("failIfInadequate", "true");
    Node predictor =
        flow.add(ArimaPredictorNodeFactory.class, learner.out(0))
            .after(diagnostics)
            .set("horizon", "12");
    Node inverse =
        flow.add(InverseDifferencerNodeFactory.class, differencer.out(2), predictor.out(0));
    flow.check(correlations.out(0), "correlations.csv", correlationTolerances(1e-6));
    flow.checkFirstRows(
        diagnostics.out(0), "tests.csv", Map.of("Statistic", 5e-3, "p-Value", 1e-3));
    flow.check(inverse.out(0), "forecast.csv", Map.of("Restored", 0.01));
  }

  /** KNIME's linear regression leaves a pattern in one of two series. */
  static void regressionResiduals(Testflow flow) throws Exception {
    Output predicted =
        StandardNodes.linearRegression(flow.read("levels.csv"), "Level", "Year").out(0);
    Node diagnostics = diagnoseLevels(flow, predicted);
    flow.expectWarning(diagnostics, "inadequate for 1 of 2 series");
    flow.check(
        StandardNodes.rowFilter(diagnostics.out(0), "Test", "Durbin-Watson").out(0),
        "durbin-watson.csv",
        Map.of("Statistic", EXACT));
    flow.check(
        StandardNodes.rowFilter(diagnostics.out(2), "Verdict", "adequate").out(0),
        "adequate.csv",
        Map.of("Ljung-Box p-Value", EXACT, "RMSE", EXACT, "MAPE", EXACT));
    flow.expectFailure(
        diagnoseLevels(flow, predicted).set("failIfInadequate", "true"), "To see the tests");
  }

  private static Node diagnoseLevels(Testflow flow, Output predicted) throws Exception {
    return flow.add(ResidualDiagnosticsNodeFactory.class)
        .connect(1, predicted)
        .set("time", "Year")
        .set("group", "Lake")
        .set("observed", "Level")
        .set("fitted", "Prediction (Level)");
  }

  private static Node logDifferences(Testflow flow) throws Exception {
    return flow.add(DifferencerNodeFactory.class, flow.read("passengers.csv"))
        .set("transform", "LOG");
  }

  private static Map<String, Double> correlationTolerances(double tolerance) {
    return Map.of(
        "ACF", tolerance, "PACF", tolerance, "ACF Limit", tolerance, "Ljung-Box", tolerance);
  }
}
