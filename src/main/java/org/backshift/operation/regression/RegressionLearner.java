package org.backshift.operation.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.backshift.model.ModelSpec;
import org.backshift.model.Outcome;
import org.backshift.model.regression.RegressionForecaster;
import org.backshift.model.store.ModelFamily;
import org.backshift.operation.Port;
import org.backshift.operation.Result;
import org.backshift.operation.Setting;
import org.backshift.operation.Settings;
import org.backshift.operation.shared.CalendarSettings;
import org.backshift.operation.shared.Calendars;
import org.backshift.operation.shared.DataSettings;
import org.backshift.operation.shared.Learner;
import org.backshift.operation.shared.Ratings;
import org.backshift.operation.shared.RegressorSettings;
import org.backshift.operation.shared.Room;
import org.backshift.operation.shared.SeriesRun;
import org.backshift.operation.shared.SeriesView;
import org.backshift.operation.shared.SeriesWarnings;
import org.backshift.operation.shared.TransformChoice;
import org.backshift.table.Monitor;
import org.backshift.table.PortData;
import org.backshift.table.PortSpec;
import org.backshift.table.Schema;
import org.backshift.table.Table;
import org.backshift.table.series.SeriesLayout;
import org.backshift.table.series.SeriesSet;

/** Fits a linear regression to each series of a table by least squares. */
public final class RegressionLearner implements Learner {
  @Override
  public String command() {
    return "regress";
  }

  @Override
  public String purpose() {
    return "Fits a regression to each series by least squares, with given or selected terms.";
  }

  @Override
  public String title() {
    return "Regression";
  }

  @Override
  public ModelFamily family() {
    return RegressionForecaster.FAMILY;
  }

  @Override
  public Fitter fitter(Settings settings) {
    // A backtest scores single outcomes, which the limits of a mean are not meant to hold.
    RegressionFitter fitter =
        new RegressionFitter(settings, RegressionForecaster.Limits.PREDICTION);
    return (series, notes, checkpoint) -> fitter.fit(series, notes, checkpoint).series();
  }

  @Override
  public List<Setting<?>> settings() {
    return Setting.concat(
        DataSettings.ALL,
        RegressorSettings.ALL,
        List.of(RegressionSettings.VALUE_LAGS, RegressionSettings.CONSTANT),
        CalendarSettings.ALL,
        List.of(
            TransformChoice.TRANSFORM,
            TransformChoice.LAMBDA,
            RegressionSettings.WEIGHTS,
            RegressionSettings.DISCOUNT,
            RegressionSettings.SELECT,
            RegressionSettings.CRITERION,
            RegressionSettings.ENTER,
            RegressionSettings.REMOVE,
            RegressionSettings.LEVEL,
            RegressionSettings.INTERVALS));
  }

  @Override
  public List<Port> inputs() {
    return List.of(Port.table("data"), CalendarSettings.EVENTS);
  }

  @Override
  public List<Port> outputs() {
    return List.of(
        Port.model(),
        Port.table("coefficients"),
        Port.table("summary"),
        Port.table("fitted"),
        Port.table("anova"),
        Port.table("candidates"));
  }

  @Override
  public List<PortSpec> configure(Settings settings, List<PortSpec> inputs, Monitor monitor) {
    SeriesLayout layout = layout(settings, (Schema) inputs.get(0), monitor);
    CalendarSettings.check(settings, layout, inputs);
    List<PortSpec> specs = new ArrayList<>(List.of(new ModelSpec(layout)));
    specs.addAll(new RegressionTables(layout, settings.get(RegressionSettings.LEVEL)).schemas());
    return specs;
  }

  @Override
  public Result execute(Settings settings, List<PortData> inputs, Monitor monitor) {
    Table table = (Table) inputs.get(0);
    SeriesLayout layout = layout(settings, table.spec(), monitor);
    RegressionFitter fitter = new RegressionFitter(settings);
    double level = settings.get(RegressionSettings.LEVEL);
    SeriesSet set = Room.PLAIN_MODEL.checked(DataSettings.read(settings, layout, table, monitor));
    Calendars calendars = CalendarSettings.read(settings, layout, inputs, set, monitor);
    List<Outcome<RegressionFit>> fits =
        new SeriesRun(settings, monitor, "Fitting", "fitted")
            .over(
                set,
                (series, notes) -> {
                  RegressionFit fit = fitter.fit(calendars.attach(series, notes), notes, monitor);
                  new FittedRows(fit, level).noteUnforecast(notes);
                  return fit;
                });
    Ratings<RegressionFit> ratings = new Ratings<>(fits, RegressionFit::series, settings, monitor);
    List<Outcome<RegressionFit>> shown = SeriesWarnings.withEarlyEnds(fits, set, monitor);
    List<PortData> outputs = new ArrayList<>();
    outputs.add(model(settings, layout, Outcome.mapAll(fits, RegressionFit::series)));
    outputs.addAll(new RegressionTables(layout, level).of(shown, ratings, monitor));
    return new Result(
        outputs,
        Map.of(),
        () ->
            SeriesView.withOverview(
                "Regression",
                layout,
                shown,
                ratings::of,
                ratings.total(),
                one -> RegressionPanels.of(layout, one, level),
                settings,
                monitor));
  }

  private static SeriesLayout layout(Settings settings, Schema schema, Monitor monitor) {
    SeriesLayout layout =
        DataSettings.layout(settings, RegressionSettings.columns(settings), schema, monitor);
    new RegressionFitter(settings).check(layout);
    return layout;
  }
}
