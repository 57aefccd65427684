package org.backshift.model.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.backshift.engine.auto.Combination;
import org.backshift.operation.arima.ArimaLearner;
import org.backshift.table.InputException;
import org.backshift.testing.Run;
import org.backshift.testing.StoredModels;
import org.backshift.testing.Tables;
import org.junit.jupiter.api.Test;

class ModelFileTest {
  private static final String STORED =
      StoredModels.text(
          new Run(
                  new ArimaLearner(),
                  "order=0,1,1 group=group",
                  Tables.stack(
                      Tables.airline(0, 30).group("ü\"</script>"),
                      Tables.airline(0, 1).group("short")))
              .model());

  @Test
  void readsWhatItWroteWhateverTheWhiteSpace() {
    assertThat(StoredModels.text(StoredModels.read(STORED.replace("\n", "\r\n  "))))
        .isEqualTo(STORED);
  }

  @Test
  void refusesEveryTruncation() {
    for (int length = 0; length < STORED.strip().length(); length++) {
      String cut = STORED.substring(0, length);
      assertThatThrownBy(() -> StoredModels.read(cut))
          .isInstanceOf(InputException.class)
          .hasMessageStartingWith("model.json");
    }
  }

  @Test
  void refusesAnAlteredValue() {
    assertThatThrownBy(() -> StoredModels.read(STORED.replace("[112,", "[113,")))
        .hasMessageContaining("changed after it was written");
  }

  @Test
  void refusesANewerVersion() {
    assertThatThrownBy(() -> StoredModels.read(STORED.replace("\"version\":1", "\"version\":3")))
        .hasMessageContainingAll("newer Backshift", "Update");
  }

  @Test
  void refusesACombinationOfANewerMethod() throws IOException {
    String stored = new String(Fixtures.bytes("v1-combination-versioned"), StandardCharsets.UTF_8);
    int newer = Combination.CURRENT_VERSION + 1;

    assertThatThrownBy(
            () ->
                StoredModels.read(
                    stored.replace(
                        "\"combination\",\"version\":1", "\"combination\",\"version\":" + newer)))
        .hasMessageContainingAll("method version " + newer, "Update Backshift");
  }

  @Test
  void refusesOtherFiles() {
    assertThatThrownBy(() -> StoredModels.read("date,value\n"))
        .hasMessageContaining("not a Backshift forecast model");
  }
}
