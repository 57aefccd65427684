package org.backshift.knime.tests.examples;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.backshift.knime.nodes.ArimaLearnerNodeFactory;
import org.backshift.knime.nodes.ArimaPredictorNodeFactory;
import org.backshift.knime.nodes.ArimaPropertiesNodeFactory;
import org.backshift.knime.nodes.ArimaSimulatorNodeFactory;
import org.backshift.knime.nodes.AutoForecastNodeFactory;
import org.backshift.knime.nodes.AutocorrelationsNodeFactory;
import org.backshift.knime.nodes.BacktestNodeFactory;
import org.backshift.knime.nodes.CrossCorrelationNodeFactory;
import org.backshift.knime.nodes.DecompositionNodeFactory;
import org.backshift.knime.nodes.DifferencerNodeFactory;
import org.backshift.knime.nodes.HoltWintersNodeFactory;
import org.backshift.knime.nodes.InverseDifferencerNodeFactory;
import org.backshift.knime.nodes.ReconcilerNodeFactory;
import org.backshift.knime.nodes.RegressionLearnerNodeFactory;
import org.backshift.knime.nodes.ResidualDiagnosticsNodeFactory;
import org.backshift.knime.nodes.StationarityTestNodeFactory;
import org.backshift.knime.nodes.TransferLearnerNodeFactory;
import org.backshift.knime.tests.kit.Archive;
import org.backshift.knime.tests.kit.Flow;
import org.backshift.knime.tests.kit.Node;
import org.backshift.knime.tests.kit.Output;
import org.backshift.knime.tests.kit.Project;
import org.backshift.knime.tests.kit.StandardNodes;

/** Executed workflows that hold every node between them, each saved once for all later releases. */
public final class Fixture {
  private interface Definition {
    void addTo(Flow flow, Output passengers) throws Exception;
  }

  private Fixture() {}

  /** Writes those that do not exist yet. */
  public static void freeze() throws Exception {
    freeze("backshift-1.0.0", Fixture::firstRelease);
    freeze("regression-decomposition", Fixture::regression);
    freeze("reconciler", Fixture::company);
  }

  private static void freeze(String name, Definition definition) throws Exception {
    Path file = Project.FIXTURES.resolve(name + ".knwf");
    if (Files.exists(file)) {
      return;
    }
    try (Flow flow = Flow.create(name)) {
      flow.addData(Project.EXAMPLES.resolve("airline.csv"));
      Output text = StandardNodes.csvReader(flow, "airline.csv").out(0);
      definition.addTo(flow, StandardNodes.stringToDate(text, "month").out(0));
      List<Node> nodes = flow.nodes();
      for (int i = 0; i < nodes.size(); i++) {
        nodes.get(i).moveTo(100 + 180 * (i % 6), 100 + 150 * (i / 6));
      }
      flow.executeAll();
      new Archive(file).write(flow, "Frozen nodes, executed. The data are from R's datasets.");
    }
  }

  private static void firstRelease(Flow flow, Output passengers) throws Exception {
    flow.addData(Project.WORKFLOWS.resolve("transfer-function/data/sales.csv"));
    identify(flow, passengers);
    forecast(flow, passengers);
    relate(flow, StandardNodes.csvReader(flow, "sales.csv").out(0));
  }

  private static void regression(Flow flow, Output passengers) throws Exception {
    Node learner =
        flow.add(RegressionLearnerNodeFactory.class, passengers)
            .set("transform", "LOG")
            .set("trendDegree", "2")
            .set("seasonalDummies", "true")
            .set("valueLags", "1,12")
            .set("discount", "0.99")
            .set("select", "BEST")
            .set("criterion", "BIC");
    predict(flow, learner.out(0));
    flow.add(DecompositionNodeFactory.class, passengers)
        .set("form", "MULTIPLICATIVE")
        .set("seasonWindow", "13");
  }

