package org.backshift.engine.auto.members;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Coefficient;
import org.backshift.engine.FitStatistics;
import org.backshift.engine.Transform;
import org.backshift.engine.arima.ArimaFit;
import org.backshift.engine.arima.ArimaModel;
import org.backshift.engine.arima.ArimaOrder;
import org.backshift.engine.auto.ArimaMember;
import org.backshift.engine.auto.Member;
import org.backshift.engine.math.Differencing;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.stats.Autocorrelation;

/** Members that forecast a series' changes from their own past. */
final class Autoregressions {
  /** Added to the variance, this shrinks the long autoregression's many coefficients. */
  private static final double RIDGE = 0.1;

  private final double[] series;
  private final Checkpoint checkpoint;

  Autoregressions(double[] series, Checkpoint checkpoint) {
    this.series = series;
    this.checkpoint = checkpoint;
  }

  /** Many shrunken lags of the changes, which pick up cycles that no period was given for. */
  Member withManyLags(Transform transform) {
    double[] changes = new Differencing(1, 0, 1).apply(transform.apply(series));
    int observed = Vectors.countObserved(changes);
    int lags = Math.min(ArimaOrder.MAX_REGULAR, observed / 4);
    double drift = Vectors.mean(changes);
    double[] centred =
        Arrays.stream(changes).map(change -> Double.isNaN(change) ? 0 : change - drift).toArray();
    double[] covariances = Autocorrelation.aboutZero(centred, lags);
    // Changes that are mostly noise have little power at slow cycles, which a full ridge would
    // swamp.
    double slowPower = 1 + 2 * covariances[1] / covariances[0];
    covariances[0] *= 1 + RIDGE * (slowPower < 1 ? Math.max(0.1, slowPower) : 1);
    return given(Autocorrelation.yuleWalker(covariances, lags), drift, transform, new double[0]);
  }

  /**
   * A member with given lags of the changes. Without a drift of its own, it took none from the
   * series.
   */
  Member given(double[] phi, double drift, Transform transform, double[] pattern) {
    Map<String, Double> regression = new LinkedHashMap<>(Map.of("drift", drift));
    if (pattern.length > 0) {
      regression.put(ArimaMember.PATTERN, 1.0);
    }
    ArimaModel model = new ArimaModel(ArimaOrder.of(phi.length, 1, 0), phi, regression, transform);
    FitStatistics unknown = new FitStatistics(0, 0, true, Double.NaN, Double.NaN, Double.NaN);
    double[] bridged =
        new ArimaMember(new ArimaFit(model, List.of(), unknown, 0, List.of(), true), pattern, true)
            .bridged(series);
    double[] errors =
        model
            .filter(bridged, ArimaMember.regressors(pattern, series.length), checkpoint)
            .innovations();
    List<Coefficient> terms = new ArrayList<>();
    model
        .order()
        .armaTerms()
        .forEach(term -> terms.add(new Coefficient(term, phi[terms.size()], Double.NaN)));
    regression.forEach((term, value) -> terms.add(new Coefficient(term, value, Double.NaN)));
    int observed = Vectors.countObserved(errors);
    int estimated = drift == 0 ? 0 : phi.length + 1;
    double variance = Vectors.variance(errors);
    FitStatistics statistics =
        new FitStatistics(
            observed,
            estimated,
            true,
            Double.NaN,
            variance,
            variance * observed / Math.max(1, observed - estimated));
    return new ArimaMember(
        new ArimaFit(model, terms, statistics, 0, List.of(), true), pattern, true);
  }
}
