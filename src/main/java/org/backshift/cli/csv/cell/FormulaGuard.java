package org.backshift.cli.csv.cell;

import java.util.regex.Pattern;

/** Keeps a spreadsheet from running text as a formula, by an apostrophe in front. */
public final class FormulaGuard {
  private static final String FORMULA_STARTS = "=+-@\t\r\n";

  /** A key such as -18 or +65 is a number to a spreadsheet, and runs nothing. */
  private static final Pattern PLAIN_NUMBER = Pattern.compile("[-+]\\d+(\\.\\d+)?");

  private FormulaGuard() {}

  static String add(String text) {
    return needsGuard(text) && !PLAIN_NUMBER.matcher(text).matches() ? "'" + text : text;
  }

  public static String remove(String text) {
    return text.startsWith("'") && needsGuard(text) ? text.substring(1) : text;
  }

  /** Text that looks guarded already gets a guard too, or reading it back would change it. */
  private static boolean needsGuard(String text) {
    int first = 0;
    while (first < text.length() && (text.charAt(first) == '\'' || text.charAt(first) == ' ')) {
      first++;
    }
    return first < text.length() && FORMULA_STARTS.indexOf(text.charAt(first)) >= 0;
  }
}
