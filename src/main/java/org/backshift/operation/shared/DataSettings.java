package org.backshift.operation.shared;

import java.util.List;
import org.backshift.operation.Setting;
import org.backshift.operation.SettingTypes;
import org.backshift.operation.Settings;
import org.backshift.table.Monitor;
import org.backshift.table.Schema;
import org.backshift.table.Table;
import org.backshift.table.series.SeriesLayout;
import org.backshift.table.series.SeriesRequest;
import org.backshift.table.series.SeriesSet;
import org.backshift.table.time.Duplicates;
import org.backshift.table.time.TimeRules;

/** Where a table holds its series. Every operation that reads series has these. */
public final class DataSettings {
  static final int MAX_PERIOD = 100_000;

  public static final Setting<List<String>> VALUE =
      SettingTypes.columns(
          "value", "Value columns", "The numbers to work on. Left empty, one column is guessed.");
  public static final Setting<String> TIME =
      SettingTypes.text(
          "time",
          "Time column",
          "COL|auto|none",
          SettingTypes.AUTO,
          "Dates, dates as text, or whole numbers. With none, the rows are taken in their order.");
  public static final Setting<List<String>> GROUP =
      SettingTypes.columns(
          "group", "Group columns", "The columns that tell one series from another.");
  public static final Setting<Integer> PERIOD =
      SettingTypes.autoCount(
          "period",
          "Period",
          MAX_PERIOD,
          "The steps in one season, such as 12 for months, or 1 for no season. Automatic takes it"
              + " from the dates.");
  public static final Setting<Duplicates> DUPLICATES =
      SettingTypes.choice(
          "duplicates",
          "Duplicate times",
          Duplicates.FAIL,
          "What to do with rows of one series that have the same time.");
  public static final Setting<String> TIME_FORMAT =
      SettingTypes.text(
          "timeFormat",
          "Time format",
          "PATTERN|auto",
          SettingTypes.AUTO,
          "How text or whole numbers spell dates, such as dd/MM/yyyy or yyyyMM. Automatic reads text that has only one reading.");
  public static final Setting<String> TIME_OF_DAY =
      SettingTypes.text(
          "timeOfDay",
          "Time-of-day column",
          "COL|auto|none",
          SettingTypes.AUTO,
          "The hours that go with a column of dates. Automatic takes a column named Time or Hour right after a guessed date column.");
  public static final Setting<String> STEP =
      SettingTypes.text(
          "step",
          "Time step",
          "STEP|auto",
          SettingTypes.AUTO,
          "The distance between values, such as day, weekday, month or '15 minutes'. Automatic takes it from the times.");
  public static final Setting<TimeRules.Aggregate> AGGREGATE =
      SettingTypes.choice(
          "aggregate",
          "Aggregate rows",
          TimeRules.Aggregate.NONE,
          "Combines the rows within each time step, as for transactions.");
  static final Setting<TimeRules.EmptySteps> EMPTY_STEPS =
      SettingTypes.choice(
          "emptySteps",
          "Steps without rows",
          TimeRules.EmptySteps.MISSING,
          "Whether a step without rows is unknown, or zero as for sales.");
  public static final Setting<TimeRules.PartialSteps> PARTIAL_STEPS =
      SettingTypes.choice(
          "partialSteps",
          "Part-filled steps",
          TimeRules.PartialSteps.DROP,
          "What to do with a first or last step that aggregated rows cover only in part.");
  public static final Setting<TimeRules.MissingTimes> MISSING_TIMES =
      SettingTypes.choice(
          "missingTimes",
          "Rows without a time",
          TimeRules.MissingTimes.FAIL,
          "What to do with a row that has a value, but no time that can be read.");
  public static final Setting<Integer> THREADS =
      SettingTypes.autoCount(
          "threads",
          "Threads",
          1024,
          "How many series to work on at once. Automatic uses all cores.");

  public static final List<Setting<?>> ALL =
      List.of(
          VALUE,
          TIME,
          GROUP,
          PERIOD,
          DUPLICATES,
          TIME_FORMAT,
          TIME_OF_DAY,
          STEP,
          AGGREGATE,
          EMPTY_STEPS,
          PARTIAL_STEPS,
          MISSING_TIMES,
          THREADS);

  private DataSettings() {}

  public static SeriesLayout layout(
      Settings settings, List<String> extras, Schema schema, Monitor monitor) {
    return SeriesLayout.resolve(request(settings, extras), schema, monitor);
  }

  /** Reads the series of a table whose layout is known, and reports the step that was found. */
  public static SeriesSet read(
      Settings settings, SeriesLayout layout, Table table, Monitor monitor) {
    SeriesSet set = SeriesSet.read(table, layout, request(settings, List.of()), monitor);
    set.reportStep(monitor);
    return set;
  }

  private static SeriesRequest request(Settings settings, List<String> extras) {
    String time = settings.get(TIME);
    boolean guess = time.isBlank() || time.equals(SettingTypes.AUTO);
    String named = time.equals("none") ? "" : time;
    return new SeriesRequest(
        settings.get(VALUE),
        guess ? null : named,
        settings.get(GROUP),
        settings.get(PERIOD),
        extras,
        settings.get(DUPLICATES),
        rules(settings));
  }

  private static TimeRules rules(Settings settings) {
    String clock = settings.get(TIME_OF_DAY);
    String named = clock.equals("none") ? "" : clock;
    return new TimeRules(
        unlessAuto(settings.get(TIME_FORMAT)),
        clock.isBlank() || clock.equals(SettingTypes.AUTO) ? TimeRules.GUESS : named,
        unlessAuto(settings.get(STEP)),
        settings.get(AGGREGATE),
        settings.get(EMPTY_STEPS),
        settings.get(PARTIAL_STEPS),
        settings.get(MISSING_TIMES));
  }

  private static String unlessAuto(String text) {
    return SettingTypes.isAuto(text) ? "" : text.strip();
  }
}
