package org.backshift.cli.csv;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.backshift.cli.csv.cell.CellKind;
import org.backshift.cli.csv.cell.Notation;
import org.backshift.cli.csv.cell.NumberStyle;
import org.backshift.cli.csv.cell.RawColumn;
import org.backshift.cli.csv.cell.TypeInference;
import org.backshift.table.Column;
import org.backshift.table.ColumnType;

/**
 * Gives a file's columns their types and notation. One column's decimal mark can settle another's.
 */
final class ColumnTyping {
  private static final Pattern YEAR_AND_MONTH =
      Pattern.compile("(?:19|20)\\d\\d\\.(0[1-9]|1[0-2])");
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
          && !holdsMonths(cells.get(i))) {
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

  /** Measured values do not all look like 2024.01 to 2024.12. */
  private static boolean holdsMonths(RawColumn raw) {
    Set<String> months = new HashSet<>();
    for (int row = 0; row < raw.size(); row++) {
      Matcher month = YEAR_AND_MONTH.matcher(raw.get(row));
      if (month.matches()) {
        months.add(month.group(1));
      } else if (!raw.get(row).isEmpty()) {
        return false;
      }
    }
    return months.size() >= FEWEST_MONTHS;
  }

  private CsvColumn labels(String name, RawColumn raw) {
    ColumnType type = uses.isStoredAsText(name) ? ColumnType.TEXT : TypeInference.ofLabels(raw);
    return new CsvColumn(new Column(name, type), raw, Notation.PLAIN, "", source);
  }

  /** 2024.10 is a month and 18.00 an hour, so they are handed over as they are typed. */
  private CsvColumn times(String name, RawColumn raw) {
    List<String> words =
        assumed.markers().stream().filter(marker -> !CellKind.of(marker).isNumber()).toList();
    Notation notation = Notation.of(NumberStyle.POINT, words);
    ColumnType type = new TypeInference(raw, notation).majorityType();
    boolean isText = type == ColumnType.NUMBER || uses.hasTimeFormat();
    return new CsvColumn(
        new Column(name, isText ? ColumnType.TEXT : type), raw, notation, "", source);
  }

  private CsvColumn values(String name, RawColumn raw, TypeInference survey) {
    ColumnType type = survey.majorityType();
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
    return new CsvColumn(new Column(name, type), raw, notation, guess, source);
  }
}
