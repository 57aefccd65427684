package org.backshift.operation.reconcile;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import org.backshift.engine.reconcile.Reconciliation;
import org.backshift.model.ForecastModel;
import org.backshift.model.ModelSpec;
import org.backshift.model.Outcome;
import org.backshift.model.shared.Numbers;
import org.backshift.operation.Operation;
import org.backshift.operation.Port;
import org.backshift.operation.Result;
import org.backshift.operation.Setting;
import org.backshift.operation.SettingTypes;
import org.backshift.operation.Settings;
import org.backshift.operation.shared.DataSettings;
import org.backshift.operation.shared.Forecasting;
import org.backshift.operation.shared.Learner;
import org.backshift.operation.shared.SeriesRun;
import org.backshift.operation.shared.SeriesView;
import org.backshift.table.Monitor;
import org.backshift.table.PortData;
import org.backshift.table.PortSpec;
import org.backshift.table.Schema;
import org.backshift.table.Table;
import org.backshift.table.series.SeriesKey;
import org.backshift.table.series.SeriesLayout;

/** Forecasts a model's series and their totals, so that they add up. */
public final class Reconciler implements Operation {
  static final String OVERRIDE = "Override";

  public static final String METHOD_TITLE = "Method";
  public static final String METHOD_HELP =
      """
      How the forecasts of the parts and of the totals are brought to agree. Bottom-up adds up the \
      parts, and top-down shares out the grand total. Weighted least squares (WLS) moves most the \
      forecasts that have erred most, and MinT also allows for errors that go together. \
      Automatic takes the mean of bottom-up, top-down and MinT, as none is always the best.""";
  public static final Setting<Reconciliation.Method> METHOD =
      SettingTypes.choice("method", METHOD_TITLE, Reconciliation.Method.AUTO, METHOD_HELP);

  private static final Port OVERRIDES =
      Port.optionalTable(
          "overrides",
          """
 A CSV file of your own figures: the model's group and time columns, and a column Override. \
 A group that is empty or (all) means the total.""");

  private final Supplier<List<Learner>> learners;

  /** Takes the learners whose recipes it can follow. The first stands in where a recipe fails. */
  public Reconciler(Supplier<List<Learner>> learners) {
    this.learners = learners;
  }

  @Override
  public String command() {
    return "reconcile";
  }

  @Override
  public String purpose() {
    return "Forecasts a model's series and their totals, so that they add up.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(
        Levels.HIERARCHY,
        METHOD,
        Timeline.STOPPED,
        Forecasting.HORIZON,
        Forecasting.LEVELS,
        Forecasting.QUANTILES,
        Forecasting.CUMULATIVE,
        SeriesView.SERIES,
        DataSettings.THREADS);
  }

  @Override
  public List<Port> inputs() {
    return List.of(Port.model(), OVERRIDES);
  }

  @Override
  public List<Port> outputs() {
    return List.of(Port.table("forecast"), Port.table("summary"));
  }

  @Override
  public List<PortSpec> configure(Settings settings, List<PortSpec> inputs, Monitor monitor) {
    SeriesLayout layout = ((ModelSpec) inputs.get(0)).layout();
    Levels.typed(settings, layout);
    if (inputs.size() > 1) {
      OverrideColumns.layout(layout, (Schema) inputs.get(1));
    }
    ReconciledOutputs outputs = new ReconciledOutputs(layout, settings);
    return List.of(outputs.forecastTable().schema(), outputs.summaryTable().schema());
  }

  @Override
  public Result execute(Settings settings, List<PortData> inputs, Monitor monitor) {
    configure(settings, inputs.stream().map(PortData::spec).toList(), monitor);
    ForecastModel model = (ForecastModel) inputs.get(0);
    SeriesLayout layout = model.layout();
    Learner learner = Learner.of(model.recipe(), learners.get());
    Parts parts = Parts.of(model, settings, new Stage(monitor, 0, 0.2));
    List<Outcome<OwnForecast>> nodes =
        new ArrayList<>(parts.outcomes().stream().filter(one -> one.value() != null).toList());
    List<Outcome<OwnForecast>> failed =
        parts.outcomes().stream().filter(one -> one.value() == null).toList();
    Levels levels = Levels.of(settings, layout, keys(parts.outcomes()));
    Tree tree = new Tree(levels, layout.keyColumns(), keys(nodes), keys(failed), monitor);
    Tree.requireRoom(tree.entries().size(), parts.horizon());
    Overrides overrides = new Overrides(tree, parts.timeline(), parts.horizon());
    if (inputs.size() > 1) {
      overrides.read((Table) inputs.get(1), layout, new Stage(monitor, 0.2, 0.25));
    }
    Totals totals = new Totals(parts, values(nodes), tree);
    nodes.addAll(
        totals.learn(
            learner,
            model.recipe(),
            learners.get().get(0),
            settings,
            new Stage(monitor, 0.25, 0.85)));
    Reconciled reconciled =
        new Reconciled(tree, values(nodes), overrides, settings, new Stage(monitor, 0.85, 1));
    Slips.report(reconciled, nodes.size(), overrides, monitor);

    List<SeriesKey> unbounded =
        keys(nodes.stream().filter(one -> !SeriesRun.requireModel(one).hasLimits()).toList());
    if (!unbounded.isEmpty()) {
      monitor.warn(
          "Some limits are left empty for "
              + Numbers.count(unbounded.size(), "series")
              + SeriesRun.names(unbounded)
              + ", whose own model gives none. Forecast fewer steps, or supply more rows.");
    }

    List<Outcome<Tree.Entry>> outcomes = new ArrayList<>();
    tree.entries().forEach(entry -> outcomes.add(outcome(entry, nodes.get(entry.node()))));
    BitSet bottom = levels.all().get(levels.all().size() - 1);
    failed.forEach(
        one -> outcomes.add(Outcome.failed(Keys.shown(one.key(), bottom), one.message())));
    String note =
        "The hierarchy "
            + levels.text()
            + " has "
            + Numbers.count(tree.hierarchy().parts(), "part")
            + " and "
            + Numbers.count(tree.entries().size() - tree.hierarchy().parts(), "total")
            + ". Method: "
            + reconciled.method()
            + ".";
    monitor.inform(note);
    return new ReconciledOutputs(layout, settings).of(reconciled, outcomes, note, monitor);
  }

  private static List<SeriesKey> keys(List<Outcome<OwnForecast>> outcomes) {
    return outcomes.stream().map(Outcome::key).toList();
  }

  private static List<OwnForecast> values(List<Outcome<OwnForecast>> outcomes) {
    return outcomes.stream().map(SeriesRun::requireModel).toList();
  }

  private static Outcome<Tree.Entry> outcome(Tree.Entry entry, Outcome<OwnForecast> node) {
    List<SeriesKey> lacking = entry.lacking();
    if (lacking.isEmpty()) {
      return new Outcome<>(entry.key(), entry, node.status(), node.message());
    }
    String text =
        "It leaves out "
            + Numbers.count(lacking.size(), "part")
            + " without a forecast"
            + SeriesRun.names(lacking)
            + ". ";
    return new Outcome<>(
        entry.key(), entry, Outcome.Status.WARNING, (text + node.message()).strip());
  }
}
