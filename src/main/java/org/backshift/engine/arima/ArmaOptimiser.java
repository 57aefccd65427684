package org.backshift.engine.arima;

import org.backshift.engine.FitException;
import org.backshift.engine.math.MultiStart;

/**
 * Searches for the ARMA coefficients from several starts, as the likelihood can have many peaks.
 */
final class ArmaOptimiser {
  /** A search ends when a step gains less log-likelihood than this. */
  private static final double TOLERANCE = 1e-7;

  private static final double SCREENING_TOLERANCE = 1e-3;
  private static final int MOST_ITERATIONS = 200;
  private static final double START_RADIUS = 0.95;

  private final ArimaOrder order;
  private final SearchSpace space;
  private final HeldValues held;
  private final int observations;
  private final MultiStart search;

  ArmaOptimiser(ArimaOrder order, SearchSpace space, HeldValues held, int observations) {
    this.order = order;
    this.space = space;
    this.held = held;
    this.observations = observations;
    search =
        new MultiStart(space, space.free().length, 2 * TOLERANCE / observations, MOST_ITERATIONS);
  }

  /** The best coefficients from every start. Only the highest peak is climbed to its top. */
  double[] thorough(HannanRissanen starts) {
    for (double[] start :
        StartingPoints.others(
            order, starts, quick(starts.estimate(order), Double.POSITIVE_INFINITY))) {
      climb(start, START_RADIUS, SCREENING_TOLERANCE);
    }
    search.from(search.best().clone());
    return result();
  }

  /**
   * Coefficients from one start, whose likelihood is close to its peak.
   *
   * @param goal the search may be given up short of this sum of squares
   */
  double[] quick(double[] start, double goal) {
    search.from(
        space.pointFor(held.over(start), START_RADIUS),
        2 * SCREENING_TOLERANCE / observations,
        goal);
    if (!found()) {
      climb(new double[order.armaCount()], START_RADIUS, SCREENING_TOLERANCE);
    }
    return result();
  }

  double[] polish(double[] start) {
    climb(start, SearchSpace.RADIUS, TOLERANCE);
    return result();
  }

  private double[] result() {
    if (!found()) {
      throw new FitException(
          "No stationary and invertible model was found around the held coefficients. Check their"
              + " signs, or hold fewer.");
    }
    return space.coefficientsAt(search.best());
  }

  boolean converged() {
    return search.converged();
  }

  private boolean found() {
    return search.found();
  }

  private void climb(double[] start, double radius, double tolerance) {
    search.from(space.pointFor(held.over(start), radius), 2 * tolerance / observations);
  }
}
