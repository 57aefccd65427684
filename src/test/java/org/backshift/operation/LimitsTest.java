package org.backshift.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.backshift.model.ForecastModel;
import org.backshift.operation.arima.ArimaLearner;
import org.backshift.operation.catalog.Operations;
import org.backshift.operation.predict.Predictor;
import org.backshift.operation.smoothing.HoltWinters;
import org.backshift.table.InputException;
import org.backshift.table.Monitor;
import org.backshift.table.PortData;
import org.backshift.table.Table;
import org.backshift.testing.Run;
import org.backshift.testing.Tables;
import org.backshift.view.Section;
import org.backshift.view.View;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Limits, cancelling, and views of more series than a page holds. */
class LimitsTest {
  private static final Table AIRLINE = Tables.airline(0, 144).table();

  private static Operation operation(String command) {
    return Operations.named(command);
  }

  private static Settings settings(Operation operation, String pairs) {
    return Settings.read(
        operation,
        Arrays.stream(pairs.split(" "))
            .map(pair -> pair.split("=", 2))
            .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])));
  }

  /** Counts the checks, and cancels from one of them on. */
  private static final class Canceller implements Monitor {
    final AtomicLong checks = new AtomicLong();
    final Set<Thread> threads = ConcurrentHashMap.newKeySet();
    private final long allowed;

    Canceller(long allowed) {
      this.allowed = allowed;
    }

    @Override
    public void check() {
      threads.add(Thread.currentThread());
      if (checks.incrementAndGet() > allowed) {
        throw new CancellationException();
      }
    }

    @Override
    public void progress(double fraction, String activity) {}

    @Override
    public void warn(String message) {}

    @Override
    public void inform(String message) {}
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "arima | order=61,0,0 | 0 to 60",
        "arima | seasonal=9,0,0 | 0 to 8",
        "arima | order=0,4,0 | 0 to 3",
        "arima | period=100001 | 1 to 100000",
        "arima | seasonal=0,1,1 period=1441 | up to 1440",
        "arima | seasonal=8,3,0 period=1440 | at most 4500",
        "arima | fourier=1000:200,777:200 | at most 500",
        "holt-winters | horizon=10001 | 1 to 10000",
        "holt-winters | period=20001 | up to 20000",
        "holt-winters | period=4 initialSeason=1,2 | one for each step"
      })
  void refusesSettingsBeforeItSeesData(String command, String pairs, String limit) {
    Operation operation = operation(command);
    assertThatThrownBy(
            () ->
                operation.configure(
                    settings(operation, pairs), List.of(AIRLINE.spec()), new Canceller(0)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(limit);
  }

  private static Table groups(int count, IntFunction<double[]> values) {
    return Tables.stack(
        IntStream.range(0, count)
            .mapToObj(i -> new Tables().numbers("value", values.apply(i)).group("s" + (10_000 + i)))
            .toArray(Tables[]::new));
  }

  @Test
  void refusesAForecastTableBeyondTheLimit() {
    Table table = groups(5001, i -> new double[] {1, 3});
    ForecastModel model = new Run(new ArimaLearner(), "group=group order=0,1,0", table).model();
    assertThatThrownBy(() -> new Run(new Predictor(), "horizon=10000", model))
        .hasMessageContainingAll("50,010,000 rows", "at most 50,000,000");
    assertThatThrownBy(() -> new Run(new HoltWinters(), "group=group horizon=10000", table))
        .hasMessageContaining("at most 50,000,000");
  }

  @Test
  void showsTroubledSeriesFirstOnlyIfNotAllFit() {
    IntFunction<double[]> values =
        i -> i % 700 == 699 ? new double[] {1} : new double[] {1, i % 700 == 698 ? 1 : 3};
    View many =
        new Run(new ArimaLearner(), "group=group order=0,1,0", groups(700, values))
            .result
            .view()
            .get();
    assertThat(many.sections())
        .hasSize(500)
        .extracting(Section::name)
        .startsWith("s10699", "s10698", "s10000", "s10001");
    View few =
        new Run(
                new ArimaLearner(),
                "group=group order=0,1,0",
                groups(3, i -> values.apply(697 + i)))
            .result
            .view()
            .get();
    assertThat(few.sections())
        .extracting(Section::name)
        .containsExactly("s10000", "s10001", "s10002");
  }

  @ParameterizedTest
  @ValueSource(strings = {"arima", "holt-winters", "acf", "stationarity", "difference"})
  void stopsAtTheNextCheckAndLeavesNoThread(String command) {
    Operation operation = operation(command);
    Settings settings = settings(operation, "group=group period=12 threads=3");
    List<PortData> inputs = List.of(groups(6, i -> AwkwardSeries.usual()));
    Canceller counting = new Canceller(Long.MAX_VALUE);
    operation.execute(settings, inputs, counting);
    for (double share : new double[] {0, 0.3, 0.6}) {
      long allowed = (long) (share * counting.checks.get());
      Canceller monitor = new Canceller(allowed);
      assertThatThrownBy(() -> operation.execute(settings, inputs, monitor))
          .isInstanceOf(CancellationException.class);
      assertThat(monitor.checks.get()).isLessThanOrEqualTo(allowed + 4);
      assertThat(monitor.threads)
          .allMatch(thread -> thread.equals(Thread.currentThread()) || !thread.isAlive());
    }
  }
}
