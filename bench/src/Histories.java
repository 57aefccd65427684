package org.backshift.bench;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Predicate;

/**
 * Scores the command forecast on simulated everyday sales histories, whose futures are known.
 *
 * <p>Arguments: the seed and the number of series, both optional.
 */
public final class Histories {
  /** A table's series end together, as one that ends before the rest has earned a warning. */
  private static final int TABLES_PER_STEP = 4;

  private static final String ROW = "%-20s %6s %7s %11s %9s %7s %7s%n";

  private record Case(String name, HistoryKind kind, SalesHistory history) {}

  private record Result(
      Case of,
      String folder,
      double error,
      String status,
      String message,
      double in80,
      double in95) {
    boolean off() {
      return Double.isNaN(error) || error > 0.25;
    }

    boolean warned() {
      return !status.equals("ok");
    }

    boolean offUnwarned() {
      return off() && !warned();
    }
  }

  private Histories() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    SplittableRandom random = new SplittableRandom(args.length > 0 ? Long.parseLong(args[0]) : 1);
    int count = args.length > 1 ? Integer.parseInt(args[1]) : 1500;
    // Plain histories come three times as often, as they have a target of their own.
    List<HistoryKind> kinds = new ArrayList<>(List.of(HistoryKind.PLAIN, HistoryKind.PLAIN));
    kinds.addAll(List.of(HistoryKind.values()));
    int steps = Cadence.values().length;
    List<Result> results = new ArrayList<>();
    for (Cadence cadence : Cadence.values()) {
      for (int table = 0; table < TABLES_PER_STEP; table++) {
        SplittableRandom draws = random.split();
        LocalDate origin = LocalDate.of(2021, 1, 1).plusDays(draws.nextInt(1461));
        List<Case> cases = new ArrayList<>();
        for (int i = 0; i * steps + cadence.ordinal() < count; i++) {
          if (i / kinds.size() % TABLES_PER_STEP == table) {
            HistoryKind kind = kinds.get(i % kinds.size());
            String name = cadence.label() + "-" + kind.label() + "-" + (i + 1);
            cases.add(new Case(name, kind, kind.draw(cadence, origin, draws.split())));
          }
        }
        if (!cases.isEmpty()) {
          results.addAll(run(cadence.label() + "-" + (table + 1), cases, cadence.horizon));
        }
      }
    }
    print(results);
    writeMisses(results);
  }

  private static List<Result> run(String table, List<Case> cases, int horizon)
      throws IOException, InterruptedException {
    List<String> input = new ArrayList<>(List.of("series,time,value"));
    List<String> truth = new ArrayList<>(List.of("series,time,truth,outcome"));
    for (Case c : cases) {
      SalesHistory history = c.history();
      for (int t = 0; t < history.sold.length; t++) {
        String key = c.name() + "," + history.date(t) + ",";
        String sold = BigDecimal.valueOf(history.sold[t]).stripTrailingZeros().toPlainString();
        if (t < history.rows) {
          input.add(key + sold);
        } else {
          truth.add(key + history.expected[t] + "," + sold);
        }
      }
    }
    Path folder = Commands.scratch("histories/" + table);
    Files.write(folder.resolve("truth.csv"), truth);
    Forecasts forecasts = Forecasts.run(folder, input, horizon, List.of());
    return cases.stream().map(c -> score(c, table, forecasts)).toList();
  }

  private static Result score(Case c, String table, Forecasts forecasts) {
    SalesHistory history = c.history();
    double[] forecast = new double[history.cadence.horizon];
    double in80 = 0;
    double in95 = 0;
    for (int h = 0; h < forecast.length; h++) {
      String time = history.date(history.rows + h).toString();
      double outcome = history.sold[history.rows + h];
      forecast[h] = forecasts.at(c.name(), time, "Forecast");
      in80 += forecasts.covers(c.name(), time, 80, outcome) ? 1.0 / forecast.length : 0;
      in95 += forecasts.covers(c.name(), time, 95, outcome) ? 1.0 / forecast.length : 0;
    }
    return new Result(
        c,
        table,
        history.error(forecast),
        forecasts.status(c.name()),
        forecasts.message(c.name()),
        in80,
        in95);
  }

  private static void print(List<Result> results) {
    System.out.printf(
        Locale.ROOT, ROW, "", "series", "% off", "% unwarned", "% warned", "in 80", "in 95");
    for (HistoryKind kind : HistoryKind.values()) {
      printRow(kind.label(), those(results, r -> r.of().kind() == kind));
    }
    System.out.println();
    for (Cadence cadence : Cadence.values()) {
      printRow(cadence.label(), those(results, r -> r.of().history().cadence == cadence));
    }
    printRow("all", results);
    System.out.println();
    List<Result> plain = those(results, r -> r.of().kind() == HistoryKind.PLAIN);
    printTarget("Off by more than a quarter", percent(results, Result::off), 3);
    printTarget("Off without a warning", percent(results, Result::offUnwarned), 0.5);
    printTarget("Plain series warned", percent(plain, Result::warned), 5);
  }

  private static void printRow(String name, List<Result> results) {
    if (!results.isEmpty()) {
      System.out.printf(
          Locale.ROOT,
          "%-20s %6d %7.1f %11.1f %9.1f %7.1f %7.1f%n",
          name,
          results.size(),
          percent(results, Result::off),
          percent(results, Result::offUnwarned),
          percent(results, Result::warned),
          100 * results.stream().mapToDouble(Result::in80).average().orElseThrow(),
          100 * results.stream().mapToDouble(Result::in95).average().orElseThrow());
    }
  }

  private static void printTarget(String name, double percent, double most) {
    String verdict = percent <= most ? "met" : "missed";
    System.out.printf(
        Locale.ROOT, "%-27s %6.2f%%, at most %.1f%%: %s%n", name, percent, most, verdict);
  }

  /** The series that are off, and the plain ones that are warned, worst first. */
  private static void writeMisses(List<Result> results) throws IOException {
    List<String> lines = new ArrayList<>(List.of("series,error,status,message,folder"));
    results.stream()
        .filter(r -> r.off() || (r.warned() && r.of().kind() == HistoryKind.PLAIN))
        .sorted(Comparator.comparingDouble(Result::error).reversed())
        .map(
            r ->
                String.format(
                    Locale.ROOT,
                    "%s,%.3f,%s,%s,%s",
                    r.of().name(),
                    r.error(),
                    r.status(),
                    Csv.quote(r.message()),
                    r.folder()))
        .forEach(lines::add);
    Files.write(Commands.scratch("histories").resolve("misses.csv"), lines);
  }

  private static List<Result> those(List<Result> results, Predicate<Result> test) {
    return results.stream().filter(test).toList();
  }

  private static double percent(List<Result> results, Predicate<Result> test) {
    return 100.0 * those(results, test).size() / results.size();
  }
}
