package org.backshift.model.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.auto.AutoForecast;
import org.backshift.engine.auto.effects.Belief;
import org.backshift.engine.auto.effects.Cause;
import org.backshift.engine.auto.effects.EffectFit;
import org.backshift.engine.auto.history.History;
import org.backshift.engine.auto.history.Unusual;
import org.backshift.engine.math.Vectors;
import org.backshift.model.shared.Terms;
import org.backshift.table.InputException;
import org.backshift.table.series.Extra;
import org.backshift.table.series.Series;

/**
 * Learns the effects of one series in two passes. After its {@link Survey}, all effects are learnt
 * again from its ordinary values, so that a lockdown is not taken for the season.
 */
final class EffectsLearner {
  private static final int FEWEST_VALUES = 6;

  /** In fewer values than this, the calendar's terms cannot be told from the season. */
  private static final int FEWEST_FOR_CALENDAR = 24;

  /** A little over a year of days shows whether a shape comes back. */
  private static final int DAYS_FOR_A_YEAR = 385;

  private static final int MOST_DATES = 20;

  private Supplier<Map<Driver, Belief>> estimates = Map::of;

  private final Series series;
  private final Terms columns;
  private final List<Extra> used;
  private final Unusual choice;
  private final Checkpoint checkpoint;
  private final Dates dates;
  private final double[] values;
  private final List<Drivers.Candidate> plain;
  private final Alignment alignment;
  private double[] residuals = {};

  EffectsLearner(Pool.Sample sample, Unusual choice, Checkpoint checkpoint) {
    series = sample.series();
    columns = sample.columns();
    used = Regressors.inUse(series, columns);
    this.choice = choice;
    this.checkpoint = checkpoint;
    values = series.valuesToOrigin();
    dates = new Dates(series, values.length);
    alignment = new Alignment(series, values.length, true);
    plain = Drivers.of(series, columns, dates);
  }

  Frame frame(Effects effects) {
    return new Frame(series, effects, alignment, effects.sum(dates, driver -> true));
  }

  boolean isDaily() {
    return dates.areDaily();
  }

  Survey survey() {
    Frame raw = frame(Effects.NONE);
    History first = read(raw);
    Effects none = new Effects(first.neverNegative(), first.token(), List.of(), List.of(), columns);
    boolean intermittent = first.sporadic() > 0;
    if ((used.isEmpty() && series.occasions().list().isEmpty() && !dates.areDaily())
        || Vectors.countObserved(values) < FEWEST_VALUES - 2) {
      return new Survey(Survey.printOf(series), none, List.of(), first, intermittent);
    }
    History byRow = raw.byRow(first);
    double[] open = byRow.open(values);
    double[] usable = Vectors.missing(values.length);
    System.arraycopy(open, 0, usable, byRow.start(), open.length);
    Arrays.setAll(
        usable, t -> (none.relative() && usable[t] < 0) || lacksColumn(t) ? Double.NaN : usable[t]);
    List<Drivers.Candidate> candidates = candidates(intermittent);
    List<Driver> shutting = new Shutting(values, byRow, dates).find(candidates, usable);
    Effects sharp = fit(candidates, usable, none.shutBy(shutting), Map.of(), false);
    Frame frame = frame(sharp);
    return new Survey(
        Survey.printOf(series),
        sharp,
        dates.areDaily() ? Drivers.oddDates(residuals, dates) : List.of(),
        Arrays.equals(frame.values, raw.values) ? first : read(frame),
        intermittent);
  }

  /** A day more or less in a month or a week is lost in intermittent demand. */
  private List<Drivers.Candidate> candidates(boolean intermittent) {
    List<Drivers.Candidate> candidates = new ArrayList<>(plain);
    candidates.removeIf(
        one ->
            intermittent
                && !dates.areDaily()
                && one.driver().kind().aspect == Driver.Aspect.SEASON);
    return candidates;
  }

  /**
   * Learns all effects.
   *
   * @param survey of this series, or of a longer one that starts with it
   * @param shutElsewhere what shuts most other series, and this one unless a sale says otherwise
   */
  Effects learn(
      Survey survey, Map<Driver, Belief> pooled, List<Driver> shutElsewhere, boolean thorough) {
    List<Drivers.Candidate> candidates = candidates(survey.intermittent());
    if ((candidates.isEmpty() && !dates.areDaily())
        || Vectors.countObserved(values) < FEWEST_VALUES - (pooled.isEmpty() ? 0 : 2)) {
      return new Effects(true, 0, List.of(), List.of(), columns);
    }
    Effects sharp = survey.sharp();
    Frame frame = frame(sharp);
    if (dates.areDaily()) {
      addYear(candidates, frame.alignment.row(survey.history().start()), survey.oddDates(), pooled);
    }
    double[] usable = ordinary(candidates, frame, survey.history(), sharp);
    List<Driver> shutting = new ArrayList<>(sharp.shutting());
    for (Driver mark : shutElsewhere) {
      if (!shutting.contains(mark)
          && Shutting.isTried(mark, candidates)
          && Shutting.neverSold(values, dates.column(mark), sharp.token())) {
        Shutting.shut(mark, dates.column(mark), usable, shutting);
      }
    }
    return fit(candidates, usable, sharp.shutBy(shutting), pooled, thorough);
  }

