package org.backshift.cli.csv.cell;

import java.util.BitSet;
import org.backshift.table.ColumnType;
import org.backshift.table.NumberStyle;
import org.jspecify.annotations.Nullable;

/** A column's typed cells, held in a few bytes each. */
@FunctionalInterface
public interface Cells {

  /** What {@link CellParser#parse} gives for this row. */
  @Nullable Object get(int row);

  static Cells of(RawColumn raw, ColumnType type, Notation notation) {
    Cells packed = type.isNumeric() && raw.isInHeap() ? numbers(raw, type, notation) : null;
    return packed != null ? packed : remembering(raw, type, notation);
  }

  /** Whole numbers as they are and others as their bits; {@code null} if there is a stray. */
  private static @Nullable Cells numbers(RawColumn raw, ColumnType type, Notation notation) {
    long[] values = new long[raw.size()];
    BitSet missing = new BitSet();
    NumberStyle style = notation.markers().isEmpty() ? notation.style() : null;
    boolean isWhole = type.isWhole();
    for (int row = 0; row < values.length; row++) {
      String text = raw.get(row);
      double usual = style == null ? Double.NaN : ShortNumber.parse(text, style.decimal());
      if (!Double.isNaN(usual)) {
        values[row] = isWhole ? (long) usual : Double.doubleToRawLongBits(usual);
        continue;
      }
      Object value = CellParser.parse(text, type, notation);
      if (value == null) {
        missing.set(row);
      } else if (value instanceof Long whole) {
        values[row] = whole;
      } else if (value instanceof Double decimal) {
        values[row] = Double.doubleToRawLongBits(decimal);
      } else {
        return null;
      }
    }
    if (isWhole) {
      return row -> missing.get(row) ? null : Long.valueOf(values[row]);
    }
    return row -> missing.get(row) ? null : Double.valueOf(Double.longBitsToDouble(values[row]));
  }

  /**
   * Parses a cell when it is read. Names and dates repeat, so the latest values are kept by their
   * hash.
   */
  private static Cells remembering(RawColumn raw, ColumnType type, Notation notation) {
    record Parsed(String text, @Nullable Object value) {}
    Parsed[] latest = new Parsed[Integer.highestOneBit(Math.max(1, Math.min(raw.size(), 1 << 15)))];
    return row -> {
      String text = raw.get(row);
      int place = ((text.hashCode() * 0x9E3779B1) >>> 17) & (latest.length - 1);
      Parsed parsed = latest[place];
      if (parsed == null || !parsed.text.equals(text)) {
        parsed = new Parsed(text, CellParser.parse(text, type, notation));
        latest[place] = parsed;
      }
      return parsed.value;
    };
  }
}
