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
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.math.Vectors;
import org.backshift.model.FittedSeries;
import org.backshift.model.shared.Numbers;
import org.backshift.table.Column;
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
  /** An overview draws a total for each value column, up to so many. */
  public static final int MOST_DRAWN = 6;

  private static final int MOST_STEPS = 750;

  /**
   * A series that stops more steps than this before most others has ended, and adds no forecast.
   */
  private static final int LATE_STEPS = 2;

  private static final int MOST_ROWS_DRAWN = 20_000;

  /** What the series of a value column share whose forecasts fall on the same times. */
  private record Start(String column, String step, double position) {}

  /** The series of one start. */
  private static final class Group {
    private final List<BigDecimal> sums = new ArrayList<>();
    private final List<Series> members = new ArrayList<>();
    private Series first;
    private int shortest = Integer.MAX_VALUE;

    Group(Series first) {
      this.first = first;
    }

    synchronized void add(List<Series> more, List<BigDecimal> points, int sharedSteps) {
      for (Series series : more) {
        first = series.key().compareTo(first.key()) < 0 ? series : first;
      }
      members.addAll(more);
      shortest = Math.min(shortest, sharedSteps);
      for (int step = 0; step < points.size(); step++) {
        if (step < sums.size()) {
          sums.set(step, sums.get(step).add(points.get(step)));
        } else {
          sums.add(points.get(step));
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
            history.valueName(),
            axis.stepDescription(),
            axis.position(Vectors.observedEnd(history.values()) - 1L));
    groups
        .computeIfAbsent(start, unused -> new Group(history))
        .add(List.of(history), List.of(exact), exact.length);
  }

  /**
   * A total for each value column, as units and revenue do not add up. Without groups, the columns
   * are the parts of one total.
   */
  List<Chart> charts(SeriesLayout layout, Checkpoint checkpoint) {
    if (groups.isEmpty()) {
      return List.of();
    }
    List<String> columns = layout.values().stream().map(Column::name).toList();
    if (columns.size() == 1 || layout.groups().isEmpty()) {
      String name = columns.size() == 1 ? columns.get(0) : "Total";
      return List.of(over(column -> true).chart(layout, "Total", name, "", checkpoint));
    }
    List<String> summed =
        columns.stream()
            .filter(name -> groups.keySet().stream().anyMatch(start -> start.column.equals(name)))
            .toList();
    List<Chart> charts = new ArrayList<>();
    for (String name : summed.subList(0, Math.min(summed.size(), MOST_DRAWN))) {
      String note =
          charts.size() == MOST_DRAWN - 1 && summed.size() > MOST_DRAWN
              ? "Only the first " + MOST_DRAWN + " value columns have their total drawn."
              : "";
      charts.add(over(name::equals).chart(layout, name + ": total", name, note, checkpoint));
    }
    return charts;
  }

  /** The total of some value columns, taken as one. */
  private Total over(Predicate<String> columns) {
    Total total = new Total();
    groups.forEach(
        (start, group) -> {
          if (columns.test(start.column)) {
            total
                .groups
                .computeIfAbsent(
                    new Start("", start.step, start.position), unused -> new Group(group.first))
                .add(group.members, group.sums, group.shortest);
          }
        });
    return total;
  }

  /** Summed in the order of the keys, which no thread can change. */
  private static NavigableMap<Double, Double> observed(
      List<Series> histories, double from, Checkpoint checkpoint) {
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
          for (int t = sums.length - 1; t >= 0 && axis.position(t) >= from; t--) {
            observed.merge(axis.position(t), sums[t], Total::plus);
          }
        });
    return observed;
  }

  /** The total on the times that most series share. It has no limits, as those do not add up. */
  private Chart chart(
      SeriesLayout layout, String title, String name, String note, Checkpoint checkpoint) {
    Map.Entry<Start, Group> commonest =
        groups.entrySet().stream()
            .max(
                Comparator.<Map.Entry<Start, Group>>comparingInt(
                        entry -> entry.getValue().members.size())
                    .thenComparing(entry -> entry.getKey().position)
                    .thenComparing(entry -> entry.getKey().step))
            .orElseThrow();
    String step = commonest.getKey().step;
    Group most = commonest.getValue();
    List<Series> histories =
        groups.entrySet().stream()
            .filter(entry -> entry.getKey().step.equals(step))
            .flatMap(entry -> entry.getValue().members.stream())
            .sorted(Comparator.comparing(Series::key))
            .toList();
    TimeAxis axis = most.first.axis();
    int unseen = most.origin() - MOST_ROWS_DRAWN;
    double from = unseen > 0 ? axis.position(unseen) : Double.NEGATIVE_INFINITY;
    NavigableMap<Double, Double> observed = observed(histories, from, checkpoint);
    double[] x = SeriesCharts.positions(most.first, most.origin(), most.shortest);
    double earliestEnd = axis.position(Math.max(0, most.origin() - 1L - LATE_STEPS));
    Map<Double, Double> coming = forecasts(step, earliestEnd);
    double[] y = new double[x.length];
    Arrays.setAll(
        y, i -> plus(coming.getOrDefault(x[i], 0.0), observed.getOrDefault(x[i], Double.NaN)));
    Map<Double, Double> past = observed.headMap(axis.position(most.origin() - 1L), true);
    Chart chart =
        SeriesCharts.over(
                title + " of " + Numbers.count(histories.size(), "series"),
                layout,
                most.first,
                name)
            .line("Observed", Role.OBSERVED, unboxed(past.keySet()), unboxed(past.values()));
    String otherSteps =
        sentence(
            "The total leaves out %s with another time step. ", start -> !start.step.equals(step));
    return x.length == 0
        ? chart.explained((otherSteps + note).strip())
        : chart
            .line("Forecast", Role.FORECAST, x, y)
            .explained(
                ("The sum of the forecasts has no interval, as limits do not add up. "
                        + otherEnds(commonest.getKey(), earliestEnd)
                        + otherSteps
                        + note)
                    .strip());
  }

  /** What becomes of the series whose last value is not at the usual time. */
  private String otherEnds(Start usual, double earliestEnd) {
    Predicate<Start> alike = start -> start.step.equals(usual.step);
    return sentence(
            "The forecast leaves out %s that ended earlier. ",
            alike.and(start -> start.position < earliestEnd))
        + sentence(
            "The end of each line lacks %s whose values stop a step or two early. ",
            alike.and(start -> start.position >= earliestEnd && start.position < usual.position))
        + sentence(
            "The forecast begins with the actual values of %s with newer rows. ",
            alike.and(start -> start.position > usual.position));
  }

  /** A sentence with the number of some series in it, or nothing if there are none. */
  private String sentence(String pattern, Predicate<Start> which) {
    int count =
        groups.entrySet().stream()
            .filter(entry -> which.test(entry.getKey()))
            .mapToInt(entry -> entry.getValue().members.size())
            .sum();
    return count == 0 ? "" : pattern.replace("%s", Numbers.count(count, "series"));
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
