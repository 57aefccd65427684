package org.backshift.table.shape;

import java.util.Collection;
import java.util.stream.IntStream;
import org.backshift.table.Schema;
import org.backshift.table.Words;
import org.backshift.table.time.MonthNames;
import org.backshift.table.time.TimePart;
import org.backshift.table.time.YearSpans;

/** The time cell of each column of a wide table, alone or together with the label of a row. */
final class GridTimes {
  private final TimeHeaders headers;
  private final TimePart part;
  private final boolean areWhole;

  /** Hours from 1 to 24 are named by their end. */
  private final int firstHour;

  /** The month with which a year starts. */
  private final int firstMonth;

  /** Takes the labels of the rows in their order. */
  GridTimes(TimeHeaders headers, Schema schema, Collection<String> labels) {
    this.headers = headers;
    part = headers.part(schema.preview());
    areWhole = headers.timeColumn(schema).type().isWhole();
    Collection<String> names = headers.times().values();
    firstHour = names.stream().anyMatch(name -> name.matches("\\D+24")) ? 1 : 0;
    int[] months =
        (headers.kind() == TimeHeaders.Kind.YEAR ? labels : names)
            .stream().mapToInt(MonthNames::number).filter(month -> month > 0).toArray();
    boolean runOn =
        IntStream.range(1, months.length).allMatch(i -> months[i] == months[i - 1] % 12 + 1);
    firstMonth =
        months.length > 1 && runOn && months[months.length - 1] < months[0] ? months[0] : 1;
  }

  int firstMonth() {
    return firstMonth;
  }

  /** A label that is no time is handed on, so that it is left out or refused like any other. */
  Object cell(String name, String label) {
    if (headers.rows() == null) {
      return areWhole ? Long.valueOf(PartPatterns.number(name)) : name;
    } else if (label.isEmpty() || Words.isTotalOfTimes(label)) {
      return label;
    } else if (headers.kind() == TimeHeaders.Kind.CLOCK) {
      return label
          + " "
          + (name.contains(":") ? name : twoDigits(PartPatterns.number(name) - firstHour) + ":00");
    }
    boolean yearsAcross = headers.kind() == TimeHeaders.Kind.YEAR;
    String year = yearsAcross ? name : label;
    String within = yearsAcross ? label : name;
    long number =
        MonthNames.number(within) > 0 ? MonthNames.number(within) : PartPatterns.number(within);
    if (number == 0 || !year.matches("(?i)(FY|GJ)? ?\\d\\d(\\d\\d)?([-/\u2013]\\d+)?\\*?")) {
      return label;
    }
    long named = PartPatterns.number(year);
    long start =
        (named >= 100 ? named : 1950 + (named + 50) % 100)
            - (firstMonth > 1 && !YearSpans.isSpan(year) && !year.matches("\\d+") ? 1 : 0);
    return (start + (number < firstMonth ? 1 : 0))
        + (part == TimePart.QUARTER
            ? "-Q" + number
            : (part == TimePart.WEEK ? "-W" : "-") + twoDigits(number));
  }

  private static String twoDigits(long number) {
    return (number < 10 ? "0" : "") + number;
  }
}
