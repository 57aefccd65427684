package org.backshift.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.backshift.operation.arima.ArimaLearner;
import org.backshift.operation.catalog.Operations;
import org.backshift.table.ColumnType;
import org.backshift.table.MemoryTable;
import org.backshift.table.RecordingMonitor;
import org.backshift.table.Table;
import org.backshift.testing.Run;
import org.backshift.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A setting is warned of exactly where it changes nothing. */
class UnusedSettingsTest {
  private static final String GIVEN = "order=0,1,1 seasonal=0,1,0";
  private static final String SEARCHED = "order=auto,1,auto seasonal=0,1,0";
  private static final String SMOOTH = "trend=additive season=none error=additive";

  private static final Table TABLE =
      Tables.airline(0, 48).with("price", ColumnType.NUMBER, t -> 10.0 + t * t % 7).table();

  /** The command, the other settings, and the settings that they leave without effect. */
  static Stream<Arguments> pairs() {
    return Stream.of(
        arguments("forecast", "", "lambda=0.5 partialSteps=keep"),
        arguments("arima", GIVEN + " step=month aggregate=sum", "duplicates=last"),
        arguments(
            "arima",
            GIVEN + " transform=log",
            "lambda=0.5 regressorLags=1 search=full criterion=bic test=adf maxP=0 maxQ=0 maxTerms=0"),
        arguments(
            "arima",
            SEARCHED,
            "test=adf maxD=0 maxSeasonalP=0 maxSeasonalD=0 maxSeasonalQ=0 maxTerms=0"),
        arguments(
            "holt-winters",
            SMOOTH,
            "window=3 phi=0.5 gamma=0.5 initialSeason=1,2 initRows=3 biasAdjust=true"),
        arguments(
            "holt-winters",
            "trend=none season=multiplicative error=multiplicative",
            "beta=0.5 phi=0.5 initialTrend=9 biasAdjust=true"),
        arguments(
            "holt-winters",
            "method=moving-average",
            "alpha=0.5 trend=damped season=additive error=multiplicative init=mean initialLevel=9"),
        arguments(
            "holt-winters",
            "method=trigg-leach",
            "beta=0.5 initialTrend=9 window=3 zeroVariance=level"),
        arguments("holt-winters", "method=local-trend", "alpha=0.5 init=first initialTrend=9"),
        arguments(
            "transfer", GIVEN + " input=price delay=0 numerator=0 denominator=0", "decay=all"),
        arguments("transfer", GIVEN + " stepAt=1950-06", "delay=2 numerator=1 denominator=1"),
        arguments("arima", "period=1", "maxSeasonalP=0 maxSeasonalD=0 maxSeasonalQ=0"),
        arguments("arima", GIVEN + " time=none period=12", "duplicates=last emptySteps=zero"),
        arguments("holt-winters", "method=local-level", "variance=sigma2"),
        arguments("predict", "", "biasAdjust=true duplicates=last"),
        arguments("difference", "d=1", "test=adf"),
        arguments("backtest", "origins=1", "spacing=2"),
        arguments("stationarity", "lags=2", "criterion=bic maxLags=1"),
        arguments("backtest", "window=hold-out", "origins=3 spacing=2 mode=update windowRows=20"),
        arguments("diagnose", "", "fitDf=3 period=4 value=price"),
        arguments("properties", "", "ar=0.5 d=2 sigma2=4"),
        arguments("simulate", "paths=3", "length=7 start=5 ma=0.5"));
  }

  @ParameterizedTest
  @MethodSource("pairs")
  void isWarnedOfAndChangesNothing(String command, String others, String unused) {
    Run plain = run(command, others);
    assertThat(plain.warnings).noneMatch(warning -> warning.contains("no effect"));

    for (String pair : unused.split(" ")) {
      Run run = run(command, (others + " " + pair).strip());
      Setting<?> setting =
          Operations.named(command).settings().stream()
              .filter(one -> pair.startsWith(one.key() + "="))
              .findFirst()
              .orElseThrow();

      assertThat(run.warnings)
          .as(pair)
          .filteredOn(warning -> warning.contains("no effect"))
          .singleElement()
          .asString()
          .contains(setting.title());
      assertThat(cells(run)).as(pair).isEqualTo(cells(plain));
    }
  }

  @Test
  void aDialogSaysNothingOfAFieldThatItHides() {
    Settings settings =
        Settings.read(new ArimaLearner(), Map.of("lambda", "0.5", "regressorLags", "1"));
    RecordingMonitor monitor = new RecordingMonitor();

    settings.warnOfUnused(List.of(TABLE.spec()), true, monitor);

    assertThat(monitor.warnings).singleElement().asString().contains("Regressor lags");
  }

  private static Run run(String command, String settings) {
    Operation operation = Operations.named(command);
    return operation.inputs().get(0).kind() == Port.Kind.TABLE
        ? new Run(operation, ("value=value " + settings).strip(), TABLE)
        : new Run(operation, settings, run("arima", GIVEN).model());
  }

  private static List<List<Object>> cells(Run run) {
    return run.result.outputs().stream()
        .filter(Table.class::isInstance)
        .map(output -> MemoryTable.copyOf((Table) output))
        .flatMap(
            table -> table.spec().columns().stream().map(column -> table.column(column.name())))
        .toList();
  }
}
