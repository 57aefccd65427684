package org.backshift.operation.reconcile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.backshift.operation.reconcile.Company.learn;
import static org.backshift.operation.reconcile.Company.reconcile;
import static org.backshift.operation.reconcile.Company.sales;
import static org.backshift.operation.reconcile.Company.with;
import static org.backshift.operation.reconcile.OverridesTest.table;

import java.util.Arrays;
import java.util.List;
import org.backshift.model.ForecastModel;
import org.backshift.table.Table;
import org.backshift.testing.SimulatedSales;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SlipsTest {
  private static final ForecastModel MODEL = learn(with(sales(400, 4)));

  private static List<String> warnings(ForecastModel model, String figure) {
    Table plan = table("region;product;month;value", "South;B;2023-02-01;" + figure);
    return reconcile("horizon=2", model, plan).warnings.stream()
        .filter(warning -> warning.contains("far from the statistical forecast"))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.4", "20", "400000"})
  void aFigureOfAnotherMagnitudeIsNamed(String figure) {
    assertThat(warnings(MODEL, figure))
        .singleElement()
        .asString()
        .contains("'South, B' = " + figure + " at 2023-02-01 (forecast ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "50", "400", "3000"})
  void aClosureOrABoldPlanIsNot(String figure) {
    assertThat(warnings(MODEL, figure)).isEmpty();
  }

  @Test
  void anEndedPartIsMeasuredByItsPast() {
    ForecastModel ended = learn(with(Arrays.copyOf(sales(400, 4), 30)));
    assertThat(warnings(ended, "5")).isEmpty();
    assertThat(warnings(ended, "2000")).isEmpty();
    assertThat(warnings(ended, "400000")).hasSize(1);
  }

  @Test
  void rareDemandMayBeFarFromItsMean() {
    ForecastModel rare = learn(with(SimulatedSales.sporadic(Company.MONTHS, 2, t -> 0.15)));
    assertThat(warnings(rare, "9")).isEmpty();
    assertThat(warnings(rare, "0.01")).isEmpty();
    assertThat(warnings(rare, "500")).hasSize(1);
  }
}
