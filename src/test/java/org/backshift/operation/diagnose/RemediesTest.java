package org.backshift.operation.diagnose;

import static org.assertj.core.api.Assertions.assertThat;

import org.backshift.operation.Operation;
import org.backshift.operation.arima.ArimaLearner;
import org.backshift.operation.auto.AutoForecastLearner;
import org.backshift.operation.smoothing.HoltWinters;
import org.backshift.operation.transfer.TransferLearner;
import org.backshift.testing.Run;
import org.backshift.testing.Tables;
import org.junit.jupiter.api.Test;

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
        .contains("period")
        .doesNotContain("orders", "term");
  }
}
