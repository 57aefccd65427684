package org.backshift.operation.decompose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Transform;
import org.backshift.engine.auto.history.Rhythm;
import org.backshift.engine.math.Vectors;
import org.backshift.table.Table;
import org.backshift.testing.Reference;
import org.backshift.testing.Run;
import org.backshift.testing.SimulatedSales;
import org.backshift.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Decomposition against R's stl and mstl, and against series whose parts are known. */
class DecompositionTest {
  private static final Reference R = new Reference("decomposition");

  private static Run run(String settings, double... values) {
    return new Run(new Decomposition(), settings, new Tables().numbers("y", values).table());
  }

  private static double truth(int t) {
    return 100 + 0.1 * t + 20 * Math.sin(2 * Math.PI * t / 12);
  }

  private static double[] simulated(long seed, int rows) {
    Random random = new Random(seed);
    return IntStream.range(0, rows).mapToDouble(t -> truth(t) + random.nextGaussian()).toArray();
  }

  /** In the last case R's median is inexact. */
  @ParameterizedTest
  @CsvSource({
    "plain,1e-8",
    "robust,1e-8",
    "multiplicative,1e-10",
    "periodic,1e-9",
    "windows,1e-8",
    "even,2e-3"
  })
  void agreesWithStl(String name, double tolerance) {
    String series = R.text(name, "series");
    double[] values = Arrays.copyOf(Reference.series(series), R.numbers(name, "Trend").length);
    Run run = run(R.text(name, "settings") + " period=" + Reference.period(series), values);
    Transform scale =
        R.text(name, "settings").contains("multiplicative") ? Transform.LOG : Transform.NONE;
    for (String column : List.of("Trend", "Season")) {
      assertThat(scale.apply(run.numbers("components", column)))
          .containsExactly(R.numbers(name, column), within(tolerance));
    }
    assertThat(
            new double[] {
              run.numbers("summary", "Trend Strength")[0],
              run.numbers("summary", "Season Strength")[0]
            })
        .containsExactly(R.numbers(name, "strengths"), within(tolerance));
    assertThat(run.warnings).isEmpty();
  }

  @Test
  void anOutlierInFewPeriodsStaysInTheRemainder() {
    double[] values = simulated(1, 36);
    values[17] += 300;
    Run run = run("period=12", values);
    assertThat(run.numbers("components", "Remainder")[17]).isCloseTo(300, within(6.0));
    assertThat(run.numbers("components", "Adjusted")[29]).isCloseTo(100 + 0.1 * 29, within(4.0));
  }

  @Test
  void warnsThatARobustTrendIgnoresRareSales() {
    double[] values = SimulatedSales.sporadic(100, 1, t -> 0.25);
    assertThat(run("period=7", values).warnings).singleElement().asString().contains("--robust");
    assertThat(run("period=7 robust=no", values).warnings).isEmpty();
  }

  @Test
  void agreesWithMstl() {
    Run run = run("seasons=30,6", R.numbers("two seasons", "values"));
    for (String column : List.of("Trend", "Season 6", "Season 30")) {
      assertThat(run.numbers("components", column))
          .containsExactly(R.numbers("two seasons", column), within(1e-8));
    }
  }

  @Property(tries = 30, seed = "2")
  void thePartsMakeTheSeriesWhateverItsGaps(
      @ForAll long seed,
      @ForAll @IntRange(min = 6, max = 90) int rows,
      @ForAll boolean multiplicative) {
    double[] values = simulated(seed, rows);
    new Random(seed).ints(rows / 3, 0, rows).forEach(t -> values[t] = Double.NaN);
    Run run = run("seasons=5,12" + (multiplicative ? " form=multiplicative" : ""), values);
    Transform scale = multiplicative ? Transform.LOG : Transform.NONE;
    Function<String, double[]> part = column -> scale.apply(run.numbers("components", column));
    double[] adjusted = Vectors.minus(scale.apply(values), part.apply("Season"));
    assertThat(part.apply("Adjusted")).containsExactly(adjusted, within(1e-9));
    assertThat(part.apply("Remainder"))
        .containsExactly(Vectors.minus(adjusted, part.apply("Trend")), within(1e-9));
    assertThat(Vectors.countObserved(part.apply("Remainder")))
        .isEqualTo(Vectors.countObserved(values));
    assertThat(Vectors.countObserved(part.apply("Trend")))
        .isEqualTo(Vectors.observedEnd(values) - Vectors.observedStart(values));
  }

