package org.backshift.operation.difference;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.backshift.engine.math.Differencing;
import org.backshift.engine.math.Vectors;
import org.backshift.model.Outcome;
import org.backshift.model.difference.DifferencedSeries;
import org.backshift.model.difference.DifferencingModel;
import org.backshift.model.difference.DifferencingSpec;
import org.backshift.operation.Operation;
import org.backshift.operation.Port;
import org.backshift.operation.Result;
import org.backshift.operation.Setting;
import org.backshift.operation.Settings;
import org.backshift.operation.shared.DataSettings;
import org.backshift.operation.shared.DifferenceSettings;
import org.backshift.operation.shared.Notes;
import org.backshift.operation.shared.OrderSettings;
import org.backshift.operation.shared.SeriesRun;
import org.backshift.operation.shared.SeriesTable;
import org.backshift.operation.shared.SeriesView;
import org.backshift.operation.shared.TransformChoice;
import org.backshift.table.AmendedTable;
import org.backshift.table.InputException;
import org.backshift.table.Monitor;
import org.backshift.table.PortData;
import org.backshift.table.PortSpec;
import org.backshift.table.Schema;
import org.backshift.table.Table;
import org.backshift.table.series.SeriesLayout;
import org.backshift.table.series.SeriesSet;
import org.backshift.table.time.Duplicates;
import org.jspecify.annotations.Nullable;

/** Transforms and differences each series by time, and keeps the table's rows as they are. */
public final class Differencer implements Operation {
  @Override
  public String command() {
    return "difference";
  }

  @Override
  public String purpose() {
    return "Removes trend and season from each series by differencing, after an optional transform.";
  }

  @Override
  public List<Setting<?>> settings() {
    return Setting.concat(
        DataSettings.ALL,
        List.of(TransformChoice.TRANSFORM, TransformChoice.LAMBDA),
        DifferenceSettings.AUTOMATIC.all(),
        List.of(
            OrderSettings.TEST.onlyIf(DifferenceSettings.AUTOMATIC.choosesD()),
            SeriesDifferencer.FILL,
            NumberColumns.REPLACE));
  }

  @Override
  public List<Port> inputs() {
    return List.of(Port.table("data"));
  }

  @Override
  public List<Port> outputs() {
    return List.of(Port.table("differenced"), Port.table("summary"), Port.differencingModel());
  }

  @Override
  public List<PortSpec> configure(Settings settings, List<PortSpec> inputs, Monitor monitor) {
    Schema schema = (Schema) inputs.get(0);
    SeriesLayout layout = DataSettings.layout(settings, List.of(), schema, monitor);
    NumberColumns target = target(settings, schema, layout);
    return List.of(
        target.schema(), summary(layout).schema(), new DifferencingSpec(layout, target.names()));
  }

  @Override
  public Map<String, Object> announcedVariables(Settings settings) {
    return DataSettings.isOneSeries(settings) ? variables(new Differencing(0, 0, 0)) : Map.of();
  }

  @Override
  public Result execute(Settings settings, List<PortData> inputs, Monitor monitor) {
    Table table = (Table) inputs.get(0);
    SeriesLayout layout = DataSettings.layout(settings, List.of(), table.spec(), monitor);
    NumberColumns target = target(settings, table.spec(), layout);
    SeriesSet set = DataSettings.read(settings, layout, table, monitor);
    Map<String, double[]> cells = target.emptyCells(table);
    SeriesDifferencer differencer = new SeriesDifferencer(settings);
    boolean lastOfDuplicates = settings.get(DataSettings.DUPLICATES) == Duplicates.LAST;
    List<Outcome<SeriesDifferencer.Done>> outcomes =
        new SeriesRun(settings, monitor, "Differencing", "differenced")
            .over(
                set.size(),
                set::key,
                (i, notes) -> {
                  SeriesDifferencer.Done done = differencer.run(set.series(i), notes, monitor);
                  monitor.check();
                  double[] column = cells.get(target.nameFor(layout.values(), set.valueName(i)));
                  double[] differences = done.series().differences();
                  place(
                      set, i, differences, Objects.requireNonNull(column), lastOfDuplicates, notes);
                  return done;
                });
    DifferencingModel model =
        new DifferencingModel(
            new DifferencingSpec(layout, target.names()),
            Outcome.mapAll(outcomes, SeriesDifferencer.Done::series));
    return new Result(
        List.of(
            new AmendedTable(table, target.schema(), cells),
            summary(layout)
                .summary(
                    outcomes, done -> done.series().history(), Differencer::summaryCells, monitor),
            model),
        outcomes.size() == 1
            ? variables(SeriesRun.requireModel(model.series().get(0)).differencing())
            : Map.of(),
        () ->
            SeriesView.of(
                "Differencing",
                outcomes,
                done -> DifferencingView.beforeAndAfter(layout, done),
                settings,
                monitor));
  }

  private static NumberColumns target(Settings settings, Schema schema, SeriesLayout layout) {
    if (layout.headersIn(schema).isPresent()) {
      throw new InputException(
          "The table has its times across the columns, and the differences need a row each. Unpivot it first.");
    }
    return NumberColumns.of(
        settings, schema.columns(), layout.values(), "Differenced", name -> name);
  }

  /** Of rows with one time only one takes the difference, or a later sum would count it twice. */
  private static void place(
      SeriesSet set, int series, double[] values, double[] column, boolean last, Notes notes) {
    int[] rows = set.rows(series);
    int[] slots = set.slots(series);
    boolean duplicates = false;
    for (int i = 0; i < rows.length; i++) {
      int neighbour = last ? i + 1 : i - 1;
      if (neighbour >= 0 && neighbour < rows.length && slots[neighbour] == slots[i]) {
        duplicates = true;
      } else {
        column[rows[i]] = values[slots[i]];
      }
    }
    if (duplicates) {
      notes.remark(
          "Of rows with the same time, the " + (last ? "last" : "first") + " has the difference.");
    }
  }

  private static SeriesTable summary(SeriesLayout layout) {
    return SeriesTable.ofSummary(
        layout,
        SeriesTable.columns(
            "Status:text",
            "Message:text",
            "Finding:text",
            "Formula:text",
            "Lambda",
            "d:integer",
            "D:integer",
            "Period:integer",
            "Observations:integer",
            "Filled:integer",
            "Std. Dev. Before",
            "Std. Dev. After"));
  }

  private static @Nullable Object[] summaryCells(SeriesDifferencer.Done done) {
    DifferencedSeries series = done.series();
    double[] levels = series.levels();
    double[] differences = series.differences();
    return SeriesTable.cells(
        done.finding(),
        series.formula(),
        series.transform().lambda(),
        series.differencing().regular(),
        series.differencing().seasonal(),
        series.differencing().period(),
        Vectors.countObserved(differences),
        Vectors.countObserved(levels) - Vectors.countObserved(series.history().values()),
        Math.sqrt(Vectors.variance(levels)),
        Math.sqrt(Vectors.variance(differences)));
  }

  private static Map<String, Object> variables(Differencing differencing) {
    return Map.of(
        "difference_d", differencing.regular(),
        "difference_seasonal_d", differencing.seasonal(),
        "difference_period", differencing.period());
  }
}
