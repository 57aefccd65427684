package org.backshift.operation.diagnose;

import java.util.ArrayList;
import java.util.List;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.transfer.CrossCorrelogram;
import org.backshift.engine.transfer.TransferOrder;
import org.backshift.model.transfer.Cause;
import org.backshift.model.transfer.TransferForecaster;
import org.backshift.model.transfer.TransferTerm;

/** Tests a transfer function model's residuals against each prewhitened input. */
public final class InputChecks {
  public static final String TEST = "Input cross-correlation";

  /** The test looks at least this far past the lags that the transfer function has weights for. */
  private static final int LAGS_PAST_TERMS = 4;

  private InputChecks() {}

  /** One for each input column; none for any other kind of model. */
  static List<ResidualCheck> of(Residuals residuals, int mainLag, Checkpoint checkpoint) {
    List<ResidualCheck> checks = new ArrayList<>();
    if (residuals.forecaster() instanceof TransferForecaster transfer) {
      for (TransferTerm term : transfer.terms()) {
        if (term.cause() instanceof Cause.Measured column) {
          checks.add(check(residuals, term, column, mainLag, checkpoint));
        }
      }
    }
    return checks;
  }

  private static ResidualCheck check(
      Residuals residuals,
      TransferTerm term,
      Cause.Measured column,
      int mainLag,
      Checkpoint checkpoint) {
    double[] whitened =
        column
            .model()
            .model()
            .filter(column.values(residuals.series()), List.of(), checkpoint)
            .innovations();
    TransferOrder order = term.function().order();
    int lags =
        Math.min(
            Vectors.countObserved(residuals.tested()) - 1,
            Math.max(mainLag, order.reach() + order.denominator() + LAGS_PAST_TERMS));
    CrossCorrelogram found = new CrossCorrelogram(whitened, residuals.tested(), lags, checkpoint);
    int worst = found.strongest(0, lags);
    return new ResidualCheck(
        term.labelled() ? TEST + " (" + column.name() + ")" : TEST,
        lags,
        found.portmanteau(order.coefficients()),
        ResidualCheck.Weight.SUPPORTING,
        "The residuals still depend on the input '"
            + column.name()
            + "', most at lag "
            + worst
            + ". Try "
            + (worst < order.delay()
                ? "a shorter delay"
                : "a higher numerator or denominator order")
            + ", or leave its orders automatic.");
  }
}
