package org.backshift.operation.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.backshift.operation.Settings;
import org.backshift.operation.arima.ArimaLearner;
import org.backshift.operation.auto.AutoForecastLearner;
import org.backshift.operation.predict.Predictor;
import org.backshift.operation.shared.Learner;
import org.backshift.operation.smoothing.HoltWinters;
import org.backshift.table.ColumnType;
import org.backshift.table.Table;
import org.backshift.testing.Run;
import org.backshift.testing.Tables;
import org.backshift.view.Overview;
import org.backshift.view.SeriesSource;
import org.backshift.view.View;
import org.junit.jupiter.api.Test;

/** The summary's figures and the overview. A random walk forecasts its last value. */
class AttentionTest {
  private static final String WALK = "order=0,1,0 seasonal=0,0,0 ";
  private static final ObjectMapper JSON = new ObjectMapper();

  private static Tables months(String name, int rows, IntToDoubleFunction value) {
    return Tables.monthly(2020, IntStream.range(0, rows).mapToDouble(value).toArray()).group(name);
  }

  private static Run walk(String settings, Tables... series) {
    return new Run(new ArimaLearner(), WALK + "group=group" + settings, Tables.stack(series));
  }

  private static Overview overview(Run run) {
    return Objects.requireNonNull(run.result.view().get().overview());
  }

  private static JsonNode total(Run run, int layer) throws IOException {
    return JSON.readTree(run.view()).at("/overview/panels/0/layers/" + layer + "/y");
  }

  @Test
  void theFiguresOfALineAreAsWorkedOutByHand() {
    // The last year is 113 to 124, the forecast 124, and each step's error 1.
    Run run = walk("", months("a", 24, t -> 101 + t));

    assertThat(run.header("summary")).endsWith("Size", "Change", "Replayed Error", "Attention");
    assertThat(run.numbers("summary", "Size")).containsExactly(1422);
    assertThat(run.numbers("summary", "Change")[0]).isCloseTo(100 * 66 / 1422.0, within(1e-9));
    assertThat(run.numbers("summary", "Replayed Error")[0])
        .isCloseTo(100 * 12 / 1422.0, within(1e-9));
    assertThat(run.numbers("summary", "Attention")[0]).isCloseTo(66 + 12, within(1e-9));
    assertThat(run.result.view().get().overview()).isNull();
  }

  @Test
  void aShortHorizonMeetsTheSameMonthsAndDaysTheSameWeekdays() {
    Run months = new Run(new HoltWinters(), "horizon=3", Tables.airline(0, 144).table());
    double[] ahead = months.numbers("forecast", "Forecast");
    assertThat(months.numbers("summary", "Change")[0])
        .isCloseTo(100 * ((ahead[0] + ahead[1] + ahead[2]) / (417 + 391 + 419) - 1), within(1e-9));

    Table days =
        new Tables()
            .with("day", ColumnType.DATE, 400, LocalDate.of(2023, 1, 1)::plusDays)
            .with("y", ColumnType.NUMBER, t -> 10.0 + t % 7)
            .table();
    Run weekly = new Run(new ArimaLearner(), "order=0,0,0 seasonal=0,1,0", days);
    assertThat(weekly.numbers("summary", "Size")).containsExactly(52 * 91);
    assertThat(weekly.numbers("summary", "Change")[0]).isCloseTo(0, within(1e-9));
  }

  @Test
  void aChangeNeedsALastYearAndAForecast() {
    Run young =
        new Run(
            new AutoForecastLearner(),
            "horizon=3 group=group",
            months("a", 6, t -> 9 + t % 2).table());
    assertThat(young.cells("summary", "Change")).containsOnlyNulls();
    assertThat(young.numbers("summary", "Attention")[0]).isPositive();

    Table unplanned =
        Tables.airline(0, 48).numbers("x", new Random(1).doubles(48).toArray()).table();
    Run causal = new Run(new ArimaLearner(), WALK + "regressors=x", unplanned);
    assertThat(causal.cells("summary", "Change")).containsOnlyNulls();
    assertThat(causal.numbers("summary", "Replayed Error")[0]).isPositive();
  }

  @Property(tries = 20, seed = "20")
  void percentagesKnowNoUnitAndAmountsFollowIt(@ForAll long seed) {
    double[] values = new Random(seed).doubles(30, 50, 60).toArray();
    Run run = walk("", months("a", 30, t -> values[t]), months("b", 30, t -> 1e6 * values[t]));

    for (String column : List.of("Size", "Change", "Replayed Error", "Attention")) {
      double[] both = run.numbers("summary", column);
      double unit = column.matches("Size|Attention") ? 1e6 : 1;
      assertThat(both[1] / unit).as(column).isCloseTo(both[0], within(1e-6));
    }
  }

  @Test
  void theListHasFailuresThenWhatIsAtStakeAndAWarningCounts() {
    Run run =
        walk(
            "",
            months("big", 24, t -> 1000 + t),
            months("failed", 1, t -> 1),
            months("gap", 24, t -> t == 3 ? Double.NaN : 10 + t),
            months("steep", 24, t -> 100 + 3 * t));

    assertThat(overview(run).entries())
        .extracting(Overview.Entry::name)
        .containsExactly("failed", "gap", "steep", "big");
    assertThat(overview(run).heading()).isEqualTo("4 series, 1 failed, 1 with a warning");
    assertThat(run.result.view().get().opensOn()).isNegative();
  }

  @Test
  void aChosenSeriesWinsOverTheOverview() {
    View view =
        walk(" viewSeries=b", months("a", 24, t -> t + 9), months("b", 24, t -> t + 9))
            .result
            .view()
            .get();

    assertThat(view.sections().get(view.opensOn()).name()).isEqualTo("b");
    assertThat(view.overview()).isNotNull();
  }

