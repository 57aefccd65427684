package org.backshift.engine.auto.spread;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.math3.distribution.TDistribution;
import org.junit.jupiter.api.Test;

class WideForecastTest {
  @Test
  void theTailsAreStudents() {
    for (double p : new double[] {0.001, 0.025, 0.4, 0.5, 0.9}) {
      assertThat(WideForecast.studentQuantile(p))
          .isCloseTo(new TDistribution(4).inverseCumulativeProbability(p), within(1e-7));
    }
  }
}
