package org.backshift.operation.shared;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.backshift.engine.Criterion;
import org.backshift.engine.arima.Arima;
import org.backshift.engine.arima.ArimaOrder;
import org.backshift.engine.arima.AutoArima;
import org.backshift.engine.arima.OrderLimits;
import org.backshift.engine.arima.Range;
import org.backshift.engine.stats.DifferenceChoice;
import org.backshift.operation.Condition;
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

  /** For p, d, q, P, D and Q in turn: that order is left to the search. */
  public static final List<Condition> IS_OPEN =
      IntStream.range(0, 6)
          .<Condition>mapToObj(
              i ->
                  new Condition.Fact(
                      "the order " + "pdqPDQ".charAt(i) + " is automatic",
                      settings -> orders(settings).get(i).isEmpty(),
                      true))
          .toList();

  public static final Condition ANY_IS_OPEN =
      new Condition.Fact(
          "an order is automatic",
          settings -> orders(settings).contains(OptionalInt.empty()),
          true);

  public static final String CONSTANT_TITLE = "Constant";
  public static final String CONSTANT_HELP =
      """
      Without differences, the mean to which forecasts return; after one difference, a drift \
      that keeps them rising or falling. Automatic lets the search decide, and with given orders \
      fits a mean but no drift.""";
  public static final Setting<AutoArima.Constant> CONSTANT =
      SettingTypes.choice("constant", CONSTANT_TITLE, AutoArima.Constant.AUTO, CONSTANT_HELP);

  public static final String SEARCH_TITLE = "Search";
  public static final String SEARCH_HELP =
      "Stepwise moves between neighbouring orders; full tries all within the limits.";
  public static final Setting<Search> SEARCH =
      SettingTypes.choice("search", SEARCH_TITLE, Search.STEPWISE, SEARCH_HELP);

  public static final String CRITERION_TITLE = "Criterion";
  public static final String CRITERION_HELP =
      "The score that ranks the models. Each weighs fit against the number of terms.";
  public static final Setting<Criterion> CRITERION =
      SettingTypes.choice("criterion", CRITERION_TITLE, Criterion.AICC, CRITERION_HELP);

  public static final String TEST_TITLE = "Differencing test";
  public static final String TEST_HELP =
      "The test that decides how many regular differences a series needs.";
  public static final Setting<DifferenceChoice.Test> TEST =
      SettingTypes.choice("test", TEST_TITLE, DifferenceChoice.Test.KPSS, TEST_HELP);

  public static final String MAX_P_TITLE = "Largest p";
  public static final String MAX_P_HELP = "The highest AR order that the search tries.";
  public static final Setting<Integer> MAX_P =
      limit("maxP", MAX_P_TITLE, 5, ArimaOrder.MAX_REGULAR, MAX_P_HELP).onlyIf(IS_OPEN.get(0));

  public static final String MAX_D_TITLE = "Largest d";
  public static final String MAX_D_HELP = "The most differences that the search tries.";
  public static final Setting<Integer> MAX_D =
      limit("maxD", MAX_D_TITLE, 2, ArimaOrder.MAX_DIFFERENCES, MAX_D_HELP).onlyIf(IS_OPEN.get(1));

  public static final String MAX_Q_TITLE = "Largest q";
  public static final String MAX_Q_HELP = "The highest MA order that the search tries.";
  public static final Setting<Integer> MAX_Q =
      limit("maxQ", MAX_Q_TITLE, 5, ArimaOrder.MAX_REGULAR, MAX_Q_HELP).onlyIf(IS_OPEN.get(2));

  public static final String MAX_SEASONAL_P_TITLE = "Largest seasonal P";
  public static final String MAX_SEASONAL_P_HELP =
      "The highest seasonal AR order that the search tries.";
  public static final Setting<Integer> MAX_SEASONAL_P =
      limit("maxSeasonalP", MAX_SEASONAL_P_TITLE, 2, ArimaOrder.MAX_SEASONAL, MAX_SEASONAL_P_HELP)
          .onlyIf(IS_OPEN.get(3), DataSettings.MAY_HAVE_SEASON);

  public static final String MAX_SEASONAL_D_TITLE = "Largest seasonal D";
  public static final String MAX_SEASONAL_D_HELP =
      "The most seasonal differences that the search tries.";
  public static final Setting<Integer> MAX_SEASONAL_D =
      limit(
              "maxSeasonalD",
              MAX_SEASONAL_D_TITLE,
              1,
              ArimaOrder.MAX_DIFFERENCES,
              MAX_SEASONAL_D_HELP)
          .onlyIf(IS_OPEN.get(4), DataSettings.MAY_HAVE_SEASON);

  public static final String MAX_SEASONAL_Q_TITLE = "Largest seasonal Q";
  public static final String MAX_SEASONAL_Q_HELP =
      "The highest seasonal MA order that the search tries.";
  public static final Setting<Integer> MAX_SEASONAL_Q =
      limit("maxSeasonalQ", MAX_SEASONAL_Q_TITLE, 2, ArimaOrder.MAX_SEASONAL, MAX_SEASONAL_Q_HELP)
          .onlyIf(IS_OPEN.get(5), DataSettings.MAY_HAVE_SEASON);

  public static final String MAX_TERMS_TITLE = "Most AR and MA terms";
  public static final String MAX_TERMS_HELP =
      "The full search leaves out models in which p + q + P + Q is above this.";
  public static final Setting<Integer> MAX_TERMS =
      SettingTypes.count("maxTerms", MAX_TERMS_TITLE, 5, 0, 100, MAX_TERMS_HELP)
          .onlyIf(Condition.is(SEARCH, Search.FULL));

  public static final List<Setting<?>> ORDERS = List.of(ORDER, SEASONAL, CONSTANT);
  public static final List<Setting<?>> SEARCHING =
      Setting.onlyIf(
          ANY_IS_OPEN,
          List.of(
              SEARCH,
              CRITERION,
              TEST.onlyIf(IS_OPEN.get(1)),
              MAX_P,
              MAX_D,
              MAX_Q,
              MAX_SEASONAL_P,
              MAX_SEASONAL_D,
              MAX_SEASONAL_Q,
              MAX_TERMS));

  private static final List<OptionalInt> SEARCHED = Collections.nCopies(3, OptionalInt.empty());
  private static final List<OptionalInt> ZEROS = Collections.nCopies(3, OptionalInt.of(0));

  private OrderSettings() {}

  /** The search that the settings describe. Its template is a placeholder. */
  public static AutoArima search(Settings settings) {
    List<OptionalInt> orders = orders(settings);
    OrderLimits limits =
        new OrderLimits(
            range(orders.get(0), settings.get(MAX_P)),
            range(orders.get(1), settings.get(MAX_D)),
            range(orders.get(2), settings.get(MAX_Q)),
            range(orders.get(3), settings.get(MAX_SEASONAL_P)),
            range(orders.get(4), settings.get(MAX_SEASONAL_D)),
            range(orders.get(5), settings.get(MAX_SEASONAL_Q)),
            settings.get(MAX_TERMS));
    return new AutoArima(
        Arima.of(ArimaOrder.of(0, 0, 0)),
        limits,
        settings.get(CONSTANT),
        settings.get(CRITERION),
        settings.get(TEST),
        settings.get(SEARCH) == Search.STEPWISE);
  }

  /** The orders p, d, q, P, D and Q; empty where searched. */
  private static List<OptionalInt> orders(Settings settings) {
    Optional<List<OptionalInt>> given = settings.get(ORDER);
    List<OptionalInt> all = new ArrayList<>(given.orElse(SEARCHED));
    all.addAll(settings.get(SEASONAL).orElse(given.isPresent() ? ZEROS : SEARCHED));
    return all;
  }

  private static Range range(OptionalInt given, int most) {
    return given.isPresent() ? Range.exactly(given.getAsInt()) : Range.upTo(most);
  }

  private static Setting<Integer> limit(
      String key, String title, int fallback, int most, String help) {
    return SettingTypes.count(key, title, fallback, 0, most, help);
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
