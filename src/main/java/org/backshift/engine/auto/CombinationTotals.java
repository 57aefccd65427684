package org.backshift.engine.auto;

import java.util.List;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Forecast;
import org.backshift.engine.StepCorrelation;
import org.backshift.engine.auto.history.History;
import org.backshift.engine.auto.spread.ReplayedCorrelation;
import org.backshift.engine.auto.spread.TotalForecast;
import org.backshift.engine.internal.Plumbing;

/**
 * The running totals of a combination.
 *
 * @hidden
 */
@Plumbing
public final class CombinationTotals {
  private final History history;
  private final double[] genuine;
  private final Tuning tuning;
  private final StepCorrelation correlation;

  public CombinationTotals(
      Combination fitted, double[] series, int horizon, Checkpoint checkpoint) {
    Combination combination = fitted.current(series, checkpoint);
    history = combination.history(series);
    genuine = history.genuine(series);
    tuning = Tuning.of(combination.version());
    double[] values = history.ordinary(series);
    List<Part> parts = combination.partsFor(values);
    double[] psi = CombinationPaths.psiWeights(parts, values, horizon);
    correlation =
        new ReplayedCorrelation(
            psi,
            parts,
            history,
            series,
            combination.basis().map(Basis::guidance).orElse(Guidance.NONE).spread().totals(),
            tuning.track(),
            checkpoint);
  }

  /** How the errors of the ordinary future hang together. */
  public StepCorrelation correlation() {
    return correlation;
  }

  /**
   * The totals of the combination's forecast, which may have the factors of known causes.
   *
   * @param counts whether the series has only whole values
   */
  public Forecast of(Forecast steps, boolean counts) {
    return new TotalForecast(steps, correlation, history, genuine, counts, tuning.tails());
  }
}
