package org.backshift.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.backshift.knime.tests.kit.Dialog;
import org.backshift.knime.tests.kit.Flow;
import org.backshift.knime.tests.kit.Node;
import org.backshift.knime.tests.kit.Output;
import org.backshift.knime.tests.kit.RegisteredNode;
import org.backshift.knime.tests.kit.TableSource;
import org.backshift.knime.tests.kit.Visibility;
import org.backshift.table.time.TimeRules;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.data.def.IntCell;

/** Options appear only where they apply. */
class DialogRulesTest {
  private static final int MOST_BASIC_FIELDS = 12;
  private static final String SEARCH =
      "search criterion test maxP maxD maxQ maxSeasonalP maxSeasonalD maxSeasonalQ";
  private static final String TYPED = "ar ma maSign d mean sigma2 period sar sma seasonalD";
  private static final String HOLT_WINTERS = "trend season error beta gamma phi initialSeason";
  private static final String STARTS = " alpha init initialLevel initialTrend";

  @ParameterizedTest
  @CsvSource({
    "ArimaLearner, transform=BOX_COX, lambda, ''",
    "ArimaLearner, search=FULL, maxTerms, ''",
    "ArimaLearner, aggregate=SUM, partialSteps, duplicates",
    "ArimaLearner, 'order=0,1,1', p d q p d q, test maxP maxD maxQ",
    "ArimaLearner, 'order=auto,auto,1 seasonal=0,1,auto', p d q p d q, maxQ maxSeasonalP maxSeasonalD",
    "ArimaLearner, 'order=0,1,1 seasonal=0,1,1', p d q p d q, " + SEARCH,
    "AutoForecast, transform=BOX_COX, lambda, ''",
    "Backtest, window=SLIDING, windowRows, ''",
    "Backtest, window=HOLD_OUT, '', origins spacing mode",
    "StationarityTest, lags=3, lags/value, criterion maxLags",
    "RegressionLearner, select=BEST, criterion, ''",
    "RegressionLearner, select=FORWARD criterion=P_VALUE, criterion enter, ''",
    "RegressionLearner, select=STEPWISE criterion=P_VALUE, criterion enter remove, ''",
    "TransferLearner, stepAt=1899, decay, ''",
    "TransferLearner, pulseAt=2020-03-01, decay, ''",
    "HoltWinters, transform=LOG, biasAdjust, ''",
    "HoltWinters, trend=NONE, '', beta phi initialTrend",
    "HoltWinters, trend=ADDITIVE, '', phi",
    "HoltWinters, season=NONE, '', gamma initialSeason",
    "HoltWinters, init=MEAN, initRows, ''",
    "HoltWinters, method=BROWN_LINEAR, '', " + HOLT_WINTERS,
    "HoltWinters, method=TRIGG_LEACH, '', initialTrend " + HOLT_WINTERS,
    "HoltWinters, method=MOVING_AVERAGE, window, " + HOLT_WINTERS + STARTS,
    "HoltWinters, method=LOCAL_LEVEL, '', " + HOLT_WINTERS + STARTS
  })
  void aChoiceShowsAndHides(String name, String choices, String shown, String hidden)
      throws Exception {
    try (Flow flow = Flow.create()) {
      Node node = flow.add(factory(name));
      List<String> before = inSight(node);
      for (String choice : words(choices)) {
        String[] keyAndValue = choice.split("=", 2);
        node.set(keyAndValue[0], keyAndValue[1]);
      }
      assertChange(before, inSight(node), shown, hidden);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "ArimaProperties, '', " + TYPED,
    "ArimaSimulator, horizon variance errors duplicates, length start " + TYPED,
    "ResidualDiagnostics, '', time group period duplicates timeFormat timeOfDay step aggregate"
        + " emptySteps missingTimes observed fitted value fitDf"
  })
  void aModelShowsAndHides(String name, String shown, String hidden) throws Exception {
    try (Flow flow = Flow.create()) {
      Output table =
          flow.add(new TableSource(List.of("Sales"), 30, i -> List.of(new IntCell(i * i % 11))))
              .execute()
              .out(0);
      Output model = flow.add(factory("ArimaLearner"), table).out(0);

      assertChange(
          inSight(flow.add(factory(name))), inSight(flow.add(factory(name), model)), shown, hidden);
    }
  }

  @ParameterizedTest
  @MethodSource("org.backshift.knime.tests.EveryNodeTest#nodes")
  void opensWithFewFieldsAndNoEmptySection(RegisteredNode node) throws Exception {
    try (Flow flow = Flow.create()) {
      Visibility visibility = new Visibility(Dialog.open(flow.add(node.factory())));
      assertThat(visibility.basic()).hasSizeBetween(1, MOST_BASIC_FIELDS);
      assertThat(visibility.emptySections()).isEmpty();
    }
  }

  @Test
  void asksNothingAboutAnImageWithoutItsPort() throws Exception {
    try (Flow flow = Flow.create()) {
      assertThat(inSight(flow.add(factory("ArimaPredictor"))))
          .contains("horizon", "biasAdjust")
          .doesNotContain("imageSeries");
    }
  }

  @Test
  void everyListedTimeStepCanBeRead() throws Exception {
    try (Flow flow = Flow.create()) {
      List<String> steps = Dialog.open(flow.add(factory("ArimaLearner"))).choices("step");
      TimeRules usual = TimeRules.DEFAULT;

      assertThat(steps).startsWith("auto").contains("month");
      assertThat(steps.subList(1, steps.size()))
          .allSatisfy(
              step ->
                  new TimeRules(
                      "",
                      "",
                      step,
                      usual.aggregate(),
                      usual.emptySteps(),
                      usual.partialSteps(),
                      usual.missingTimes()));
    }
  }

  private static void assertChange(
      List<String> before, List<String> after, String shown, String hidden) {
    assertThat(without(after, before)).containsExactlyInAnyOrderElementsOf(words(shown));
    assertThat(without(before, after)).containsExactlyInAnyOrderElementsOf(words(hidden));
  }

  private static List<String> without(List<String> keys, List<String> others) {
    return keys.stream().filter(key -> !others.contains(key)).toList();
  }

  private static List<String> inSight(Node node) throws Exception {
    Visibility visibility = new Visibility(Dialog.open(node));
    assertThat(visibility.emptySections()).isEmpty();
    return visibility.all();
  }

  private static List<String> words(String text) {
    return Stream.of(text.split(" ")).filter(word -> !word.isEmpty()).toList();
  }

  private static String factory(String name) {
    return "org.backshift.knime.nodes." + name + "NodeFactory";
  }
}
