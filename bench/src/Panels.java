package org.backshift.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/**
 * Scores the command forecast on the sets of panels/INDEX.csv, a window at a time.
 *
 * <p>Arguments: DATA; any of the names of sets, walmart=FILE, earlier=N to score the last N
 * horizons of the training parts instead of the test parts, and naive to check the scorer without
 * forecasting; then any flags for the command.
 */
public final class Panels {
  private static final String WALMART = "walmart=";
  private static final String EARLIER = "earlier=";
  private static final String ROW = "%-19s %7s %7s %6s %6s %6s %8s %7s %9s  %s%n";

  private final String help;
  private final List<String> userFlags;
  private final boolean naiveOnly;
  private final int earlier;

  private Panels(List<String> userFlags, boolean naiveOnly, int earlier)
      throws IOException, InterruptedException {
    this.userFlags = userFlags;
    this.naiveOnly = naiveOnly;
    this.earlier = earlier;
    help = Commands.run(Commands.backshift("forecast", "--help"));
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    Path data = Path.of(args[0]);
    List<String> rest = List.of(args).subList(1, args.length);
    List<String> names = new ArrayList<>(rest.stream().takeWhile(a -> !a.startsWith("-")).toList());
    List<String> flags = rest.subList(names.size(), rest.size());
    String earlier =
        names.stream().filter(a -> a.startsWith(EARLIER)).findFirst().orElse(EARLIER + 0);
    names.remove(earlier);
    Panels panels =
        new Panels(
            flags, names.remove("naive"), Integer.parseInt(earlier.substring(EARLIER.length())));
    List<PanelSet> sets = PanelSet.index(data);
    String walmart = names.stream().filter(a -> a.startsWith(WALMART)).findFirst().orElse(null);
    if (names.remove(walmart)) {
      sets.add(PanelSet.WALMART);
    }
    List<String> known = sets.stream().map(PanelSet::name).toList();
    if (!known.containsAll(names)) {
      throw new IllegalArgumentException("The sets are " + known + ", not " + names);
    }
    System.out.printf(
        Locale.ROOT,
        ROW,
        "",
        "MASE",
        "anchor",
        "ratio",
        "total",
        "80%",
        "seconds",
        "naive",
        "published",
        "80% by window");
    List<Double> logRatios = new ArrayList<>();
    for (PanelSet set : sets) {
      if (set == PanelSet.WALMART) {
        panels.score(set, PanelSet.readWalmart(Path.of(walmart.substring(WALMART.length()))));
      } else if (names.isEmpty() || names.contains(set.name())) {
        logRatios.add(Math.log(panels.score(set, set.read(data, panels.regressors(set)))));
      }
    }
    logRatios.removeIf(ratio -> ratio.isNaN());
    if (!logRatios.isEmpty()) {
      System.out.printf(
          Locale.ROOT,
          "Geometric mean of the %d ratios%s: %.3f%n",
          logRatios.size(),
          walmart == null ? "" : " other than Walmart's",
          Math.exp(logRatios.stream().mapToDouble(r -> r).average().orElseThrow()));
    }
  }

  /** Prints the set's row, and returns its MASE over the anchor's. */
  private double score(PanelSet set, PanelSet.Split whole)
      throws IOException, InterruptedException {
    PanelSet.Split split = earlier > 0 ? whole.earlier(earlier, set.horizon()) : whole;
    double anchor = earlier > 0 ? Double.NaN : set.anchor();
    StringJoiner shares = new StringJoiner(" ");
    int windows = split.test().stream().mapToInt(Observation::window).max().orElseThrow();
    String column = usesMedian(set) ? "Quantile 50" : "Forecast";
    double naive = 0;
    double mase = naiveOnly ? Double.NaN : 0;
    double seconds = 0;
    double forecastTotal = 0;
    double actualTotal = 0;
    double inside = 0;
    int outcomes = 0;
    for (int k = 1; k <= windows; k++) {
      PanelWindow window = new PanelWindow(split, k, set.masePeriod());
      naive += window.mase(window::seasonalNaive) / windows;
      if (naiveOnly) {
        continue;
      }
      Path folder = Commands.scratch("panels/" + set.name() + "-" + k);
      Forecasts run =
          Forecasts.run(folder, window.lines(regressors(set)), window.horizon(), flags(set));
      mase += window.mase(row -> run.required(row, column)) / windows;
      seconds += run.seconds();
      int held = 0;
      List<Observation> rows = window.outcomes();
      for (Observation row : rows) {
        forecastTotal += run.required(row, "Forecast");
        actualTotal += row.value();
        held += run.covers(row.series(), row.time(), 80, row.value()) ? 1 : 0;
      }
      inside += held;
      outcomes += rows.size();
      shares.add(cell(100.0 * held / rows.size(), 0));
    }
    System.out.printf(
        Locale.ROOT,
        ROW,
        set.name(),
        cell(mase, 4),
        cell(anchor, 4),
        cell(mase / anchor, 3),
        cell(forecastTotal / actualTotal, 3),
        cell(inside / outcomes, 3),
        cell(seconds, 1),
        cell(naive, 4),
        cell(earlier > 0 ? Double.NaN : set.seasonalNaive(), 4),
        windows > 1 ? shares : "");
    return mase / anchor;
  }

  private List<String> flags(PanelSet set) {
    List<String> flags = new ArrayList<>();
    if (!set.period().isEmpty()) {
      flags.addAll(List.of("--period", set.period()));
    }
    if (usesMedian(set)) {
      flags.addAll(List.of("--quantiles", "50"));
    }
    if (!regressors(set).isEmpty()) {
      flags.addAll(List.of("--regressors", String.join(",", set.regressors())));
    }
    if (!set.holidays().isEmpty() && offers("--holidays")) {
      flags.addAll(List.of("--holidays", set.holidays()));
    }
    flags.addAll(userFlags);
    return flags;
  }

  private boolean usesMedian(PanelSet set) {
    return set.intermittent() && offers("--quantiles");
  }

  private List<String> regressors(PanelSet set) {
    return offers("--regressors") ? set.regressors() : List.of();
  }

  private boolean offers(String flag) {
    return Pattern.compile("(?m)^ {1,8}" + flag + "[=\\s]").matcher(help).find();
  }

  private static String cell(double value, int decimals) {
    return Double.isNaN(value) ? "" : String.format(Locale.ROOT, "%." + decimals + "f", value);
  }
}
