package org.backshift.engine.auto.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.auto.Outlier;
import org.backshift.engine.math.Ramp;
import org.backshift.engine.math.Vectors;

/**
 * Reads a series: its signs, closed times, life span and zeros, and then the course of its sales.
 */
final class Reader {
  /** Between these shares of zeros, they go from mishaps to a part of demand. */
  private static final double RARE_ZEROS = 0.08;

  private static final double COMMON_ZEROS = 0.18;

  /** From this share, demand is intermittent. Syntetos and Boylan draw one line, at 0.24. */
  private static final double MANY_ZEROS = 0.3;

  private final Rhythm rhythm;

  private final double[] series;
  private final Unusual choice;
  private final double[] values;
  private final List<Closure> closures = new ArrayList<>();
  private final List<Finding> findings = new ArrayList<>();
  private final Map<Integer, Double> replacements = new TreeMap<>();
  private final List<Integer> returns = new ArrayList<>();
  private int start;
  private boolean neverNegative;
  private double sporadic;
  private Outlook outlook = Outlook.ORDINARY;

  Reader(double[] series, int from, Rhythm rhythm, Unusual choice) {
    this.series = series;
    this.rhythm = rhythm;
    this.choice = choice;
    values = Arrays.copyOf(series, Vectors.observedEnd(series));
    Arrays.fill(values, 0, Math.min(from, values.length), Double.NaN);
    start = Vectors.observedStart(values);
  }

  History read(Checkpoint checkpoint) {
    double token = Signs.token(values);
    Arrays.setAll(values, t -> Math.abs(values[t]) <= token ? 0 : values[t]);
    readSigns();
    if (ZeroRuns.salesEnd(values) > 0) {
      readClosedTimes();
      ZeroRuns zeros = new ZeroRuns(values, rhythm.period());
      if (choice == Unusual.KEEP) {
        sporadic =
            neverNegative
                ? Ramp.of(zeros.share(outerZeros(zeros), true), COMMON_ZEROS, MANY_ZEROS)
                : 0;
      } else {
        readSales(zeros, checkpoint);
      }
    }
    findings.sort(Comparator.comparingInt(Finding::from));
    List<Outlier> replaced = new ArrayList<>();
    replacements.forEach(
        (row, value) -> {
          if (row >= start) {
            replaced.add(new Outlier(row - start, series[row], value));
          }
        });
    return new History(
        values.length,
        start,
        token,
        neverNegative,
        sporadic,
        closures,
        replaced,
        findings,
        outlook);
  }

  private void readSigns() {
    int[] negative = IntStream.range(0, values.length).filter(t -> values[t] < 0).toArray();
    neverNegative = negative.length == 0 || (choice != Unusual.KEEP && Signs.areStray(values));
    for (int i = 0; i < negative.length && neverNegative; i++) {
      values[negative[i]] = Double.NaN;
      returns.add(negative[i]);
      replacements.put(negative[i], 0.0);
    }
  }

  private void readClosedTimes() {
    if (Arrays.stream(values).noneMatch(value -> value == 0)) {
      return;
    }
    ClosedTimes.find(values, rhythm.period(), 1).ifPresent(this::close);
    // The dates of the longer season move against the rows, so a short closure cannot be placed.
    ClosedTimes.find(values, rhythm.second(), rhythm.period()).ifPresent(this::close);
  }

  private void close(Closure closure) {
    closures.add(closure);
    Arrays.setAll(values, t -> closure.holds(t) ? Double.NaN : values[t]);
    returns.removeIf(closure::holds);
    replacements.keySet().removeIf(closure::holds);
  }

  private int leadingZeros() {
    return (int)
        Arrays.stream(values, start, Math.max(start, ZeroRuns.firstSale(values)))
            .filter(value -> value == 0)
            .count();
  }

  private int outerZeros(ZeroRuns zeros) {
    return leadingZeros() + zeros.closing().zeros();
  }

  private void readSales(ZeroRuns zeros, Checkpoint checkpoint) {
    zeros
        .launch()
        .or(() -> choice == Unusual.LASTING ? zeros.possibleLaunch() : Optional.empty())
        .ifPresent(run -> begin(Finding.Kind.LAUNCH, run.from(), ZeroRuns.firstSale(values)));
    boolean launched = !findings.isEmpty();
    double share = zeros.share(leadingZeros(), false);
    boolean steady = neverNegative && share < COMMON_ZEROS;
    double[] sales =
        Arrays.stream(values)
            .map(value -> value == 0 && neverNegative ? Double.NaN : value)
            .toArray();
    if (steady) {
      readRamp(sales, launched);
      Arrays.fill(sales, 0, start, Double.NaN);
    } else if (neverNegative
        && choice != Unusual.PASSING
        && zeros.possibleLaunch().isPresent()
        && isYoung(sales)) {
      young(ZeroRuns.firstSale(values));
    }
    ZeroRuns.Run closing = zeros.closing();
    boolean stopped = Math.pow(Math.max(share, 0.002), closing.zeros()) < 0.01;
    if (stopped) {
      Arrays.fill(sales, closing.from(), sales.length, Double.NaN);
    }
    Departures course =
        Departures.of(
            sales,
            neverNegative,
            rhythm,
            neverNegative ? leastNoise(sales, steady) : 0,
            checkpoint);
    // A zero is a mishap only as far as ordinary noise could not reach it.
    double apart = neverNegative ? 1 - Ramp.of(course.deviation(), 0.3, 0.45) : 0;
    share = zeros.share(leadingZeros() + (stopped ? 0 : closing.zeros()), apart < 0.5);
    sporadic = neverNegative ? Ramp.of(share, COMMON_ZEROS, MANY_ZEROS) : 0;
    double mishap = apart * (1 - Ramp.of(share, RARE_ZEROS, COMMON_ZEROS));
    boolean ends = closing.zeros() > 0 && (stopped || mishap > 0.5 || sporadic > 0);
    Verdicts verdicts = new Verdicts(course, rhythm, neverNegative, choice, sporadic > 0, ends);
    verdicts.judge(values, findings, replacements);
    outlook = verdicts.outlook();
    for (int row : returns) {
      replacements.put(row, sporadic > 0 ? 0 : course.expected(row));
      findings.add(new Finding(Finding.Kind.RETURN, row, row + 1, 0, Finding.Concern.CLEAR));
    }
    if (neverNegative) {
      readStockOuts(zeros, course, mishap);
    }
    if (ends) {
      readEnd(zeros, course, share, mishap);
    }
    findings.removeIf(
        one ->
            one.to() <= start
                && one.kind() != Finding.Kind.LAUNCH
                && one.kind() != Finding.Kind.RAMP);
  }

