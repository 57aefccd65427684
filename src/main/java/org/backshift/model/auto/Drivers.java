package org.backshift.model.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.backshift.engine.math.Vectors;
import org.backshift.model.shared.Terms;
import org.backshift.table.calendar.Occasion;
import org.backshift.table.calendar.RowDays;
import org.backshift.table.series.Extra;
import org.backshift.table.series.Series;
import org.backshift.table.time.Step;

/** The drivers worth trying on a series, in groups that are shrunk together. */
final class Drivers {
  /**
   * A driver to try.
   *
   * @param breadth its prior variance against the others of its group
   */
  record Candidate(Driver driver, String group, double breadth) {}

  private static final int YEAR_HARMONICS = 6;

  /** The days around Christmas, 20 December to 2 January, which differ wherever it is kept. */
  private static final int FIRST_FESTIVE = 354;

  private static final int FESTIVE_DAYS = 14;

  /** A date gets an effect of its own from so many standard errors. */
  private static final double ODD_DATE = 3.5;

  private static final int MOST_OCCASIONS = 40;
  private static final double[] KNOTS = {0.15, 0.4, 0.6, 0.85};

  private final List<Candidate> list = new ArrayList<>();

  private Drivers() {}

  private void add(Driver.Kind kind, double at, String group, double breadth) {
    list.add(new Candidate(Driver.of(kind, at), group, breadth));
  }

  private void add(Driver.Kind kind, String subject, double at, String group, double breadth) {
    list.add(new Candidate(new Driver(kind, subject, "", at), group, breadth));
  }

  /** The shape of the year in daily data. */
  static List<Candidate> ofTheYear() {
    Drivers drivers = new Drivers();
    for (int k = 1; k <= YEAR_HARMONICS; k++) {
      drivers.add(Driver.Kind.YEAR_WAVE, k, "year", Math.pow(k, -2.5));
      drivers.add(Driver.Kind.YEAR_WAVE, -k, "year", Math.pow(k, -2.5));
    }
    // Counted back from Christmas Eve, before which sales peak.
    for (int day = 357; day >= 0; day -= 7) {
      drivers.add(Driver.Kind.YEAR_BUMP, day, "weeks", 1);
    }
    for (int i = 0; i < FESTIVE_DAYS; i++) {
      drivers.add(Driver.Kind.DATE, (FIRST_FESTIVE + i) % Dates.YEAR, "festive", 1);
    }
    return drivers.list;
  }

  /** The dates whose residuals stand out every year, the oddest first. */
  static List<Driver> oddDates(double[] residuals, Dates dates) {
    double[] sums = new double[Dates.YEAR];
    int[] counts = new int[Dates.YEAR];
    double limit = 1.5 * Vectors.median(Arrays.stream(residuals).map(Math::abs).toArray());
    for (int t = 0; t < residuals.length; t++) {
      if (!Double.isNaN(residuals[t])) {
        // One wild year is not enough.
        sums[dates.dayOfYear(t)] += Math.max(-ODD_DATE, Math.min(ODD_DATE, residuals[t] / limit));
        counts[dates.dayOfYear(t)]++;
      }
    }
    return IntStream.range(0, Dates.YEAR)
        .filter(day -> counts[day] > 1 && Math.abs(sums[day]) > ODD_DATE * Math.sqrt(counts[day]))
        .boxed()
        .sorted(Comparator.comparingDouble(day -> -Math.abs(sums[day])))
        .map(day -> Driver.of(Driver.Kind.DATE, day))
        .toList();
  }

  /** All but the shape of the year. */
  static List<Candidate> of(Series series, Terms columns, Dates dates) {
    Drivers drivers = new Drivers();
    Regressors.inUse(series, columns).forEach(extra -> drivers.addColumn(extra, series.values()));
    if (dates.exist()) {
      drivers.addCalendar(series, dates);
      List<Occasion> occasions = series.occasions().list();
      occasions.stream()
          .filter(one -> !one.isHoliday())
          .forEach(one -> drivers.addEvent(one, dates));
      drivers.addHolidays(
          occasions.stream().filter(Occasion::isHoliday).limit(MOST_OCCASIONS).toList(), dates);
    }
    return drivers.list;
  }

