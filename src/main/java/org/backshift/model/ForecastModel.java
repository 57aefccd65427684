package org.backshift.model;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.backshift.table.PortData;
import org.backshift.table.series.SeriesKey;
import org.backshift.table.series.SeriesLayout;

/**
 * What passes through the forecast-model port: every series of a table, in key order.
 *
 * @param asRun where it differs, a series as the node that wrote the model had it: with the
 *     Predictor's plan of regressors, or fitted and then failed for want of a plan. Only the
 *     Reconciler forecasts from these.
 */
public record ForecastModel(
    ModelSpec spec,
    Recipe recipe,
    List<Outcome<FittedSeries>> series,
    Map<SeriesKey, FittedSeries> asRun)
    implements PortData {
  public ForecastModel {
    series = List.copyOf(series);
    asRun = Map.copyOf(asRun);
  }

  public ForecastModel(ModelSpec spec, Recipe recipe, List<Outcome<FittedSeries>> series) {
    this(spec, recipe, series, Map.of());
  }

  public ForecastModel withAsRun(Map<SeriesKey, FittedSeries> others) {
    return new ForecastModel(spec, recipe, series, others);
  }

  public SeriesLayout layout() {
    return spec.layout();
  }

  /** Each series that has a history, even if it failed, as the last run had it. */
  public Stream<FittedSeries> allAsRun() {
    return series.stream()
        .map(one -> asRun.getOrDefault(one.key(), one.value()))
        .filter(Objects::nonNull);
  }
}
