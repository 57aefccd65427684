package org.backshift.operation.theory;

import java.util.Locale;
import org.backshift.engine.arima.Factor;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.theory.ArimaProcess;
import org.backshift.engine.theory.EventualForecast;
import org.backshift.model.ModelProcess;
import org.backshift.model.shared.Numbers;

/** The eventual forecast function in words. */
final class ForecastWords {
  private ForecastWords() {}

  static String of(ModelProcess model) {
    ArimaProcess process = model.process();
    EventualForecast shape = EventualForecast.of(process);
    String subject =
        (model.regressed() ? "Apart from the regressors, the forecast" : "The forecast")
            + (model.transform().isNone() ? " " : " of the transformed series ");
    if (shape.explosive()) {
      return subject + "explodes: it moves away ever faster.";
    }
    return subject + trend(shape, process) + season(shape, process) + "." + cycle(shape);
  }

  private static String trend(EventualForecast shape, ArimaProcess process) {
    String constant = Numbers.brief(process.constant());
    boolean lasting = shape.damping() == 1;
    return switch (shape.degree()) {
      case -1 -> (lasting ? "cycles around the mean of " : "returns to the mean of ") + constant;
      case 0 -> lasting ? "cycles around a level" : "levels off";
      case 1 ->
          process.constant() != 0 && process.hasStationaryDifferences()
              ? "follows a line that changes by " + constant + " a step"
              : "follows a line whose slope comes from the latest values";
      case 2 -> "follows a parabola";
      default -> "follows a polynomial of degree " + shape.degree();
    };
  }

  private static String season(EventualForecast shape, ArimaProcess process) {
    if (shape.seasonalRoots() == 0) {
      return Vectors.maxAbs(process.factor(Factor.SEASONAL_AR)) > 0 && shape.damping() < 1
          ? ", while its seasonal pattern fades"
          : "";
    }
    return ", with a seasonal pattern that repeats every "
        + process.differencing().period()
        + " steps"
        + (shape.seasonalRoots() > 1 ? " and changes steadily" : "");
  }

  private static String cycle(EventualForecast shape) {
    if (Double.isNaN(shape.cycle())) {
      return "";
    }
    String motion =
        shape.cycle() == 2
            ? "zigzags from step to step"
            : String.format(Locale.ROOT, "cycles every %.1f steps", shape.cycle());
    return shape.damping() == 1
        ? " It " + motion + " without fading."
        : String.format(
            Locale.ROOT,
            " On the way it %s, and the swings shrink by %.1f%% a step.",
            motion,
            100 * (1 - shape.damping()));
  }
}
