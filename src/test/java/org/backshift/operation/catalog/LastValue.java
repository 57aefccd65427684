package org.backshift.operation.catalog;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Coefficient;
import org.backshift.engine.FitStatistics;
import org.backshift.engine.Forecast;
import org.backshift.engine.NormalForecast;
import org.backshift.engine.OneStepFit;
import org.backshift.engine.math.Vectors;
import org.backshift.model.FittedSeries;
import org.backshift.model.ForecastModel;
import org.backshift.model.Forecaster;
import org.backshift.model.ModelSpec;
import org.backshift.model.Variance;
import org.backshift.model.store.ModelFamily;
import org.backshift.model.store.Stored;
import org.backshift.operation.Port;
import org.backshift.operation.Result;
import org.backshift.operation.Setting;
import org.backshift.operation.Settings;
import org.backshift.operation.shared.DataSettings;
import org.backshift.operation.shared.Learner;
import org.backshift.operation.shared.ModelTables;
import org.backshift.operation.shared.ModelView;
import org.backshift.operation.shared.SeriesRun;
import org.backshift.operation.shared.Standing;
import org.backshift.table.Monitor;
import org.backshift.table.PortData;
import org.backshift.table.PortSpec;
import org.backshift.table.Schema;
import org.backshift.table.Table;
import org.backshift.table.series.Series;
import org.backshift.table.series.SeriesLayout;

/** A whole model family in one file: it repeats the last value, and can be made to break. */
final class LastValue implements Learner {
  static final String COMMAND = "last-value";

  private final String brokenMethod;

  /** The method of this name throws for the series "b"; empty for none. */
  LastValue(String brokenMethod) {
    this.brokenMethod = brokenMethod;
  }

  @Override
  public String command() {
    return COMMAND;
  }

  @Override
  public String purpose() {
    return "Repeats the last value.";
  }

  @Override
  public String title() {
    return "Last value";
  }

  @Override
  public ModelFamily family() {
    return new ModelFamily(COMMAND, stored -> new Walk(stored.statistics(), ""));
  }

  @Override
  public List<Setting<?>> settings() {
    return DataSettings.ALL;
  }

  @Override
  public List<Port> inputs() {
    return List.of(Port.table("data"));
  }

  @Override
  public List<Port> outputs() {
    return List.of(Port.model(), Port.table("summary"), Port.table("fitted"));
  }

  @Override
  public Fitter fitter(Settings settings) {
    return (series, notes, checkpoint) -> {
      double[] y = series.values();
      double variance =
          IntStream.range(1, y.length)
              .mapToDouble(t -> Math.pow(y[t] - y[t - 1], 2))
              .filter(square -> !Double.isNaN(square))
              .average()
              .orElse(Double.NaN);
      FitStatistics statistics =
          new FitStatistics(y.length - 1, 0, true, Double.NaN, variance, variance);
      Walk walk = new Walk(statistics, series.key().label().equals("b") ? brokenMethod : "");
      walk.enter("fit");
      return new FittedSeries(series, walk);
    };
  }

  @Override
  public List<PortSpec> configure(Settings settings, List<PortSpec> inputs, Monitor monitor) {
    SeriesLayout layout = DataSettings.layout(settings, List.of(), (Schema) inputs.get(0), monitor);
    return List.of(
        new ModelSpec(layout),
        ModelTables.summary(layout).schema(),
        ModelTables.fitted(layout).schema());
  }

  @Override
  public Result execute(Settings settings, List<PortData> inputs, Monitor monitor) {
    Table table = (Table) inputs.get(0);
    SeriesLayout layout = DataSettings.layout(settings, List.of(), table.spec(), monitor);
    Fitter fitter = fitter(settings);
    ForecastModel model =
        model(
            settings,
            layout,
            new SeriesRun(settings, monitor, "Fitting", "fitted")
                .over(
                    DataSettings.read(settings, layout, table, monitor),
                    (series, notes) -> fitter.fit(series, notes, monitor)));
    return new Result(
        List.of(
            model,
            ModelTables.summary(
                ModelTables.summary(layout),
                model.series(),
                one -> new Standing(one.history(), Vectors.missing(one.origin()), 0, step -> 0),
                ModelTables::summaryCells,
                monitor),
            ModelTables.fitted(model, monitor)),
        Map.of(),
        () -> ModelView.of(model));
  }

  private record Walk(FitStatistics statistics, String brokenMethod) implements Forecaster {
    void enter(String method) {
      if (method.equals(brokenMethod)) {
        throw new ArithmeticException("broken " + method);
      }
    }

    @Override
    public String name() {
      return "Random walk";
    }

    @Override
    public String equation() {
      enter("equation");
      return "y = B y + e";
    }

    @Override
    public List<Coefficient> coefficients() {
      return List.of();
    }

    @Override
    public int autocorrelationParameters() {
      return 0;
    }

    @Override
    public void check(Series history) {}

    @Override
    public void requireBelongsTo(Series history) {}

    @Override
    public OptionalInt stepsWithRegressors(Series history) {
      enter("stepsWithRegressors");
      return OptionalInt.empty();
    }

    @Override
    public OneStepFit filter(Series history, Checkpoint checkpoint) {
      enter("filter");
      double[] y = history.values();
      return new OneStepFit(
          IntStream.range(0, y.length).mapToDouble(t -> t == 0 ? Double.NaN : y[t - 1]).toArray(),
          IntStream.range(0, y.length)
              .mapToDouble(t -> t == 0 ? Double.NaN : y[t] - y[t - 1])
              .toArray());
    }

    @Override
    public Forecast forecast(
        Series history, int horizon, Variance variance, Checkpoint checkpoint) {
      enter("forecast");
      double[] y = history.valuesToOrigin();
      return new NormalForecast(
          Vectors.filled(horizon, y[y.length - 1]),
          IntStream.rangeClosed(1, horizon)
              .mapToDouble(h -> Math.sqrt(h * statistics.mse()))
              .toArray());
    }

    @Override
    public void write(ObjectNode target) {
      Stored.put(target.put(ModelFamily.KIND, COMMAND), coefficients(), statistics);
    }
  }
}
