package org.backshift.operation.shared;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.backshift.engine.arima.ArimaOrder;
import org.backshift.engine.math.Differencing;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.stats.DifferenceChoice;
import org.backshift.operation.Condition;
import org.backshift.operation.Setting;
import org.backshift.operation.SettingTypes;
import org.backshift.operation.Settings;
import org.backshift.table.InputException;

/** The numbers of regular and seasonal differences, each given or chosen by test. */
public final class DifferenceSettings {
  public static final String D_TITLE = "Differences (d)";
  public static final String D_MEANING =
      """
      How often to replace the series by its changes from one step to the next: 0 if it keeps \
      returning to one level, 1 if it wanders or trends, rarely 2.""";
  public static final String D_HELP = D_MEANING + " Automatic chooses for each series by test.";

  public static final String SEASONAL_D_TITLE = "Seasonal differences (D)";
  public static final String SEASONAL_D_MEANING =
      """
      How often to subtract the value of one season ago: 1 for a clear seasonal pattern, \
      otherwise 0.""";
  public static final String SEASONAL_D_HELP =
      SEASONAL_D_MEANING + " Automatic does so once if the season is strong.";

  /** Both are chosen by test unless given; d given alone means no seasonal difference. */
  public static final DifferenceSettings AUTOMATIC = new DifferenceSettings(SettingTypes.AUTO, "");

  /** Both are 0 unless given. */
  public static final DifferenceSettings NONE_BY_DEFAULT = new DifferenceSettings("0", "0");

  private static final int MOST_CHOSEN = 2;
  private static final int MOST_CHOSEN_SEASONAL = 1;

  private final Setting<OptionalInt> regular;
  private final Setting<Optional<OptionalInt>> seasonal;

  private DifferenceSettings(String regularDefault, String seasonalDefault) {
    regular =
        new Setting<>("d", D_TITLE, "N|auto", D_HELP, regularDefault, DifferenceSettings::count);
    seasonal =
        new Setting<>(
            "seasonalD",
            SEASONAL_D_TITLE,
            "N|auto",
            SEASONAL_D_HELP,
            seasonalDefault,
            raw -> raw.toString().isBlank() ? Optional.empty() : Optional.of(count(raw)));
  }

  /** The default of d, which is also what D comes to if neither is given. */
  public String defaultText() {
    return regular.defaultText();
  }

  private static OptionalInt count(Object raw) {
    return SettingTypes.optionalWhole(raw, ArimaOrder.MAX_DIFFERENCES);
  }

  public List<Setting<?>> all() {
    return List.of(regular, seasonal);
  }

  public Condition choosesD() {
    return new Condition.Fact(
        regular.label() + " is automatic", settings -> settings.get(regular).isEmpty(), false);
  }

  /** The differences for a series, with KPSS as the test. */
  public Differencing of(Settings settings, double[] values, int period) {
    return of(settings, values, period, DifferenceChoice.Test.KPSS);
  }

  /**
   * The differences for a series that is already transformed. As in automatic ARIMA, D is chosen
   * first, and d on the seasonal differences.
   *
   * @throws InputException if a seasonal difference is asked of a series without a season
   */
  public Differencing of(
      Settings settings, double[] levels, int period, DifferenceChoice.Test test) {
    double[] values = rescaled(levels);
    int seasonalD =
        seasonalCount(settings)
            .orElseGet(() -> DifferenceChoice.seasonal(values, period, MOST_CHOSEN_SEASONAL));
    if (seasonalD > 0 && period < 2) {
      throw new InputException(
          "A seasonal difference needs a season, and the series has none. Give "
              + DataSettings.PERIOD.label()
              + ", such as 12 for months, or set "
              + seasonal.label()
              + " to 0.");
    }
    Differencing seasonalPart = new Differencing(0, seasonalD, period);
    int d =
        settings
            .get(regular)
            .orElseGet(() -> DifferenceChoice.regular(values, seasonalPart, test, MOST_CHOSEN));
    return new Differencing(d, seasonalD, period);
  }

  /** A copy near 1 in size, whose squares cannot overflow. A power of two changes no digit. */
  public static double[] rescaled(double[] values) {
    double[] copy = values.clone();
    Vectors.scale(copy, Math.scalb(1.0, -Math.getExponent(Vectors.maxAbs(values))));
    return copy;
  }

  /** What the tests choose when neither number is given. */
  public static Differencing recommended(double[] values, int period, DifferenceChoice.Test test) {
    int seasonalD = DifferenceChoice.seasonal(values, period, MOST_CHOSEN_SEASONAL);
    Differencing seasonalPart = new Differencing(0, seasonalD, period);
    return new Differencing(
        DifferenceChoice.regular(values, seasonalPart, test, MOST_CHOSEN), seasonalD, period);
  }

  private OptionalInt seasonalCount(Settings settings) {
    return settings
        .get(seasonal)
        .orElse(settings.get(regular).isPresent() ? OptionalInt.of(0) : OptionalInt.empty());
  }
}
