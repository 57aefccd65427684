package org.backshift.view.browser;

import java.time.LocalDate;
import java.util.Random;
import java.util.stream.Stream;
import org.backshift.model.difference.DifferencingModel;
import org.backshift.operation.Operation;
import org.backshift.operation.catalog.Operations;
import org.backshift.operation.difference.DifferencingView;
import org.backshift.operation.shared.ModelView;
import org.backshift.table.ColumnType;
import org.backshift.table.PortData;
import org.backshift.table.Table;
import org.backshift.testing.Reference;
import org.backshift.testing.Run;
import org.backshift.testing.Tables;
import org.backshift.view.View;

/** Each view, of two series whose names and columns would do harm if they were taken for markup. */
final class HostileViews {
  static final String FORECAST_PORT = "forecast-model-port";
  static final String DIFFERENCING_PORT = "differencing-model-port";
  static final String SECOND_SERIES = "west </script><script>injected=1</script> {a|b} ${c} &amp;";

  private static final String FIRST_SERIES = "\"'><img injected src=x onerror=injected=1><!--";
  private static final String TIME = "<i/injected>month</i>";
  private static final String VALUE = "<img/injected/src=x>{c}sales";
  private static final String INPUT = "</td><b/injected>price";
  private static final String GROUP = "__proto__";
  private static final String COLUMNS = "time=" + TIME + " value=" + VALUE + " group=" + GROUP;
  private static final String AIRLINE = COLUMNS + " order=0,1,1 seasonal=0,1,1 transform=log";
  private static final Table DATA = Tables.stack(series(FIRST_SERIES, 1), series(SECOND_SERIES, 2));

  private HostileViews() {}

  static Stream<String> commands() {
    return Operations.all().stream().map(Operation::command);
  }

  static Stream<String> commandsAndPorts() {
    return Stream.concat(commands(), Stream.of(FORECAST_PORT, DIFFERENCING_PORT));
  }

  /** The view of a command or a port. */
  static View of(String name) {
    return switch (name) {
      case FORECAST_PORT -> ModelView.of(run("arima").model());
      case DIFFERENCING_PORT ->
          DifferencingView.of((DifferencingModel) run("difference").output("model"));
      default -> run(name).result.view().get();
    };
  }

  /** A new operation lands in the last case, and fails there if it needs more than the table. */
  private static Run run(String command) {
    return switch (command) {
      case "arima" -> run(command, AIRLINE, DATA);
      case "predict", "diagnose", "properties", "reconcile" ->
          run(command, "", run("arima").model());
      case "simulate" -> run(command, "horizon=12", run("arima").model());
      case "backtest" -> run(command, "horizon=6 origins=3", run("arima").model());
      case "ccf", "transfer" -> run(command, COLUMNS + " input=" + INPUT, DATA);
      case "regress" ->
          run(
              command,
              COLUMNS
                  + " regressors="
                  + INPUT
                  + " linearTrend=true seasonalDummies=true select=stepwise",
              DATA);
      case "undifference" -> {
        Run differencer = run("difference");
        yield run(command, "", differencer.output("model"), differencer.output("differenced"));
      }
      default -> run(command, COLUMNS, DATA);
    };
  }

  private static Run run(String command, String settings, PortData... inputs) {
    Operation operation =
        Operations.all().stream()
            .filter(one -> one.command().equals(command))
            .findAny()
            .orElseThrow();
    return new Run(operation, settings, inputs);
  }

  private static Tables series(String name, int seed) {
    double[] passengers = Reference.series("AirPassengers");
    double[] input = new Random(seed).doubles(passengers.length).toArray();
    return new Tables()
        .with(TIME, ColumnType.DATE, passengers.length, LocalDate.of(1949, 1, 1)::plusMonths)
        .with(VALUE, ColumnType.NUMBER, t -> seed * (passengers[t] + 20 * input[t]))
        .numbers(INPUT, input)
        .with(GROUP, ColumnType.TEXT, t -> name);
  }
}
