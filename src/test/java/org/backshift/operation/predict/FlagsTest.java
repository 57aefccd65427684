package org.backshift.operation.predict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.backshift.model.ForecastModel;
import org.backshift.operation.arima.ArimaLearner;
import org.backshift.operation.auto.AutoForecastLearner;
import org.backshift.table.ColumnType;
import org.backshift.table.Table;
import org.backshift.testing.Run;
import org.backshift.testing.Tables;
import org.junit.jupiter.api.Test;

/** The Predictor's flags, on simulated series whose truth is known: 100 plus noise of 5. */
class FlagsTest {
  private static final int LEARNT = 60;
  private static final String MEAN = "time=t value=y group=g order=0,0,0";

  private static double[][] simulate(int series, int rows, IntToDoubleFunction addedToNewRow) {
    Random random = new Random(series);
    double[][] all = new double[series][LEARNT + rows];
    for (double[] one : all) {
      Arrays.setAll(
          one,
          t ->
              100
                  + 5 * random.nextGaussian()
                  + (t < LEARNT ? 0 : addedToNewRow.applyAsDouble(t - LEARNT)));
    }
    return all;
  }

  private static Table rows(double[][] all, int from, int to) {
    int each = to - from;
    return new Tables()
        .with("g", ColumnType.TEXT, all.length * each, i -> "s" + (1000 + i / each))
        .with("t", ColumnType.LONG, i -> (long) from + i % each)
        .with("y", ColumnType.NUMBER, i -> all[i / each][from + i % each])
        .table();
  }

  private static ForecastModel learn(double[][] all, String settings) {
    return new Run(new ArimaLearner(), settings, rows(all, 0, LEARNT)).model();
  }

  private static Run update(ForecastModel model, double[][] all, int from, int to) {
    return new Run(new Predictor(), "horizon=1", model, rows(all, from, to));
  }

  private static Run nightly(double[][] all) {
    Run night = update(learn(all, MEAN), all, LEARNT, LEARNT + 1);
    for (int t = LEARNT + 1; t < all[0].length; t++) {
      night = update(night.model(), all, t, t + 1);
    }
    return night;
  }

  private static double share(List<Object> cells, Object wanted) {
    return cells.stream().filter(cell -> Objects.equals(cell, wanted)).count()
        / (double) cells.size();
  }

  @Test
  void anOrdinaryNightFlagsItsShareAndDoesNotWarn() {
    double[][] all = simulate(1000, 1, row -> 0);
    Run night = update(learn(all, MEAN), all, LEARNT, LEARNT + 1);

    assertThat(share(night.cells("fitted", "Outside"), true)).isBetween(0.035, 0.075);
    assertThat(share(night.cells("attention", "Bias"), null)).isGreaterThan(0.985);
    assertThat(night.warnings).noneMatch(text -> text.matches(".*(interval|one side).*"));
  }

  @Test
  void warnsIfManySeriesMissAtOnce() {
    double[][] all = simulate(60, 1, row -> -12);
    Run night = update(learn(all, MEAN), all, LEARNT, LEARNT + 1);

    assertThat(night.warnings).anyMatch(text -> text.contains("outside its 95% interval"));
    assertThat(night.view()).contains("is below its interval", "Earlier 95% interval");
  }

  @Test
  void findsABiasThatArrivesOneRowANight() {
    Run last = nightly(simulate(60, 8, row -> 7.5));

    assertThat(share(last.cells("attention", "Bias"), "too low")).isGreaterThan(0.65);
    assertThat(last.cells("attention", "Bias")).doesNotContain("too high");
    assertThat(last.warnings).anyMatch(text -> text.contains("keep erring on one side"));
  }

  @Test
  void oneWildValueIsOutsideAndNoBias() {
    Run last = nightly(simulate(60, 2, row -> row == 1 ? 500 : 0));

    assertThat(last.cells("fitted", "Outside")).containsOnly(true);
    assertThat(share(last.cells("attention", "Bias"), null)).isGreaterThan(0.9);
  }

