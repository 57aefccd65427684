package org.backshift.model.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.backshift.engine.math.Vectors;
import org.backshift.model.shared.Numbers;
import org.backshift.model.shared.Term;
import org.backshift.model.shared.Terms;
import org.backshift.table.series.Extra;
import org.backshift.table.series.Series;

/** Which of a series' regressor values its effects can answer for. */
public final class Regressors {
  /** A number is held to the range seen, widened on both sides by this share of it. */
  static final double BEYOND = 0.3;

  private static final int MOST_LEVELS = 40;

  private Regressors() {}

  /** The columns that were not dropped. */
  static List<Extra> inUse(Series series, Terms columns) {
    return series.extras().stream()
        .filter(
            extra ->
                columns.list().stream()
                    .anyMatch(
                        term ->
                            term instanceof Term.FromColumn from
                                && from.column().equals(extra.column().name())))
        .toList();
  }

  /** The levels that get an effect: the commonest in the rows with a value. */
  static List<String> commonLevels(Extra extra, double[] values) {
    int[] counts = new int[extra.levels().size()];
    for (int t = 0; t < values.length && counts.length > 0; t++) {
      if (!Double.isNaN(values[t]) && !Double.isNaN(extra.values()[t])) {
        counts[(int) extra.values()[t]]++;
      }
    }
    return IntStream.range(0, counts.length)
        .filter(code -> counts[code] > 0)
        .boxed()
        .sorted(
            Comparator.<Integer>comparingInt(code -> -counts[code])
                .thenComparing(extra.levels()::get))
        .limit(MOST_LEVELS)
        .map(extra.levels()::get)
        .toList();
  }

  /** A sentence for each regressor whose values within so many steps go beyond what was learnt. */
  public static List<String> doubts(CombinedForecaster model, Series series, int horizon) {
    List<String> doubts = new ArrayList<>();
    int origin = Vectors.observedEnd(series.values());
    for (Extra extra : inUse(series, model.effects().columns())) {
      int[] rows =
          IntStream.range(origin, Math.min(origin + horizon, extra.values().length))
              .filter(t -> !Double.isNaN(extra.values()[t]))
              .toArray();
      (extra.levels().isEmpty()
              ? farNumber(model.effects(), series, extra, rows)
              : rareLevel(series, extra, rows))
          .ifPresent(
              text -> doubts.add("The regressor '" + extra.column().name() + "' is " + text));
    }
    return doubts;
  }

  private static Optional<String> rareLevel(Series series, Extra extra, int[] rows) {
    List<String> common = commonLevels(extra, series.values());
    return Arrays.stream(rows)
        .filter(
            t ->
                common.size() == MOST_LEVELS
                    && !common.contains(extra.levels().get((int) extra.values()[t])))
        .mapToObj(
            t ->
                "'"
                    + extra.levels().get((int) extra.values()[t])
                    + "' at "
                    + series.axis().label(t)
                    + ", but only its "
                    + MOST_LEVELS
                    + " commonest levels get an effect. Merge the rare levels.")
        .findFirst();
  }

  private static Optional<String> farNumber(
      Effects effects, Series series, Extra extra, int[] rows) {
    double[] cells = extra.values();
    DoubleSummaryStatistics seen =
        IntStream.range(0, series.values().length)
            .filter(t -> !Double.isNaN(series.values()[t]) && !Double.isNaN(cells[t]))
            .mapToDouble(t -> cells[t])
            .summaryStatistics();
    double margin = BEYOND * (seen.getMax() - seen.getMin());
    boolean acts =
        effects
            .drivers()
            .anyMatch(
                driver ->
                    driver.kind().aspect == Driver.Aspect.COLUMN
                        && driver.subject().equals(extra.column().name()));
    String past =
        margin > 0
            ? "far outside the "
                + Numbers.brief(seen.getMin())
                + " to "
                + Numbers.brief(seen.getMax())
                + " seen so far"
            : "but was always " + Numbers.brief(seen.getMin()) + " so far";
    String treatment =
        !acts
            ? "No effect of it could be learnt, so the forecast ignores it."
            : margin > 0
                ? "Its effect is held at that of a value just outside this range."
                : "Its effect is taken from the other series.";
    return Arrays.stream(rows)
        .filter(t -> cells[t] < seen.getMin() - margin || cells[t] > seen.getMax() + margin)
        .mapToObj(
            t ->
                Numbers.brief(cells[t])
                    + " at "
                    + series.axis().label(t)
                    + ", "
                    + past
                    + ". "
                    + treatment
                    + " Check the value and the forecast there.")
        .findFirst();
  }
}
