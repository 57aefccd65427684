package org.backshift.operation.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.backshift.engine.FitStatistics;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.regression.Regression;
import org.backshift.engine.regression.Selection;
import org.backshift.engine.regression.Squares;
import org.backshift.model.shared.Numbers;
import org.backshift.operation.shared.ModelTables;
import org.backshift.operation.shared.Variation;
import org.backshift.table.series.Series;
import org.backshift.table.series.SeriesLayout;
import org.backshift.view.Chart;
import org.backshift.view.ModelPanels;
import org.backshift.view.Panel;
import org.backshift.view.ResidualCharts;
import org.backshift.view.Role;
import org.backshift.view.SeriesCharts;
import org.backshift.view.TablePanel;
import org.jspecify.annotations.Nullable;

/** The view of one series' regression. */
final class RegressionPanels {
  private static final String STUDENTIZED = "Studentized residual";

  private RegressionPanels() {}

  static List<Panel> of(SeriesLayout layout, RegressionFit fit, double level) {
    Regression regression = fit.regression();
    int rows = fit.history().values().length;
    FittedRows fitted = new FittedRows(fit, level);
    List<FittedRows.Estimate> estimates = IntStream.range(0, rows).mapToObj(fitted::at).toList();
    double[] values = estimates.stream().mapToDouble(FittedRows.Estimate::value).toArray();
    List<Panel> panels = new ArrayList<>();
    panels.add(ModelPanels.equation(fit.forecaster()));
    panels.add(chart(layout, fit, estimates, level));
    panels.add(coefficients(fit));
    panels.add(statistics(fit));
    TablePanel anova = TablePanel.of("Analysis of variance", RegressionTables.ANOVA);
    for (@Nullable Object[] row : RegressionTables.anova(fit)) {
      anova = anova.row(row);
    }
    panels.add(anova);
    if (fit.choice().tried().size() > 1) {
      panels.add(candidates(fit));
    }
    double[] residuals = IntStream.range(0, rows).mapToDouble(regression::studentized).toArray();
    if (!Variation.isConstant(residuals, residuals)) {
      double[] x = SeriesCharts.positions(fit.history());
      panels.add(ResidualCharts.againstFits(residuals, values, STUDENTIZED));
      panels.add(ResidualCharts.normalPlot(residuals, STUDENTIZED));
      panels.add(
          SeriesCharts.over("Residuals in order", layout, fit.history(), STUDENTIZED)
              .line("", Role.ESTIMATE, x, residuals)
              .horizontal("", 0)
              .explained("Long stretches on one side of 0 mean autocorrelation.")
              .half());
      panels.add(
          SeriesCharts.over("Influence", layout, fit.history(), "Cook's distance")
              .bars(
                  "",
                  Role.ESTIMATE,
                  x,
                  IntStream.range(0, rows).mapToDouble(regression::cooksDistance).toArray())
              .explained("How far the fit would move without each row. Check any near 1 or above.")
              .half());
    }
    return panels;
  }

  /** Cases without times are points, and a series is a line. */
  private static Chart chart(
      SeriesLayout layout, RegressionFit fit, List<FittedRows.Estimate> estimates, double level) {
    Series series = fit.history();
    double[] x = SeriesCharts.positions(series);
    boolean cases = layout.time() == null && !series.extras().isEmpty();
    IntPredicate ahead = t -> cases ? Double.isNaN(series.values()[t]) : t >= fit.series().origin();
    double[] fitted = pick(estimates, ahead.negate(), FittedRows.Estimate::value);
    Chart chart =
        cases
            ? SeriesCharts.over("Observed and fitted", layout, series, series.valueName())
                .points("Observed", Role.OBSERVED, x, series.values())
                .points("Fitted", Role.FITTED, x, fitted)
            : SeriesCharts.observed("Observed and fitted", layout, series)
                .line("Fitted", Role.FITTED, x, fitted);
    double[] points = pick(estimates, ahead, FittedRows.Estimate::value);
    if (Vectors.countObserved(points) == 0) {
      return chart;
    }
    return chart
        .band(
            Numbers.plain(level) + "% interval",
            Role.FORECAST,
            x,
            pick(estimates, ahead, FittedRows.Estimate::lower),
            pick(estimates, ahead, FittedRows.Estimate::upper))
        .line("Forecast", Role.FORECAST, x, points)
        .explained(
            "The rows without a value are forecast. The shading shows where a new value should fall.");
  }

  private static double[] pick(
      List<FittedRows.Estimate> estimates,
      IntPredicate wanted,
      ToDoubleFunction<FittedRows.Estimate> part) {
    double[] picked = new double[estimates.size()];
    Arrays.setAll(picked, t -> wanted.test(t) ? part.applyAsDouble(estimates.get(t)) : Double.NaN);
    return picked;
  }

  private static TablePanel coefficients(RegressionFit fit) {
    TablePanel grid =
        TablePanel.of("Coefficients", "Term", "Estimate", "Std. Error", "t", "p-Value", "VIF");
    int degrees = fit.regression().squares().residualDegrees();
    for (Regression.Estimate one : fit.regression().estimates()) {
      grid =
          grid.row(
              ModelTables.joined(
                  ModelTables.coefficientCells(one.coefficient(), degrees), one.inflation()));
    }
    return grid.half();
  }

  private static TablePanel statistics(RegressionFit fit) {
    Squares squares = fit.regression().squares();
    return ModelPanels.statistics(squares.statistics())
        .row("R-Squared", squares.rSquared())
        .row("Adjusted R-Squared", squares.adjustedRSquared())
        .row("PRESS", fit.regression().press())
        .row("Durbin-Watson", fit.durbinWatson().statistic());
  }

  /** The best of each size, or the steps that were taken. */
  private static TablePanel candidates(RegressionFit fit) {
    boolean stepped = fit.choice().tried().stream().anyMatch(one -> one.step() > 0);
    TablePanel grid =
        TablePanel.of(
            stepped ? "Steps of the selection" : "The best model of each size",
            "Model",
            "R-Squared",
            "Adjusted R-Squared",
            "Cp",
            "AICc",
            "AIC",
            "BIC",
            "Chosen");
    for (Selection.Candidate one : fit.choice().tried()) {
      if (one.taken() || !stepped) {
        Squares squares = one.squares();
        FitStatistics statistics = squares.statistics();
        grid =
            grid.row(
                Objects.requireNonNullElse(fit.change(one), fit.terms(one)),
                squares.rSquared(),
                squares.adjustedRSquared(),
                one.cp(),
                statistics.aicc(),
                statistics.aic(),
                statistics.bic(),
                one.equals(fit.choice().chosen()) ? "yes" : "");
      }
    }
    return grid;
  }
}
