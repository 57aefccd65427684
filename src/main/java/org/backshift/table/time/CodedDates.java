package org.backshift.table.time;

import java.util.function.LongPredicate;
import org.backshift.table.InputException;
import org.backshift.table.SettingNames;

/**
 * Recognises dates written as whole numbers, such as 202412. Taken as numbers they would have 88
 * empty steps after each December, and forecasts for month 13.
 */
public final class CodedDates {
  private static final int FIRST_YEAR = 1800;
  private static final int LAST_YEAR = 2200;

  /** Fewer plain numbers could look like dates by chance. */
  private static final int FEWEST_TIMES = 4;

  private CodedDates() {}

  public static void refuse(Times times) {
    if (!times.column().type().isWhole() || times.size() < FEWEST_TIMES) {
      return;
    }
    if (areCoded(times, 10_000, CodedDates::isMonthAndDay)) {
      throw refusal(times, "year, month and day", "yyyyMMdd");
    }
    if (areCoded(times, 100, part -> part >= 1 && part <= 53) && spansYears(times, 100)) {
      throw refusal(times, "a year and a month or week", "yyyyMM or yyyyww");
    }
    if (areCoded(times, 10, part -> part >= 1 && part <= 4) && spansYears(times, 10)) {
      throw refusal(times, "a year and a quarter", "yyyyQ");
    }
  }

  /** Times that differ only in the year are evenly spaced as numbers too, and so are let pass. */
  private static boolean areCoded(Times times, int scale, LongPredicate isPartOfYear) {
    boolean partVaries = false;
    for (int i = 0; i < times.size(); i++) {
      long year = times.tick(i) / scale;
      long part = times.tick(i) % scale;
      if (year < FIRST_YEAR || year > LAST_YEAR || !isPartOfYear.test(part)) {
        return false;
      }
      partVaries |= part != times.tick(0) % scale;
    }
    return partVaries;
  }

  private static boolean isMonthAndDay(long part) {
    return part / 100 >= 1 && part / 100 <= 12 && part % 100 >= 1 && part % 100 <= 31;
  }

  private static boolean spansYears(Times times, int scale) {
    return times.tick(0) / scale != times.tick(times.size() - 1) / scale;
  }

  private static InputException refusal(Times times, String reading, String formats) {
    return new InputException(
        "The numbers in the time column '"
            + times.column().name()
            + "', such as "
            + times.label(0)
            + ", look like "
            + reading
            + " and are not evenly spaced as numbers. Set "
            + SettingNames.FORMAT
            + " to "
            + formats
            + ", or "
            + SettingNames.ROW_ORDER
            + ".");
  }
}
