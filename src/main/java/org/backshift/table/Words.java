package org.backshift.table;

import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The words that people write into cells in place of data. */
public final class Words {
  private static final Set<String> MISSING =
      Set.of("NA", "N/A", "n/a", "#N/A", "#NV", "<NA>", "NaN", "nan", "NAN", "NULL", "null");
  private static final Pattern TOTAL =
      Pattern.compile(
          "(?iu)(grand |overall |sub-?)?(totals?|sum|summe|gesamt(summe|ergebnis)?|ergebnis|totale|totaal|average|mean|mittelwert|durchschnitt|moyenne):?");

  private Words() {}

  public static boolean isMissing(String text) {
    return MISSING.contains(text);
  }

  /** Whether the text labels a row or column that sums up the others. */
  public static boolean isTotal(String text) {
    return !text.isEmpty() && Character.isLetter(text.charAt(0)) && TOTAL.matcher(text).matches();
  }

  /** The same where a time is expected, so that "2023 Total" and "Total Q1" count too. */
  public static boolean isTotalOfTimes(String text) {
    return isTotal(text)
        || text.regionMatches(true, 0, "gesamt", 0, 6)
        || (text.indexOf(' ') > 0 && Stream.of(text.split(" ")).anyMatch(Words::isTotal));
  }
}
