package org.backshift.table.holidays;

import de.focus_shift.jollyday.core.Holiday;
import de.focus_shift.jollyday.core.parser.HolidayParser;
import de.focus_shift.jollyday.core.parser.impl.ChristianHolidayParser;
import de.focus_shift.jollyday.core.parser.impl.EthiopianOrthodoxHolidayParser;
import de.focus_shift.jollyday.core.parser.impl.FixedParser;
import de.focus_shift.jollyday.core.parser.impl.FixedWeekdayBetweenFixedParser;
import de.focus_shift.jollyday.core.parser.impl.FixedWeekdayInMonthParser;
import de.focus_shift.jollyday.core.parser.impl.FixedWeekdayRelativeToFixedParser;
import de.focus_shift.jollyday.core.parser.impl.IslamicHolidayParser;
import de.focus_shift.jollyday.core.parser.impl.RelativeToEasterSundayParser;
import de.focus_shift.jollyday.core.parser.impl.RelativeToFixedParser;
import de.focus_shift.jollyday.core.parser.impl.RelativeToWeekdayInMonthParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Year;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamException;
import org.backshift.table.ColumnNames;
import org.backshift.table.InputException;
import org.backshift.table.calendar.Days;
import org.backshift.table.calendar.Occasion;

/**
 * The holidays of a country or of a part of it.
 *
 * <p>This gives Jollyday's rule files straight to its parsers. Its {@code HolidayManager} is left
 * out on purpose: it needs SLF4J, a service that binds XML and the context class loader, and system
 * properties can make it load a URL.
 */
public final class Region {
  private static final List<HolidayParser> PARSERS =
      List.of(
          new FixedParser(),
          new RelativeToFixedParser(),
          new RelativeToWeekdayInMonthParser(),
          new FixedWeekdayInMonthParser(),
          new ChristianHolidayParser(),
          new IslamicHolidayParser(),
          new FixedWeekdayBetweenFixedParser(),
          new FixedWeekdayRelativeToFixedParser(),
          new EthiopianOrthodoxHolidayParser(),
          new RelativeToEasterSundayParser());

  private static final Set<String> MOVING_RULES =
      Set.of("ChristianHoliday", "IslamicHoliday", "RelativeToEasterSunday");

  /** A holiday with a date of its own for this many years in a row is one that has no rule. */
  private static final int FEWEST_LISTED = 3;

  /** As a Sunday it is no public holiday in the United States, but it moves trade there too. */
  private static final Element EASTER =
      new Element("ChristianHoliday", Map.of("type", "EASTER"), List.of());

  private static final Properties NAMES = readNames();

  private final String country;
  private final Rules rules;
  private final Set<String> moving = new HashSet<>();
  private final Map<String, Integer> listed = new TreeMap<>();

  private Region(String country, List<Element> elements) {
    this.country = country;
    rules = new Rules(List.copyOf(elements));
    Map<String, TreeSet<Integer>> years = new HashMap<>();
    Set<String> lasting = new HashSet<>();
    for (Element rule : elements) {
      String name = name(Rules.key(rule));
      String end = rule.value("validto");
      if (MOVING_RULES.contains(rule.tag())) {
        moving.add(name);
      }
      if (end.isEmpty()) {
        lasting.add(name);
      } else if (end.equals(rule.value("validfrom"))) {
        years.computeIfAbsent(name, unused -> new TreeSet<>()).add(Integer.valueOf(end));
      }
    }
    years.forEach(
        (name, all) -> {
          if (!lasting.contains(name)
              && all.tailSet(all.last() - FEWEST_LISTED, false).size() == FEWEST_LISTED) {
            listed.put(name, all.last());
            moving.add(name);
          }
        });
  }

  /**
   * The region of an ISO 3166 code such as US or DE-BY, in any letter case.
   *
   * @throws InputException if there is none
   */
  public static Region of(String code) {
    String[] parts = code.strip().toLowerCase(Locale.ROOT).split("-", -1);
    Element place = country(parts[0], code);
    List<Element> elements = new ArrayList<>(place.only("Holidays").children());
    String known = parts[0];
    for (int i = 1; i < parts.length; i++) {
      place = part(place, known, parts[i], code);
      elements.addAll(place.only("Holidays").children());
      known += "-" + parts[i];
    }
    if (parts[0].equals("us")) {
      // The library files Montana's election day under Thanksgiving.
      elements.removeIf(
          rule ->
              rule.tag().equals("RelativeToWeekdayInMonth")
                  && Rules.key(rule).equals("THANKSGIVING"));
      elements.add(EASTER);
    }
    return new Region(parts[0], elements);
  }

