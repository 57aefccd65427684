package org.backshift.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.backshift.knime.nodes.ResidualDiagnosticsNodeFactory;
import org.backshift.knime.tests.kit.Flow;
import org.backshift.knime.tests.kit.Node;
import org.backshift.knime.tests.kit.Output;
import org.backshift.knime.tests.kit.Probe;
import org.backshift.knime.tests.kit.Sales;
import org.backshift.knime.tests.kit.TableSource;
import org.backshift.operation.Result;
import org.backshift.table.Parallel;
import org.backshift.view.View;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.node.DefaultNodeProgressMonitor;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.KNIMEConstants;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.property.hilite.HiLiteHandler;
import org.knime.core.node.workflow.ConnectionContainer;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContext;
import org.knime.core.node.workflow.SingleNodeContainer.MemoryPolicy;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.util.ThreadPool;

/** How a node fits into a running workflow: progress, threads, variables and selection. */
class RunningTest {
  private static final int SHOPS = 40;

  private Flow flow;

  @BeforeEach
  void createWorkflow() throws Exception {
    flow = Flow.create();
  }

  @AfterEach
  void closeWorkflow() {
    flow.close();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "AutoForecast",
        "ArimaLearner",
        "HoltWinters",
        "TransferLearner",
        "CrossCorrelation",
        "Autocorrelations",
        "Differencer",
        "StationarityTest",
        "ResidualDiagnostics",
        "InverseDifferencer",
        "ArimaPredictor",
        "ArimaSimulator"
      })
  void theBarMovesWithTheSeries(String name) throws Exception {
    Node node = readerOf(name, Sales.ofShops(flow, SHOPS)).set("threads", "1");
    Map<Double, String> messageByProgress = new LinkedHashMap<>();

    executeWith(
        node,
        new DefaultNodeProgressMonitor() {
          @Override
          public synchronized void setProgress(double progress) {
            super.setProgress(progress);
            messageByProgress.put(getProgress(), String.join(" ", getMessages()));
          }
        });

    List<Double> whileWorking =
        messageByProgress.keySet().stream()
            .filter(at -> messageByProgress.get(at).matches(".* series \\d+ of " + SHOPS))
            .toList();
    assertThat(whileWorking).hasSizeGreaterThan(SHOPS - 3).isSorted();
    assertThat(whileWorking.get(0)).isLessThan(0.2);
    assertThat(whileWorking.get(whileWorking.size() - 1)).isGreaterThan(0.8);
  }

  private Node readerOf(String name, Output table) throws Exception {
    return switch (name) {
      case "InverseDifferencer" -> {
        Node differencer = readerOf("Differencer", table).execute();
        yield Sales.node(name, differencer.out(2), differencer.out(0));
      }
      case "ArimaPredictor", "ArimaSimulator" ->
          Sales.node(name, readerOf("HoltWinters", table).execute().out(0), table);
      case "ResidualDiagnostics" ->
          byShop(flow.add(ResidualDiagnosticsNodeFactory.class).connect(1, table));
      case "TransferLearner", "CrossCorrelation" ->
          byShop(Sales.node(name, table)).set("input", "Price").set("period", "1");
      default -> byShop(Sales.node(name, table));
    };
  }

  private static Node byShop(Node node) throws Exception {
    return node.set("value", "Units").set("group", "Shop");
  }

  /** KNIME tells its listeners only a few times a second, so the test brings its own monitor. */
  private static void executeWith(Node node, DefaultNodeProgressMonitor progress) throws Exception {
    NativeNodeContainer container = node.container();
    WorkflowManager manager = node.flow().manager();
    PortObject[] inputs = new PortObject[container.getNrInPorts() - 1];
    for (ConnectionContainer link : manager.getIncomingConnectionsFor(container.getID())) {
      inputs[link.getDestPort() - 1] =
          manager
              .getNodeContainer(link.getSource())
              .getOutPort(link.getSourcePort())
              .getPortObject();
    }
    NodeContext.pushContext(container);
    try {
      container
          .getNode()
          .invokeNodeModelExecute(
              new ExecutionContext(
                  progress,
                  container.getNode(),
                  MemoryPolicy.CacheInMemory,
                  manager.getWorkflowDataRepository()),
              inputs);
    } finally {
      NodeContext.removeLastContext();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void keepsWithinTheThreadLimit(int limit) throws Exception {
    Set<Thread> workers = ConcurrentHashMap.newKeySet();
    Node node =
        flow.add(
            new Probe(
                (table, monitor) -> {
                  Parallel.map(
                      200,
                      8,
                      monitor,
                      done -> {},
                      i -> {
                        LockSupport.parkNanos(1_000_000);
                        return workers.add(Thread.currentThread());
                      });
                  return new Result(List.of(table), Map.of(), () -> View.of(""));
                }),
            Sales.ofShops(flow, 1));
    ThreadPool pool = KNIMEConstants.GLOBAL_THREAD_POOL;
    int usual = pool.getMaxThreads();
    try {
      pool.setMaxThreads(limit);
      node.execute();
    } finally {
      pool.setMaxThreads(usual);
    }

    assertThat(workers).hasSizeBetween(Math.min(2, limit), limit);
    pool.waitForTermination();
    assertThat(pool.getRunningThreads()).isLessThan(2);
  }

  @Test
  void aLaterNodeCanBeSetUpFromVariablesBeforeAnythingHasRun() throws Exception {
    Output table = Sales.ofShops(flow, 1);
    Node first = Sales.node("ArimaLearner", table).set("value", "Units").set("order", "2,0,0");
    Node second =
        Sales.node("ArimaLearner", table)
            .set("value", "Units")
            .after(first)
            .control("order/p", "arima_p");

    assertThat(second.container().getNodeContainerState().isConfigured())
        .as(second::toString)
        .isTrue();
    assertThat(second.execute().out(1).texts("Term")).contains("ar2");
  }

  @ParameterizedTest
  @CsvSource({
    "ArimaLearner, arima_aicc",
    "Differencer, difference_d",
    "StationarityTest, stationarity_d"
  })
  void announcesAVariableOnlyWhereItWillGetAValue(String name, String variable) throws Exception {
    Node node = Sales.node(name, Sales.ofShops(flow, 2)).set("value", "Units");
    assertThat(variables(node)).contains(variable);

    assertThat(variables(node.set("group", "Shop").execute())).doesNotContain(variable);
  }

  @Test
  void noStandInOutlivesARun() throws Exception {
    Output table = Sales.ofShops(flow, 2);
    Node failing = Sales.node("ArimaLearner", table).set("value", "Units");
    Node constant =
        Sales.node(
            "ArimaLearner",
            flow.add(new TableSource(List.of("y"), 30, row -> List.of(new DoubleCell(5)))).out(0));

    assertThatThrownBy(() -> executeWith(failing, new DefaultNodeProgressMonitor()))
        .hasMessageContaining("Group columns");

    assertThat(variables(failing)).doesNotContain("arima_p");
    assertThat(variables(constant.execute())).contains("arima_p").doesNotContain("arima_aicc");
  }

  @Test
  void theBarCreepsThroughOneLongSeries() throws Exception {
    Set<Double> shown = new TreeSet<>();
    Node node =
        flow.add(
            new Probe(
                (table, monitor) -> {
                  monitor.progress(0.2, 1, "Fitting series 1 of 1");
                  while (shown.size() < 4) {
                    LockSupport.parkNanos(10_000_000);
                    monitor.check();
                  }
                  return new Result(List.of(table), Map.of(), () -> View.of(""));
                }),
            Sales.ofShops(flow, 1).node().execute().out(0));

    assertTimeoutPreemptively(
        Duration.ofMinutes(1),
        () ->
            executeWith(
                node,
                new DefaultNodeProgressMonitor() {
                  @Override
                  public synchronized void setProgress(double progress) {
                    super.setProgress(progress);
                    shown.add(getProgress());
                  }
                }));

    assertThat(shown).filteredOn(at -> at > 0.171 && at < 0.8).hasSizeGreaterThanOrEqualTo(2);
  }

  private static Set<String> variables(Node node) {
    return node.container().createOutFlowObjectStack().getAllAvailableFlowVariables().keySet();
  }

  @Test
  void onlyKeptRowsShareTheInputsSelection() throws Exception {
    Output table = Sales.ofShops(flow, 1);
    Node forecast = Sales.node("HoltWinters", table).execute();
    Node differencer = Sales.node("Differencer", table).execute();
    Node inverse =
        Sales.node("InverseDifferencer", differencer.out(2), differencer.out(0)).execute();

    assertThat(List.of(selection(differencer.out(0)), selection(inverse.out(0))))
        .allMatch(one -> one == selection(table));
    assertThat(
            Stream.of(table, differencer.out(1), forecast.out(1), forecast.out(2), forecast.out(4))
                .map(RunningTest::selection))
        .doesNotHaveDuplicates();
  }

  private static HiLiteHandler selection(Output output) {
    return output.node().container().getOutPort(output.port() + 1).getHiLiteHandler();
  }
}
