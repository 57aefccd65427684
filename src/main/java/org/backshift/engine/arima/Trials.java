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

  private final AutoArima settings;
  private final Sample sample;
  private final Sample screeningSample;
  private final Checkpoint checkpoint;
  private final Map<Arima, Trial> trials = new LinkedHashMap<>();

  Trials(AutoArima settings, Sample sample, int period, Checkpoint checkpoint) {
    this.settings = settings;
    this.sample = sample;
    screeningSample = sample.forScreening(period);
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
    if (start != null && estimator == Estimator.ML) {
      estimation.polish(start);
    } else {
      estimation.estimate();
    }
    ArimaFit fit = estimation.toFit();
    List<Candidate> candidates = new ArrayList<>(ranked.size());
    // The criteria of all candidates must come from the same estimator and the same rows.
    boolean comparable = estimator == Estimator.ML && screeningSample.equals(sample);
    Trial screened = comparable ? null : trials.get(chosen);
    candidates.add(
        screened == null ? Candidate.of(chosen, fit.statistics(), "") : screened.candidate);
    for (Trial trial : ranked) {
      if (!trial.arima.equals(chosen)) {
        candidates.add(trials.getOrDefault(trial.arima, trial).candidate);
      }
    }
    return new AutoArima.Choice(fit, List.copyOf(candidates), fallback);
  }

  private Trial attempt(Arima arima) {
    try {
      Estimation estimation = new Estimation(arima, screeningSample, checkpoint);
      estimation.screen();
      FitStatistics statistics = estimation.statistics();
      double score = settings.criterion().of(statistics);
      String objection = "";
      if (estimation.isExact() && statistics.varianceEstimated()) {
        score = Double.NEGATIVE_INFINITY;
      } else if (Double.isNaN(statistics.aicc())) {
        objection = "Too few rows for this many coefficients.";
      } else if (Roots.nearUnitCircle(arima.order(), estimation.coefficients()).stream()
          .anyMatch(factor -> !fixesTheSeason(factor, arima.order()))) {
        objection = "A root is too near the unit circle.";
      }
      return new Trial(
          arima,
          Candidate.of(arima, statistics, objection),
          objection.isEmpty() ? score : Double.POSITIVE_INFINITY,
          estimation.coefficients());
    } catch (FitException e) {
      return refused(arima, e);
    }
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