  DaysOff daysOff(Survey survey) {
    return DaysOff.of(values, plain, survey, alignment, dates);
  }

  /** Reads a frame of the series, unless its survey has read the same values. */
  History reading(Frame frame, Survey survey) {
    return survey.isOf(series) && Arrays.equals(frame.values, frame(survey.sharp()).values)
        ? survey.history()
        : read(frame);
  }

  private History read(Frame frame) {
    if (Vectors.countObserved(frame.values) == 0) {
      throw new InputException(
          "No row has both a value and all regressors. Fill in the regressors, or leave them out.");
    }
    return History.read(
        frame.values,
        AutoForecast.firstRow(frame.values, series.rhythm()),
        series.rhythm(),
        choice,
        checkpoint);
  }

  private boolean lacksColumn(int row) {
    for (Extra extra : used) {
      if (Double.isNaN(extra.values()[row])) {
        return true;
      }
    }
    return false;
  }

  /**
   * The genuine values with their effects back in. What was set aside counts after all where it is
   * most of what there is to learn an event, a flag or a level from.
   */
  private double[] ordinary(
      List<Drivers.Candidate> candidates, Frame frame, History history, Effects effects) {
    double[] genuine = genuine(frame, history, effects);
    if (history.replaced().isEmpty()) {
      return genuine;
    }
    History trusting =
        new History(
            history.rows(),
            history.start(),
            history.token(),
            history.neverNegative(),
            history.sporadic(),
            history.closures(),
            List.of(),
            history.shifts(),
            history.outlook());
    double[] all = genuine(frame, trusting, effects);
    double[] rows = genuine.clone();
    for (Drivers.Candidate candidate : candidates) {
      if (isUsersOwn(candidate.driver())) {
        double[] column = dates.column(candidate.driver());
        double usual = Vectors.median(column);
        int[] marked =
            IntStream.range(0, all.length)
                .filter(t -> !Double.isNaN(all[t]) && column[t] != usual)
                .toArray();
        if (2 * Arrays.stream(marked).filter(t -> genuine[t] != all[t]).count() > marked.length) {
          Arrays.stream(marked).forEach(t -> rows[t] = all[t]);
        }
      }
    }
    return rows;
  }

  private boolean isUsersOwn(Driver driver) {
    return switch (driver.kind()) {
      case NUMBER, EQUALS -> true;
      case OCCASION ->
          driver.at() == 0
              && series
                  .occasions()
                  .find(driver.subject())
                  .filter(one -> !one.isHoliday())
                  .isPresent();
      default -> false;
    };
  }

  private double[] genuine(Frame frame, History history, Effects effects) {
    double[] genuine = history.genuine(frame.values);
    double[] slots = Vectors.missing(frame.values.length);
    System.arraycopy(genuine, 0, slots, history.start(), genuine.length);
    double[] rows = frame.alignment.byRow(slots, values.length);
    Arrays.setAll(
        rows,
        t ->
            Double.isNaN(rows[t]) || (effects.relative() && rows[t] < 0) || lacksColumn(t)
                ? Double.NaN
                : effects.restored(rows[t], frame.sums[t]));
    return rows;
  }

  /**
   * The year's shape if the series or its table shows one, and the dates that stand out every year.
   */
  private void addYear(
      List<Drivers.Candidate> candidates,
      int start,
      List<Driver> oddDates,
      Map<Driver, Belief> pooled) {
    boolean own =
        dates.days().first(values.length - 1)
                - dates.days().first(Math.min(start, values.length - 1))
            >= DAYS_FOR_A_YEAR;
    Drivers.ofTheYear().stream()
        .filter(one -> own || pooled.containsKey(one.driver()))
        .forEach(candidates::add);
    Set<Driver> taken =
        candidates.stream().map(Drivers.Candidate::driver).collect(Collectors.toSet());
    oddDates.stream()
        .filter(driver -> !taken.contains(driver))
        .limit(MOST_DATES)
        .forEach(driver -> candidates.add(new Drivers.Candidate(driver, "dates", 1)));
  }

