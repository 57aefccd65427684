package org.backshift.model.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
import org.jspecify.annotations.Nullable;

/**
 * Learns the effects of one series. The sharp causes come first, so that a promotion is not taken
 * for a one-off. Then the history is read, and all effects are learnt again from its ordinary
 * values, so that a lockdown is not taken for the season.
 */
final class EffectsLearner {
  private static final int FEWEST_VALUES = 6;

  /** In fewer values than this, the calendar's terms cannot be told from the season. */
  private static final int FEWEST_FOR_CALENDAR = 24;

  /** A little over a year of days shows whether a shape comes back. */
  private static final int DAYS_FOR_A_YEAR = 385;

  /** A date gets an effect of its own from so many standard errors. */
  private static final double ODD_DATE = 3.5;

  private static final int MOST_DATES = 20;

  /** What this series alone says of each driver's coefficient. */
  final Map<Driver, Belief> estimates = new LinkedHashMap<>();

  /** The drivers under which it gives 0. */
  final List<Driver> shutting = new ArrayList<>();

  private final Series series;
  private final Terms columns;
  private final List<Extra> used;
  private final Map<Driver, Belief> pooled;
  private final List<Driver> shutElsewhere;
  private final Checkpoint checkpoint;
  private final Dates dates;
  private final double[] values;
  private final Map<Driver, double[]> known = new HashMap<>();
  private double[] residuals = {};
  private boolean relative;
  private double token;
  private double[] lastRead = {};
  private @Nullable History lastReading;

  EffectsLearner(
      Series series,
      Terms columns,
      Map<Driver, Belief> pooled,
      List<Driver> shutElsewhere,
      Checkpoint checkpoint) {
    this.series = series;
    this.columns = columns;
    used = Regressors.inUse(series, columns);
    this.pooled = pooled;
    this.shutElsewhere = shutElsewhere;
    this.checkpoint = checkpoint;
    values = series.valuesToOrigin();
    dates = new Dates(series, values.length);
  }

  Effects learn(Unusual choice, boolean thorough) {
    List<Drivers.Candidate> candidates = new ArrayList<>(Drivers.of(series, columns, dates));

    Effects none = new Effects(true, 0, List.of(), List.of(), columns);
    if ((candidates.isEmpty() && !dates.areDaily())
        || Vectors.countObserved(values) < (pooled.isEmpty() ? FEWEST_VALUES : 4)) {
      return none;
    }
    Frame plain = new Frame(series, Effects.NONE, true, 0);
    History first = reading(plain, choice);
    // A day more or less in a month or a week is lost in intermittent demand.
    candidates.removeIf(
        one ->
            first.sporadic() > 0
                && !dates.areDaily()
                && one.driver().kind().aspect == Driver.Aspect.SEASON);
    relative = first.neverNegative();
    token = first.token();
    History byRow = plain.byRow(first);
    boolean sharp = !used.isEmpty() || !series.occasions().list().isEmpty() || dates.areDaily();
    Effects effects = none;
    if (sharp) {
      double[] open = byRow.open(values);
      double[] usable = Vectors.missing(values.length);
      System.arraycopy(open, 0, usable, byRow.start(), open.length);
      Arrays.setAll(
          usable, t -> (relative && usable[t] < 0) || lacksColumn(t) ? Double.NaN : usable[t]);
      shutting.addAll(
          new Shutting(values, byRow, dates, this::column).find(candidates, shutElsewhere, usable));
      effects = fit(candidates, usable, false);
    }
    if (dates.areDaily()) {
      addYear(candidates, byRow.start());
    }
    Frame frame = sharp ? new Frame(series, effects, true, 0) : plain;
    History history = reading(frame, choice);
    return fit(candidates, ordinary(candidates, frame, history, effects), thorough);
  }

  /** Reads a frame of the series, unless the last one had the same values. */
  History reading(Frame frame, Unusual choice) {
    History history = lastReading;
    if (history == null || !Arrays.equals(frame.values, lastRead)) {
      if (Vectors.countObserved(frame.values) == 0) {
        throw new InputException(
            "No row has both a value and all regressors. Fill in the regressors, or leave them out.");
      }
      history =
          History.read(
              frame.values,
              AutoForecast.firstRow(frame.values, series.period()),
              series.period(),
              choice,
              checkpoint);
    }
    lastRead = frame.values;
    lastReading = history;
    return history;
  }

