package org.backshift.operation.shared;

import java.util.List;
import org.backshift.engine.Criterion;
import org.backshift.engine.arima.ArimaModel;
import org.backshift.engine.arima.Candidate;
import org.backshift.model.FittedSeries;
import org.backshift.model.Outcome;
import org.backshift.table.Monitor;
import org.backshift.table.Table;
import org.backshift.table.series.SeriesLayout;
import org.jspecify.annotations.Nullable;

/** A fitted series and the ARIMA orders that were tried for it, the chosen ones first. */
public record SearchedFit(FittedSeries series, ArimaModel model, List<Candidate> candidates) {
  /** The columns of the candidates table. */
  public static SeriesTable table(SeriesLayout layout) {
    return SeriesTable.of(
        layout,
        SeriesTable.columns(
            "Model:text",
            "Constant:boolean",
            "Log-Likelihood",
            "AIC",
            "AICc",
            "BIC",
            "Chosen:boolean",
            "Message:text"));
  }

  public static Table table(SeriesLayout layout, List<Outcome<SearchedFit>> fits, Monitor monitor) {
    return table(layout)
        .rows(fits, fit -> fit.candidates().size(), fit -> i -> candidateCells(fit, i), monitor);
  }

  private static @Nullable Object[] candidateCells(SearchedFit fit, int position) {
    Candidate candidate = fit.candidates().get(position);
    return SeriesTable.cells(
        candidate.order().toString(),
        candidate.constant(),
        candidate.logLikelihood(),
        candidate.score(Criterion.AIC),
        candidate.score(Criterion.AICC),
        candidate.score(Criterion.BIC),
        position == 0,
        candidate.objection().isEmpty() ? null : candidate.objection());
  }
}
