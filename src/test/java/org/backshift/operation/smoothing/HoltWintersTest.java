package org.backshift.operation.smoothing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.stream.Stream;
import org.backshift.table.Table;
import org.backshift.testing.Reference;
import org.backshift.testing.Run;
import org.backshift.testing.Tables;
import org.junit.jupiter.api.Test;

class HoltWintersTest {
  private static Run smooth(String settings, Table table) {
    return new Run(new HoltWinters(), settings, table);
  }

  @Test
  void choosesAMultiplicativeSeasonForTheAirline() {
    Run run = smooth("", Tables.airline(0, 144).table());
    assertThat(run.text("summary", "Model")).matches("ETS\\(M,Ad?,M\\)");
    assertThat(run.cells("forecast", "month")).hasSize(24).startsWith(LocalDate.of(1961, 1, 1));
  }

  @Test
  void reportsComponentsMeasuresAndTheEquivalentModel() {
    Run run =
        smooth(
            "trend=none season=none error=additive alpha=0.5 init=first",
            Tables.monthly(2000, 10, 20, 5, 10).table());
    assertThat(run.numbers("fitted", "Level")).containsExactly(10, 15, 10, 10);
    assertThat(run.numbers("fitted", "Residual")).containsExactly(0, 10, -10, 0);
    assertThat(
            Stream.of("MAPE", "MAD", "MSD")
                .mapToDouble(name -> run.numbers("summary", name)[0])
                .toArray())
        .containsExactly(new double[] {62.5, 5, 50}, within(1e-12));
    assertThat(run.text("summary", "Equivalent ARIMA"))
        .isEqualTo("ARIMA(0,1,1): (1 - B) y = (1 - 0.5 B) e");
    assertThat(run.view()).contains("Sum of squared errors");
  }

  @Test
  void zerosRuleOutMultiplicativeForms() {
    double[] y = Reference.series("AirPassengers");
    y[14] = 0;
    y[20] = -1;
    Table table = Tables.monthly(1949, y).table();
    assertThat(smooth("", table).text("summary", "Model")).doesNotContain("M");
    assertThatThrownBy(() -> smooth("season=multiplicative", table))
        .hasMessageContaining("is 0 at 1950-03-01");
  }

  @Test
  void fewerThanTwoSeasonsDropTheSeason() {
    Run run = smooth("season=additive", Tables.airline(0, 23).table());
    assertThat(run.text("summary", "Model")).endsWith(",N)");
    assertThat(run.warnings).singleElement().asString().contains("season was dropped", "24 values");
  }

  @Test
  void aGivenConstantAsksForItsComponent() {
    Run run = smooth("phi=0.9 gamma=0.2", Tables.monthly(2000, Reference.series("lh")).table());
    assertThat(run.text("summary", "Model")).matches("ETS\\(.,Ad,[AM]\\)");
    assertThat(run.estimate("phi")).isEqualTo(0.9);
  }

  @Test
  void warnsOfUnstableConstants() {
    assertThat(
            smooth(
                    "trend=additive season=additive error=additive alpha=0.5 beta=1 gamma=1",
                    Tables.airline(0, 144).table())
                .warnings)
        .singleElement()
        .asString()
        .contains("errors grow");
  }
}
