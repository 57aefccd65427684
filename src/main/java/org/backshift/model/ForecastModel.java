package org.backshift.model;

import java.util.List;
import org.backshift.table.PortData;
import org.backshift.table.series.SeriesLayout;

/** What passes through the forecast-model port: every series of a table, in key order. */
public record ForecastModel(ModelSpec spec, Recipe recipe, List<Outcome<FittedSeries>> series)
    implements PortData {
  public ForecastModel {
    series = List.copyOf(series);
  }

  public SeriesLayout layout() {
    return spec.layout();
  }
}
