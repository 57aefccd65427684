package org.backshift.operation.diagnose;

import java.util.stream.IntStream;
import org.backshift.engine.Transform;
import org.backshift.engine.diagnostics.Correlogram;
import org.backshift.engine.diagnostics.CutOffs;
import org.backshift.engine.math.Vectors;
import org.backshift.model.Fault;
import org.backshift.model.Forecaster;
import org.backshift.model.Remedies;

/** Names the fault behind a failed test, and asks the model what is left to try against it. */
final class Advice {
  private static final double STRONG_SEASON = 0.6;
  private static final double NEAR_UNIT_ROOT = 0.8;
  private static final int LONGEST_SHORT_LAG = 3;

  private final Residuals residuals;

  Advice(Residuals residuals) {
    this.residuals = residuals;
  }

  String bias() {
    return orCompare(remedies(Fault.Kind.BIAS));
  }

  /** Against the autocorrelation that is strongest up to this lag. */
  String autocorrelation(Correlogram correlogram, int lags) {
    int worst = 1;
    for (int lag = 2; lag <= lags; lag++) {
      if (Math.abs(correlogram.acf(lag)) > Math.abs(correlogram.acf(worst))) {
        worst = lag;
      }
    }
    int peak = worst > LONGEST_SHORT_LAG ? peak(correlogram, worst) : worst;
    Fault.Kind kind = kind(correlogram, peak);
    String cycle =
        kind == Fault.Kind.CYCLE && residuals.forecaster() != null && correlogram.acf(peak) > 0
            ? "If a cycle of " + peak + " steps makes sense, set it as the season length. "
            : "";
    return "The residuals are autocorrelated, most at lag "
        + worst
        + ". "
        + cycle
        + orCompare(remedies(kind));
  }

  /**
   * A cycle shows as a trough at half its length too, so a trough gives way to a clear peak after
   * it.
   */
  private static int peak(Correlogram correlogram, int worst) {
    int peak = worst;
    for (int lag = worst + 1; lag <= Math.min(2 * worst + 1, correlogram.maxLag()); lag++) {
      if (correlogram.acf(worst) < 0
          && correlogram.acf(lag) > Math.max(correlogram.acf(peak), -correlogram.acf(worst) / 2)) {
        peak = lag;
      }
    }
    return peak;
  }

  private Fault.Kind kind(Correlogram correlogram, int lag) {
    int period = residuals.series().period();
    double size = correlogram.acf(lag);
    if (period > 1 && lag % period == 0) {
      return size > STRONG_SEASON ? Fault.Kind.STRONG_SEASON : Fault.Kind.SEASON;
    }
    if (lag == 1 && size > NEAR_UNIT_ROOT) {
      return Fault.Kind.TREND;
    }
    if (lag > LONGEST_SHORT_LAG) {
      return Fault.Kind.CYCLE;
    }
    CutOffs cuts = CutOffs.regular(correlogram, period);
    return cuts.pacf() < cuts.acf() ? Fault.Kind.SHORT_AR : Fault.Kind.SHORT_MA;
  }

  String notNormal() {
    return ("The residuals are not normal, so the intervals may be off. Look for outliers. "
            + remedies(Fault.Kind.NOT_NORMAL).sentence())
        .strip();
  }

  String changingSpread() {
    return "The residuals' spread changes, so the intervals may be off. "
        + remedies(Fault.Kind.CHANGING_SPREAD).or("fitting the recent history only").sentence();
  }

  String outlier(double[] studentised) {
    double largest = Vectors.maxAbs(studentised);
    int at =
        IntStream.range(0, studentised.length)
            .filter(t -> Math.abs(studentised[t]) == largest)
            .findFirst()
            .orElse(0);
    return ("The residual at "
            + residuals.series().axis().label(at)
            + " is too large to be chance. Check the value. "
            + remedies(Fault.Kind.OUTLIER).sentence())
        .strip();
  }

  private static String orCompare(Remedies remedies) {
    return remedies.options().isEmpty()
        ? "Compare the model with that of another learner in a Forecast Backtest."
        : remedies.sentence();
  }

  private Remedies remedies(Fault.Kind kind) {
    Fault fault = new Fault(kind, Transform.LOG.firstRefused(residuals.observed()) < 0);
    Forecaster model = residuals.forecaster();
    return model == null ? ofUnknownModel(fault) : model.remedies(fault, residuals.recipe());
  }

  private static Remedies ofUnknownModel(Fault fault) {
    return switch (fault.kind()) {
      case BIAS -> Remedies.of("a constant, a drift or a trend");
      case STRONG_SEASON -> Remedies.of("a seasonal difference or a seasonal component");
      case SEASON ->
          Remedies.of("the ARIMA Learner with seasonal orders, and any regressors of this model");
      case TREND -> Remedies.of("a further difference or a trend");
      case CYCLE, SHORT_AR, SHORT_MA ->
          Remedies.of("the ARIMA Learner, with any regressors of this model");
      case NOT_NORMAL, CHANGING_SPREAD ->
          Remedies.NONE.orUnless(!fault.positive(), "a transform, if the model has none");
      case OUTLIER -> Remedies.of("a regressor that explains it");
    };
  }
}
