package org.backshift.operation.auto;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import org.backshift.model.Failures;
import org.backshift.model.auto.Pool;
import org.backshift.table.Monitor;
import org.backshift.table.Parallel;
import org.jspecify.annotations.Nullable;

/**
 * Runs a pool's tasks side by side. A series that is refused is left out, as its own fit says why.
 * A defect need not show there again, so it is reported here.
 */
record PoolWorkers(int threads, Monitor monitor) implements Pool.Workers {
  private record Attempt<T>(Optional<T> result, @Nullable String defect) {}

  @Override
  public <T> List<T> map(int count, IntFunction<Optional<T>> task) {
    List<Attempt<T>> attempts =
        Parallel.map(
            count,
            threads,
            monitor,
            done ->
                monitor.progress(
                    Monitor.READING_SHARE, Monitor.READING_SHARE, "Learning across series"),
            i -> attempt(task, i));
    attempts.stream()
        .map(Attempt::defect)
        .filter(Objects::nonNull)
        .findFirst()
        .ifPresent(
            defect ->
                monitor.warn("Not every series could be used to learn across series. " + defect));
    return attempts.stream().flatMap(attempt -> attempt.result.stream()).toList();
  }

  private static <T> Attempt<T> attempt(IntFunction<Optional<T>> task, int index) {
    try {
      return new Attempt<>(task.apply(index), null);
    } catch (RuntimeException e) {
      return new Attempt<>(Optional.empty(), Failures.isRefusal(e) ? null : Failures.reason(e));
    }
  }
}
