package org.backshift.operation.diagnose;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.backshift.operation.Operation;
import org.backshift.operation.arima.ArimaLearner;
import org.backshift.operation.auto.AutoForecastLearner;
import org.backshift.operation.catalog.Operations;
import org.backshift.operation.smoothing.HoltWinters;
import org.backshift.operation.transfer.TransferLearner;
import org.backshift.testing.Run;
import org.backshift.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Residual Diagnostics advises what the model's own node can do. */
class RemediesTest {
  private static String finding(Operation learner, String settings) {
    Run run =
        new Run(
            new ResidualDiagnostics(),
            "",
            new Run(learner, settings, Tables.airline(0, 144).table()).model());
    assertThat(run.text("summary", "Verdict")).isEqualTo("inadequate");
    return run.text("summary", "Finding");
  }

  @Test
  void aMissedSeasonGetsEachNodesOwnRemedy() {
    assertThat(finding(new ArimaLearner(), "order=0,1,1")).contains("seasonal difference");
    assertThat(finding(new TransferLearner(), "order=0,1,1 stepAt=1955-01"))
        .contains("in the noise");
    assertThat(finding(new HoltWinters(), "season=none"))
        .contains("Holt-Winters with a season")
        .doesNotContain("difference");
    assertThat(finding(new AutoForecastLearner(), "period=1"))
        .contains("season length")
        .doesNotContain("orders", "term");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
  forecast     | period=1                          | a log
  forecast     | transform=log period=1            | a log
  arima        | period=1                          | automatic
  arima        | period=1 search=full              | full search
  arima        | order=0,1,1 transform=log         | a log
  arima        | order=0,0,0 seasonal=0,1,0        | seasonal difference
  arima        | order=0,0,0 linearTrend=true      | linear trend
  transfer     | period=1 stepAt=1955-01           | automatic
  holt-winters | season=none transform=log         | a log
  holt-winters | season=none trend=additive        | automatic constants
  holt-winters | method=brown-linear alpha=0.01    | with a trend
  """)
  void namesNothingThatWasDone(String command, String settings, String done) {
    assertThat(finding(Operations.named(command), settings)).doesNotContain(done);
  }

  @Test
  void autoForecastPassesOnTheShippedExample() {
    Run run =
        new Run(
            new ResidualDiagnostics(),
            "",
            new Run(new AutoForecastLearner(), "", Tables.airline(0, 144).table()).model());

    assertThat(run.text("summary", "Verdict")).isEqualTo("adequate");
    assertThat(run.text("summary", "Finding")).doesNotContain("a log", "spread");
  }

  @Test
  void namesWhatWasNotDone() {
    assertThat(finding(new ArimaLearner(), "order=0,1,0 seasonal=0,1,0"))
        .contains("automatic ARIMA orders");
    assertThat(finding(new ArimaLearner(), "order=0,1,1")).contains("a log");
    assertThat(finding(new HoltWinters(), "method=brown-linear alpha=0.9"))
        .contains("with a season");
  }

  @Test
  void aBorderlineTestDoesNotContradictTheVerdict() {
    Random random = new Random(1);
    Tables[] noise =
        IntStream.range(0, 200)
            .mapToObj(i -> Tables.monthly(2000, random.doubles(60, -1, 1).toArray()).group("g" + i))
            .toArray(Tables[]::new);

    List<Object> findings =
        new Run(new ResidualDiagnostics(), "group=group value=value", Tables.stack(noise))
            .cells("summary", "Finding");

    assertThat(findings)
        .map(String::valueOf)
        .anyMatch(text -> text.contains("borderline"))
        .filteredOn(text -> text.contains("no clear"))
        .isNotEmpty()
        .noneMatch(text -> text.matches(".*(autocorrelated|on average).*"));
  }
}
