package org.backshift.operation.shared;

import java.util.List;
import org.backshift.engine.Checkpoint;
import org.backshift.model.FittedSeries;
import org.backshift.model.ForecastModel;
import org.backshift.operation.Settings;
import org.backshift.table.series.SeriesLayout;
import org.backshift.view.ModelPanels;
import org.backshift.view.Panel;
import org.backshift.view.SeriesCharts;
import org.backshift.view.SeriesSource;

/** An operation that can show a series from its output model alone, as in a reopened workflow. */
public interface Redrawn {
  /** Unless it knows better, what every model can tell of itself. */
  default List<Panel> redraw(Settings settings, SeriesLayout layout, FittedSeries series) {
    return List.of(
        ModelPanels.equation(series.forecaster()),
        SeriesCharts.fit(layout, series.history(), series.filter(Checkpoint.NONE)),
        ModelPanels.coefficients(series.forecaster()),
        ModelPanels.statistics(series.forecaster().statistics()));
  }

  default SeriesSource source(Settings settings, ForecastModel model) {
    return new SeriesSource(model.series(), series -> redraw(settings, model.layout(), series));
  }
}
