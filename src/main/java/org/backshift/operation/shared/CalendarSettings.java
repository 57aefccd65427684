package org.backshift.operation.shared;

import java.util.List;
import java.util.stream.IntStream;
import org.backshift.operation.Port;
import org.backshift.operation.Setting;
import org.backshift.operation.Settings;
import org.backshift.table.Column;
import org.backshift.table.InputException;
import org.backshift.table.Monitor;
import org.backshift.table.PortData;
import org.backshift.table.PortSpec;
import org.backshift.table.Schema;
import org.backshift.table.SettingNames;
import org.backshift.table.Table;
import org.backshift.table.holidays.Region;
import org.backshift.table.series.SeriesLayout;
import org.backshift.table.series.SeriesSet;

/** The holiday setting and the events port of a learner, whose inputs are its data and events. */
public final class CalendarSettings {
  public static final String HOLIDAYS_TITLE = "Holidays";
  public static final String HOLIDAYS_HELP =
      """
      The country or region whose holidays move the series, as an ISO 3166 code such as US or \
      DE-BY. If the series lie in different places, give the name of a group column that holds \
      such codes. The model stores the dates, so a forecast needs nothing more.""";
  public static final Setting<String> HOLIDAYS =
      new Setting<>(
          "holidays", HOLIDAYS_TITLE, "CODE|COL", HOLIDAYS_HELP, "", raw -> raw.toString().strip());

  public static final List<Setting<?>> ALL = List.of(HOLIDAYS);

  public static final Port EVENTS = Port.optionalTable("events", CalendarSettings.EVENTS_HELP);
  public static final String EVENTS_HELP =
      """
      A CSV file of your own events, past and planned, with a name, a first date and optionally a \
      last date and group columns. Rows with the same name share one effect, and an empty group \
      cell means all groups.""";

  private CalendarSettings() {}

  /** Refuses what the setting and the inputs' columns already show to be wrong. */
  public static void check(Settings settings, SeriesLayout layout, List<PortSpec> inputs) {
    String holidays = settings.get(HOLIDAYS);
    Column time = layout.time();
    if (time == null && (!holidays.isEmpty() || inputs.size() > 1)) {
      throw new InputException(
          "Holidays and events need dates, but there is no time column. Choose "
              + SettingNames.TIME
              + ", or leave them out.");
    }
    if (!holidays.isEmpty() && codeColumn(settings, layout) < 0) {
      requireCode(holidays, (Schema) inputs.get(0));
    }
    if (inputs.size() > 1) {
      EventColumns.check((Schema) inputs.get(1), layout);
    }
  }

  private static void requireCode(String holidays, Schema data) {
    try {
      Region.of(holidays);
    } catch (InputException e) {
      boolean isColumn = data.columns().stream().anyMatch(c -> c.name().equalsIgnoreCase(holidays));
      throw new InputException(
          isColumn
              ? "The setting "
                  + HOLIDAYS.label()
                  + " names the column '"
                  + holidays
                  + "', which is not a group column. Add it to "
                  + DataSettings.GROUP.label()
                  + "."
              : "The setting "
                  + HOLIDAYS.label()
                  + " is neither a known code nor a group column. "
                  + e.getMessage(),
          e);
    }
  }

  /** Checks and reads the setting and any events, for the series of a table. */
  public static Calendars read(
      Settings settings,
      SeriesLayout layout,
      List<PortData> inputs,
      SeriesSet series,
      Monitor monitor) {
    check(settings, layout, inputs.stream().map(PortData::spec).toList());
    EventTable events = null;
    if (inputs.size() > 1) {
      Table table = (Table) inputs.get(1);
      Schema data = (Schema) inputs.get(0).spec();
      events = new EventTable(new EventColumns(table, layout, data, series, monitor), monitor);
      events.warnOfUnmatched(series, monitor);
    }
    int column = codeColumn(settings, layout);
    return new Calendars(settings.get(HOLIDAYS), column, events);
  }

  /** The position of the group column that the setting names, or -1. */
  private static int codeColumn(Settings settings, SeriesLayout layout) {
    String wanted = settings.get(HOLIDAYS);
    List<String> names = layout.groups().stream().map(Column::name).toList();
    if (wanted.isEmpty() || names.contains(wanted)) {
      return wanted.isEmpty() ? -1 : names.indexOf(wanted);
    }
    return IntStream.range(0, names.size())
        .filter(i -> names.get(i).strip().equalsIgnoreCase(wanted))
        .findFirst()
        .orElse(-1);
  }
}
