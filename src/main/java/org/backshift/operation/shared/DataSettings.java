package org.backshift.operation.shared;

import java.util.List;
import org.backshift.operation.Condition;
import org.backshift.operation.Setting;
import org.backshift.operation.SettingTypes;
import org.backshift.operation.Settings;
import org.backshift.table.Monitor;
import org.backshift.table.Schema;
import org.backshift.table.SettingNames;
import org.backshift.table.Table;
import org.backshift.table.series.SeriesLayout;
import org.backshift.table.series.SeriesRequest;
import org.backshift.table.series.SeriesSet;
import org.backshift.table.time.Duplicates;
import org.backshift.table.time.TimeRules;

/** Where a table holds its series. Every operation that reads series has these. */
public final class DataSettings {
  static final int MAX_PERIOD = 100_000;

  public static final String VALUE_TITLE = SettingNames.VALUE_TITLE;
  public static final String VALUE_HELP =
      """
      The numbers to work on, such as sales; text such as $1,234 is read too. Each column is a series \
      of its own. Left empty, one column is guessed, or columns named after times are read across.""";
  public static final Setting<List<String>> VALUE =
      SettingTypes.columns("value", VALUE_TITLE, VALUE_HELP);

  public static final String TIME_TITLE = SettingNames.TIME_TITLE;
  public static final String TIME_HELP =
      """
      The date, date and time, or whole number that says when each value was observed. Dates may \
      be text, such as 2024-01 or 31.01.2024, or stand in several columns, given as Year,Month. \
      With a time column, rows may come in any order, \
      and any forecast continues it. Automatic looks for such a column; none takes the \
      rows as equally spaced, oldest first.""";
  public static final Setting<String> TIME =
      SettingTypes.text("time", TIME_TITLE, "COL|auto|none", SettingTypes.AUTO, TIME_HELP);

  private static final Condition HAS_TIMES = Condition.differs(TIME, "none");

  public static final String GROUP_TITLE = SettingNames.GROUP_TITLE;
  public static final String GROUP_HELP =
      """
      The columns that tell series apart, such as product and store. Each combination of their \
      values is treated on its own. Leave this empty if the table holds one series.""";
  public static final Setting<List<String>> GROUP =
      SettingTypes.columns("group", GROUP_TITLE, GROUP_HELP);

  public static final String PERIOD_TITLE = "Season length";
  public static final String PERIOD_HELP =
      """
      The number of steps after which the seasonal pattern repeats: 12 for months, 4 for \
      quarters, 7 for days. 1 means no season. Automatic takes it from the time column.""";
  public static final Setting<Integer> PERIOD =
      SettingTypes.autoCount("period", PERIOD_TITLE, MAX_PERIOD, PERIOD_HELP);

  public static final Condition MAY_HAVE_SEASON = Condition.differs(PERIOD, 1);

  public static final String TIME_FORMAT_TITLE = SettingNames.FORMAT_TITLE;
  public static final String TIME_FORMAT_HELP =
      """
      How text or whole numbers spell dates, such as dd/MM/yyyy, MMM-yy or yyyyMM. Automatic \
      reads text that has only one reading, and otherwise names the readings. Times in the \
      output are written the same way.""";
  public static final Setting<String> TIME_FORMAT =
      SettingTypes.text(
          "timeFormat", TIME_FORMAT_TITLE, "PATTERN|auto", SettingTypes.AUTO, TIME_FORMAT_HELP);

  public static final String TIME_OF_DAY_TITLE = SettingNames.CLOCK_TITLE;
  public static final String TIME_OF_DAY_HELP =
      """
      The hours that go with a column of dates. The output has both in one column. Automatic \
      takes a column named Time or Hour right after the dates, if the time column is automatic \
      too. An hour further along the row keeps its own column.""";
  public static final Setting<String> TIME_OF_DAY =
      SettingTypes.text(
          "timeOfDay", TIME_OF_DAY_TITLE, "COL|auto|none", SettingTypes.AUTO, TIME_OF_DAY_HELP);

