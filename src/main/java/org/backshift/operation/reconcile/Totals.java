package org.backshift.operation.reconcile;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.FitException;
import org.backshift.model.FittedSeries;
import org.backshift.model.Outcome;
import org.backshift.model.Recipe;
import org.backshift.model.store.ModelShelf;
import org.backshift.operation.Settings;
import org.backshift.operation.shared.DataSettings;
import org.backshift.operation.shared.Findings;
import org.backshift.operation.shared.Learner;
import org.backshift.operation.shared.Notes;
import org.backshift.operation.shared.SeriesRun;
import org.backshift.table.InputException;
import org.backshift.table.Monitor;
import org.backshift.table.series.Series;

/** Learns the totals as the parts were learnt. */
final class Totals {

  /** A few totals have too little to learn from each other, so up to so many parts join them. */
  private static final int POOLED_PARTS = 200;

  private final Parts parts;
  private final List<OwnForecast> live;
  private final Tree tree;

  Totals(Parts parts, List<OwnForecast> live, Tree tree) {
    this.parts = parts;
    this.live = live;
    this.tree = tree;
  }

  /**
   * Each total with its own forecast.
   *
   * @param reserve steps in, without regressors, where the recipe fails
   * @throws InputException if neither can forecast a total
   */
  List<Outcome<OwnForecast>> learn(
      Learner learner, Recipe recipe, Learner reserve, Settings settings, Monitor monitor) {
    int count = tree.hierarchy().totals();
    if (count == 0) {
      return List.of();
    }
    Settings own = Settings.read(learner, recipe.settings());
    int joining = Math.min(live.size(), POOLED_PARTS);
    IntFunction<Series> table =
        i ->
            i < count
                ? series(history(i), new Notes())
                : live.get((i - count) * live.size() / joining).series().history();
    Learner.Fitter fitter =
        learner
            .fitterAmong(
                own,
                count + joining,
                joining,
                table,
                settings.get(DataSettings.THREADS),
                new Stage(monitor, 0, 0.2))
            .orElseGet(() -> learner.fitter(own));
    Learner.Fitter plain = reserve.fitter(Settings.read(reserve, Map.of()));
    ModelShelf shelf = new ModelShelf();
    // A total with one child shares the child's model, and is not learnt here.
    String counted =
        live.size() + count == tree.entries().size() ? "totals" : "totals with their own model";
    List<Outcome<OwnForecast>> outcomes =
        new SeriesRun(
                settings, new Stage(monitor, 0.2, 1), "Fitting the totals:", "fitted", counted)
            .over(
                count,
                i -> tree.name(live.size() + i),
                (i, notes) -> {
                  TotalHistory total = history(i);
                  Series history = series(total, notes);
                  try {
                    FittedSeries fitted = fitter.fit(history, notes, monitor);
                    String setting = Findings.UNUSUAL.label();
                    notes.reword(text -> text.replace(setting, "the learner's " + setting));
                    return forecast(
                        total, shelf.keep(fitted, List.of(learner.family())), notes, monitor);
                  } catch (InputException | FitException e) {
                    notes.warn(
                        "could not be forecast by " + learner.title(),
                        reserve.title()
                            + " on the values alone stands in for "
                            + (learner.command().equals(reserve.command())
                                ? "the learner's settings"
                                : learner.title())
                            + ", which failed: "
                            + e.getMessage());
                    Series bare =
                        new Series(
                            history.key(),
                            history.valueName(),
                            history.axis(),
                            history.period(),
                            history.valuesToOrigin(),
                            List.of());
                    return forecast(total, plain.fit(bare, notes, monitor), notes, monitor);
                  }
                });
    for (Outcome<OwnForecast> outcome : outcomes) {
      if (outcome.value() == null) {
        throw new InputException(SeriesRun.about(outcome.key(), outcome.message()));
      }
    }
    return outcomes;
  }

  private TotalHistory history(int total) {
    int node = live.size() + total;
    return new TotalHistory(
        tree.name(node),
        Arrays.stream(tree.hierarchy().members(node)).mapToObj(live::get).toList(),
        parts.timeline());
  }

  private Series series(TotalHistory total, Notes notes) {
    return ClosedTimes.spared(
        total.series(notes), total.parts(), parts.timeline(), parts.horizon());
  }

  private OwnForecast forecast(
      TotalHistory total, FittedSeries fitted, Notes notes, Checkpoint checkpoint) {
    OwnForecast own =
        new OwnForecast(
            fitted,
            parts.timeline(),
            total.hasEnded(),
            total.links(),
            parts.horizon(),
            parts.window(),
            checkpoint);
    new TotalWarnings(total.parts(), parts.timeline()).note(own, notes);
    return own;
  }
}
