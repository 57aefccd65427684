package org.backshift.bench;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.Period;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * Seeded sales of many products in whole units, from a few a step to thousands, with a wandering
 * level, a trend and one of a few seasons. Days have weekdays, holidays and promotions too.
 *
 * @param rows those of a series in the history
 * @param planned the further rows that hold only the promotion flag
 */
record CompanyFiles(boolean daily, int series, int rows, int planned) {
  private static final LocalDate START = LocalDate.of(2021, 1, 1);
  private static final double[] WEEK = {0, -0.1, -0.1, 0, 0.2, 0.4, -0.3};
  private static final Set<MonthDay> HOLIDAYS =
      Set.of(MonthDay.of(1, 1), MonthDay.of(7, 4), MonthDay.of(12, 25));

  /** Writes the history, and as news the step after it. */
  void write(Path history, Path news) throws IOException {
    Period step = daily ? Period.ofDays(1) : Period.ofMonths(1);
    List<LocalDate> times =
        START.datesUntil(LocalDate.MAX, step).limit(rows + 1L + planned).toList();
    try (BufferedWriter past = Files.newBufferedWriter(history);
        BufferedWriter next = Files.newBufferedWriter(news)) {
      String header = daily ? "series,time,value,promotion\n" : "series,time,value\n";
      past.write(header);
      next.write(header);
      for (int i = 0; i < series; i++) {
        write(i, times, past, next);
      }
    }
  }

  private void write(int index, List<LocalDate> times, BufferedWriter past, BufferedWriter next)
      throws IOException {
    SplittableRandom random = new SplittableRandom(index).split();
    String name = String.format(Locale.ROOT, "P%07d,", index);
    double pace = daily ? 1 / 30.0 : 1;
    double level = (daily ? 3.5 : 4.5) + 1.5 * random.nextGaussian();
    double trend = 0.004 * pace * random.nextGaussian();
    double wander = 0.04 * Math.sqrt(pace) * random.nextDouble();
    double season = 0.3 * random.nextDouble();
    double noise = random.nextDouble(0.03, 0.2);
    double week = daily ? random.nextDouble(0.3, 1.3) : 0;
    double lift = random.nextDouble(0.1, 0.6);
    int shape = random.nextInt(6);
    boolean promoted = false;
    for (int t = 0; t < times.size(); t++) {
      LocalDate time = times.get(t);
      level += trend + wander * random.nextGaussian();
      promoted = daily && (t % 7 == 0 ? random.nextDouble() < 0.12 : promoted);
      double angle = 2 * Math.PI * time.getDayOfYear() / 365 + shape;
      double mean =
          Math.exp(
              level
                  + season * (Math.sin(angle) + 0.4 * Math.cos(2 * angle + shape))
                  + week * WEEK[time.getDayOfWeek().getValue() - 1]
                  + (promoted ? lift : 0)
                  - (daily && HOLIDAYS.contains(MonthDay.from(time)) ? 0.7 : 0)
                  + noise * random.nextGaussian());
      long units = Math.max(0, Math.round(mean + Math.sqrt(mean) * random.nextGaussian()));
      String flag = !daily ? "\n" : promoted ? ",1\n" : ",0\n";
      if (t < rows + planned) {
        past.write(name + time + "," + (t < rows ? units : "") + flag);
      }
      if (t == rows) {
        next.write(name + time + "," + units + flag);
      }
    }
  }
}
