package org.backshift.engine.auto.effects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.backshift.engine.Checkpoint;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EffectFitTest {
  private static final double[] EFFECTS = {0.3, -0.2, 0.4};

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 1, 1.6})
  void aSeriesHasMoreOrLessOfWhatTheTableIsSureOf(double share) {
    Random random = new Random(1);
    double[] series =
        IntStream.range(0, 200)
            .mapToDouble(
                t ->
                    100
                        * Math.exp(
                            (t % 10 < 3 ? share * EFFECTS[t % 10] : 0)
                                + 0.05 * random.nextGaussian()))
            .toArray();
    List<Cause> causes =
        IntStream.range(0, EFFECTS.length)
            .mapToObj(
                j ->
                    new Cause(
                        IntStream.range(0, series.length)
                            .mapToDouble(t -> t % 10 == j ? 1 : 0)
                            .toArray(),
                        "days",
                        1,
                        new Belief(EFFECTS[j], 1e-4)))
            .toList();
    EffectFit fit = new EffectFit(series, true, causes, true, Checkpoint.NONE);
    for (int j = 0; j < EFFECTS.length; j++) {
      assertThat(fit.coefficient(j)).isCloseTo(share * EFFECTS[j], within(0.025));
    }
  }
}
