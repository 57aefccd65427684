package org.backshift.engine.auto.history;

import org.backshift.engine.internal.Arguments;
import org.backshift.engine.internal.Plumbing;

/**
 * What kind of steps a series has.
 *
 * @param day the rows in a day, if the steps are days or parts of them; otherwise 0
 * @param week the rows in a week, likewise
 * @hidden
 */
@Plumbing
public record Rhythm(int period, int day, int week) {
  public Rhythm {
    Arguments.period(period);
    Arguments.within("day", day, 0, week);
  }

  /** What a period alone tells. */
  public static Rhythm of(int period) {
    return switch (period) {
      case 5, 7 -> new Rhythm(period, 1, period);
      case 24, 48, 96, 144, 288 -> new Rhythm(period, period, 7 * period);
      case 168 -> new Rhythm(period, 24, period);
      default -> new Rhythm(period, 0, 0);
    };
  }

  /** Whether the steps are days, and the period is their week. */
  public boolean isWeekOfDays() {
    return day == 1 && period == week;
  }

  /**
   * The longer season that goes with the period: the week of a day's hours, the year of a week's
   * days. It is 0 if there is none.
   */
  public int second() {
    return day > 1 && period == day && week > day ? week : yearOfDays();
  }

  /** The rows of a year if it {@link #isWeekOfDays}, and otherwise 0. */
  int yearOfDays() {
    return isWeekOfDays() ? (int) Math.round(365.25 * week / 7) : 0;
  }

  /** The longest peak of a year of days: two months. */
  int longestPeak() {
    return (yearOfDays() + 14) / 6;
  }

  /** A change that has not passed after so many rows is a new level. */
  double longestEpisode() {
    return Math.max(4.5 * patience(), longestPeak() + patience() / 2);
  }

  /** After so many rows, a change is as likely to last as to pass. */
  public double patience() {
    if (day > 0) {
      return day > 1 ? 4 * day : 1.5 * (week + 1);
    }
    return switch (period) {
      case 1 -> 1.4;
      case 2, 4 -> 1.6;
      case 261 -> 9;
      case 364, 365 -> 12;
      case 52, 53 -> 4.7;

      default -> 2.5;
    };
  }

  /**
   * The share of its level that a series may move by in one step and be ordinary. Years move much,
   * and so do hours, whose pattern changes with the weekday and the weather.
   */
  double leeway() {
    if (isWithinDays()) {
      return 1;
    }
    return period == 1 ? 0.5 : period <= 4 ? 0.18 : 0.13;
  }

  /** A launch starts below this share of the level that it reaches. Over years, trends do too. */
  double launchShare() {
    return period == 1 ? 0.04 : period <= 4 ? 0.2 : 0.4;
  }

  /** The same as the patience, for zeros. Works close for weeks, which monthly data hardly show. */
  double patienceWithZeros() {
    return patience() * (patience() > 5 || period == 1 ? 1.6 : patience() > 3 ? 1.15 : 1);
  }

  /** The chance that a change of so many rows lasts: 6% at 0.8 of the patience, 90% at 1.2. */
  static double chanceToLast(int rows, double patience) {
    double chance = 1 / (1 + Math.pow(patience / rows, 12));
    return chance > 0.9999 ? 1 : chance;
  }

  /** By how many rows the same feast may move from one period to the next. */
  int slack() {
    return period >= 52 && period <= 53 ? 1 : 0;
  }

  /** Whether the steps are hours or shorter. */
  boolean isWithinDays() {
    return day > 1;
  }
}
