package org.backshift.engine.smoothing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.stats.LeastSquares;

/** Seasons that are solved for rather than searched, against least squares on their columns. */
class LongSeasonTest {
  @Property(tries = 12, seed = "31")
  void theInitialValuesAreNearlyAsLikelyAsThoseOfLeastSquares(
      @ForAll long seed, @ForAll boolean trend) {
    Random random = new Random(seed);
    int period = 61 + random.nextInt(30);
    double[] pattern = random.doubles(period, -20, 20).toArray();
    double[] y = new double[3 * period + random.nextInt(period)];
    double level = 500;
    for (int t = 0; t < y.length; t++) {
      level += random.nextGaussian();
      y[t] = t % 50 == 25 ? Double.NaN : level + pattern[t % period] + 2 * random.nextGaussian();
    }
    y[y.length - 1] = level + pattern[(y.length - 1) % period];
    EtsForm form =
        new EtsForm(
            EtsForm.Errors.ADDITIVE,
            trend ? EtsForm.Trend.ADDITIVE : EtsForm.Trend.NONE,
            EtsForm.Season.ADDITIVE);

    SmoothingFit fit = Smoothing.AUTOMATIC.withForm(form).fit(y, period);

    double least = leastSquares((Ets) fit.smoother(), y);
    int rows = fit.statistics().observations();
    assertThat(rows / 2.0 * Math.log(fit.statistics().sigma2() * rows / least))
        .isBetween(-1e-6, 1.0);
  }

  /** The errors are linear in the initial values, so a unit change of each gives its column. */
  private static double leastSquares(Ets model, double[] y) {
    double[] errors = errors(model, model.initial(), y);
    Start start = model.initial();
    List<double[]> columns = new ArrayList<>();
    for (int j = 0; j < model.period() + (model.form().hasTrend() ? 1 : 0); j++) {
      double[] seasons = start.seasons().clone();
      if (j < seasons.length) {
        seasons[j]++;
      }
      double[] column =
          errors(
              model,
              new Start(start.level(), start.trend() + (j < seasons.length ? 0 : 1), seasons),
              y);
      Vectors.addScaled(column, -1, errors);
      columns.add(column);
    }
    double[] residuals = new LeastSquares(errors, columns).residuals();
    return Vectors.dot(residuals, residuals);
  }

  private static double[] errors(Ets model, Start start, double[] y) {
    double[] errors = new double[y.length];
    Errors.of(new Ets(model.form(), model.constants(), start), y, errors);
    return errors;
  }
}
