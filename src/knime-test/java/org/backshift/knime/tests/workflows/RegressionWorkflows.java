package org.backshift.knime.tests.workflows;

import java.util.Map;
import org.backshift.knime.nodes.ArimaPredictorNodeFactory;
import org.backshift.knime.nodes.DecompositionNodeFactory;
import org.backshift.knime.nodes.RegressionLearnerNodeFactory;
import org.backshift.knime.tests.kit.Node;
import org.backshift.knime.tests.kit.Output;

/** Test workflows for Regression Learner and Decomposition. */
final class RegressionWorkflows {
  private RegressionWorkflows() {}

  /**
   * A weighted fit of rows without times, whose model goes on to the Predictor, and a selection.
   */
  static void regression(Testflow flow) throws Exception {
    Output cars = flow.read("cars.csv");
    Node weighted = learner(flow, cars).set("regressors", "Weight,Power").set("weights", "Cases");
    flow.check(weighted.out(1), "coefficients.csv", Map.of("Estimate", 1e-7, "Std. Error", 1e-7));
    flow.check(
        flow.add(ArimaPredictorNodeFactory.class, weighted.out(0)).out(0),
        "forecast.csv",
        Map.of("Forecast", 1e-7, "Lower 95", 1e-7, "Upper 95", 1e-7));
    Node selecting =
        learner(flow, cars)
            .set("regressors", "Weight,Power,Axle")
            .set("select", "BEST")
            .set("criterion", "BIC");
    flow.check(selecting.out(2), "summary.csv", Map.of("BIC", 1e-6, "R-Squared", 1e-8));
  }

  private static Node learner(Testflow flow, Output cars) throws Exception {
    return flow.add(RegressionLearnerNodeFactory.class, cars).set("value", "Mileage");
  }

  static void decomposition(Testflow flow) throws Exception {
    Node node =
        flow.add(DecompositionNodeFactory.class, flow.read("passengers.csv"))
            .set("form", "MULTIPLICATIVE")
            .set("seasonWindow", "13");
    flow.check(
        node.out(0), "components.csv", Map.of("Trend", 1e-6, "Season", 1e-8, "Remainder", 1e-8));
  }
}
