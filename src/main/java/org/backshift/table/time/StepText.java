package org.backshift.table.time;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.backshift.table.Column;
import org.backshift.table.InputException;
import org.backshift.table.SettingNames;

/** Reads a step as a user types it: "month", "2 weeks", "15 minutes", or a bare number. */
public final class StepText {
  private static final Pattern FORM = Pattern.compile("([1-9]\\d{0,8})?[ -]*([a-z]*?)(?:s|ly)?");
  private static final Step DAY = new Step(Step.Unit.DAY, 1, 0, 0);
  private static final Step MONTH = new Step(Step.Unit.MONTH, 1, 1, 0);
  private static final Step ELAPSED = new Step(Step.Unit.MICROSECOND, 1, 0, 0);
  private static final Map<String, Step> UNITS =
      Map.of(
          "millisecond", ELAPSED.withSize(1000),
          "second", ELAPSED.withSize(Ticks.SECOND),
          "minute", ELAPSED.withSize(Ticks.MINUTE),
          "hour", ELAPSED.withSize(Ticks.HOUR),
          "day", DAY,
          "weekday", new Step(Step.Unit.WEEKDAY, 1, 0, 0),
          "week", DAY.withSize(7),
          "month", MONTH,
          "quarter", MONTH.withSize(3),
          "year", MONTH.withSize(12));

  private StepText() {}

  static Step parse(String text) {
    String words = text.strip().toLowerCase(Locale.ROOT).replace("daily", "day");
    Matcher parts = FORM.matcher(words);
    if (parts.matches()) {
      long count = parts.group(1) == null ? 1 : Long.parseLong(parts.group(1));
      Step unit = words.equals(parts.group(1)) ? Step.ONE : UNITS.get(parts.group(2));
      if (unit != null && (count == 1 || unit.unit() != Step.Unit.WEEKDAY)) {
        return unit.withSize(unit.size() * count);
      }
    }
    throw new InputException(
        "The setting "
            + SettingNames.STEP
            + " cannot be '"
            + text
            + "'. Give second, minute, hour, day, weekday, week, month, quarter or year, a multiple"
            + " such as '15 minutes', or a number if the times are whole numbers.");
  }

  /** The step, which must be one that times of this column can take. */
  public static Step parse(String text, Column time) {
    Step step = parse(text);
    if (!AxisFields.suits(step.unit(), time.type())) {
      String remedy =
          time.type().isWhole()
              ? "Give a number, or give " + SettingNames.FORMAT + " if the numbers stand for dates."
              : "Give a step such as day, week or month.";
      throw new InputException(
          "The time column '"
              + time.name()
              + "' holds "
              + time.type().contents()
              + ", so "
              + SettingNames.STEP
              + " cannot be '"
              + text
              + "'. "
              + remedy);
    }
    return step;
  }
}
