package org.backshift.operation.theory;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.backshift.model.FittedSeries;
import org.backshift.model.ForecastModel;
import org.backshift.model.Outcome;
import org.backshift.operation.Condition;
import org.backshift.operation.Operation;
import org.backshift.operation.Port;
import org.backshift.operation.Result;
import org.backshift.operation.Setting;
import org.backshift.operation.Settings;
import org.backshift.operation.shared.DataSettings;
import org.backshift.operation.shared.Forecasting;
import org.backshift.operation.shared.NewRows;
import org.backshift.operation.shared.Notes;
import org.backshift.operation.shared.SeriesRun;
import org.backshift.operation.shared.SeriesView;
import org.backshift.operation.shared.Update;
import org.backshift.table.InputException;
import org.backshift.table.Monitor;
import org.backshift.table.PortData;
import org.backshift.table.PortSpec;
import org.backshift.table.Schema;
import org.backshift.table.Table;
import org.backshift.table.series.Series;
import org.backshift.table.series.SeriesLayout;

/** Draws future paths from a fitted model of any kind, or new series from typed coefficients. */
public final class ArimaSimulator implements Operation {
  private static final List<Setting<?>> TYPED_ONLY =
      Setting.concat(
          TypedModel.SETTINGS, List.of(SimulationSettings.LENGTH, SimulationSettings.START));
  private static final List<Setting<?>> FITTED_ONLY =
      List.of(
          Forecasting.HORIZON,
          SimulationSettings.ERRORS,
          Forecasting.VARIANCE,
          DataSettings.DUPLICATES);

  @Override
  public String command() {
    return "simulate";
  }

  @Override
  public String purpose() {
    return "Draws future paths from a stored model, or new series from typed coefficients.";
  }

  @Override
  public List<Setting<?>> settings() {
    return Setting.concat(
        List.of(
            SimulationSettings.PATHS,
            SimulationSettings.SEED,
            SimulationSettings.THRESHOLD,
            SimulationSettings.TOTAL_FROM,
            Forecasting.LEVELS,
            Forecasting.QUANTILES,
            SimulationSettings.KEEP_PATHS),
        Setting.onlyIf(Condition.HasModel.YES, FITTED_ONLY),
        Setting.onlyIf(Condition.HasModel.NO, TYPED_ONLY),
        List.of(SeriesView.SERIES, DataSettings.THREADS));
  }

  @Override
  public List<Port> inputs() {
    return List.of(TypedModel.PORT, Port.optionalTable("data"));
  }

  @Override
  public List<Port> outputs() {
    return List.of(Port.table("simulated"), Port.table("quantiles"), Port.table("summary"));
  }

  @Override
  public List<PortSpec> configure(Settings settings, List<PortSpec> inputs, Monitor monitor) {
    SeriesLayout layout = TypedModel.layout(inputs);
    if (inputs.isEmpty()) {
      SimulationSettings.requireSteps(
          settings, SimulationSettings.paths(settings, false), PathSource.typed(settings).steps());
    } else if (inputs.get(0) instanceof Schema) {
      throw new InputException(
          "A table of new rows needs a model to continue. Give a learner's model too, or leave the"
              + " table out to simulate from typed coefficients.");
    } else if (inputs.size() > 1) {
      NewRows.layout(layout, (Schema) inputs.get(1));
    }
    return new SimulationTables(layout, settings).schemas();
  }

  @Override
  public Result execute(Settings settings, List<PortData> inputs, Monitor monitor) {
    List<PortSpec> specs = inputs.stream().map(PortData::spec).toList();
    configure(settings, specs, monitor);
    SeriesRun run = new SeriesRun(settings, monitor, "Simulating", "simulated");
    int paths = SimulationSettings.paths(settings, !inputs.isEmpty());
    int kept;
    List<Outcome<Simulation>> outcomes;
    if (inputs.isEmpty()) {
      PathSource source = PathSource.typed(settings);
      kept = SimulationSettings.keptPaths(settings, paths, source.steps(), monitor);
      outcomes = TypedModel.run(run, notes -> Simulation.of(source, settings, notes, monitor));
    } else {

      ForecastModel model = (ForecastModel) inputs.get(0);
      BiFunction<FittedSeries, Notes, FittedSeries> update =
          update(model, inputs, settings, monitor);
      long steps =
          new Forecasting(settings)
              .plannedSteps(
                  model,
                  stored -> {
                    monitor.check();
                    return update.apply(stored, new Notes());
                  });
      kept = SimulationSettings.keptPaths(settings, paths, steps, monitor);
      int groups = model.layout().groups().size();
      outcomes =
          run.over(
              model,
              (stored, notes) ->
                  Simulation.of(
                      PathSource.future(
                          update.apply(stored, notes), groups, settings, notes, monitor),
                      settings,
                      notes,
                      monitor));
    }
    SeriesLayout layout = TypedModel.layout(specs);
    SimulationPanels panels = new SimulationPanels(layout, settings, monitor);
    return new Result(
        new SimulationTables(layout, settings).tables(outcomes, kept, monitor),
        Map.of(),
        () -> SeriesView.of("Simulation", outcomes, panels::of, settings, monitor));
  }

  /** Adds the table's newer rows and future regressor values to a series, as the Predictor does. */
  private static BiFunction<FittedSeries, Notes, FittedSeries> update(
      ForecastModel model, List<PortData> inputs, Settings settings, Monitor monitor) {
    if (inputs.size() < 2) {
      return (stored, notes) -> stored;
    }
    Table table = (Table) inputs.get(1);
    if (table.rowCount() == 0) {
      monitor.warn(
          "The table of new rows is empty, so the paths start where the model's data end.");
      return (stored, notes) -> stored;
    }
    NewRows rows =
        new NewRows(model.layout(), table, settings.get(DataSettings.DUPLICATES), monitor);
    rows.reportUnknown(model.series().stream().map(Outcome::key).toList(), monitor);
    return (stored, notes) -> {
      Optional<Series> own = rows.rowsFor(stored, notes);
      if (own.isEmpty()) {
        notes.warn(
            "had no new rows",
            "The table has no rows for it, so its paths start where the model's data end.");
      }
      return own.map(more -> new Update(stored, more, Update.Overlap.REPLACE).merged(notes))
          .orElse(stored);
    };
  }
}
