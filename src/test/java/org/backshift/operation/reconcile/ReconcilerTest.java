package org.backshift.operation.reconcile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.backshift.operation.reconcile.Company.COLUMNS;
import static org.backshift.operation.reconcile.Company.MONTHS;
import static org.backshift.operation.reconcile.Company.START;
import static org.backshift.operation.reconcile.Company.learn;
import static org.backshift.operation.reconcile.Company.names;
import static org.backshift.operation.reconcile.Company.of;
import static org.backshift.operation.reconcile.Company.part;
import static org.backshift.operation.reconcile.Company.reconcile;
import static org.backshift.operation.reconcile.Company.sales;
import static org.backshift.operation.reconcile.Company.summary;
import static org.backshift.operation.reconcile.Company.with;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.backshift.engine.math.Vectors;
import org.backshift.model.ForecastModel;
import org.backshift.operation.catalog.Operations;
import org.backshift.table.ColumnType;
import org.backshift.table.Table;
import org.backshift.testing.Reference;
import org.backshift.testing.Run;
import org.backshift.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReconcilerTest {
  private static final String TOTAL = "(all), (all)";
  private static final ForecastModel MODEL = learn(with(sales(400, 4)));

  @Test
  void agreesWithRFromTheRowsOn() {
    Reference r = new Reference("reconciliation");
    Tables[] seats =
        Stream.of("drivers", "front", "rear")
            .map(seat -> Tables.monthly(1969, r.numbers("seats", seat)).group(seat))
            .toArray(Tables[]::new);
    Run run =
        reconcile(
            "method=mint horizon=6",
            learn("arima", "group=group order=1,1,0 seasonal=0,1,0", seats));
    assertThat(run.numbers("forecast", "Unreconciled"))
        .containsExactly(r.numbers("seats", "base"), within(0.01));
    assertThat(run.numbers("forecast", "Forecast"))
        .containsExactly(r.numbers("seats", "MINT"), within(0.01));
  }

  @Test
  void crossesColumnsThatDoNotNestAndWarnsOfNothing() {
    Run run = reconcile("quantiles=50", MODEL);
    assertThat(run.warnings).isEmpty();
    assertThat(names(run, "summary"))
        .containsExactly(
            TOTAL,
            "North, (all)",
            "South, (all)",
            "(all), A",
            "(all), B",
            "North, A",
            "North, B",
            "South, A",
            "South, B");
    assertThat(run.header("forecast"))
        .endsWith("Statistical Forecast", "Unreconciled", "Override", "Quantile 50", "Level");
    assertThat(of(run, TOTAL, "Forecast")).hasSize(24);
    assertThat(of(run, TOTAL, "Forecast")[0]).isCloseTo(1000, within(10.0));
  }

  @Test
  void followsATypedHierarchy() {
    assertThat(names(reconcile("hierarchy=Product/region", MODEL), "summary"))
        .hasSize(7)
        .startsWith(TOTAL, "(all), A", "(all), B");
    assertThat(names(reconcile("hierarchy=region", MODEL), "summary"))
        .hasSize(7)
        .contains("North, (all)", "North, A");
    assertThatThrownBy(() -> reconcile("hierarchy=regoin/product", MODEL))
        .hasMessageContainingAll("'regoin'", "Choose one of 'region'");
    assertThatThrownBy(() -> reconcile("hierarchy=region,region", MODEL))
        .hasMessageContaining("twice");
    assertThatThrownBy(() -> reconcile("", learn("forecast", "", Tables.airline(0, 48))))
        .hasMessageContaining("single series");
  }

  @Test
  void findsNestingAndWeighsAnOnlyChildOnce() {
    Run run =
        reconcile(
            "",
            learn(
                part("North", "A", sales(100, 1)),
                part("North", "B", sales(200, 2)),
                part("South", "C", sales(300, 3))));
    assertThat(run.notes)
        .anyMatch(note -> note.contains("hierarchy region/product has 3 parts and 3 totals"));
    assertThat(of(run, "South, (all)", "Upper 95"))
        .containsExactly(of(run, "South, C", "Upper 95"));
  }

  @Test
  void bottomUpKeepsThePartsAndTopDownTheTotal() {
    Run up = reconcile("method=bottom-up", MODEL);
    assertThat(of(up, "North, A", "Forecast")).containsExactly(of(up, "North, A", "Unreconciled"));
    Run down = reconcile("method=top-down", MODEL);
    assertThat(of(down, TOTAL, "Forecast"))
        .containsExactly(of(down, TOTAL, "Unreconciled"), within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"arima", "holt-winters", "regress", "transfer"})
  void takesEveryLearnersModelAlsoAfterAnUpdate(String command) {
    Tables[] parts = with(sales(400, 4));
    Tables[] newer = with(sales(400, 4));
    for (int i = 0; i < parts.length; i++) {
      parts[i].numbers("price", sales(10, 10 + i));
      newer[i] =
          Tables.monthly(START.plusMonths(MONTHS), 100 * (i + 1))
              .with("region", ColumnType.TEXT, text(i < 2 ? "North" : "South"))
              .with("product", ColumnType.TEXT, text(i % 2 == 0 ? "A" : "B"))
              .numbers("price", 10);
    }
    String own =
        Map.of("regress", " linearTrend=true", "transfer", " input=price")
            .getOrDefault(command, "");
    ForecastModel updated =
        new Run(
                Operations.named("predict"),
                "",
                learn(command, COLUMNS + own, parts),
                Tables.stack(newer))
            .model();
    Run run = reconcile("horizon=2", updated);
    assertThat(run.warnings).noneMatch(warning -> warning.contains("stands in"));
    assertThat(run.text("forecast", "month")).isEqualTo("2023-02-01");
    assertThat(of(run, TOTAL, "Unreconciled")[0]).isCloseTo(1000, within(25.0));
  }

  private static IntFunction<String> text(String cell) {
    return t -> cell;
  }

  @Test
  void addsUpMeansWhereTheLearnerGivesMedians() {
    ForecastModel model =
        learn("arima", COLUMNS + " order=0,1,0 seasonal=0,0,0 transform=log", with(sales(400, 4)));
    Run means = new Run(Operations.named("predict"), "biasAdjust=true", model);
    assertThat(of(reconcile("method=bottom-up", model), "South, B", "Forecast"))
        .containsExactly(of(means, "South, B", "Forecast"), within(1e-9));
  }

  @Test
  void aFallingSeriesStopsAtZero() {
    double[] falling = sales(100, 4);
    Arrays.setAll(falling, t -> falling[t] + 20 * (MONTHS - t) - 90);
    for (String method : List.of("auto", "bottom-up", "top-down", "wls", "mint")) {
      Run run =
          reconcile(
              "method=" + method, learn("regress", COLUMNS + " linearTrend=true", with(falling)));
      assertThat(of(run, "South, B", "Unreconciled")[23]).isNegative();
      assertThat(of(run, "South, B", "Forecast")[23]).isZero();
      assertThat(Arrays.stream(run.numbers("forecast", "Lower 95"))).allMatch(limit -> limit >= 0);
    }
  }

  @Test
  void totalsLearnThePartsPromotionsAndEvents() {
    Tables[] parts = new Tables[4];
    for (int i = 0; i < parts.length; i++) {
      int every = 5 + i;
      double[] values = Vectors.resized(sales(100, i), MONTHS + 4);
      Arrays.setAll(
          values, t -> values[t] + (t % every == 0 ? 50 : 0) + (t == 17 || t == 40 ? 30 : 0));
      parts[i] =
          part(i < 2 ? "North" : "South", i % 2 == 0 ? "A" : "B", values)
              .with("promo", ColumnType.BOOLEAN, t -> t % every == 0)
              .with("kind", ColumnType.TEXT, t -> t % (every + 6) == 0 ? "x" : "y");
    }
    Table events =
        new Tables()
            .with("name", ColumnType.TEXT, 3, row -> "Fair")
            .with("first", ColumnType.DATE, row -> START.plusMonths(new int[] {17, 40, 61}[row]))
            .table();
    ForecastModel model =
        new Run(
                Operations.named("regress"),
                COLUMNS + " regressors=promo,kind",
                Tables.stack(parts),
                events)
            .model();
    Run run = reconcile("", model);
    // Two parts are promoted at the first step and one at the last, and the fair is at the second.
    assertThat(of(run, TOTAL, "Unreconciled"))
        .containsExactly(new double[] {500, 520, 400, 450}, within(10.0));
    assertThat(summary(run, TOTAL, "Message")).contains("differ in 'promo', 'kind'");
  }

  @Test
  void addsUpValueColumnsOnlyWithoutGroupsOrOnRequest() {
    Tables[] parts = with(sales(400, 4));
    Stream.of(parts).forEach(one -> one.numbers("revenue", sales(9000, 9)));
    ForecastModel model =
        learn("forecast", "time=month value=value,revenue group=region,product", parts);
    assertThat(reconcile("horizon=1", model).cells("forecast", "Column")).doesNotContain("(all)");
    assertThat(reconcile("horizon=1 hierarchy=Column", model).cells("forecast", "Column"))
        .startsWith("(all)");
    assertThat(
            reconcile("horizon=1", learn("forecast", "time=month value=value,revenue", parts[0]))
                .cells("forecast", "Column"))
        .containsExactly("(all)", "revenue", "value");
  }

  /** Random walks, whose shocks are half their own and half common to all. */
  @ParameterizedTest
  @ValueSource(strings = {"auto", "bottom-up", "top-down", "wls", "mint"})
  void theLimitsOfATotalOfCorrelatedPartsAreAsWideAsItsTrueErrors(String method) {
    Random random = new Random(1);
    double[] common = DoubleStream.generate(random::nextGaussian).limit(600).toArray();
    Tables[] parts = new Tables[8];
    for (int i = 0; i < parts.length; i++) {
      double[] walk = Vectors.filled(common.length, 1000);
      for (int t = 1; t < walk.length; t++) {
        walk[t] = walk[t - 1] + common[t] + random.nextGaussian();
      }
      parts[i] = part("R" + i / 4, "P" + i, walk);
    }
    ForecastModel model = learn("arima", COLUMNS + " order=0,1,1 seasonal=0,0,0", parts);
    Run run = reconcile("horizon=9 method=" + method, model);
    Run running = reconcile("horizon=9 cumulative=true method=" + method, model);
    assertThat(of(running, TOTAL, "Forecast")[8])
        .isCloseTo(Arrays.stream(of(run, TOTAL, "Forecast")).sum(), within(1e-6));
    // The nine shocks enter the running total 9, 8, ... times, and those squares sum to 285.
    double whole = 1.96 * Math.sqrt((8 * 8 + 8) * 285);
    assertThat(of(running, TOTAL, "Upper 95")[8] - of(running, TOTAL, "Forecast")[8])
        .isCloseTo(whole, within(0.1 * whole));
    for (int step : List.of(0, 8)) {
      double reach = 1.96 * Math.sqrt((8 * 8 + 8) * (step + 1));
      assertThat(of(run, TOTAL, "Upper 95")[step] - of(run, TOTAL, "Forecast")[step])
          .isCloseTo(reach, within(0.1 * reach));
    }
  }
}
