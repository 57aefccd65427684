package org.backshift.engine.transfer;

import org.backshift.engine.internal.Arguments;
import org.backshift.engine.math.Vectors;

/**
 * A series that drives the output, aligned with it, and the orders of its transfer function.
 *
 * @param atRest whether it is known to be zero before its first row, as an intervention is
 */
@SuppressWarnings("ArrayRecordComponent") // Series are not copied between layers.
public record Input(double[] values, TransferOrder order, boolean atRest) {

  public Input {
    Arguments.given("values", values);
    Arguments.given("order", order);
  }

  /** A measured input, whose past is unknown. */
  public static Input measured(double[] values, TransferOrder order) {
    return new Input(values, order, false);
  }

  /** An unknown past leaves one unknown starting value for each δ. */
  int startingValues() {
    return atRest ? 0 : order.denominator();
  }

  /** The value at which the filter takes it to have stood before its first row. */
  double pastLevel() {
    int start = Vectors.observedStart(values);
    return atRest || start == values.length ? 0 : values[start];
  }

  /** Whether a row lacks a value that enters it directly. */
  boolean isMissingFor(int row) {
    for (int t = row - order.reach(); t <= row - order.delay(); t++) {
      if (t < 0 ? !atRest : t >= values.length || Double.isNaN(values[t])) {
        return true;
      }
    }
    return false;
  }

  /** B^lag x / δ(B). Gaps are bridged, as the filter's memory must run on through them. */
  double[] filtered(double[] delta, int lag, int rows) {
    double[] bridged = Vectors.interpolated(Vectors.resized(values, rows));
    return TransferFunction.divide(bridged, pastLevel(), delta, lag);
  }
}