  private static Element country(String country, String code) {
    String file = "/holidays/Holidays_" + country + ".xml";
    try (InputStream in =
        country.matches("[a-z_]{2,20}") ? Holiday.class.getResourceAsStream(file) : null) {
      if (in == null) {
        throw unknown(
            code,
            country.equals("uk")
                ? "Give GB for the United Kingdom, or a part of it such as GB-ENG."
                : "Give a country's two-letter ISO 3166 code, such as US, or a region's, such as"
                    + " DE-BY. For a country that is not covered, list its holidays as events.");
      }
      return Element.read(in);
    } catch (IOException | XMLStreamException e) {
      throw new IllegalStateException("Cannot read " + file, e);
    }
  }

  private static Element part(Element whole, String wholeCode, String part, String code) {
    List<Element> parts = whole.all("SubConfigurations");
    for (Element one : parts) {
      if (one.value("hierarchy").equalsIgnoreCase(part)) {
        return one;
      }
    }
    String known =
        parts.stream()
            .map(one -> (wholeCode + "-" + one.value("hierarchy")).toUpperCase(Locale.ROOT))
            .sorted()
            .collect(Collectors.joining(", "));
    throw unknown(
        code,
        "Give "
            + wholeCode.toUpperCase(Locale.ROOT)
            + (known.isEmpty() ? "" : ", or one of " + known)
            + ".");
  }

  private static InputException unknown(String code, String remedy) {
    return new InputException(
        "No holidays are known for " + ColumnNames.quoted(code) + ". " + remedy);
  }

  /**
   * The holidays of some years, by name.
   *
   * @throws InputException if the years are beyond one of the region's calendars
   */
  public List<Occasion> holidays(int firstYear, int lastYear) {
    Map<String, List<Days.Run>> runs = new TreeMap<>();
    Map<String, List<Days.Run>> moved = new HashMap<>();
    for (int year = firstYear; year <= lastYear; year++) {
      Set<LocalDate> daysOff = new HashSet<>();
      for (Holiday holiday : holidays(year)) {
        add(runs, holiday.getPropertiesKey(), holiday.getActualDate());
        add(runs, holiday.getPropertiesKey(), holiday.getDate());
        if (!holiday.getDate().equals(holiday.getActualDate())) {
          add(moved, holiday.getPropertiesKey(), holiday.getDate());
        }
        daysOff.add(holiday.getDate());
      }
      // By Japanese law, a day between two holidays is one too.
      for (LocalDate day : country.equals("jp") ? daysOff : Set.<LocalDate>of()) {
        if (daysOff.contains(day.plusDays(2)) && !daysOff.contains(day.plusDays(1))) {
          add(runs, "BRIDGING_HOLIDAY", day.plusDays(1));
        }
      }
    }
    List<Occasion> holidays = new ArrayList<>();
    runs.forEach(
        (name, days) -> {
          Occasion.Kind kind =
              moving.contains(name) ? Occasion.Kind.MOVING_FEAST : Occasion.Kind.HOLIDAY;
          holidays.add(
              new Occasion(
                  name, kind, Days.of(days), Days.of(moved.getOrDefault(name, List.of()))));
        });
    return List.copyOf(holidays);
  }

  private List<Holiday> holidays(int year) {
    try {
      return PARSERS.stream().flatMap(one -> one.parse(Year.of(year), rules).stream()).toList();
    } catch (DateTimeException e) {
      throw new InputException(
          "The holidays of the year "
              + year
              + " cannot be worked out for this country. Check the dates, or list its holidays as"
              + " events.",
          e);
    }
  }

  /** For the holidays that follow no rule and are listed year by year, the last of those years. */
  public Map<String, Integer> listedUntil() {
    return new TreeMap<>(listed);
  }

  private static void add(Map<String, List<Days.Run>> runs, String key, LocalDate date) {
    int day = (int) date.toEpochDay();
    runs.computeIfAbsent(name(key), unused -> new ArrayList<>()).add(new Days.Run(day, day));
  }

  private static String name(String key) {
    String name = NAMES.getProperty("holiday.description." + key);
    if (name != null || key.isEmpty()) {
      return name == null ? "Other holiday" : name.strip();
    }
    return key.charAt(0) + key.substring(1).toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  /** The English names. A resource bundle would follow the default locale. */
  private static Properties readNames() {
    String file = "/descriptions/holiday_descriptions.properties";
    try (InputStream in = Objects.requireNonNull(Holiday.class.getResourceAsStream(file), file)) {
      Properties names = new Properties();
      names.load(new InputStreamReader(in, StandardCharsets.UTF_8));
      return names;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
