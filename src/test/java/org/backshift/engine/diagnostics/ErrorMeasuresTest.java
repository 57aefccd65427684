package org.backshift.engine.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class ErrorMeasuresTest {
  private static final double NA = Double.NaN;

  @Test
  void anErrorWithoutItsValueCountsOnlyInTheAbsoluteMeasures() {
    ErrorMeasures m = ErrorMeasures.of(new double[] {NA, 2, -4, 6}, new double[] {4, 10, 8, NA}, 1);
    assertThat(new double[] {m.me(), m.mad(), m.msd(), m.mape(), m.smape(), m.mase()})
        .containsExactly(
            new double[] {4 / 3.0, 4, 56 / 3.0, (20 + 50) / 2.0, (400 / 18.0 + 40) / 2, 1},
            within(1e-12));
  }

  @Test
  void anExactZeroLeavesOnlyTheMapeUndefined() {
    ErrorMeasures m = ErrorMeasures.of(new double[] {0, 1}, new double[] {0, 1}, 1);
    assertThat(m.mape()).isNaN();
    assertThat(m.smape()).isEqualTo(100);
  }
}
