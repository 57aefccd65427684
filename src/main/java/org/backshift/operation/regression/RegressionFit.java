package org.backshift.operation.regression;

import java.util.List;
import java.util.stream.Collectors;
import org.backshift.engine.diagnostics.TestResult;
import org.backshift.engine.regression.Regression;
import org.backshift.engine.regression.Selection;
import org.backshift.model.FittedSeries;
import org.backshift.model.regression.RegressionForecaster;
import org.backshift.table.series.Series;
import org.jspecify.annotations.Nullable;

/**
 * A series' regression, with all that its tables show.
 *
 * @param groups the names of the groups of terms that the candidates have
 */
record RegressionFit(
    Series history,
    RegressionForecaster forecaster,
    Regression regression,
    TestResult durbinWatson,
    List<String> groups,
    Selection.Choice choice) {

  FittedSeries series() {
    return new FittedSeries(history, forecaster);
  }

  /** The terms that a candidate has. */
  String terms(Selection.Candidate candidate) {
    return candidate.groups().isEmpty()
        ? "(no terms)"
        : candidate.groups().stream().mapToObj(groups::get).collect(Collectors.joining(", "));
  }

  /** Such as "add Price"; {@code null} for a model that is no step from another. */
  @Nullable String change(Selection.Candidate candidate) {
    int group = candidate.changed();
    return group < 0
        ? null
        : (candidate.groups().get(group) ? "add " : "remove ") + groups.get(group);
  }
}
