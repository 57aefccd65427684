package org.backshift.operation.reconcile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.backshift.operation.reconcile.Company.learn;
import static org.backshift.operation.reconcile.Company.of;
import static org.backshift.operation.reconcile.Company.reconcile;
import static org.backshift.operation.reconcile.Company.sales;
import static org.backshift.operation.reconcile.Company.with;
import static org.backshift.operation.reconcile.OverridesTest.table;

import java.util.Arrays;
import java.util.List;
import org.backshift.model.ForecastModel;
import org.backshift.table.Table;
import org.backshift.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The limits where an override of 0 closes a series. */
class ClosingOverridesTest {
  private static final String HEADER = "region;product;month;value";
  private static final ForecastModel MODEL = learn(with(sales(400, 4)));
  private static final List<String> SPREAD =
      List.of("Std. Error", "Lower 80", "Upper 80", "Upper 95");

  @Test
  void aClosureIsCertainForItsPartsAndForATotalOfClosedParts() {
    Run plain = reconcile("horizon=3", MODEL);
    Run run =
        reconcile(
            "horizon=3",
            MODEL,
            table(HEADER, "North;;2023-01-01;0", "North;A;2023-02-01;0", "North;B;2023-02-01;0"));

    for (String column : SPREAD) {
      for (String series : List.of("North, (all)", "North, A", "North, B")) {
        assertThat(of(run, series, column))
            .as("%s of %s", column, series)
            .containsExactly(0, 0, of(plain, series, column)[2]);
      }
      assertThat(of(run, "(all), A", column)[0]).isPositive();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"forecast", "holt-winters", "arima"})
  void runningTotalsStandStillOverAClosure(String learner) {
    ForecastModel model = learn(learner, Company.COLUMNS, with(sales(400, 4)));
    Table plan =
        table(HEADER, "South;B;2023-01-01;0", "South;B;2023-02-01;0", "South;B;2023-04-01;0");
    Run steps = reconcile("horizon=5", model, plan);
    Run run = reconcile("horizon=5 cumulative=true", model, plan);

    for (String column : SPREAD) {
      double[] totals = of(run, "South, B", column);
      assertThat(totals).as(column).startsWith(0, 0, totals[2], totals[2]);
      assertThat(totals[4]).as(column).isGreaterThan(totals[3]);
    }
    // The first open month is all that the total holds.
    assertThat(of(run, "South, B", "Std. Error")[2])
        .isCloseTo(of(steps, "South, B", "Std. Error")[2], withinPercentage(5));
  }

  @Test
  void aSeriesThatCanBeNegativeIsNotCertainAtZero() {
    ForecastModel model = learn(with(Arrays.stream(sales(400, 4)).map(y -> y - 400).toArray()));
    Run run = reconcile("horizon=1", model, table(HEADER, "South;B;2023-01-01;0"));
    assertThat(of(run, "South, B", "Lower 80")[0]).isNegative();
  }
}
