package org.backshift.engine.transfer;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Transform;
import org.backshift.engine.internal.Plumbing;

/**
 * The orders that suit an input.
 *
 * @param related false if the data show no effect of the input; the orders are then the lowest
 * @hidden
 */
@Plumbing
public record TransferSuggestion(TransferOrder order, boolean related) {
  /**
   * The orders that the user has given, which a suggestion keeps.
   *
   * @hidden
   */
  @Plumbing
  public record Given(OptionalInt delay, OptionalInt numerator, OptionalInt denominator) {
    public static final Given NONE =
        new Given(OptionalInt.empty(), OptionalInt.empty(), OptionalInt.empty());

    public boolean isComplete() {
      return delay.isPresent() && numerator.isPresent() && denominator.isPresent();
    }

    /** These orders, with those that were given in their place. */
    public TransferOrder over(int b, int s, int r) {
      return new TransferOrder(delay.orElse(b), numerator.orElse(s), denominator.orElse(r));
    }
  }

  /**
   * An input whose orders are wanted, with its prewhitened correlations with the output.
   *
   * @hidden
   */
  @Plumbing
  @SuppressWarnings("ArrayRecordComponent") // Series are not copied between layers.
  public record Request(double[] values, Given given, Supplier<CrossCorrelogram> correlations) {}

  /**
   * Suggests orders for each input. Each is judged beside the others, as a correlated input that
   * was left out would lend it its effect.
   *
   * @param output before the transform
   * @param interventions inputs at rest, whose orders are known
   */
  public static List<TransferSuggestion> of(
      double[] output,
      Transform transform,
      int period,
      List<Request> requests,
      List<Input> interventions,
      Checkpoint checkpoint) {
    List<TransferSuggestion> found = new ArrayList<>();
    requests.forEach(one -> found.add(new TransferSuggestion(one.given.over(0, 0, 0), true)));
    // A second round gives the earlier inputs the orders of the later ones.
    for (int turn = 0; turn < 2 * requests.size() - 1; turn++) {
      int own = turn % requests.size();
      if (!requests.get(own).given.isComplete()) {
        List<Input> others = new ArrayList<>(interventions);
        for (int i = 0; i < requests.size(); i++) {
          if (i != own) {
            others.add(Input.measured(requests.get(i).values, found.get(i).order));
          }
        }
        found.set(
            own,
            new TransferSearch(output, transform, period, requests.get(own), others, checkpoint)
                .run());
      }
    }
    return found;
  }
}
