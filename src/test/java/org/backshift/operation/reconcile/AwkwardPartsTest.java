package org.backshift.operation.reconcile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.backshift.operation.reconcile.Company.COLUMNS;
import static org.backshift.operation.reconcile.Company.MONTHS;
import static org.backshift.operation.reconcile.Company.START;
import static org.backshift.operation.reconcile.Company.learn;
import static org.backshift.operation.reconcile.Company.names;
import static org.backshift.operation.reconcile.Company.of;
import static org.backshift.operation.reconcile.Company.part;
import static org.backshift.operation.reconcile.Company.reconcile;
import static org.backshift.operation.reconcile.Company.sales;
import static org.backshift.operation.reconcile.Company.summary;
import static org.backshift.operation.reconcile.Company.with;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.backshift.engine.math.Vectors;
import org.backshift.model.ForecastModel;
import org.backshift.table.ColumnType;
import org.backshift.testing.Run;
import org.backshift.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The parts have levels of 100, 200, 300 and 400, and it is the last that is awkward. */
class AwkwardPartsTest {
  private static final String TOTAL = "(all), (all)";
  private static final String LAST = "South, B";

  private static ForecastModel missing(int from, int to) {
    double[] values = sales(400, 4);
    Arrays.fill(values, from, to, Double.NaN);
    return learn(with(values));
  }

  private static void assertTotal(Run run, double level) {
    assertThat(run.text("forecast", "month")).isEqualTo("2023-01-01");
    assertThat(Arrays.stream(of(run, TOTAL, "Forecast")))
        .allMatch(value -> Math.abs(value - level) < 0.02 * level);
  }

  @Test
  void aGapIsNoDipInTheTotal() {
    Run run = reconcile("method=top-down", missing(50, 59));
    assertTotal(run, 1000);
    assertThat(run.warnings).singleElement().asString().contains("fill in 30%");
    assertThat(summary(run, LAST, "Message")).contains("fills in 9 missing values");
  }

  @ParameterizedTest
  @ValueSource(ints = {30, 52, 57, 59})
  void aLateStartRaisesTheTotal(int start) {
    Run run = reconcile("horizon=6", missing(0, start));
    // A few values give the new part's own level only roughly.
    double level = 600 + Vectors.mean(of(run, LAST, "Unreconciled"));
    assertTotal(run, level);
    assertThat(of(run, TOTAL, "Unreconciled")[5]).isCloseTo(level, within(25.0));
    assertThat(summary(run, LAST, "Message")).contains("from " + START.plusMonths(start));
  }

  @ParameterizedTest
  @ValueSource(ints = {30, 52, 57})
  void anEndedPartAddsNothing(int end) {
    Run run = reconcile("horizon=6", missing(end, MONTHS));
    assertTotal(run, 600);
    assertThat(of(run, LAST, "Upper 95")).containsOnly(0);
    assertThat(summary(run, LAST, "Message")).contains("have ended");
    assertThat(run.warnings).hasSize(end > 48 ? 1 : 0);
  }

  @Test
  void aLatePartIsForecastAcrossItsMissingStepsUnlessToldOtherwise() {
    Run run = reconcile("method=top-down", missing(58, MONTHS));
    assertTotal(run, 1000);
    assertThat(run.warnings).singleElement().asString().contains("lacked the latest rows", LAST);
    assertTotal(reconcile("horizon=6 stopped=ended", missing(58, MONTHS)), 600);
    Run continued = reconcile("stopped=continue", missing(52, MONTHS));
    assertTotal(continued, 1000);
    assertThat(continued.warnings).isEmpty();
  }

  @Test
  void onePartThatIsAheadDoesNotEndTheOthers() {
    double[] longer =
        DoubleStream.concat(Arrays.stream(sales(400, 4)), Arrays.stream(sales(400, 5)).limit(5))
            .toArray();
    assertThat(of(reconcile("", learn(with(longer))), TOTAL, "Forecast")[0])
        .isCloseTo(1000, within(20.0));
  }

  @Test
  void aFailedPartIsNamedInItsTotals() {
    Run run =
        reconcile(
            "", learn("arima", COLUMNS + " order=1,0,0 seasonal=0,0,0", with(new double[] {400})));
    assertTotal(run, 600);
    assertThat(summary(run, LAST, "Status")).isEqualTo("failed");
    assertThat(summary(run, "South, (all)", "Message")).contains("leaves out 1 part", LAST);
    assertThat(summary(run, "North, (all)", "Status")).isEqualTo("ok");
    assertThat(run.warnings)
        .anyMatch(warning -> warning.contains("could not be added to the totals"));
  }

