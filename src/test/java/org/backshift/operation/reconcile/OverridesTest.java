package org.backshift.operation.reconcile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.backshift.operation.reconcile.Company.learn;
import static org.backshift.operation.reconcile.Company.names;
import static org.backshift.operation.reconcile.Company.of;
import static org.backshift.operation.reconcile.Company.reconcile;
import static org.backshift.operation.reconcile.Company.sales;
import static org.backshift.operation.reconcile.Company.summary;
import static org.backshift.operation.reconcile.Company.with;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.backshift.model.ForecastModel;
import org.backshift.operation.Operation;
import org.backshift.operation.Settings;
import org.backshift.operation.catalog.Operations;
import org.backshift.table.ColumnType;
import org.backshift.table.RecordingMonitor;
import org.backshift.table.Table;
import org.backshift.testing.Run;
import org.backshift.testing.SimulatedSales;
import org.backshift.testing.Tables;
import org.junit.jupiter.api.Test;

class OverridesTest {
  private static final String TOTAL = "(all), (all)";
  private static final ForecastModel MODEL = learn(with(sales(400, 4)));

  /** A table from lines of cells between semicolons. The last column has the figures. */
  static Table table(String header, String... lines) {
    Tables table = new Tables();
    List<String> names = List.of(header.split(";"));
    for (String name : names) {
      int column = names.indexOf(name);
      boolean isNumber = column == names.size() - 1 || name.equals("Step");
      table.with(
          name,
          isNumber ? ColumnType.NUMBER : ColumnType.TEXT,
          lines.length,
          row -> {
            String cell = lines[row].split(";", -1)[column];
            return cell.isEmpty() ? null : isNumber ? (Object) Double.valueOf(cell) : cell;
          });
    }
    return table.table();
  }

  private static Run overridden(String... lines) {
    return reconcile("horizon=3", MODEL, table("region;product;month;value", lines));
  }

  @Test
  void aTotalScalesItsPartsAndLeavesTheOtherStepsAlone() {
    Run run = overridden("(all);(all);2023-02-01;1500");
    double[] statistical = of(run, TOTAL, "Statistical Forecast");
    assertThat(statistical).containsExactly(of(reconcile("horizon=3", MODEL), TOTAL, "Forecast"));
    assertThat(of(run, TOTAL, "Forecast")).containsExactly(statistical[0], 1500, statistical[2]);
    assertThat(of(run, "North, A", "Forecast")[1])
        .isCloseTo(
            of(run, "North, A", "Statistical Forecast")[1] * 1500 / statistical[1], within(1e-9));
    assertThat(of(run, TOTAL, "Override")).containsExactly(Double.NaN, 1500, Double.NaN);
    assertThat(of(run, TOTAL, "Lower 80")[1]).isBetween(1470.0, 1500.0);
    assertThat(summary(run, TOTAL, "Overrides")).isEqualTo("1");
    assertThat(run.view()).contains("Statistical Forecast", "Override");
  }

  @Test
  void aPartCarriesIntoItsTotalsUnlessTheyAreFixedToo() {
    Run run =
        overridden(
            "North;A;2023-01-01;0",
            "North;A;2023-02-01;250",
            "north ;;2023-02-01;300",
            ";B;2023-02-01;800",
            "South;A;2023-03-01;");
    assertThat(of(run, "North, (all)", "Forecast")[0])
        .isEqualTo(of(run, "North, B", "Statistical Forecast")[0]);
    assertThat(of(run, "North, B", "Forecast")[1]).isCloseTo(50, within(1e-9));
    assertThat(of(run, "South, B", "Forecast")[1]).isCloseTo(750, within(1e-9));
    assertThat(run.warnings).isEmpty();
  }

  @Test
  void contradictionsAreRefusedByName() {
    assertThatThrownBy(
            () ->
                overridden(
                    "North;;2023-02-01;100", "North;A;2023-02-01;150", "South;A;2023-02-01;7"))
        .hasMessageContaining(
            "at 2023-02-01 contradict each other: 'North, A' = 150, 'North, (all)' = 100.");
    assertThatThrownBy(
            () ->
                overridden(
                    "North;;2023-01-01;1",
                    "South;;2023-01-01;2",
                    ";A;2023-01-01;3",
                    ";B;2023-01-01;4"))
        .hasMessageContainingAll(
            "'North, (all)' = 1", "'South, (all)' = 2", "'(all), A' = 3", "'(all), B' = 4");
    assertThatThrownBy(() -> overridden(";;2023-01-01;1", "Total;Total;2023-01-01;2"))
        .hasMessageContaining("same parts");
    assertThatThrownBy(() -> overridden("North;A;2023-01-01;1", "North;A;2023-01-01;2"))
        .hasMessageContaining("same parts");
    assertThatThrownBy(() -> overridden("North;A;2023-01-01;-5"))
        .hasMessageContainingAll("'North, A' = -5", "below 0");
  }

  @Test
  void oneRowSettlesTheOrderOfDayAndMonthForAll() {
    Run run = overridden("North;A;01/02/2023;7", "South;A;01/01/2023;8");
    assertThat(of(run, "North, A", "Forecast")[1]).isEqualTo(7);
    assertThat(of(run, "South, A", "Forecast")[0]).isEqualTo(8);
  }

  @Test
  void anInfiniteFigureIsRefused() {
    assertThatThrownBy(() -> overridden("North;A;2023-01-01;Infinity"))
        .hasMessageContaining("too large");
  }

