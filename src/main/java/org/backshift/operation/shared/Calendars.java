package org.backshift.operation.shared;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.backshift.engine.math.Vectors;
import org.backshift.table.InputException;
import org.backshift.table.SettingNames;
import org.backshift.table.calendar.Occasion;
import org.backshift.table.calendar.Occasions;
import org.backshift.table.holidays.Region;
import org.backshift.table.series.Series;
import org.backshift.table.time.TimeAxis;
import org.jspecify.annotations.Nullable;

/**
 * Gives each series of a table its holidays and events. Several threads may use it at once.
 *
 * <p>Holidays are worked out for whole decades. So series share their dates, and yet none depends
 * on which others the table has.
 */
public final class Calendars {
  private static final int YEARS_AHEAD = 30;
  private static final int DECADE = 10;

  private record Span(String code, int firstYear, int lastYear) {}

  private record Choice(@Nullable Span holidays, List<List<String>> scopes) {}

  private final String setting;
  private final int codeColumn;
  private final @Nullable EventTable events;
  private final Map<String, Region> regions = new ConcurrentHashMap<>();
  private final Map<Span, List<Occasion>> holidays = new ConcurrentHashMap<>();
  private final Map<Choice, Occasions> made = new ConcurrentHashMap<>();

  /** Without a column of codes, which is then -1, the setting is the code or empty. */
  Calendars(String setting, int codeColumn, @Nullable EventTable events) {
    this.setting = setting;
    this.codeColumn = codeColumn;
    this.events = events;
  }

  /**
   * The series with its {@link Series#occasions()}. A model stores them with the history, and keeps
   * them through updates and backtests.
   *
   * @throws InputException if its code is unknown, or its times are not dates
   */
  public Series attach(Series series, Notes notes) {
    if (setting.isEmpty() && events == null) {
      return series;
    }
    TimeAxis axis = series.axis();
    if (!axis.isCalendar()) {
      throw new InputException(
          "Holidays and events need dates, but the times are whole numbers such as "
              + axis.label(0)
              + ". Choose a column of dates, give "
              + SettingNames.FORMAT
              + " if the numbers spell dates, or leave holidays and events out.");
    }
    Span span = setting.isEmpty() ? null : span(series);
    Choice choice = new Choice(span, events == null ? List.of() : events.scopes(series.key()));
    Occasions occasions = made.computeIfAbsent(choice, this::make);
    if (span != null) {
      noteEndingLists(series, region(span.code), occasions, notes);
    }
    return series.with(occasions);
  }

  private Span span(Series series) {
    Object cell = codeColumn < 0 ? setting : series.key().cells().get(codeColumn);
    if (cell == null || cell.toString().isBlank()) {
      throw new InputException(
          "Column '"
              + setting
              + "' is empty, so the holidays are unknown. Fill in a code such as US or DE-BY.");
    }
    String code = cell.toString().strip();
    int first = year(series.axis().firstDay(0));
    int last = year(series.axis().lastDay(series.values().length - 1L));
    if (first < EventColumns.FIRST_YEAR || last > EventColumns.LAST_YEAR) {
      throw new InputException(
          "Holidays are known only for series within the years "
              + EventColumns.FIRST_YEAR
              + " to "
              + EventColumns.LAST_YEAR
              + ". Check the dates, or leave the holidays out.");
    }
    return new Span(
        code.toUpperCase(Locale.ROOT),
        first / DECADE * DECADE,
        (last + YEARS_AHEAD) / DECADE * DECADE + DECADE - 1);
  }

  private static int year(long day) {
    return LocalDate.ofEpochDay(day).getYear();
  }

  private Region region(String code) {
    return regions.computeIfAbsent(code, Region::of);
  }

  /** An event with a holiday's name adds its dates to that holiday. */
  private Occasions make(Choice choice) {
    Map<String, Occasion> own = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    if (events != null) {
      events.events(choice.scopes).forEach(event -> own.put(event.name(), event));
    }
    Span span = choice.holidays;
    List<Occasion> joined = new ArrayList<>();
    for (Occasion holiday : span == null ? List.<Occasion>of() : holidays(span)) {
      Occasion more = own.remove(holiday.name());
      joined.add(more == null ? holiday : holiday.with(more.days()));
    }
    joined.addAll(0, own.values());
    return new Occasions(
        joined, span == null ? OptionalInt.empty() : OptionalInt.of(span.lastYear));
  }

  /** A year more on both sides, as New Year's Day can be observed in the old year. */
  private List<Occasion> holidays(Span span) {
    Region region = region(span.code);
    return holidays.computeIfAbsent(
        span, unused -> region.holidays(span.firstYear - 1, span.lastYear + 1));
  }

  /** Warns of a holiday without a rule whose list of dates ends before the coming year does. */
  private static void noteEndingLists(
      Series series, Region region, Occasions occasions, Notes notes) {
    int next = year(series.axis().firstDay(Vectors.observedEnd(series.values()))) + 1;
    long from = LocalDate.of(next, 1, 1).toEpochDay();
    List<String> ended = new ArrayList<>();
    region
        .listedUntil()
        .forEach(
            (name, year) ->
                occasions
                    .find(name)
                    .filter(one -> one.days().count(series.axis().firstDay(0), from) > 0)
                    .filter(one -> one.days().count(from, Integer.MAX_VALUE) == 0)
                    .ifPresent(one -> ended.add("'" + name + "' after " + year)));
    if (!ended.isEmpty()) {
      notes.warn(
          "had holidays whose later dates are unknown",
          "The calendar has no dates for "
              + String.join(", ", ended)
              + ". Give the later ones as events of the same name.");
    }
  }
}
