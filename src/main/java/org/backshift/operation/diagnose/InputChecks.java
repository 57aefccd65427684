package org.backshift.operation.diagnose;

import java.util.List;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.transfer.CrossCorrelogram;
import org.backshift.engine.transfer.TransferOrder;
import org.backshift.model.Forecaster;
import org.backshift.model.WhitenedInput;

/** Tests a transfer function model's residuals against each prewhitened input. */
public final class InputChecks {
  public static final String TEST = "Input cross-correlation";

  /** The test looks at least this far past the lags that the transfer function has weights for. */
  private static final int LAGS_PAST_TERMS = 4;

  private InputChecks() {}

  /** One for each input that the model has. */
  static List<ResidualCheck> of(Residuals residuals, int mainLag, Checkpoint checkpoint) {
    Forecaster model = residuals.forecaster();
    return model == null
        ? List.of()
        : model.whitenedInputs(residuals.series(), checkpoint).stream()
            .map(input -> check(residuals, input, mainLag, checkpoint))
            .toList();
  }

  private static ResidualCheck check(
      Residuals residuals, WhitenedInput input, int mainLag, Checkpoint checkpoint) {
    TransferOrder order = input.order();
    int lags =
        Math.min(
            Vectors.countObserved(residuals.tested()) - 1,
            Math.max(mainLag, order.reach() + order.denominator() + LAGS_PAST_TERMS));
    CrossCorrelogram found =
        new CrossCorrelogram(input.innovations(), residuals.tested(), lags, checkpoint);
    int worst = found.strongest(0, lags);
    return new ResidualCheck(
        input.labelled() ? TEST + " (" + input.name() + ")" : TEST,
        lags,
        found.portmanteau(order.coefficients()),
        ResidualCheck.Weight.SUPPORTING,
        "The residuals still depend on the input '"
            + input.name()
            + "', most at lag "
            + worst
            + ". Try "
            + (worst < order.delay()
                ? "a shorter delay"
                : "a higher numerator or denominator order")
            + (residuals.recipe().isAutomatic("delay")
                    && residuals.recipe().isAutomatic("numerator")
                    && residuals.recipe().isAutomatic("denominator")
                ? "."
                : ", or leave its orders automatic."));
  }
}
