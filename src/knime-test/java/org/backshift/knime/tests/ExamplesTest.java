package org.backshift.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Rectangle;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.backshift.knime.nodes.ArimaPredictorNodeFactory;
import org.backshift.knime.nodes.AutoForecastNodeFactory;
import org.backshift.knime.nodes.AutocorrelationsNodeFactory;
import org.backshift.knime.nodes.BacktestNodeFactory;
import org.backshift.knime.nodes.ReconcilerNodeFactory;
import org.backshift.knime.nodes.ResidualDiagnosticsNodeFactory;
import org.backshift.knime.nodes.StationarityTestNodeFactory;
import org.backshift.knime.tests.examples.Example;
import org.backshift.knime.tests.kit.Flow;
import org.backshift.knime.tests.kit.Node;
import org.backshift.knime.tests.kit.Output;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The committed examples do what their annotations say. {@link NightlyRunTest} runs the third. */
class ExamplesTest {
  static List<Example> examples() {
    return Example.ALL;
  }

  @ParameterizedTest
  @MethodSource("examples")
  void opensAnywhereWithNothingOverlapping(Example example) throws Exception {
    example.archive().assertAnonymous();
    Path folder = example.archive().unpack();
    assertThat(folder).hasFileName(example.name());
    try (Flow flow = Flow.open(folder)) {
      List<Rectangle> areas = new ArrayList<>();
      flow.manager()
          .getWorkflowAnnotations()
          .forEach(a -> areas.add(new Rectangle(a.getX(), a.getY(), a.getWidth(), a.getHeight())));
      assertThat(areas).hasSizeGreaterThan(4);
      for (Node node : flow.nodes()) {
        assertThat(node.isExecuted()).isFalse();
        assertThat(labelOf(node)).as("the label of " + node).isNotBlank();
        assertThat(node.container().getNode().getFactory().isDeprecated()).isFalse();
        assertThat(node.container().getNode().getFactory().getClass().getName())
            .matches("org\\.(backshift|knime\\.(base|filehandling))\\..*");
        int[] icon = node.container().getUIInformation().getBounds();
        // The name stands above the icon, and the state and the label below it.
        areas.add(new Rectangle(icon[0] - 50, icon[1] - 40, 132, 130));
      }
      assertThat(areas).allMatch(area -> areas.stream().filter(area::intersects).count() == 1);
    }
  }

  @Test
  void boxJenkinsFindsChecksAndUsesTheAirlineModel() throws Exception {
    try (Flow flow = Flow.open(Example.BOX_JENKINS.archive().unpack())) {
      flow.executeAll();

      Output tests = flow.only(StationarityTestNodeFactory.class).out(0);
      assertThat(tests.numbers("Recommended d")).containsOnly(1);
      assertThat(tests.numbers("Recommended D")).containsOnly(1);
      assertThat(flow.only(AutocorrelationsNodeFactory.class).out(1).texts("Suggested Model"))
          .containsExactly("ARIMA(0,1,1)(0,1,1)[12]");
      assertThat(labelled(flow, "Passes").out(2).texts("Verdict")).containsExactly("adequate");
      Node poor = labelled(flow, "Fails on purpose");
      assertThat(poor.out(2).texts("Verdict")).containsExactly("inadequate");
      assertThat(poor.out(1).numbers("ACF")[11]).isGreaterThan(0.7);
      assertThat(flow.nodes()).filteredOn(node -> !node.message().isEmpty()).containsExactly(poor);
      double[] forecast = flow.only(ArimaPredictorNodeFactory.class).out(0).numbers("Forecast");
      assertThat(forecast).hasSize(24);
      // R: forecast(Arima(AirPassengers, c(0, 1, 1), c(0, 1, 1), lambda = 0))
      assertThat(forecast[0]).isCloseTo(450.42, within(0.005));
    }
  }

  @Test
  void manyProductsFlagsThePlantedProblemsAndNoOthers() throws Exception {
    try (Flow flow = Flow.open(Example.MANY_PRODUCTS.archive().unpack())) {
      flow.executeAll();

      assertThat(flow.only(AutoForecastNodeFactory.class).out(1).numbers("Forecast")).hasSize(60);
      assertThat(flow.only(BacktestNodeFactory.class).out(0).texts("Best Model"))
          .startsWith("Auto Forecast");
      assertThat(labelled(flow, "Hard to forecast").out(0).texts("Product"))
          .containsExactly("Juice");
      Output warned = labelled(flow, "Warned or failed").out(0);
      assertThat(warned.texts("Product")).containsExactly("Juice", "Tea");
      assertThat(warned.texts("Message").get(0)).contains("2024-05", "new level");
      assertThat(warned.texts("Message").get(1)).contains("2021-03", "set aside");
    }
  }

