package org.backshift.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Looks for jumps in the forecasts of real monthly series as their histories grow. Rows are dropped
 * from the start, so every length has the same origin and test values.
 *
 * <p>Argument: DATA.
 */
public final class Lengths {
  private static final int SHORTEST = 18;
  private static final int LONGEST = 40;
  private static final int HORIZON = 12;

  private Lengths() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    Path data = Path.of(args[0]);
    Competition m3 = Competition.MONTHLY;
    measure("m3", m3.file(data, "train"), m3.file(data, "test"), List.of("--period", "12"));
    Path hospital = data.resolve("panels/hospital");
    measure("hospital", hospital.resolve("train.csv"), hospital.resolve("test.csv"), List.of());
  }

  private static void measure(String name, Path trainFile, Path testFile, List<String> flags)
      throws IOException, InterruptedException {
    Map<String, List<Observation>> train =
        Observation.bySeries(Observation.read(trainFile, List.of()));
    Map<String, List<Observation>> future =
        Observation.bySeries(Observation.read(testFile, List.of()));
    List<String> all = List.copyOf(train.keySet());
    List<String> chosen =
        IntStream.range(0, all.size()).filter(i -> i % 3 == 0).mapToObj(all::get).toList();
    List<Observation> test =
        chosen.stream().flatMap(s -> future.get(s).stream().limit(HORIZON)).toList();
    double[] actual = test.stream().mapToDouble(Observation::value).toArray();
    System.out.printf(Locale.ROOT, "%s, %d series%n", name, chosen.size());
    System.out.println("rows   sMAPE  change  forecasts moved, %");
    double[] before = null;
    double largest = 0;
    int largestAt = 0;
    double moves = 0;
    for (int length = SHORTEST; length <= LONGEST; length++) {
      List<String> lines = new ArrayList<>(List.of(Observation.header(List.of())));
      for (String series : chosen) {
        List<Observation> rows = train.get(series);
        rows.subList(rows.size() - length, rows.size()).forEach(row -> lines.add(row.line()));
      }
      Forecasts run =
          Forecasts.run(Commands.scratch("lengths/" + name + "-" + length), lines, HORIZON, flags);
      double[] forecast = test.stream().mapToDouble(row -> run.required(row, "Forecast")).toArray();
      double error = smape(actual, forecast);
      System.out.printf(Locale.ROOT, "%4d %7.2f", length, error);
      if (before != null) {
        double change = error - smape(actual, before);
        double moved = smape(before, forecast);
        System.out.printf(Locale.ROOT, " %+7.2f %19.2f", change, moved);
        moves += moved;
        if (Math.abs(change) >= Math.abs(largest)) {
          largest = change;
          largestAt = length;
        }
      }
      System.out.println();
      before = forecast;
    }
    System.out.printf(
        Locale.ROOT,
        "Largest change in sMAPE: %+.2f, from %d to %d rows%n",
        largest,
        largestAt - 1,
        largestAt);
    System.out.printf(
        Locale.ROOT,
        "One more row moves the forecasts by %.2f%% on average%n%n",
        moves / (LONGEST - SHORTEST));
  }

  /** The mean difference in percent of the two values' mean size. */
  private static double smape(double[] a, double[] b) {
    return IntStream.range(0, a.length)
        .mapToDouble(
            i -> a[i] == b[i] ? 0 : 200 * Math.abs(a[i] - b[i]) / (Math.abs(a[i]) + Math.abs(b[i])))
        .average()
        .orElseThrow();
  }
}
