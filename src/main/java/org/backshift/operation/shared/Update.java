package org.backshift.operation.shared;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.backshift.engine.math.Vectors;
import org.backshift.model.FittedSeries;
import org.backshift.model.shared.Numbers;
import org.backshift.operation.Condition;
import org.backshift.operation.Setting;
import org.backshift.operation.SettingTypes;
import org.backshift.table.InputException;
import org.backshift.table.series.Extra;
import org.backshift.table.series.Series;

/**
 * Adds newer rows to a series' stored history.
 *
 * <p>A value at a time that the history already has is a repeat if it is the same and a revision if
 * it is not. An empty cell never erases a stored one.
 */
public final class Update {
  /** What to do with a revision. */
  public enum Overlap {
    REPLACE,
    KEEP,
    FAIL
  }

  public static final String OVERLAP_TITLE = "Revised values";
  public static final String OVERLAP_HELP =
      "What to do with a row whose time the model already has, with another value.";
  public static final Setting<Overlap> OVERLAP =
      SettingTypes.choice("overlap", OVERLAP_TITLE, Overlap.REPLACE, OVERLAP_HELP)
          .onlyIf(new Condition.HasTable());

  private final FittedSeries stored;
  private final Series history;
  private final Series rows;
  private final Overlap overlap;
  private final int offset;
  private final int length;

  /** The rows must lie on a shift of the history's axis. */
  public Update(FittedSeries stored, Series rows, Overlap overlap) {
    this.stored = stored;
    this.rows = rows;
    this.overlap = overlap;
    history = stored.history();
    offset = resendsHistory() ? 0 : Math.toIntExact(history.axis().startOf(rows.axis()));
    length = Math.max(history.values().length, offset + rows.values().length);
  }

  /** Without a time column, a table that starts with the whole history is not all new. */
  private boolean resendsHistory() {
    int origin = stored.origin();
    return history.axis().type() == null
        && rows.values().length >= origin
        && Arrays.equals(history.values(), 0, origin, rows.values(), 0, origin);
  }

  /** The history with the new rows, including those that only give future regressor values. */
  public FittedSeries merged(Notes notes) {
    double[] values = Vectors.resized(history.values(), length);
    int origin = stored.origin();
    int repeats = 0;
    int early = 0;
    List<Integer> revisions = new ArrayList<>();
    for (int i = 0; i < rows.values().length; i++) {
      double value = rows.values()[i];
      int t = offset + i;
      if (Double.isNaN(value)) {
        continue;
      }
      if (t < 0) {
        early++;
      } else if (t >= origin || Double.isNaN(values[t])) {
        values[t] = value;
      } else if (values[t] == value) {
        repeats++;
      } else {
        revisions.add(t);
        values[t] = overlap == Overlap.REPLACE ? value : values[t];
      }
    }
    report(repeats, early, revisions, notes);
    List<Extra> extras = history.extras().stream().map(extra -> merged(extra, notes)).toList();
    Series series =
        new Series(
            history.key(),
            history.valueName(),
            history.axis(),
            history.period(),
            values,
            extras,
            history.occasions());
    stored.forecaster().check(series);
    reportGaps(series, notes);
    return new FittedSeries(series, stored.source());
  }

  private void report(int repeats, int early, List<Integer> revisions, Notes notes) {
    if (repeats > 0) {
      notes.warn(
          "had rows that the model already holds",
          "The model already holds "
              + Numbers.count(repeats, "row")
              + " of the table, with the"
              + " same values; nothing was counted twice.");
    }
    if (early > 0) {
      notes.warn(
          "had rows from before their history",
          "The table has "
              + Numbers.count(early, "row")
              + " from before the history starts at "
              + history.axis().label(0)
              + ". To use older rows, learn the model again.");
    }
    reportRevisions(history.valueName(), revisions, notes);
  }

