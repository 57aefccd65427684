package org.backshift.operation.difference;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.backshift.engine.math.GapFilling;
import org.backshift.model.difference.DifferencingFile;
import org.backshift.model.difference.DifferencingModel;
import org.backshift.operation.arima.ArimaLearner;
import org.backshift.operation.predict.Predictor;
import org.backshift.operation.shared.TransformChoice;
import org.backshift.table.ColumnType;
import org.backshift.table.PortData;
import org.backshift.table.Table;
import org.backshift.testing.Run;
import org.backshift.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InverseDifferencerTest {
  private static Run difference(String settings, Table table) {
    return new Run(new Differencer(), settings, table);
  }

  private static Run restore(String settings, Run differenced, PortData table) {
    return new Run(new InverseDifferencer(), settings, differenced.output("model"), table);
  }

  private static double[] restored(Run run) {
    return run.numbers("restored", "Restored");
  }

  private static Table from(int month, double... differences) {
    return new Tables()
        .with("month", ColumnType.DATE, differences.length, i -> LocalDate.of(2020, month + i, 1))
        .numbers("Differenced", differences)
        .table();
  }

  private static Run squares() {
    return difference("d=1", Tables.monthly(2020, 1, 4, 9, 16).table());
  }

  private static Run forecast(String settings, PortData table) {
    return new Run(
        new Predictor(), "horizon=30", new Run(new ArimaLearner(), settings, table).model());
  }

  @Property(tries = 150, seed = "1")
  void restoresAnyDifferencedSeriesFromItsStoredModel(
      @ForAll @IntRange(max = 3) int d,
      @ForAll @IntRange(max = 2) int seasonalD,
      @ForAll GapFilling fill,
      @ForAll TransformChoice.Kind transform,
      @ForAll boolean timed,
      @ForAll long seed)
      throws IOException {
    Random random = new Random(seed);
    int[] times = IntStream.range(0, 50).filter(t -> t < 15 || random.nextInt(9) > 0).toArray();
    double[] values = new double[times.length];
    Arrays.setAll(
        values, i -> i > 15 && random.nextInt(9) == 0 ? NaN : Math.exp(random.nextGaussian()));
    Table table =
        Tables.shuffled(
            new Tables()
                .with("t", ColumnType.LONG, times.length, i -> (long) times[i])
                .numbers("value", values));
    String settings = "value=value period=4 d=%s seasonalD=%s fill=%s transform=%s time=%s";
    // In row order the shuffle scatters the gaps, which many differences would not survive.
    Run run =
        difference(
            settings.formatted(
                timed ? d : d % 2,
                timed ? seasonalD : seasonalD % 2,
                fill,
                transform,
                timed ? "t" : "none"),
            table);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DifferencingFile.write((DifferencingModel) run.output("model"), bytes);
    DifferencingModel model =
        DifferencingFile.read(new ByteArrayInputStream(bytes.toByteArray()), "model");

    Run inverse = new Run(new InverseDifferencer(), "", model, run.output("differenced"));

    assertThat(restored(inverse)).containsExactly(inverse.numbers("restored", "value"));
    assertThat(inverse.warnings).isEmpty();
  }

  @Property(tries = 100, seed = "2")
  void restoresRowsThatTheModelNeverSaw(
      @ForAll @IntRange(max = 2) int d,
      @ForAll @IntRange(max = 2) int seasonalD,
      @ForAll @IntRange(min = -2, max = 4) int halfLambda,
      @ForAll long seed) {
    double[] values = new Random(seed).doubles(40, 1, 5).toArray();
    String settings =
        "period=5 transform=box-cox lambda="
            + halfLambda / 2.0
            + " d="
            + d
            + " seasonalD="
            + seasonalD;
    Run early = difference(settings, Tables.monthly(2020, Arrays.copyOf(values, 15)).table());
    Run all = difference(settings, Tables.monthly(2020, values).table());

    assertThat(restored(restore("", early, all.output("differenced"))))
        .containsExactly(values, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"time=month", "time=none"})
  void forecastsOfDifferencesGiveThoseOfTheIntegratedModel(String time) {
    Table airline = Tables.airline(0, 144).table();
    String model = time + " period=12 constant=no fixed=ar1=-0.3,sar1=-0.4 ";
    Run run = difference(time + " period=12 transform=log d=1 seasonalD=1", airline);
    Run ahead =
        forecast(model + "value=Differenced order=1,0,0 seasonal=1,0,0", run.output("differenced"));
    Run direct = forecast(model + "transform=log order=1,1,0 seasonal=1,1,0", airline);

    Run inverse = restore("", run, ahead.output("forecast"));

    assertThat(restored(inverse))
        .containsExactly(direct.numbers("forecast", "Forecast"), within(1e-7));
    assertThat(inverse.header("restored")).noneMatch(name -> name.matches("Lower.*|Upper.*|Std.*"));
    assertThat(inverse.warnings).isEmpty();
  }

  @Test
  void severalColumnsAreRestoredWideOrLong() {
    Run run =
        difference(
            "value=value,b d=1",
            Tables.monthly(2020, 1, 2, 4, 5, 7).numbers("b", 50, 40, 31, 20, 10).table());

    assertThat(restore("", run, run.output("differenced")).numbers("restored", "Restored (b)"))
        .containsExactly(50, 40, 31, 20, 10);
    Table forecasts =
        new Tables()
            .with("month", ColumnType.DATE, 1, i -> LocalDate.of(2020, 6, 1))
            .with("Column", ColumnType.TEXT, i -> "Differenced (b)")
            .numbers("Forecast", 3)
            .table();
    assertThat(restored(restore("", run, forecasts))).containsExactly(13);
  }

  @Test
  void heldOutForecastsBuildOnEachOtherAndFittedValuesOnTheData() {
    assertThat(restored(restore("", squares(), from(3, 1, 1, 1)))).containsExactly(5, 6, 7);
    assertThat(restored(restore("anchor=observed", squares(), from(3, 1, 1, 1))))
        .containsExactly(5, 10, 17);
  }

  @Test
  void anObservedValueAfterAGapIsTheStart() {
    Run run = difference("d=1", Tables.monthly(2020, 1, 4, NaN, 16).table());

    assertThat(restored(restore("", run, from(3, 1, 1, 1)))).containsExactly(5, 16, 17);
  }

  @Test
  void aMissingStepEndsTheRestoring() {
    Run run = restore("", squares(), from(5, 1, NaN, 1));

    assertThat(restored(run)).containsExactly(17, NaN, NaN);
    assertThat(run.warnings).singleElement().asString().contains("builds on 2020-06-01");
  }

  @Test
  void plainRowsFollowTheHistoryUnlessTheyCouldBeIt() {
    Table two = new Tables().numbers("guess", 1, 2).table();
    Table three = new Tables().numbers("guess", 1, 2, 3).table();

    assertThat(restored(restore("", squares(), two))).containsExactly(17, 19);
    assertThatThrownBy(() -> restore("", squares(), three)).hasMessageContaining("--placement");
    assertThat(restored(restore("placement=future", squares(), three))).containsExactly(17, 19, 22);
    assertThat(restored(restore("", squares(), new Tables().numbers("own", 3, 5, 7).table())))
        .containsExactly(4, 9, 16);
  }

  @Test
  void anUnknownGroupFailsAlone() {
    Run run =
        difference("group=group d=1 replace=true", Tables.monthly(2020, 1, 4).group("a").table());
    LocalDate march = LocalDate.of(2020, 3, 1);

    Run inverse =
        restore(
            "replace=true",
            run,
            Tables.stack(Tables.monthly(march, 2).group("b"), Tables.monthly(march, 2).group("a")));

    assertThat(inverse.numbers("restored", "value")).containsExactly(NaN, 6);
    assertThat(inverse.warnings).singleElement().asString().contains("'b'", "never seen");
  }

  @Test
  void refusesWhatWouldGiveWrongLevels() {
    Table limits = new Tables().numbers("Lower", 1).numbers("Std. Error", 1).table();

    assertThatThrownBy(() -> restore("", squares(), limits)).hasMessageContaining("--value");
    assertThatThrownBy(() -> restore("", squares(), new Tables().numbers("Lower 95", 1).table()))
        .hasMessageContaining("do not add up");
    assertThatThrownBy(() -> restore("", squares(), from(7, 1)))
        .hasMessageContaining("builds on 2020-06-01");
    assertThatThrownBy(() -> restore("", squares(), from(1, 1, 4, 9, 16)))
        .hasMessageContaining("not differences");
  }
}
