package org.backshift.operation.reconcile;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.FitException;
import org.backshift.engine.math.Vectors;
import org.backshift.model.FittedSeries;
import org.backshift.model.Outcome;
import org.backshift.model.Recipe;
import org.backshift.operation.Settings;
import org.backshift.operation.shared.DataSettings;
import org.backshift.operation.shared.Learner;
import org.backshift.operation.shared.Notes;
import org.backshift.operation.shared.SeriesRun;
import org.backshift.table.InputException;
import org.backshift.table.Monitor;
import org.backshift.table.series.Series;

/** Learns the totals as the parts were learnt. */
final class Totals {
  /** A total's model takes about so many steps to notice that a part has come or gone. */
  private static final int SETTLING = 6;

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
                ? history(i, new Notes())
                : live.get((i - count) * live.size() / joining).series().history();
    Learner.Fitter fitter =
        learner
            .fitterAmong(
                own,
                count + joining,
                table,
                settings.get(DataSettings.THREADS),
                new Stage(monitor, 0, 0.2))
            .orElseGet(() -> learner.fitter(own));
    Learner.Fitter plain = reserve.fitter(Settings.read(reserve, Map.of()));
    List<Outcome<OwnForecast>> outcomes =
        new SeriesRun(
                settings, new Stage(monitor, 0.2, 1), "Fitting the totals:", "fitted as totals")
            .over(
                count,
                i -> tree.name(live.size() + i),
                (i, notes) -> {
                  Series history = history(i, notes);
                  try {
                    return forecast(i, fitter.fit(history, notes, monitor), monitor);
                  } catch (InputException | FitException e) {
                    notes.warn(
                        "were totals that " + learner.title() + " could not forecast",
                        reserve.title()
                            + " stands in for "
                            + learner.title()
                            + ", which said: "
                            + e.getMessage());
                    Series bare =
                        new Series(
                            history.key(),
                            history.valueName(),
                            history.axis(),
                            history.period(),
                            history.valuesToOrigin(),
                            List.of());
                    return forecast(i, plain.fit(bare, notes, monitor), monitor);
                  }
                });
    for (Outcome<OwnForecast> outcome : outcomes) {
      if (outcome.value() == null) {
        throw new InputException(SeriesRun.about(outcome.key(), outcome.message()));
      }
    }
    return outcomes;
  }

  private List<OwnForecast> members(int total) {
    return Arrays.stream(tree.hierarchy().members(live.size() + total))
        .mapToObj(live::get)
        .toList();
  }

  private Series history(int total, Notes notes) {
    return TotalHistory.of(tree.name(live.size() + total), members(total), parts.timeline(), notes);
  }

  private OwnForecast forecast(int total, FittedSeries fitted, Checkpoint checkpoint) {
    boolean ended = members(total).stream().allMatch(OwnForecast::hasEnded);
    return new OwnForecast(
        fitted, parts.timeline(), ended, parts.horizon(), parts.window(), checkpoint);
  }

  /**
   * For each node, the amount a step that its parts have just brought or taken away. A total's own
   * forecast may miss that much, which its past errors do not show yet.
   */
  double[] recentChanges() {
    Timeline timeline = parts.timeline();
    int since = Math.max(timeline.first() + 1, timeline.origin() - SETTLING);
    double[] changes = new double[live.size()];
    for (int i = 0; i < changes.length; i++) {
      OwnForecast part = live.get(i);
      if (part.hasEnded() && part.end() >= since) {
        int end = part.end() - part.from();
        changes[i] =
            -Vectors.mean(Arrays.copyOfRange(part.amounts(), Math.max(0, end - SETTLING), end));
      } else if (part.from() >= since) {
        changes[i] = Vectors.mean(part.amounts());
      }
    }
    double[] all = tree.hierarchy().summed(changes);
    Arrays.fill(all, 0, changes.length, 0);
    return all;
  }
}
