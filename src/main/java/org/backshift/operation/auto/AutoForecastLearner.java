package org.backshift.operation.auto;

import java.util.List;
import java.util.Map;
import org.backshift.model.FittedSeries;
import org.backshift.model.ForecastModel;
import org.backshift.model.ModelSpec;
import org.backshift.model.Outcome;
import org.backshift.model.auto.CombinedForecaster;
import org.backshift.model.store.ModelFamily;
import org.backshift.operation.Port;
import org.backshift.operation.Result;
import org.backshift.operation.Setting;
import org.backshift.operation.Settings;
import org.backshift.operation.shared.DataSettings;
import org.backshift.operation.shared.Findings;
import org.backshift.operation.shared.ForecastImage;
import org.backshift.operation.shared.Forecasting;
import org.backshift.operation.shared.Learner;
import org.backshift.operation.shared.ModelTables;
import org.backshift.operation.shared.SeriesView;
import org.backshift.operation.shared.TransformChoice;
import org.backshift.table.Monitor;
import org.backshift.table.PortData;
import org.backshift.table.PortSpec;
import org.backshift.table.Schema;
import org.backshift.table.Table;
import org.backshift.table.series.SeriesLayout;

/** Forecasts each series of a table by a combination of methods, with nothing to choose. */
public final class AutoForecastLearner implements Learner {
  @Override
  public String command() {
    return "forecast";
  }

  @Override
  public String purpose() {
    return "Forecasts each series by a combination of methods, with nothing to choose.";
  }

  @Override
  public String title() {
    return "Auto Forecast";
  }

  @Override
  public ModelFamily family() {
    return CombinedForecaster.FAMILY;
  }

  @Override
  public Fitter fitter(Settings settings) {
    return new AutoFitter(settings)::fit;
  }

  @Override
  public List<Setting<?>> settings() {
    return Setting.concat(
        DataSettings.ALL,
        List.of(
            Forecasting.HORIZON,
            Forecasting.LEVELS,
            Forecasting.QUANTILES,
            Findings.UNUSUAL,
            AutoFitter.TRANSFORM,
            TransformChoice.LAMBDA,
            ForecastImage.SERIES));
  }

  @Override
  public List<Port> inputs() {
    return List.of(Port.table("data"));
  }

  @Override
  public List<Port> outputs() {
    return List.of(Port.model(), Port.table("forecast"), Port.table("summary"));
  }

  @Override
  public List<PortSpec> configure(Settings settings, List<PortSpec> inputs, Monitor monitor) {
    SeriesLayout layout = DataSettings.layout(settings, List.of(), (Schema) inputs.get(0), monitor);
    return List.of(
        new ModelSpec(layout),
        new Forecasting(settings).table(layout).schema(),
        ModelTables.summary(layout).schema());
  }

  @Override
  public Result execute(Settings settings, List<PortData> inputs, Monitor monitor) {
    Table table = (Table) inputs.get(0);
    SeriesLayout layout = DataSettings.layout(settings, List.of(), table.spec(), monitor);

    Forecasting forecasting = new Forecasting(settings);
    List<Outcome<Forecasting.SeriesForecast>> forecasts =
        forecasting.fitAndForecast(settings, layout, table, monitor, fitter(settings));
    ForecastModel model =
        model(settings, layout, Outcome.mapAll(forecasts, Forecasting.SeriesForecast::series));
    return new Result(
        List.of(
            model,
            forecasting.table(layout, forecasts, monitor),
            ModelTables.summary(layout)
                .summary(
                    model.series(), FittedSeries::history, ModelTables::summaryCells, monitor)),
        Map.of(),
        () ->
            SeriesView.of(
                "Auto Forecast",
                forecasts,
                one ->
                    CombinationPanels.of(
                        layout, one.series(), one.forecast(), forecasting.chart(layout, one)),
                settings,
                monitor),
        ForecastImage.of(settings, forecasts, one -> forecasting.chart(layout, one), monitor));
  }
}