  @Test
  void cleansGapsOutliersAndStockOuts() {
    double[] values = simulated(1, 120);
    Arrays.fill(values, 20, 34, Double.NaN);
    values[50] = 400;
    Arrays.fill(values, 80, 82, 0);
    values[119] = 12;
    Run run = run("period=12", values);
    List<Object> flags = run.cells("components", "Unusual");
    assertThat(IntStream.range(0, 120).filter(t -> flags.get(t).equals(true)))
        .containsExactly(50, 80, 81, 119);
    assertThat(run.cells("components", "Finding").get(80)).isEqualTo("unexpected zero");
    double[] cleaned = run.numbers("components", "Cleaned");
    double[] trend = run.numbers("components", "Trend");
    for (int t = 0; t < 120; t++) {
      boolean replaced = Double.isNaN(values[t]) || flags.get(t).equals(true);
      assertThat(cleaned[t])
          .as("row %d", t)
          .isCloseTo(replaced ? truth(t) : values[t], within(replaced ? 2.0 : 0.0));
      assertThat(trend[t]).as("row %d", t).isCloseTo(100 + 0.1 * t, within(1.5));
    }
    assertThat(run.warnings).singleElement().asString().contains("no value at row 21");
  }

  @Test
  void aLaunchHasNoCleanedValues() {
    double[] values = simulated(2, 96);
    Arrays.fill(values, 0, 20, 0);
    Run run = run("period=12", values);
    assertThat(run.text("components", "Finding")).isEqualTo("before launch");
    assertThat(Vectors.observedStart(run.numbers("components", "Cleaned"))).isEqualTo(20);
  }

  @Test
  void searchesAllOfALongSeries() {
    double[] values = new Random(3).doubles(11_000, 95, 105).toArray();
    IntStream.of(300, 8_999, 9_000, 10_500).forEach(t -> values[t] = 900);
    assertThat(new UnusualValues(values, Rhythm.of(1), Checkpoint.NONE).rows())
        .containsExactly(300, 8_999, 9_000, 10_500);
  }

  @Test
  void aShortSeriesKeepsItsTrendAndAShorterOneFailsAlone() {
    Table table = Tables.stack(Tables.airline(0, 24).group("a"), Tables.airline(0, 2).group("b"));
    Run run = new Run(new Decomposition(), "group=group", table);
    assertThat(run.cells("summary", "Status")).containsExactly("warning", "failed");
    assertThat(run.text("summary", "Message")).contains("season of 12 steps was dropped");
    assertThat(run.numbers("components", "Season")).containsOnly(0);
    assertThat(run.numbers("summary", "Season Strength")[0]).isNaN();
  }

  @Test
  void aConstantSeriesIsAllTrend() {
    Run run = run("period=4", Vectors.filled(30, 0.1));
    assertThat(run.numbers("components", "Trend")).containsOnly(0.1);
    assertThat(run.numbers("summary", "Trend Strength")[0]).isNaN();
  }

  @Test
  void theMultiplicativeFormNamesAZero() {
    assertThatThrownBy(() -> run("form=multiplicative", 3, 4, 0, 5))
        .hasMessageContainingAll("is 0 at row 3", "additive");
  }

  @Test
  void theViewPlacesEachValueInItsMonthAndYear() throws Exception {
    JsonNode panels =
        new ObjectMapper()
            .readTree(new Run(new Decomposition(), "", Tables.airline(3, 60).table()).view())
            .at("/sections/0/panels");
    JsonNode overlay = panels.get(4);
    assertThat(overlay.at("/categories/3").asText()).isEqualTo("Apr");
    assertThat(overlay.at("/layers/0/name").asText()).isEqualTo("1949");
    assertThat(overlay.at("/layers/0/y").toString()).startsWith("[null,null,null,129,121");
    JsonNode medians = panels.at("/5/layers/2/y");
    assertThat(medians.get(6).asDouble()).as("July").isGreaterThan(20);
    assertThat(medians.get(10).asDouble()).as("November").isLessThan(-20);
  }
}
