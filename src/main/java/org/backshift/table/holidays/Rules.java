package org.backshift.table.holidays;

import de.focus_shift.jollyday.core.HolidayType;
import de.focus_shift.jollyday.core.spi.ChristianHoliday;
import de.focus_shift.jollyday.core.spi.Described;
import de.focus_shift.jollyday.core.spi.EthiopianOrthodoxHoliday;
import de.focus_shift.jollyday.core.spi.Fixed;
import de.focus_shift.jollyday.core.spi.FixedWeekdayBetweenFixed;
import de.focus_shift.jollyday.core.spi.FixedWeekdayInMonth;
import de.focus_shift.jollyday.core.spi.FixedWeekdayRelativeToFixed;
import de.focus_shift.jollyday.core.spi.Holidays;
import de.focus_shift.jollyday.core.spi.IslamicHoliday;
import de.focus_shift.jollyday.core.spi.Limited;
import de.focus_shift.jollyday.core.spi.Movable;
import de.focus_shift.jollyday.core.spi.Occurrence;
import de.focus_shift.jollyday.core.spi.Relation;
import de.focus_shift.jollyday.core.spi.RelativeToEasterSunday;
import de.focus_shift.jollyday.core.spi.RelativeToFixed;
import de.focus_shift.jollyday.core.spi.RelativeToWeekdayInMonth;
import java.time.DayOfWeek;
import java.time.Month;
import java.time.MonthDay;
import java.time.Year;
import java.time.chrono.Chronology;
import java.time.chrono.IsoChronology;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.threeten.extra.Days;
import org.threeten.extra.chrono.JulianChronology;

/** The rules of a country or region in the form that Jollyday's parsers take. */
record Rules(List<Element> elements) implements Holidays {
  @Override
  public List<Fixed> fixed() {
    return rules("Fixed", OnDate::new);
  }

  @Override
  public List<RelativeToFixed> relativeToFixed() {
    return rules("RelativeToFixed", NearDate::new);
  }

  @Override
  public List<RelativeToWeekdayInMonth> relativeToWeekdayInMonth() {
    return rules("RelativeToWeekdayInMonth", NearWeekday::new);
  }

  @Override
  public List<FixedWeekdayInMonth> fixedWeekdays() {
    return rules("FixedWeekday", OnWeekday::new);
  }

  @Override
  public List<ChristianHoliday> christianHolidays() {
    return rules("ChristianHoliday", Christian::new);
  }

  @Override
  public List<IslamicHoliday> islamicHolidays() {
    return rules("IslamicHoliday", Islamic::new);
  }

  @Override
  public List<FixedWeekdayBetweenFixed> fixedWeekdayBetweenFixed() {
    return rules("FixedWeekdayBetweenFixed", BetweenDates::new);
  }

  @Override
  public List<FixedWeekdayRelativeToFixed> fixedWeekdayRelativeToFixed() {
    return rules("FixedWeekdayRelativeToFixed", WeekdayFromDate::new);
  }

  @Override
  public List<EthiopianOrthodoxHoliday> ethiopianOrthodoxHolidays() {
    return rules("EthiopianOrthodoxHoliday", Ethiopian::new);
  }

  @Override
  public List<RelativeToEasterSunday> relativeToEasterSunday() {
    return rules("RelativeToEasterSunday", FromEaster::new);
  }

  private <T> List<T> rules(String tag, Function<Element, T> rule) {
    return elements.stream().filter(element -> element.tag().equals(tag)).map(rule).toList();
  }

  /** What names a rule's holiday in the library's descriptions; may be empty. */
  static String key(Element rule) {
    String key = rule.value("descriptionpropertieskey");
    if (!key.isEmpty()) {
      return key;
    }
    return switch (rule.tag()) {
      case "ChristianHoliday" -> "christian." + rule.value("type");
      case "IslamicHoliday" -> "islamic." + rule.value("type");
      case "EthiopianOrthodoxHoliday" -> "ethiopian.orthodox." + rule.value("type");
      default -> "";
    };
  }

  private abstract static class Rule implements Described, Limited, Movable {
    final Element xml;

    Rule(Element xml) {
      this.xml = xml;
    }

    @Override
    public String descriptionPropertiesKey() {
      return key(xml);
    }

    @Override
    public HolidayType holidayType() {
      return HolidayType.PUBLIC_HOLIDAY;
    }

    @Override
    public @Nullable Year validFrom() {
      return year("validfrom");
    }

    @Override
    public @Nullable Year validTo() {
      return year("validto");
    }

    @Override
    public YearCycle cycle() {
      return xml.value("every").isEmpty()
          ? YearCycle.EVERY_YEAR
          : YearCycle.valueOf(xml.value("every"));
    }

    @Override
    public List<MovingCondition> conditions() {
      return xml.all("MovingCondition").stream().<MovingCondition>map(Move::new).toList();
    }

