package org.backshift.cli.csv.cell;

/** Keeps a spreadsheet from running text as a formula, by an apostrophe in front. */
public final class FormulaGuard {
  private static final String FORMULA_STARTS = "=+-@\t\r\n";

  private FormulaGuard() {}

  static String add(String text) {
    return needsGuard(text) ? "'" + text : text;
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
