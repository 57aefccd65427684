package org.backshift.view;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.backshift.engine.math.Quantiles;

/** Tukey's box plot: quartiles, whiskers to the last values within 1.5 boxes, and dots beyond. */
public final class BoxPlot {
  private static final double FENCE = 1.5;

  private BoxPlot() {}

  /** Adds a box for each category of a chart. Missing values are passed over. */
  public static Chart on(Chart chart, List<double[]> samples) {
    double[][] marks = new double[5][samples.size()];
    DoubleStream.Builder farX = DoubleStream.builder();
    DoubleStream.Builder farY = DoubleStream.builder();
    for (int box = 0; box < samples.size(); box++) {
      double[] sorted = Arrays.stream(samples.get(box)).filter(Double::isFinite).sorted().toArray();
      for (int quartile = 1; quartile <= 3; quartile++) {
        marks[quartile][box] =
            sorted.length == 0 ? Double.NaN : Quantiles.interpolated(sorted, quartile / 4.0);
      }
      double reach = FENCE * (marks[3][box] - marks[1][box]);
      marks[0][box] = marks[1][box];
      marks[4][box] = marks[3][box];
      for (double value : sorted) {
        if (value < marks[1][box] - reach || value > marks[3][box] + reach) {
          farX.add(box);
          farY.add(value);
        } else {
          marks[0][box] = Math.min(marks[0][box], value);
          marks[4][box] = Math.max(marks[4][box], value);
        }
      }
    }
    double[] x = Chart.sequence(0, samples.size());
    return chart
        .with(
            Layer.range(Layer.Shape.WHISKERS, "Usual range", Role.OBSERVED, x, marks[0], marks[4]))
        .with(Layer.range(Layer.Shape.BOXES, "Middle half", Role.FOURTH, x, marks[1], marks[3]))
        .with(Layer.range(Layer.Shape.BOXES, "Median", Role.ESTIMATE, x, marks[2], marks[2]))
        .points("", Role.ALERT, farX.build().toArray(), farY.build().toArray());
  }
}
