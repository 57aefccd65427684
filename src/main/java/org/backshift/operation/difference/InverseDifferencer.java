package org.backshift.operation.difference;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.backshift.engine.math.Integration;
import org.backshift.engine.math.Vectors;
import org.backshift.model.Outcome;
import org.backshift.model.difference.DifferencedSeries;
import org.backshift.model.difference.DifferencingModel;
import org.backshift.model.difference.DifferencingSpec;
import org.backshift.operation.Operation;
import org.backshift.operation.Port;
import org.backshift.operation.Result;
import org.backshift.operation.Setting;
import org.backshift.operation.SettingTypes;
import org.backshift.operation.Settings;
import org.backshift.operation.shared.DataSettings;
import org.backshift.operation.shared.Notes;
import org.backshift.operation.shared.SeriesRun;
import org.backshift.operation.shared.SeriesView;
import org.backshift.table.AmendedTable;
import org.backshift.table.InputException;
import org.backshift.table.Monitor;
import org.backshift.table.PortData;
import org.backshift.table.PortSpec;
import org.backshift.table.Schema;
import org.backshift.table.Table;
import org.backshift.table.series.NewSeries;
import org.backshift.table.series.Series;
import org.backshift.table.series.SeriesKey;
import org.backshift.table.series.SeriesLayout;
import org.backshift.table.series.SeriesSet;
import org.backshift.table.time.Duplicates;
import org.backshift.view.View;
import org.jspecify.annotations.Nullable;

/** Turns differences, or forecasts of them, back into levels. */
public final class InverseDifferencer implements Operation {

  public static final String ANCHOR_TITLE = "Within the history, build on";
  public static final String ANCHOR_HELP =
      """
      Restored adds each difference to the levels just restored, as forecasts of held-out rows \
      need. Observed adds it to the observed levels, as fitted values need.""";
  public static final Setting<Integration.Anchor> ANCHOR =
      SettingTypes.choice("anchor", ANCHOR_TITLE, Integration.Anchor.RESTORED, ANCHOR_HELP);

  private static final String TITLE = "Restored levels";

  @Override
  public String command() {
    return "undifference";
  }