  @Test
  void findsThatAForecastStayedWrongThoughItsModelAdapts() {
    double[][] all = simulate(5, 12, row -> -30);
    Run learnt =
        new Run(
            new AutoForecastLearner(), "time=t value=y group=g horizon=12", rows(all, 0, LEARNT));
    Run year = update(learnt.model(), all, LEARNT, LEARNT + 12);

    assertThat(year.cells("attention", "Bias")).containsOnly("too high");
    assertThat(year.cells("attention", "New Rows")).containsOnly(12L);
    assertThat(year.cells("fitted", "Expected")).isEqualTo(learnt.cells("forecast", "Forecast"));
    assertThat(year.cells("fitted", "Lower 95")).isEqualTo(learnt.cells("forecast", "Lower 95"));
  }

  @Test
  void checksAgainstTheWidestLevelWithTheRegressorsAsTheyTurnedOut() {
    double[] x = new Random(1).doubles(LEARNT + 3).toArray();
    double[] y = simulate(1, 3, row -> row == 1 ? 40 : 0)[0];
    Arrays.setAll(y, t -> y[t] + 1000 * x[t]);
    Table past =
        new Tables()
            .with("t", ColumnType.LONG, LEARNT, t -> (long) t)
            .numbers("y", Arrays.copyOf(y, LEARNT))
            .numbers("x", Arrays.copyOf(x, LEARNT))
            .table();
    Table news =
        new Tables()
            .with("t", ColumnType.LONG, 4, t -> (long) LEARNT + t)
            .with("y", ColumnType.NUMBER, t -> t < 3 ? y[LEARNT + t] : null)
            .with("x", ColumnType.NUMBER, t -> t < 3 ? x[LEARNT + t] : 0.5)
            .table();
    ForecastModel model =
        new Run(new ArimaLearner(), "time=t value=y order=0,0,0 regressors=x", past).model();
    Run run = new Run(new Predictor(), "levels=99.9,50", model, news);

    assertThat(run.cells("fitted", "Outside")).containsExactly(false, true, false);
    assertThat(run.numbers("fitted", "Upper 99.9")[0])
        .isCloseTo(100 + 1000 * x[LEARNT] + 3.3 * 5, within(5.0));
  }

  @Test
  void anExactFitThatHoldsIsNotFlagged() {
    double[][] line = {IntStream.range(0, LEARNT + 9).mapToDouble(t -> 0.1 * t + 0.3).toArray()};
    Run run = update(learn(line, "time=t value=y group=g order=0,2,0"), line, LEARNT, LEARNT + 9);

    assertThat(run.cells("fitted", "Outside")).containsOnly(false);
    assertThat(run.cells("fitted", "Bias")).containsOnlyNulls();
  }

  @Test
  void unbiasedErrorsSeldomLean() {
    Random random = new Random(2);
    long alarms =
        IntStream.range(0, 20_000)
            .mapToObj(i -> IntStream.range(0, 60).mapToDouble(t -> random.nextGaussian()).toArray())
            .filter(errors -> Math.abs(new Lean(errors).at(59)) >= Lean.LIMIT)
            .count();

    assertThat(alarms / 20_000.0).isBetween(0.001, 0.01);
  }

  @Property(tries = 50, seed = "20")
  void aLeanKnowsNoUnitAndNoLaterRow(@ForAll long seed) {
    Random random = new Random(seed);
    double[] errors =
        IntStream.range(0, 50)
            .mapToDouble(t -> t % 7 == 3 ? Double.NaN : random.nextGaussian() + t / 25.0)
            .toArray();
    double[] mirrored = Arrays.stream(errors, 0, 41).map(error -> -1e200 * error).toArray();

    assertThat(new Lean(mirrored).at(40)).isCloseTo(-new Lean(errors).at(40), within(1e-9));
  }

  @Test
  void runningTotalsChangeNeitherFlagsNorFigures() {
    double[][] all = simulate(3, 5, row -> 9);
    ForecastModel model = learn(all, MEAN);
    Table news = rows(all, LEARNT, LEARNT + 5);
    Run steps = new Run(new Predictor(), "horizon=6", model, news);
    Run totals = new Run(new Predictor(), "horizon=6 cumulative=true", model, news);

    for (String port : List.of("fitted", "attention")) {
      for (String column : steps.header(port)) {
        assertThat(totals.cells(port, column)).as(column).isEqualTo(steps.cells(port, column));
      }
    }
  }
}
