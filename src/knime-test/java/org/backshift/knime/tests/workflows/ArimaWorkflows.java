package org.backshift.knime.tests.workflows;

import static org.backshift.knime.tests.kit.StandardNodes.modelReader;
import static org.backshift.knime.tests.kit.StandardNodes.modelWriter;

import java.util.Map;
import org.backshift.knime.nodes.ArimaLearnerNodeFactory;
import org.backshift.knime.nodes.ArimaPredictorNodeFactory;
import org.backshift.knime.nodes.ReconcilerNodeFactory;
import org.backshift.knime.tests.kit.Node;
import org.backshift.knime.tests.kit.Output;

/** Test workflows for ARIMA Learner and ARIMA Predictor. */
final class ArimaWorkflows {
  private ArimaWorkflows() {}

  /** The airline model on logs. A batch run may raise the variable {@code horizon}. */
  static void airline(Testflow flow) throws Exception {
    flow.variable("horizon", 12);
    Node learner =
        flow.add(ArimaLearnerNodeFactory.class, flow.read("passengers.csv"))
            .set("order", "0,1,1")
            .set("seasonal", "0,1,1")
            .set("transform", "LOG");
    Node predictor =
        flow.add(ArimaPredictorNodeFactory.class, learner.out(0)).control("horizon", "horizon");
    flow.check(learner.out(1), "coefficients.csv", Map.of("Estimate", 5e-5, "Std. Error", 5e-5));
    flow.check(learner.out(2), "summary.csv", Map.of("Log-Likelihood", 5e-4, "Sigma2", 5e-8));
    flow.checkFirstRows(predictor.out(0), "forecast.csv", forecastTolerances(0.005, 0.05));
  }

  /** Two series with rows in no order, whose models pass through a file and get new rows. */
  static void modelFile(Testflow flow) throws Exception {
    Node learner =
        flow.add(ArimaLearnerNodeFactory.class, flow.read("deaths.csv"))
            .set("group", "Sex")
            .set("order", "1,0,0")
            .set("seasonal", "1,1,0");
    Node writer = modelWriter(learner.out(0), "deaths.model");
    Node reader = modelReader(flow.flow(), "deaths.model").after(writer);
    Node predictor = flow.add(ArimaPredictorNodeFactory.class, reader.out(0)).set("horizon", "6");
    flow.check(predictor.out(0), "forecast.csv", forecastTolerances(0.05, 0.1));
    Node updated =
        flow.add(ArimaPredictorNodeFactory.class, reader.out(0), flow.read("new-deaths.csv"))
            .set("horizon", "6");
    flow.check(updated.out(0), "updated-forecast.csv", forecastTolerances(0.05, 0.1));
  }

  /** A series that is too short warns and spares the others; a node that can fit none fails. */
  static void unfitSeries(Testflow flow) throws Exception {
    Output levels = flow.read("levels.csv");
    Node learner = byLake(flow, levels).set("order", "2,0,0");
    flow.expectWarning(learner, "1 of 2 series could not be fitted");
    Node predictor = flow.add(ArimaPredictorNodeFactory.class, learner.out(0)).set("horizon", "5");
    flow.expectWarning(predictor, "It has no model");
    flow.check(learner.out(2), "summary.csv", Map.of());
    flow.check(predictor.out(0), "forecast.csv", forecastTolerances(0.001, 0.001));
    flow.expectFailure(byLake(flow, levels).set("period", "100").set("seasonal", "0,1,0"), "Huron");
  }

  private static Node byLake(Testflow flow, Output levels) throws Exception {
    return flow.add(ArimaLearnerNodeFactory.class, levels)
        .set("group", "Lake")
        .set("time", "Year")
        .set("seasonal", "0,0,0");
  }

  private static Map<String, Double> forecastTolerances(double forecast, double limit) {
    return Map.of(
        "Forecast", forecast,
        "Lower 80", limit,
        "Upper 80", limit,
        "Lower 95", limit,
        "Upper 95", limit);
  }

  static void reconciler(Testflow flow) throws Exception {
    Node learner =
        flow.add(ArimaLearnerNodeFactory.class, flow.read("seats.csv"))
            .set("group", "Seat")
            .set("order", "1,1,0")
            .set("seasonal", "0,1,0");
    Node reconciler =
        flow.add(ReconcilerNodeFactory.class, learner.out(0), flow.read("overrides.csv"))
            .set("method", "WLS")
            .set("horizon", "3");
    flow.check(
        reconciler.out(0),
        "forecast.csv",
        Map.of("Forecast", 0.01, "Statistical Forecast", 0.01, "Unreconciled", 0.01));
  }
}
