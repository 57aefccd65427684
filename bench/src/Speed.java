package org.backshift.bench;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.backshift.engine.arima.Arima;
import org.backshift.engine.arima.ArimaOrder;
import org.backshift.engine.math.Vectors;
import org.backshift.model.ForecastModel;
import org.backshift.model.store.ModelFile;
import org.backshift.table.Column;
import org.backshift.table.ColumnType;
import org.backshift.table.MemoryTable;
import org.backshift.table.Schema;
import org.backshift.table.Table;

/** Measures every speed target, beside R and statsmodels. See docs/methods/performance.md. */
public final class Speed {
  private static final String USAGE =
      "Usage: bench/run Speed DATA [sample=N] [knime=DIR] [rows=NAME,...]";
  private static final List<String> ROWS =
      List.of(
          "airline",
          "large",
          "monthly",
          "weekly",
          "daily",
          "forecast",
          "gaps",
          "seasons",
          "suggestions",
          "hourly",
          "threads",
          "knime");
  private static final int PROCESSES = 3;
  private static final double LIKELIHOOD_SLACK = 0.05;
  private static final int WEEK = 168;
  private static final Pattern KNIME_RUN = Pattern.compile("Run \\d+: ([\\d.]+) s");

  private final Path data;
  private final int sample;
  private final Panel months;
  private final Map<String, double[]> monthly;
  private final Map<Integer, Double> learnerSeconds = new HashMap<>();

  private Speed(Path data, int sample) throws IOException {
    this.data = data;
    this.sample = sample;
    months = Panel.monthly(data);
    monthly = months.series();
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    Map<String, String> options =
        new HashMap<>(Map.of("sample", "40", "knime", "", "rows", String.join(",", ROWS)));
    require(args.length > 0, "DATA is missing.");
    for (String option : List.of(args).subList(1, args.length)) {
      String[] pair = option.split("=", 2);
      require(pair.length == 2 && options.containsKey(pair[0]), "Unknown option " + option + ".");
      options.put(pair[0], pair[1]);
    }
    List<String> rows = List.of(options.get("rows").split(","));
    require(ROWS.containsAll(rows), "The rows are " + String.join(", ", ROWS) + ".");
    require(options.get("sample").matches("[1-9]\\d{0,5}"), "The sample is a count of series.");
    Speed speed = new Speed(Path.of(args[0]), Integer.parseInt(options.get("sample")));
    double load = ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage();
    Report.header();
    for (String row : rows) {
      speed.measure(row, options.get("knime"));
    }
    System.out.println(
        Report.format(
            "%n%s. Load average at the start: %.1f. Peers' sample: %s.",
            Report.hardware(), load, options.get("sample")));
  }

  private static void require(boolean holds, String problem) {
    if (!holds) {
      System.err.println(problem + " " + USAGE);
      System.exit(2);
    }
  }

  private void measure(String row, String knimeHome) throws IOException, InterruptedException {
    switch (row) {
      case "airline" ->
          Report.againstPeers(
              "Airline model, M3 monthly, warm",
              WarmWork.milliseconds(airline(12)::fit, monthly.values()),
              Peers.r(months, row, 5 * sample),
              Peers.statsmodels(months, row, sample),
              180);
      case "large" -> {
        Report.againstPeers(
            "ARIMA(2,1,2)(1,1,1)[12], M3 monthly, warm",
            WarmWork.milliseconds(large(12)::fit, monthly.values()),
            Peers.r(months, row, sample),
            Peers.statsmodels(months, row, part(2)),
            130);
        likelihoods();
      }
      case "monthly" -> {
        wholeProcess(months, "arima", sample, 500);
        wholeProcess(months, "holt-winters", sample, 250);
      }
      case "weekly" -> {
        wholeProcess(Panel.weekly(data), "arima", part(2), 0);
        // R's ets drops a season this long.
        wholeProcess(Panel.weekly(data), "holt-winters", 0, 0);
      }
      case "daily" -> {
        wholeProcess(Panel.daily(data), "arima", part(2), 60);
        wholeProcess(Panel.daily(data), "holt-winters", part(2), 0);
      }
      case "forecast" -> autoForecast();
      case "gaps" -> new AwkwardSpeed(data).gaps();
      case "seasons" -> new AwkwardSpeed(data).seasons();
      case "suggestions" -> new AwkwardSpeed(data).suggestions();
      case "hourly" -> hourly();
      case "threads" -> threads();
      default -> knime(knimeHome);
    }
  }

  private int part(int divisor) {
    return Math.max(1, sample / divisor);
  }

  static Arima large(int period) {
    return Arima.of(ArimaOrder.of(2, 1, 2).seasonal(1, 1, 1, period));
  }

  static Arima airline(int period) {
    return Arima.of(ArimaOrder.of(0, 1, 1).seasonal(0, 1, 1, period));
  }

  private void likelihoods() throws IOException {
    Map<String, double[]> best =
        Competition.column(data.resolve("m3/monthly-loglik.csv"), "loglik");
    long reached =
        best.keySet().stream()
            .filter(
                name ->
                    large(12).fit(monthly.get(name)).statistics().logLikelihood()
                        >= best.get(name)[0] - LIKELIHOOD_SLACK)
            .count();
    double percent = 100.0 * reached / best.size();
    Report.alone(
        "Its fits within 0.05 of the reference log-likelihood, or above",
        Report.format("%.1f%% of %d", percent, best.size()),
        "96%",
        percent >= 96);
  }

