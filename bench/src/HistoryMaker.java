package org.backshift.bench;

import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Draws one history of some kind, and says whether its future can be told from its past. */
final class HistoryMaker {
  static final double TOKEN = 0.001;

  /** The years of ordinary rows from which a yearly season can be known. */
  private static final double SEASON_YEARS = 1.25;

  /** The same where long or many disturbances hide a part of it. */
  private static final double DISTURBED_SEASON_YEARS = 2;

  private final Cadence cadence;
  private final LocalDate origin;
  private final RandomGenerator random;
  private final BitSet disturbed = new BitSet();
  private boolean fair = true;

  HistoryMaker(Cadence cadence, LocalDate origin, RandomGenerator random) {
    this.cadence = cadence;
    this.origin = origin;
    this.random = random;
  }

  boolean isFair() {
    return fair;
  }

  SalesHistory plain() {
    return base(length(0), SEASON_YEARS);
  }

  SalesHistory launch() {
    int rows = length(0);
    int zeros = between(cadence.pick(3, 6, 14), rows - settled());
    SalesHistory history = base(rows, zeros, rows, SEASON_YEARS);
    history.scaleDemand(0, zeros, 0);
    return history;
  }

  SalesHistory ramp() {
    int climb = between(cadence.pick(5, 8, 20), cadence.pick(10, 24, 70));
    int rows = length(climb + settled());
    if (random.nextBoolean()) {
      rows = Math.max(cadence.fewestRows, climb + between(settled(), 2 * settled()));
    }
    SalesHistory history = base(rows, climb, rows, SEASON_YEARS);
    for (int t = 0; t < climb; t++) {
      double x = (t + 1.0) / (climb + 1);
      history.scaleDemand(t, t + 1, x * x * (3 - 2 * x));
    }
    return history;
  }

  SalesHistory discontinued() {
    int zeros = between(cadence.pick(8, 16, 45), cadence.pick(14, 30, 120));
    int rows = length(zeros + cadence.pick(12, 20, 42));
    SalesHistory history = base(rows, 0, rows - zeros, SEASON_YEARS);
    history.scaleDemand(rows - zeros, history.sold.length, 0);
    return history;
  }

  SalesHistory closure() {
    return endingIn(between(cadence.pick(1, 1, 3), cadence.pick(2, 3, 10)), 0);
  }

  SalesHistory slip() {
    return endingIn(1, random.nextInt(4) == 0 ? 100 : 10);
  }

  SalesHistory partial() {
    return endingIn(1, random.nextDouble(0.1, 0.45));
  }