  private boolean lacksColumn(int row) {
    return used.stream().anyMatch(extra -> Double.isNaN(extra.values()[row]));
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
        double[] column = column(candidate.driver());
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
            Double.isNaN(rows[t]) || (relative && rows[t] < 0) || lacksColumn(t)
                ? Double.NaN
                : effects.restored(rows[t], frame.sums[t]));
    return rows;
  }

  private double[] column(Driver driver) {
    return known.computeIfAbsent(driver, unused -> driver.values(series, dates));
  }

  /**
   * The year's shape if the series or its table shows one, and the dates that stand out every year.
   */
  private void addYear(List<Drivers.Candidate> candidates, int start) {
    boolean own =
        dates.days().first(values.length - 1)
                - dates.days().first(Math.min(start, values.length - 1))
            >= DAYS_FOR_A_YEAR;
    Drivers.ofTheYear().stream()
        .filter(one -> own || pooled.containsKey(one.driver()))
        .forEach(candidates::add);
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
    Set<Driver> taken =
        candidates.stream().map(Drivers.Candidate::driver).collect(Collectors.toSet());
    IntStream.range(0, Dates.YEAR)
        .filter(day -> counts[day] > 1 && Math.abs(sums[day]) > ODD_DATE * Math.sqrt(counts[day]))
        .boxed()
        .sorted(Comparator.comparingDouble(day -> -Math.abs(sums[day])))
        .map(day -> Driver.of(Driver.Kind.DATE, day))
        .filter(driver -> !taken.contains(driver))
        .limit(MOST_DATES)
        .forEach(driver -> candidates.add(new Drivers.Candidate(driver, "dates", 1)));
  }

  private Effects fit(List<Drivers.Candidate> candidates, double[] usable, boolean thorough) {
    int from = Math.min(Vectors.observedStart(usable), usable.length);
    double[] rows = Arrays.copyOfRange(usable, from, usable.length);
    boolean few = Vectors.countObserved(rows) < FEWEST_FOR_CALENDAR;
    List<Cause> causes = new ArrayList<>();
    List<Driver> drivers = new ArrayList<>();
    for (Drivers.Candidate candidate : candidates) {
      double[] column = Arrays.copyOfRange(column(candidate.driver()), from, usable.length);
      Belief belief = relative ? pooled.getOrDefault(candidate.driver(), Belief.NONE) : Belief.NONE;
      if (few && candidate.driver().kind().aspect == Driver.Aspect.SEASON && !belief.isKnown()) {
        continue;
      }
      DoubleSummaryStatistics seen = seen(column, rows);
      if (seen.getMax() > seen.getMin() || (belief.mean() != 0 && Double.isFinite(seen.getSum()))) {
        Arrays.setAll(column, t -> Double.isNaN(column[t]) ? 0 : column[t]);
        causes.add(new Cause(column, candidate.group(), candidate.breadth(), belief));
        drivers.add(candidate.driver());
      }
    }
    List<Effects.Effect> effects = new ArrayList<>();
    if (!drivers.isEmpty()
        && Arrays.stream(rows).filter(value -> Math.abs(value) > 0).distinct().limit(3).count()
                + (relative ? 1 : 0)
            >= 3) {
      int period = series.period();
      causes.addAll(
          EffectFit.season(new Alignment(series, usable.length, true).slots(from), period));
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
      for (int j = 0; j < drivers.size(); j++) {
        estimates.put(drivers.get(j), relative ? fit.estimate(j) : Belief.NONE);
        DoubleSummaryStatistics seen = seen(causes.get(j).column(), rows);
        if (Math.abs(fit.coefficient(j))
                * (seen.getMax() > seen.getMin() ? seen.getMax() - seen.getMin() : 1)
            > least) {
          effects.add(effect(drivers.get(j), fit.coefficient(j), seen, usable));
        }
      }
    }
    return new Effects(relative, token, effects, shutting, columns);
  }

  private static DoubleSummaryStatistics seen(double[] column, double[] rows) {
    DoubleSummaryStatistics seen = new DoubleSummaryStatistics();
    for (int t = 0; t < rows.length; t++) {
      if (!Double.isNaN(rows[t])) {
        seen.accept(column[t]);
      }
    }
    return seen;
  }

  /**
   * The baseline is a time without occasions and promotions, and with other numbers at their mean.
   */
  private Effects.Effect effect(
      Driver driver, double coefficient, DoubleSummaryStatistics seen, double[] usable) {
    if (driver.kind() == Driver.Kind.NUMBER || driver.kind() == Driver.Kind.ABOVE) {
      double[] cells = column(new Driver(Driver.Kind.NUMBER, driver.subject(), "", 0));
      boolean oftenOff =
          Arrays.stream(cells).filter(cell -> cell == 0).count() > 0.1 * cells.length;
      // All pieces of a curve stop at the same number, or it would bend back beyond the range.
      DoubleSummaryStatistics numbers = seen(cells, usable);
      double range = numbers.getMax() - numbers.getMin();
      double margin = range > 0 ? Regressors.BEYOND * range : 1;
      double usual =
          oftenOff
              ? (driver.kind() == Driver.Kind.ABOVE ? Math.max(0, -driver.at()) : 0)
              : seen.getAverage();
      return new Effects.Effect(
          driver,
          coefficient,
          usual,
          numbers.getMin() - margin - driver.at(),
          numbers.getMax() + margin - driver.at());
    }
    boolean centred =
        switch (driver.kind()) {
          case WORKING_DAYS, SHOPPING_DAYS, DAYS, MONTH_DAYS_IN_ROW -> true;
          case EQUALS -> seen.getAverage() > 0.5;
          default -> false;
        };
    double usual = !centred ? 0 : driver.kind() == Driver.Kind.EQUALS ? 1 : seen.getAverage();
    return new Effects.Effect(driver, coefficient, usual, -Dates.YEAR, Dates.YEAR);
  }
}
