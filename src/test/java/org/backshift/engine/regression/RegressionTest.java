package org.backshift.engine.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Forecast;
import org.backshift.engine.Regressor;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.theory.Paths;
import org.backshift.engine.theory.Shocks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The engine against exhaustive search, refitting and simulation. */
class RegressionTest {
  private static double[] noise(Random random, int rows) {
    return DoubleStream.generate(random::nextGaussian).limit(rows).toArray();
  }

  private static RegressionData random(long seed, int rows, int terms) {
    Random random = new Random(seed);
    double[] common = noise(random, rows);
    double[] values = noise(random, rows);
    List<Regressor> columns = new ArrayList<>();
    for (int j = 0; j < terms; j++) {
      double[] column = noise(random, rows);
      Vectors.addScaled(column, 2 * random.nextGaussian(), common);
      Vectors.addScaled(values, random.nextBoolean() ? random.nextGaussian() : 0, column);
      columns.add(new Regressor("x" + j, column));
    }
    return new RegressionData(
        values, columns, random.doubles(rows, 0.2, 3).toArray(), 1, seed % 3 != 0);
  }

  private static Regression fit(RegressionData data) {
    return new Regression(data, Checkpoint.NONE);
  }

  private static BitSet columnsOf(BitSet members, List<Selection.Group> groups) {
    BitSet columns = new BitSet();
    members.stream().forEach(g -> columns.or(groups.get(g).columns()));
    return columns;
  }

  @Property(tries = 40, seed = "3")
  void everyCandidateIsItsOwnFitAndTheBestIsTheBestOfAll(
      @ForAll long seed, @ForAll Selection.Method method) {
    RegressionData data = random(seed, 25, 10);
    int[] ends = {0, 1, 4, 5, 7, 8, 9, 10};
    List<Selection.Group> groups = new ArrayList<>();
    for (int g = 1; g < ends.length; g++) {
      BitSet columns = new BitSet();
      columns.set(ends[g - 1], ends[g]);
      groups.add(new Selection.Group("g" + g, columns, new BitSet()));
    }
    ToDoubleFunction<BitSet> aic =
        members -> fit(data.only(columnsOf(members, groups))).squares().statistics().aic();
    for (Selection.Candidate one :
        new Selection(method, Selection.Score.AIC, 0, 0)
            .choose(data, groups, Checkpoint.NONE)
            .tried()) {
      assertThat(one.squares().statistics().aic())
          .isCloseTo(aic.applyAsDouble(one.groups()), within(1e-8));
    }
    double least =
        IntStream.range(0, 1 << groups.size())
            .mapToObj(bits -> BitSet.valueOf(new long[] {bits}))
            .mapToDouble(aic)
            .min()
            .orElseThrow();
    Selection best = new Selection(Selection.Method.BEST, Selection.Score.AIC, 0, 0);
    assertThat(best.choose(data, groups, Checkpoint.NONE).chosen().squares().statistics().aic())
        .isCloseTo(least, within(1e-8));
  }

  @Property(tries = 20, seed = "5")
  void pressIsTheErrorOfLeavingEachRowOut(@ForAll long seed) {
    RegressionData data = random(seed, 12, 3);
    double press = 0;
    for (int t = 0; t < 12; t++) {
      double[] weights = data.weights().clone();
      weights[t] = 0;
      LinearModel others =
          fit(new RegressionData(data.values(), data.columns(), weights, 1, data.constant()))
              .model();
      press +=
          data.weights()[t]
              * Math.pow(data.values()[t] - others.valueAt(LinearModel.row(data.columns(), t)), 2);
    }
    assertThat(fit(data).press()).isCloseTo(press, withinPercentage(1e-7));
  }

  /** y = 1 + 0.02 t + φ y(t - 2) + e, with a gap that the first step needs. */
  @ParameterizedTest
  @CsvSource({"1, 0.6", "0.93, 0"})
  void intervalsHoldWhatTheyPromise(double discount, double phi) {
    Random random = new Random(11);
    int origin = 100;
    int trials = 2000;
    double[] trend = IntStream.range(0, origin + 4).asDoubleStream().toArray();
    int[] held = new int[4];
    for (int trial = 0; trial < trials; trial++) {
      double[] truth = noise(random, origin + 4);
      Arrays.setAll(truth, t -> truth[t] + 1 + 0.02 * t + phi * (t < 2 ? 2.5 : truth[t - 2]));
      double[] seen = Arrays.copyOf(truth, origin);
      seen[origin - 2] = Double.NaN;
      double[] lagged =
          IntStream.range(0, origin).mapToDouble(t -> t < 2 ? Double.NaN : seen[t - 2]).toArray();
      Regressor time = new Regressor("t", trend);
      double[] weights = Vectors.filled(origin + 4, 1);
      Regression fit =
          fit(
              new RegressionData(
                  seen, List.of(time, new Regressor("lag", lagged)), weights, discount, true));
      Forecast forecast =
          new Continuation(fit.model(), new int[] {2}, seen, List.of(time), weights)
              .forecast(
                  fit.squares().mse(), fit.squares().residualDegrees(), false, Checkpoint.NONE);
      for (int step = 0; step < 4; step++) {
        held[step] +=
            Math.abs(truth[origin + step] - forecast.point(step))
                    < forecast.upper(step, 80) - forecast.point(step)
                ? 1
                : 0;
      }
    }
    assertThat(Arrays.stream(held).mapToDouble(count -> count / (double) trials).toArray())
        .containsExactly(Vectors.filled(4, 0.8), within(0.035));
  }

  /** A term that one old row decides is as uncertain as that row, however little it counts. */
  @Test
  void discountingDoesNotMakeOldRowsImprecise() {
    double[] event = new double[9000];
    event[10] = 1;
    double[] values = noise(new Random(6), 9000);
    Regression fit =
        fit(
            new RegressionData(
                values,
                List.of(new Regressor("event", event)),
                Vectors.filled(9000, 1),
                0.9,
                true));
    assertThat(fit.model().valueAt(new double[] {1})).isCloseTo(values[10], within(1e-9));
    assertThat(fit.model().varianceAt(new double[] {1})).isCloseTo(1, within(1e-9));
  }

  @Test
  void pathsSpreadAsTheForecastDoes() {
    LinearModel model =
        new LinearModel(
            1,
            new double[] {0.7},
            new double[] {3},
            new double[][] {{Math.sqrt(0.1), 0}, {0, 0.2}});
    Continuation future =
        new Continuation(model, new int[] {1}, new double[] {5}, List.of(), new double[] {1, 4, 1});
    // The second step has the first one's error and loadings, times 0.7.
    assertThat(future.errorVariance(1)).isCloseTo(1 + 0.49 / 4, within(1e-12));
    assertThat(future.meanVariance(1))
        .isCloseTo(0.1 * 1.7 * 1.7 + Math.pow(0.2 * (1.5 + 0.7 * 2), 2), within(1e-12));
    Paths paths = future.paths(2);
    double[] ends =
        IntStream.range(0, 20_000)
            .mapToDouble(i -> paths.draw(new Shocks(1, i, new double[0]))[1])
            .toArray();
    assertThat(Vectors.mean(ends)).isCloseTo(1 + 0.7 * 4.5, within(0.05));
    assertThat(Vectors.variance(ends))
        .isCloseTo(2 * (future.errorVariance(1) + future.meanVariance(1)), withinPercentage(4));
  }
}
