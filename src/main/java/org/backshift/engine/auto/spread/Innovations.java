package org.backshift.engine.auto.spread;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.backshift.engine.auto.Part;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.Vectors;

/**
 * Brings a combination's one-step errors to a common variance.
 *
 * <p>Each member takes the size of an error to follow a power of the forecast. Members disagree on
 * that power, and their weights say nothing about it, as they were earned by the point forecasts.
 * So the errors are divided by (forecast / g)^power for the likeliest of the members' extreme
 * powers and their middle, with g the forecasts' geometric mean. Dividing by g keeps the data's
 * unit and makes the Jacobian 1, so the likeliest power is the one with the least sum of squares
 * (Box and Cox, 1964).
 *
 * @hidden
 */
@Plumbing
public final class Innovations {
  private Innovations() {}

  /** The errors as they are, unless every forecast is positive. */
  public static double[] of(List<Part> parts, double[] errors, double[] fitted) {
    double[] logs = new double[errors.length];
    Arrays.setAll(logs, t -> Double.isNaN(errors[t]) ? Double.NaN : Math.log(fitted[t]));
    double centre = Vectors.mean(logs);
    if (!Double.isFinite(centre) || Vectors.countObserved(logs) < Vectors.countObserved(errors)) {
      return errors;
    }
    Arrays.setAll(logs, t -> logs[t] - centre);
    DoubleSummaryStatistics powers =
        parts.stream().mapToDouble(Part::errorPower).summaryStatistics();
    return Stream.of(powers.getMin(), (powers.getMin() + powers.getMax()) / 2, powers.getMax())
        .distinct()
        .map(power -> divided(errors, logs, power))
        .min(Comparator.comparingDouble(Innovations::squares))
        .orElseThrow();
  }

  private static double[] divided(double[] errors, double[] logs, double power) {
    double[] scaled = new double[errors.length];
    Arrays.setAll(scaled, t -> errors[t] * Math.exp(-power * logs[t]));
    return scaled;
  }

  private static double squares(double[] values) {
    return Arrays.stream(values).filter(value -> !Double.isNaN(value)).map(e -> e * e).sum();
  }
}