  /** The simulation has a promotion add 40%, and a holiday take off half. */
  @Test
  void shopsFindsTheEffectsAndKeepsThemThroughStoringAndUpdating() throws Exception {
    try (Flow flow = Flow.open(Example.SHOPS.archive().unpack())) {
      flow.executeAll();

      Node learner = flow.only(AutoForecastNodeFactory.class);
      Output first = learner.out(1);
      assertThat(first.texts("Day")).hasSize(3 * 28).startsWith("2025-03-31");
      assertThat(learner.view()).contains("Good Friday", "takes off");
      Output later = flow.only(ArimaPredictorNodeFactory.class).out(0);
      assertThat(later.texts("Day")).hasSize(3 * 28).startsWith("2025-04-07");
      Map.of("Airport", "2025-04-08", "Old town", "2025-04-15", "Station", "2025-04-08")
          .forEach(
              (shop, promoted) -> {
                assertThat(share(first, "Effect of Promotion", shop, promoted))
                    .isCloseTo(0.4, within(0.03));
                assertThat(share(first, "Effect of Promotion", shop, "2025-04-22")).isZero();
                assertThat(share(first, "Holidays", shop, "2025-04-18"))
                    .isCloseTo(-0.5, within(0.06));
                assertThat(ratio(later, shop, promoted, "2025-04-29")).isCloseTo(1.4, within(0.1));
                // 1 May lies beyond the first plan.
                assertThat(ratio(later, shop, "2025-05-01", "2025-04-24"))
                    .isCloseTo(0.5, within(0.06));
                assertThat(cell(later, "Quantile 90", shop, promoted))
                    .isCloseTo(cell(later, "Upper 80", shop, promoted), within(1e-6));
              });

      assertThat(flow.folder().resolve("data/shops.model")).isNotEmptyFile();
      assertThat(flow.only(ArimaPredictorNodeFactory.class).out(1).numbers("Residual"))
          .hasSize(3 * 7);
      Output accuracy = flow.only(BacktestNodeFactory.class).out(0);
      assertThat(accuracy.texts("Best Model")).startsWith("Auto Forecast");
      // The noise is 5%.
      assertThat(accuracy.numbers("MAPE")[0]).isLessThan(5);
      Node check = flow.only(ResidualDiagnosticsNodeFactory.class);
      assertThat(check.out(2).texts("Status")).containsExactly("ok", "ok", "ok");
      assertThat(flow.nodes()).filteredOn(node -> !node.message().isEmpty()).containsExactly(check);
    }
  }

  @Test
  void companyAddsUpKeepsThePlanAndListsThePlantedProblem() throws Exception {
    try (Flow flow = Flow.open(Example.COMPANY.archive().unpack())) {
      flow.executeAll();
      Output all = flow.only(ReconcilerNodeFactory.class).out(0);
      double[] forecasts = all.numbers("Forecast");
      List<String> levels = all.texts("Level");
      double[] sums = new double[12];
      for (int row = levels.indexOf("Region, Category, Product"); row < forecasts.length; row++) {
        sums[row % 12] += forecasts[row];
      }
      Output company = labelled(flow, "The company").out(0);
      assertThat(company.texts("Date")).startsWith("2025-01-01");
      assertThat(company.numbers("Forecast")).containsExactly(sums, within(1e-6));
      assertThat(forecasts).containsOnlyOnce(3500);
      Output exceptions = labelled(flow, "Exceptions").out(0);
      assertThat(exceptions.texts("Region")).contains("South").isSubsetOf("South", "(all)");
      assertThat(exceptions.texts("Product")).contains("Kettle").isSubsetOf("Kettle", "(all)");
    }
  }

  /** A part of the forecast, as a share of the rest. */
  private static double share(Output forecast, String part, String shop, String day) {
    double effect = cell(forecast, part, shop, day);
    return effect / (cell(forecast, "Forecast", shop, day) - effect);
  }

  private static double ratio(Output forecast, String shop, String day, String ordinaryDay) {
    return cell(forecast, "Forecast", shop, day) / cell(forecast, "Forecast", shop, ordinaryDay);
  }

  private static double cell(Output forecast, String column, String shop, String day) {
    int row = forecast.texts("Shop").indexOf(shop) + forecast.texts("Day").indexOf(day);
    return forecast.numbers(column)[row];
  }

  private static Node labelled(Flow flow, String label) {
    return flow.nodes().stream().filter(n -> labelOf(n).equals(label)).findFirst().orElseThrow();
  }

  private static String labelOf(Node node) {
    return node.container().getNodeAnnotation().getData().getText();
  }
}
