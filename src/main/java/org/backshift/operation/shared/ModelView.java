package org.backshift.operation.shared;

import java.util.List;
import java.util.Objects;
import org.backshift.model.FittedSeries;
import org.backshift.model.ForecastModel;
import org.backshift.model.Outcome;
import org.backshift.model.shared.Numbers;
import org.backshift.view.ModelPanels;
import org.backshift.view.View;

/** What a forecast-model port shows. */
public final class ModelView {
  private ModelView() {}

  /** The equation and the coefficients of each series. */
  public static View of(ForecastModel model) {
    return ModelPanels.view(
        "Forecast model",
        model.series(),
        series ->
            List.of(
                ModelPanels.equation(series.forecaster()),
                ModelPanels.coefficients(series.forecaster()),
                ModelPanels.statistics(series.forecaster().statistics())));
  }

  /** One line, for a tooltip. */
  public static String summary(ForecastModel model) {
    List<FittedSeries> fitted =
        model.series().stream().map(Outcome::value).filter(Objects::nonNull).toList();
    return fitted.size() == 1
        ? fitted.get(0).forecaster().name() + " of " + fitted.get(0).history().valueName()
        : "Models of " + Numbers.count(fitted.size(), "series");
  }
}
