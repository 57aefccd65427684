package org.backshift.operation.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.backshift.model.ForecastModel;
import org.backshift.model.store.ModelFile;
import org.backshift.operation.Operation;
import org.backshift.operation.Result;
import org.backshift.operation.Settings;
import org.backshift.operation.backtest.Backtest;
import org.backshift.operation.diagnose.ResidualDiagnostics;
import org.backshift.operation.predict.Predictor;
import org.backshift.operation.theory.ArimaSimulator;
import org.backshift.table.InputException;
import org.backshift.table.MemoryTable;
import org.backshift.table.PortData;
import org.backshift.table.RecordingMonitor;
import org.backshift.table.Table;
import org.backshift.testing.Reference;
import org.backshift.testing.Run;
import org.backshift.testing.StoredModels;
import org.backshift.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A family that only the catalog knows of works with every node that takes a model. */
class NewFamilyTest {
  private static final Table TABLE =
      Tables.stack(Tables.airline(0, 60).group("a"), Tables.airline(0, 72).group("b"));

  private final RecordingMonitor monitor = new RecordingMonitor();

  @Test
  void isStoredUpdatedDiagnosedAndBacktested() throws IOException {
    LastValue learner = new LastValue("");
    List<Operation> catalog = Operations.with(List.of(learner));
    String stored = StoredModels.text(new Run(learner, "group=group", TABLE).model());
    ForecastModel model =
        ModelFile.read(
            new ByteArrayInputStream(stored.getBytes(StandardCharsets.UTF_8)),
            "model.json",
            Operations.families(catalog));
    double[] y = Reference.series("AirPassengers");

    Run forecast =
        new Run(new Predictor(), "horizon=1", model, Tables.airline(60, 66).group("a").table());
    Run diagnosis = new Run(new ResidualDiagnostics(), "", model);
    Run backtest =
        new Run(
            catalog.stream().filter(Backtest.class::isInstance).findFirst().orElseThrow(),
            "",
            model);

    assertThat(forecast.numbers("forecast", "Forecast")).containsExactly(y[65], y[71]);
    assertThat(diagnosis.text("summary", "Finding"))
        .contains("autocorrelated", "Forecast Backtest");
    assertThat(backtest.lookUp("accuracy", "Model", "Last value", "MAE"))
        .isEqualTo(backtest.lookUp("accuracy", "Model", "Naive", "MAE"));
    assertThatThrownBy(() -> new Run(new ArimaSimulator(), "", model))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("cannot be simulated");
    assertThatThrownBy(() -> StoredModels.read(stored))
        .hasMessageContainingAll("'last-value'", "Update Backshift");
  }

  @ParameterizedTest
  @CsvSource({"fit, 60, failed", "equation, 132, failed", "filter, 132, ok"})
  void aDefectWhileLearningStaysWithItsSeries(String method, int fittedRows, String status) {
    Result result = execute(new LastValue(method), Map.of("group", "group"), TABLE);

    assertThat(column(result, 1, "Status")).containsExactly("ok", status);
    assertThat(column(result, 2, "Fitted"))
        .hasSize(fittedRows)
        .element(1)
        .isEqualTo(Reference.series("AirPassengers")[0]);
    assertThat(result.view().get().sections()).hasSize(2);
    assertThat(monitor.warnings)
        .hasSize(2)
        .last()
        .asString()
        .contains("'b'", "defect", "broken " + method);
  }

  @ParameterizedTest
  @ValueSource(strings = {"forecast", "stepsWithRegressors"})
  void aDefectWhileForecastingStaysWithItsSeries(String method) {
    PortData model =
        execute(new LastValue(method), Map.of("group", "group"), TABLE).outputs().get(0);

    assertThat(column(execute(new Predictor(), Map.of(), model), 0, "group"))
        .hasSize(24)
        .containsOnly("a");
    assertThat(monitor.warnings)
        .hasSize(2)
        .last()
        .asString()
        .contains("1 of 2 series", "broken " + method);
  }

  @Test
  void aDefectInEverySeriesIsNotBlamedOnTheData() {
    Table onlyBroken = Tables.airline(0, 60).group("b").table();

    assertThatThrownBy(() -> execute(new LastValue("fit"), Map.of("group", "group"), onlyBroken))
        .isInstanceOf(ArithmeticException.class);
  }

  @Test
  void theTestRunnerNoticesADefect() {
    assertThatThrownBy(() -> new Run(new LastValue("filter"), "group=group", TABLE))
        .isInstanceOf(AssertionError.class);
  }

  private Result execute(Operation operation, Map<String, ?> settings, PortData input) {
    return operation.execute(Settings.read(operation, settings), List.of(input), monitor);
  }

  private static List<Object> column(Result result, int port, String name) {
    return MemoryTable.copyOf((Table) result.outputs().get(port)).column(name);
  }
}
