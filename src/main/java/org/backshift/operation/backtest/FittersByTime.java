package org.backshift.operation.backtest;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeMap;
import org.backshift.engine.math.Vectors;
import org.backshift.model.FittedSeries;
import org.backshift.model.ForecastModel;
import org.backshift.model.Outcome;
import org.backshift.operation.Settings;
import org.backshift.operation.shared.Learner;
import org.backshift.table.Monitor;
import org.backshift.table.series.Series;

/**
 * The fitters of a learner that learns across series. Each has seen the table only before some
 * time, and an origin gets the latest that ends at or before it, so nothing leaks from another
 * series.
 */
final class FittersByTime {
  /**
   * Series that end at different times have many origins, which share so many passes over the
   * table.
   */
  private static final int MOST_PASSES = 24;

  private final NavigableMap<Double, Learner.Fitter> fitters = new TreeMap<>();
  private final Learner.Fitter alone;

  /**
   * Makes the passes.
   *
   * @param cuts the positions on the time axis of the first rows to forecast
   */
  FittersByTime(
      Learner learner,
      Settings own,
      ForecastModel model,
      SortedSet<Double> cuts,
      int threads,
      Monitor monitor) {
    alone = learner.fitter(own);
    List<Series> table =
        model.series().stream()
            .map(Outcome::value)
            .filter(Objects::nonNull)
            .map(FittedSeries::history)
            .toList();
    List<Double> times = List.copyOf(cuts);
    int passes = Math.min(times.size(), MOST_PASSES);
    for (int pass = 0; pass < passes; pass++) {
      double time = times.get((int) ((long) pass * times.size() / passes));
      learner
          .fitterAmong(
              own, table.size(), /* guests= */ 0, i -> before(table.get(i), time), threads, monitor)
          .ifPresent(fitter -> fitters.put(time, fitter));
    }
  }

  private static Series before(Series series, double time) {
    int end = Vectors.observedEnd(series.values());
    int rows = 0;
    // From the start, as positions follow the local clock, which repeats an hour in autumn.
    while (rows < end && series.axis().position(rows) < time) {
      rows++;
    }
    return RecipeRerun.part(series, 0, rows, 0, false);
  }

  /** The fitter for a series that is cut before a row. */
  Learner.Fitter at(Series series, int cut) {
    Map.Entry<Double, Learner.Fitter> latest = fitters.floorEntry(series.axis().position(cut));
    return latest == null ? alone : latest.getValue();
  }
}
