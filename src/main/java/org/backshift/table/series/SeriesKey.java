package org.backshift.table.series;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What tells one series of a table from the others. Keys sort cell by cell: numbers and dates in
 * their natural order, text by character code, and missing cells last.
 *
 * @param cells one cell for each of {@link SeriesLayout#keyColumns()}
 */
public record SeriesKey(List<@Nullable Object> cells) implements Comparable<SeriesKey> {
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]");

  public SeriesKey {
    List<@Nullable Object> copy = new ArrayList<>(cells.size());
    for (Object cell : cells) {
      copy.add(canonical(cell));
    }
    cells = Collections.unmodifiableList(copy);
  }

  /** The cells as text, such as "North, 12". Empty for the only series of an ungrouped table. */
  public String label() {
    StringJoiner label = new StringJoiner(", ");
    for (Object cell : cells) {
      label.add(text(cell));
    }
    return label.toString();
  }

  @Override
  public int compareTo(SeriesKey other) {
    int shared = Math.min(cells.size(), other.cells.size());
    for (int i = 0; i < shared; i++) {
      int order = compare(cells.get(i), other.cells.get(i));
      if (order != 0) {
        return order;
      }
    }
    return Integer.compare(cells.size(), other.cells.size());
  }

  /** NaN is a missing cell, and the two zeros are one number. */
  private static @Nullable Object canonical(@Nullable Object cell) {
    if (cell instanceof Double number) {
      return number.isNaN() ? null : Double.valueOf(number + 0.0);
    }
    return cell;
  }

  private static String text(@Nullable Object cell) {
    if (cell == null) {
      return "(missing)";
    }
    if (cell instanceof Double number && Math.abs(number) < 1e15) {
      return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
    return "".equals(cell) ? "(empty)" : cell.toString();
  }

  private static int compare(@Nullable Object a, @Nullable Object b) {
    if (a == null || b == null) {
      return Boolean.compare(a == null, b == null);
    } else if (a instanceof String x && b instanceof String y) {
      return x.compareTo(y);
    } else if (a instanceof Long x && b instanceof Long y) {
      return x.compareTo(y);
    } else if (a instanceof Double x && b instanceof Double y) {
      return x.compareTo(y);
    } else if (a instanceof LocalDate x && b instanceof LocalDate y) {
      return x.compareTo(y);
    } else if (a instanceof LocalDateTime x && b instanceof LocalDateTime y) {
      return x.compareTo(y);
    } else if (a instanceof ZonedDateTime x && b instanceof ZonedDateTime y) {
      return x.compareTo(y);
    }
    int byClass = a.getClass().getName().compareTo(b.getClass().getName());
    return byClass != 0 ? byClass : a.toString().compareTo(b.toString());
  }

  /** What is left of a key without its letter case and spaces. */
  public List<String> plain() {
    return cells.stream()
        .map(cell -> SPACES.matcher(text(cell)).replaceAll("").toLowerCase(Locale.ROOT))
        .toList();
  }
}
