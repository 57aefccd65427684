package org.backshift.operation.shared;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.backshift.engine.math.Vectors;
import org.backshift.operation.smoothing.HoltWinters;
import org.backshift.testing.Run;
import org.backshift.testing.Tables;
import org.junit.jupiter.api.Test;

class TotalTest {
  private static Tables flat(String name, int months, double level) {
    return Tables.monthly(2020, Vectors.filled(months, level)).group(name);
  }

  @Test
  void holdsALateSeriesButNotOneThatHasEnded() throws IOException {
    Run run =
        new Run(
            new HoltWinters(),
            "group=group horizon=24",
            Tables.stack(
                flat("a", 48, 1),
                flat("b", 48, 20),
                flat("late", 47, 300),
                flat("ended", 30, 4000)));
    JsonNode total = new ObjectMapper().readTree(run.view()).get("overview");

    assertThat(total.findValues("y").get(1).get(0).asDouble()).isEqualTo(321);
  }
}
