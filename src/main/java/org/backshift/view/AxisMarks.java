package org.backshift.view;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The round numbers or dates that label an axis of an image. */
final class AxisMarks {
  record Tick(double at, String label) {}

  private record DateSteps(ChronoUnit unit, String pattern, List<Integer> counts) {}

  private static final int MOST_DATES = 7;
  private static final int MOST_NUMBERS = 8;
  private static final List<DateSteps> DATE_STEPS =
      List.of(
          new DateSteps(ChronoUnit.MILLIS, "d MMM uuuu HH:mm:ss.SSS", List.of(1, 10, 100, 500)),
          new DateSteps(ChronoUnit.SECONDS, "d MMM uuuu HH:mm:ss", List.of(1, 2, 5, 15, 30)),
          new DateSteps(ChronoUnit.MINUTES, "d MMM uuuu HH:mm", List.of(1, 2, 5, 15, 30)),
          new DateSteps(ChronoUnit.HOURS, "d MMM uuuu HH:mm", List.of(1, 2, 3, 6, 12)),
          new DateSteps(ChronoUnit.DAYS, "d MMM uuuu", List.of(1, 2, 7, 14)),
          new DateSteps(ChronoUnit.MONTHS, "MMM uuuu", List.of(1, 2, 3, 6)));

  private AxisMarks() {}

  /** Amounts, with commas between the thousands. */
  static List<Tick> amounts(double low, double high) {
    return round(low, high, 0).stream().map(value -> tick(value, ",")).toList();
  }

  /** Whole numbers that name a row, a year or the like. */
  static List<Tick> counts(double low, double high) {
    return round(low, high, 1).stream().map(value -> tick(value, "")).toList();
  }

  /** Dates between two values of {@link Chart#wallClockMillis}. */
  static List<Tick> dates(double low, double high) {
    for (DateSteps steps : DATE_STEPS) {
      for (int count : steps.counts) {
        Duration step = steps.unit.getDuration().multipliedBy(count);
        if (high - low <= MOST_DATES * (double) step.toMillis()) {
          return dates(low, high, steps, count);
        }
      }
    }
    return counts(time(low).getYear(), time(high).getYear() + 0.5).stream()
        .map(year -> new Tick(newYear((int) year.at), year.label))
        .filter(tick -> tick.at >= low)
        .toList();
  }

  private static List<Tick> dates(double low, double high, DateSteps steps, int count) {
    DateTimeFormatter format = DateTimeFormatter.ofPattern(steps.pattern, Locale.ENGLISH);
    LocalDateTime time;
    if (steps.unit == ChronoUnit.MONTHS) {
      time = time(newYear(time(low).getYear()));
    } else {
      long step = steps.unit.getDuration().toMillis() * count;
      time = time(Math.floor(low / step) * step);
    }
    List<Tick> ticks = new ArrayList<>();
    for (; Chart.wallClockMillis(time) <= high; time = time.plus(count, steps.unit)) {
      if (Chart.wallClockMillis(time) >= low) {
        ticks.add(new Tick(Chart.wallClockMillis(time), format.format(time)));
      }
    }
    return ticks;
  }

  private static double newYear(int year) {
    return Chart.wallClockMillis(LocalDateTime.of(year, 1, 1, 0, 0));
  }

  private static LocalDateTime time(double millis) {
    return LocalDateTime.ofInstant(Instant.ofEpochMilli((long) millis), ZoneOffset.UTC);
  }

  /** The multiples of 1, 2 or 5 times a power of ten. Decimals keep 0.3 from being 0.30000004. */
  private static List<BigDecimal> round(double low, double high, double leastStep) {
    double least = Math.max(leastStep, high / MOST_NUMBERS - low / MOST_NUMBERS);
    int power = (int) Math.floor(Math.log10(least));
    double leading = least / Math.pow(10, power);
    int digit = leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10;
    BigDecimal step = BigDecimal.valueOf(digit).scaleByPowerOfTen(power).stripTrailingZeros();
    List<BigDecimal> values = new ArrayList<>();
    for (BigDecimal value =
            BigDecimal.valueOf(low).divide(step, 0, RoundingMode.CEILING).multiply(step);
        value.compareTo(BigDecimal.valueOf(high)) <= 0;
        value = value.add(step)) {
      values.add(value);
    }
    return values;
  }

  private static Tick tick(BigDecimal value, String grouping) {
    double size = Math.abs(value.doubleValue());
    String label =
        size < 1e-6 || size >= 1e15
            ? value.stripTrailingZeros().toString()
            : String.format(
                Locale.ROOT, "%" + grouping + "." + Math.max(0, value.scale()) + "f", value);
    return new Tick(value.doubleValue(), label);
  }
}
