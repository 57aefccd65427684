package org.backshift.model.store;

import org.backshift.model.Forecaster;
import org.backshift.model.arima.ArimaForecaster;
import org.backshift.model.auto.CombinedForecaster;
import org.backshift.model.smoothing.SmoothingForecaster;
import org.backshift.model.transfer.TransferForecaster;

/** Reads a stored forecaster of any kind. */
public final class Forecasters {
  public static final String KIND = "kind";

  private Forecasters() {}

  static Forecaster read(Stored stored) {
    String kind = stored.text(KIND);
    return switch (kind) {
      case ArimaForecaster.KIND -> ArimaForecaster.read(stored);
      case SmoothingForecaster.KIND -> SmoothingForecaster.read(stored);
      case CombinedForecaster.KIND -> CombinedForecaster.read(stored);
      case TransferForecaster.KIND -> TransferForecaster.read(stored);
      default -> throw new IllegalArgumentException("the kind of model '" + kind + "' is unknown");
    };
  }
}
