package org.backshift.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.backshift.knime.tests.kit.Dialog;
import org.backshift.knime.tests.kit.Flow;
import org.backshift.knime.tests.kit.Node;
import org.backshift.knime.tests.kit.Output;
import org.backshift.knime.tests.kit.Project;
import org.backshift.knime.tests.kit.Sales;
import org.backshift.knime.tests.kit.StandardNodes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.knime.core.data.DataTableSpec;

/** Split, wide and dressed-up tables, with the types that KNIME's CSV Reader gives them. */
class KeptTablesTest {
  private static Output read(Flow flow, String text) throws Exception {
    Path file = Files.writeString(Files.createTempFile("table", ".csv"), text);
    return StandardNodes.csvReader(flow, file).execute().out(0);
  }

  private static Output example(Flow flow, String name) throws Exception {
    return read(
        flow,
        Files.readString(Project.ROOT.resolve("src/test/resources/cases/" + name + ".csv"))
            .replace(';', ','));
  }

  private static String firstPlace(Output forecast) {
    return Stream.of(forecast.table().getSpec().getColumnNames())
        .takeWhile(name -> !name.equals("Step"))
        .map(name -> forecast.texts(name).get(0))
        .collect(Collectors.joining(" "));
  }

  private static Output forecastOf(Node node) {
    return node.outputs().stream()
        .filter(out -> out.spec() instanceof DataTableSpec spec && spec.containsName("Forecast"))
        .findFirst()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "year-month # 2024 1 # 800 # Year,Month,Sales|2024,1,810 # 2024 2",
        "wide-months # A Jan-23 # 85 # Product,Jan-23|A,85|B,720|C,330|D,42|E,1650 # A Feb-23",
        "year-by-month-grid # 2024-01 # 800 # Year,Jan,Feb|2024,800,750 # 2024-03",
        "newest-first # 01.2024 # 2700 # Monat,Umsatz|01.2024,2700 # 02.2024",
        "fiscal-years # 2012-13 # 157 # Year,Sales|2012-13,157 # 2013-14",
        "fiscal-445 # 2024-01-27 # 1000 # Date,Sales|2024-01-27,1020 # 2024-02-24",
        "closed-times # 2024-01-22 09:00:00 # 44 # Timestamp,Calls|2024-01-22 09:00:00,44 # 2024-01-22 10:00:00"
      })
  void learnsUpdatesAndBacktests(
      String name, String first, double level, String newRows, String next) throws Exception {
    try (Flow flow = Flow.create()) {
      Node learner = Sales.node("AutoForecast", example(flow, name)).execute();
      Output model =
          learner.outputs().stream()
              .filter(out -> !(out.spec() instanceof DataTableSpec))
              .findFirst()
              .orElseThrow();
      Node predictor =
          Sales.node("ArimaPredictor", model, read(flow, newRows.replace('|', '\n'))).execute();

      assertThat(learner.message()).isEmpty();
      assertThat(firstPlace(forecastOf(learner))).isEqualTo(first);
      assertThat(forecastOf(learner).numbers("Forecast")[0]).isCloseTo(level, withinPercentage(8));
      assertThat(firstPlace(predictor.out(0))).isEqualTo(next);
      assertThat(Sales.node("Backtest", model).execute().out(1).table().size()).isPositive();
    }
  }

  @Test
  void textCellsAreAmounts() throws Exception {
    try (Flow flow = Flow.create()) {
      Node learner = Sales.node("AutoForecast", example(flow, "currency")).execute();
      assertThat(learner.message()).isEmpty();
      assertThat(forecastOf(learner).numbers("Forecast")[11]).isCloseTo(5000, withinPercentage(10));
      Dialog dialog = Dialog.open(learner);
      assertThat(dialog.shown("value").toString()).isEqualTo("[\"Revenue\"]");
      assertThat(dialog.enter("value", dialog.shown("value")).apply()).isEmpty();

      Node dashes =
          Sales.node("AutoForecast", read(flow, "t,Sales\n1,5\n2,-\n3,(7)\n4,6\n")).execute();
      assertThat(dashes.message()).contains("A dash counts as zero").doesNotContain("--");
    }
  }

  @Test
  void theDialogOffersTheSplitTime() throws Exception {
    try (Flow flow = Flow.create()) {
      Node learner = Sales.node("AutoForecast", example(flow, "year-month"));
      assertThat(Dialog.open(learner).json().toString())
          .contains("(Automatic: Year,Month)", "\"Year,Month\"");
      assertThat(firstPlace(forecastOf(learner.set("time", "Year,Month").execute())))
          .isEqualTo("2024 1");
    }
  }

  @Test
  void yearsAndQuartersAmongMonthsAreLeftOut() throws Exception {
    try (Flow flow = Flow.create()) {
      String all =
          Files.readString(Project.ROOT.resolve("src/test/resources/cases/mixed-periods.csv"));
      Node learner =
          Sales.node(
              "AutoForecast", read(flow, "When,y\n" + all.substring(all.indexOf("\"2021\""))));
      assertThat(learner.tryToExecute()).isFalse();
      assertThat(learner.message()).contains("years", "quarters", "months");
      assertThat(firstPlace(forecastOf(learner.set("time", "When").execute())))
          .isEqualTo("2024 Jan");
    }
  }
}
