package org.backshift.operation.arima;

import java.util.List;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Regressor;
import org.backshift.engine.Transform;
import org.backshift.engine.arima.ArimaFit;
import org.backshift.engine.arima.AutoArima;
import org.backshift.model.FittedSeries;
import org.backshift.model.Forecaster;
import org.backshift.model.arima.ArimaForecaster;
import org.backshift.model.shared.ArimaPart;
import org.backshift.model.shared.MaSign;
import org.backshift.model.shared.Terms;
import org.backshift.operation.Settings;
import org.backshift.operation.shared.ArimaSearch;
import org.backshift.operation.shared.ArimaWarnings;
import org.backshift.operation.shared.Findings;
import org.backshift.operation.shared.Notes;
import org.backshift.operation.shared.OccasionTerms;
import org.backshift.operation.shared.RegressorSettings;
import org.backshift.operation.shared.SearchedFit;
import org.backshift.operation.shared.SeriesWarnings;
import org.backshift.operation.shared.TransformChoice;
import org.backshift.table.series.Series;

/** The ARIMA Learner's settings applied to one series. */
final class ArimaFitter {
  private final ArimaSearch search;
  private final TransformChoice transform;
  private final RegressorSettings regressors;
  private final MaSign maSign;

  ArimaFitter(Settings settings) {
    search = new ArimaSearch(settings);
    transform = new TransformChoice(settings);
    regressors = new RegressorSettings(settings);
    maSign = settings.get(ArimaSearch.MA_SIGN);
  }

  /** Refuses the settings that no series could satisfy. */
  void checkSettings() {
    regressors.checkSettings();
    search.checkSettings();
  }

  SearchedFit fit(Series series, Notes notes, Checkpoint checkpoint) {
    SeriesWarnings.noteGaps(series, notes);

    Terms terms = OccasionTerms.add(regressors.of(series, notes), series, notes);

    Transform chosen = transform.of(series);
    List<Regressor> columns = terms.regressors(series, series.values().length);
    AutoArima.Choice choice = search.choose(series, chosen, columns, notes, checkpoint);
    ArimaFit fit = choice.fit();
    ArimaWarnings.note(fit, OccasionTerms.dispensable(terms, series, fit.model().order()), notes);
    Forecaster forecaster = new ArimaForecaster(ArimaPart.of(fit, terms, maSign));
    FittedSeries fitted = new FittedSeries(series, forecaster);
    Findings.note(fitted, 0, notes, checkpoint);
    return new SearchedFit(fitted, fit.model(), choice.candidates());
  }
}
