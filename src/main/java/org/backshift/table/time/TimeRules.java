package org.backshift.table.time;

import org.backshift.table.InputException;
import org.backshift.table.SettingNames;

/**
 * How the cells of a time column become steps. A model keeps them, to read new rows the same way.
 *
 * @param format how text or whole numbers spell dates; empty to find it from the text
 * @param clock a further column with the time of day; empty for none, and in a request {@link
 *     #GUESS} to look for one
 * @param step such as "2 weeks"; empty to infer it
 * @param aggregate how the rows within one step are combined
 * @param emptySteps the value of a step without rows
 * @param partialSteps what becomes of a first or last step that aggregated rows cover only in part
 * @param missingTimes what becomes of a row that has a value and no readable time
 */
public record TimeRules(
    String format,
    String clock,
    String step,
    Aggregate aggregate,
    EmptySteps emptySteps,
    PartialSteps partialSteps,
    MissingTimes missingTimes) {
  /** With {@link #NONE}, every time must lie on a step. First and last go by time. */
  public enum Aggregate {
    NONE,
    SUM,
    MEAN,
    FIRST,
    LAST
  }

  /** Whether no row means no knowledge, or nothing sold. */
  public enum EmptySteps {
    MISSING,
    ZERO
  }

  /** A dropped step counts as missing. */
  public enum PartialSteps {
    DROP,
    KEEP
  }

  /** Skipped rows are counted in a warning. */
  public enum MissingTimes {
    FAIL,
    SKIP
  }

  public static final String GUESS = "auto";

  public static final TimeRules DEFAULT =
      new TimeRules(
          "", "", "", Aggregate.NONE, EmptySteps.MISSING, PartialSteps.DROP, MissingTimes.FAIL);

  public TimeRules {
    if (!format.isEmpty()) {
      TimeFormat.given(format);
    }
    if (!step.isEmpty()) {
      StepText.parse(step);
    } else if (aggregate != Aggregate.NONE) {
      throw new InputException(
          SettingNames.AGGREGATE
              + " needs a step. Set "
              + SettingNames.STEP
              + ", such as to month.");
    }
  }

  public TimeRules withClock(String column) {
    return new TimeRules(format, column, step, aggregate, emptySteps, partialSteps, missingTimes);
  }

  public boolean aggregates() {
    return aggregate != Aggregate.NONE;
  }

  public boolean fillsWithZero() {
    return emptySteps == EmptySteps.ZERO;
  }

  /** How rows that share a step are combined. */
  public Duplicates combining(Duplicates duplicates) {
    return aggregates() ? Duplicates.valueOf(aggregate.name()) : duplicates;
  }
}