  /**
   * The machine's speed drifts, so R is timed between the processes, of which the median counts.
   */
  private void wholeProcess(Panel panel, String command, int seriesInR, int target)
      throws IOException, InterruptedException {
    double[] seconds = new double[PROCESSES];
    double r = Double.NaN;
    for (int i = 0; i < PROCESSES; i++) {
      seconds[i] =
          Commands.cpuSeconds(
              Commands.backshift(
                  command,
                  panel.file(),
                  "--group",
                  "series",
                  "--period",
                  panel.period(),
                  "--threads",
                  1));
      if (i == 0 && seriesInR > 0) {
        r = Peers.r(panel, command, seriesInR);
      }
    }
    Report.againstPeers(
        "`" + command + "`, automatic, " + panel.title(),
        1000 * Vectors.median(seconds) / panel.series().size(),
        r,
        panel.equals(months) && !command.equals("arima")
            ? Peers.statsmodels(panel, command, part(4))
            : Double.NaN,
        target);
  }

  /** Whole processes, as for the other commands. */
  private void autoForecast() throws IOException, InterruptedException {
    Panel daily = Panel.daily(data);
    double[] seconds = new double[PROCESSES];
    for (int i = 0; i < seconds.length; i++) {
      seconds[i] = forecastSeconds(daily);
    }
    Report.againstPeers(
        "`forecast` against `auto.arima` alone, " + daily.title(),
        1000 * Vectors.median(seconds) / daily.series().size(),
        Peers.r(daily, "arima", part(2)),
        Double.NaN,
        120);
    double monthly = 1e6 * forecastSeconds(months) / months.rows();
    for (Panel given : Panel.business(data)) {
      Panel panel = given.repeated(months.rows() / 2);
      double own = 1e6 * forecastSeconds(panel) / panel.rows();
      Report.atMost(
          "`forecast`, a row of " + panel.title() + " against M3 monthly",
          own / monthly,
          Report.format("%.0f µs, %.0f µs", own, monthly),
          3);
    }
  }

  private static double forecastSeconds(Panel panel) throws IOException, InterruptedException {
    return Commands.cpuSeconds(
        Commands.backshift(
            "forecast",
            panel.file(),
            "--group",
            "series",
            "--value",
            "value",
            "--period",
            panel.period(),
            "--threads",
            1));
  }

  private void hourly() throws IOException {
    Map<String, double[]> series = Competition.HOURLY.series(data, "train");
    double time = WarmWork.milliseconds(airline(WEEK)::fit, series.values());
    Report.alone(
        "Airline model at period 168, M4 hourly", Report.milliseconds(time), "50 ms", time < 50);
    Map<String, Object> settings = settings(WEEK, 1);
    settings.putAll(Map.of("order", "0,1,1", "seasonal", "0,1,1"));
    ByteArrayOutputStream stored = new ByteArrayOutputStream();
    ModelFile.write(
        (ForecastModel) WarmWork.learn(table(series), settings).outputs().get(0), stored);
    double size = stored.size() / 1e3 / series.size();
    Report.alone(
        "Its stored model, a series", Report.format("%.1f kB", size), "100 kB", size < 100);
  }

  private void threads() {
    double two = learnerSeconds(2);
    double one = learnerSeconds(1);
    Report.alone(
        "Two threads against one, automatic ARIMA",
        Report.format("%.2f × (%.2f s, %.2f s)", one / two, two, one),
        "1.8 ×",
        one / two >= 1.8);
  }

  private void knime(String home) throws IOException, InterruptedException {
    if (home.isEmpty()) {
      System.err.println("The Learner in KNIME is left out. To time it, add knime=DIR.");
      return;
    }
    Commands.run(
        List.of(
            "mvn",
            "--quiet",
            "--file=" + Commands.ROOT.resolve("pom.xml"),
            "verify",
            "-DskipTests",
            "-Dknime.home=" + Path.of(home).toAbsolutePath(),
            "-Dknime.tests=NodeModelTest.showsEveryWarningOnce"));
    String output =
        Commands.run(
            List.of(
                Commands.ROOT.resolve("bench/time-in-knime").toString(),
                "ArimaLearner",
                Competition.MONTHLY.file(data, "train").toAbsolutePath().toString(),
                "group=series",
                "period=12",
                "threads=1"));
    double inside =
        KNIME_RUN
            .matcher(output)
            .results()
            .mapToDouble(run -> Double.parseDouble(run.group(1)))
            .min()
            .orElseThrow(() -> new IOException("KNIME timed no run: " + output));
    double alone = learnerSeconds(1);
    Report.atMost(
        "Learner in KNIME against the operation alone, automatic ARIMA",
        inside / alone,
        Report.format("%.2f s, %.2f s", inside, alone),
        1.3);
  }

  private double learnerSeconds(int threads) {
    if (learnerSeconds.isEmpty()) {
      // One pass may be all that is timed, so the JIT gets one of its own first.
      WarmWork.learn(table(monthly), settings(12, 2));
    }
    return learnerSeconds.computeIfAbsent(
        threads, unused -> WarmWork.learnerSeconds(table(monthly), settings(12, threads)));
  }

  private static Map<String, Object> settings(int period, int threads) {
    return new HashMap<>(
        Map.of(
            "group", "series", "time", "t", "value", "value", "period", period, "threads",
            threads));
  }

  private static Table table(Map<String, double[]> series) {
    List<List<Object>> rows = new ArrayList<>();
    series.forEach(
        (name, values) -> {
          for (int t = 0; t < values.length; t++) {
            rows.add(List.of(name, t + 1L, values[t]));
          }
        });
    return new MemoryTable(
        new Schema(
            List.of(
                new Column("series", ColumnType.TEXT),
                new Column("t", ColumnType.LONG),
                new Column("value", ColumnType.NUMBER))),
        rows);
  }
}
