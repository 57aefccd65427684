package org.backshift.operation.decompose;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.backshift.engine.math.Vectors;
import org.backshift.model.shared.Numbers;
import org.backshift.operation.shared.SeasonSlots;
import org.backshift.table.series.Series;
import org.backshift.view.BoxPlot;
import org.backshift.view.Chart;
import org.backshift.view.Role;

/** Charts of a series by its place in one season. */
final class SeasonCharts {
  private static final int MOST_CYCLES = 6;
  private static final int MOST_BOXES = 31;

  private final Series series;
  private final SeasonSlots slots;

  SeasonCharts(Series series, int period) {
    this.series = series;
    slots = SeasonSlots.of(series.axis(), period);
  }

  /** A line for each of the latest years, weeks or days. */
  Chart overlaid() {
    int period = slots.period();
    double[] values = series.values();
    // Leap days push a year of 365 days a little into the next.
    int last =
        (Math.max(Vectors.observedStart(values), Vectors.observedEnd(values) - 1 - period / 100)
                + slots.offset())
            / period;
    int first =
        Math.max((Vectors.observedStart(values) + slots.offset()) / period, last - MOST_CYCLES + 1);
    String title = "The latest " + Numbers.count(last - first + 1L, slots.cycle());
    Chart chart =
        Chart.overCategories(
            title, capitalised(slots.unit()), series.valueName(), labels(period, slots::label));
    double[] x = Chart.sequence(0, period);
    for (int cycle = first; cycle <= last; cycle++) {
      int start = cycle * period - slots.offset();
      double[] line = new double[period];
      Arrays.setAll(
          line,
          slot ->
              start + slot < 0 || start + slot >= values.length
                  ? Double.NaN
                  : values[start + slot]);
      chart = chart.line(name(start), Role.peer(last - cycle), x, line);
    }
    return chart.explained("Lines of the same shape mean a steady season.").half();
  }

  private String name(int start) {
    return slots.cycle().equals("year")
        ? String.valueOf(date(start + slots.period() / 2).getYear())
        : "From " + series.axis().label(Math.max(0, start));
  }

  private LocalDate date(int row) {
    return LocalDate.ofEpochDay(series.axis().firstDay(row));
  }

  /**
   * A box for each place. Those of a long season are gathered into months, weekdays or stretches.
   */
  Chart boxes(double[] values, String yTitle) {
    int period = slots.period();
    if (period > MOST_BOXES && slots.cycle().equals("year")) {
      return boxes(
          values,
          yTitle,
          "month",
          labels(12, SeasonSlots::month),
          t -> date(t).getMonthValue() - 1);
    }
    if (period > MOST_BOXES && slots.cycle().equals("week")) {
      return boxes(
          values,
          yTitle,
          "weekday",
          labels(7, SeasonSlots::weekday),
          t -> date(t).getDayOfWeek().getValue() - 1);
    }
    int width = (period + MOST_BOXES - 1) / MOST_BOXES;
    List<String> labels = labels((period + width - 1) / width, box -> slots.label(box * width));
    return boxes(values, yTitle, slots.unit(), labels, t -> slots.slotOf(t) / width);
  }

  private static Chart boxes(
      double[] values, String yTitle, String unit, List<String> labels, IntUnaryOperator boxOf) {
    List<DoubleStream.Builder> samples =
        Stream.generate(DoubleStream::builder).limit(labels.size()).toList();
    IntStream.range(0, values.length).forEach(t -> samples.get(boxOf.applyAsInt(t)).add(values[t]));
    return BoxPlot.on(
            Chart.overCategories(
                "Swings around the trend, by " + unit, capitalised(unit), yTitle, labels),
            samples.stream().map(sample -> sample.build().toArray()).toList())
        .explained(
            "A box holds the middle half of the values, and its line is the median. Dots lie far outside it.")
        .half();
  }

  private static List<String> labels(int count, IntFunction<String> label) {
    return IntStream.range(0, count).mapToObj(label).toList();
  }

  private static String capitalised(String word) {
    return word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
  }
}
