package org.backshift.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Runs independent tasks on several threads, none of which outlives the call. */
public final class Parallel {
  private static final long POLL_MILLIS = 50;
  private static final int PROGRESS_REPORTS = 200;

  private Parallel() {}

  /**
   * The results of {@code task} for 0 to {@code count - 1}, in that order. Progress is reported
   * from the calling thread, which also runs the tasks if one thread is enough.
   *
   * <p>After a cancel or a task's exception no further task starts, and running ones are
   * interrupted and waited for. A long task should therefore poll {@link Monitor#check()}.
   *
   * @param threads the most threads to use; 0 for one per core. The host may grant fewer.
   * @param progress is told how many tasks are done
   * @throws CancellationException if the monitor cancels or the caller is interrupted
   */
  public static <R> List<R> map(
      int count, int threads, Monitor monitor, IntConsumer progress, IntFunction<R> task) {
    if (threads < 0) {
      throw new InputException(
          "The number of threads is " + threads + ". Give 1 or more, or 0 to use all cores.");
    }
    int wanted =
        Math.min(count, threads == 0 ? Runtime.getRuntime().availableProcessors() : threads);
    Monitor.Threads granted = monitor.reserve(Math.max(1, wanted));
    try {
      List<R> results =
          granted.count() == 1
              ? runHere(count, monitor, progress, task)
              : new Run<>(count, monitor, task).on(granted.count(), progress);
      progress.accept(count);
      return Collections.unmodifiableList(results);
    } finally {
      granted.release().run();
    }
  }

  private static <R> List<R> runHere(
      int count, Monitor monitor, IntConsumer progress, IntFunction<R> task) {
    List<R> results = new ArrayList<>(count);
    int reportEvery = Math.max(1, count / PROGRESS_REPORTS);
    for (int i = 0; i < count; i++) {
      check(monitor);
      if (i % reportEvery == 0) {
        progress.accept(i);
      }
      results.add(task.apply(i));
    }
    return results;
  }

  private static void check(Monitor monitor) {
    monitor.check();
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("The run was interrupted.");
    }
  }

  private static final class Run<R> {
    private final int count;
    private final Monitor monitor;
    private final IntFunction<R> task;
    private final AtomicReferenceArray<R> results;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicInteger done = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    Run(int count, Monitor monitor, IntFunction<R> task) {
      this.count = count;
      this.monitor = monitor;
      this.task = task;
      this.results = new AtomicReferenceArray<>(count);
    }

    List<R> on(int threads, IntConsumer progress) {
      check(monitor);
      List<Thread> workers = new ArrayList<>();
      try {
        for (int i = 1; i <= threads; i++) {
          Thread worker = new Thread(this::work, "backshift-worker-" + i);
          worker.setDaemon(true);
          workers.add(worker);
          worker.start();
        }
        supervise(workers, progress);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        fail(new CancellationException("The run was interrupted."));
      } catch (RuntimeException | Error e) {
        fail(e);
      }
      stop(workers);
      return resultsOrFailure();
    }

    private void work() {
      try {
        for (int i = next.getAndIncrement();
            i < count && failure.get() == null;
            i = next.getAndIncrement()) {
          monitor.check();
          results.set(i, task.apply(i));
          done.incrementAndGet();
        }
      } catch (Throwable e) {
        fail(e);
      }
    }

    /** Keeps the first failure, as later ones may only be the effect of stopping. */
    private void fail(Throwable cause) {
      failure.compareAndSet(null, cause);
    }

    private void supervise(List<Thread> workers, IntConsumer progress) throws InterruptedException {
      for (Thread worker : workers) {
        while (worker.isAlive() && failure.get() == null) {
          check(monitor);
          progress.accept(done.get());
          worker.join(POLL_MILLIS);
        }
      }
    }

    private static void stop(List<Thread> workers) {
      workers.forEach(Thread::interrupt);
      boolean interrupted = false;
      for (Thread worker : workers) {
        while (worker.isAlive()) {
          try {
            worker.join();
          } catch (InterruptedException e) {
            interrupted = true;
          }
        }
      }
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }

    private List<R> resultsOrFailure() {
      Throwable cause = failure.get();
      if (cause instanceof RuntimeException exception) {
        throw exception;
      } else if (cause instanceof Error error) {
        throw error;
      } else if (cause != null) {
        throw new IllegalStateException(cause);
      }
      List<R> ordered = new ArrayList<>(count);
      for (int i = 0; i < count; i++) {
        ordered.add(results.get(i));
      }
      return ordered;
    }
  }
}
