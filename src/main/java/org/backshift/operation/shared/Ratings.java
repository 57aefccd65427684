package org.backshift.operation.shared;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Forecast;
import org.backshift.engine.math.Vectors;
import org.backshift.model.Failures;
import org.backshift.model.FittedSeries;
import org.backshift.model.Outcome;
import org.backshift.model.Variance;
import org.backshift.model.shared.Numbers;
import org.backshift.operation.Settings;
import org.backshift.table.Monitor;
import org.backshift.table.Parallel;
import org.backshift.table.series.Series;
import org.jspecify.annotations.Nullable;

/**
 * The standings and the total of a learner without a horizon. They need a forecast that nothing
 * else does, so all are taken, in parallel, only when the summary or the view first asks for one.
 */
public final class Ratings<T> {
  private record Taken<T>(IdentityHashMap<T, Standing> standings, Total total) {}

  private final List<Outcome<T>> fits;
  private final Function<T, FittedSeries> series;
  private final int threads;
  private final Monitor monitor;
  private @Nullable Taken<T> taken;

  public Ratings(
      List<Outcome<T>> fits, Function<T, FittedSeries> series, Settings settings, Monitor monitor) {
    this.fits = fits;
    this.series = series;
    threads = settings.get(DataSettings.THREADS);
    this.monitor = monitor;
  }

  /** That of one of the fits. */
  public Standing of(T fit) {
    return Objects.requireNonNull(taken().standings.get(fit));
  }

  public Total total() {
    return taken().total;
  }

  private synchronized Taken<T> taken() {
    if (taken == null) {
      taken = take();
    }
    return taken;
  }

  private Taken<T> take() {
    List<T> fitted = fits.stream().map(Outcome::value).filter(Objects::nonNull).toList();
    Total total = new Total();
    List<Outcome<Standing>> rated =
        Parallel.map(
            fitted.size(),
            threads,
            monitor,
            done -> {},
            i -> rate(series.apply(fitted.get(i)), total));
    IdentityHashMap<T, Standing> standings = new IdentityHashMap<>(fitted.size());
    for (int i = 0; i < fitted.size(); i++) {
      standings.put(fitted.get(i), SeriesRun.requireModel(rated.get(i)));
    }
    List<Outcome<Standing>> broken =
        rated.stream().filter(one -> one.status() != Outcome.Status.OK).toList();
    if (!broken.isEmpty()) {
      monitor.warn(
          "The overview and the summary lack the forecast of "
              + Numbers.count(broken.size(), "series")
              + ". "
              + SeriesRun.about(broken.get(0).key(), broken.get(0).message()));
    }
    return new Taken<>(standings, total);
  }

  /** A series that breaks here is in the model already, and keeps the figures of its values. */
  private Outcome<Standing> rate(FittedSeries one, Total total) {
    Series history = one.history();
    try {
      double[] points = comingYear(one, monitor);
      Standing standing = total.add(one, points.length, step -> points[step], monitor);
      return new Outcome<>(history.key(), standing, Outcome.Status.OK, "");
    } catch (RuntimeException e) {
      String reason = Failures.reason(e);
      Standing bare =
          new Standing(history, Vectors.missing(history.values().length), 0, step -> Double.NaN);
      return new Outcome<>(history.key(), bare, Outcome.Status.WARNING, reason);
    }
  }

  /** A year's forecast, or as much of it as the model can give. */
  private static double[] comingYear(FittedSeries series, Checkpoint checkpoint) {
    Series history = series.history();
    int year = Span.of(history).steps();
    int steps = Math.min(year, series.forecaster().stepsWithRegressors(history).orElse(year));
    if (steps == 0) {
      return new double[0];
    }
    try {
      history.axis().at((long) series.origin() + steps - 1);
      Forecast forecast = series.forecaster().forecast(history, steps, Variance.MSE, checkpoint);
      return IntStream.range(0, steps)
          .mapToDouble(forecast::point)
          .takeWhile(Double::isFinite)
          .toArray();
    } catch (RuntimeException e) {
      if (!Failures.isRefusal(e)) {
        throw e;
      }
      // The model stands, and the Predictor will say what its forecast lacks.
      return new double[0];
    }
  }
}
