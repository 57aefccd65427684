package org.backshift.model.shared;

import java.util.Map;
import org.backshift.engine.arima.ArimaModel;
import org.backshift.engine.arima.ArimaOrder;
import org.backshift.engine.arima.Factor;
import org.backshift.engine.math.Differencing;
import org.backshift.engine.theory.ArimaProcess;
import org.backshift.model.ModelProcess;

/** An ARIMA model spelt out in the backshift operator B. */
public final class ArimaEquation {
  private ArimaEquation() {}

  public static String of(ArimaModel model) {
    String y = Transforms.of(model.transform(), "y");
    Map<String, Double> regression = model.regression();
    if (regression.size() == (model.hasConstant() ? 1 : 0)) {
      return noise(model, y, model.hasConstant() ? Numbers.brief(model.intercept()) + " + " : "");
    }
    StringBuilder sum = new StringBuilder();
    regression.forEach(
        (term, value) -> {
          sum.append(sum.isEmpty() ? Numbers.brief(value) : Numbers.signed(value));
          if (!term.equals("mean")) {
            sum.append(' ').append(term.equals("drift") || term.equals("trend") ? "t" : term);
          }
        });
    return y + " = " + sum + " + n; " + noise(model, "n", "");
  }

  /** The ARIMA equation of a symbol, with any intercept and its plus sign put before the errors. */
  public static String noise(ArimaModel model, String symbol, String intercept) {
    ArimaOrder order = model.order();
    String left =
        factor(model.factor(Factor.AR), 1)
            + factor(model.factor(Factor.SEASONAL_AR), order.period())
            + differences(order.differencing());
    String right =
        factor(model.factor(Factor.MA), 1)
            + factor(model.factor(Factor.SEASONAL_MA), order.period());
    return (left + " " + symbol).strip() + " = " + intercept + (right + " e").strip();
  }

  /** 1 - c1 B^stride - ... in brackets; empty if every coefficient is zero. */
  public static String factor(double[] coefficients, int stride) {
    StringBuilder terms = new StringBuilder();
    for (int j = 0; j < coefficients.length; j++) {
      if (coefficients[j] != 0) {
        terms.append(Numbers.signed(-coefficients[j])).append(' ').append(shift((j + 1) * stride));
      }
    }
    return terms.isEmpty() ? "" : "(1" + terms + ")";
  }

  public static String differences(Differencing differencing) {
    return difference(differencing.regular(), 1)
        + difference(differencing.seasonal(), differencing.period());
  }

  private static String difference(int times, int lag) {
    return times == 0 ? "" : "(1 - " + shift(lag) + ")" + (times > 1 ? "^" + times : "");
  }

  public static String shift(int lag) {
    return lag == 1 ? "B" : "B^" + lag;
  }

  /** A process, with its constant taken from the series. */
  public static String of(ModelProcess model) {
    ArimaProcess process = model.process();
    Differencing differencing = process.differencing();
    String symbol = model.regressed() ? "n" : Transforms.of(model.transform(), "y");
    if (process.constant() != 0 && !model.regressed()) {
      String perStep = differencing.span() > 0 ? " t" : "";
      symbol = "(" + symbol + Numbers.signed(-process.constant()) + perStep + ")";
    }
    String left =
        factor(process, Factor.AR)
            + factor(process, Factor.SEASONAL_AR)
            + differences(differencing);
    String right = factor(process, Factor.MA) + factor(process, Factor.SEASONAL_MA);
    return (left + " " + symbol).strip() + " = " + (right + " e").strip();
  }

  private static String factor(ArimaProcess process, Factor factor) {
    return factor(process.factor(factor), process.stride(factor));
  }
}
