package org.backshift.operation.regression;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.backshift.engine.Regressor;
import org.backshift.engine.arima.ArimaOrder;
import org.backshift.engine.regression.Regression;
import org.backshift.engine.regression.RegressionData;
import org.backshift.model.regression.Design;
import org.backshift.model.shared.Numbers;
import org.backshift.model.shared.Term;
import org.backshift.operation.shared.Notes;
import org.backshift.operation.shared.OccasionTerms;
import org.backshift.operation.shared.RegressorSettings;
import org.backshift.table.series.Series;

/** What an analyst should know about a fitted regression. */
final class RegressionWarnings {
  private static final double HIGH_INFLATION = 10;
  private static final double HIGH_COOKS_DISTANCE = 1;

  private final RegressionFit fit;
  private final Series series;
  private final Notes notes;

  RegressionWarnings(RegressionFit fit, Notes notes) {
    this.fit = fit;
    this.notes = notes;
    series = fit.history();
  }

  /**
   * Says what became of the terms.
   *
   * @param chosen what the selection left
   * @param unused the terms that the model lacks, for any reason
   */
  void noteTerms(Design offered, RegressionData chosen, Set<String> unused) {
    List<String> names = offered.names();
    if (names.isEmpty()) {
      notes.warn(
          "had no terms",
          "The regression has no terms, so it forecasts the same for every row. Choose "
              + RegressorSettings.REGRESSORS.label()
              + ", a trend or seasonal dummies.");
    }
    Set<String> dispensable =
        OccasionTerms.dispensable(offered.terms(), series, ArimaOrder.of(0, 0, 0));
    Stream.concat(
            fit.choice().collinear().stream().mapToObj(names::get),
            chosen.columns().stream().map(Regressor::name).filter(unused::contains))
        .filter(name -> !dispensable.contains(name))
        .forEach(
            name ->
                RegressorSettings.noteDropped(
                    name, "it is constant, or collinear with the terms before it", notes));
    int compared = fit.choice().chosen().squares().observations();
    int used = fit.regression().squares().observations();
    if (compared != used) {
      notes.remark(
          "The candidates were compared on the "
              + Numbers.count(compared, "row")
              + " that have every term, and the chosen one was fitted to "
              + Numbers.count(used, "row")
              + ".");
    }
    noteInflation();
  }

  /** Powers and products always resemble their factors, which does no harm. */
  private void noteInflation() {
    List<Term> terms = fit.forecaster().design().terms().list();
    if (terms.stream().anyMatch(Term.Product.class::isInstance)) {
      return;
    }
    Set<String> columns =
        terms.stream()
            .filter(Term.FromColumn.class::isInstance)
            .map(Term::name)
            .collect(Collectors.toSet());
    fit.regression().estimates().stream()
        .filter(
            one -> one.inflation() > HIGH_INFLATION && columns.contains(one.coefficient().term()))
        .max(Comparator.comparingDouble(Regression.Estimate::inflation))
        .ifPresent(
            worst ->
                notes.remark(
                    "The term '"
                        + worst.coefficient().term()
                        + "' moves with others (VIF "
                        + Math.round(worst.inflation())
                        + "), so its own effect is poorly determined."));
  }

  void noteInfluence() {
    Regression regression = fit.regression();
    IntStream.range(0, series.values().length)
        .filter(t -> regression.cooksDistance(t) > HIGH_COOKS_DISTANCE)
        .boxed()
        .max(Comparator.comparingDouble(regression::cooksDistance))
        .ifPresent(
            t ->
                notes.remark(
                    "The coefficients depend much on the value at "
                        + series.axis().label(t)
                        + " (Cook's distance "
                        + Numbers.brief(regression.cooksDistance(t))
                        + "). Check that row."));
  }
}
