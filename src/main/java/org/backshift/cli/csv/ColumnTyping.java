package org.backshift.cli.csv;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.backshift.cli.csv.cell.CellKind;
import org.backshift.cli.csv.cell.Notation;
import org.backshift.cli.csv.cell.RawColumn;
import org.backshift.cli.csv.cell.TypeInference;
import org.backshift.table.Column;
import org.backshift.table.ColumnType;
import org.backshift.table.NumberStyle;
import org.backshift.table.Placeholders;
import org.backshift.table.Preview;
import org.backshift.table.Words;
import org.backshift.table.shape.Amount;
import org.backshift.table.time.CodedDates;
import org.backshift.table.time.TimePart;
import org.backshift.table.time.TimePatterns;
import org.backshift.table.time.YearSpans;

/**
 * Gives a file's columns their types and notation. One column's decimal mark can settle another's.
 */
final class ColumnTyping {

  private static final int FEWEST_MONTHS = 6;

  private final CsvSource source;
  private final ColumnUses uses;
  private final char delimiter;
  private final Notation assumed;
  private final Set<NumberStyle> shownStyles = new HashSet<>();

  ColumnTyping(CsvSource source, ColumnUses uses, char delimiter) {
    this.source = source;
    this.uses = uses;
    this.delimiter = delimiter;
    NumberStyle given = source.options().decimal();
    assumed = Notation.of(given == null ? NumberStyle.POINT : given, source.options().missing());
  }

  List<CsvColumn> columns(List<String> names, List<RawColumn> cells) {
    Set<String> groups = uses.groupsAmong(names);
    Set<String> times = uses.timesAmong(names);
    Map<String, TypeInference> surveys = new HashMap<>();
    for (int i = 0; i < names.size(); i++) {
      if (!groups.contains(names.get(i))
          && !times.contains(names.get(i))
          && !holdsMonths(names.get(i), cells.get(i))) {
        TypeInference survey = new TypeInference(cells.get(i), assumed);
        surveys.put(names.get(i), survey);
        NumberStyle shown = survey.evidence().shown();
        if (shown != null && survey.majorityType().isNumeric()) {
          shownStyles.add(shown);
        }
      }
    }
    List<CsvColumn> columns = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      RawColumn raw = cells.get(i);
      TypeInference survey = surveys.get(name);
      columns.add(
          survey != null
              ? values(name, raw, survey)
              : groups.contains(name) ? labels(name, raw) : times(name, raw));
    }
    return columns;
  }

  /** The first cells as they were typed. The columns must have their types by now. */
  Preview preview(List<String> names, List<RawColumn> cells) {
    Map<String, List<String>> first = new HashMap<>();
    for (int i = 0; i < names.size(); i++) {
      first.put(
          names.get(i),
          IntStream.range(0, Math.min(cells.get(i).size(), Preview.ROWS))
              .mapToObj(cells.get(i)::get)
              .map(cell -> assumed.markers().contains(cell) ? "" : cell.strip())
              .toList());
    }
    NumberStyle given = source.options().decimal();
    return new Preview(
        first, given == null && shownStyles.size() == 1 ? shownStyles.iterator().next() : given);
  }

  /** Measured values do not all look like 2024.01 to 2024.12. */
  private static boolean holdsMonths(String name, RawColumn raw) {
    Set<String> months = new HashSet<>();
    for (int row = 0; row < raw.size(); row++) {
      if (CodedDates.isDecimalMonth(raw.get(row))) {
        months.add(raw.get(row));
      } else if (!raw.get(row).isEmpty()) {
        return false;
      }
    }
    return months.size() >= FEWEST_MONTHS
        || (!months.isEmpty() && TimePart.named(name).isCalendar());
  }

  private CsvColumn labels(String name, RawColumn raw) {
    ColumnType type = uses.isStoredAsText(name) ? ColumnType.TEXT : TypeInference.ofLabels(raw);
    return new CsvColumn(
        new Column(name, type), raw, Notation.PLAIN, "", Placeholders.NONE, source);
  }

  /** 2024.10 is a month and 18.00 an hour, so they are handed over as they are typed. */
  private CsvColumn times(String name, RawColumn raw) {
    List<String> words =
        assumed.markers().stream().filter(marker -> !CellKind.of(marker).isNumber()).toList();
    Notation notation = Notation.of(NumberStyle.POINT, words);
    TypeInference survey = new TypeInference(raw, notation);
    ColumnType type = survey.majorityType();
    boolean isText =
        type == ColumnType.NUMBER
            || survey.hasStray(word -> isPeriod(word, type))
            || uses.hasTimeFormat();
    return new CsvColumn(
        new Column(name, isText ? ColumnType.TEXT : type),
        raw,
        notation,
        "",
        Placeholders.NONE,
        source);
  }

  private static boolean isTotalOfYear(String word) {
    return Words.isTotalOfTimes(word) && Stream.of(word.split(" ")).anyMatch(YearSpans::isYear);
  }

  private static boolean isPeriod(String word, ColumnType others) {
    return Words.isTotalOfTimes(word) || (others.isWhole() && TimePatterns.isTime(word));
  }

  private CsvColumn values(String name, RawColumn raw, TypeInference survey) {
    ColumnType majority = survey.majorityType();
    boolean holdsTimes = TimePart.named(name) != TimePart.NONE;
    // The table layer reads amounts such as (12), and leaves out the totals among times.
    boolean needsText =
        survey.hasStray(
            word ->
                (holdsTimes || isTotalOfYear(word))
                    ? isPeriod(word, majority)
                    : majority.isNumeric() && Amount.isDressed(word));
    ColumnType type = needsText ? ColumnType.TEXT : majority;
    Notation notation = assumed;
    String guess = "";
    if (type.isNumeric() && source.options().decimal() == null) {
      NumberStyle style = survey.evidence().style(shownStyles, delimiter);
      if (style != NumberStyle.POINT) {
        notation = Notation.of(style, assumed.markers());
        type = new TypeInference(raw, notation).majorityType();
      }
      if (style != null && survey.evidence().needsRemark(delimiter, style)) {
        guess =
            "reading numbers as written like " + style.example() + ". To overrule, give --decimal.";
      }
    }
    return new CsvColumn(
        new Column(name, type), raw, notation, guess, survey.placeholders(), source);
  }
}
