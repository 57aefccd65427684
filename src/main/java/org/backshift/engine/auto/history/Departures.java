package org.backshift.engine.auto.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Transform;
import org.backshift.engine.auto.effects.SeasonByEvidence;
import org.backshift.engine.math.Quantiles;
import org.backshift.engine.math.Ramp;
import org.backshift.engine.math.Vectors;

/**
 * Finds the rows that leave the course of a series, judging each against its season and its
 * neighbours. Positive values are judged by their logs.
 */
final class Departures implements Walk.Yardstick {
  private static final int FEWEST_VALUES = 6;

  /** Each round takes what the last one found out of the season and the noise. */
  private static final int ROUNDS = 4;

  private static final double READIEST = 3.5;

  /** Noise need not shrink with the level, so it is at least this share of its usual amount. */
  private static final double FIXED_NOISE = 0.5;

  private static final int FEW_PERIODS = 4;

  /** The least noise of the sizes of intermittent demand, in logs. */
  static final double LUMPY = 0.5;

  /** What a finding costs in log-likelihood for its size, beside what its rarity costs. */
  private static final double PRICE = 3.5;

  /** With departures in this share of the rows, some fall on last year's by chance. */
  private static final double FREQUENT = 0.03;

  private final boolean relative;
  private final Rhythm rhythm;
  private final double[] values;
  private final double leeway;
  private final double lowest;
  private final double highest;
  private final double secondHighest;
  private boolean lumpy;
  private final double[] adjusted;
  private double[] season;
  private boolean[] alone;
  private double[] levels;
  private double amountOfNoise;
  private double slope;
  private double deviation = Double.NaN;
  private List<Departure> found = List.of();

  private Departures(double[] values, boolean relative, Rhythm rhythm) {
    this.values = values;
    this.relative = relative;
    this.rhythm = rhythm;
    leeway = rhythm.leeway() * (relative ? 1 : 4 * Robust.spread(values));
    double[] seen = Robust.observed(values);
    lowest = Arrays.stream(seen).min().orElse(0);
    highest = Arrays.stream(seen).max().orElse(0);
    secondHighest =
        seen.length < 2 ? highest : Quantiles.select(seen, seen.length, seen.length - 2);
    adjusted = new double[values.length];
    season = new double[values.length];
    alone = new boolean[values.length];
    levels = Vectors.interpolated(values);
  }

  /**
   * Searches a series. With few periods a shift can pass for a season and the reverse, so there the
   * search starts in three ways and the likeliest result stands.
   *
   * @param least the smallest standard deviation that noise has on the scale searched
   */
  static Departures of(
      double[] series, boolean relative, Rhythm rhythm, double least, Checkpoint checkpoint) {
    double[] values = relative ? Transform.LOG.apply(series) : series;
    Departures seasonal = new Departures(values, relative, rhythm);
    int count = Vectors.countObserved(values);
    if (count < FEWEST_VALUES) {
      return seasonal;
    }
    double floor = Math.max(least, 1e-9 * Math.max(relative ? 1 : 0, Vectors.maxAbs(values)));
    seasonal.settle(true, floor, checkpoint);
    int period = rhythm.period();
    int span = Vectors.observedEnd(values) - Vectors.observedStart(values);
    if (period == 1
        || period > SeasonByEvidence.LONGEST_PERIOD
        || span <= period
        || count > FEW_PERIODS * period) {
      return seasonal;
    }
    Departures plain = new Departures(values, relative, rhythm);
    plain.settle(false, floor, checkpoint);
    if (plain.found.isEmpty() && seasonal.found.isEmpty()) {
      return seasonal;
    }
    Departures seeded = new Departures(values, relative, rhythm);
    seeded.found = plain.found.stream().filter(one -> one.rows() > 1).toList();
    seeded.settle(true, floor, checkpoint);
    Departures none = new Departures(values, relative, rhythm);
    none.search(true, floor, 0);
    none.found = List.of();
    List<Departures> rivals =
        seasonal.hasLoneSlip()
            ? List.of(seasonal, seeded, plain)
            : List.of(seasonal, seeded, plain, none);
    Map<List<Integer>, Double> known = new HashMap<>();
    double[] evidence =
        rivals.stream()
            .mapToDouble(rival -> known.computeIfAbsent(rival.marks(), unused -> rival.evidence()))
            .toArray();
    return rivals.get(
        IntStream.range(0, evidence.length)
            .boxed()
            .max(Comparator.comparingDouble(i -> evidence[i]))
            .orElseThrow());
  }

  /** Two searches with the same marks found the same. */
  private List<Integer> marks() {
    return found.stream()
        .flatMap(one -> Stream.of(one.from(), one.to(), (int) (3 * one.weight())))
        .toList();
  }

