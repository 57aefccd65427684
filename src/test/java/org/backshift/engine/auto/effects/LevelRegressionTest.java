package org.backshift.engine.auto.effects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

class LevelRegressionTest {
  private static final int ROWS = 40;
  private static final int COLUMNS = 7;

  /** The same model by generalised least squares with the errors' whole covariance matrix. */
  @Property(tries = 30, seed = "1")
  void agreesWithTheDenseFormulas(@ForAll @IntRange(max = 1000) int seed, @ForAll boolean returns) {
    Random random = new Random(seed);
    LevelRegression.Level level = new LevelRegression.Level(0.3, returns ? 0.8 : 1);
    double[] values = random.doubles(ROWS).map(u -> u < 0.15 ? Double.NaN : 5 + u).toArray();
    List<double[]> columns =
        IntStream.range(0, COLUMNS)
            .mapToObj(
                j ->
                    random
                        .doubles(ROWS)
                        .map(u -> j == 3 ? 1000 + u : u < 0.15 * (j + 1) ? u : 0)
                        .toArray())
            .toList();
    double[] means = random.doubles(COLUMNS, -0.1, 0.1).toArray();
    double[] variances = random.doubles(COLUMNS, 5, 20).toArray();
    Design design = new Design(values, columns);
    LevelRegression.Posterior fit =
        new LevelRegression(values, design, level).fit(means, variances);

    int[] rows = design.rows;
    RealMatrix x = new Array2DRowRealMatrix(rows.length, COLUMNS + 1);
    RealMatrix covariance = new Array2DRowRealMatrix(rows.length, rows.length);
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j <= COLUMNS; j++) {
        x.setEntry(i, j, j == COLUMNS ? 1 : columns.get(j)[rows[i]] - (j == 3 ? 1000 : 0));
      }
      for (int k = 0; k < rows.length; k++) {
        double shared =
            returns
                ? Math.pow(0.8, Math.abs(rows[i] - rows[k])) / (1 - 0.64)
                : Math.min(rows[i], rows[k]) - rows[0];
        covariance.setEntry(i, k, 0.3 * shared + (i == k ? 1 : 0));
      }
    }
    RealMatrix weighed = x.transpose().multiply(MatrixUtils.inverse(covariance));
    RealMatrix precision = weighed.multiply(x);
    double[] sums = weighed.operate(Arrays.stream(rows).mapToDouble(t -> values[t]).toArray());
    for (int j = 0; j < COLUMNS; j++) {
      precision.addToEntry(j, j, 1 / variances[j]);
      sums[j] += means[j] / variances[j];
    }
    RealMatrix inverse = MatrixUtils.inverse(precision);
    assertThat(fit.coefficients)
        .containsExactly(Arrays.copyOf(inverse.operate(sums), COLUMNS), within(1e-4));
    assertThat(fit.determined())
        .containsExactly(
            IntStream.range(0, COLUMNS)
                .mapToDouble(j -> 1 - inverse.getEntry(j, j) / variances[j])
                .toArray(),
            within(1e-3));
  }
}
