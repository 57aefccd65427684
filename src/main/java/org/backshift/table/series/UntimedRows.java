package org.backshift.table.series;

import org.backshift.table.Column;
import org.backshift.table.ColumnNames;
import org.backshift.table.InputException;
import org.backshift.table.Monitor;
import org.backshift.table.SettingNames;
import org.backshift.table.Table;
import org.backshift.table.time.TimeFormat;
import org.backshift.table.time.TimeRules;

/**
 * Decides on the rows that have no time. Totals and rows without values are left out; any other
 * would lose an observation, and is refused unless the user has said otherwise.
 */
final class UntimedRows {

  /** What is wrong with a row's time cell. The row's name goes between the finding and the rest. */
  record Fault(String finding, String rest, String remedy, boolean isTotal) {
    static Fault missing(Column column) {
      return new Fault(has(column, "no value"), "", "Fill in the time", false);
    }

    static Fault total(Column column, String text) {
      return new Fault(has(column, ColumnNames.quoted(text)), "", "", true);
    }

    static Fault unreadable(Column column, Object cell, TimeFormat format) {
      String expected =
          format.type().isWhole() ? "a whole number" : "a time of the form " + format.pattern();
      return new Fault(
          has(column, ColumnNames.quoted(cell)),
          ", which is not " + expected,
          "Correct the time or " + SettingNames.FORMAT,
          false);
    }

    String sentence(Table table, int row) {
      return finding + table.rowName(row) + rest + ". ";
    }

    private static String has(Column column, String what) {
      return "The time column '" + column.name() + "' has " + what + " in ";
    }
  }

  private final Table table;
  private final TimeRules rules;
  private int count;
  private String first = "";

  UntimedRows(Table table, TimeRules rules) {
    this.table = table;
    this.rules = rules;
  }

  /** Notes that a row is left out, or refuses it. */
  void leaveOut(int row, Fault fault, boolean hasValues) {
    String finding = fault.sentence(table, row);
    if (hasValues && !fault.isTotal() && rules.missingTimes() == TimeRules.MissingTimes.FAIL) {
      throw new InputException(
          finding
              + fault.remedy()
              + ", remove that row, or set "
              + SettingNames.MISSING
              + " to skip.");
    }
    if (count++ == 0) {
      first = finding;
    }
  }

  boolean isEmpty() {
    return count == 0;
  }

  /** The sentence on the first row that was left out. */
  String first() {
    return first;
  }

  void report(Monitor monitor) {
    if (count > 0) {
      monitor.warn(
          first
              + (count == 1
                  ? "That row is left out."
                  : "That row and " + (count - 1) + " more without a time are left out."));
    }
  }
}
