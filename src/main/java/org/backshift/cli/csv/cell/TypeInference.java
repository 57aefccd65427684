package org.backshift.cli.csv.cell;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import org.backshift.table.ColumnType;
import org.backshift.table.NumberStyle;
import org.backshift.table.Placeholders;

/**
 * Decides a column's type from all its cells. The majority decides, so that one stray word among
 * numbers is reported by its line, instead of hiding the column from the guess of what to forecast.
 */
@SuppressWarnings("EnumOrdinal") // Every cell is counted, and an array is the cheapest tally.
public final class TypeInference {
  private static final int DIGITS_IN_ANY_INTEGER = 9;
  private static final int MOST_WORDS = 100;

  private final int[] counts = new int[CellKind.values().length];
  private final int size;
  private final DecimalEvidence evidence = new DecimalEvidence();
  private boolean exceedsInteger;
  private Placeholders placeholders = Placeholders.NONE;
  private final Set<String> words = new HashSet<>();

  public TypeInference(RawColumn cells, Notation notation) {
    size = cells.size();
    for (int row = 0; row < size; row++) {
      String text = cells.get(row).strip();
      CellKind kind = notation.isMarker(text) ? CellKind.MISSING : CellKind.of(text);
      if (kind == CellKind.MISSING && !text.isEmpty() && !notation.isMarker(text)) {
        placeholders = placeholders.and(row, text);
      }
      evidence.add(text, kind);
      // Only a number that may have a thousands separator or another minus can turn out whole.
      boolean mayBeWhole =
          kind == CellKind.LOCAL_NUMBER
              ? !DecimalEvidence.endsInDecimalComma(text)
              : kind == CellKind.DECIMAL && notation.style() == NumberStyle.COMMA;
      String plain = mayBeWhole ? notation.plain(text, kind) : null;
      if (plain != null && !plain.equals(text)) {
        text = plain;
        kind = CellKind.of(plain);
      }
      counts[kind.ordinal()]++;
      if (kind == CellKind.WORD && words.size() < MOST_WORDS) {
        words.add(text);
      }
      if (kind == CellKind.WHOLE && !exceedsInteger && text.length() > DIGITS_IN_ANY_INTEGER) {
        long value = Long.parseLong(text);
        exceedsInteger = value != (int) value;
      }
    }
  }

  /** Whether a column of numbers or dates has such a word among them. */
  public boolean hasStray(Predicate<String> test) {
    return majorityType() != ColumnType.TEXT && words.stream().anyMatch(test);
  }

  /** Without the words that the user has named as missing values. */
  public Placeholders placeholders() {
    return placeholders;
  }

  public DecimalEvidence evidence() {
    return evidence;
  }

  /** Labels are text unless a type keeps each as it is typed: 1.1 and 1.10 are two groups. */
  public static ColumnType ofLabels(RawColumn cells) {
    if (cells.size() > 0 && CellKind.of(cells.get(0).strip()) == CellKind.WORD) {
      return ColumnType.TEXT;
    }
    ColumnType type = new TypeInference(cells, Notation.PLAIN).majorityType();
    for (int row = 0; row < cells.size() && type != ColumnType.TEXT; row++) {
      String text = cells.get(row);
      Object value = CellParser.parse(text, type, Notation.PLAIN);
      boolean mustMatch = value == null || value instanceof Number;
      if (value instanceof CellParser.Stray || (mustMatch && !CellFormat.of(value).equals(text))) {
        return ColumnType.TEXT;
      }
    }
    return type;
  }

  public ColumnType majorityType() {
    int present = size - count(CellKind.MISSING);
    int fractions = count(CellKind.DECIMAL) + count(CellKind.LOCAL_NUMBER);
    int numbers = count(CellKind.WHOLE) + fractions;
    int local = count(CellKind.DATE) + count(CellKind.DATE_TIME);
    int zoned = count(CellKind.ZONED_DATE_TIME);
    if (present == 0) {
      return ColumnType.NUMBER;
    }
    if (count(CellKind.BOOLEAN) == present) {
      return ColumnType.BOOLEAN;
    }
    if (numbers > present / 2 && count(CellKind.CODE) == 0) {
      ColumnType whole = exceedsInteger ? ColumnType.LONG : ColumnType.INTEGER;
      return fractions > 0 ? ColumnType.NUMBER : whole;
    }
    if (local + zoned > present / 2) {
      ColumnType unzoned = count(CellKind.DATE_TIME) > 0 ? ColumnType.DATE_TIME : ColumnType.DATE;
      return zoned > local ? ColumnType.ZONED_DATE_TIME : unzoned;
    }
    return ColumnType.TEXT;
  }

  private int count(CellKind kind) {
    return counts[kind.ordinal()];
  }
}
