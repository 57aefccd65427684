package org.backshift.operation.regression;

import java.util.List;
import java.util.stream.Stream;
import org.backshift.engine.Coefficient;
import org.backshift.engine.FitStatistics;
import org.backshift.engine.math.Distributions;
import org.backshift.engine.regression.Regression;
import org.backshift.engine.regression.Selection;
import org.backshift.engine.regression.Squares;
import org.backshift.model.Outcome;
import org.backshift.model.shared.Numbers;
import org.backshift.operation.shared.ModelTables;
import org.backshift.operation.shared.Ratings;
import org.backshift.operation.shared.SeriesTable;
import org.backshift.table.Monitor;
import org.backshift.table.PortData;
import org.backshift.table.PortSpec;
import org.backshift.table.series.SeriesLayout;
import org.jspecify.annotations.Nullable;

/** The Regression Learner's tables. The view shows some of their rows too. */
final class RegressionTables {
  static final String[] ANOVA = {"Source", "df", "Sum of Squares", "Mean Square", "F", "p-Value"};

  private final double level;
  private final SeriesTable coefficients;
  private final SeriesTable summary;
  private final SeriesTable fitted;
  private final SeriesTable anova;
  private final SeriesTable candidates;

  RegressionTables(SeriesLayout layout, double level) {
    this.level = level;
    String lower = "Lower " + Numbers.plain(level);
    String upper = "Upper " + Numbers.plain(level);
    coefficients =
        ModelTables.coefficients(layout)
            .followedBy(SeriesTable.columns(lower, upper, "VIF", "Sequential SS"));
    summary =
        ModelTables.summary(
            layout,
            "R-Squared",
            "Adjusted R-Squared",
            "F",
            "PRESS",
            "F p-Value",
            "Predicted R-Squared",
            "Durbin-Watson",
            "Durbin-Watson p-Value");
    fitted =
        ModelTables.fitted(
            layout,
            "Leverage",
            "Studentized Residual",
            "Cook's Distance",
            "R-Student",
            lower,
            upper,
            "Mean " + lower,
            "Mean " + upper);
    anova =
        SeriesTable.of(
            layout,
            SeriesTable.columns(
                "Source:text", "df:integer", "Sum of Squares", "Mean Square", "F", "p-Value"));
    candidates =
        SeriesTable.of(
            layout,
            SeriesTable.columns(
                "Model:text",
                "Terms:integer",
                "R-Squared",
                "Adjusted R-Squared",
                "Cp",
                "MSE",
                "AIC",
                "AICc",
                "BIC",
                "Chosen:boolean",
                "Step:integer",
                "Change:text",
                "p-Value",
                "Taken:boolean"));
  }

  List<PortSpec> schemas() {
    return Stream.of(coefficients, summary, fitted, anova, candidates)
        .<PortSpec>map(SeriesTable::schema)
        .toList();
  }

  List<PortData> of(
      List<Outcome<RegressionFit>> fits, Ratings<RegressionFit> ratings, Monitor monitor) {
    return List.of(
        coefficients.rows(
            fits, fit -> fit.regression().estimates().size(), this::coefficients, monitor),
        ModelTables.summary(summary, fits, ratings::of, RegressionTables::summary, monitor),
        fitted.rows(fits, fit -> fit.history().values().length, this::fitted, monitor),
        anova.rows(fits, fit -> anova(fit).size(), fit -> anova(fit)::get, monitor),
        candidates.rows(
            fits, fit -> fit.choice().tried().size(), fit -> i -> candidate(fit, i), monitor));
  }

  private SeriesTable.Block coefficients(RegressionFit fit) {
    int degrees = fit.regression().squares().residualDegrees();
    double reach = Distributions.studentReach(level, degrees);
    return i -> {
      Regression.Estimate estimate = fit.regression().estimates().get(i);
      Coefficient c = estimate.coefficient();
      double half = reach * c.standardError();
      return ModelTables.joined(
          ModelTables.coefficientCells(c, degrees),
          c.estimate() - half,
          c.estimate() + half,
          estimate.inflation(),
          estimate.sequentialSquares());
    };
  }

  private static @Nullable Object[] summary(RegressionFit fit) {
    Squares squares = fit.regression().squares();
    double press = fit.regression().press();
    return ModelTables.summaryCells(
        fit.series(),
        squares.rSquared(),
        squares.adjustedRSquared(),
        squares.f(),
        press,
        squares.pValue(),
        1 - press / squares.total(),
        fit.durbinWatson().statistic(),
        fit.durbinWatson().pValue());
  }

  private SeriesTable.Block fitted(RegressionFit fit) {
    FittedRows rows = new FittedRows(fit, level);
    Regression regression = fit.regression();
    return t -> {
      FittedRows.Estimate row = rows.at(t);
      return ModelTables.joined(
          ModelTables.fittedCells(fit.history(), t, row.value()),
          regression.leverage(t),
          regression.studentized(t),
          regression.cooksDistance(t),
          regression.rStudent(t),
          row.lower(),
          row.upper(),
          row.meanLower(),
          row.meanUpper());
    };
  }

  static List<@Nullable Object[]> anova(RegressionFit fit) {
    Squares s = fit.regression().squares();
    return List.of(
        SeriesTable.cells(
            "Regression",
            s.explainedDegrees(),
            s.explained(),
            s.explained() / s.explainedDegrees(),
            s.f(),
            s.pValue()),
        SeriesTable.cells("Residual", s.residualDegrees(), s.residual(), s.mse(), null, null),
        SeriesTable.cells("Total", s.totalDegrees(), s.total(), null, null, null));
  }

  private static @Nullable Object[] candidate(RegressionFit fit, int position) {
    Selection.Candidate one = fit.choice().tried().get(position);
    Squares squares = one.squares();
    FitStatistics statistics = squares.statistics();
    return SeriesTable.cells(
        fit.terms(one),
        squares.explainedDegrees(),
        squares.rSquared(),
        squares.adjustedRSquared(),
        one.cp(),
        squares.mse(),
        statistics.aic(),
        statistics.aicc(),
        statistics.bic(),
        one.equals(fit.choice().chosen()),
        one.step(),
        fit.change(one),
        one.pValue(),
        one.taken());
  }
}
