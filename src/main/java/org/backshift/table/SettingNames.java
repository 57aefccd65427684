package org.backshift.table;

/** How messages name the settings that say where a table holds its series. */
public final class SettingNames {
  public static final String VALUE_TITLE = "Value columns";
  public static final String VALUE = "'" + VALUE_TITLE + "' (--value)";

  public static final String TIME_TITLE = "Time column";
  public static final String TIME = "'" + TIME_TITLE + "' (--time)";

  public static final String FORMAT_TITLE = "Time format";
  public static final String FORMAT = "'" + FORMAT_TITLE + "' (--time-format)";

  public static final String CLOCK_TITLE = "Time-of-day column";
  public static final String CLOCK = "'" + CLOCK_TITLE + "' (--time-of-day)";

  public static final String STEP_TITLE = "Time step";
  public static final String STEP = "'" + STEP_TITLE + "' (--step)";

  public static final String AGGREGATE_TITLE = "Aggregate rows";
  public static final String AGGREGATE = "'" + AGGREGATE_TITLE + "' (--aggregate)";

  public static final String PARTIAL_TITLE = "Part-filled steps";
  public static final String PARTIAL = "'" + PARTIAL_TITLE + "' (--partial-steps)";

  public static final String MISSING_TITLE = "Rows without a time";
  public static final String MISSING = "'" + MISSING_TITLE + "' (--missing-times)";

  public static final String GROUP_TITLE = "Group columns";
  public static final String GROUP = "'" + GROUP_TITLE + "' (--group)";

  public static final String DUPLICATES_TITLE = "Duplicate times";
  public static final String DUPLICATES = "'" + DUPLICATES_TITLE + "' (--duplicates)";

  public static final String EMPTY_TITLE = "Steps without rows";
  public static final String ZEROS = "'" + EMPTY_TITLE + "' to zero (--empty-steps zero)";
  public static final String ROW_ORDER =
      "choose no time column (--time none) to take the rows in their order";

  private SettingNames() {}
}
