package org.backshift.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A whole company's nightly run from the command line: Auto Forecast learns and stores a model, and
 * the Predictor updates a monthly one with one more month. Each is a process with a limited heap.
 *
 * <p>Arguments: any number of tables, such as monthly=100000:512m or daily=30000:4g.
 */
public final class Company {
  private static final int PEER_SAMPLE = 40;
  private static final Pattern FULL_COLLECTION = Pattern.compile("Pause Full.*->(\\d+)M");

  private Company() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    for (String table :
        args.length > 0
            ? List.of(args)
            : List.of("monthly=100000:400m", "monthly=1000000:4g", "daily=30000:4g")) {
      String[] words = table.split("[=:]");
      int series = Integer.parseInt(words[1]);
      System.out.println(table);
      measure(
          words[0].equals("daily")
              ? new CompanyFiles(true, series, 1826, 28)
              : new CompanyFiles(false, series, 60, 0),
          words[2]);
    }
  }

  private static void measure(CompanyFiles files, String heap)
      throws IOException, InterruptedException {
    Path folder = Commands.scratch("company");
    Path history = folder.resolve("history.csv");
    Path news = folder.resolve("news.csv");
    Path out = folder.resolve("out");
    Path log = folder.resolve("collector.log");
    double peer = 0;
    if (!files.daily()) {
      new CompanyFiles(false, PEER_SAMPLE, files.rows(), 0).write(history, news);
      peer = Peers.r(history, 12, "holt-winters", PEER_SAMPLE);
      System.out.printf(Locale.ROOT, "  R's ets: %.0f ms a series%n", peer);
    }
    files.write(history, news);
    List<String> learn = Commands.backshift("forecast", history, "--group", "series", "--out", out);
    List<String> update =
        Commands.backshift("predict", out.resolve("model.json"), "--data", news, "--out", out);
    learn.addAll(
        files.daily()
            ? List.of("--regressors", "promotion", "--holidays", "US")
            : List.of("--horizon", "12"));
    update.addAll(List.of("--horizon", "12"));
    for (List<String> command : files.daily() ? List.of(learn) : List.of(learn, update)) {
      List<String> limited =
          new ArrayList<>(List.of("env", "JAVA_OPTS=-Xmx" + heap + " -Xlog:gc:file=" + log));
      limited.addAll(command);
      long start = System.nanoTime();
      double cpu = 1000 * Commands.cpuSeconds(limited) / files.series();
      double minutes = (System.nanoTime() - start) / 6e10;
      System.out.printf(
          Locale.ROOT,
          "  %s: %.1f min, %.2f ms of CPU a series, %,d MB held, %,d forecasts, a model of %.2f GB%n",
          command == learn ? "learn and store" : "update and store",
          minutes,
          cpu,
          mostHeld(log),
          rows(out.resolve("forecast.csv")),
          Files.size(out.resolve("model.json")) / 1e9);
      if (peer > 0 && command == learn) {
        System.out.printf(
            Locale.ROOT,
            "    %.0f times R by CPU time, %.0f times by the clock%n",
            peer / cpu,
            peer * files.series() / (minutes * 6e4));
      }
    }
    Files.delete(history);
    Files.delete(out.resolve("model.json"));
  }

  /** The most megabytes that a full collection left in use. */
  private static int mostHeld(Path log) throws IOException {
    return FULL_COLLECTION
        .matcher(Files.readString(log))
        .results()
        .mapToInt(collection -> Integer.parseInt(collection.group(1)))
        .max()
        .orElse(0);
  }

  private static long rows(Path table) throws IOException {
    try (Stream<String> lines = Files.lines(table)) {
      return lines.count() - 1;
    }
  }
}
