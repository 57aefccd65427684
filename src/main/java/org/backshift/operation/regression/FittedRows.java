package org.backshift.operation.regression;

import java.util.List;
import java.util.stream.IntStream;
import org.backshift.engine.FitStatistics;
import org.backshift.engine.Regressor;
import org.backshift.engine.Transform;
import org.backshift.engine.math.Distributions;
import org.backshift.engine.regression.Continuation;
import org.backshift.engine.regression.LinearModel;
import org.backshift.model.regression.Design;
import org.backshift.model.shared.Numbers;
import org.backshift.operation.shared.Notes;
import org.backshift.table.series.Series;

/**
 * The equation's value in each row of a series, with its limits. Rows past the last value are
 * forecast.
 */
final class FittedRows {
  private final Series series;
  private final Design design;
  private final LinearModel model;
  private final double mse;
  private final double reach;
  private final List<Regressor> columns;
  private final double[] weights;
  private final int origin;
  private final Continuation future;

  /**
   * On the data's scale. The first limits are those of a new value, the others those of the mean.
   */
  record Estimate(double value, double lower, double upper, double meanLower, double meanUpper) {}

  FittedRows(RegressionFit fit, double level) {
    series = fit.history();
    design = fit.forecaster().design();
    model = fit.forecaster().model();
    FitStatistics statistics = fit.forecaster().statistics();
    mse = statistics.mse();
    reach = Distributions.studentReach(level, statistics.degreesOfFreedom());
    columns = design.columns(series);
    weights = design.weights().givenOrUsual(series, series.values().length);
    origin = fit.series().origin();
    future = design.continued(model, series, weights.length - origin);
  }

  Estimate at(int row) {
    if (row >= origin) {
      int step = row - origin;
      return estimate(future.point(step), future.meanVariance(step), future.errorVariance(step));
    }
    double[] terms = LinearModel.row(columns, row);
    return estimate(model.valueAt(terms), model.varianceAt(terms), 1 / weights[row]);
  }

  private Estimate estimate(double centre, double meanVariance, double errorVariance) {
    double wide = reach * Math.sqrt(mse * (meanVariance + errorVariance));
    double narrow = reach * Math.sqrt(mse * meanVariance);
    Transform scale = design.transform();
    return new Estimate(
        scale.invert(centre),
        scale.invert(centre - wide),
        scale.invert(centre + wide),
        scale.invert(centre - narrow),
        scale.invert(centre + narrow));
  }

  /** Warns of the rows that ask for a forecast, by having regressors and no value, and get none. */
  void noteUnforecast(Notes notes) {
    int first = series.axis().type() == null ? 0 : origin;
    int[] rows =
        IntStream.range(first, weights.length)
            .filter(t -> Double.isNaN(series.values()[t]))
            .filter(
                t -> series.extras().stream().anyMatch(extra -> !Double.isNaN(extra.values()[t])))
            .filter(t -> Double.isNaN(at(t).value))
            .toArray();
    if (rows.length > 0) {
      notes.warn(
          "had rows that could not be forecast",
          "There is no forecast for "
              + Numbers.count(rows.length, "row")
              + ", first at "
              + series.axis().label(rows[0])
              + ", where a regressor or lag is missing, or a category has never been seen with a value. Fill in or correct those cells.");
    }
  }
}