  private void begin(Finding.Kind kind, int from, int row) {
    findings.add(
        new Finding(
            kind, from, row, 0, row - from >= 3 ? Finding.Concern.CLEAR : Finding.Concern.SLIGHT));
    start = row;
  }

  private void readRamp(double[] sales, boolean launched) {
    LaunchRamp ramp = new LaunchRamp(sales, rhythm);
    int end = ramp.end();
    // A season that opens climbs from nothing every year.
    boolean opens =
        closures.stream()
            .anyMatch(
                closure ->
                    closure.period() > 7
                        && (closure.holds(start) || closure.holds(start + closure.period() - 1)));
    if (end > start && !opens) {
      begin(Finding.Kind.RAMP, start, end);
    }
    if (((launched || end > 0) && isYoung(sales)) || (end == 0 && ramp.isClimbing())) {
      young(start);
    }
  }

  private boolean isYoung(double[] sales) {
    return Vectors.countObserved(Arrays.copyOfRange(sales, start, sales.length))
        < 1.5 * rhythm.patience();
  }

  private void young(int from) {
    findings.add(new Finding(Finding.Kind.YOUNG, from, values.length, 0, Finding.Concern.URGENT));
  }

  /** Small counts vary by their unit at least, and the sizes of sporadic demand by more. */
  private static double leastNoise(double[] sales, boolean steady) {
    double[] distinct = Arrays.stream(Robust.observed(sales)).sorted().distinct().toArray();
    double unit = distinct.length < 3 ? 0 : distinct[0];
    for (int i = 1; i < distinct.length; i++) {
      unit = Math.min(unit, distinct[i] - distinct[i - 1]);
    }
    return Math.max(
        steady ? 0 : Departures.LUMPY, unit > 0 ? 0.6 * unit / Vectors.median(sales) : 0);
  }

  private void readStockOuts(ZeroRuns zeros, Departures course, double mishap) {
    Set<ZeroRuns.Run> certain = new HashSet<>(zeros.stockOuts());
    for (ZeroRuns.Run run : zeros.inner()) {
      double share = certain.contains(run) ? 1 : mishap;
      if (share > 0 && !extendsOffSeason(run)) {
        fill(run, zeros, course, share);
        if (share > 0.5) {
          findings.add(
              new Finding(Finding.Kind.STOCK_OUT, run.from(), run.to(), 0, Finding.Concern.CLEAR));
        }
      }
    }
  }

  /** A season that opens late or closes early. */
  private boolean extendsOffSeason(ZeroRuns.Run run) {
    return closures.stream()
        .anyMatch(
            closure ->
                closure.period() > 7
                    && closure.slots().size() >= 3 * run.zeros()
                    && (closure.holds(run.to())
                        || closure.holds(run.from() + closure.period() - 1)));
  }

  private void fill(ZeroRuns.Run run, ZeroRuns zeros, Departures course, double share) {
    // Made-up values would pass for calm ones, so a long stretch stays empty.
    boolean empty = sporadic > 0 || (share == 1 && run.zeros() > 2 * rhythm.patience());
    for (int t = run.from(); t < run.to(); t++) {
      if (values[t] == 0 && !zeros.recurs(t)) {
        replacements.put(t, empty ? Double.NaN : share * course.expected(t));
      }
    }
  }

  /**
   * Closing zeros. Intermittent demand keeps them, and so decays before it is taken to have ended.
   */
  private void readEnd(ZeroRuns zeros, Departures course, double share, double mishap) {
    ZeroRuns.Run closing = zeros.closing();
    int longest = zeros.inner().stream().mapToInt(ZeroRuns.Run::zeros).max().orElse(0);
    double byChance = share > 0 ? Math.log(0.002) / Math.log(share) : 0;
    double usual = rhythm.patienceWithZeros();
    double patience =
        Math.max(
            Math.max(usual, byChance),
            Math.min(1.3 * longest, sporadic > 0 ? longest * 2 : 3 * usual));
    double lasts = Rhythm.chanceToLast(closing.zeros(), patience);
    boolean improbable = Math.pow(share, closing.zeros()) < 1e-3;
    if (sporadic > 0 && !improbable && lasts < 0.5) {
      outlook = lasts > 0.01 ? new Outlook(0, 0, lasts, lasts) : outlook;
      return;
    }
    if (sporadic == 0 || choice == Unusual.PASSING) {
      fill(closing, zeros, course, improbable || choice == Unusual.PASSING ? 1 : mishap);
    }
    outlook = Outlook.of(0, 0, lasts, choice);
    findings.add(
        new Finding(
            Finding.Kind.STOPPED, closing.from(), values.length, 0, Finding.Concern.URGENT));
  }
}
