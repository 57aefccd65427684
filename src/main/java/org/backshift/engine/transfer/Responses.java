package org.backshift.engine.transfer;

import java.util.Arrays;
import org.backshift.engine.internal.Plumbing;

/**
 * Takes an input's effect out of a series, or passes changes of an input on to it.
 *
 * @hidden
 */
@Plumbing
public final class Responses {
  private Responses() {}

  /**
   * Subtracts the effect in place. A row whose effect is unknown becomes missing.
   *
   * @param firstRow as in {@link TransferModel}
   */
  public static void remove(double[] output, TransferFunction function, Input input, int firstRow) {
    double[] effect = function.response(input, firstRow, output.length);
    Arrays.setAll(
        output, t -> t < firstRow || input.isMissingFor(t) ? Double.NaN : output[t] - effect[t]);
  }

  /** The changes of the output in the same rows. */
  public static double[] toChanges(TransferFunction function, double[] changes) {
    return function.applyFromRest(changes);
  }
}
