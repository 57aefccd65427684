package org.backshift.operation.shared;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.backshift.engine.Criterion;
import org.backshift.engine.arima.Arima;
import org.backshift.engine.arima.ArimaOrder;
import org.backshift.engine.arima.AutoArima;
import org.backshift.engine.arima.OrderLimits;
import org.backshift.engine.arima.Range;
import org.backshift.engine.stats.DifferenceChoice;
import org.backshift.operation.Setting;
import org.backshift.operation.SettingTypes;
import org.backshift.operation.Settings;

/** The settings that give ARIMA orders, or the limits within which they are searched. */
public final class OrderSettings {
  /** How the orders are searched. */
  enum Search {
    STEPWISE,
    FULL
  }

  public static final Setting<Optional<List<OptionalInt>>> ORDER =
      triple(
          "order",
          "Orders",
          "p,d,q",
          ArimaOrder.MAX_REGULAR,
          "The AR order, the differences and the MA order. Write auto for any that is to be searched.");
  public static final Setting<Optional<List<OptionalInt>>> SEASONAL =
      triple(
          "seasonal",
          "Seasonal orders",
          "P,D,Q",
          ArimaOrder.MAX_SEASONAL,
          "The same for the season. Left out, they are searched if the orders are left out too, and"
              + " are 0 otherwise.");
  static final Setting<AutoArima.Constant> CONSTANT =
      SettingTypes.choice(
          "constant",
          "Constant",
          AutoArima.Constant.AUTO,
          "A mean, or a drift after one difference. Auto lets the search decide; with given orders"
              + " it fits a mean and no drift.");
  static final Setting<Search> SEARCH =
      SettingTypes.choice(
          "search",
          "Search",
          Search.STEPWISE,
          "Stepwise moves between neighbouring orders; full tries all within the limits.");
  static final Setting<Criterion> CRITERION =
      SettingTypes.choice(
          "criterion",
          "Criterion",
          Criterion.AICC,
          "What ranks the models. BIC prefers smaller ones.");
  public static final Setting<DifferenceChoice.Test> TEST =
      SettingTypes.choice(
          "test",
          "Differencing test",
          DifferenceChoice.Test.KPSS,
          "The test that chooses the number of regular differences.");

  private static final Setting<Integer> MAX_P = limit("maxP", "p", 5, ArimaOrder.MAX_REGULAR);
  private static final Setting<Integer> MAX_D = limit("maxD", "d", 2, ArimaOrder.MAX_DIFFERENCES);
  private static final Setting<Integer> MAX_Q = limit("maxQ", "q", 5, ArimaOrder.MAX_REGULAR);
  private static final Setting<Integer> MAX_SEASONAL_P =
      limit("maxSeasonalP", "seasonal P", 2, ArimaOrder.MAX_SEASONAL);
  private static final Setting<Integer> MAX_SEASONAL_D =
      limit("maxSeasonalD", "seasonal D", 1, ArimaOrder.MAX_DIFFERENCES);
  private static final Setting<Integer> MAX_SEASONAL_Q =
      limit("maxSeasonalQ", "seasonal Q", 2, ArimaOrder.MAX_SEASONAL);
  private static final Setting<Integer> MAX_TERMS =
      SettingTypes.count(
          "maxTerms",
          "Most AR and MA terms",
          5,
          0,
          100,
          "The limit on p + q + P + Q in a full search.");

  public static final List<Setting<?>> ORDERS = List.of(ORDER, SEASONAL, CONSTANT);
  public static final List<Setting<?>> SEARCHING =
      List.of(
          SEARCH,
          CRITERION,
          TEST,
          MAX_P,
          MAX_D,
          MAX_Q,
          MAX_SEASONAL_P,
          MAX_SEASONAL_D,
          MAX_SEASONAL_Q,
          MAX_TERMS);

  private static final List<OptionalInt> SEARCHED = Collections.nCopies(3, OptionalInt.empty());
  private static final List<OptionalInt> ZEROS = Collections.nCopies(3, OptionalInt.of(0));

  private OrderSettings() {}

  /** The search that the settings describe. Its template is a placeholder. */
  public static AutoArima search(Settings settings) {
    Optional<List<OptionalInt>> given = settings.get(ORDER);
    List<OptionalInt> regular = given.orElse(SEARCHED);
    List<OptionalInt> seasonal =
        settings.get(SEASONAL).orElse(given.isPresent() ? ZEROS : SEARCHED);
    OrderLimits limits =
        new OrderLimits(
            range(regular.get(0), settings.get(MAX_P)),
            range(regular.get(1), settings.get(MAX_D)),
            range(regular.get(2), settings.get(MAX_Q)),
            range(seasonal.get(0), settings.get(MAX_SEASONAL_P)),
            range(seasonal.get(1), settings.get(MAX_SEASONAL_D)),
            range(seasonal.get(2), settings.get(MAX_SEASONAL_Q)),
            settings.get(MAX_TERMS));
    return new AutoArima(
        Arima.of(ArimaOrder.of(0, 0, 0)),
        limits,
        settings.get(CONSTANT),
        settings.get(CRITERION),
        settings.get(TEST),
        settings.get(SEARCH) == Search.STEPWISE);
  }

  private static Range range(OptionalInt given, int most) {
    return given.isPresent() ? Range.exactly(given.getAsInt()) : Range.upTo(most);
  }

  private static Setting<Integer> limit(String key, String order, int fallback, int most) {
    return SettingTypes.count(
        key,
        "Largest " + order,
        fallback,
        0,
        most,
        "The largest " + order + " that the search tries.");
  }

  /** Three orders, or nothing if the setting is left out. */
  private static Setting<Optional<List<OptionalInt>>> triple(
      String key, String title, String syntax, int most, String help) {
    return new Setting<>(
        key,
        title,
        syntax,
        help,
        "",
        raw -> {
          if (SettingTypes.isAuto(raw)) {
            return raw.toString().isBlank() ? Optional.empty() : Optional.of(SEARCHED);
          }
          String[] parts = raw.toString().split(",", -1);
          SettingTypes.require(parts.length == 3, "three orders " + syntax + ", such as 0,1,1");
          return Optional.of(
              List.of(
                  SettingTypes.optionalWhole(parts[0], most),
                  SettingTypes.optionalWhole(parts[1], ArimaOrder.MAX_DIFFERENCES),
                  SettingTypes.optionalWhole(parts[2], most)));
        });
  }
}