  @Test
  void theTotalMeetsAtTheSameTimesWhereverTheSeriesStartAndEnd() throws IOException {
    Run run =
        walk(
            "",
            months("a", 24, t -> 100 + t),
            Tables.monthly(2021, IntStream.range(0, 12).mapToDouble(t -> 10 + t).toArray())
                .group("late"),
            months("longer", 25, t -> 1000 + t));

    assertThat(total(run, 0)).hasSize(24);
    assertThat(total(run, 0).get(0).asDouble()).isEqualTo(1100);
    assertThat(total(run, 0).get(23).asDouble()).isEqualTo(123 + 21 + 1023);
    assertThat(total(run, 1))
        .hasSize(12)
        .allMatch(y -> Math.abs(y.asDouble() - (123 + 21 + 1024)) < 1e-9);
    assertThat(run.view()).contains("begins with the actual values of 1 series with newer rows");
  }

  @Test
  void theTotalSaysWhatBecomesOfSeriesThatEndEarly() {
    Run run =
        walk(
            "",
            months("a", 24, t -> 100 + t),
            months("b", 24, t -> 200 + t),
            months("late", 23, t -> 10 + t),
            months("ended", 12, t -> 10 + t));

    assertThat(run.view())
        .contains("leaves out 1 series that ended earlier", "lacks 1 series whose values stop")
        .doesNotContain("newer rows");
  }

  private static Tables unitsAndRevenue(String name) {
    return months(name, 24, t -> 100 + t).with("revenue", ColumnType.NUMBER, t -> 5000.0 + t);
  }

  @Test
  void withGroupsEachValueColumnHasItsOwnTotal() throws IOException {
    Run learnt = walk(" value=value,revenue", unitsAndRevenue("a"), unitsAndRevenue("b"));

    for (Run run : List.of(learnt, new Run(new Predictor(), "", learnt.model()))) {
      JsonNode panels = JSON.readTree(run.view()).at("/overview/panels");
      assertThat(panels).hasSize(2);
      assertThat(panels.get(0).toString()).contains("value: total of 2 series");
      assertThat(panels.at("/0/layers/0/y/0").asDouble()).isEqualTo(200);
      assertThat(panels.at("/0/layers/1/y/0").asDouble()).isCloseTo(246, within(1e-9));
      assertThat(panels.get(1).toString()).contains("revenue: total of 2 series");
      assertThat(panels.at("/1/layers/1/y/0").asDouble()).isCloseTo(10046, within(1e-9));
    }
  }

  @Test
  void withoutGroupsTheValueColumnsAreSummedUnderNeitherName() throws IOException {
    Run run =
        new Run(new ArimaLearner(), WALK + "value=value,revenue", unitsAndRevenue("a").table());

    assertThat(total(run, 0).get(0).asDouble()).isEqualTo(5100);
    assertThat(JSON.readTree(run.view()).at("/overview/panels"))
        .singleElement()
        .asString()
        .doesNotContain("revenue", "\"value\"");
  }

  @Test
  void manySeriesGiveABoundedPageOfThoseThatMatterAndASourceOfTheRest() throws IOException {
    int count = Overview.MAX_ENTRIES + 10;
    Table table =
        new Tables()
            .with("group", ColumnType.TEXT, 3 * count, i -> "s" + i / 3)
            .with("y", ColumnType.NUMBER, i -> (1.0 + Math.floorDiv(i, 3)) * (10 + i % 3))
            .table();
    View view = new Run(new ArimaLearner(), WALK + "group=group", table).result.view().get();
    SeriesSource source = Objects.requireNonNull(view.source());

    assertThat(view.sections()).hasSize(500);
    assertThat(view.sections().get(0).name()).isEqualTo("s" + (count - 1));
    assertThat(Objects.requireNonNull(view.overview()).entries())
        .hasSize(Overview.MAX_ENTRIES)
        .noneMatch(entry -> entry.name().equals("s3"));
    assertThat(JSON.readTree(source.find("s3"))).hasSize(200).first().hasToString("\"s3\"");
    assertThat(source.section("s3")).contains("[40,44,48]");
    assertThat(source.section("none")).contains("no such series");
  }

  @Test
  void aStoredModelGivesTheSameSectionAsItsRun() throws IOException {
    Table table = Tables.stack(Tables.airline(0, 60).group("a"), Tables.airline(24, 96).group("b"));
    for (Learner learner : List.of(new AutoForecastLearner(), new HoltWinters())) {
      Run run = new Run(learner, "group=group horizon=5", table);
      Settings settings = Settings.read(learner, Map.of("group", "group", "horizon", "5"));

      assertThat(JSON.readTree(learner.source(settings, run.model()).section("b")))
          .isEqualTo(JSON.readTree(run.view()).at("/sections/1"));
    }
  }

  @Test
  void aFixedSeasonIsARemarkAndAMissingDifferenceAWarning() {
    Random random = new Random(3);
    Table fixed =
        months("a", 96, t -> 100 + 9 * Math.sin(t * Math.PI / 6) + random.nextGaussian()).table();
    Run airline = new Run(new ArimaLearner(), "group=group order=0,1,1 seasonal=0,1,1", fixed);
    assertThat(airline.text("summary", "Status")).isEqualTo("ok");
    assertThat(airline.text("summary", "Message"))
        .contains("MA part has a root near the unit circle");

    Table line = months("a", 96, t -> 100 + t + 0.1 * random.nextGaussian()).table();
    Run trend = new Run(new ArimaLearner(), "group=group order=1,0,0 seasonal=0,0,0", line);
    assertThat(trend.warnings).anyMatch(text -> text.contains("one more difference"));
  }
}
