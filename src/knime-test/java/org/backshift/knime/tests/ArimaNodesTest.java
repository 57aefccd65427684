package org.backshift.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.backshift.knime.nodes.ArimaLearnerNodeFactory;
import org.backshift.knime.nodes.ArimaPredictorNodeFactory;
import org.backshift.knime.tests.kit.Dialog;
import org.backshift.knime.tests.kit.Flow;
import org.backshift.knime.tests.kit.Node;
import org.backshift.knime.tests.kit.Output;
import org.backshift.knime.tests.kit.TableSource;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.data.time.localdate.LocalDateCellFactory;
import org.knime.core.data.time.localdatetime.LocalDateTimeCellFactory;
import org.knime.core.data.time.zoneddatetime.ZonedDateTimeCellFactory;
import org.knime.core.node.workflow.FlowVariable;

/** ARIMA Learner and ARIMA Predictor as an analyst meets them. */
class ArimaNodesTest {
  private static final int ROWS = 72;
  private static final IntFunction<DataCell> MONTHS =
      i -> LocalDateCellFactory.create(LocalDate.parse("2018-01-01").plusMonths(i));

  private Flow flow;

  @BeforeEach
  void createWorkflow() throws Exception {
    flow = Flow.create();
  }

  @AfterEach
  void closeWorkflow() {
    flow.close();
  }

  @Test
  void runWithoutBeingOpenedEvenIfWiredBeforeThereWasATable() throws Exception {
    Node learner = flow.add(ArimaLearnerNodeFactory.class);
    Node predictor = flow.add(ArimaPredictorNodeFactory.class, learner.out(0));
    learner.connect(0, series("Day", "Visits", i -> MONTHS.apply(2 * i)));
    learner.connect(0, series("Month", "Sales", MONTHS));

    assertThat(((DataTableSpec) predictor.out(0).spec()).getColumnNames())
        .startsWith("Month", "Step", "Forecast");
    assertThat(predictor.execute().out(0).cells("Month")).isEqualTo(future(MONTHS, 24));
  }

  static List<Named<IntFunction<DataCell>>> timeAxes() {
    LocalDateTime local = LocalDateTime.parse("2024-02-26T06:30");
    // The clocks go forward during the forecast.
    ZonedDateTime zoned = ZonedDateTime.parse("2024-03-28T00:00+01:00[Europe/Berlin]");
    return List.of(
        named("date", MONTHS),
        named("date-time", i -> LocalDateTimeCellFactory.create(local.plusHours(i))),
        named("zoned date-time", i -> ZonedDateTimeCellFactory.create(zoned.plusHours(i))),
        named("integer", i -> new IntCell(1900 + i)),
        named("long", i -> new LongCell(5_000_000_000L + 10 * i)));
  }

  @ParameterizedTest
  @MethodSource("timeAxes")
  void forecastContinuesTheTimeAxisInItsOwnType(IntFunction<DataCell> time) throws Exception {
    Node predictor = predictor(learner(series("When", "Sales", time)).set("time", "When"));

    assertThat(predictor.set("horizon", "5").execute().out(0).cells("When"))
        .isEqualTo(future(time, 5));
  }

  @Test
  void dialogOffersTheColumnsThatFitAndAppliesWhatIsEntered() throws Exception {
    Node learner = learner(series("Month", "Sales", MONTHS));
    Dialog dialog = Dialog.open(learner);

    assertThat(dialog.choices("value")).containsExactly("Sales");
    // A reader makes a decimal number of 12.2023, so such columns are offered too.
    assertThat(dialog.choices("time")).containsExactly("auto", "none", "Month", "Sales");
    assertThat(dialog.enter("p", "many").apply()).contains("'Orders'");
    assertThat(dialog.enter("p", "2").apply()).isEmpty();
    assertThat(learner.execute().out(1).cells("Term")).contains(new StringCell("ar2"));
  }

  @Test
  void absentColumnIsNamedBeforeExecution() throws Exception {
    Node learner = learner(series("Month", "Sales", MONTHS)).set("value", "Profit");

    assertThat(learner.container().getNodeContainerState().isIdle()).isTrue();
    assertThat(learner.message()).contains("Profit");
  }