  public static final String STEP_TITLE = SettingNames.STEP_TITLE;
  public static final String STEP_HELP =
      """
      The distance between values, such as day, weekday, month or 15 minutes; a plain number is \
      for times that are whole numbers. Automatic takes it from the times. Choose one to \
      aggregate rows.""";
  public static final Setting<String> STEP =
      SettingTypes.text("step", STEP_TITLE, "STEP|auto", SettingTypes.AUTO, STEP_HELP);

  public static final String AGGREGATE_TITLE = SettingNames.AGGREGATE_TITLE;
  public static final String AGGREGATE_HELP =
      """
      Combines the rows within each time step. To turn orders into sales by day, week or month, \
      choose sum here and that time step. A model aggregates its new rows in the same way.""";
  public static final Setting<TimeRules.Aggregate> AGGREGATE =
      SettingTypes.choice("aggregate", AGGREGATE_TITLE, TimeRules.Aggregate.NONE, AGGREGATE_HELP);

  public static final String DUPLICATES_TITLE = SettingNames.DUPLICATES_TITLE;
  public static final String DUPLICATES_HELP =
      "What to do when several rows of one series have the same time.";
  public static final Setting<Duplicates> DUPLICATES =
      SettingTypes.choice("duplicates", DUPLICATES_TITLE, Duplicates.FAIL, DUPLICATES_HELP)
          .onlyIf(
              Condition.is(AGGREGATE, TimeRules.Aggregate.NONE),
              HAS_TIMES,
              new Condition.HasTable());

  public static final String EMPTY_STEPS_TITLE = SettingNames.EMPTY_TITLE;
  public static final String EMPTY_STEPS_HELP =
      "Whether a step without rows is unknown, or zero as for sales.";
  public static final Setting<TimeRules.EmptySteps> EMPTY_STEPS =
      SettingTypes.choice(
              "emptySteps", EMPTY_STEPS_TITLE, TimeRules.EmptySteps.MISSING, EMPTY_STEPS_HELP)
          .onlyIf(HAS_TIMES);

  public static final String PARTIAL_STEPS_TITLE = SettingNames.PARTIAL_TITLE;
  public static final String PARTIAL_STEPS_HELP =
      "What to do with a first or last step that aggregated rows cover only in part.";
  public static final Setting<TimeRules.PartialSteps> PARTIAL_STEPS =
      SettingTypes.choice(
              "partialSteps", PARTIAL_STEPS_TITLE, TimeRules.PartialSteps.DROP, PARTIAL_STEPS_HELP)
          .onlyIf(Condition.isNot(AGGREGATE, TimeRules.Aggregate.NONE));

  public static final String MISSING_TIMES_TITLE = SettingNames.MISSING_TITLE;
  public static final String MISSING_TIMES_HELP =
      """
      What to do with a row that has a value, but no time that can be read. A row marked Total \
      is always left out.""";
  public static final Setting<TimeRules.MissingTimes> MISSING_TIMES =
      SettingTypes.choice(
              "missingTimes", MISSING_TIMES_TITLE, TimeRules.MissingTimes.FAIL, MISSING_TIMES_HELP)
          .onlyIf(HAS_TIMES);

  public static final String THREADS_TITLE = "Threads";
  public static final String THREADS_HELP =
      """
      How many series are worked on at once. Automatic uses every processor that it may. The \
      results are the same for any number.""";
  public static final Setting<Integer> THREADS =
      SettingTypes.autoCount("threads", THREADS_TITLE, 1024, THREADS_HELP);

  public static final List<Setting<?>> AXIS =
      List.of(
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
          MISSING_TIMES);

  public static final List<Setting<?>> ALL =
      Setting.concat(List.of(VALUE), AXIS, List.of(SeriesView.SERIES, THREADS));

  private DataSettings() {}

  public static SeriesLayout layout(
      Settings settings, List<String> extras, Schema schema, Monitor monitor) {
    return SeriesLayout.resolve(request(settings, extras), schema, monitor);
  }

  /** Whether the settings make one series of any table. */
  public static boolean isOneSeries(Settings settings) {
    return settings.get(GROUP).isEmpty() && settings.get(VALUE).size() < 2;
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
