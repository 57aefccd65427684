package org.backshift.model.difference;

import java.util.ArrayList;
import java.util.List;
import org.backshift.engine.Transform;
import org.backshift.engine.math.Differencing;
import org.backshift.engine.math.GapFilling;
import org.backshift.engine.math.Integration;
import org.backshift.model.shared.Numbers;
import org.backshift.model.shared.Transforms;
import org.backshift.table.series.Series;

/** One series as it came, and what is done to it: filling, then the transform, then differences. */
public record DifferencedSeries(
    Series history, GapFilling filling, Transform transform, Differencing differencing) {
  public double[] filled() {
    return filling.apply(history.values(), history.period());
  }

  /** What is differenced: the filled and transformed values. */
  public double[] levels() {
    return transform.apply(filled());
  }

  /** One for each time of the history, missing where a term is. */
  public double[] differences() {
    return Integration.aligned(differencing, levels());
  }

  /** Such as "(1 - B)(1 - B^12) log(y)". */
  public String formula() {
    String operator =
        factor("B", differencing.regular())
            + factor("B^" + differencing.period(), differencing.seasonal());
    return (operator + " " + Transforms.of(transform, "y")).strip();
  }

  /** Such as "1 difference and 1 seasonal difference (period 12)". */
  public static String describe(Differencing differencing) {
    List<String> parts = new ArrayList<>();
    if (differencing.regular() > 0) {
      parts.add(Numbers.count(differencing.regular(), "difference"));
    }
    if (differencing.seasonal() > 0) {
      String count = Numbers.count(differencing.seasonal(), "seasonal difference");
      parts.add(count + " (period " + differencing.period() + ")");
    }
    return parts.isEmpty() ? "no differencing" : String.join(" and ", parts);
  }

  private static String factor(String shift, int power) {
    return power == 0 ? "" : "(1 - " + shift + ")" + (power > 1 ? "^" + power : "");
  }
}
