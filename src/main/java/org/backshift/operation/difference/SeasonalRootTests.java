package org.backshift.operation.difference;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.stats.LagChoice;
import org.backshift.engine.stats.SeasonalDickeyFuller;
import org.backshift.engine.stats.SeasonalDickeyFuller.Means;
import org.backshift.engine.stats.SeasonalWalks;
import org.backshift.operation.Settings;

/** The seasonal Dickey-Fuller rows of one run, whose series share the simulated distributions. */
final class SeasonalRootTests {
  /** In the order of {@link Means}. */
  static final List<String> TESTS =
      List.of("Seasonal DF (none)", "Seasonal DF (constant)", "Seasonal DF (seasonal means)");

  private static final int FEWEST_SEASONS = 3;

  private record Shape(Means means, int period, int rows) {}

  private final Settings settings;
  private final Map<Shape, SeasonalWalks> distributions = new ConcurrentHashMap<>();

  SeasonalRootTests(Settings settings) {
    this.settings = settings;
  }

  StationarityRow row(double[] values, int period, Means means, Checkpoint checkpoint) {
    int count = Vectors.countObserved(values);
    if (period < 2 || count / FEWEST_SEASONS < period) {
      return StationarityRow.undefined(
          period < 2
              ? "The series has no period, so no season is tested."
              : "Testing the season takes three full periods.");
    }
    int most = StationarityTester.mostLags(settings, values);
    LagChoice criterion = settings.get(StationarityTester.CRITERION);
    int lags =
        settings
            .get(StationarityTester.LAGS)
            .orElseGet(
                () ->
                    SeasonalDickeyFuller.lags(values, period, means, criterion, most, checkpoint));
    SeasonalDickeyFuller test = SeasonalDickeyFuller.of(values, period, means, lags, checkpoint);
    int fixed = means == Means.SEASONAL ? period : 1;
    if (test.observations() <= fixed + lags + 1) {
      return StationarityTester.tooManyLags(lags);
    }
    if (Double.isNaN(test.tau())) {
      return StationarityRow.undefined(
          "The series follows an exact pattern, with no noise to test.");
    }
    SeasonalWalks distribution =
        distributions.computeIfAbsent(
            new Shape(means, period, test.observations()),
            shape -> new SeasonalWalks(means, period, shape.rows, checkpoint));
    double p = distribution.pValue(test.tau());
    return new StationarityRow(
        test.tau(),
        p,
        p < settings.get(StationarityTester.SIGNIFICANCE)
            ? "no seasonal unit root"
            : "seasonal unit root",
        Double.NaN,
        Double.NaN,
        lags,
        test.observations(),
        distribution.critical(),
        p * SeasonalWalks.STEPS < 1.5
            ? "The p-value is 0.001 or less, where its simulation ends."
            : "");
  }
}