  @Test
  void unknownKeysAndTimesAreNamed() {
    assertThatThrownBy(() -> overridden("Nroth;A;2023-01-01;1")).hasMessageContaining("'Nroth, A'");
    assertThatThrownBy(() -> overridden("North;A;2023-01-15;1")).hasMessageContaining("2023-01-15");
    assertThat(overridden("North;A;2022-12-01;1", "North;A;2023-04-01;1").warnings)
        .singleElement()
        .asString()
        .contains("2 overrides unused", "2022-12-01", "2023-04-01");
  }

  @Test
  void anAbsentGroupColumnMeansAllButAMisnamedOneIsRefused() {
    Run run =
        reconcile(
            "horizon=1", MODEL, table("Region;Month;why;plan", "South;2023-01-01;A new shop;900"));
    assertThat(of(run, "South, (all)", "Forecast")).containsExactly(900);
    assertThatThrownBy(
            () -> reconcile("", MODEL, table("region;item;month;plan", "South;A;2023-01-01;900")))
        .hasMessageContainingAll("'item'", "'product'");
    assertThatThrownBy(() -> reconcile("", MODEL, table("region;plan", "South;900")))
        .hasMessageContaining("no column 'month'");
  }

  @Test
  void itsOwnForecastTableAndAnEmptyOneAreRead() {
    Run first = overridden("North;;2023-02-01;500");
    assertThat(
            reconcile("horizon=3", MODEL, first.table("forecast")).numbers("forecast", "Forecast"))
        .containsExactly(first.numbers("forecast", "Forecast"));
    assertThat(overridden().numbers("forecast", "Forecast"))
        .containsExactly(first.numbers("forecast", "Statistical Forecast"));
  }

  @Test
  void anEndedPartGetsAShareOnlyByItsOwnOverride() {
    ForecastModel ended = learn(with(Arrays.copyOf(sales(400, 4), 30)));
    Run run =
        reconcile(
            "horizon=2",
            ended,
            table("region;product;month;value", "South;;2023-01-01;900", "South;B;2023-02-01;40"));
    assertThat(of(run, "South, B", "Forecast")).containsExactly(0, 40);
  }

  @Test
  void aModelWithoutTimesTakesSteps() {
    ForecastModel rows =
        learn(
            "forecast",
            "value=value group=group",
            new Tables().numbers("value", sales(1, 1)).group("a"),
            new Tables().numbers("value", sales(2, 2)).group("b"));
    assertThat(
            reconcile("horizon=2", rows, table("group;Step;value", "a;2;7"))
                .numbers("forecast", "Forecast")[3])
        .isEqualTo(7);
  }

  @Test
  void aPercentageIsNoFigure() {
    Table plan =
        new Tables()
            .with("region", ColumnType.TEXT, 1, row -> "North")
            .with("month", ColumnType.TEXT, row -> "2023-02-01")
            .with("Override", ColumnType.TEXT, row -> "+10%")
            .table();

    assertThatThrownBy(() -> reconcile("", MODEL, plan))
        .hasMessageContainingAll("'+10%'", "the figure itself");
  }

  @Test
  void aLargeFigureTakesTheLimitsOfRareDemandAlong() {
    // One sale in three months, of 1 to 5 units, so that nine months in ten have at most 4.
    ForecastModel model = learn(with(SimulatedSales.sporadic(Company.MONTHS, 2, t -> 0.3)));
    Run run =
        reconcile(
            "horizon=2 quantiles=90",
            model,
            table("region;product;month;value", "South;B;2023-01-01;500"));

    assertThat(of(run, "South, B", "Lower 80")[0]).isBetween(485.0, 500.0);
    assertThat(of(run, "South, B", "Lower 80")[1]).isZero();
    assertThat(of(run, "South, B", "Quantile 90")[1]).isIn(2.0, 3.0, 4.0, 5.0, 6.0);
  }

  @Test
  void theLimitsOfFadingDemandHoldItsForecast() {
    double[] fading = SimulatedSales.sporadic(Company.MONTHS, 1, t -> t < 46 ? 0.3 : 0);
    Run run = reconcile("horizon=2", learn(with(fading)));

    assertThat(of(run, "South, B", "Forecast")[0]).isStrictlyBetween(0.0, 1.0);
    assertThat(of(run, "South, B", "Upper 80")[0]).isEqualTo(1);
  }

  @Test
  void aWordInPlaceOfAFigureIsReportedAndAnEmptyCellIsNot() {
    List<String> figures = List.of("1500", " ", "n/a", "#N/A");
    Table typed =
        new Tables()
            .with("month", ColumnType.DATE, 4, LocalDate.of(2023, 1, 1)::plusMonths)
            .with("Override", ColumnType.TEXT, figures::get)
            .table();
    Run run = reconcile("horizon=4", MODEL, typed);
    assertThat(summary(run, TOTAL, "Overrides")).isEqualTo("1");
    assertThat(run.warnings)
        .singleElement()
        .asString()
        .contains("'Override' of the overrides has 'n/a' in row 3", "1 more cell.");
    assertThat(overridden(";;2023-01-01;1500", ";;2023-02-01;").warnings).isEmpty();

    Operation reconciler = Operations.named("reconcile");
    RecordingMonitor monitor = new RecordingMonitor();
    reconciler.execute(
        Settings.read(reconciler, Map.of()),
        List.of(MODEL, table("month;value", "2023-02-01;NaN")),
        monitor);
    assertThat(monitor.warnings).singleElement().asString().contains("'NaN' in row 1");
  }

  @Test
  void aNoteSaysHowTimesInTextWereRead() {
    Run run = overridden(";;01/02/2023;1500");
    assertThat(of(run, TOTAL, "Override")).containsExactly(Double.NaN, 1500, Double.NaN);
    assertThat(run.notes)
        .anyMatch(
            note ->
                note.matches("Reading the times of the overrides as d+/M+/yyyy .*2023-02-01.*"));
  }
}
