package org.backshift.bench;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Locale;

/** The time step of a simulated history, with its range of lengths and its horizon. */
enum Cadence {
  MONTHLY(ChronoUnit.MONTHS, 12, 14, 84, 12),
  WEEKLY(ChronoUnit.WEEKS, 365.25 / 7, 30, 210, 13),
  DAILY(ChronoUnit.DAYS, 365.25, 42, 800, 28);

  final double year;
  final int fewestRows;
  final int mostRows;
  final int horizon;
  private final ChronoUnit unit;

  Cadence(ChronoUnit unit, double year, int fewestRows, int mostRows, int horizon) {
    this.unit = unit;
    this.year = year;
    this.fewestRows = fewestRows;
    this.mostRows = mostRows;
    this.horizon = horizon;
  }

  LocalDate plus(LocalDate date, int steps) {
    return (this == MONTHLY ? date.withDayOfMonth(1) : date).plus(steps, unit);
  }

  /** The one of three counts that is meant for this step. */
  int pick(int months, int weeks, int days) {
    return switch (this) {
      case MONTHLY -> months;
      case WEEKLY -> weeks;
      case DAILY -> days;
    };
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
