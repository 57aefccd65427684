package org.backshift.cli;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The ways to write down a monthly series. */
enum Layout {
  PLAIN("Month,Sales", "uuuu-MM"),
  YEAR_AND_MONTH("Year,Month,Sales", "uuuu,M"),
  NAME_AND_YEAR("Month,Year,Sales", "MMMM,uuuu"),
  YEAR_MONTH_DAY("year,month,day,Sales", "uuuu,MM,d"),
  YEAR_AND_PERIOD("Year,Quarter,Month,Sales", "uuuu,'Q'Q,'M'MM"),
  DECIMAL("Monat,Umsatz", "MM.uuuu"),
  SAP("CALMONTH,Menge", "uuuuMM"),
  PERIOD("Period,Sales", "'FY'uu 'P'MM"),
  GERMAN("Monat,Umsatz", "MMMM uuuu", Locale.GERMAN),
  FRENCH("Mois,Ventes", "MMM-uu", Locale.FRENCH),
  SPANISH("Año,Mes,Ventas", "uuuu,MMMM", Locale.forLanguageTag("es")),
  ITALIAN("Mese,Vendite", "MMM uuuu", Locale.ITALIAN),
  POLISH("Miesiąc,y", "LLLL uuuu", Locale.forLanguageTag("pl")),
  SERIAL("Date,Sales", ""),
  WIDE("Product", "MMM-uu"),
  WIDE_CODED("Product", "uuuuMM"),
  YEAR_BY_MONTH("Year", "MMM"),
  MONTH_BY_YEAR("Month", "MMM");

  private final String header;
  private final DateTimeFormatter format;

  Layout(String header, String pattern) {
    this(header, pattern, Locale.ENGLISH);
  }

  Layout(String header, String pattern, Locale locale) {
    this.header = header;
    format = DateTimeFormatter.ofPattern(pattern, locale);
  }

  private String time(YearMonth month) {
    LocalDate day = month.atDay(1);
    return this == SERIAL ? Long.toString(day.toEpochDay() + 25_569) : format.format(day);
  }

  /** The cells before Step in the forecast for a month. */
  String place(YearMonth month) {
    return switch (this) {
      case WIDE, WIDE_CODED -> "A " + time(month);
      case YEAR_BY_MONTH, MONTH_BY_YEAR -> month.toString();
      default -> time(month).replaceFirst("Q\\d,", "").replace(',', ' ');
    };
  }

  /** The table, in the order of the map. */
  String write(Map<YearMonth, String> cells) {
    List<String> lines = new ArrayList<>();
    List<Integer> years = cells.keySet().stream().map(YearMonth::getYear).distinct().toList();
    List<Integer> months = IntStream.rangeClosed(1, 12).boxed().toList();
    switch (this) {
      case WIDE, WIDE_CODED -> {
        lines.add(line(header, cells.keySet(), this::time));
        lines.add(line("A", cells.keySet(), cells::get));
      }
      case YEAR_BY_MONTH -> {
        lines.add(line(header, months, month -> time(YearMonth.of(2000, month))));
        years.forEach(
            year ->
                lines.add(
                    line(
                        year, months, month -> cells.getOrDefault(YearMonth.of(year, month), ""))));
      }
      case MONTH_BY_YEAR -> {
        lines.add(line(header, years, String::valueOf));
        months.forEach(
            month ->
                lines.add(
                    line(
                        time(YearMonth.of(2000, month)),
                        years,
                        year -> cells.getOrDefault(YearMonth.of(year, month), ""))));
      }
      default -> {
        lines.add(header);
        cells.forEach((month, cell) -> lines.add(time(month) + "," + cell));
      }
    }
    return String.join("\n", lines) + "\n";
  }

  private static <T> String line(Object label, Collection<T> items, Function<T, String> cell) {
    return label + items.stream().map(item -> "," + cell.apply(item)).collect(Collectors.joining());
  }
}
