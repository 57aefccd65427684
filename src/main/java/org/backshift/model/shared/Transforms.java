package org.backshift.model.shared;

import org.backshift.engine.Transform;
import org.backshift.table.InputException;
import org.backshift.table.series.Series;

/** A transform as messages and equations speak of it. */
public final class Transforms {
  private Transforms() {}

  /**
   * Checks that every value can be transformed.
   *
   * @throws InputException naming the first that cannot
   */
  public static void check(Transform transform, Series series) {
    int refused = transform.firstRefused(series.values());
    if (refused >= 0) {
      throw new InputException(
          describeValue(series, refused)
              + ", and "
              + (transform.lambda() == 0 ? "a log" : "this Box-Cox")
              + " transform needs values "
              + (transform.lambda() > 0 ? "of zero or more" : "above zero")
              + ". Correct the value, or work without the transform.");
    }
  }

  /** "Column 'sales' is 0 at 2024-01-01". */
  public static String describeValue(Series series, int index) {
    return "Column '"
        + series.valueName()
        + "' is "
        + Numbers.brief(series.values()[index])
        + " at "
        + series.axis().label(index);
  }

  /** The transform of a symbol, such as "log(y)". */
  public static String of(Transform transform, String symbol) {
    if (transform.isNone() || transform.lambda() == 0) {
      return transform.isNone() ? symbol : "log(" + symbol + ")";
    }
    String lambda = Numbers.brief(transform.lambda());
    return "(("
        + symbol
        + "^"
        + lambda
        + (transform.offset() == 0 ? "" : " - 1")
        + ")/"
        + lambda
        + ")";
  }
}
