package org.backshift.engine.arima;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Criterion;
import org.backshift.engine.FitException;
import org.backshift.engine.FitStatistics;
import org.backshift.engine.Transform;
import org.backshift.engine.internal.Plumbing;

/**
 * Quick fits of many models to one series, good enough to rank them by.
 *
 * <p>Each model climbs a cheap likelihood, that of a {@link FactoredFilter} with any few gaps
 * filled, from near the best model so far, and stops early if it cannot overtake that one. Its
 * statistics are those of the exact likelihood at the point it reached.
 *
 * @hidden
 */
@Plumbing
public final class Screening {
  private final Sample sample;
  private final Sample filled;
  private final Criterion criterion;
  private final Checkpoint checkpoint;
  private final Map<Object, Design> designs = new HashMap<>();
  private final Map<Object, Design> filledDesigns;

  private ArimaOrder leader = ArimaOrder.of(0, 0, 0);
  private double[] leaderCoefficients = {};
  private double leaderScore = Double.POSITIVE_INFINITY;

  /** The leader's criterion on the cheap likelihood. */
  private double toBeat = Double.POSITIVE_INFINITY;

  /**
   * One model's outcome.
   *
   * @param exact whether it leaves nothing to explain
   * @hidden
   */
  @Plumbing
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Result(double[] coefficients, FitStatistics statistics, boolean exact) {}

  public Screening(double[] series, int period, Criterion criterion, Checkpoint checkpoint) {
    this(Sample.of(series, Transform.NONE, List.of()), period, criterion, checkpoint);
  }

  Screening(Sample whole, int period, Criterion criterion, Checkpoint checkpoint) {
    sample = whole.forScreening(period);
    filled = sample.withFewGapsFilled(period);
    filledDesigns = filled.equals(sample) ? designs : new HashMap<>();
    this.criterion = criterion;
    this.checkpoint = checkpoint;
  }

  /** The rows that the statistics are of. */
  Sample sample() {
    return sample;
  }

  /**
   * Fits a model by maximum likelihood.
   *
   * @param handicap what is added to its criterion
   * @param mayLead whether a result is fit to be the one that later models must beat
   * @throws FitException if the series cannot bear it
   */
  public Result fit(Arima arima, double handicap, Predicate<Result> mayLead) {
    boolean factored = filled.suitsFactoring(arima.order());
    boolean exactAnyway =
        filled.equals(sample) && (!factored || FactoredFilter.isExact(arima.order()));
    Estimation rough = new Estimation(arima, filled, factored, filledDesigns, checkpoint);
    Estimation exact =
        exactAnyway ? rough : new Estimation(arima, sample, false, designs, checkpoint);
    rough.screen(start(arima.order(), rough), criterion, toBeat - handicap);
    if (!exactAnyway) {
      exact.settle(rough.coefficients());
    }
    Result result = new Result(exact.coefficients(), exact.statistics(), exact.isExact());
    double score = criterion.of(result.statistics) + handicap;
    if (score < leaderScore && mayLead.test(result)) {
      leader = arima.order();
      leaderCoefficients = result.coefficients;
      leaderScore = score;
      toBeat = criterion.of(rough.statistics()) + handicap;
    }
    return result;
  }

  /**
   * The leader's coefficients for a regular or seasonal part that it shares or that has one term
   * more.
   */
  private double[] start(ArimaOrder order, Estimation estimation) {
    boolean regular = isLikeTheLeader(order.p() - leader.p(), order.q() - leader.q());
    boolean seasonal =
        isLikeTheLeader(
            order.seasonalP() - leader.seasonalP(), order.seasonalQ() - leader.seasonalQ());
    double[] start = regular && seasonal ? new double[order.armaCount()] : estimation.guess();
    for (Factor factor : Factor.ALL) {
      boolean isRegular = factor == Factor.AR || factor == Factor.MA;
      if (isRegular ? regular : seasonal) {
        factor.store(
            order,
            Arrays.copyOf(factor.slice(leader, leaderCoefficients), factor.degree(order)),
            start);
      }
    }
    return start;
  }

  private boolean isLikeTheLeader(int moreAr, int moreMa) {
    return leader.armaCount() > 0 && moreAr >= 0 && moreMa >= 0 && moreAr + moreMa <= 1;
  }
}
