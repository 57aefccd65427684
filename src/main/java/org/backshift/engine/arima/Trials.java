package org.backshift.engine.arima;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.FitException;
import org.backshift.engine.FitStatistics;
import org.jspecify.annotations.Nullable;

/** Scores the models that an {@link OrderSearch} tries, and fits the best of them in full. */
final class Trials {
  /** A candidate with what is needed to take its fit up again. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or handed out.
  private record Trial(Arima arima, Candidate candidate, double score, double[] coefficients) {}

  /** The lead that a doubtful drift needs, as a doubtful trend does in automatic smoothing. */
  private static final double STRONG_EVIDENCE = 10;

  private final AutoArima settings;
  private final Sample sample;
  private final Screening screening;
  private final boolean doubtsDrift;
  private final Checkpoint checkpoint;
  private final Map<Arima, Trial> trials = new LinkedHashMap<>();

  /**
   * Sets up the trials.
   *
   * @param doubtsDrift whether a drift is to be chosen only on strong evidence
   */
  Trials(
      AutoArima settings, Sample sample, int period, boolean doubtsDrift, Checkpoint checkpoint) {
    this.doubtsDrift = doubtsDrift;
    this.settings = settings;
    this.sample = sample;
    screening = new Screening(sample, period, settings.criterion(), checkpoint);
    this.checkpoint = checkpoint;
  }

  int count() {
    return trials.size();
  }

  boolean contains(Arima arima) {
    return trials.containsKey(arima);
  }

  /** Tries a model. Its criterion is -∞ if it fits exactly, and +∞ if it cannot be chosen. */
  double score(Arima arima) {
    Trial trial = attempt(arima);
    trials.put(arima, trial);
    return trial.score;
  }

  /** The best model that the estimator can fit, or else the fallback. */
  AutoArima.Choice choose(Arima fallback) {
    List<Trial> ranked = new ArrayList<>(trials.values());
    ranked.sort(
        Comparator.comparingDouble(Trial::score)
            .thenComparingInt(trial -> trial.candidate.coefficients()));
    for (Trial trial : ranked) {
      if (trial.score < Double.POSITIVE_INFINITY) {
        try {
          return choice(trial.arima, trial.coefficients, ranked, false);
        } catch (FitException e) {
          // The estimator has no solution at these orders; the next best may have one.
          trials.put(trial.arima, refused(trial.arima, e));
        }
      }
    }
    return choice(fallback, null, ranked, true);
  }

  private AutoArima.Choice choice(
      Arima chosen, double @Nullable [] start, List<Trial> ranked, boolean fallback) {
    Estimator estimator = settings.template().estimator();
    Estimation estimation = new Estimation(chosen.withEstimator(estimator), sample, checkpoint);
    estimation.estimateFrom(start);
    ArimaFit fit = estimation.toFit();
    List<Candidate> candidates = new ArrayList<>(ranked.size());
    // The criteria of all candidates must come from the same estimator and the same rows.
    boolean comparable = estimator == Estimator.ML && screening.sample().equals(sample);
    Trial screened = comparable ? null : trials.get(chosen);
    candidates.add(
        screened == null ? Candidate.of(chosen, fit.statistics(), "") : screened.candidate);
    double bar = candidates.get(0).score(settings.criterion());
    for (Trial trial : ranked) {
      Candidate other = trials.getOrDefault(trial.arima, trial).candidate;
      boolean overruled =
          doubtsDrift
              && other.constant()
              && other.objection().isEmpty()
              && other.score(settings.criterion()) < bar;
      if (!trial.arima.equals(chosen)) {
        candidates.add(
            overruled ? other.objectedTo("Its drift soon takes the series below zero.") : other);
      }
    }
    return new AutoArima.Choice(fit, List.copyOf(candidates), fallback);
  }

  private Trial attempt(Arima arima) {
    try {
      double handicap = doubtsDrift && arima.constant() ? STRONG_EVIDENCE : 0;
      Screening.Result result =
          screening.fit(arima, handicap, one -> objection(arima.order(), one).isEmpty());
      FitStatistics statistics = result.statistics();
      boolean exact = result.exact() && statistics.varianceEstimated();
      String objection = exact ? "" : objection(arima.order(), result);
      double score =
          exact ? Double.NEGATIVE_INFINITY : settings.criterion().of(statistics) + handicap;
      return new Trial(
          arima,
          Candidate.of(arima, statistics, objection),
          objection.isEmpty() ? score : Double.POSITIVE_INFINITY,
          result.coefficients());
    } catch (FitException e) {
      return refused(arima, e);
    }
  }

  private static String objection(ArimaOrder order, Screening.Result result) {
    if (Double.isNaN(result.statistics().aicc())) {
      return "Too few rows for this many coefficients.";
    }
    for (Factor factor : Roots.nearUnitCircle(order, result.coefficients())) {
      if (!fixesTheSeason(factor, order)) {
        return "A root is too near the unit circle.";
      }
    }
    return "";
  }

  private static Trial refused(Arima arima, FitException cause) {
    Candidate candidate =
        new Candidate(
            arima.order(),
            arima.constant(),
            0,
            0,
            true,
            Double.NaN,
            String.valueOf(cause.getMessage()));
    return new Trial(arima, candidate, Double.POSITIVE_INFINITY, new double[0]);
  }

  /**
   * A lone seasonal MA term with a unit root turns a seasonal difference into a fixed seasonal
   * pattern. That is a sound model, and refusing it would leave only worse ones at this
   * differencing.
   */
  private static boolean fixesTheSeason(Factor factor, ArimaOrder order) {
    return factor == Factor.SEASONAL_MA
        && order.seasonalD() > 0
        && order.seasonalP() == 0
        && order.seasonalQ() == 1;
  }
}
