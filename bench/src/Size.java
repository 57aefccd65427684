package org.backshift.bench;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import org.backshift.model.ForecastModel;
import org.backshift.model.store.ModelFile;
import org.backshift.operation.Operation;
import org.backshift.operation.Result;
import org.backshift.operation.Settings;
import org.backshift.operation.catalog.Operations;
import org.backshift.table.Monitor;
import org.backshift.table.PortData;
import org.backshift.table.Table;

/**
 * Time, memory and view size at two sizes of table, and the longest wait for a cancel. All work is
 * on one thread and is measured in its CPU time, so a busy machine changes little.
 */
public final class Size implements Monitor {
  private static final ThreadMXBean CLOCK = ManagementFactory.getThreadMXBean();
  private static final String AIRLINE = "arima order=0,1,1 seasonal=0,1,1";

  private final List<Result> kept = new ArrayList<>();
  private long lastCheck;
  private long lastWall = System.nanoTime();
  private long longestWait;
  private int largestView;

  private record Cost(double seconds, double megabytes) {}

  private Size() {}

  /** Runs the parts that are named, or all, after starting itself again in a 1 GB heap. */
  public static void main(String[] args) throws IOException, InterruptedException {
    if (Runtime.getRuntime().maxMemory() > 1L << 30) {
      List<String> command =
          new ArrayList<>(
              List.of(
                  "java",
                  "-Xmx1g",
                  "-cp",
                  System.getProperty("java.class.path"),
                  Size.class.getName()));
      command.addAll(List.of(args));
      System.exit(new ProcessBuilder(command).inheritIO().start().waitFor());
    }
    for (String part :
        args.length == 0 ? List.of("groups", "automatic", "rows", "cancel") : List.of(args)) {
      switch (part) {
        case "groups" -> scaling(AIRLINE, size -> new SimulatedTable(10_000 * size, 60, 12, 0));
        case "automatic" -> scaling("arima", size -> new SimulatedTable(1000 * size, 60, 12, 0));
        case "rows" ->
            scaling("arima order=2,1,2", size -> new SimulatedTable(1, 100_000 * size, 12, 0));
        case "cancel" -> cancelling();
        default -> throw new IllegalArgumentException("There is no part " + part);
      }
    }
  }

  private static void scaling(String learner, IntFunction<SimulatedTable> tables)
      throws IOException {
    measure(learner, tables.apply(1), "warm-up");
    Cost small = measure(learner, tables.apply(1), "small");
    Cost large = measure(learner, tables.apply(10), "large");
    System.out.printf(
        Locale.ROOT,
        "Ten times the size: %.1f times the time, %.1f times the memory%n%n",
        large.seconds / small.seconds,
        large.megabytes / small.megabytes);
  }

  /** Learns, stores, reloads and forecasts, and keeps every result as an open workflow would. */
  private static Cost measure(String learner, SimulatedTable table, String label)
      throws IOException {
    double before = megabytesInUse();
    Size run = new Size();
    long start = CLOCK.getCurrentThreadCpuTime();
    Path file = Files.createTempFile("model", ".json");
    try (OutputStream out = Files.newOutputStream(file);
        InputStream in = Files.newInputStream(file)) {
      ModelFile.write((ForecastModel) run.execute(learner, table), out);
      run.execute(
          "predict horizon=12",
          ModelFile.read(in, "model.json", Operations.families(Operations.all())));
      Cost cost =
          new Cost((CLOCK.getCurrentThreadCpuTime() - start) / 1e9, megabytesInUse() - before);
      System.out.printf(
          Locale.ROOT,
          "%s, %s, %,d x %,d: %.2f s, %.1f MB held in %d results, model file %.1f MB, view %.2f MB%n",
          learner,
          label,
          table.groups(),
          table.rows(),
          cost.seconds,
          cost.megabytes,
          run.kept.size(),
          Files.size(file) / 1e6,
          run.largestView / 1e6);
      return cost;
    } finally {
      Files.delete(file);
    }
  }

  private static void cancelling() {
    SimulatedTable million = new SimulatedTable(1, 1_000_000, 12, 0);
    SimulatedTable days = new SimulatedTable(1, 1100, 365, 40);
    SimulatedTable months = new SimulatedTable(1, 120, 12, 0);
    for (String line :
        List.of(
            "arima order=2,1,2",
            "holt-winters trend=none season=none",
            "holt-winters method=moving-average",
            "difference",
            "stationarity",
            "acf")) {
      waiting(line, million);
    }
    waiting("arima order=0,1,1", new SimulatedTable(1, 1_000_000, 12, 1000));
    for (String line : List.of(AIRLINE, "holt-winters")) {
      waiting(line, days);
    }
    for (String line :
        List.of(AIRLINE, "holt-winters error=multiplicative", "holt-winters method=trigg-leach")) {
      waiting(line, months);
    }
  }

  private static void waiting(String line, SimulatedTable table) {
    Size run = new Size();
    if (run.execute(line, table) instanceof ForecastModel model) {
      run.execute("predict horizon=10000", model);
      run.execute("diagnose", model);
    }
    System.out.printf(
        Locale.ROOT,
        "%s, %s: at most %.2f s between checks for a cancel%n",
        line,
        table,
        run.longestWait / 1e9);
  }

  /**
   * Runs a command, reads its tables and builds its view as a host does. Gives its first output.
   */
  private PortData execute(String line, PortData input) {
    List<String> words = List.of(line.split(" "));
    Operation operation =
        Operations.all().stream()
            .filter(one -> one.command().equals(words.get(0)))
            .findFirst()
            .orElseThrow();
    Map<String, Object> settings = new HashMap<>(Map.of("threads", 1));
    if (input instanceof SimulatedTable table) {
      settings.putAll(
          Map.of("group", "group", "time", "time", "value", "value", "period", table.period()));
    }
    words.stream()
        .skip(1)
        .map(pair -> pair.split("="))
        .forEach(pair -> settings.put(pair[0], pair[1]));
    lastCheck = CLOCK.getCurrentThreadCpuTime();
    Result result = operation.execute(Settings.read(operation, settings), List.of(input), this);
    for (PortData output : result.outputs()) {
      if (output instanceof Table table) {
        long[] rows = {0};
        table.forEachRow(
            row -> {
              if (rows[0]++ % 1024 == 0) {
                check();
              }
            });
      }
    }
    largestView = Math.max(largestView, result.view().get().toJson().length());
    check();
    kept.add(result);
    return result.outputs().get(0);
  }

  private static double megabytesInUse() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6;
  }

  @Override
  public void check() {
    // Reading the CPU clock is slow beside a short fit, and the wall clock is not.
    if (System.nanoTime() - lastWall > 1_000_000) {
      long now = CLOCK.getCurrentThreadCpuTime();
      longestWait = Math.max(longestWait, now - lastCheck);
      lastCheck = now;
      lastWall = System.nanoTime();
    }
  }

  @Override
  public void progress(double fraction, String activity) {}

  @Override
  public void warn(String message) {
    if (message.contains("could not be")) {
      throw new IllegalStateException(message);
    }
  }

  @Override
  public void inform(String message) {}
}
