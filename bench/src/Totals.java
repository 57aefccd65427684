package org.backshift.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Prints how often the limits of running totals hold, on simulated and on real series. */
public final class Totals {
  private static final int[] STEPS = {1, 3, 7, 14, 28};
  private static final int[] LEVELS = {80, 95};

  private final Map<String, String> options = new HashMap<>();

  private Totals(String[] args) {
    options.putAll(Map.of("series", "1000", "seed", "1", "only", ".*", "earlier", "0"));
    for (String argument : args) {
      String[] pair = argument.split("=", 2);
      options.put(pair.length == 2 ? pair[0] : "data", pair[pair.length - 1]);
    }
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    System.out.println("| Series | 1 step | 3 | 7 | 14 | 28 |\n|---|---|---|---|---|---|");
    new Totals(args).run();
  }

  private void run() throws IOException, InterruptedException {
    String only = options.get("only");
    for (TotalsCase one : TotalsCase.all()) {
      if (one.name().matches(only)) {
        PanelSet.Split split = one.simulate(number("series"), number("seed"));
        score(one.name(), split, one.regressors(), List.of(one.learner().split(" ")));
      }
    }
    if (options.containsKey("data")) {
      Path data = Path.of(options.get("data"));
      for (PanelSet set : PanelSet.index(data)) {
        if (set.name().matches(only)) {
          PanelSet.Split whole = set.read(data, set.regressors());
          int earlier = number("earlier");
          PanelSet.Split split = earlier > 0 ? whole.earlier(earlier, set.horizon()) : whole;
          score(set.name(), split, set.regressors(), learner(set));
        }
      }
    }
  }

  private int number(String option) {
    return Integer.parseInt(options.getOrDefault(option, ""));
  }

  private static List<String> learner(PanelSet set) {
    List<String> words = new ArrayList<>(List.of("forecast"));
    if (!set.regressors().isEmpty()) {
      words.addAll(List.of("--regressors", String.join(",", set.regressors())));
    }
    if (!set.holidays().isEmpty()) {
      words.addAll(List.of("--holidays", set.holidays()));
    }
    return words;
  }

  /** Prints a row. Where outcomes often equal a limit, it gives the shares without those too. */
  private static void score(
      String name, PanelSet.Split split, List<String> regressors, List<String> learner)
      throws IOException, InterruptedException {
    double[][] held = new double[TotalsCase.HORIZON][2 * LEVELS.length];
    int[] counts = new int[TotalsCase.HORIZON];
    int windows = split.test().stream().mapToInt(Observation::window).max().orElseThrow();
    for (int k = 1; k <= windows; k++) {
      PanelWindow window = new PanelWindow(split, k, 1);
      Csv totals =
          totals(Commands.scratch("totals/" + name + "-" + k), window, regressors, learner);
      Map<List<String>, Double> outcomes = new HashMap<>();
      window
          .outcomes()
          .forEach(row -> outcomes.put(List.of(row.series(), row.time()), row.value()));
      double sum = 0;
      for (List<String> row : totals.rows()) {
        int step = (int) totals.number(row, "Step") - 1;
        List<String> key = List.of(totals.text(row, "series"), totals.text(row, "time"));
        sum = (step == 0 ? 0 : sum) + outcomes.getOrDefault(key, Double.NaN);
        if (step < counts.length && !Double.isNaN(sum)) {
          counts[step]++;
          for (int i = 0; i < LEVELS.length; i++) {
            double lower = totals.number(row, "Lower " + LEVELS[i]);
            double upper = totals.number(row, "Upper " + LEVELS[i]);
            held[step][i] += sum >= lower && sum <= upper ? 1 : 0;
            held[step][LEVELS.length + i] += sum > lower && sum < upper ? 1 : 0;
          }
        }
      }
    }
    StringJoiner line = new StringJoiner(" | ", "| ", " |").add(name);
    for (int steps : STEPS) {
      line.add(counts[steps - 1] == 0 ? "" : cell(held[steps - 1], counts[steps - 1] / 100.0));
    }
    System.out.println(line);
  }

  private static String cell(double[] held, double count) {
    String shares = Report.format("%.0f, %.0f", held[0] / count, held[1] / count);
    return held[0] - held[2] < count
        ? shares
        : shares + Report.format(" (%.0f, %.0f)", held[2] / count, held[3] / count);
  }

  private static Csv totals(
      Path folder, PanelWindow window, List<String> regressors, List<String> learner)
      throws IOException, InterruptedException {
    Path input = Files.write(folder.resolve("input.csv"), window.lines(regressors));
    Files.write(
        folder.resolve("outcomes.csv"), window.outcomes().stream().map(Observation::line).toList());
    List<String> learn = Commands.backshift(learner.toArray());
    learn.addAll(List.of(input.toString(), "--out", folder.toString()));
    learn.addAll(List.of("--group", "series", "--time", "time", "--value", "value"));
    Commands.run(learn);
    Path out = folder.resolve("totals");
    Path model = folder.resolve("model.json");
    Commands.run(
        Commands.backshift(
            "predict", model, "--cumulative", "--horizon", window.horizon(), "--out", out));
    return Csv.read(out.resolve("forecast.csv"));
  }
}
