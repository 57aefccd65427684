package org.backshift.model.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.List;
import org.backshift.operation.catalog.Operations;
import org.backshift.table.PortData;
import org.backshift.testing.Run;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Models that were saved by this or an earlier release still give what they gave then. */
class StoredFixturesTest {
  @BeforeAll
  static void addOnRequest() throws IOException {
    if (Boolean.getBoolean("fixtures.add")) {
      Fixtures.addMissing();
    }
  }

  @Test
  void everyRecipeHasItsFile() throws IOException {
    assertThat(Fixtures.names()).containsAll(Fixtures.RECIPES.keySet());
  }

  @ParameterizedTest
  @MethodSource("org.backshift.model.store.Fixtures#names")
  void givesTheRecordedTable(String name) throws IOException {
    List<List<String>> recorded = cells(Fixtures.recorded(name));
    List<List<String>> actual =
        cells(Fixtures.lines(Fixtures.use(Fixtures.read(name, Fixtures.bytes(name)))));
    assertThat(actual).hasSameSizeAs(recorded).hasSizeGreaterThan(3);
    // By name, as a later release may add columns.
    List<String> header = recorded.get(0);
    assertThat(actual.get(0)).containsAll(header);
    for (int row = 1; row < recorded.size(); row++) {
      for (String column : header) {
        String then = recorded.get(row).get(header.indexOf(column));
        String now = actual.get(row).get(actual.get(0).indexOf(column));
        if (then.matches("-?\\d+\\.\\d+(E-?\\d+)?")) {
          assertThat(Double.parseDouble(now))
              .as(column)
              .isCloseTo(Double.parseDouble(then), withinPercentage(1e-6));
        } else {
          assertThat(now).as(column).isEqualTo(then);
        }
      }
    }
  }

  @Test
  void theReconcilerReadsAStoredPlanAndAnEndedSeries() throws IOException {
    String name = "v3-combination-plan";
    PortData model = Fixtures.read(name, Fixtures.bytes(name));
    double[] planned =
        new Run(Operations.named("predict"), "biasAdjust=true", model, Fixtures.plan())
            .numbers("forecast", "Forecast");
    Run run = new Run(Operations.named("reconcile"), "", model);
    assertThat(run.cells("summary", "group")).containsExactly("(all)", "ended", "whole");
    assertThat(run.cells("summary", "Status")).doesNotContain("failed");
    assertThat(planned).hasSize(4);
    assertThat(run.numbers("forecast", "Unreconciled")).endsWith(planned, within(1e-9));
  }

  private static List<List<String>> cells(List<String> lines) {
    return lines.stream().map(line -> List.of(line.split("\t", -1))).toList();
  }
}
