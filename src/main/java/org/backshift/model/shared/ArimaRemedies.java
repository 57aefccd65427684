package org.backshift.model.shared;

import org.backshift.engine.arima.ArimaModel;
import org.backshift.engine.arima.ArimaOrder;
import org.backshift.model.Fault;
import org.backshift.model.Recipe;
import org.backshift.model.Remedies;

/** What can be changed in ARIMA orders, in the light of how they were found. */
public final class ArimaRemedies {
  /** More regular differences than this do harm. */
  private static final int MOST_DIFFERENCES = 2;

  private ArimaRemedies() {}

  /**
   * Those against a fault.
   *
   * @param place ends each option that concerns the orders, such as " in the noise"; may be empty
   */
  public static Remedies of(Fault fault, ArimaModel model, Recipe recipe, String place) {
    ArimaOrder order = model.order();
    Remedies seasonalTerm =
        Remedies.of("a further seasonal MA or AR term" + place).or(searching(recipe, place));
    return switch (fault.kind()) {
      case BIAS ->
          Remedies.NONE.orUnless(
              model.hasConstant() || !order.allowsConstant(), "a constant" + place);
      case STRONG_SEASON ->
          order.seasonalD() == 0 ? Remedies.of("a seasonal difference" + place) : seasonalTerm;
      case SEASON -> seasonalTerm;
      case TREND ->
          Remedies.NONE.orUnless(order.d() >= MOST_DIFFERENCES, "a further difference" + place);
      case CYCLE -> searching(recipe, place);
      case SHORT_AR -> Remedies.of("a further AR term" + place).or(searching(recipe, place));
      case SHORT_MA -> Remedies.of("a further MA term" + place).or(searching(recipe, place));
      case NOT_NORMAL, CHANGING_SPREAD -> Remedies.transform(fault, !model.transform().isNone());
      case OUTLIER -> Remedies.NONE;
    };
  }

  private static Remedies searching(Recipe recipe, String place) {
    boolean seasonOpen =
        recipe.word("period").equals("1") || leavesTermsOpen(recipe.word("seasonal"));
    return !leavesTermsOpen(recipe.word("order")) || !seasonOpen
        ? Remedies.of(place.isEmpty() ? "automatic ARIMA orders" : "automatic orders" + place)
        : Remedies.NONE.orUnless(recipe.word("search").equals("full"), "a full search");
  }

  /** Orders such as "auto,1,auto" search the AR and MA terms, whatever the differences. */
  private static boolean leavesTermsOpen(String orders) {
    String[] each = orders.split(",", -1);
    return !(each[0] + each[each.length - 1]).matches(".*\\d.*");
  }
}