  private static void company(Flow flow, Output passengers) throws Exception {
    flow.addData(
        Project.WORKFLOWS.resolve("reconciler/data/seats.csv"),
        Project.WORKFLOWS.resolve("reconciler/data/overrides.csv"));
    Output seats =
        StandardNodes.stringToDate(StandardNodes.csvReader(flow, "seats.csv").out(0), "Month")
            .out(0);
    Output model =
        flow.add(AutoForecastNodeFactory.class, seats)
            .set("group", "Seat")
            .set("horizon", "3")
            .set("cumulative", "true")
            .out(0);
    flow.add(ArimaPredictorNodeFactory.class, model).set("horizon", "4").set("cumulative", "true");
    flow.add(
            ReconcilerNodeFactory.class,
            model,
            StandardNodes.csvReader(flow, "overrides.csv").out(0))
        .set("hierarchy", "Seat")
        .set("method", "MINT")
        .set("horizon", "3");
  }

  private static void identify(Flow flow, Output passengers) throws Exception {
    Node differencer =
        flow.add(DifferencerNodeFactory.class, passengers)
            .set("transform", "BOX_COX")
            .set("lambda", "0.25")
            .set("d", "0")
            .set("seasonalD", "1");
    flow.add(InverseDifferencerNodeFactory.class, differencer.out(2), differencer.out(0))
        .set("value", "Differenced")
        .set("placement", "HISTORY")
        .set("replace", "true");
    flow.add(StationarityTestNodeFactory.class, passengers)
        .set("transform", "LOG")
        .set("d", "1")
        .set("criterion", "BIC")
        .set("maxLags", "6");
    flow.add(AutocorrelationsNodeFactory.class, differencer.out(0))
        .set("value", "Differenced")
        .set("time", "month")
        .set("lags", "14")
        .set("significance", "0.1");
  }

  private static void forecast(Flow flow, Output passengers) throws Exception {
    Output arima =
        flow.add(ArimaLearnerNodeFactory.class, passengers)
            .set("transform", "LOG")
            .set("order", "1,1,0")
            .set("seasonal", "0,1,1")
            .set("maSign", "PLUS")
            .out(0);
    Output smoothing =
        flow.add(HoltWintersNodeFactory.class, passengers)
            .set("trend", "ADDITIVE")
            .set("season", "MULTIPLICATIVE")
            .set("alpha", "0.3")
            .set("beta", "0.05")
            .set("gamma", "0.4")
            .set("init", "MEAN")
            .set("horizon", "5")
            .out(0);
    Output combination =
        flow.add(AutoForecastNodeFactory.class, passengers)
            .set("transform", "LOG")
            .set("horizon", "4")
            .set("levels", "90")
            .out(0);
    for (Output model : List.of(arima, smoothing, combination)) {
      predict(flow, model);
    }
    flow.add(ResidualDiagnosticsNodeFactory.class, arima)
        .set("lags", "18")
        .set("significance", "0.01")
        .set("outlierLimit", "2.5");
    flow.add(BacktestNodeFactory.class, arima)
        .set("horizon", "3")
        .set("origins", "2")
        .set("mode", "UPDATE")
        .set("bestBy", "RMSE")
        .set("names", "Airline");
    flow.add(ArimaPropertiesNodeFactory.class, arima).set("lags", "13");
    flow.add(ArimaSimulatorNodeFactory.class, arima)
        .set("horizon", "3")
        .set("paths", "50")
        .set("seed", "7")
        .set("threshold", "1300");
  }

  private static void relate(Flow flow, Output sales) throws Exception {
    flow.add(CrossCorrelationNodeFactory.class, sales)
        .set("input", "Lead")
        .set("order", "0,1,1")
        .set("lags", "6");
    Node learner =
        flow.add(TransferLearnerNodeFactory.class, sales)
            .set("input", "Lead")
            .set("delay", "3")
            .set("numerator", "0")
            .set("denominator", "1")
            .set("order", "0,1,1")
            .set("lags", "8");
    predict(flow, learner.out(0));
  }

  private static void predict(Flow flow, Output model) throws Exception {
    flow.add(ArimaPredictorNodeFactory.class, model).set("horizon", "3").set("levels", "50,99");
  }
}
