package org.backshift.operation.shared;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.math.Vectors;
import org.backshift.model.FittedSeries;
import org.backshift.model.shared.Numbers;
import org.backshift.table.series.Series;
import org.backshift.table.series.SeriesLayout;
import org.backshift.table.time.TimeAxis;
import org.backshift.view.Chart;
import org.backshift.view.Role;
import org.backshift.view.SeriesCharts;

/**
 * The sum of a run's forecasts, gathered while they are made so that none has to be kept or made
 * again. Several threads add to it at once; the sums are exact, and so the same in any order.
 */
public final class Total {
  private static final int MOST_STEPS = 750;

  /**
   * A series that stops more steps than this before most others has ended, and adds no forecast.
   */
  private static final int LATE_STEPS = 2;

  private static final int MOST_ROWS_DRAWN = 20_000;

  /** What series share whose forecasts fall on the same times. */
  private record Start(String step, double position) {}

  /** The series of one start. */
  private static final class Group {
    private final List<BigDecimal> sums = new ArrayList<>();
    private final List<Series> members = new ArrayList<>();
    private Series first;
    private int shortest = Integer.MAX_VALUE;

    Group(Series first) {
      this.first = first;
    }

    synchronized void add(Series series, BigDecimal[] points) {
      first = series.key().compareTo(first.key()) < 0 ? series : first;
      members.add(series);
      shortest = Math.min(shortest, points.length);
      for (int step = 0; step < points.length; step++) {
        if (step < sums.size()) {
          sums.set(step, sums.get(step).add(points[step]));
        } else {
          sums.add(points[step]);
        }
      }
    }

    int origin() {
      return Vectors.observedEnd(first.values());
    }
  }

  private final Map<Start, Group> groups = new ConcurrentHashMap<>();

  /** Adds a series' forecast, and takes its figures. */
  public Standing add(
      FittedSeries series, int horizon, IntToDoubleFunction points, Checkpoint checkpoint) {
    Standing standing =
        new Standing(series.history(), series.filter(checkpoint).fitted(), horizon, points);
    add(series.history(), horizon, points);
    return standing;
  }

  /** Adds the finite forecasts of the steps after a series' last value. */
  public void add(Series history, int horizon, IntToDoubleFunction points) {
    BigDecimal[] exact = new BigDecimal[Math.min(horizon, MOST_STEPS)];
    Arrays.setAll(exact, step -> new BigDecimal(points.applyAsDouble(step)));
    TimeAxis axis = history.axis();
    Start start =
        new Start(
            axis.stepDescription(), axis.position(Vectors.observedEnd(history.values()) - 1L));
    groups.computeIfAbsent(start, unused -> new Group(history)).add(history, exact);
  }

  /** The total on the times that most series share. It has no limits, as those do not add up. */
  Optional<Chart> chart(SeriesLayout layout, Checkpoint checkpoint) {
    return groups.entrySet().stream()
        .max(
            Comparator.<Map.Entry<Start, Group>>comparingInt(
                    entry -> entry.getValue().members.size())
                .thenComparing(entry -> entry.getKey().position)
                .thenComparing(entry -> entry.getKey().step))
        .map(most -> chart(layout, most.getKey().step, most.getValue(), checkpoint));
  }

  /** Summed in the order of the keys, which no thread can change. */
  private static NavigableMap<Double, Double> observed(
      List<Series> histories, String step, double from, Checkpoint checkpoint) {
    Map<TimeAxis, double[]> byAxis = new LinkedHashMap<>();
    for (Series series : histories) {
      checkpoint.check();
      double[] values = series.values();
      double[] sums = byAxis.getOrDefault(series.axis(), new double[0]);
      sums = sums.length < values.length ? Vectors.resized(sums, values.length) : sums;
      for (int t = 0; t < values.length; t++) {
        sums[t] = plus(sums[t], values[t]);
      }
      byAxis.put(series.axis(), sums);
    }
    NavigableMap<Double, Double> observed = new TreeMap<>();
    byAxis.forEach(
        (axis, sums) -> {
          int rows = axis.stepDescription().equals(step) ? sums.length : 0;
          for (int t = rows - 1; t >= 0 && axis.position(t) >= from; t--) {
            observed.merge(axis.position(t), sums[t], Total::plus);
          }
        });
    return observed;
  }

  private Chart chart(SeriesLayout layout, String step, Group most, Checkpoint checkpoint) {
    List<Series> histories =
        groups.values().stream()
            .flatMap(group -> group.members.stream())
            .sorted(Comparator.comparing(Series::key))
            .toList();
    TimeAxis axis = most.first.axis();
    int unseen = most.origin() - MOST_ROWS_DRAWN;
    double from = unseen > 0 ? axis.position(unseen) : Double.NEGATIVE_INFINITY;
    NavigableMap<Double, Double> observed = observed(histories, step, from, checkpoint);
    double[] x = SeriesCharts.positions(most.first, most.origin(), most.shortest);
    Map<Double, Double> coming =
        forecasts(step, most.first.axis().position(Math.max(0, most.origin() - 1L - LATE_STEPS)));
    double[] y = new double[x.length];
    Arrays.setAll(
        y, i -> plus(coming.getOrDefault(x[i], 0.0), observed.getOrDefault(x[i], Double.NaN)));
    Map<Double, Double> past = observed.headMap(axis.position(most.origin() - 1L), true);
    String name = most.first.valueName();
    Chart chart =
        SeriesCharts.over(
                "Total of " + Numbers.count(histories.size(), "series"), layout, most.first, name)
            .line("Observed", Role.OBSERVED, unboxed(past.keySet()), unboxed(past.values()));
    int others = histories.size() - most.members.size();
    return (x.length == 0 ? chart : chart.line("Forecast", Role.FORECAST, x, y))
        .explained(
            (x.length == 0
                    ? ""
                    : "The sum of the forecasts has no interval, as limits do not add up. ")
                + (others > 0
                    ? "With another last time or step than the rest, "
                        + Numbers.count(others, "series")
                        + " can count only where there is a value or a forecast. One that ended long before adds no forecast."
                    : ""));
  }

  private Map<Double, Double> forecasts(String step, double earliestEnd) {
    Map<Double, BigDecimal> exact = new HashMap<>();
    groups.forEach(
        (start, group) -> {
          for (int i = 0;
              i < group.sums.size() && start.step.equals(step) && start.position >= earliestEnd;
              i++) {
            double position = group.first.axis().position((long) group.origin() + i);
            exact.merge(position, group.sums.get(i), BigDecimal::add);
          }
        });
    Map<Double, Double> sums = new HashMap<>();
    exact.forEach((position, sum) -> sums.put(position, sum.doubleValue()));
    return sums;
  }

  /** A sum that is missing only if both parts are. */
  private static double plus(double a, double b) {
    return Double.isNaN(a) ? b : Double.isNaN(b) ? a : a + b;
  }

  private static double[] unboxed(Collection<Double> numbers) {
    return numbers.stream().mapToDouble(number -> number).toArray();
  }
}
