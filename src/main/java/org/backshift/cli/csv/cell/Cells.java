package org.backshift.cli.csv.cell;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.backshift.table.ColumnType;
import org.backshift.table.NumberStyle;
import org.jspecify.annotations.Nullable;

/** A column's typed cells, held in a few bytes each. */
@FunctionalInterface
public interface Cells {
  /** Beyond this many distinct values, their objects would outweigh their text. */
  int MAX_SHARED_VALUES = 250_000;

  /** What {@link CellParser#parse} gives for this row. */
  @Nullable Object get(int row);

  static Cells of(RawColumn raw, ColumnType type, Notation notation) {
    Cells packed = type.isNumeric() ? numbers(raw, type, notation) : shared(raw, type, notation);
    return packed != null ? packed : row -> CellParser.parse(raw.get(row), type, notation);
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

  /** Names and dates repeat, so each is parsed and held once; {@code null} if too few do. */
  private static @Nullable Cells shared(RawColumn raw, ColumnType type, Notation notation) {
    Map<String, Integer> codeOfText = new HashMap<>();
    List<@Nullable Object> values = new ArrayList<>();
    int[] codes = new int[raw.size()];
    for (int row = 0; row < codes.length; row++) {
      String text = raw.get(row);
      Integer code = codeOfText.get(text);
      if (code == null) {
        if (values.size() == MAX_SHARED_VALUES) {
          return null;
        }
        code = values.size();
        codeOfText.put(text, code);
        values.add(CellParser.parse(text, type, notation));
      }
      codes[row] = code;
    }
    return row -> values.get(codes[row]);
  }
}
