package org.backshift.operation.shared;

import java.util.List;
import java.util.function.Function;
import org.backshift.engine.Coefficient;
import org.backshift.engine.FitStatistics;
import org.backshift.model.FittedSeries;
import org.backshift.model.ForecastModel;
import org.backshift.model.Outcome;
import org.backshift.table.Column;
import org.backshift.table.Monitor;
import org.backshift.table.Table;
import org.backshift.table.series.Series;
import org.backshift.table.series.SeriesLayout;
import org.jspecify.annotations.Nullable;

/** The tables that every learner gives: coefficients, summary and fitted values. */
public final class ModelTables {
  private ModelTables() {}

  public static SeriesTable coefficients(SeriesLayout layout) {
    return SeriesTable.of(
        layout, SeriesTable.columns("Term:text", "Estimate", "Std. Error", "t", "p-Value"));
  }

  public static Table coefficients(ForecastModel model, Monitor monitor) {
    return coefficients(model.layout())
        .rows(
            model.series(),
            series -> series.forecaster().coefficients().size(),
            series -> {
              List<Coefficient> terms = series.forecaster().coefficients();
              int degrees = series.forecaster().statistics().degreesOfFreedom();
              return i -> coefficientCells(terms.get(i), degrees);
            },
            monitor);
  }

  public static @Nullable Object[] coefficientCells(Coefficient c, int degrees) {
    return SeriesTable.cells(c.term(), c.estimate(), c.standardError(), c.t(), c.pValue(degrees));
  }

  /** The summary's columns, followed by a learner's own. */
  public static SeriesTable summary(SeriesLayout layout, String... further) {
    List<Column> columns =
        SeriesTable.columns(
            "Status:text",
            "Message:text",
            "Model:text",
            "Equation:text",
            "Observations:integer",
            "Log-Likelihood",
            "Sigma2",
            "MSE",
            "AIC",
            "AICc",
            "BIC",
            "Time Step:text",
            "Period:integer");
    columns.addAll(SeriesTable.columns(further));
    return SeriesTable.ofSummary(layout, columns).followedBy(Standing.COLUMNS);
  }

  /**
   * Fills a table that ends in the columns of a {@link Standing}.
   *
   * @param details the cells between the message and those
   */
  public static <T> Table summary(
      SeriesTable table,
      List<Outcome<T>> outcomes,
      Function<T, Standing> standing,
      Function<T, @Nullable Object[]> details,
      Monitor monitor) {
    return table.summaryOfOutcomes(
        outcomes,
        one -> standing.apply(one).history(),
        (one, status) -> joined(details.apply(one), standing.apply(one).figures(status).toArray()),
        monitor);
  }

  public static @Nullable Object[] summaryCells(FittedSeries series, @Nullable Object... further) {
    FitStatistics statistics = series.forecaster().statistics();
    return joined(
        SeriesTable.cells(
            series.forecaster().name(),
            series.forecaster().equation(),
            statistics.observations(),
            statistics.logLikelihood(),
            statistics.sigma2(),
            statistics.mse(),
            statistics.aic(),
            statistics.aicc(),
            statistics.bic(),
            series.history().axis().stepDescription(),
            series.history().period()),
        further);
  }

  /** The fitted table's columns, followed by a learner's own. */
  public static SeriesTable fitted(SeriesLayout layout, String... further) {
    List<Column> columns = SeriesTable.columns("Observed", "Fitted", "Residual");
    columns.addAll(SeriesTable.columns(further));
    return SeriesTable.timed(layout, columns);
  }

  public static Table fitted(ForecastModel model, Monitor monitor) {
    return fitted(model.layout())
        .rows(
            model.series(),
            series -> series.history().values().length,
            series -> {
              double[] fitted = series.filter(monitor).fitted();
              return t -> fittedCells(series.history(), t, fitted[t]);
            },
            monitor);
  }

  public static @Nullable Object[] fittedCells(Series history, int t, double fitted) {
    double observed = history.values()[t];
    return SeriesTable.cells(history.axis().at(t), observed, fitted, observed - fitted);
  }

  public static @Nullable Object[] joined(@Nullable Object[] first, @Nullable Object... second) {
    @Nullable Object[] cells = new @Nullable Object[first.length + second.length];
    System.arraycopy(first, 0, cells, 0, first.length);
    System.arraycopy(second, 0, cells, first.length, second.length);
    return cells;
  }
}
