package org.backshift.operation.identify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.backshift.testing.Reference;
import org.backshift.testing.Run;
import org.backshift.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Against the iterated regressions of src/test/r/diagnostics.R. */
class ExtendedTableTest {
  @ParameterizedTest
  @ValueSource(strings = {"lh", "LakeHuron", "lynx"})
  void holdsTheValuesOfTheSeriesAsAnalysed(String name) {
    double[] y = Reference.series(name);
    Run run = new Run(new Autocorrelations(), "period=1", Tables.monthly(1900, y).table());
    String port = "extended-correlations";
    double[] p = run.numbers(port, "AR Order");
    double[] q = run.numbers(port, "MA Order");
    double[] values = run.numbers(port, "ESACF");
    double[] limits = run.numbers(port, "ESACF Limit");
    assertThat(
            IntStream.range(0, p.length)
                .filter(i -> p[i] < 3 && q[i] < 3)
                .mapToDouble(i -> values[i])
                .toArray())
        .containsExactly(new Reference("diagnostics").numbers(name, "extended"), within(0.02));
    assertThat(limits[0]).isCloseTo(1.959964 / Math.sqrt(y.length), within(1e-6));
    assertThat(run.cells(port, "Significant"))
        .isEqualTo(
            IntStream.range(0, p.length).mapToObj(i -> Math.abs(values[i]) > limits[i]).toList());
  }

  @Test
  void isEmptyForAShortSeries() {
    assertThat(
            new Run(new Autocorrelations(), "", Tables.airline(0, 19).table())
                .table("extended-correlations")
                .rowCount())
        .isZero();
  }
}
