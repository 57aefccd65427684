package org.backshift.operation.transfer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.backshift.engine.math.Vectors;
import org.backshift.table.Table;
import org.backshift.testing.Reference;
import org.backshift.testing.Run;
import org.backshift.testing.Tables;
import org.junit.jupiter.api.Test;

/** Against R's ccf, as src/test/r/transfer.R runs it. */
class CrossCorrelationTest {
  private static final Reference R = new Reference("transfer");
  private static final double[] LEAD = Reference.series("BJsales.lead");
  private static final double[] SALES = Reference.series("BJsales");

  private static Run ccf(String settings, double[] x, double[] y) {
    return new Run(
        new CrossCorrelation(),
        ("value=y input=x " + settings).strip(),
        new Tables().numbers("y", y).numbers("x", x).table());
  }

  @Test
  void plainCorrelationsAreThoseOfR() {
    Run run = ccf("prewhiten=no lags=10", LEAD, SALES);
    assertThat(run.numbers("correlations", "Lag")).startsWith(-10).endsWith(10);
    assertThat(run.numbers("correlations", "CCF"))
        .containsExactly(R.numbers("raw", "ccf"), within(1e-10));
    assertThat(run.numbers("correlations", "CCF Limit")[0])
        .isCloseTo(1.959964 / Math.sqrt(150), within(1e-6));
    assertThat(run.cells("correlations", "Impulse Response")).containsOnlyNulls();
  }

  @Test
  void prewhitenedCorrelationsAreThoseOfR() {
    Run run = ccf("order=0,1,1 lags=10", LEAD, SALES);
    assertThat(run.numbers("correlations", "CCF"))
        .containsExactly(R.numbers("prewhitened", "ccf"), within(1e-4));
    assertThat(Arrays.copyOfRange(run.numbers("correlations", "Impulse Response"), 10, 21))
        .containsExactly(R.numbers("prewhitened", "impulse"), within(1e-3));
  }

  @Test
  void suggestsBoxAndJenkinsModelOfTheSales() {
    assertThat(ccf("", LEAD, SALES).text("summary", "Finding"))
        .contains("b = 3", "s = 0", "r = 1")
        .doesNotContain("feedback");
  }

  @Test
  void noticesSwappedColumns() {
    assertThat(ccf("", SALES, LEAD).text("summary", "Finding")).contains("lag -3", "feedback");
  }

  @Test
  void aConstantInputFailsItsSeriesAlone() {
    Run run =
        new Run(
            new CrossCorrelation(),
            "value=value input=x group=group",
            Tables.shuffled(
                Tables.monthly(2000, SALES).numbers("x", Vectors.filled(150, 2)).group("flat"),
                Tables.monthly(2000, SALES).numbers("x", LEAD).group("real")));
    assertThat(run.cells("summary", "Status")).containsExactly("failed", "ok");
    assertThat(run.text("summary", "Message")).contains("'x' is constant");
  }

  @Test
  void refusesNoInputAndText() {
    Table table = Tables.monthly(2000, SALES).group("a").table();
    assertThatThrownBy(() -> new Run(new CrossCorrelation(), "", table))
        .hasMessageContaining("--input");
    assertThatThrownBy(() -> new Run(new CrossCorrelation(), "input=group", table))
        .hasMessageContaining("numeric or boolean");
  }
}
