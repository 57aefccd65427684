package org.backshift.operation.shared;

import java.util.List;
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
    noteRoots(model, notes);
    noteCancelling(model, Factor.AR, Factor.MA, notes);
    noteCancelling(model, Factor.SEASONAL_AR, Factor.SEASONAL_MA, notes);
    if (!fit.converged()) {
      notes.warn(
          "did not converge",
          "The search for the coefficients did not converge, so they may not be the best. Try"
              + " lower orders.");
    }
  }

  /**
   * An MA root there only undoes a difference, and one beside it undoes an AR root: the level,
   * trend or season is then fixed, and forecast as such. An AR root alone draws the forecast back
   * to a mean that the series may not have.
   */
  private static void noteRoots(ArimaModel model, Notes notes) {
    List<Factor> near = Roots.nearUnitCircle(model.order(), model.arma());
    for (Factor factor : near) {
      boolean seasonal = factor == Factor.SEASONAL_AR || factor == Factor.SEASONAL_MA;
      String difference = seasonal ? "seasonal difference" : "difference";
      String finding = "The " + factor.title() + " part has a root near the unit circle. ";
      if (!factor.isAutoregressive()) {
        notes.remark(
            finding
                + "That does the forecast no harm: the "
                + (seasonal ? "season" : "level or trend")
                + " hardly changes."
                + ((seasonal ? model.order().seasonalD() : model.order().d()) > 0
                    ? " A model with one " + difference + " fewer may be simpler."
                    : ""));
      } else if (!near.contains(seasonal ? Factor.SEASONAL_MA : Factor.MA)) {
        notes.warn(
            "had a root near the unit circle",
            finding + "The series may need one more " + difference + ".");
      } else {
        notes.remark(finding.strip());
      }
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
