package org.backshift.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.backshift.knime.tests.kit.Dialog;
import org.backshift.knime.tests.kit.Flow;
import org.backshift.knime.tests.kit.Node;
import org.backshift.knime.tests.kit.Output;
import org.backshift.knime.tests.kit.Sales;
import org.backshift.knime.tests.kit.StoredSettings;
import org.backshift.knime.tests.kit.Visibility;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.knime.core.node.workflow.FlowVariable;

/** Automatic/Manual switches, which store what the plain fields of the first release stored. */
class SwitchesTest {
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
  void aSwitchIsStoredUnderTheSettingsOwnKey() throws Exception {
    Node node = Sales.node("HoltWinters", Sales.ofShops(flow, 1)).set("value", "Units");

    assertThat(
            Dialog.open(node)
                .enter("horizon", Map.of("mode", "MANUAL", "value", 5))
                .enter("alpha", Map.of("mode", "MANUAL", "value", 0.25))
                .enter("period", Map.of("mode", "AUTOMATIC", "value", 7))
                .apply())
        .isEmpty();

    StoredSettings stored = new StoredSettings(node.settings());
    assertThat(stored.group("forecast").getInt("horizon")).isEqualTo(5);
    assertThat(stored.group("smoothing").getString("alpha")).isEqualTo("0.25");
    assertThat(stored.group("smoothing").getString("beta")).isEqualTo("auto");
    assertThat(stored.group("axis").getInt("period")).isZero();
    assertThat(node.execute().out(1).table().size()).isEqualTo(5);
    assertThat(Dialog.open(node).shown("alpha").toString())
        .isEqualTo("{\"mode\":\"MANUAL\",\"value\":0.25}");
  }

  @Test
  void aFlowVariableOverridesAutomaticAndSurvivesTheDialog() throws Exception {
    flow.manager()
        .addWorkflowVariables(
            true,
            new FlowVariable("steps", 7),
            new FlowVariable("weight", 0.4),
            new FlowVariable("lags", 3));
    Output table = Sales.ofShops(flow, 1);
    Node smoothing =
        Sales.node("HoltWinters", table).control("horizon", "steps").control("alpha", "weight");
    Node arima = Sales.node("ArimaLearner", table).control("order/p", "lags");

    assertThat(Dialog.open(smoothing).apply() + Dialog.open(arima).apply()).isEmpty();

    assertThat(smoothing.execute().out(1).table().size()).isEqualTo(7);
    assertThat(smoothing.out(2).numbers("Estimate")[0]).isEqualTo(0.4);
    assertThat(arima.execute().out(1).texts("Term")).contains("ar3");
  }

  @Test
  void oneSwitchHidesAndClearsTheOrders() throws Exception {
    Node node = Sales.node("ArimaLearner", Sales.ofShops(flow, 1));
    assertThat(new Visibility(Dialog.open(node)).basic())
        .containsSubsequence("aggregate", "step", "orders")
        .doesNotContain("p", "d", "q");

    Dialog manual = Dialog.open(node.set("order", "3,0,0").set("seasonal", "0,0,0"));
    assertThat(new Visibility(manual).basic())
        .containsSubsequence("orders", "p", "d", "q", "p", "d", "q");
    assertThat(new Visibility(manual.enter("orders", "AUTOMATIC")).all())
        .contains("search", "maxP")
        .doesNotContain("p");
    assertThat(manual.apply()).isEmpty();

    assertThat(Dialog.open(node).shown("orders").asText()).isEqualTo("AUTOMATIC");
    assertThat(node.execute().out(4).table().size()).as("candidates").isGreaterThan(1);
  }

  @Test
  void speaksOfSeasonsAndStepsAndAsksForNumbers() throws Exception {
    Dialog dialog = Dialog.open(Sales.node("HoltWinters", Sales.ofShops(flow, 1)));

    assertThat(dialog.options())
        .map(Dialog.Option::title)
        .contains("Season length", "Steps to forecast")
        .noneMatch(title -> title.contains("0 ="));
    for (String constant : List.of("alpha", "beta", "gamma", "phi")) {
      assertThat(
              dialog.json().get("schema").findValue(constant).at("/properties/value/type").asText())
          .isEqualTo("number");
    }
  }
}
