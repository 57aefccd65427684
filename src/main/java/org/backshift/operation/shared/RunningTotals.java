package org.backshift.operation.shared;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Forecast;
import org.backshift.engine.math.Vectors;
import org.backshift.model.FittedSeries;
import org.backshift.model.Forecaster;
import org.backshift.model.Variance;

/**
 * A forecast of single steps that brings its running totals along. It answers as the steps do, so
 * only the table and the chart, which ask for {@link #shown}, see the totals.
 */
public final class RunningTotals implements Forecast {
  private final Forecast steps;
  private final Forecast totals;

  public RunningTotals(FittedSeries series, Forecast steps, Forecast totals) {
    this.steps = steps;
    boolean rising = Arrays.stream(series.history().values()).noneMatch(value -> value < 0);
    this.totals = new Shown(steps, totals, rising);
  }

  /** A model's own forecast, with its totals if they are wanted. */
  public static Forecast forecast(
      FittedSeries series, int horizon, Variance variance, boolean wanted, Checkpoint checkpoint) {
    Forecaster model = series.forecaster();
    Forecast steps = model.forecast(series.history(), horizon, variance, checkpoint);
    return wanted
        ? new RunningTotals(
            series, steps, model.totals(series.history(), steps, variance, checkpoint))
        : steps;
  }

  /** The running totals of a forecast that has them, and else the forecast. */
  public static Forecast shown(Forecast forecast) {
    return forecast instanceof RunningTotals both ? both.totals : forecast;
  }

  /**
   * A point of a line under a forecast, as it is shown. A total's median exceeds the sum of its
   * steps' medians, and the line's total is raised in the same proportion.
   */
  static double line(Forecast forecast, int step, IntToDoubleFunction line, boolean ofMeans) {
    if (!(forecast instanceof RunningTotals both)) {
      return line.applyAsDouble(step);
    }
    double sum = IntStream.rangeClosed(0, step).mapToDouble(line).sum();
    return ofMeans || both.mean(step) == both.point(step)
        ? sum
        : sum
            * both.totals.point(step)
            / IntStream.rangeClosed(0, step).mapToDouble(both::point).sum();
  }

  /** Makes columns that sum to a forecast's points sum to those that are shown. */
  public static void addUp(Forecast forecast, double[][] parts) {
    if (forecast instanceof RunningTotals both && parts.length > 0) {
      Arrays.setAll(parts[0], both.totals::point);
      for (int part = 1; part < parts.length; part++) {
        Vectors.accumulate(parts[part]);
        Vectors.addScaled(parts[0], -1, parts[part]);
      }
    }
  }

  @Override
  public int horizon() {
    return steps.horizon();
  }

  @Override
  public double point(int step) {
    return steps.point(step);
  }

  @Override
  public double mean(int step) {
    return steps.mean(step);
  }

  @Override
  public double meanAbout(int step, double point) {
    return steps.meanAbout(step, point);
  }

  @Override
  public double standardError(int step) {
    return steps.standardError(step);
  }

  @Override
  public double quantile(int step, double probability) {
    return steps.quantile(step, probability);
  }

  @Override
  public double lower(int step, double level) {
    return steps.lower(step, level);
  }

  @Override
  public double upper(int step, double level) {
    return steps.upper(step, level);
  }

  /**
   * Totals that start with the first step itself, and never fall if the series is never negative.
   */
  private static final class Shown implements Forecast {
    private record Column(String kind, double share) {}

    private final Forecast steps;
    private final Forecast totals;
    private final boolean rising;
    private final Map<Column, double[]> columns = new HashMap<>();

    Shown(Forecast steps, Forecast totals, boolean rising) {
      this.steps = steps;
      this.totals = totals;
      this.rising = rising;
    }

    private Forecast at(int step) {
      return step == 0 ? steps : totals;
    }

    private synchronized double[] column(String kind, double share, IntToDoubleFunction cell) {
      return columns.computeIfAbsent(
          new Column(kind, share),
          unused -> {
            double[] cells = new double[horizon()];
            Arrays.setAll(cells, cell);
            for (int step = 1; step < cells.length && rising; step++) {
              cells[step] = Math.max(cells[step - 1], cells[step]);
            }
            return cells;
          });
    }

    @Override
    public int horizon() {
      return steps.horizon();
    }

    @Override
    public double point(int step) {
      return column("point", 0, i -> at(i).point(i))[step];
    }

    @Override
    public double mean(int step) {
      return column("mean", 0, i -> at(i).mean(i))[step];
    }

    @Override
    public double standardError(int step) {
      return at(step).standardError(step);
    }

    @Override
    public double quantile(int step, double probability) {
      return column("quantile", probability, i -> at(i).quantile(i, probability))[step];
    }

    @Override
    public double lower(int step, double level) {
      return column("lower", level, i -> at(i).lower(i, level))[step];
    }

    @Override
    public double upper(int step, double level) {
      return column("upper", level, i -> at(i).upper(i, level))[step];
    }
  }
}
