package org.backshift.engine.auto.members;

import java.util.Arrays;
import org.backshift.engine.Transform;
import org.backshift.engine.auto.effects.Borrowed;
import org.backshift.engine.auto.effects.SeasonByEvidence;
import org.backshift.engine.math.Ramp;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.smoothing.ShrunkSeason;

/** The season of the members that do not learn their own, on each scale that they work on. */
final class FixedSeason {
  /** Between so many periods, the members go over to learning their own. */
  private static final double FEW_PERIODS = 2.5;

  private static final double MANY_PERIODS = 4;

  /** Whether it multiplies the series on the members' first scale. */
  final boolean factors;

  /** How far the members learn their own seasons, from 0 to 1. */
  final double ownShare;

  private final ShrunkSeason terms;
  private final double level;

  FixedSeason(double[] series, int period, Transform transform, Borrowed offered) {
    factors = transform.isNone() && Transform.LOG.firstRefused(series) < 0;
    double[] values = (factors ? Transform.LOG : transform).apply(series);
    boolean amounts = transform.isNone() && Arrays.stream(series).noneMatch(value -> value < 0);
    Borrowed borrowed =
        factors || transform.lambda() == 0
            ? offered
            : amounts ? offered.times(Vectors.mean(series)) : Borrowed.NONE;
    boolean fits = period > 1 && period <= SeasonByEvidence.LONGEST_PERIOD;
    terms =
        fits
            ? SeasonByEvidence.of(values, period, true, borrowed)
            : ShrunkSeason.of(values, period, false);
    ownShare =
        fits
            ? Ramp.of((double) Vectors.countObserved(series) / period, FEW_PERIODS, MANY_PERIODS)
            : 1;
    level =
        Vectors.mean(
            Arrays.copyOfRange(
                series, (int) Math.max(0, series.length - 2L * period), series.length));
  }

  /** As terms to add, on the log scale if it has {@link #factors}. */
  ShrunkSeason terms() {
    return terms;
  }

  /** On the members' first scale. */
  ShrunkSeason shape() {
    if (!factors) {
      return terms;
    }
    double[] pattern = Transform.LOG.invert(terms.pattern());
    Vectors.scale(pattern, 1 / Vectors.mean(pattern));
    return new ShrunkSeason(pattern, terms.weight());
  }

  /** As amounts to add on the members' first scale, at the recent level. */
  double[] amounts() {
    return factors
        ? Arrays.stream(shape().pattern()).map(factor -> (factor - 1) * level).toArray()
        : terms.pattern();
  }
}