  /**
   * A rough season or wide noise would explain any value, so they must not excuse an absurd one.
   */
  private boolean hasLoneSlip() {
    return relative
        && found.stream()
            .anyMatch(
                one ->
                    one.rows() == 1
                        && one.weight() > 0.9
                        && unscaled(one.size()) >= Verdicts.ABSURD);
  }

  private void settle(boolean seasonal, double least, Checkpoint checkpoint) {
    for (int round = 0; round < ROUNDS; round++) {
      checkpoint.check();
      List<Departure> before = found;
      // The first round is readier, as frequent departures hide each other in the noise.
      double rate =
          before.stream().mapToDouble(Departure::weight).sum() / Vectors.countObserved(values);
      search(
          seasonal,
          least,
          round == 0 ? READIEST : READIEST * (before.size() < 3 ? 0 : Ramp.of(rate, 0.01, 0.04)));
      if (round == 0 ? found.isEmpty() : starts(found).equals(starts(before))) {
        return;
      }
    }
  }

  private static List<Integer> starts(List<Departure> departures) {
    return departures.stream().filter(Departure::isLikely).map(Departure::from).toList();
  }

  /** The log-likelihood of the series without what was found, less a price for each finding. */
  private double evidence() {
    double[] rest = values.clone();
    double price = 0;
    for (Departure one : found) {
      boolean even =
          IntStream.range(one.from(), one.to())
              .noneMatch(
                  t -> Math.abs(values[t] - levels[t] - season[t] - one.size()) > 4 * deviation);
      boolean stayed = one.course() == Departure.Course.STAYED;
      for (int t = one.from(); t < (stayed ? rest.length : one.to()); t++) {
        // A row keeps an ordinary amount of noise, or a perfect fill would flatter the reading.
        double uneven = even || stayed ? 0 : values[t] - levels[t] - season[t] - one.size();
        rest[t] -=
            one.weight()
                * (one.size()
                    + uneven
                    - Math.max(-1.5 * deviation, Math.min(1.5 * deviation, uneven)));
      }
      price +=
          one.weight()
              * ((one.course() == Departure.Course.OPEN && one.rows() == 1
                      ? -1
                      : Math.log((double) values.length / found.size()))
                  + PRICE * (even || stayed ? 1 : one.rows()));
    }
    return Departure.mostlyRecur(found, rhythm.period())
        ? Double.NEGATIVE_INFINITY
        : SeasonByEvidence.evidence(rest, rhythm.period()) - price;
  }

  private void search(boolean seasonal, double least, double readiness) {
    lumpy = least >= LUMPY;
    double[] unshifted = unshifted();
    double[] ordinary = unshifted.clone();
    for (Departure one : found) {
      if (one.course() != Departure.Course.STAYED && one.isLikely()) {
        Arrays.fill(ordinary, one.from(), one.to(), Double.NaN);
      }
    }
    if (Vectors.countObserved(ordinary) < FEWEST_VALUES - 1) {
      return;
    }
    OtherPeriods others = new OtherPeriods(unshifted, ordinary, season, rhythm, seasonal);
    season = others.terms;
    alone = others.alone;

    double[] calm = new double[values.length];
    Arrays.setAll(adjusted, t -> values[t] - season[t]);
    Arrays.setAll(calm, t -> ordinary[t] - season[t]);
    boolean lends = isSeasonal();
    double[] shared = new double[values.length];
    Arrays.setAll(shared, t -> alone[t] && lends ? Double.NaN : calm[t]);
    // The last row is the likeliest to be wrong, and must not widen the noise that it is judged by.
    shared[Vectors.observedEnd(values) - 1] = Double.NaN;
    // A row that is alone has lent its own noise to its season.
    Noise noise =
        new Noise(
            Vectors.countObserved(shared) >= 2 * FEWEST_VALUES - 2
                ? shared
                : isSeasonal() ? ordinary : calm,
            rhythm.period(),
            least);
    deviation = Math.sqrt(noise.variance(values.length / 2) + noise.wander(values.length / 2));
    amountOfNoise = relative ? FIXED_NOISE * deviation * Math.exp(Vectors.median(values)) : 0;
    slope = relative ? Vectors.median(Robust.changes(Transform.LOG.invert(adjusted), 1)) : 0;
    Walk walk = new Walk(adjusted, noise, this, readiness);
    List<Departure> all = new ArrayList<>(walk.departures);
    double rise = Departure.frequentSize(walk.departures, patience(), FREQUENT * values.length, 1);
    double fall = Departure.frequentSize(walk.departures, patience(), FREQUENT * values.length, -1);
    for (Departure one : walk.recurring) {
      if ((one.size() > 0 ? rise : fall) > Math.abs(one.size()) / 2) {
        all.add(one);
      }
    }
    all.sort(Comparator.comparingInt(Departure::from));
    found = all;
    levels = walk.levels;
    if (hasLostTheLevel() || found.stream().anyMatch(one -> one.isUnseen(adjusted, rhythm))) {
      found = List.of();
      levels = Vectors.interpolated(adjusted);
    }
  }

