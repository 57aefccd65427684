package org.backshift.table.series;

import java.util.List;
import org.backshift.table.InputException;
import org.backshift.table.time.Duplicates;
import org.backshift.table.time.TimeRules;
import org.jspecify.annotations.Nullable;

/**
 * The user's account of where a table holds its series.
 *
 * @param values the value columns; empty to guess one
 * @param time the time column; {@code null} to guess, empty for row order
 * @param groups the columns that tell the series apart
 * @param period the steps in one season; 0 to infer it from the time step
 * @param extras further columns to carry along each series, such as regressors
 * @param duplicates what to do with rows of one series that have the same time
 * @param rules how the time cells become steps
 */
public record SeriesRequest(
    List<String> values,
    @Nullable String time,
    List<String> groups,
    int period,
    List<String> extras,
    Duplicates duplicates,
    TimeRules rules) {
  public SeriesRequest {
    values = List.copyOf(values);
    groups = List.copyOf(groups);
    extras = List.copyOf(extras);
    if (period < 0) {
      throw new InputException(
          "The period is "
              + period
              + ". Give the number of steps in one season, such as 12 for monthly data, or 0 to infer it.");
    }
  }

  /** A request under the default rules for times. */
  public SeriesRequest(
      List<String> values,
      @Nullable String time,
      List<String> groups,
      int period,
      List<String> extras,
      Duplicates duplicates) {
    this(values, time, groups, period, extras, duplicates, TimeRules.DEFAULT);
  }
}