    private @Nullable Year year(String name) {
      return xml.value(name).isEmpty() ? null : Year.of(Integer.parseInt(xml.value(name)));
    }
  }

  private record Move(Element xml) implements Movable.MovingCondition {
    @Override
    public DayOfWeek substitute() {
      return DayOfWeek.valueOf(xml.value("substitute"));
    }

    @Override
    public With with() {
      return With.valueOf(xml.value("with"));
    }

    @Override
    public DayOfWeek weekday() {
      return DayOfWeek.valueOf(xml.value("weekday"));
    }
  }

  private static final class OnDate extends Rule implements Fixed {
    OnDate(Element xml) {
      super(xml);
    }

    @Override
    public MonthDay day() {
      return MonthDay.of(Month.valueOf(xml.value("month")), Integer.parseInt(xml.value("day")));
    }
  }

  private static final class NearDate extends Rule implements RelativeToFixed {
    NearDate(Element xml) {
      super(xml);
    }

    @Override
    public @Nullable DayOfWeek weekday() {
      return xml.value("weekday").isEmpty() ? null : DayOfWeek.valueOf(xml.value("weekday"));
    }

    @Override
    public @Nullable Days days() {
      return xml.value("days").isEmpty() ? null : Days.of(Integer.parseInt(xml.value("days")));
    }

    @Override
    public Relation when() {
      return Relation.valueOf(xml.value("when"));
    }

    @Override
    public Fixed date() {
      return new OnDate(xml.only("Date"));
    }
  }

  private static final class NearWeekday extends Rule implements RelativeToWeekdayInMonth {
    NearWeekday(Element xml) {
      super(xml);
    }

    @Override
    public DayOfWeek weekday() {
      return DayOfWeek.valueOf(xml.value("weekday"));
    }

    @Override
    public Relation when() {
      return Relation.valueOf(xml.value("when"));
    }

    @Override
    public FixedWeekdayInMonth weekdayInMonth() {
      return new OnWeekday(xml.only("FixedWeekday"));
    }
  }

  private static final class OnWeekday extends Rule implements FixedWeekdayInMonth {
    OnWeekday(Element xml) {
      super(xml);
    }

    @Override
    public DayOfWeek weekday() {
      return DayOfWeek.valueOf(xml.value("weekday"));
    }

    @Override
    public Month month() {
      return Month.valueOf(xml.value("month"));
    }

    @Override
    public Occurrence which() {
      return Occurrence.valueOf(xml.value("which"));
    }
  }

  private static final class Christian extends Rule implements ChristianHoliday {
    Christian(Element xml) {
      super(xml);
    }

    @Override
    public ChristianHolidayType type() {
      return ChristianHolidayType.valueOf(xml.value("type"));
    }

    @Override
    public Chronology chronology() {
      return xml.value("chronology").equals("JULIAN")
          ? JulianChronology.INSTANCE
          : IsoChronology.INSTANCE;
    }
  }

  private static final class Islamic extends Rule implements IslamicHoliday {
    Islamic(Element xml) {
      super(xml);
    }

    @Override
    public IslamicHolidayType type() {
      return IslamicHolidayType.valueOf(xml.value("type"));
    }
  }

  private static final class BetweenDates extends Rule implements FixedWeekdayBetweenFixed {
    BetweenDates(Element xml) {
      super(xml);
    }

    @Override
    public Fixed from() {
      return new OnDate(xml.only("from"));
    }

    @Override
    public Fixed to() {
      return new OnDate(xml.only("to"));
    }

    @Override
    public DayOfWeek weekday() {
      return DayOfWeek.valueOf(xml.value("weekday"));
    }
  }

  private static final class WeekdayFromDate extends Rule implements FixedWeekdayRelativeToFixed {
    WeekdayFromDate(Element xml) {
      super(xml);
    }

    @Override
    public Fixed day() {
      return new OnDate(xml.only("day"));
    }

    @Override
    public Occurrence which() {
      return Occurrence.valueOf(xml.value("which"));
    }

    @Override
    public DayOfWeek weekday() {
      return DayOfWeek.valueOf(xml.value("weekday"));
    }

    @Override
    public Relation when() {
      return Relation.valueOf(xml.value("when"));
    }
  }

  private static final class Ethiopian extends Rule implements EthiopianOrthodoxHoliday {
    Ethiopian(Element xml) {
      super(xml);
    }

    @Override
    public EthiopianOrthodoxHolidayType type() {
      return EthiopianOrthodoxHolidayType.valueOf(xml.value("type"));
    }
  }

  private static final class FromEaster extends Rule implements RelativeToEasterSunday {
    FromEaster(Element xml) {
      super(xml);
    }

    @Override
    public Chronology chronology() {
      return xml.value("chronology").equals("JULIAN")
          ? JulianChronology.INSTANCE
          : IsoChronology.INSTANCE;
    }

    @Override
    public Days days() {
      return Days.of(Integer.parseInt(xml.value("days")));
    }
  }
}
