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
import org.backshift.operation.Condition;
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
  static final Pattern RESERVED =
      Pattern.compile("s?(ar|ma)\\d+|mean|drift|constant|trend|sigma2|(sin|cos)\\d+\\[.*]");

  private record Season(double period, int harmonics) {}

  public static final String REGRESSORS_TITLE = "Regressors";
  public static final String REGRESSORS_HELP =
      """
      Columns that help to explain the values, such as price or a holiday flag. They may hold \
      numbers, true or false, or categories. A forecast needs their future values, in rows \
      whose value cell is empty.""";
  public static final Setting<List<String>> REGRESSORS =
      SettingTypes.columns("regressors", REGRESSORS_TITLE, REGRESSORS_HELP);

  public static final String LAGS_TITLE = "Regressor lags";
  public static final String LAGS_HELP =
      """
      After how many steps the regressors take effect, separated by commas. 0 is the same row; \
      0,1 also lets the row before count.""";
  public static final Setting<List<Integer>> LAGS =
      new Setting<>("regressorLags", LAGS_TITLE, "0,1,...", LAGS_HELP, "0", raw -> readLags(raw, 0))
          .onlyIf(
              new Condition.Fact(
                  "there are regressors", settings -> !settings.get(REGRESSORS).isEmpty(), false));

  public static final String TREND_TITLE = "Linear trend";
  public static final String TREND_HELP =
      "Adds a straight line in time, for a series that keeps returning to one.";
  public static final Setting<Boolean> TREND =
      SettingTypes.toggle("linearTrend", TREND_TITLE, TREND_HELP);

  public static final String FOURIER_TITLE = "Fourier terms";
  public static final String FOURIER_HELP =
      """
      Smooth waves for seasons that are long, not whole or several. Give each as its period and \
      a number of sine and cosine pairs: 52.18:5 for the year in weekly data, 24:4,168:6 for the \
      day and the week in hourly data. More pairs allow a sharper pattern; a period alone gets \
      3.""";
  public static final Setting<List<Season>> FOURIER =
      new Setting<>(
          "fourier",
          FOURIER_TITLE,
          "PERIOD:PAIRS,...",
          FOURIER_HELP,
          "",
          raw -> SettingTypes.items(raw).stream().map(RegressorSettings::readSeason).toList());

  public static final String DEGREE_TITLE = "Polynomial trend";
  public static final String DEGREE_HELP =
      """
      The degree of a trend that bends: 2 adds time and its square, and 3 its cube too. 0 adds \
      none. Such a curve soon runs away beyond the last row.""";
  public static final Setting<Integer> DEGREE =
      SettingTypes.count("trendDegree", DEGREE_TITLE, 0, 0, Terms.MAX_DEGREE, DEGREE_HELP);

  public static final String DUMMIES_TITLE = "Seasonal dummies";
  public static final String DUMMIES_HELP =
      """
      Gives each place in the season, such as each month or weekday, a fixed effect. It is the \
      difference from the first, such as January or Monday.""";
  public static final Setting<Boolean> DUMMIES =
      SettingTypes.toggle("seasonalDummies", DUMMIES_TITLE, DUMMIES_HELP);

  public static final String PRODUCTS_TITLE = "Products of regressors";
  public static final String PRODUCTS_HELP =
      """
      Terms that multiply regressors, separated by commas. Price*Region lets the effect of the \
      price differ by region, and Age*Age lets that of age bend.""";
  public static final Setting<List<String>> PRODUCTS =
      new Setting<>("products", PRODUCTS_TITLE, "A*B,...", PRODUCTS_HELP, "", SettingTypes::items);

  /** Those that the first release lacks. */
  static final List<Setting<?>> LATER = List.of(DEGREE, DUMMIES, PRODUCTS);

  public static final List<Setting<?>> ALL =
      Setting.concat(List.of(REGRESSORS, LAGS, TREND, FOURIER), LATER);

  private final List<Integer> lags;
  private final List<String> columns;
  private final int degree;
  private final boolean dummies;
  private final Products products;
  private final List<Term> timeTerms = new ArrayList<>();

  public RegressorSettings(Settings settings) {
    lags = settings.get(LAGS).isEmpty() ? List.of(0) : settings.get(LAGS);
    columns = settings.get(REGRESSORS).stream().distinct().toList();
    degree = settings.get(DEGREE);
    dummies = settings.get(DUMMIES);
    products = new Products(settings.get(PRODUCTS), columns);
    if (settings.get(TREND) || degree > 0) {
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

  /** Distinct lags in ascending order. */
  public static List<Integer> readLags(Object raw, int least) {
    return SettingTypes.items(raw).stream()
        .map(item -> SettingTypes.whole(item, least, Terms.MAX_LAG, " for each lag"))
        .distinct()
        .sorted()
        .toList();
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

  /** Whether dummies or Fourier terms stand in for the season. */
  public boolean hasSeasonTerms() {
    return dummies || timeTerms.stream().anyMatch(Term.Wave.class::isInstance);
  }

  /**
   * The terms for a series, whose first further columns are the regressors. A text column's first
   * level in alphabetical order is the reference.
   */
  public Terms of(Series series, Notes notes) {
    if (timeTerms.isEmpty() && columns.isEmpty() && !dummies) {
      return Terms.NONE;
    }
    List<Term> terms = new ArrayList<>();
    Map<String, List<String>> levels = new HashMap<>();
    Set<String> names = new HashSet<>();
    List<Extra> extras =
        series.extras().subList(0, Math.min(columns.size(), series.extras().size()));
    for (Extra extra : extras) {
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
    terms.addAll(products.of(extras, terms, names));
    int afterTrend = terms.size() + 1;
    terms.addAll(timeTerms);
    for (int power = degree; power > 1; power--) {
      terms.add(afterTrend, new Term.Power(unique("trend^" + power, names), power));
    }
    if (dummies) {
      addDummies(series, names, terms, notes);
    }
    requireFew(terms.size());
    Samples.requireRoom(series.values().length, terms.size(), "regressor terms");
    return new Terms(terms, levels);
  }

  private static void addDummies(Series series, Set<String> names, List<Term> terms, Notes notes) {
    int period = series.period();
    if (period == 1) {
      notes.warn(
          "had the season dropped",
          "There are no seasonal dummies, as the series has no period. Set "
              + DataSettings.PERIOD.label()
              + ".");
    }
    SeasonSlots slots = SeasonSlots.of(series.axis(), period);
    for (int slot = 1; slot < period; slot++) {
      String name = unique(slots.unit() + "=" + slots.label(slot), names);
      terms.add(new Term.Dummy(name, period, Math.floorMod(slot - slots.offset(), period)));
    }
  }

  /** The name, or one like it if another term has it. It joins those that are taken. */
  public static String unique(String wanted, Set<String> taken) {
    String name = wanted;
    for (int copy = 1; !taken.add(name); copy++) {
      name = wanted + " (#" + copy + ")";
    }
    return name;
  }

  /** Refuses settings that make too many terms for any series. */
  public void checkSettings() {
    requireFew((long) columns.size() * lags.size() + timeTerms.size());
  }

  /** Refuses more terms than a model may have. */
  public static void requireFew(long terms) {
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

  public static void noteDropped(String name, String reason, Notes notes) {
    notes.warn(
        "had a regressor dropped", "The regressor '" + name + "' was dropped, as " + reason + ".");
  }
}
