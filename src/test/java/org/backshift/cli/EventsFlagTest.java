package org.backshift.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EventsFlagTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"02/03/2024", "45353", "2. März 2024"})
  void theEventsHaveTheirOwnLayoutAndTheDataSettleTheirDates(String date) throws IOException {
    StringBuilder csv = new StringBuilder("Sales report\nDate,Store,Sales\n");
    for (int t = 0; t < 90; t++) {
      LocalDate day = LocalDate.of(2024, 1, 1).plusDays(t);
      int sales = 50 + t * t % 3 + (day.equals(LocalDate.of(2024, 3, 2)) ? 20 : 0);
      csv.append(day.getDayOfMonth() + "/" + day.getMonthValue() + "/2024,007," + sales + "\n");
    }
    Files.writeString(folder.resolve("in.csv"), csv);
    Files.writeString(folder.resolve("events.csv"), "name;date;store\nFair;" + date + ";007\n");

    Outcome outcome =
        Outcome.of(
            "arima ~/in.csv --skip 1 --delimiter comma --time Date --group Store --order 0,0,0"
                + " --seasonal 0,0,0 --events ~/events.csv",
            folder);

    assertThat(outcome.err()).doesNotContain("Warning", "backshift:");
    assertThat(outcome.out()).containsPattern("007,Fair,(19|20)\\.");
  }
}
