package org.backshift.engine.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.backshift.engine.Regressor;
import org.backshift.engine.internal.Plumbing;

/**
 * What a regression is fitted to. A row counts if nothing in it is missing and its weight is above
 * 0.
 *
 * @param weights each row's precision: its error has the variance σ² / weight
 * @param discount what a row counts for beside the next one; 1 for the same
 * @param constant whether there is an intercept
 * @hidden
 */
@Plumbing
@SuppressWarnings("ArrayRecordComponent") // Series are not copied between layers.
public record RegressionData(
    double[] values, List<Regressor> columns, double[] weights, double discount, boolean constant) {

  /** With only some of the columns. */
  public RegressionData only(BitSet chosen) {
    return new RegressionData(
        values, chosen.stream().mapToObj(columns::get).toList(), weights, discount, constant);
  }

  /** The columns and any intercept's, with each row times the root of its precision. */
  public List<double[]> weightedColumns() {
    double[] roots = Arrays.stream(weights).map(Math::sqrt).toArray();
    List<double[]> weighted = new ArrayList<>(constant ? List.<double[]>of(roots) : List.of());
    for (Regressor column : columns) {
      weighted.add(
          IntStream.range(0, roots.length)
              .mapToDouble(t -> roots[t] * column.values()[t])
              .toArray());
    }
    return weighted;
  }

  int[] completeRows() {
    return IntStream.range(0, values.length)
        .filter(t -> weights[t] > 0 && !Double.isNaN(values[t]))
        .filter(t -> columns.stream().noneMatch(column -> Double.isNaN(column.values()[t])))
        .toArray();
  }
}