  @Test
  void aPartWithOtherStepsIsLeftOutByName() {
    Tables quarterly =
        new Tables()
            .with("month", ColumnType.DATE, MONTHS, t -> START.plusMonths(3L * t))
            .numbers("value", sales(9, 9))
            .with("region", ColumnType.TEXT, t -> "West")
            .with("product", ColumnType.TEXT, t -> "A");
    Run run = reconcile("", learn(with(sales(400, 4), quarterly)));
    assertTotal(run, 1000);
    assertThat(summary(run, "West, A", "Message")).contains("1 quarter", "1 month");
  }

  @Test
  void aShopThatShutsAtWeekendsAddsToTheOtherDays() {
    LocalDate monday = LocalDate.of(2024, 1, 1);
    Tables daily =
        new Tables()
            .with("day", ColumnType.DATE, 56, monday::plusDays)
            .numbers("value", Arrays.copyOf(sales(100, 1), 56))
            .group("always");
    Tables weekdays =
        new Tables()
            .with("day", ColumnType.DATE, 40, t -> monday.plusDays(t / 5 * 7 + t % 5))
            .numbers("value", Arrays.copyOf(sales(50, 2), 40))
            .group("weekdays");
    Run run = reconcile("horizon=7", learn("forecast", "group=group", daily, weekdays));
    assertThat(run.warnings).isEmpty();
    assertThat(Arrays.copyOf(run.numbers("forecast", "Forecast"), 7))
        .containsExactly(new double[] {150, 150, 150, 150, 150, 100, 100}, within(4.0));
  }

  @ParameterizedTest
  @CsvSource({"(all), (all)", "Total, Total", ",", "Gesamt,"})
  void totalsInTheTableDoNotCountTwice(String region, String product) {
    double[] north = sales(100, 1);
    Vectors.addScaled(north, 1, sales(200, 2));
    double[] all = north.clone();
    Vectors.addScaled(all, 1, sales(300, 3));
    Vectors.addScaled(all, 1, sales(400, 4));
    Run run =
        reconcile(
            "",
            learn(with(sales(400, 4), part(region, product, all), part("North", product, north))));
    assertTotal(run, 1000);
    assertThat(names(run, "summary")).hasSize(9);
    assertThat(run.notes).anyMatch(note -> note.contains("Leaving out 2 series"));
  }

  @Test
  void aTotalWithAnOrdinaryNameIsFoundByItsValues() {
    double[] both = sales(100, 1);
    Vectors.addScaled(both, 1, sales(200, 2));
    assertTotal(reconcile("", learn(with(sales(400, 4), part("North", "Range", both)))), 1000);
  }

  @Test
  void partsWithoutANameOrWithATotalsNameStayParts() {
    Run run =
        reconcile(
            "",
            learn(
                with(
                    sales(400, 4),
                    part("North", "(all)", sales(50, 5)),
                    part("South", null, sales(50, 6)))));
    assertTotal(run, 1100);
    assertThat(names(run, "summary"))
        .contains("North, (all)", "North, (all) (#1)", "South, (missing)");
    assertThat(run.warnings).singleElement().asString().contains("counts as a part");
  }

  @Test
  void aLaunchAtTheStartOfASeasonIsLinkedByItsShare() {
    double[] first = sales(100, 1);
    double[] second = sales(100, 2);
    Arrays.setAll(first, t -> first[t] * (t % 12 < 6 ? 1 : 3));
    Arrays.setAll(second, t -> t < 30 ? Double.NaN : second[t] * (t % 12 < 6 ? 1 : 3));
    Run run =
        reconcile(
            "horizon=12",
            learn(Company.part("North", "A", first), Company.part("South", "B", second)));

    assertThat(of(run, TOTAL, "Unreconciled")[0]).isCloseTo(200, within(10.0));
    assertThat(of(run, TOTAL, "Unreconciled")[8]).isCloseTo(600, within(30.0));
    assertThat(summary(run, TOTAL, "Status")).isEqualTo("ok");
  }

  @Test
  void aWarningSaysWhetherItCountsPartsOrTotals() {
    double[] mistyped = sales(400, 4);
    mistyped[30] *= 20;
    assertThat(reconcile("horizon=3", learn(with(mistyped))).warnings)
        .singleElement()
        .asString()
        .startsWith("3 of 5 totals had outliers");
    assertThat(
            reconcile("horizon=3", learn(with(mistyped, part("West", "A", sales(50, 5))))).warnings)
        .singleElement()
        .asString()
        .startsWith("3 of 5 totals with their own model had outliers");
    assertThat(reconcile("horizon=3", learn(with(Arrays.copyOf(sales(400, 4), 59)))).warnings)
        .singleElement()
        .asString()
        .startsWith("1 of 4 parts lacked the latest rows");
  }
}
