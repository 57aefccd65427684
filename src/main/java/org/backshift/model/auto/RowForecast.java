package org.backshift.model.auto;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.backshift.engine.Forecast;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.theory.Paths;

/** The forecast of a series' rows, each taken from a step of its combination. */
record RowForecast(List<Row> rows) implements Forecast {
  /**
   * Where one row's forecast comes from.
   *
   * @param amount is added here, as the combination may hold its own values above zero
   * @param shut whether it is 0 for certain
   */
  record Row(Forecast source, int step, double amount, boolean shut) {
    double moved(double value) {
      return shut ? 0 : value + amount;
    }
  }

  /** Random futures, from those around the forecast without its amounts. */
  Paths paths(Function<Forecast, Paths> around) {
    Paths plain = around.apply(withoutAmounts());
    return shocks -> {
      double[] path = plain.draw(shocks);
      Arrays.setAll(path, step -> rows.get(step).moved(path[step]));
      return path;
    };
  }

  /** The running totals, from those of the forecast without its amounts. */
  Forecast summed(UnaryOperator<Forecast> summing) {
    Forecast plain = summing.apply(withoutAmounts());
    double[] amounts = rows.stream().mapToDouble(row -> row.moved(0)).toArray();
    Vectors.accumulate(amounts);
    return new RowForecast(
        IntStream.range(0, amounts.length)
            .mapToObj(step -> new Row(plain, step, amounts[step], false))
            .toList());
  }

  private RowForecast withoutAmounts() {
    return new RowForecast(
        rows.stream().map(row -> new Row(row.source, row.step, 0, row.shut)).toList());
  }

  @Override
  public int horizon() {
    return rows.size();
  }

  @Override
  public double point(int step) {
    Row row = rows.get(step);
    return row.moved(row.source.point(row.step));
  }

  @Override
  public double mean(int step) {
    Row row = rows.get(step);
    return row.moved(row.source.mean(row.step));
  }

  @Override
  public double standardError(int step) {
    Row row = rows.get(step);
    return row.shut ? 0 : row.source.standardError(row.step);
  }

  @Override
  public double quantile(int step, double probability) {
    Row row = rows.get(step);
    return row.moved(row.source.quantile(row.step, probability));
  }

  @Override
  public double lower(int step, double level) {
    Row row = rows.get(step);
    return row.moved(row.source.lower(row.step, level));
  }

  @Override
  public double upper(int step, double level) {
    Row row = rows.get(step);
    return row.moved(row.source.upper(row.step, level));
  }
}
