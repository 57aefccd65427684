package org.backshift.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OverridesFlagTest {
  @TempDir Path folder;

  /** Four weeks of days, written with the day first. */
  @BeforeEach
  void learn() throws IOException {
    StringBuilder csv = new StringBuilder("Day,Shop,Units\n");
    for (int day = 4; day <= 31; day++) {
      csv.append(day + "/01/2025,a," + (50 + day * day % 5) + "\n");
      csv.append(day + "/01/2025,b," + (80 + day * day % 11) + "\n");
    }
    Files.writeString(folder.resolve("in.csv"), csv);
    assertThat(Outcome.of("arima ~/in.csv --group Shop --out ~/parts", folder).status()).isZero();
  }

  private Outcome reconcile(String overrides, String flags) throws IOException {
    Files.writeString(folder.resolve("plan.csv"), overrides);
    return Outcome.of("reconcile ~/parts/model.json --overrides ~/plan.csv " + flags, folder);
  }

  @Test
  void aWordAmongNumbersIsReportedUnlessItIsNamedAsMissing() throws IOException {
    String plan = "Shop,Day,Override\na,2025-02-01,70\na,2025-02-02,\nb,2025-02-01,NaN\n";
    assertThat(reconcile(plan, "").err())
        .contains("has 'NaN' in line 4 of", "overrides nothing. Give");
    assertThat(reconcile(plan, "--missing NaN").err()).doesNotContain("Warning");
    assertThat(reconcile("Shop,Day,Override\na,2025-02-01,n/a\n", "").err())
        .contains("has 'n/a' in line 2 of");
    assertThat(
            reconcile("Shop,2025-02-01,2025-02-02,2025-02-03\na,70,#N/A,71\nb,,90,n/a\n", "").err())
        .contains("Column '2025-02-02' of the overrides has '#N/A' in line 2", "1 more cell.");
  }

  @Test
  void anAmbiguousDayIsReadAsTheLearnersWere() throws IOException {
    Outcome outcome = reconcile("Shop,Day,Override\na,02/03/2025,70\n", "--horizon 40");
    assertThat(outcome.err()).containsPattern("Reading the times of the overrides as .*2025-03-02");
  }
}
