package org.backshift.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.backshift.knime.tests.kit.Dialog;
import org.backshift.knime.tests.kit.Flow;
import org.backshift.knime.tests.kit.Node;
import org.backshift.knime.tests.kit.Output;
import org.backshift.knime.tests.kit.Sales;
import org.backshift.knime.tests.kit.TableSource;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.knime.core.data.DataCell;
import org.knime.core.data.date.DateAndTimeCell;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;

/** What a node chose by itself is in sight: on the node, in its dialog and in its summary. */
class GuessesTest {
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
  void warnsOfTheOtherColumnsUntilTheDialogConfirmsTheGuess() throws Exception {
    Node node = Sales.node("AutoForecast", Sales.ofShops(flow, 1));
    assertThat(node.message())
        .contains("'Units' as the value column", "'Price'", "'Value columns'");
    assertThat(node.execute().message()).contains("'Price'");

    Dialog dialog = Dialog.open(node);

    assertThat(dialog.shown("value").toString()).isEqualTo("[\"Units\"]");
    assertThat(dialog.shown("time").asText()).isEqualTo("auto");
    assertThat(dialog.json().toString()).contains("(Automatic: Month)");
    assertThat(dialog.enter("value", dialog.shown("value")).apply()).isEmpty();
    assertThat(node.execute().message()).isEmpty();
  }

  @Test
  void theDialogsGuessFollowsTheOtherSettingsAndLeavesAChoiceAlone() throws Exception {
    Node node = Sales.node("ArimaLearner", Sales.ofShops(flow, 1));

    assertThat(Dialog.open(node.set("regressors", "Units")).shown("value").toString())
        .isEqualTo("[\"Price\"]");
    assertThat(node.message()).isEmpty();
    assertThat(
            Dialog.open(node.set("regressors", "").set("value", "Price")).shown("value").toString())
        .isEqualTo("[\"Price\"]");
  }

  @ParameterizedTest
  @CsvSource({
    "AutoForecast, 2",
    "ArimaLearner, 2",
    "HoltWinters, 3",
    "TransferLearner, 2",
    "CrossCorrelation, 1",
    "Autocorrelations, 1",
    "Differencer, 1",
    "StationarityTest, 0",
    "ResidualDiagnostics, 2",
    "ArimaProperties, 2",
    "ArimaSimulator, 2"
  })
  void everySummaryNamesWhatWasRead(String name, int port) throws Exception {
    Output table = Sales.ofShops(flow, 1);
    Node node =
        name.matches("ResidualDiagnostics|ArimaProperties|ArimaSimulator")
            ? Sales.node(name, Sales.node("ArimaLearner", table).set("value", "Units").out(0))
            : Sales.node(name, table).set("value", "Units");
    if (name.matches("TransferLearner|CrossCorrelation")) {
      node.set("input", "Price");
    }

    Output summary = node.execute().out(port);

    assertThat(
            Stream.of("Value Column", "Time Column", "Time Step", "Period")
                .map(column -> summary.texts(column).get(0)))
        .containsExactly("Units", "Month", "1 month", "12");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Year", "Count"})
  @SuppressWarnings("deprecation")
  void aLegacyDateIsNamedWhetherOrNotAnotherColumnIsTaken(String other) throws Exception {
    IntFunction<List<DataCell>> rows =
        i ->
            List.of(
                new DateAndTimeCell(1990 + i, 0, 1),
                new IntCell(1990 + i),
                new DoubleCell(i * i % 11));
    Node node =
        Sales.node(
                "AutoForecast",
                flow.add(new TableSource(List.of("Booked", other, "y"), 30, rows)).out(0))
            .set("value", "y");

    assertThat(node.execute().message()).contains("'Booked'", "Legacy Date&Time to Date&Time");
    assertThat(node.set("time", "Booked").tryToExecute()).isFalse();
    assertThat(node.message()).contains("Legacy Date&Time to Date&Time");
  }

  @Test
  void messagesNameTheDialogsFieldAndNoFlag() throws Exception {
    Output table = Sales.ofShops(flow, 2);
    Node ungrouped = Sales.node("ArimaLearner", table).set("value", "Units");
    Node unconfigured = Sales.node("CrossCorrelation", table);
    Node warned =
        Sales.node(
                "Backtest",
                Sales.node("HoltWinters", table)
                    .set("value", "Units")
                    .set("group", "Shop")
                    .set("method", "MOVING_AVERAGE")
                    .out(0))
            .set("origins", "500")
            .execute();

    assertThat(ungrouped.tryToExecute()).isFalse();
    assertThat(ungrouped.message()).contains("'Group columns'").doesNotContain("--");
    assertThat(unconfigured.message()).contains("'Input columns'").doesNotContain("--");
    for (String text :
        List.of(warned.message(), warned.view(), warned.out(0).texts("Message").toString())) {
      assertThat(text).contains("Origins").doesNotContain("(--");
    }
  }

  @Test
  void aSettingChoosesTheSeriesThatTheViewOpensOn() throws Exception {
    Node node =
        Sales.node("HoltWinters", Sales.ofShops(flow, 600))
            .set("value", "Units")
            .set("group", "Shop")
            .set("method", "MOVING_AVERAGE")
            .set("window", "3");
    List<String> shown =
        new ObjectMapper().readTree(node.execute().view()).get("sections").findValuesAsText("name");
    assertThat(shown).isNotEmpty();
    String leftOut =
        IntStream.range(1, 600)
            .mapToObj(shop -> "s" + shop)
            .filter(shop -> !shown.contains(shop))
            .findFirst()
            .orElseThrow();

    JsonNode view = new ObjectMapper().readTree(node.set("viewSeries", leftOut).execute().view());

    assertThat(view.get("sections").get(view.get("opensOn").asInt()).get("name").asText())
        .isEqualTo(leftOut);
    assertThat(node.set("viewSeries", "absent").execute().message()).contains("no series 'absent'");
  }
}
