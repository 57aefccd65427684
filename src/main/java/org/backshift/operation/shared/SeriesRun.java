package org.backshift.operation.shared;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.backshift.model.Failures;
import org.backshift.model.FittedSeries;
import org.backshift.model.ForecastModel;
import org.backshift.model.Outcome;
import org.backshift.operation.Settings;
import org.backshift.table.InputException;
import org.backshift.table.Monitor;
import org.backshift.table.Parallel;
import org.backshift.table.series.Series;
import org.backshift.table.series.SeriesKey;
import org.backshift.table.series.SeriesSet;
import org.jspecify.annotations.Nullable;

/** Works on every series in parallel. One that fails becomes an outcome, and the rest go on. */
public final class SeriesRun {
  private static final int MOST_NAMED = 4;
  private static final String NO_MODEL = "It has no model. ";

  /** The work on one series. Any exception fails that series alone. */
  @FunctionalInterface
  public interface Task<T> {
    T run(int index, Notes notes);
  }

  private record Attempt<T>(
      Outcome<T> outcome, Map<String, String> warnings, @Nullable RuntimeException defect) {}

  /** The series that share a topic: the first one's text, and all their keys. */
  private record Tally(String firstText, List<SeriesKey> keys) {}

  private final Settings settings;
  private final Monitor monitor;
  private final String activity;
  private final String failure;
  private final String plural;

  /**
   * Sets up a run.
   *
   * @param activity such as "Fitting", for the progress display
   * @param participle such as "fitted", to complete "could not be ..."
   */
  public SeriesRun(Settings settings, Monitor monitor, String activity, String participle) {
    this(settings, monitor, activity, participle, "series");
  }

  /**
   * Sets up a run on only some of a node's series.
   *
   * @param plural what its warnings count, such as "totals"
   */
  public SeriesRun(
      Settings settings, Monitor monitor, String activity, String participle, String plural) {
    this.plural = plural;
    this.settings = settings;
    this.monitor = monitor;
    this.activity = activity;
    failure = "could not be " + participle;
  }

  public <T> List<Outcome<T>> over(SeriesSet set, BiFunction<Series, Notes, T> task) {
    return over(set.size(), set::key, (i, notes) -> task.apply(set.series(i), notes));
  }

  /** Works on each series of a model. One that has no model fails with the learner's reason. */
  public <T> List<Outcome<T>> over(ForecastModel model, BiFunction<FittedSeries, Notes, T> task) {
    List<Outcome<FittedSeries>> series = model.series();
    return over(
        series.size(),
        i -> series.get(i).key(),
        (i, notes) -> task.apply(requireModel(series.get(i)), notes));
  }

  public static <T> T requireModel(Outcome<T> outcome) {
    T value = outcome.value();
    if (value == null) {
      throw new InputException((NO_MODEL + outcome.message()).strip());
    }
    return value;
  }

  /**
   * Runs the task for each index, and warns once for each topic.
   *
   * @throws InputException if every series fails
   */
  public <T> List<Outcome<T>> over(int count, IntFunction<SeriesKey> keys, Task<T> task) {
    List<Attempt<T>> attempts =
        Parallel.map(
            count,
            settings.get(DataSettings.THREADS),
            monitor,
            done -> reportProgress(done, count),
            i -> attempt(keys.apply(i), i, task));
    List<Outcome<T>> outcomes = attempts.stream().map(Attempt::outcome).toList();
    Map<String, Tally> tallies = new LinkedHashMap<>();
    for (Attempt<T> attempt : attempts) {
      attempt.warnings.forEach(
          (topic, text) ->
              tallies
                  .computeIfAbsent(topic, unused -> new Tally(text, new ArrayList<>()))
                  .keys
                  .add(attempt.outcome.key()));
    }
    Tally failed = tallies.remove(failure);
    if (failed != null && failed.keys.size() == count) {
      RuntimeException defect = attempts.get(0).defect;
      if (defect != null) {
        throw defect;
      }
      String lead =
          count == 1 ? "" : String.format(Locale.ROOT, "All %,d %s %s. ", count, plural, failure);
      // What the learner failed is not why this run has nothing.
      Outcome<T> example =
          outcomes.stream()
              .filter(one -> !one.message().startsWith(NO_MODEL))
              .findFirst()
              .orElse(outcomes.get(0));
      throw new InputException(lead + about(example.key(), example.message()));
    }
    if (failed != null) {
      report(failure, failed, count);
    }
    tallies.forEach((topic, tally) -> report(topic, tally, count));
    return outcomes;
  }

  private void reportProgress(int done, int count) {
    double each = (1 - Monitor.READING_SHARE) / Math.max(1, count);
    double share = Monitor.READING_SHARE + each * done;
    monitor.progress(
        Math.min(1, share),
        Math.min(1, share + each),
        String.format(
            Locale.ROOT, "%s series %,d of %,d", activity, Math.min(done + 1, count), count));
  }

  private <T> Attempt<T> attempt(SeriesKey key, int index, Task<T> task) {
    Notes notes = new Notes();
    try {
      T value = task.run(index, notes);
      return new Attempt<>(
          notes.outcome(key, value).reworded(monitor::reword), notes.warnings(), null);
    } catch (RuntimeException e) {
      String reason = monitor.reword(Failures.reason(e));
      return new Attempt<>(
          Outcome.failed(key, reason), Map.of(failure, reason), Failures.isRefusal(e) ? null : e);
    }
  }

  private void report(String topic, Tally tally, int count) {
    String example = about(tally.keys.get(0), tally.firstText);
    if (count == 1) {
      monitor.warn(example);
      return;
    }
    int affected = tally.keys.size();

    monitor.warn(
        String.format(
            Locale.ROOT,
            "%,d of %,d %s %s%s. %s",
            affected,
            count,
            plural,
            topic,
            affected > 1 ? names(tally.keys) : "",
            example));
  }

  /** A message with the name of its series in front, if it has one. */
  public static String about(SeriesKey key, String message) {
    return key.cells().isEmpty() ? message : "Series '" + key.label() + "': " + message;
  }

  /** The first few labels in brackets, after a space. */
  public static String names(Collection<SeriesKey> keys) {
    return keys.stream()
        .limit(MOST_NAMED)
        .map(key -> "'" + key.label() + "'")
        .collect(Collectors.joining(", ", " (", keys.size() > MOST_NAMED ? ", ...)" : ")"));
  }
}
