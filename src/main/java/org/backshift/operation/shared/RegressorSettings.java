package org.backshift.operation.shared;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.backshift.engine.Samples;
import org.backshift.model.shared.Numbers;
import org.backshift.model.shared.Term;
import org.backshift.model.shared.Terms;
import org.backshift.operation.Setting;
import org.backshift.operation.SettingTypes;
import org.backshift.operation.Settings;
import org.backshift.table.InputException;
import org.backshift.table.series.Extra;
import org.backshift.table.series.Series;
import org.jspecify.annotations.Nullable;

/** The regressor settings, and the terms that they give one series. */
public final class RegressorSettings {

  private static final int MOST_HARMONICS = 200;
  private static final int USUAL_HARMONICS = 3;

  /** Names that the model uses for terms of its own. */
  private static final Pattern RESERVED =
      Pattern.compile("s?(ar|ma)\\d+|mean|drift|constant|trend|sigma2|(sin|cos)\\d+\\[.*]");

  private record Season(double period, int harmonics) {}

  public static final Setting<List<String>> REGRESSORS =
      SettingTypes.columns(
          "regressors",
          "Regressors",
          "Numeric, boolean or text columns that explain the values. A forecast needs their future"
              + " values.");
  static final Setting<List<Integer>> LAGS =
      new Setting<>(
          "regressorLags",
          "Regressor lags",
          "0,1,...",
          "The lags at which every regressor enters: 0 is the same row, 1 the row before.",
          "0",
          RegressorSettings::readLags);
  static final Setting<Boolean> TREND =
      SettingTypes.toggle(
          "linearTrend", "Linear trend", "Adds a straight line in time as a regressor.");
  private static final Setting<List<Season>> FOURIER =
      new Setting<>(
          "fourier",
          "Fourier terms",
          "PERIOD:PAIRS,...",
          "Sine and cosine waves for long, fractional or several seasons, such as 52.18:5 or"
              + " 24:4,168:6. A period alone gets 3 pairs.",
          "",
          raw -> SettingTypes.items(raw).stream().map(RegressorSettings::readSeason).toList());

  public static final List<Setting<?>> ALL = List.of(REGRESSORS, LAGS, TREND, FOURIER);

  private final List<Integer> lags;
  private final int columns;
  private final List<Term> timeTerms = new ArrayList<>();

  public RegressorSettings(Settings settings) {
    lags = settings.get(LAGS);
    columns = settings.get(REGRESSORS).size();
    if (settings.get(TREND)) {
      timeTerms.add(new Term.Trend());
    }
    // A harmonic that two seasons share, such as the 7th of 168 and the 1st of 24, enters once.
    Set<Float> frequencies = new HashSet<>();
    for (Season season : settings.get(FOURIER)) {
      for (int k = 1; k <= season.harmonics; k++) {
        if (frequencies.add((float) (k / season.period))) {
          if (2 * k < season.period) {
            timeTerms.add(new Term.Wave(season.period, k, true));
          }
          timeTerms.add(new Term.Wave(season.period, k, false));
        }
      }
    }
  }

  private static List<Integer> readLags(Object raw) {
    List<Integer> lags =
        SettingTypes.items(raw).stream()
            .map(item -> SettingTypes.whole(item, 0, Terms.MAX_LAG, " for each lag"))
            .distinct()
            .sorted()
            .toList();
    return lags.isEmpty() ? List.of(0) : lags;
  }

  private static Season readSeason(String item) {
    String[] parts = item.split(":", 2);
    double period = SettingTypes.decimal(parts[0], 2, 1e7, " for each period");
    int most = Math.min(MOST_HARMONICS, (int) (period / 2));
    return new Season(
        period,
        parts.length == 1
            ? Math.min(USUAL_HARMONICS, most)
            : SettingTypes.whole(parts[1], 1, most, " for the pairs of period " + parts[0]));
  }

  /** Whether Fourier terms stand in for the season. */
  public boolean hasWaves() {
    return timeTerms.stream().anyMatch(Term.Wave.class::isInstance);
  }

  /** The terms for a series. A text column's first level in alphabetical order is the reference. */
  public Terms of(Series series, Notes notes) {
    if (timeTerms.isEmpty() && series.extras().isEmpty()) {
      return Terms.NONE;
    }
    List<Term> terms = new ArrayList<>();
    Map<String, List<String>> levels = new HashMap<>();
    Set<String> names = new HashSet<>();
    for (Extra extra : series.extras()) {
      String column = extra.column().name();
      double[] seen = seenValues(series, extra, notes);
      if (seen.length == 0) {
        noteDropped(column, "it has no values", notes);
      } else if (extra.levels().isEmpty()) {
        addLags(column, null, names, terms);
      } else if (seen.length == 1) {
        noteDropped(column, "it is constant", notes);
      } else {
        List<String> known =
            Arrays.stream(seen).mapToObj(code -> extra.levels().get((int) code)).toList();
        levels.put(column, known);
        known.stream().skip(1).forEach(level -> addLags(column, level, names, terms));
      }
    }
    terms.addAll(timeTerms);
    requireFew(terms.size());
    Samples.requireRoom(series.values().length, terms.size(), "regressor terms");
    return new Terms(terms, levels);
  }

  /** Refuses settings that make too many terms for any series. */
  public void checkSettings() {
    requireFew((long) columns * lags.size() + timeTerms.size());
  }

  private static void requireFew(long terms) {
    if (terms > Terms.MAX_TERMS) {
      throw new InputException(
          "The regressors make "
              + terms
              + " terms, counting each level and lag, and at most "
              + Terms.MAX_TERMS
              + " are allowed. Use fewer, and no text column with a different value in each row.");
    }
  }

  /** The distinct cells of a regressor in the rows that have a value. */
  private static double[] seenValues(Series series, Extra extra, Notes notes) {
    double[] cells = extra.values();
    int[] observed =
        IntStream.range(0, cells.length).filter(t -> !Double.isNaN(series.values()[t])).toArray();
    int[] blank = Arrays.stream(observed).filter(t -> Double.isNaN(cells[t])).toArray();
    if (blank.length > 0 && blank.length < observed.length) {
      notes.warn(
          "had rows without a regressor value",
          "The regressor '"
              + extra.column().name()
              + "' is missing in "
              + Numbers.count(blank.length, "row")
              + ", first at "
              + series.axis().label(blank[0])
              + ". Such rows count as missing.");
    }
    DoubleStream seen =
        Arrays.stream(observed).mapToDouble(t -> cells[t]).filter(cell -> !Double.isNaN(cell));
    return (extra.levels().isEmpty() ? seen.limit(1) : seen.distinct().sorted()).toArray();
  }

  private void addLags(String column, @Nullable String level, Set<String> names, List<Term> terms) {
    for (int lag : lags) {
      String name =
          column + (level == null ? "" : "=" + level) + (lag == 0 ? "" : " (lag " + lag + ")");
      while (RESERVED.matcher(name).matches() || !names.add(name)) {
        name += " (column)";
      }
      terms.add(new Term.FromColumn(name, column, level, lag));
    }
  }

  static void noteDropped(String name, String reason, Notes notes) {
    notes.warn(
        "had a regressor dropped", "The regressor '" + name + "' was dropped, as " + reason + ".");
  }
}
