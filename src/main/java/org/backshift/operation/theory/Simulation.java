package org.backshift.operation.theory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.theory.Spread;
import org.backshift.model.shared.Numbers;
import org.backshift.operation.Settings;
import org.backshift.operation.shared.Forecasting;
import org.backshift.operation.shared.Notes;
import org.backshift.table.InputException;

/**
 * What one series' paths come to.
 *
 * @param byStep each of the {@link #columns} by step
 * @param total the same figures for the paths' totals
 * @param chance that a total is above the threshold; {@code NaN} without one
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed once made.
record Simulation(PathSource source, int paths, double[][] byStep, double[] total, double chance) {
  static final int MEDIAN = 2;

  /** Where the pairs of lower and upper limits start. */
  static final int LIMITS = 3;

  /** The names of the figures that describe a distribution. */
  static List<String> columns(List<Double> levels, List<Double> quantiles) {
    List<String> names = new ArrayList<>(List.of("Mean", "Std. Deviation", "Median"));
    levels.stream()
        .map(Numbers::plain)
        .forEach(level -> names.addAll(List.of("Lower " + level, "Upper " + level)));
    names.addAll(List.of(Forecasting.quantileNames(quantiles)));
    return names;
  }

  /**
   * Draws the paths.
   *
   * @throws InputException if they are too many, or break down
   */
  static Simulation of(PathSource source, Settings settings, Notes notes, Checkpoint checkpoint) {
    int count = SimulationSettings.paths(settings, source.series() != null);
    SimulationSettings.requireSteps(settings, count, source.steps());
    IntFunction<double[]> sampler = source.sampler().get();
    double[][] paths = new double[count][];
    double[] totals = new double[count];
    int from = settings.get(SimulationSettings.TOTAL_FROM);
    for (int path = 0; path < count; path++) {
      checkpoint.check();
      paths[path] = sampler.apply(path);
      totals[path] = total(paths[path], from);
    }
    checkTotals(totals, notes);
    List<Double> levels = settings.get(Forecasting.LEVELS);
    List<Double> quantiles = settings.get(Forecasting.QUANTILES);
    double[][] byStep = new double[columns(levels, quantiles).size()][source.steps()];
    double[] outcomes = new double[count];
    for (int step = 0; step < source.steps(); step++) {
      checkpoint.check();
      for (int path = 0; path < count; path++) {
        outcomes[path] = paths[path][step];
      }
      double[] figures = figures(new Spread(outcomes), levels, quantiles, count);
      for (int i = 0; i < figures.length; i++) {
        byStep[i][step] = figures[i];
      }
    }
    Spread total = new Spread(totals);
    OptionalDouble threshold = settings.get(SimulationSettings.THRESHOLD);
    double chance = threshold.isPresent() ? total.chanceAbove(threshold.getAsDouble()) : Double.NaN;
    if (threshold.isPresent() && count == 1) {
      notes.warn(
          "had a single path",
          "One path tells no chance. Raise " + SimulationSettings.PATHS.label() + ".");
      chance = Double.NaN;
    }
    return new Simulation(source, count, byStep, figures(total, levels, quantiles, count), chance);
  }

  /** The sum from a step, counted from 1, to the last. */
  static double total(double[] path, int from) {
    double sum = 0;
    for (int step = from - 1; step < path.length; step++) {
      sum += path[step];
    }
    return sum;
  }

  private static void checkTotals(double[] totals, Notes notes) {
    if (Vectors.countObserved(totals) < totals.length) {
      throw new InputException(
          "The model's paths break down on the way. Draw fewer steps, or use an additive model.");
    }
    long endless = Arrays.stream(totals).filter(Double::isInfinite).count();
    if (endless > 0) {
      notes.warn(
          "had paths without bound",
          "Values grow beyond any number on "
              + Numbers.count(endless, "path")
              + ". Their cells are left empty, and they count as the highest. Forecast fewer steps, or use a milder transform.");
    }
  }

  private static double[] figures(
      Spread spread, List<Double> levels, List<Double> quantiles, int paths) {
    int firstQuantile = LIMITS + 2 * levels.size();
    double[] figures =
        Vectors.resized(
            new double[] {spread.mean(), spread.deviation(), spread.quantile(0.5)},
            firstQuantile + quantiles.size());
    for (int i = 0; i < levels.size() && paths > 1; i++) {
      figures[LIMITS + 2 * i] = spread.quantile(0.5 - levels.get(i) / 200);
      figures[LIMITS + 2 * i + 1] = spread.quantile(0.5 + levels.get(i) / 200);
    }
    for (int i = 0; i < quantiles.size() && paths > 1; i++) {
      figures[firstQuantile + i] = spread.quantile(quantiles.get(i) / 100);
    }
    return figures;
  }

  /** How far the chance may be off because the paths are only so many. */
  double chanceError() {
    return Math.sqrt(chance * (1 - chance) / paths);
  }
}
