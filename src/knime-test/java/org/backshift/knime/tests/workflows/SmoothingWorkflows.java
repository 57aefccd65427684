package org.backshift.knime.tests.workflows;

import java.util.Map;
import org.backshift.knime.nodes.ArimaPredictorNodeFactory;
import org.backshift.knime.nodes.HoltWintersNodeFactory;
import org.backshift.knime.nodes.ResidualDiagnosticsNodeFactory;
import org.backshift.knime.tests.kit.Node;
import org.backshift.knime.tests.kit.Output;
import org.knime.core.node.BufferedDataTable;

/** Test workflows for Holt-Winters. */
final class SmoothingWorkflows {
  private static final double EXACT = 1e-5;

  private SmoothingWorkflows() {}

  /** Winters' method with everything given; and a node that is never opened. */
  static void holtWinters(Testflow flow) throws Exception {
    Node winters =
        flow.add(HoltWintersNodeFactory.class, flow.read("passengers.csv"))
            .set("trend", "ADDITIVE")
            .set("season", "MULTIPLICATIVE")
            .set("error", "ADDITIVE")
            .set("alpha", "0.3")
            .set("beta", "0.05")
            .set("gamma", "0.8")
            .set("initialLevel", "125")
            .set("initialTrend", "1")
            .set("initialSeason", "0.9,0.9,1,1,1,1.1,1.2,1.2,1.1,0.9,0.8,0.9");
    flow.check(winters.out(1), "forecast.csv", Map.of("Forecast", EXACT));
    flow.check(winters.out(4), "fitted.csv", Map.of("Fitted", EXACT));
    Output nile = flow.read("nile.csv");
    Node automatic = flow.add(HoltWintersNodeFactory.class, nile);
    flow.check(automatic.out(3), "automatic-summary.csv", Map.of());
    flow.check(automatic.out(1), "automatic-forecast.csv", Map.of("Forecast", 1.0));
    textbook(flow, nile);
  }

  /**
   * Brown's method with its own intervals and the optional curve, and a trend with a fixed slope.
   */
  private static void textbook(Testflow flow, Output nile) throws Exception {
    Node brown =
        flow.add(HoltWintersNodeFactory.class, nile)
            .set("method", "BROWN_LINEAR")
            .set("alpha", "0.3")
            .set("init", "MEAN")
            .set("intervals", "DISCOUNTED")
            .set("variance", "SIGMA2")
            .set("trackingConstant", "0.25")
            .withPort("Error curve", BufferedDataTable.TYPE);
    flow.check(brown.out(1), "brown-forecast.csv", Map.of("Std. Error", EXACT));
    flow.check(
        brown.out(4),
        "brown-fitted.csv",
        Map.of("Tracking Signal", EXACT, "First Smoother", EXACT, "Second Smoother", EXACT));
    flow.check(brown.out(5), "brown-curve.csv", Map.of("Constant", EXACT, "SSE", 0.01));

    Node drift =
        flow.add(HoltWintersNodeFactory.class, nile)
            .set("method", "LOCAL_TREND")
            .set("zeroVariance", "TREND");
    flow.check(drift.out(2), "variances.csv", Map.of("Estimate", 1.0));
  }

  /** The model is checked, and then forecasts from the end of a further year. */
  static void update(Testflow flow) throws Exception {
    Node learner =
        flow.add(HoltWintersNodeFactory.class, flow.read("deaths.csv"))
            .set("trend", "ADDITIVE")
            .set("season", "ADDITIVE")
            .set("error", "ADDITIVE")
            .set("alpha", "0.6")
            .set("beta", "0.05")
            .set("gamma", "0.3")
            .set("initialLevel", "9000")
            .set("initialTrend", "0")
            .set("initialSeason", "-800,-1500,-700,-500,300,800,1600,1000,-100,200,-300,0")
            .set("variance", "SIGMA2");
    flow.check(learner.out(1), "forecast.csv", Map.of("Forecast", EXACT, "Upper 95", EXACT));
    Node diagnostics =
        flow.add(ResidualDiagnosticsNodeFactory.class, learner.out(0)).set("lags", "12");
    flow.checkFirstRows(
        diagnostics.out(0), "tests.csv", Map.of("Statistic", EXACT, "p-Value", EXACT));
    Node predictor =
        flow.add(ArimaPredictorNodeFactory.class, learner.out(0), flow.read("new-deaths.csv"));
    flow.check(predictor.out(0), "updated-forecast.csv", Map.of("Forecast", EXACT));
    flow.check(predictor.out(1), "new-fitted.csv", Map.of("Fitted", EXACT));
  }
}
