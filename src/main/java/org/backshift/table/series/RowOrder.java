package org.backshift.table.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.backshift.table.Column;
import org.backshift.table.ColumnNames;
import org.backshift.table.ColumnType;
import org.backshift.table.InputException;
import org.backshift.table.Monitor;
import org.backshift.table.Preview;
import org.backshift.table.Row;
import org.backshift.table.Schema;
import org.backshift.table.SettingNames;
import org.backshift.table.time.CodedDates;
import org.backshift.table.time.MixedPeriods;
import org.backshift.table.time.MonthNames;
import org.backshift.table.time.TimePatterns;
import org.backshift.table.time.YearSpans;

/**
 * Looks through the unused columns of rows that are taken in their order, for one that says
 * otherwise.
 */
final class RowOrder {
  private static final int MOST_COLUMNS = 30;

  private final Schema schema;
  private final Map<Column, List<String>> cells = new LinkedHashMap<>();

  RowOrder(Schema schema, SeriesLayout layout) {
    this.schema = schema;
    schema.columns().stream()
        .filter(column -> !layout.uses(column.name()) && column.type() != ColumnType.BOOLEAN)
        .limit(MOST_COLUMNS)
        .forEach(column -> cells.put(column, new ArrayList<>(schema.preview().of(column))));
  }

  /** Keeps the first rows, unless the host has shown them already. */
  void store(int index, Row row) {
    if (index < Preview.ROWS) {
      cells.forEach(
          (column, texts) -> {
            if (!schema.preview().has(column)) {
              Object cell = row.get(schema.indexOf(column.name()));
              texts.add(
                  cell instanceof Double number && Double.isFinite(number)
                      ? CodedDates.text(number)
                      : Objects.toString(cell, "").strip());
            }
          });
    }
  }

  /**
   * Warns of a column that looks like the time, and refuses an order that is plainly wrong.
   *
   * @param rows those of one series
   * @param isChosen whether the user asked for the order of the rows
   */
  void check(int[] rows, boolean isChosen, Monitor monitor) {
    String warning = null;
    Column countdown = null;
    for (Map.Entry<Column, List<String>> entry : cells.entrySet()) {
      String start = "Column '" + entry.getKey().name() + "' ";
      List<String> all = entry.getValue();
      List<String> texts =
          Arrays.stream(rows)
              .filter(row -> row < all.size())
              .mapToObj(all::get)
              .filter(text -> !text.isEmpty())
              .toList();
      MixedPeriods mixed = new MixedPeriods(List.<Object>copyOf(new LinkedHashSet<>(texts)));
      if (!mixed.longer().isEmpty()) {
        throw new InputException(
            start
                + "holds "
                + mixed.description()
                + ", which are not one series. Choose it as "
                + SettingNames.TIME
                + " to use the "
                + mixed.shortest()
                + " alone, or filter the rows.");
      }
      if (texts.stream().anyMatch(YearSpans::isYear)
          && texts.stream().filter(text -> MonthNames.number(text) > 0).count()
              > texts.size() / 2) {
        throw new InputException(
            start
                + "has years with their months under them, which are not one series. Give the year a column of its own, as the tabular form of a pivot table does.");
      }
      SteadyColumn steady = SteadyColumn.of(texts);
      if (steady.direction() < 0 && steady.isCalendar()) {
        throw backwards(
            start + "runs backwards in time, from " + ColumnNames.quoted(texts.get(0)), ".");
      }
      countdown = countdown == null && steady.direction() < 0 ? entry.getKey() : countdown;
      boolean holdsDates =
          steady.isCalendar()
              || (entry.getKey().type() == ColumnType.TEXT
                  && !texts.isEmpty()
                  && TimePatterns.looksLikeDate(texts.get(0)));
      if (warning == null && holdsDates) {
        warning =
            start
                + "seems to hold dates, but the rows are taken in their order. Choose it as "
                + SettingNames.TIME
                + ".";
      }
    }
    if (!isChosen && warning != null) {
      monitor.warn(warning);
    } else if (!isChosen && countdown != null) {
      throw backwards(
          "Column '" + countdown.name() + "' counts down",
          "; or if it is no time, " + SettingNames.ROW_ORDER + ".");
    }
  }

  private static InputException backwards(String finding, String otherwise) {
    return new InputException(
        finding
            + ", so the rows in their order would give a forecast of the past. Choose it as "
            + SettingNames.TIME
            + ", or sort the rows with the oldest first"
            + otherwise);
  }
}
