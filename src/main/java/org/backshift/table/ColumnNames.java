package org.backshift.table;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Compares column names the way a person would, and lists them for messages. */
public final class ColumnNames {
  private static final int MOST_LISTED = 12;
  private static final int LONGEST_QUOTE = 60;
  private static final Pattern WORD_BREAK =
      Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");

  private static final Pattern ACCENT = Pattern.compile("\\p{M}");

  private ColumnNames() {}

  /** The lower-case words of a name such as "OrderDate" or "order_date". */
  public static List<String> words(String name) {
    return WORD_BREAK
        .splitAsStream(name)
        .filter(word -> !word.isEmpty())
        .map(word -> word.toLowerCase(Locale.ROOT))
        .toList();
  }

  /** A sentence or two on what the user may have meant by a name that no column has. */
  public static String alternatives(String name, List<Column> columns) {
    if (columns.isEmpty()) {
      return "The table has no columns.";
    }
    List<Column> near = columns.stream().filter(column -> isNear(name, column.name())).toList();
    String suggestion = near.isEmpty() ? "" : "Did you mean " + list(near, " or ") + "? ";
    return suggestion + "Choose one of " + list(columns, ", ") + ".";
  }

  /** A cell in quotes, cut short if it is long. */
  public static String quoted(Object cell) {
    String text = cell.toString();
    return "'"
        + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text)
        + "'";
  }

  public static String list(List<Column> columns, String separator) {
    String listed =
        columns.stream()
            .limit(MOST_LISTED)
            .map(column -> "'" + column.name() + "'")
            .collect(Collectors.joining(separator));
    int more = columns.size() - MOST_LISTED;
    return more > 0 ? listed + " and " + more + " more" : listed;
  }

  private static boolean isNear(String wanted, String present) {
    String a = String.join("", words(wanted));
    String b = String.join("", words(present));
    int allowed = Math.min(2, Math.max(a.length(), b.length()) / 4);
    return Math.abs(a.length() - b.length()) <= allowed && editDistance(a, b) <= allowed;
  }

  private static int editDistance(String a, String b) {
    int[] costs = new int[b.length() + 1];
    Arrays.setAll(costs, j -> j);
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = costs[0];
      costs[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = costs[j];
        costs[j] = Math.min(replaced, Math.min(costs[j], costs[j - 1]) + 1);
      }
    }
    return costs[b.length()];
  }

  /** The text with é as e, and so on. */
  public static String withoutAccents(String text) {
    return ACCENT.matcher(Normalizer.normalize(text, Normalizer.Form.NFD)).replaceAll("");
  }

  /** The name, or the first of "name (#1)" and so on that is not taken. */
  public static String unique(String name, Predicate<String> isTaken) {
    String free = name;
    for (int copy = 1; isTaken.test(free); copy++) {
      free = name + " (#" + copy + ")";
    }
    return free;
  }

  /** The first few items, and how many more there are. */
  public static String some(List<String> items) {
    int more = items.size() - MOST_LISTED;
    return String.join(", ", items.subList(0, Math.min(items.size(), MOST_LISTED)))
        + (more > 0 ? " and " + more + " more" : "");
  }
}
