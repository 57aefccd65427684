package org.backshift.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.math3.complex.Complex;
import org.backshift.engine.Coefficient;
import org.backshift.engine.FitStatistics;
import org.backshift.engine.arima.ArimaModel;
import org.backshift.engine.arima.Factor;
import org.backshift.engine.math.LagPolynomials;
import org.backshift.model.Failures;
import org.backshift.model.Forecaster;
import org.backshift.model.Outcome;

/** Panels that describe a fitted model, and the sections that hold them. */
public final class ModelPanels {
  private ModelPanels() {}

  /**
   * A section for each series: its message, then its panels if it has a result. If not all fit on
   * the page, the failed ones, the warned ones and the rest get equal shares of it, in that order.
   */
  public static <T> View view(
      String title, List<Outcome<T>> outcomes, Function<T, List<Panel>> toPanels) {
    View view =
        view(
            title,
            outcomes,
            () -> inTurns(outcomes),
            Comparator.comparing(Outcome<T>::status).reversed(),
            toPanels);
    boolean troubled =
        view.source() != null
            && outcomes.stream().anyMatch(one -> one.status() != Outcome.Status.OK);
    return view.withNote(troubled ? "Series that failed or have a warning come first." : "");
  }

  /** The same, but if not all fit, the first of a ranking do. */
  public static <T> View view(
      String title,
      List<Outcome<T>> outcomes,
      List<Outcome<T>> ranking,
      Function<T, List<Panel>> toPanels) {
    return view(title, outcomes, () -> ranking, (a, b) -> 0, toPanels);
  }

  private static <T> View view(
      String title,
      List<Outcome<T>> outcomes,
      Supplier<List<Outcome<T>>> preference,
      Comparator<Outcome<T>> order,
      Function<T, List<Panel>> toPanels) {
    IdentityHashMap<Outcome<T>, Section> built = new IdentityHashMap<>();
    Function<Outcome<T>, Section> toSection =
        outcome -> built.computeIfAbsent(outcome, one -> section(one, toPanels));
    if (outcomes.size() <= View.MAX_SECTIONS) {
      View whole = View.ofSeries(title, outcomes, toSection);
      if (whole.sections().size() == outcomes.size()) {
        return whole;
      }
    }
    List<Outcome<T>> preferred = preference.get();
    View part = View.ofSeries(title, preferred, toSection);
    return part.withSections(
            preferred.stream().limit(part.sections().size()).sorted(order).map(toSection).toList())
        .withSource(new SeriesSource(outcomes, toPanels));
  }

  /** The first series of each status, then the second of each, and so on. */
  private static <T> List<Outcome<T>> inTurns(List<Outcome<T>> outcomes) {
    Map<Outcome.Status, List<Outcome<T>>> byStatus = new TreeMap<>(Comparator.reverseOrder());
    outcomes.forEach(
        one -> byStatus.computeIfAbsent(one.status(), status -> new ArrayList<>()).add(one));
    List<Outcome<T>> ordered = new ArrayList<>();
    for (int turn = 0; ordered.size() < outcomes.size(); turn++) {
      for (List<Outcome<T>> alike : byStatus.values()) {
        if (turn < alike.size()) {
          ordered.add(alike.get(turn));
        }
      }
    }
    return ordered;
  }

  public static <T> Section section(Outcome<T> outcome, Function<T, List<Panel>> toPanels) {
    List<Panel> panels = new ArrayList<>();
    if (!outcome.message().isEmpty()) {
      boolean fine = outcome.status() == Outcome.Status.OK;
      panels.add(fine ? Text.of(outcome.message()) : Text.warning(outcome.message()));
    }
    T value = outcome.value();
    if (value != null) {
      try {
        panels.addAll(toPanels.apply(value));
      } catch (RuntimeException e) {
        panels.add(Text.warning("This series cannot be shown. " + Failures.reason(e)));
      }
    }
    return new Section(outcome.key().label(), panels);
  }

  public static Text equation(Forecaster forecaster) {
    return Text.equation(forecaster.name() + "\n" + forecaster.equation());
  }

  public static TablePanel coefficients(Forecaster forecaster) {
    TablePanel grid =
        TablePanel.of("Coefficients", "Term", "Estimate", "Std. Error", "t", "p-Value");
    int degrees = forecaster.statistics().degreesOfFreedom();
    for (Coefficient c : forecaster.coefficients()) {
      grid = grid.row(c.term(), c.estimate(), c.standardError(), c.t(), c.pValue(degrees));
    }
    return grid.half();
  }

  public static TablePanel statistics(FitStatistics statistics) {
    return TablePanel.of("Fit", "Measure", "Value")
        .row("Observations", statistics.observations())
        .row("Log-Likelihood", statistics.logLikelihood())
        .row("Sigma2", statistics.sigma2())
        .row("MSE", statistics.mse())
        .row("AIC", statistics.aic())
        .row("AICc", statistics.aicc())
        .row("BIC", statistics.bic())
        .half();
  }

  /** Each factor's inverse roots, a seasonal factor's in its own lag B^period. */
  public static Chart inverseRoots(ArimaModel model) {
    Chart chart = Chart.unitCircle("Inverse roots (stable inside the circle)");
    for (Factor factor : Factor.ALL) {
      List<Complex> roots = LagPolynomials.inverseRoots(model.factor(factor));
      if (!roots.isEmpty()) {
        chart =
            chart.points(
                factor.title(),
                Role.peer(Factor.ALL.indexOf(factor)),
                roots.stream().mapToDouble(Complex::getReal).toArray(),
                roots.stream().mapToDouble(Complex::getImaginary).toArray());
      }
    }
    return chart
        .explained(
            "A point close to the circle hints at too few differences (AR) or too many (MA).")
        .half();
  }
}