  private void addCalendar(Series series, Dates dates) {
    Step step = series.axis().step();
    if (dates.areDaily() && dates.rows >= 70) {
      for (int day = -3; day <= 28; day++) {
        if (day != 0) {
          add(Driver.Kind.MONTH_DAY, day, "month days", 1);
        }
      }
      if (dates.days().grain() == RowDays.Grain.DAY) {
        add(Driver.Kind.MONTH_WEEKDAY, 1, "month days", 1);
        add(Driver.Kind.MONTH_WEEKDAY, -1, "month days", 1);
      }
      for (int k : new int[] {1, -1, 2, -2}) {
        add(Driver.Kind.MONTH_WAVE, k, "month", 1.0 / (k * k));
      }
    } else if (step.unit() == Step.Unit.MONTH && step.size() == 1 && dates.rows >= 24) {
      add(Driver.Kind.WORKING_DAYS, 0, "working days", 1);
      add(Driver.Kind.SHOPPING_DAYS, 0, "shopping days", 1);
      add(Driver.Kind.DAYS, 0, "days", 1);
    } else if (step.unit() == Step.Unit.DAY && step.size() == 7 && dates.rows >= 40) {
      for (int day : new int[] {1, 8, 15, 25}) {
        add(Driver.Kind.MONTH_DAYS_IN_ROW, day, "month days", 1);
      }
    }
  }

  private void addEvent(Occasion event, Dates dates) {
    add(Driver.Kind.OCCASION, event.name(), 0, "event " + event.name(), 1);
    if (dates.areDaily()) {
      add(Driver.Kind.OCCASION, event.name(), -1, "beside events", 1);
      add(Driver.Kind.OCCASION, event.name(), 1, "beside events", 1);
    }
  }

  private void addHolidays(List<Occasion> holidays, Dates dates) {
    boolean days = !dates.days().spansDays();
    boolean months = dates.days().grain() == RowDays.Grain.MONTHS;
    if (!holidays.isEmpty() && !months) {
      add(Driver.Kind.HOLIDAY, 0, "holiday", 1);
    }
    if (!holidays.isEmpty() && days) {
      add(Driver.Kind.WEEKEND_HOLIDAY, 0, "weekend holiday", 1);
      add(Driver.Kind.BRIDGE, 0, "bridge", 1);
      for (int offset : new int[] {-2, -1, 1, 2}) {
        add(Driver.Kind.HOLIDAY, offset, "beside any holiday", 1.0 / (offset * offset));
      }
    }
    for (Occasion holiday : holidays) {
      boolean moving = holiday.kind() == Occasion.Kind.MOVING_FEAST;
      if (moving || !months) {
        add(Driver.Kind.OCCASION, holiday.name(), 0, "holidays", 1);
      }
      if (days) {
        add(Driver.Kind.DAY_OFF, holiday.name(), 0, "holidays", 1);
      }
      // Shopping comes before a feast, and a weekly row may be dated by its last day.
      int[] offsets =
          days
              ? (moving ? new int[] {-3, -2, -1, 1} : new int[] {-1, 1})
              : months
                  ? (moving ? new int[] {-8} : new int[0])
                  : moving ? new int[] {-7, -3, 3, 6} : new int[] {-3, 6};
      for (int offset : offsets) {
        add(Driver.Kind.OCCASION, holiday.name(), offset, "beside holidays", 1);
      }
    }
  }

  private void addColumn(Extra extra, double[] values) {
    String name = extra.column().name();
    Regressors.commonLevels(extra, values)
        .forEach(
            level ->
                list.add(
                    new Candidate(
                        new Driver(Driver.Kind.EQUALS, name, level, 0), "levels of " + name, 1)));
    if (!extra.levels().isEmpty()) {
      return;
    }
    double[] seen =
        IntStream.range(0, values.length)
            .filter(t -> !Double.isNaN(values[t] + extra.values()[t]))
            .mapToDouble(t -> extra.values()[t])
            .sorted()
            .toArray();
    double range = seen.length == 0 ? 0 : seen[seen.length - 1] - seen[0];
    double breadth = range > 0 ? 4 / (range * range) : 1;
    add(Driver.Kind.NUMBER, name, 0, "column " + name, breadth);
    Arrays.stream(KNOTS)
        .map(share -> seen.length == 0 ? 0 : seen[(int) (share * seen.length)])
        .filter(knot -> range > 0 && knot > seen[0] && knot < seen[seen.length - 1])
        .distinct()
        .forEach(knot -> add(Driver.Kind.ABOVE, name, knot, "curve of " + name, breadth));
  }
}
