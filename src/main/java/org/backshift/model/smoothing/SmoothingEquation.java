package org.backshift.model.smoothing;

import java.util.StringJoiner;
import org.backshift.engine.Transform;
import org.backshift.engine.smoothing.Constants;
import org.backshift.engine.smoothing.EquivalentArima;
import org.backshift.engine.smoothing.Ets;
import org.backshift.engine.smoothing.EtsForm;
import org.backshift.engine.smoothing.MovingAverage;
import org.backshift.engine.smoothing.SmoothingFit;
import org.backshift.model.shared.ArimaEquation;
import org.backshift.model.shared.Numbers;
import org.backshift.model.shared.Transforms;

/** A smoother's forecast function, and its equivalent ARIMA model, spelt out. */
final class SmoothingEquation {
  /** A longer MA part says nothing to a reader. */
  private static final int MOST_MA_TERMS = 13;

  private SmoothingEquation() {}

  static String of(SmoothingFit fit) {
    String y = Transforms.of(fit.transform(), "y");
    return switch (fit.method()) {
      case HOLT_WINTERS -> holtWinters((Ets) fit.smoother(), y);
      case BROWN_LINEAR -> y + "(t+h) = level + h trend";
      case BROWN_QUADRATIC -> y + "(t+h) = level + h trend + h^2 curvature / 2";
      case TRIGG_LEACH ->
          y + "(t+h) = level; level += |smoothed error / smoothed absolute error| error";
      case MOVING_AVERAGE ->
          y
              + "(t+h) = mean of the last "
              + Numbers.count(((MovingAverage) fit.smoother()).window(), "row");
      case LOCAL_LEVEL -> y + " = level + noise; level += step";
      case LOCAL_TREND -> y + " = level + noise; level += trend + step; trend += step";
    };
  }

  private static String holtWinters(Ets ets, String y) {
    EtsForm form = ets.form();
    Constants c = ets.constants();
    String trend = (form.isDamped() ? Numbers.brief(c.phi()) + " " : "") + "b";
    String base = form.hasTrend() ? "(l + " + trend + ")" : "l";
    String remove = form.hasSeasonalFactors() ? " / " : " - ";
    StringJoiner parts = new StringJoiner("; ");
    parts.add("l' = " + blend(c.alpha(), form.hasSeason() ? "(" + y + remove + "s)" : y, base));
    if (form.hasTrend()) {
      parts.add("b' = " + blend(c.beta(), "(l' - l)", form.isDamped() ? "(" + trend + ")" : trend));
    }
    if (form.hasSeason()) {
      parts.add("s' = " + blend(c.gamma(), "(" + y + remove + "l')", "s"));
    }
    return parts.toString();
  }

  private static String blend(double constant, String news, String old) {
    return Numbers.brief(constant) + " " + news + " + " + Numbers.brief(1 - constant) + " " + old;
  }

  static String of(EquivalentArima arima, Transform transform) {
    if (arima.ma().length > MOST_MA_TERMS) {
      return arima.name();
    }
    return arima.name()
        + ": "
        + ArimaEquation.factor(arima.ar(), 1)
        + ArimaEquation.differences(arima.differencing())
        + " "
        + Transforms.of(transform, "y")
        + " = "
        + (ArimaEquation.factor(arima.ma(), 1) + " e").strip();
  }
}
