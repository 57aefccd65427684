package org.backshift.model.smoothing;

import java.util.stream.Stream;
import org.backshift.engine.smoothing.Ets;
import org.backshift.engine.smoothing.Method;
import org.backshift.engine.smoothing.SmoothingFit;
import org.backshift.model.Fault;
import org.backshift.model.Recipe;
import org.backshift.model.Remedies;

/** What can be changed in a smoother. */
final class SmoothingRemedies {
  private static final String OTHER_LEARNER = "the ARIMA Learner";

  private SmoothingRemedies() {}

  static Remedies of(Fault fault, SmoothingFit fit, Recipe recipe) {
    return switch (fault.kind()) {
      case BIAS, TREND ->
          Remedies.NONE
              .orUnless(
                  hasTrend(fit)
                      || (fit.method() == Method.HOLT_WINTERS && recipe.isAutomatic("trend")),
                  "Holt-Winters with a trend")
              .or(constants(fit, recipe, "alpha", "beta"));
      case STRONG_SEASON, SEASON -> season(fit, recipe, fault);
      case CYCLE, SHORT_AR, SHORT_MA ->
          constants(fit, recipe, "alpha", "beta", "gamma").or(OTHER_LEARNER);
      case NOT_NORMAL, CHANGING_SPREAD ->
          Remedies.transform(fault, !fit.transform().isNone() || fit.smoother().isMultiplicative());
      case OUTLIER -> Remedies.of("making it missing");
    };
  }

  private static boolean hasTrend(SmoothingFit fit) {
    return switch (fit.method()) {
      case HOLT_WINTERS -> ((Ets) fit.smoother()).form().hasTrend();
      case BROWN_LINEAR, BROWN_QUADRATIC, LOCAL_TREND -> true;
      case TRIGG_LEACH, MOVING_AVERAGE, LOCAL_LEVEL -> false;
    };
  }

  private static Remedies season(SmoothingFit fit, Recipe recipe, Fault fault) {
    if (!(fit.smoother() instanceof Ets ets && ets.form().hasSeason())) {
      // An automatic choice that found no season may have had too few rows for one.
      return fit.method() == Method.HOLT_WINTERS && !recipe.word("season").equals("none")
          ? Remedies.of(OTHER_LEARNER + " with seasonal orders")
          : Remedies.of("Holt-Winters with a season");
    }
    return constants(fit, recipe, "gamma")
        .orUnless(recipe.isAutomatic("season") || !fault.positive(), "the other kind of season")
        .or(OTHER_LEARNER);
  }

  private static Remedies constants(SmoothingFit fit, Recipe recipe, String... keys) {
    boolean given =
        Stream.of(keys)
            .anyMatch(key -> fit.smoother().terms().containsKey(key) && !recipe.isAutomatic(key));
    return Remedies.NONE.orUnless(!given, "automatic constants");
  }
}
