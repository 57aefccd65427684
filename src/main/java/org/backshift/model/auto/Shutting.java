package org.backshift.model.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.backshift.engine.auto.history.History;

/** Finds the flags, levels, occasions and dates under which a series was always 0. */
final class Shutting {
  /** Zeros shut a series if chance gives them less often than this. */
  private static final double IMPROBABLE = 0.002;

  private final double[] values;
  private final History history;
  private final Dates dates;

  /** The rows with a zero at a time of the season that never sells. */
  private final int[] closed;

  Shutting(double[] values, History history, Dates dates) {
    this.values = values;
    this.history = history;
    this.dates = dates;

    closed =
        IntStream.range(history.start(), values.length)
            .filter(t -> history.isClosed(t) && Math.abs(values[t]) <= history.token())
            .toArray();
  }

  /** Finds them among the usable values, and hides their rows there. */
  List<Driver> find(List<Drivers.Candidate> candidates, double[] usable) {
    List<Driver> shutting = new ArrayList<>();
    if (Arrays.stream(values).anyMatch(value -> Math.abs(value) <= history.token())) {
      for (Driver mark : marks(candidates, usable)) {
        if (isAlwaysZero(mark, usable)) {
          shut(mark, dates.column(mark), usable, shutting);
        }
      }
    }
    return shutting;
  }

  static boolean isTried(Driver mark, List<Drivers.Candidate> candidates) {
    return candidates.stream()
        .map(Drivers.Candidate::driver)
        .anyMatch(
            driver ->
                driver.kind().aspect == mark.kind().aspect
                    && driver.subject().equals(mark.subject()));
  }

  static boolean neverSold(double[] values, double[] column, double token) {
    return IntStream.range(0, values.length)
            .noneMatch(t -> column[t] >= 1 && Math.abs(values[t]) > token)
        && IntStream.range(0, values.length)
            .anyMatch(t -> column[t] < 1 && !Double.isNaN(values[t]));
  }

  static void shut(Driver mark, double[] column, double[] usable, List<Driver> shutting) {
    shutting.add(mark);
    Arrays.setAll(usable, t -> column[t] >= 1 ? Double.NaN : usable[t]);
  }

  private List<Driver> marks(List<Drivers.Candidate> candidates, double[] usable) {
    List<Driver> marks = new ArrayList<>();
    for (Drivers.Candidate candidate : candidates) {
      Driver driver = candidate.driver();
      if (driver.kind() == Driver.Kind.NUMBER) {
        double[] cells =
            Arrays.stream(dates.column(driver))
                .filter(Double::isFinite)
                .distinct()
                .limit(4)
                .sorted()
                .toArray();
        Arrays.stream(cells)
            .filter(cell -> cells.length < 4)
            .forEach(cell -> marks.add(new Driver(Driver.Kind.EQUALS, driver.subject(), "", cell)));
      } else if (driver.kind() == Driver.Kind.EQUALS
          || (driver.kind().aspect == Driver.Aspect.OCCASION
              && (driver.at() == 0 || dates.areDaily()))) {
        marks.add(driver);
      }
    }
    for (int t = 0; t < usable.length && dates.areDaily(); t++) {
      if (usable[t] == 0) {
        marks.add(Driver.of(Driver.Kind.DATE, dates.dayOfYear(t)));
      }
    }
    return marks.stream().distinct().toList();
  }

  private boolean isAlwaysZero(Driver mark, double[] usable) {
    double[] column = dates.column(mark);
    int[] zeros = new int[2];
    int[] rows = new int[2];
    for (int t = 0; t < usable.length; t++) {
      rows[column[t] >= 1 ? 1 : 0] += Double.isNaN(usable[t]) ? 0 : 1;
      zeros[column[t] >= 1 ? 1 : 0] += usable[t] == 0 ? 1 : 0;
    }
    // A column that marks all the closed times, such as the Sundays, is what closes them.
    if (mark.kind() == Driver.Kind.EQUALS && Arrays.stream(closed).allMatch(t -> column[t] >= 1)) {
      rows[1] += closed.length;
      zeros[1] += closed.length;
    }
    // The user named a column or an occasion, while any of 366 dates could do it by chance.
    double tries =
        mark.kind() == Driver.Kind.DATE
                || (mark.at() != 0 && mark.kind().aspect == Driver.Aspect.OCCASION)
            ? 5
            : 0.05;
    double chance = Math.pow((zeros[0] + 0.5) / (rows[0] + 1), rows[1]);
    return rows[1] >= (tries > 1 ? 2 : 1)
        && zeros[1] == rows[1]
        && rows[0] > zeros[0]
        && tries * chance < IMPROBABLE;
  }
}
