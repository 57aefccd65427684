package org.backshift.operation.predict;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.backshift.model.Failures;
import org.backshift.model.FittedSeries;
import org.backshift.model.ForecastModel;
import org.backshift.model.Outcome;
import org.backshift.operation.shared.NewRows;
import org.backshift.operation.shared.Notes;
import org.backshift.operation.shared.Update;
import org.backshift.table.Monitor;
import org.backshift.table.series.Series;
import org.backshift.table.series.SeriesKey;
import org.jspecify.annotations.Nullable;

/** Gathers {@link ForecastModel#asRun()} for the updated model. No earlier run's plan gets in. */
final class AsRun {
  private final Map<SeriesKey, FittedSeries> series = new ConcurrentHashMap<>();

  /** A failed series gets no new rows, so it is dropped before it could wrongly look ended. */
  AsRun(ForecastModel model, @Nullable NewRows newRows, Monitor monitor) {
    for (Outcome<FittedSeries> one : model.series()) {
      monitor.check();
      FittedSeries failed = one.value() == null ? model.asRun().get(one.key()) : null;
      if (failed != null && (newRows == null || !goesOn(failed, newRows))) {
        series.put(one.key(), failed);
      }
    }
  }

  private static boolean goesOn(FittedSeries failed, NewRows newRows) {
    try {
      Notes unheard = new Notes();
      return newRows
          .rowsFor(failed, unheard)
          .map(rows -> new Update(failed, rows, Update.Overlap.KEEP).merged(unheard))
          .stream()
          .flatMapToDouble(merged -> Arrays.stream(merged.history().values()).skip(failed.origin()))
          .anyMatch(value -> Math.abs(value) > 0);
    } catch (RuntimeException e) {
      if (!Failures.isRefusal(e)) {
        throw e;
      }
      // It has rows, though they cannot be read.
      return true;
    }
  }

  /** Keeps a series whose plan is not the stored one. Any thread may call. */
  void add(FittedSeries used, FittedSeries stored) {
    Series planned = used.history();
    if (IntStream.range(0, planned.extras().size())
        .anyMatch(
            i ->
                !Arrays.equals(
                    planned.extras().get(i).values(), stored.history().extras().get(i).values()))) {
      series.put(planned.key(), used);
    }
  }

  Map<SeriesKey, FittedSeries> series() {
    return series;
  }
}
