package org.backshift.engine.arima;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.FitException;
import org.backshift.engine.Transform;
import org.backshift.engine.math.Differencing;
import org.backshift.engine.math.Vectors;

/** The walk over p, q, P, Q and the constant at one differencing: which models are tried. */
final class OrderSearch {
  private static final int MOST_STEPWISE_MODELS = 100;
  private static final int MOST_FULL_MODELS = 5000;

  /** In a short series, more terms than this rule of thumb allows fit chance patterns. */
  private static final int ROWS_PER_TERM = 10;

  /** Below the length that Box and Jenkins ask for, the steps start from a smaller model. */
  private static final int SHORT_SERIES = 50;

  /** The changes of an AR and an MA order that lead to a neighbour. */
  private static final int[][] MOVES = {
    {-1, 0}, {0, -1}, {1, 0}, {0, 1}, {-1, -1}, {-1, 1}, {1, -1}, {1, 1}
  };

  private final AutoArima settings;
  private final OrderLimits limits;
  private final Sample sample;
  private final Differencing differencing;
  private final boolean constantAllowed;
  private final boolean constantSearched;

  /** Whether the steps start from models with a constant. */
  private final boolean constantFirst;

  private final Trials trials;
  private final int mostTerms;
  private Arima best;
  private double bestScore = Double.POSITIVE_INFINITY;

  OrderSearch(
      AutoArima settings,
      OrderLimits limits,
      Sample sample,
      Differencing differencing,
      Checkpoint checkpoint) {
    this.settings = settings;
    this.limits = limits;
    this.sample = sample;

    this.differencing = differencing;
    constantAllowed =
        settings.constant() != AutoArima.Constant.NO
            && differencing.regular() + differencing.seasonal() <= 1;
    // A few rows cannot show that a mean is zero, and after a transform zero depends on the unit.
    // A constant regressor would only stand in for it.
    boolean keepsMean =
        differencing.span() == 0
            && (Vectors.countObserved(sample.values()) <= ROWS_PER_TERM
                || !settings.template().transform().isNone()
                || sample.regressors().stream()
                    .anyMatch(one -> Vectors.variance(one.values()) == 0));
    constantSearched =
        constantAllowed && settings.constant() == AutoArima.Constant.AUTO && !keepsMean;
    boolean doubtsDrift = constantSearched && driftsThroughZero();
    constantFirst = constantAllowed && !doubtsDrift;
    trials = new Trials(settings, sample, differencing.period(), doubtsDrift, checkpoint);
    best = model(0, 0, 0, 0, constantAllowed);
    mostTerms =
        best.order().armaCount()
            + Math.max(1, Vectors.countObserved(sample.values()) / ROWS_PER_TERM);
  }

  /** Whether the mean change would soon take a series that was always positive below zero. */
  private boolean driftsThroughZero() {
    double[] values = sample.values();
    if (differencing.span() == 0
        || !settings.template().transform().isNone()
        || !sample.regressors().isEmpty()
        || Transform.LOG.firstRefused(values) >= 0) {
      return false;
    }
    double drift = Vectors.mean(differencing.apply(values)) / differencing.span();
    double level =
        Vectors.mean(
            Arrays.copyOfRange(
                values, Math.max(0, values.length - differencing.period()), values.length));
    return level + drift * Math.max(10, 2 * differencing.period()) <= 0;
  }

  AutoArima.Choice run() {
    Arima simplest = best;
    consider(simplest);
    if (bestScore > Double.NEGATIVE_INFINITY) {
      if (settings.stepwise()) {
        stepwise();
      } else {
        full();
      }
    } else {
      // An exact fit cannot be bettered, but it may not need its constant.
      consider(withOtherConstant(simplest));
    }
    // A mean can be had from little data; a drift is not worth the risk.
    boolean constant = settings.constant() == AutoArima.Constant.YES || differencing.span() == 0;
    return trials.choose(simplest.withConstant(constantAllowed && constant));
  }

  private void stepwise() {
    int start = sample.values().length < SHORT_SERIES ? 1 : 2;
    consider(model(start, start, 1, 1, constantFirst));
    consider(model(1, 0, 1, 0, constantFirst));
    consider(model(0, 1, 0, 1, constantFirst));
    consider(withOtherConstant(model(0, 0, 0, 0, constantAllowed)));
    boolean moved = true;
    while (moved && trials.count() < MOST_STEPWISE_MODELS) {
      moved = false;
      // As in R, the steps from a model without terms keep the constant; dropping it comes last.
      boolean bare = best.order().armaCount() == 0;
      for (Arima neighbour : neighbours(bare ? best.withConstant(constantFirst) : best)) {
        if (consider(neighbour)) {
          moved = true;
          break;
        }
      }
    }
  }

  private List<Arima> neighbours(Arima centre) {
    ArimaOrder o = centre.order();
    List<Arima> neighbours = new ArrayList<>();
    for (int[] move : MOVES) {
      neighbours.add(
          model(o.p(), o.q(), o.seasonalP() + move[0], o.seasonalQ() + move[1], centre.constant()));
    }
    for (int[] move : MOVES) {
      neighbours.add(
          model(o.p() + move[0], o.q() + move[1], o.seasonalP(), o.seasonalQ(), centre.constant()));
    }
    neighbours.add(withOtherConstant(centre));
    return neighbours;
  }

  private void full() {
    List<Arima> models = new ArrayList<>();
    int most = Math.max(limits.total(), best.order().armaCount());
    for (int p = limits.p().least(); p <= limits.p().most(); p++) {
      for (int q = limits.q().least(); q <= limits.q().most(); q++) {
        for (int sp = limits.seasonalP().least(); sp <= limits.seasonalP().most(); sp++) {
          int room = Math.min(limits.seasonalQ().most(), most - p - q - sp);
          for (int sq = limits.seasonalQ().least(); sq <= room; sq++) {
            models.add(model(p, q, sp, sq, constantAllowed));
          }
        }
      }
    }
    if (models.size() > MOST_FULL_MODELS) {
      throw new FitException(
          "A full search within these limits has "
              + models.size()
              + " sets of orders, and at most "
              + MOST_FULL_MODELS
              + " are allowed. Lower the limits, or search stepwise.");
    }
    for (Arima model : models) {
      consider(model);
      consider(withOtherConstant(model));
    }
  }

  private Arima model(int p, int q, int seasonalP, int seasonalQ, boolean constant) {
    ArimaOrder order =
        new ArimaOrder(
            limits.p().clamp(p),
            differencing.regular(),
            limits.q().clamp(q),
            limits.seasonalP().clamp(seasonalP),
            differencing.seasonal(),
            limits.seasonalQ().clamp(seasonalQ),
            differencing.period());
    Arima template = settings.template();
    return new Arima(order, constant, template.transform(), Estimator.ML, template.held());
  }

  private Arima withOtherConstant(Arima arima) {
    return constantSearched ? arima.withConstant(!arima.constant()) : arima;
  }

  /** Tries a model unless it has been tried; true if it is the best so far. */
  private boolean consider(Arima arima) {
    if (trials.contains(arima) || arima.order().armaCount() > mostTerms) {
      return false;
    }
    double score = trials.score(arima);
    if (!(score < bestScore)) {
      return false;
    }
    best = arima;
    bestScore = score;
    return true;
  }
}
