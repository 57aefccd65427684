package org.backshift.knime.tests.workflows;

import java.util.Map;
import org.backshift.knime.nodes.ArimaLearnerNodeFactory;
import org.backshift.knime.nodes.ArimaPredictorNodeFactory;
import org.backshift.knime.nodes.ArimaPropertiesNodeFactory;
import org.backshift.knime.nodes.ArimaSimulatorNodeFactory;
import org.backshift.knime.tests.kit.Node;

/** Test workflows for ARIMA Properties and ARIMA Simulator. */
final class TheoryWorkflows {
  private TheoryWorkflows() {}

  /** Typed coefficients, a fitted model, faulty coefficients, and a published equation. */
  static void properties(Testflow flow) throws Exception {
    Node typed =
        flow.add(ArimaPropertiesNodeFactory.class)
            .set("ar", "1.3,-0.6")
            .set("ma", "0.4")
            .set("lags", "12");
    flow.check(typed.out(0), "weights.csv", weightTolerances(1e-8));
    flow.check(typed.out(1), "roots.csv", Map.of("Real", 1e-8, "Modulus", 1e-8));
    Node learner =
        flow.add(ArimaLearnerNodeFactory.class, flow.read("hormone.csv")).set("order", "1,0,1");
    Node fitted = flow.add(ArimaPropertiesNodeFactory.class, learner.out(0)).set("lags", "8");
    flow.check(fitted.out(0), "fitted-weights.csv", weightTolerances(2e-4));
    flow.expectWarning(
        flow.add(ArimaPropertiesNodeFactory.class).set("ar", "1.1"),
        "The AR part is not stationary");
    flow.expectWarning(
        flow.add(ArimaPropertiesNodeFactory.class).set("ar", "0.5").set("ma", "0.5"),
        "have a common root");

    Node published =
        flow.add(ArimaLearnerNodeFactory.class, flow.read("last-value.csv"))
            .set("order", "1,0,1")
            .set("seasonal", "0,0,0")
            .set("fixed", "ar1=0.8,ma1=0.2,constant=25,sigma2=4");
    Node predictor =
        flow.add(ArimaPredictorNodeFactory.class, published.out(0))
            .set("lastErrors", "10")
            .set("horizon", "2");
    flow.check(predictor.out(0), "published.csv", Map.of("Forecast", 1e-8));
  }

  private static Map<String, Double> weightTolerances(double model) {
    return Map.of("Psi", model, "Pi", model, "ACF", model, "PACF", model, "Sample ACF", 1e-8);
  }

  /** The tolerances are about four standard errors of 20,000 paths. */
  static void simulator(Testflow flow) throws Exception {
    Node learner =
        flow.add(ArimaLearnerNodeFactory.class, flow.read("nile.csv"))
            .set("time", "Year")
            .set("order", "0,1,1");
    Node future =
        manyPaths(flow.add(ArimaSimulatorNodeFactory.class, learner.out(0)))
            .set("horizon", "5")
            .set("threshold", "4400");
    flow.check(
        future.out(1), "quantiles.csv", Map.of("Median", 6.0, "Lower 80", 8.0, "Upper 80", 8.0));
    flow.check(
        future.out(2), "summary.csv", Map.of("Chance Above", 0.012, "Total Std. Deviation", 10.0));
    Node typed =
        manyPaths(flow.add(ArimaSimulatorNodeFactory.class))
            .set("ar", "0.8")
            .set("mean", "10")
            .set("length", "3");
    flow.check(typed.out(1), "stationary.csv", Map.of("Mean", 0.05, "Std. Deviation", 0.035));
  }

  private static Node manyPaths(Node simulator) throws Exception {
    return simulator.set("paths", "20000").set("keepPaths", "10");
  }
}
