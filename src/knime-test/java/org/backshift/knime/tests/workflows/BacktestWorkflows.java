package org.backshift.knime.tests.workflows;

import java.util.Map;
import org.backshift.knime.nodes.ArimaLearnerNodeFactory;
import org.backshift.knime.nodes.ArimaPredictorNodeFactory;
import org.backshift.knime.nodes.AutoForecastNodeFactory;
import org.backshift.knime.nodes.BacktestNodeFactory;
import org.backshift.knime.nodes.ResidualDiagnosticsNodeFactory;
import org.backshift.knime.tests.kit.Node;
import org.backshift.knime.tests.kit.Output;
import org.knime.core.node.context.ModifiableNodeCreationConfiguration;
import org.knime.core.node.context.ports.ExtendablePortGroup;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.WorkflowManager;

/** Test workflows for Forecast Backtest and Auto Forecast. */
final class BacktestWorkflows {
  private static final double EXACT = 1e-5;

  /** In passengers: about 5% of a forecast. */
  private static final double NEAR_THE_PLAIN_MEAN = 25;

  private BacktestWorkflows() {}

  /** A random walk against one with drift on an added port; and a node that is never opened. */
  static void backtest(Testflow flow) throws Exception {
    Output passengers = flow.read("passengers.csv");
    Output walk =
        flow.add(ArimaLearnerNodeFactory.class, passengers)
            .set("order", "0,1,0")
            .set("seasonal", "0,0,0")
            .out(0);
    Output drift =
        flow.add(ArimaLearnerNodeFactory.class, passengers)
            .set("order", "0,1,0")
            .set("seasonal", "0,0,0")
            .set("constant", "YES")
            .out(0);
    Node compared =
        withSecondPort(flow.add(BacktestNodeFactory.class))
            .connect(0, walk)
            .connect(1, drift)
            .set("horizon", "6")
            .set("origins", "3")
            .set("spacing", "5")
            .set("names", "Walk,Drift");
    flow.checkFirstRows(
        compared.out(0), "accuracy.csv", Map.of("MAE", EXACT, "RMSE", EXACT, "MASE", EXACT));
    flow.check(compared.out(1), "errors.csv", Map.of("Error", EXACT));

    Node unopened = flow.add(BacktestNodeFactory.class, walk);
    flow.checkFirstRows(
        unopened.out(0),
        "default-accuracy.csv",
        Map.of("MAE", EXACT, "RMSE", EXACT, "MASE", EXACT));
  }

  /** Auto Forecast's model in each node that takes one; and a series with an exact answer. */
  static void autoForecast(Testflow flow) throws Exception {
    Node auto =
        flow.add(AutoForecastNodeFactory.class, flow.read("passengers.csv")).set("horizon", "12");
    flow.check(auto.out(1), "forecast.csv", Map.of("Forecast", NEAR_THE_PLAIN_MEAN));

    Node predictor =
        flow.add(ArimaPredictorNodeFactory.class, auto.out(0), flow.read("new-passengers.csv"))
            .set("horizon", "12");
    flow.check(predictor.out(0), "updated-forecast.csv", Map.of("Forecast", NEAR_THE_PLAIN_MEAN));
    flow.check(predictor.out(1), "new-fitted.csv", Map.of());
    Node diagnostics =
        flow.add(ResidualDiagnosticsNodeFactory.class, auto.out(0)).set("lags", "24");
    flow.checkFirstRows(diagnostics.out(0), "tests.csv", Map.of());
    flow.checkFirstRows(
        flow.add(BacktestNodeFactory.class, auto.out(0)).out(0), "accuracy.csv", Map.of());

    Node exact =
        flow.add(AutoForecastNodeFactory.class, flow.read("pattern.csv")).set("period", "4");
    flow.check(exact.out(1), "pattern-forecast.csv", Map.of("Forecast", EXACT));
    flow.expectWarning(exact, "fits the values exactly");
  }

  /** Adds a model port as the node's menu does, which replaces the node. */
  private static Node withSecondPort(Node node) {
    ModifiableNodeCreationConfiguration ports =
        node.container().getNode().getCopyOfCreationConfig().orElseThrow();
    ExtendablePortGroup models =
        ports.getPortConfig().orElseThrow().getExtendablePorts().get("in-model");
    models.addPort(models.getSupportedPortTypes()[0]);
    WorkflowManager manager = node.flow().manager();
    NodeID id = node.container().getID();
    manager.replaceNode(id, ports);
    return new Node(node.flow(), (NativeNodeContainer) manager.getNodeContainer(id));
  }
}