  /**
   * A sawtooth passes for a steep drift with many falls, which add up to far more than its range.
   */
  private boolean hasLostTheLevel() {
    double[] shifts =
        found.stream()
            .filter(one -> one.course() == Departure.Course.STAYED)
            .mapToDouble(Departure::size)
            .toArray();
    double sum = Math.abs(Arrays.stream(shifts).sum());
    double oneSided = sum > Arrays.stream(shifts).map(Math::abs).sum() / 2 ? sum : 0;
    double largest = found.stream().mapToDouble(one -> Math.abs(one.size())).max().orElse(0);
    return Math.max(oneSided, largest) > 2.5 * (highest - lowest);
  }

  private double[] unshifted() {
    double[] shifts = new double[values.length];
    for (Departure one : found) {
      shifts[one.from()] += one.course() == Departure.Course.STAYED ? one.size() : 0;
    }
    double[] unshifted = new double[values.length];
    double sum = 0;
    for (int t = 0; t < values.length; t++) {
      sum += shifts[t];
      unshifted[t] = values[t] - sum;
    }
    return unshifted;
  }

  List<Departure> found() {
    return found;
  }

  /** The standard deviation of an ordinary value about its expectation, or NaN. */
  double deviation() {
    return deviation;
  }

  boolean isSeasonal() {
    return Vectors.maxAbs(season) > 0;
  }

  /** Whether no other period shows these times of the season. */
  boolean isAlone(Departure departure) {
    return IntStream.range(departure.from(), departure.to()).allMatch(t -> alone[t]);
  }

  /** Whether there is more than a year of days, and no other year shows most of these. */
  boolean isAloneInTheYear(Departure departure) {
    int year = rhythm.yearOfDays();
    if (year == 0 || Vectors.observedEnd(values) - Vectors.observedStart(values) <= year) {
      return false;
    }
    int shown = 0;
    for (int t = departure.from(); t < departure.to(); t++) {
      int other = t % year;
      while (other < values.length && (other == t || Double.isNaN(values[other]))) {
        other += year;
      }
      shown += other < values.length ? 1 : 0;
    }
    return 2 * shown < departure.to() - departure.from();
  }

  /** What a row would ordinarily have been. */
  double expected(int t) {
    return unscaled(usual(t));
  }

  /** The value of a row, moved a share of the way to what it would ordinarily have been. */
  double tamed(int t, double share) {
    return unscaled(values[t] + share * (usual(t) - values[t]));
  }

  /** A drift must not carry made-up values beyond all real ones. */
  private double usual(int t) {
    return Math.max(lowest, Math.min(highest, levels[t] + season[t]));
  }

  /** A size as a factor or a difference. */
  double unscaled(double size) {
    return relative ? Math.exp(size) : size;
  }

  @Override
  public double patience() {
    return rhythm.patience();
  }

  @Override
  public double longestEpisode() {
    return rhythm.longestEpisode();
  }

  @Override
  public boolean hasSlowPeaks() {
    return rhythm.yearOfDays() > 0;
  }

  @Override
  public boolean continuesLine(int before, int row) {
    double change = Math.exp(values[row] - season[row]) - Math.exp(values[before] - season[before]);
    return Math.abs(change / (row - before) - slope) < -slope / 2;
  }

  @Override
  public double towers(int row) {
    if (!relative || lumpy) {
      return 0;
    }
    double weight =
        values[row] == highest ? Ramp.of(Math.exp(highest - secondHighest), 2.3, 3.5) : 0;
    int period = rhythm.period();
    if (row == Vectors.observedEnd(values) - 1 && period > 1 && row >= period) {
      // A part month lies far below both the row before it and the same row a period earlier.
      double below = Math.min(values[row - 1], values[row - period]) - values[row];
      // Among small counts, a 1 does too, and is common.
      double common =
          Robust.shareBelow(adjusted, row - (int) (8 * patience()), row, adjusted[row] + 0.2);
      double far = Ramp.of(below, 0.5, 0.8) * Ramp.of(below / deviation, 1.2, 2.4);
      weight = Math.max(weight, far * (1 - Ramp.of(common, 0.05, 0.15)));
    }
    return weight;
  }

  @Override
  public double leeway() {
    return leeway;
  }

  @Override
  public double leastVariance(int row, double level) {
    return relative ? Math.pow(amountOfNoise / Math.exp(level + season[row]), 2) : 0;
  }

  @Override
  public boolean recurs(int from, int to, double size) {
    int rows = (int) Math.min(to - from, Math.ceil(patience()));
    Echoes echoes = new Echoes(values, adjusted, rhythm);
    return echoes.inLongerSeason(from, rows, size)
        || (to - from > 1 && echoes.inOtherPeriods(from, rows, size));
  }
}