  /** Closed weekdays in daily data, and otherwise an off season that has come at least twice. */
  SalesHistory neverSells() {
    boolean daily = cadence == Cadence.DAILY;
    SalesHistory history = base(length(cadence.pick(24, 105, 0)), DISTURBED_SEASON_YEARS);
    int cycle = cadence.pick(12, 52, 7);
    int closed = between(cadence.pick(3, 10, 1), cadence.pick(8, 30, 2));
    int first = daily && random.nextInt(4) > 0 ? 7 - closed : random.nextInt(cycle);
    for (int t = 0; t < history.sold.length; t++) {
      LocalDate date = history.date(t);
      int week = Math.min(52, date.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR));
      int position = cadence.pick(date.getMonthValue(), week, date.getDayOfWeek().getValue()) - 1;
      if (Math.floorMod(position - first, cycle) < closed) {
        history.scaleDemand(t, t + 1, 0);
      }
    }
    return history;
  }

  SalesHistory oneOff() {
    SalesHistory history = plain();
    disturb(history, 1, random.nextDouble(3, 8), 3);
    return history;
  }

  SalesHistory negative() {
    SalesHistory history = plain();
    disturb(history, 1, -random.nextDouble(0.1, 0.4), 1);
    return history;
  }

  SalesHistory stockOuts() {
    SalesHistory history = base(length(0), DISTURBED_SEASON_YEARS);
    int longest = cadence.pick(2, 3, 7);
    for (int left = between(1, Math.min(4, history.rows / (6 * longest))); left > 0; left--) {
      double remainder = random.nextBoolean() ? 0 : random.nextDouble(0.15);
      disturb(history, between(cadence.pick(1, 1, 2), longest), remainder, cadence.pick(2, 3, 7));
    }
    return history;
  }

  /** A lockdown or a campaign, after which sales are seen to be back to normal. */
  SalesHistory episode() {
    int duration = between(cadence.pick(2, 4, 10), cadence.pick(5, 12, 45));
    SalesHistory history = base(length(4 * duration), DISTURBED_SEASON_YEARS);
    double factor = random.nextBoolean() ? random.nextDouble(0.05, 0.5) : random.nextDouble(1.7, 3);
    disturb(history, duration, factor, settled());
    return history;
  }

  /** Promotions add at most about 15% in all, so a forecast of the mean with them is not off. */
  SalesHistory promotions() {
    int duration = between(1, cadence.pick(1, 2, 3));
    SalesHistory history = base(length(40 * duration), DISTURBED_SEASON_YEARS);
    int rows = history.rows;
    double lift = random.nextDouble(1.8, 2.5);
    fair &= !history.peak[rows - 1];
    history.scaleSales(rows - duration, rows, lift);
    disturbed.set(rows - duration, rows);
    int count = Math.max(4, (int) (rows * random.nextDouble(0.05, 0.1) / duration));
    for (int i = 1; i < count; i++) {
      disturb(history, duration, lift * random.nextDouble(0.9, 1.1), duration);
    }
    return history;
  }

  SalesHistory oldShift() {
    SalesHistory history = base(length(cadence.pick(24, 40, 90)), DISTURBED_SEASON_YEARS);
    return shifted(history, (int) (history.rows * random.nextDouble(0.25, 0.55)));
  }

  SalesHistory recentShift() {
    int since = between(cadence.pick(6, 10, 28), cadence.pick(9, 16, 49));
    int rows = length(since + cadence.pick(12, 20, 35));
    return shifted(base(rows, 0, rows - since, SEASON_YEARS), rows - since);
  }

  /** One of the kinds with zeros, from a system that cannot store a zero. */
  SalesHistory token() {
    SalesHistory history =
        switch (random.nextInt(4)) {
          case 0 -> launch();
          case 1 -> neverSells();
          case 2 -> stockOuts();
          default -> intermittent(false);
        };
    int[] zeros = IntStream.range(0, history.rows).filter(t -> history.sold[t] == 0).toArray();
    fair &= zeros.length > 0;
    for (int t : zeros) {
      history.sold[t] = TOKEN;
    }
    return history;
  }

  /** The season, by weekday in daily data and otherwise yearly, is in the chance of a sale. */
  SalesHistory intermittent(boolean seasonal) {
    int rows = length(seasonal ? cadence.pick(48, 157, 180) : cadence.pick(36, 80, 120));
    double size = Math.exp(random.nextDouble(Math.log(2), Math.log(200)));
    SalesHistory history =
        new SalesHistory(cadence, origin, rows, size * random.nextDouble(0.2, 0.55));
    history.intermittent = true;
    if (seasonal && cadence == Cadence.DAILY) {
      history.addWeekdays(random);
    } else if (seasonal) {
      history.addWave(random.nextDouble(0.5, 0.8), random);
    }
    for (int t = 0; t < history.sold.length; t++) {
      boolean sells = random.nextDouble() < history.expected[t] / size;
      history.sold[t] = sells ? Math.round(size * random.nextDouble(0.5, 1.5)) : 0;
    }
    // Chance must not have hidden the rate: overall, of late, or at the time of year to forecast.
    fair &= showsRate(history, t -> true, 0.08);
    fair &= showsRate(history, t -> t >= rows - cadence.pick(12, 26, 56), 0.2);
    if (seasonal && cadence == Cadence.WEEKLY) {
      fair &= showsRate(history, t -> Math.floorMod(t - rows, 52) < cadence.horizon, 0.12);
    }
    return history;
  }

  private static boolean showsRate(SalesHistory history, IntPredicate among, double tolerance) {
    double sold =
        IntStream.range(0, history.rows).filter(among).mapToDouble(t -> history.sold[t]).sum();
    double expected =
        IntStream.range(0, history.rows).filter(among).mapToDouble(t -> history.expected[t]).sum();
    return Math.abs(sold / expected - 1) <= tolerance;
  }

  private SalesHistory shifted(SalesHistory history, int from) {
    double factor = random.nextDouble(1.5, 2.5);
    history.scaleDemand(from, history.sold.length, random.nextBoolean() ? factor : 1 / factor);
    return history;
  }

  private SalesHistory endingIn(int duration, double factor) {
    int rows = length(cadence.pick(13, 0, 0) + duration);
    SalesHistory history = base(rows, 0, rows - duration, SEASON_YEARS);
    history.scaleSales(rows - duration, rows, factor);
    return history;
  }

  /** Scales the sales of a stretch that at least the given number of rows follow. */
  private void disturb(SalesHistory history, int duration, double factor, int following) {
    for (int attempt = 0; attempt < 50; attempt++) {
      int from = between(cadence.pick(2, 4, 7), history.rows - following - duration);
      if (IntStream.range(from, from + duration).allMatch(t -> cannotPassForSeason(history, t))) {
        history.scaleSales(from, from + duration, factor);
        disturbed.set(from, from + duration);
        return;
      }
    }
    fair = false;
  }

  /**
   * Whether the row is clear of peaks and other disturbances, also in other years, and its time of
   * year is either seen again in the history or not to be forecast.
   */
  private boolean cannotPassForSeason(SalesHistory history, int t) {
    if (history.peak[t] || disturbed.get(t - 1) || disturbed.get(t + 1)) {
      return false;
    }
    int year = (int) cadence.year;
    int seen = 0;
    int same = t % year;
    for (; same < history.rows; same += year) {
      if (disturbed.get(same)) {
        return false;
      }
      seen++;
    }
    return seen > 1 || same >= history.sold.length;
  }

  private SalesHistory base(int rows, double seasonYears) {
    return base(rows, 0, rows, seasonYears);
  }

  /** Ordinary demand, with a yearly season only if the rows from..to span enough years. */
  private SalesHistory base(int rows, int from, int to, double seasonYears) {
    SalesHistory history =
        new SalesHistory(cadence, origin, rows, 20 * Math.pow(1000, random.nextDouble()));
    history.addTrendAndNoise(random);
    if (cadence == Cadence.DAILY && random.nextInt(5) > 0) {
      history.addWeekdays(random);
    }
    int season = to - from >= seasonYears * cadence.year ? random.nextInt(3) : 0;
    if (season == 1) {
      history.addWave(random.nextDouble(0.1, 0.4), random);
    } else if (season == 2) {
      history.addWave(random.nextDouble(0.15), random);
      history.addPeak(from, to, random);
    }
    return history;
  }

  /** The rows after which a new level is plain to see. */
  private int settled() {
    return cadence.pick(4, 8, 21);
  }

  /** A number of rows. Short histories are the likelier, as they are the harder. */
  private int length(int atLeast) {
    int fewest = Math.max(atLeast, cadence.fewestRows);
    return fewest
        + (int) Math.round((cadence.mostRows - fewest) * Math.pow(random.nextDouble(), 1.3));
  }

  private int between(int least, int most) {
    return random.nextInt(least, Math.max(least, most) + 1);
  }
}