  private void reportRevisions(String column, List<Integer> revisions, Notes notes) {
    if (revisions.isEmpty()) {
      return;
    }
    String finding =
        "Column '"
            + column
            + "' differs from the stored history in "
            + Numbers.count(revisions.size(), "row")
            + ", first at "
            + history.axis().label(revisions.get(0));
    if (overlap == Overlap.FAIL) {
      throw new InputException(finding + ". Remove those rows, or change " + OVERLAP.label() + ".");
    }
    notes.warn(
        "had revised values",
        finding
            + (overlap == Overlap.REPLACE
                ? "; the new values are used."
                : "; the stored values are kept."));
  }

  private void reportGaps(Series series, Notes notes) {
    int end = Vectors.observedEnd(series.values());
    int[] gaps =
        IntStream.range(stored.origin(), end)
            .filter(t -> Double.isNaN(series.values()[t]))
            .toArray();
    if (gaps.length > 0) {
      notes.warn("had gaps", SeriesWarnings.gapMessage(series, gaps[0], gaps.length));
    }
    boolean[] blind = new boolean[end];
    for (Extra extra : series.extras()) {
      for (int t = stored.origin(); t < end; t++) {
        blind[t] |= !Double.isNaN(series.values()[t]) && Double.isNaN(extra.values()[t]);
      }
    }
    IntStream.range(0, end)
        .filter(t -> blind[t])
        .findFirst()
        .ifPresent(
            t ->
                notes.warn(
                    "had new rows without a regressor value",
                    "A regressor is missing at "
                        + series.axis().label(t)
                        + ". Such rows count as"
                        + " missing until it is supplied."));
  }

  private Extra merged(Extra old, Notes notes) {
    Extra given =
        rows.extras().stream()
            .filter(extra -> extra.column().name().equals(old.column().name()))
            .findFirst()
            .orElse(new Extra(old.column(), new double[0], List.of()));
    List<String> levels =
        Stream.concat(old.levels().stream(), given.levels().stream()).distinct().sorted().toList();
    double[] values = Vectors.resized(recoded(old, levels), length);
    double[] newer = recoded(given, levels);
    List<Integer> revisions = new ArrayList<>();
    for (int t = Math.max(0, offset); t < offset + newer.length; t++) {
      double value = newer[t - offset];
      boolean revised = t < stored.origin() && !Double.isNaN(values[t]) && value != values[t];
      if (!Double.isNaN(value) && revised) {
        revisions.add(t);
      }
      if (!Double.isNaN(value) && (!revised || overlap == Overlap.REPLACE)) {
        values[t] = value;
      }
    }
    reportRevisions(old.column().name(), revisions, notes);
    return new Extra(old.column(), values, levels);
  }

  private static double[] recoded(Extra extra, List<String> levels) {
    if (extra.levels().isEmpty()) {
      return extra.values();
    }
    return Arrays.stream(extra.values())
        .map(
            code ->
                Double.isNaN(code)
                    ? code
                    : Collections.binarySearch(levels, extra.levels().get((int) code)))
        .toArray();
  }

  /**
   * The series to store. Future regressor values from this run are left out, so that a later run
   * cannot forecast from an outdated plan unnoticed.
   */
  public static FittedSeries toStore(FittedSeries before, FittedSeries merged) {
    Series old = before.history();
    Series series = merged.history();
    int origin = merged.origin();
    int rows = Math.max(origin, old.values().length);
    if (series.extras().isEmpty() && rows == series.values().length) {
      return merged;
    }
    List<Extra> extras = new ArrayList<>();
    for (Extra extra : series.extras()) {
      double[] values =
          Vectors.resized(recoded(old.extras().get(extras.size()), extra.levels()), rows);
      System.arraycopy(extra.values(), 0, values, 0, origin);
      extras.add(new Extra(extra.column(), values, extra.levels()));
    }
    double[] values = Arrays.copyOf(series.values(), rows);
    return new FittedSeries(
        new Series(
            series.key(),
            series.valueName(),
            series.axis(),
            series.period(),
            values,
            extras,
            series.occasions()),
        merged.source());
  }
}
