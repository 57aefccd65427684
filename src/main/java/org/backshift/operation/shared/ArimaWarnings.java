package org.backshift.operation.shared;

import java.util.Set;
import org.backshift.engine.arima.ArimaFit;
import org.backshift.engine.arima.ArimaModel;
import org.backshift.engine.arima.Factor;
import org.backshift.engine.arima.Roots;

/** What an analyst should know about a fitted ARIMA model. */
public final class ArimaWarnings {
  private ArimaWarnings() {}

  public static void note(ArimaFit fit, Notes notes) {
    note(fit, Set.of(), notes);
  }

  /** The same, but silent on some terms if they were dropped. */
  public static void note(ArimaFit fit, Set<String> dispensable, Notes notes) {
    ArimaModel model = fit.model();
    for (String name : fit.dropped().stream().filter(one -> !dispensable.contains(one)).toList()) {
      RegressorSettings.noteDropped(
          name,
          "it is constant, removed by differencing, or collinear with the terms before it, or the rows are too few",
          notes);
    }
    if (SeriesWarnings.noteExactFit(fit.statistics(), notes)) {
      return;
    }
    for (Factor factor : Roots.nearUnitCircle(model.order(), model.arma())) {
      String difference = factor.stride(model.order()) > 1 ? "seasonal difference" : "difference";
      notes.warn(
          "had a root near the unit circle",
          "The "
              + factor.title()
              + " part has a root near the unit circle. "
              + (factor.isAutoregressive()
                  ? "The series may need one more " + difference + "."
                  : "The series may need one " + difference + " fewer."));
    }
    noteCancelling(model, Factor.AR, Factor.MA, notes);
    noteCancelling(model, Factor.SEASONAL_AR, Factor.SEASONAL_MA, notes);
    if (!fit.converged()) {
      notes.warn(
          "did not converge",
          "The search for the coefficients did not converge, so they may not be the best. Try"
              + " lower orders.");
    }
  }

  private static void noteCancelling(ArimaModel model, Factor ar, Factor ma, Notes notes) {
    if (Roots.nearlyCancel(model, ar, ma)) {
      notes.warn(
          "had AR and MA factors that nearly cancel",
          "The "
              + ar.title()
              + " and "
              + ma.title()
              + " parts nearly cancel, so their coefficients are poorly determined. Try both"
              + " orders one lower.");
    }
  }
}
