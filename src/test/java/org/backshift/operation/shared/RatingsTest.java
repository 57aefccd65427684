package org.backshift.operation.shared;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.backshift.model.FittedSeries;
import org.backshift.model.Forecaster;
import org.backshift.model.Outcome;
import org.backshift.operation.Operation;
import org.backshift.operation.Port;
import org.backshift.operation.Result;
import org.backshift.operation.Settings;
import org.backshift.operation.catalog.Operations;
import org.backshift.table.MemoryTable;
import org.backshift.table.RecordingMonitor;
import org.backshift.table.Table;
import org.backshift.testing.Run;
import org.backshift.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RatingsTest {
  private static final Table SALES = Tables.stack(shop("a", 0), shop("b", 48));

  private static Tables shop(String name, int from) {
    return Tables.airline(from, from + 48)
        .numbers("x", new Random(from).doubles(48).toArray())
        .group(name);
  }

  @ParameterizedTest
  @CsvSource({"arima,regressors", "regress,regressors", "transfer,input"})
  void areTakenOnceAndInParallelWhenTheyAreFirstRead(String command, String setting) {
    Operation learner = Operations.named(command);
    Settings settings =
        Settings.read(learner, Map.of("group", "group", setting, "x", "threads", "2"));
    RecordingMonitor runs = new RecordingMonitor();
    Result result = learner.execute(settings, List.of(SALES), runs);
    List<String> ports = learner.outputs().stream().map(Port::name).toList();
    MemoryTable.copyOf((Table) result.outputs().get(ports.indexOf("coefficients")));
    assertThat(runs.threads).containsExactly(2);

    Table summary = (Table) result.outputs().get(ports.indexOf("summary"));
    assertThat(MemoryTable.copyOf(summary).column("Replayed Error")).doesNotContainNull();
    assertThat(result.view().get().overview()).isNotNull();
    assertThat(runs.threads).containsExactly(2, 2);
  }

  @Test
  void aDefectCostsOneSeriesItsFiguresAndIsReported() {
    Operation learner = Operations.named("arima");
    List<Outcome<FittedSeries>> fits =
        new ArrayList<>(new Run(learner, "group=group value=value", SALES).model().series());
    Forecaster broken =
        (Forecaster)
            Proxy.newProxyInstance(
                Forecaster.class.getClassLoader(),
                new Class<?>[] {Forecaster.class},
                (proxy, method, arguments) -> {
                  throw new IllegalStateException("broken");
                });
    fits.set(1, fits.get(1).map(one -> new FittedSeries(one.history(), broken)));
    RecordingMonitor monitor = new RecordingMonitor();
    Ratings<FittedSeries> ratings =
        new Ratings<>(fits, one -> one, Settings.read(learner, Map.of()), monitor);

    assertThat(fits)
        .map(one -> ratings.of(SeriesRun.requireModel(one)).outline().length)
        .containsExactly(12, 0);
    assertThat(monitor.warnings).singleElement().asString().contains("Series 'b'", "defect");
  }
}
