package org.backshift.operation.predict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.backshift.testing.SimulatedSales.season;
import static org.backshift.testing.SimulatedSales.steady;

import java.time.LocalDate;
import java.util.Arrays;
import org.backshift.model.ForecastModel;
import org.backshift.operation.auto.AutoForecastLearner;
import org.backshift.operation.smoothing.HoltWinters;
import org.backshift.table.Table;
import org.backshift.testing.Run;
import org.backshift.testing.StoredModels;
import org.backshift.testing.Tables;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A model of Auto Forecast that gets one row a run, and is stored between the runs. */
class NightlyRowsTest {
  private static final LocalDate FIRST = LocalDate.of(2020, 1, 1);
  private static final int LEARNT = 48;
  private static final double[] SALES = steady(72, 1, t -> 1000 * season(t));

  private ForecastModel model;
  private int rows = LEARNT;

  private static Table history() {
    return Tables.monthly(FIRST, Arrays.copyOf(SALES, LEARNT)).table();
  }

  @BeforeEach
  void learn() {
    model = new Run(new AutoForecastLearner(), "", history()).model();
  }

  /** Feeds the next month at a multiple of its ordinary sales. */
  private Run night(double factor, String settings) {
    Table row = Tables.monthly(FIRST.plusMonths(rows), factor * SALES[rows]).table();
    rows++;
    Run run = new Run(new Predictor(), settings, StoredModels.reloaded(model), row);
    model = run.model();
    Run again = new Run(new Predictor(), "", StoredModels.reloaded(model));
    for (String column : new String[] {"Forecast", "Lower 95", "Upper 80"}) {
      assertThat(again.numbers("forecast", column)).isEqualTo(run.numbers("forecast", column));
    }
    return run;
  }

  /** The next year as a multiple of the ordinary one, which sells 13,900. */
  private static double level(Run run) {
    return Arrays.stream(run.numbers("forecast", "Forecast"), 0, 12).sum() / 13_900;
  }

  @Test
  void ordinaryRowsGiveNoWarning() {
    for (int i = 0; i < 13; i++) {
      Run run = night(1, "");
      assertThat(run.warnings).isEmpty();
      assertThat(level(run)).isCloseTo(1, withinPercentage(8));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.2, 10, 1e6, -0.1})
  void oneBadRowIsNamedOnceAndNotFollowed(double factor) {
    Run bad = night(factor, "");
    assertThat(bad.warnings).singleElement().asString().contains("2024-01-01", "--unusual");
    assertThat(level(bad)).isCloseTo(1, withinPercentage(8));
    for (int i = 0; i < 3; i++) {
      Run next = night(1, "");
      assertThat(next.warnings).isEmpty();
      assertThat(level(next)).isCloseTo(1, withinPercentage(8));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 2})
  void aShiftIsFollowedOnceItHasLasted(double factor) {
    for (int month = 1; month <= 16; month++) {
      Run run = night(factor, "");
      if (month <= 2) {
        assertThat(level(run)).isCloseTo(1, withinPercentage(10));
      } else {
        assertThat(level(run)).as("month %d", month).isCloseTo(factor, withinPercentage(15));
      }
      if (month <= 4) {
        assertThat(run.warnings).singleElement().asString().contains("2024-01-01", "--unusual");
      } else if (month > 13) {
        assertThat(run.warnings).isEmpty();
      }
    }
  }

  @Test
  void theUsersWordHoldsForThatChangeAlone() {
    assertThat(level(night(2, "unusual=lasting"))).isCloseTo(2, withinPercentage(12));
    for (int i = 0; i < 9; i++) {
      assertThat(level(night(2, ""))).isCloseTo(2, withinPercentage(12));
    }
    assertThat(level(night(20, ""))).isCloseTo(2, withinPercentage(12));
  }

  @Test
  void aSlipInARevisedRowIsNamed() {
    Table revised = Tables.monthly(FIRST.plusMonths(40), 10 * SALES[40]).table();
    Run run = new Run(new Predictor(), "", model, revised);
    assertThat(run.warnings).anyMatch(one -> one.matches(".*2023-05-01.*set aside.*"));
    assertThat(level(run)).isCloseTo(1, withinPercentage(8));
  }

  @Test
  void otherModelsWarnOfABadRowAndOfTheIdleSetting() {
    ForecastModel smoother = new Run(new HoltWinters(), "", history()).model();
    Table slip = Tables.monthly(FIRST.plusMonths(LEARNT), 8000).table();
    assertThat(new Run(new Predictor(), "unusual=passing", smoother, slip).warnings)
        .anyMatch(one -> one.matches(".*2024-01-01.*takes the values as they are.*"))
        .anyMatch(one -> one.contains("(--unusual) has no effect"));
  }
}
