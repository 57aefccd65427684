package org.backshift.model.regression;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.backshift.engine.math.Vectors;
import org.backshift.model.shared.Numbers;
import org.backshift.model.shared.Terms;
import org.backshift.table.InputException;
import org.backshift.table.series.Series;
import org.jspecify.annotations.Nullable;

/**
 * How precise each row is: its error has the variance σ² / weight.
 *
 * @param column where the weights are; {@code null} if all are 1
 * @param usual that of a row to forecast which has none
 */
public record Weights(@Nullable String column, double usual) {
  public static final Weights NONE = new Weights(null, 1);

  /** Those of a column. The usual one gives the mean variance of the rows that have a value. */
  public static Weights of(String column, Series series) {
    double[] cells = Terms.extra(series, column).values();
    double meanVariance =
        IntStream.range(0, cells.length)
            .filter(t -> cells[t] > 0 && !Double.isNaN(series.values()[t]))
            .mapToDouble(t -> 1 / cells[t])
            .average()
            .orElse(1);
    return new Weights(column, 1 / meanVariance);
  }

  /** Missing where the cell is missing or 0. */
  public double[] given(Series series, int rows) {
    return column == null
        ? Vectors.filled(rows, 1)
        : Arrays.stream(Vectors.resized(Terms.extra(series, column).values(), rows))
            .map(weight -> weight > 0 ? weight : Double.NaN)
            .toArray();
  }

  public double[] givenOrUsual(Series series, int rows) {
    return Arrays.stream(given(series, rows))
        .map(weight -> Double.isNaN(weight) ? usual : weight)
        .toArray();
  }

  /** Refuses a negative weight. */
  public void check(Series series) {
    double[] cells = column == null ? new double[0] : Terms.extra(series, column).values();
    for (int t = 0; t < cells.length; t++) {
      if (cells[t] < 0) {
        throw new InputException(
            "The weight '"
                + column
                + "' is "
                + Numbers.brief(cells[t])
                + " at "
                + series.axis().label(t)
                + ". Give a weight above 0, or 0 to leave the row out.");
      }
    }
  }
}