  @ParameterizedTest
  @CsvSource({"order/p, -1, Orders", "transform, SQUARE, SQUARE", "time, Week, Week"})
  void badFlowVariableIsRefused(String key, String value, String named) throws Exception {
    flow.manager().addWorkflowVariables(true, new FlowVariable("bad", value));
    Node learner = learner(series("Month", "Sales", MONTHS)).control(key, "bad");

    assertThat(learner.tryToExecute()).isFalse();
    assertThat(learner.message()).contains(named);
  }

  @Test
  void orderCanComeFromAnIntegerFlowVariable() throws Exception {
    flow.manager().addWorkflowVariables(true, new FlowVariable("lags", 3));
    Node learner = learner(series("Month", "Sales", MONTHS)).control("order/p", "lags");

    assertThat(learner.execute().out(1).cells("Term")).contains(new StringCell("ar3"));
  }

  @Test
  void modelPortShowsEquationAndCoefficients() throws Exception {
    Node learner = learner(series("Month", "Sales", MONTHS)).execute();

    assertThat(learner.out(0).content().getSummary()).contains("ARIMA(1,0,0)");
    assertThat(learner.out(0).view())
        .contains(learner.out(2).cells("Equation").get(0).toString(), "ar1");
  }

  @Test
  void aCopyHasItsOwnView() throws Exception {
    Node learner = learner(series("Month", "Sales", MONTHS));
    Node original = predictor(learner).set("horizon", "3").execute();
    String view = original.view();

    Node copy = original.copy().connect(0, learner.out(0));

    assertThat(copy.execute().view()).isEqualTo(view);
    assertThat(copy.set("horizon", "9").execute().view()).isNotEqualTo(view);
    assertThat(original.view()).isEqualTo(view);
  }

  /** Left to finish, the fits would take many minutes. */
  @Test
  void cancelEndsALongRun() throws Exception {
    int length = 400;
    Random noise = new Random(1);
    IntFunction<List<DataCell>> rows =
        i -> List.of(new StringCell("s" + i / length), new DoubleCell(noise.nextGaussian()));
    Output table =
        flow.add(new TableSource(List.of("Key", "y"), 1000 * length, rows)).execute().out(0);
    Node learner = learner(table).set("group", "Key").set("period", "52").set("threads", "1");
    learner.set("order", "5,1,5").set("seasonal", "2,1,2");
    CountDownLatch fitting = new CountDownLatch(1);
    learner
        .container()
        .addProgressListener(
            event -> {
              if (String.valueOf(event.getNodeProgress().getMessage()).contains("Fitting")) {
                fitting.countDown();
              }
            });
    flow.manager().executeAll();
    assertThat(fitting.await(1, TimeUnit.MINUTES)).as(learner::toString).isTrue();

    flow.manager().cancelExecution(learner.container());

    assertThat(flow.manager().waitWhileInExecution(1, TimeUnit.MINUTES)).isTrue();
    assertThat(learner.message()).isEqualTo("Execution canceled");
    assertThat(learner.outputs()).allMatch(output -> output.content() == null);
  }

  private Output series(String timeColumn, String valueColumn, IntFunction<DataCell> time) {
    double[] values = new Random(1).doubles(ROWS).map(noise -> 100 + 10 * noise).toArray();
    IntFunction<List<DataCell>> rows = i -> List.of(time.apply(i), new DoubleCell(values[i]));
    return flow.add(new TableSource(List.of(timeColumn, valueColumn), ROWS, rows)).out(0);
  }

  private Node learner(Output table) throws Exception {
    return flow.add(ArimaLearnerNodeFactory.class, table)
        .set("order", "1,0,0")
        .set("seasonal", "0,0,0");
  }

  private Node predictor(Node learner) throws Exception {
    return flow.add(ArimaPredictorNodeFactory.class, learner.out(0));
  }

  private static List<DataCell> future(IntFunction<DataCell> time, int steps) {
    return IntStream.range(ROWS, ROWS + steps).mapToObj(time).toList();
  }
}
