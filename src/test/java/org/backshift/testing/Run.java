package org.backshift.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.backshift.model.ForecastModel;
import org.backshift.operation.Operation;
import org.backshift.operation.Port;
import org.backshift.operation.Result;
import org.backshift.operation.Settings;
import org.backshift.operation.shared.DataSettings;
import org.backshift.table.Column;
import org.backshift.table.MemoryTable;
import org.backshift.table.Monitor;
import org.backshift.table.PortData;
import org.backshift.table.PortSpec;
import org.backshift.table.Table;

/**
 * Runs an operation as a host would, and holds every run to the contract: the specs that were
 * promised, cells of their column's class, no forecast lost without a word, a view that renders,
 * and no defect that was passed off as one series' failure.
 */
public final class Run implements Monitor {
  private static final String[] BROKEN = {"NaN", "Infinity", "defect in Backshift"};

  public final List<String> warnings = new ArrayList<>();
  public final List<String> notes = new ArrayList<>();
  public final Result result;

  private final Operation operation;

  /**
   * Runs it.
   *
   * @param settings such as "order=0,1,1 transform=log"
   */
  public Run(Operation operation, String settings, PortData... inputs) {
    this.operation = operation;
    Map<String, Object> raw = new HashMap<>();
    for (String pair : settings.isEmpty() ? new String[0] : settings.split(" ")) {
      raw.put(pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1));
    }
    Settings read = Settings.read(operation, raw);
    List<PortSpec> promised =
        operation.configure(read, Arrays.stream(inputs).map(PortData::spec).toList(), this);
    warnings.clear();
    notes.clear();
    read.warnOfUnused(Arrays.stream(inputs).map(PortData::spec).toList(), false, this);
    result = operation.execute(read, List.of(inputs), this);
    assertThat(result.outputs().stream().map(PortData::spec).toList()).isEqualTo(promised);
    Map<String, Object> announced = operation.announcedVariables(read);
    if (DataSettings.isOneSeries(read)) {
      result
          .variables()
          .forEach((name, value) -> assertThat(announced.get(name)).as(name).hasSameClassAs(value));
    }
    for (PortData output : result.outputs()) {
      if (output instanceof Table table) {
        checkCells(table);
        checkForecasts(MemoryTable.copyOf(table));
      }
    }
    assertThat(view()).doesNotContain(BROKEN);
    assertThat(String.join(" ", warnings)).doesNotContain(BROKEN);
  }

  private static void checkCells(Table table) {
    MemoryTable copy = MemoryTable.copyOf(table);
    assertThat(copy.rowCount()).isEqualTo(table.rowCount());
    for (Column column : table.spec().columns()) {
      Class<?> type =
          switch (column.type()) {
            case TEXT, OTHER -> String.class;
            case NUMBER -> Double.class;
            case INTEGER, LONG -> Long.class;
            case BOOLEAN -> Boolean.class;
            case DATE -> LocalDate.class;
            case DATE_TIME -> LocalDateTime.class;
            case ZONED_DATE_TIME -> ZonedDateTime.class;
          };
      assertThat(copy.column(column.name()))
          .as(column.name())
          .allMatch(cell -> cell == null || type.isInstance(cell))
          .noneMatch(
              cell -> cell instanceof String text && Stream.of(BROKEN).anyMatch(text::contains));
    }
  }

  /** Tables turn NaN into a missing cell, so that is where a broken number shows. */
  private void checkForecasts(MemoryTable table) {
    List<String> names = table.spec().columns().stream().map(Column::name).toList();
    if (!names.containsAll(List.of("Step", "Forecast", "Std. Error"))) {
      return;
    }
    assertThat(table.column("Forecast")).as("Forecast").doesNotContainNull();
    for (String name : names) {
      if (name.matches("(Lower|Upper) .*")
          && warnings.stream().noneMatch(one -> one.contains("limits"))) {
        assertThat(table.column(name)).as("%s, without a warning", name).doesNotContainNull();
      }
    }
  }

  public PortData output(String port) {
    return result
        .outputs()
        .get(operation.outputs().stream().map(Port::name).toList().indexOf(port));
  }

  public ForecastModel model() {
    return (ForecastModel) output("model");
  }

  public MemoryTable table(String port) {
    return MemoryTable.copyOf((Table) output(port));
  }

  public List<String> header(String port) {
    return table(port).spec().columns().stream().map(Column::name).toList();
  }

  public List<Object> cells(String port, String column) {
    return table(port).column(column);
  }

  /** The first row's cell, as text. */
  public String text(String port, String column) {
    return String.valueOf(cells(port, column).get(0));
  }

  /** With NaN for a missing cell. */
  public double[] numbers(String port, String column) {
    return cells(port, column).stream()
        .mapToDouble(cell -> cell == null ? Double.NaN : ((Number) cell).doubleValue())
        .toArray();
  }

  /** The number in the first row whose key column has this cell. */
  public double lookUp(String port, String keyColumn, Object key, String column) {
    assertThat(cells(port, keyColumn)).contains(key);
    return numbers(port, column)[cells(port, keyColumn).indexOf(key)];
  }

  public double estimate(String term) {
    return lookUp("coefficients", "Term", term, "Estimate");
  }

  public String view() {
    return result.view().get().toJson();
  }

  @Override
  public void check() {}

  @Override
  public void progress(double fraction, String activity) {}

  @Override
  public void warn(String message) {
    warnings.add(message);
  }

  @Override
  public void inform(String message) {
    notes.add(message);
  }
}