  @Override
  public String purpose() {
    return "Restores levels from differences, for the original rows and for forecasts.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(
        DifferenceColumns.VALUE,
        DifferenceColumns.TIME,
        RowPlacement.SETTING,
        ANCHOR,
        NumberColumns.REPLACE,
        SeriesView.SERIES,
        DataSettings.THREADS);
  }

  @Override
  public List<Port> inputs() {
    return List.of(Port.differencingModel(), Port.table("data"));
  }

  @Override
  public List<Port> outputs() {
    return List.of(Port.table("restored"));
  }

  @Override
  public List<PortSpec> configure(Settings settings, List<PortSpec> inputs, Monitor monitor) {
    DifferencingSpec spec = (DifferencingSpec) inputs.get(0);
    DifferenceColumns columns =
        DifferenceColumns.of(settings, spec, (Schema) inputs.get(1), monitor);
    return List.of(target(settings, spec, columns).schema());
  }

  @Override
  public Result execute(Settings settings, List<PortData> inputs, Monitor monitor) {
    DifferencingModel model = (DifferencingModel) inputs.get(0);
    Table table = (Table) inputs.get(1);
    DifferenceColumns columns = DifferenceColumns.of(settings, model.spec(), table.spec(), monitor);
    NumberColumns target = target(settings, model.spec(), columns);
    Map<String, double[]> cells = target.emptyCells(table);
    List<PortData> outputs = List.of(new AmendedTable(table, target.schema(), cells));
    if (table.rowCount() == 0) {
      monitor.warn("The table is empty, so there is nothing to restore.");
      return new Result(outputs, Map.of(), () -> View.of(TITLE).withNote("The table is empty."));
    }
    SeriesLayout layout = columns.layout().under(model.spec().layout().rules());
    NewSeries newRows = new NewSeries(table, layout, Duplicates.FIRST, monitor);
    SeriesSet keys = newRows.keys();
    Map<List<@Nullable String>, Outcome<DifferencedSeries>> stored = new HashMap<>();
    model.series().forEach(outcome -> stored.put(texts(outcome.key().cells()), outcome));
    List<Outcome<Restoration>> outcomes =
        new SeriesRun(settings, monitor, "Restoring", "restored")
            .over(
                keys.size(),
                keys::key,
                (i, notes) -> {
                  DifferencedSeries series = require(stored.get(storedKey(model, layout, keys, i)));
                  Series history = series.history();
                  SeriesSet set =
                      newRows.suiting(i, history.axis(), Vectors.observedEnd(history.values()));
                  int[] rows = set.rows(i);
                  Restoration restoration =
                      new Restoration(
                          series,
                          indexes(settings, series, layout, set, i, notes),
                          set.cells(i),
                          settings.get(ANCHOR),
                          row -> table.rowName(rows[row]));
                  restoration.report(notes);
                  String name = target.nameFor(layout.values(), set.valueName(i));
                  double[] column = Objects.requireNonNull(cells.get(name));
                  for (int row = 0; row < rows.length; row++) {
                    column[rows[row]] = restoration.byRow()[row];
                  }
                  return restoration;
                });
    return new Result(
        outputs,
        Map.of(),
        () ->
            SeriesView.of(
                TITLE, outcomes, done -> done.panels(model.spec().layout()), settings, monitor));
  }

  private static NumberColumns target(
      Settings settings, DifferencingSpec spec, DifferenceColumns columns) {
    return NumberColumns.of(
        settings,
        columns.kept(),
        columns.layout().values(),
        "Restored",
        name -> {
          int own = spec.differenced().indexOf(name);
          return own < 0 ? name : spec.layout().values().get(own).name();
        });
  }

  private static int[] indexes(
      Settings settings,
      DifferencedSeries series,
      SeriesLayout layout,
      SeriesSet set,
      int i,
      Notes notes) {
    Series history = series.history();
    if (layout.time() != null) {
      return set.indexes(i, history.axis(), Vectors.observedEnd(history.values()));
    }
    Series rows = set.series(i);
    return settings.get(RowPlacement.SETTING).indexes(series, rows.values(), rows.extras(), notes);
  }

  private static DifferencedSeries require(@Nullable Outcome<DifferencedSeries> outcome) {
    if (outcome == null) {
      throw new InputException(
          "The Differencer has never seen this series. Check its name, or run the Differencer on a"
              + " table that has it.");
    }
    DifferencedSeries series = outcome.value();
    if (series == null) {
      throw new InputException("It was not differenced. " + outcome.message());
    }
    return series;
  }

  /** The key that the model has for a series of the table. */
  private static List<@Nullable String> storedKey(
      DifferencingModel model, SeriesLayout layout, SeriesSet set, int i) {
    SeriesLayout stored = model.spec().layout();
    int groups = stored.groups().size();
    List<@Nullable Object> cells = set.key(i).cells();
    List<@Nullable String> key = texts(cells.subList(0, groups));
    if (stored.values().size() > 1) {
      String name =
          layout.groups().size() > groups ? String.valueOf(cells.get(groups)) : set.valueName(i);
      int value = DifferenceColumns.valueOf(model.spec(), name);
      key.add(value < 0 ? null : stored.values().get(value).name());
    }
    return key;
  }

  /** As text, so that a group still matches after another node has made 7 of 7.0 or "7". */
  private static List<@Nullable String> texts(List<@Nullable Object> cells) {
    List<@Nullable String> texts = new ArrayList<>();
    for (Object cell : cells) {
      texts.add(
          cell instanceof Double
              ? new SeriesKey(List.of(cell)).label()
              : Objects.toString(cell, null));
    }
    return texts;
  }
}