  /** Gives effects like the given ones, with a new list. */
  private Effects fit(
      List<Drivers.Candidate> candidates,
      double[] usable,
      Effects like,
      Map<Driver, Belief> pooled,
      boolean thorough) {
    boolean relative = like.relative();
    estimates = Map::of;
    List<Range> ranges = new ArrayList<>();
    int from = Math.min(Vectors.observedStart(usable), usable.length);
    double[] rows = Arrays.copyOfRange(usable, from, usable.length);
    boolean few = Vectors.countObserved(rows) < FEWEST_FOR_CALENDAR;
    List<Cause> causes = new ArrayList<>();
    List<Driver> drivers = new ArrayList<>();
    for (Drivers.Candidate candidate : candidates) {
      double[] column = Arrays.copyOfRange(dates.column(candidate.driver()), from, usable.length);
      Belief belief = relative ? pooled.getOrDefault(candidate.driver(), Belief.NONE) : Belief.NONE;
      if (few && candidate.driver().kind().aspect == Driver.Aspect.SEASON && !belief.isKnown()) {
        continue;
      }
      Range seen = Range.of(column, rows);
      if (seen.width() > 0 || (belief.mean() != 0 && Double.isFinite(seen.mean))) {
        for (int t = 0; t < column.length; t++) {
          column[t] = Double.isNaN(column[t]) ? 0 : column[t];
        }
        causes.add(new Cause(column, candidate.group(), candidate.breadth(), belief));
        ranges.add(seen);
        drivers.add(candidate.driver());
      }
    }
    List<Effects.Effect> effects = new ArrayList<>();
    if (!drivers.isEmpty()
        && Arrays.stream(rows).filter(value -> Math.abs(value) > 0).distinct().limit(3).count()
                + (relative ? 1 : 0)
            >= 3) {
      int period = series.period();
      causes.addAll(EffectFit.season(alignment.slots(from), period));
      EffectFit fit =
          new EffectFit(
              EffectFit.withoutLongSeason(rows, period, relative),
              relative,
              causes,
              thorough,
              checkpoint);
      residuals = Vectors.missing(usable.length);
      System.arraycopy(fit.residuals(), 0, residuals, from, rows.length);
      double least = 0.1 * Vectors.median(Arrays.stream(residuals).map(Math::abs).toArray());
      estimates = () -> relative ? byDriver(drivers, fit.estimates()) : Map.of();
      for (int j = 0; j < drivers.size(); j++) {
        Range seen = ranges.get(j);
        if (Math.abs(fit.coefficient(j)) * (seen.width() > 0 ? seen.width() : 1) > least) {
          effects.add(effect(drivers.get(j), fit.coefficient(j), seen, usable));
        }
      }
    }
    return new Effects(relative, like.token(), effects, like.shutting(), columns);
  }

  /** What this series alone says of each driver's coefficient, in the effects learnt last. */
  Map<Driver, Belief> estimates() {
    return estimates.get();
  }

  private static Map<Driver, Belief> byDriver(List<Driver> drivers, List<Belief> beliefs) {
    Map<Driver, Belief> map = new LinkedHashMap<>();
    drivers.forEach(driver -> map.put(driver, beliefs.get(map.size())));
    return map;
  }

  /** What a column holds in the rows with a value. */
  private record Range(double lowest, double highest, double mean) {
    static Range of(double[] column, double[] rows) {
      double lowest = Double.POSITIVE_INFINITY;
      double highest = Double.NEGATIVE_INFINITY;
      double sum = 0;
      int count = 0;
      for (int t = 0; t < rows.length; t++) {
        if (!Double.isNaN(rows[t])) {
          lowest = column[t] < lowest ? column[t] : lowest;
          highest = column[t] > highest ? column[t] : highest;
          sum += column[t];
          count++;
        }
      }
      return new Range(lowest, highest, sum / count);
    }

    double width() {
      return highest - lowest;
    }
  }

  /**
   * The baseline is a time without occasions and promotions, and with other numbers at their mean.
   */
  private Effects.Effect effect(Driver driver, double coefficient, Range seen, double[] usable) {
    if (driver.kind() == Driver.Kind.NUMBER || driver.kind() == Driver.Kind.ABOVE) {
      double[] cells = dates.column(new Driver(Driver.Kind.NUMBER, driver.subject(), "", 0));
      boolean oftenOff =
          Arrays.stream(cells).filter(cell -> cell == 0).count() > 0.1 * cells.length;
      // All pieces of a curve stop at the same number, or it would bend back beyond the range.
      Range numbers = Range.of(cells, usable);
      double range = numbers.width();
      double margin = range > 0 ? Regressors.BEYOND * range : 1;
      double usual =
          oftenOff
              ? (driver.kind() == Driver.Kind.ABOVE ? Math.max(0, -driver.at()) : 0)
              : seen.mean;
      return new Effects.Effect(
          driver,
          coefficient,
          usual,
          numbers.lowest - margin - driver.at(),
          numbers.highest + margin - driver.at());
    }
    boolean centred =
        switch (driver.kind()) {
          case WORKING_DAYS, SHOPPING_DAYS, DAYS, MONTH_DAYS_IN_ROW -> true;
          case EQUALS -> seen.mean > 0.5;
          default -> false;
        };
    double usual = !centred ? 0 : driver.kind() == Driver.Kind.EQUALS ? 1 : seen.mean;
    return new Effects.Effect(driver, coefficient, usual, -Dates.YEAR, Dates.YEAR);
  }
}
