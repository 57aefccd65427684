package org.backshift.engine.auto.history;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.backshift.engine.math.Vectors;

/** Decides what each departure of a series is, and what the members see in its place. */
final class Verdicts {
  /** A departure of so many standard deviations misleads a model. */
  private static final double CLEAR = 7;

  /** So many times the ordinary is more likely a slip than a sale. */
  static final double ABSURD = 5;

  /** What a season may do to the level, as a factor either way. */
  private static final double SEASONAL_RISE = 4.5;

  private static final double SEASONAL_FALL = 0.4;

  /** One-offs in this share of the rows will come again. */
  private static final double FREQUENT = 0.025;

  private final Departures course;
  private final Rhythm rhythm;
  private final boolean relative;
  private final Unusual choice;
  private final boolean sporadic;
  private final boolean endsInZeros;
  private final List<Departure> passed = new ArrayList<>();
  private int shifts;
  private Outlook outlook = Outlook.ORDINARY;

  Verdicts(
      Departures course,
      Rhythm rhythm,
      boolean relative,
      Unusual choice,
      boolean sporadic,
      boolean endsInZeros) {
    this.course = course;
    this.rhythm = rhythm;
    this.relative = relative;
    this.choice = choice;
    this.sporadic = sporadic;
    this.endsInZeros = endsInZeros;
  }

  Outlook outlook() {
    return outlook;
  }

  void judge(double[] values, List<Finding> findings, Map<Integer, Double> replacements) {
    for (Departure one : course.found()) {
      // Sporadic demand is lumpy, and only an absurd size stands out from it.
      if (sporadic && (one.size() < 0 || one.rows() > 1)) {
        continue;
      }
      Finding finding = judge(one, values.length);
      if (one.weight() >= 0.3 || finding.kind() == Finding.Kind.SHIFT) {
        findings.add(finding);
      }
      if (finding.kind() != Finding.Kind.SHIFT && finding.kind() != Finding.Kind.SEEN_ONCE) {
        for (int t = one.from(); t < one.to(); t++) {
          if (!Double.isNaN(values[t]) && (values[t] != 0 || !relative)) {
            replacements.put(t, course.tamed(t, one.weight()));
          }
        }
      }
    }
    if (choice == Unusual.PASSING && !endsInZeros && outlook.equals(Outlook.ORDINARY)) {
      findings.stream()
          .filter(one -> one.kind() == Finding.Kind.SHIFT)
          .reduce((earlier, later) -> later)
          .ifPresent(
              shift ->
                  outlook =
                      new Outlook(
                          relative ? 1 / shift.size() : 1, relative ? 0 : -shift.size(), 1, 1));
    }
    expectMorePromotions(Vectors.countObserved(values));
  }

  private Finding judge(Departure one, int rows) {
    double size = course.unscaled(one.size());
    boolean clear = one.weight() > 0.9 && one.score() >= CLEAR;
    Finding.Concern concern = clear ? Finding.Concern.CLEAR : Finding.Concern.SLIGHT;
    if (one.course() == Departure.Course.STAYED) {
      shifts += clear ? 1 : 0;
      boolean recent = rows - one.from() < 5 * rhythm.patience() && one.weight() > 0.5;
      return finding(
          Finding.Kind.SHIFT,
          one,
          course.unscaled(one.weight() * one.size()),
          recent ? Finding.Concern.URGENT : concern);
    }
    if (one.course() == Departure.Course.OPEN && !endsInZeros) {
      double lasts = Rhythm.chanceToLast(one.rows(), patience(one));
      double followed = course.unscaled(one.weight() * one.size());
      outlook = Outlook.of(relative ? followed : 1, relative ? 0 : followed, lasts, choice);
      return finding(Finding.Kind.LATEST, one, size, Finding.Concern.URGENT);
    }
    if (mayBeSeason(one)) {
      boolean bold = size > 2 && (isPeakOfTheYear(one) || !course.isSeasonal());
      return finding(
          Finding.Kind.SEEN_ONCE,
          one,
          size,
          bold ? Finding.Concern.URGENT : Finding.Concern.SLIGHT);
    }
    passed.add(one);
    boolean absurd = relative ? size >= ABSURD : one.score() >= 3 * CLEAR;
    return finding(
        Finding.Kind.PASSED,
        one,
        size,
        absurd && one.weight() > 0.9 ? Finding.Concern.URGENT : concern);
  }

  private static Finding finding(
      Finding.Kind kind, Departure one, double size, Finding.Concern concern) {
    return new Finding(kind, one.from(), one.to(), size, concern);
  }

  /**
   * Whether it is of a size that seasons have, at a time seen once, in a series without promotions.
   */
  private boolean mayBeSeason(Departure one) {
    double size = course.unscaled(one.size());
    return ((course.isAlone(one) && one.rows() <= Math.max(1, rhythm.period() / 6))
            || isPeakOfTheYear(one))
        && !sporadic
        && (relative ? size <= SEASONAL_RISE && size >= SEASONAL_FALL : one.score() < 6 * CLEAR)
        && course.found().stream()
                .filter(other -> other.weight() > 0.9 && other.size() * one.size() > 0)
                .count()
            <= 2;
  }

  /** In daily data, a shorter rise is a promotion and a fall is a mishap. */
  private boolean isPeakOfTheYear(Departure one) {
    return one.size() > 0
        && one.rows() > rhythm.patience() / 2
        && one.to() - one.from() <= rhythm.longestPeak()
        && course.isAloneInTheYear(one);
  }

  /** A series whose jumps have lasted is followed sooner, and one with long episodes later. */
  private double patience(Departure latest) {
    List<Departure> alike =
        passed.stream()
            .filter(one -> one.size() / latest.size() > 0.4 && one.weight() > 0.5)
            .toList();
    int longest = alike.stream().mapToInt(Departure::rows).max().orElse(0);
    return shifts > alike.size() + 1
        ? rhythm.patience() / (shifts - alike.size())
        : Math.min(
            2 * rhythm.patience(),
            Math.max(rhythm.patience() * Math.max(1, 0.8 + 0.2 * alike.size()), 1.3 * longest));
  }

  /**
   * Promotions are no part of the ordinary demand, but the upper limits must allow for the next.
   */
  private void expectMorePromotions(int rows) {
    List<Departure> peaks =
        passed.stream().filter(one -> one.size() > 0 && one.weight() > 0.5).toList();
    double share = peaks.stream().mapToInt(Departure::rows).sum() / (double) rows;
    if (peaks.size() >= 3 && share >= FREQUENT && outlook.equals(Outlook.ORDINARY)) {
      double size =
          course.unscaled(Vectors.median(peaks.stream().mapToDouble(Departure::size).toArray()));
      outlook = new Outlook(relative ? size : 1, relative ? 0 : size, 0, Math.min(0.4, share));
    } else if (share > outlook.chance() && outlook.other(1) > 1 && peaks.size() >= 3) {
      outlook =
          new Outlook(outlook.factor(), outlook.offset(), outlook.followed(), Math.min(0.4, share));
    }
  }
}
