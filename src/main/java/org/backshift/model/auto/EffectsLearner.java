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
import org.backshift.model.shared.Term;
import org.backshift.model.shared.Terms;
import org.backshift.table.InputException;
import org.backshift.table.series.Series;
import org.jspecify.annotations.Nullable;

/**
 * Learns the effects of one series. The sharp causes come first, so that a promotion is not taken
 * for a one-off. Then the history is read, and all effects are learnt again from its ordinary
 * values, so that a lockdown is not taken for the season.
 */
final class EffectsLearner {
  private static final int FEWEST_VALUES = 12;

  /** A little over a year of days shows whether a shape comes back. */
  private static final int DAYS_FOR_A_YEAR = 385;

  /** Zeros shut a series if chance gives them less often than this. */
  private static final double IMPROBABLE = 0.002;

  /** A number is held to the range seen, widened on both sides by this share of it. */
  private static final double BEYOND = 0.3;

  /** A date gets an effect of its own from so many standard errors. */
  private static final double ODD_DATE = 3.5;

  private static final int MOST_DATES = 20;

  /** What this series alone says of each driver's coefficient. */
  final Map<Driver, Belief> estimates = new LinkedHashMap<>();

  private final Series series;
  private final Terms columns;
  private final Map<Driver, Belief> pooled;
  private final Checkpoint checkpoint;
  private final Dates dates;
  private final double[] values;
  private final Map<Driver, double[]> known = new HashMap<>();
  private final List<Driver> shutting = new ArrayList<>();
  private double[] residuals = {};
  private boolean relative;
  private double token;
  private double[] lastRead = {};
  private @Nullable History lastReading;

  EffectsLearner(Series series, Terms columns, Map<Driver, Belief> pooled, Checkpoint checkpoint) {
    this.series = series;
    this.columns = columns;
    this.pooled = pooled;
    this.checkpoint = checkpoint;
    values = series.valuesToOrigin();
    dates = new Dates(series, values.length);
  }

  Effects learn(Unusual choice, boolean thorough) {
    List<Drivers.Candidate> candidates = new ArrayList<>(Drivers.of(series, dates));

    Effects none = new Effects(true, 0, List.of(), List.of(), columns);
    if ((candidates.isEmpty() && !dates.areDaily())
        || Vectors.countObserved(values) < (pooled.isEmpty() ? FEWEST_VALUES : 4)) {
      return none;
    }
    Frame plain = new Frame(series, Effects.NONE, true, 0);
    History first = reading(plain, choice);
    relative = first.neverNegative();
    token = first.token();
    History byRow = plain.byRow(first);
    boolean sharp =
        !series.extras().isEmpty() || !series.occasions().list().isEmpty() || dates.areDaily();
    Effects effects = none;
    if (sharp) {
      double[] open = byRow.open(values);
      double[] usable = Vectors.missing(values.length);
      System.arraycopy(open, 0, usable, byRow.start(), open.length);
      Arrays.setAll(
          usable, t -> (relative && usable[t] < 0) || lacksColumn(t) ? Double.NaN : usable[t]);
      findShutting(candidates, usable);
      effects = fit(candidates, usable, false);
    }
    if (dates.areDaily()) {
      addYear(candidates, byRow.start());
    }
    Frame frame = sharp ? new Frame(series, effects, true, 0) : plain;
    History history = reading(frame, choice);
    return fit(candidates, ordinary(frame, history, effects), thorough);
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
    return series.extras().stream()
        .anyMatch(
            extra ->
                Double.isNaN(extra.values()[row])
                    && columns.list().stream()
                        .anyMatch(
                            term ->
                                term instanceof Term.FromColumn from
                                    && from.column().equals(extra.column().name())));
  }

  /** The genuine values with their effects back in. */
  private double[] ordinary(Frame frame, History history, Effects effects) {
    double[] genuine = history.genuine(frame.values);
    double[] slots = Vectors.missing(frame.values.length);
    System.arraycopy(genuine, 0, slots, history.start(), genuine.length);
    double[] rows = frame.alignment.byRow(slots, values.length);
    Arrays.setAll(
        rows,
        t -> (relative && rows[t] < 0) ? Double.NaN : effects.restored(rows[t], frame.sums[t]));
    return rows;
  }

  private double[] column(Driver driver) {
    return known.computeIfAbsent(driver, unused -> driver.values(series, dates));
  }

  /**
   * Finds the flags, levels, days and dates under which the series was always 0, and hides their
   * rows.
   */
  private void findShutting(List<Drivers.Candidate> candidates, double[] usable) {
    if (Arrays.stream(usable).noneMatch(value -> value == 0)) {
      return;
    }
    List<Driver> marks = new ArrayList<>();
    for (Drivers.Candidate candidate : candidates) {
      Driver driver = candidate.driver();
      if (driver.kind() == Driver.Kind.NUMBER) {
        double[] cells =
            Arrays.stream(column(driver))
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
    marks.stream().distinct().forEach(mark -> shutIfAlwaysZero(mark, usable));
  }

  private void shutIfAlwaysZero(Driver mark, double[] usable) {
    double[] column = column(mark);
    int[] zeros = new int[2];
    int[] rows = new int[2];
    for (int t = 0; t < usable.length; t++) {
      rows[column[t] >= 1 ? 1 : 0] += Double.isNaN(usable[t]) ? 0 : 1;
      zeros[column[t] >= 1 ? 1 : 0] += usable[t] == 0 ? 1 : 0;
    }
    // The user named a column or an occasion, while any of 366 dates could do it by chance.
    double tries =
        mark.kind() == Driver.Kind.DATE
                || (mark.at() != 0 && mark.kind().aspect == Driver.Aspect.OCCASION)
            ? 5
            : 0.05;
    double chance = Math.pow((zeros[0] + 0.5) / (rows[0] + 1), rows[1]);
    if (rows[1] >= (tries > 1 ? 2 : 1)
        && zeros[1] == rows[1]
        && rows[0] > zeros[0]
        && tries * chance < IMPROBABLE) {
      shutting.add(mark);
      Arrays.setAll(usable, t -> column[t] >= 1 ? Double.NaN : usable[t]);
    }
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
    List<Cause> causes = new ArrayList<>();
    List<Driver> drivers = new ArrayList<>();
    for (Drivers.Candidate candidate : candidates) {
      double[] column = Arrays.copyOfRange(column(candidate.driver()), from, usable.length);
      Belief belief = relative ? pooled.getOrDefault(candidate.driver(), Belief.NONE) : Belief.NONE;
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
          effects.add(effect(drivers.get(j), fit.coefficient(j), seen));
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
  private Effects.Effect effect(Driver driver, double coefficient, DoubleSummaryStatistics seen) {
    double range = seen.getMax() - seen.getMin();
    if (driver.kind() == Driver.Kind.NUMBER || driver.kind() == Driver.Kind.ABOVE) {
      double[] cells = column(new Driver(Driver.Kind.NUMBER, driver.subject(), "", 0));
      boolean oftenOff =
          Arrays.stream(cells).filter(cell -> cell == 0).count() > 0.1 * cells.length;
      double margin = range > 0 ? BEYOND * range : 1;
      double usual =
          oftenOff
              ? (driver.kind() == Driver.Kind.ABOVE ? Math.max(0, -driver.at()) : 0)
              : seen.getAverage();
      return new Effects.Effect(
          driver, coefficient, usual, seen.getMin() - margin, seen.getMax() + margin);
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
