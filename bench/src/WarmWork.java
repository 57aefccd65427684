package org.backshift.bench;

import java.lang.management.ManagementFactory;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.backshift.operation.Operation;
import org.backshift.operation.Result;
import org.backshift.operation.Settings;
import org.backshift.operation.arima.ArimaLearner;
import org.backshift.table.Monitor;
import org.backshift.table.Table;

/** Repeats work in this JVM and takes the fastest pass, by which the JIT has compiled it. */
final class WarmWork {
  private static final double LEAST_SECONDS = 3;

  /** During a first pass the compiler takes a core of its own. */
  private static final int LEAST_PASSES = 3;

  private static final LongSupplier THREAD_CPU =
      ManagementFactory.getThreadMXBean()::getCurrentThreadCpuTime;

  /** Keeps the JIT from dropping a fit whose result nobody reads. */
  private static volatile Object sink;

  private WarmWork() {}

  /** This thread's CPU milliseconds for one item, as the mean of a pass. */
  static <T> double milliseconds(Function<T, Object> work, Collection<T> items) {
    return 1000
        * fastest(() -> items.forEach(item -> sink = work.apply(item)), THREAD_CPU)
        / items.size();
  }

  /** The wall-clock seconds of {@link #learn}. */
  static double learnerSeconds(Table table, Map<String, Object> settings) {
    return fastest(() -> learn(table, settings), System::nanoTime);
  }

  /** Runs the ARIMA operation. Its output tables are left unread. */
  static Result learn(Table table, Map<String, Object> settings) {
    Operation learner = new ArimaLearner();
    return run(learner, Settings.read(learner, settings), table);
  }

  static Result run(Operation operation, Settings settings, Table table) {
    return operation.execute(settings, List.of(table), new Silent());
  }

  private static double fastest(Runnable pass, LongSupplier nanoseconds) {
    double fastest = Double.POSITIVE_INFINITY;
    double total = 0;
    for (int passes = 0; passes < LEAST_PASSES || total < LEAST_SECONDS; passes++) {
      long start = nanoseconds.getAsLong();
      pass.run();
      double seconds = (nanoseconds.getAsLong() - start) / 1e9;
      fastest = Math.min(fastest, seconds);
      total += seconds;
    }
    return fastest;
  }

  private static final class Silent implements Monitor {
    @Override
    public void check() {}

    @Override
    public void progress(double fraction, String activity) {}

    @Override
    public void warn(String message) {
      if (message.contains("could not be fitted")) {
        throw new IllegalStateException(message);
      }
    }

    @Override
    public void inform(String message) {}
  }
}
