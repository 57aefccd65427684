package org.backshift.cli.csv.cell;

import java.util.ArrayList;
import java.util.List;
import org.backshift.table.NumberStyle;
import org.jspecify.annotations.Nullable;

/**
 * How one column writes numbers and missing values.
 *
 * @param style {@code null} if nothing tells whether 1.234 is about one or about a thousand
 * @param markers the user's words for a missing value
 * @param codes those of the markers that are numbers, so that -200 also matches -200.0
 */
public record Notation(@Nullable NumberStyle style, List<String> markers, List<Double> codes) {
  public static final Notation PLAIN = of(NumberStyle.POINT, List.of());

  public static Notation of(@Nullable NumberStyle style, List<String> markers) {
    List<Double> codes = new ArrayList<>();
    for (String marker : markers) {
      String plain = style == null ? null : style.plain(marker);
      plain = plain == null ? NumberStyle.POINT.plain(marker) : plain;
      if (plain != null) {
        codes.add(Double.valueOf(plain));
      }
    }
    return new Notation(style, markers, codes);
  }

  boolean isMarker(String text) {
    return !markers.isEmpty() && markers.contains(text);
  }

  boolean isCode(Number value) {
    return !codes.isEmpty() && codes.contains(value.doubleValue());
  }

  /** A number as Java reads it, or {@code null} if it is in the other style or has two readings. */
  @Nullable String plain(String number, CellKind kind) {
    if (kind != CellKind.LOCAL_NUMBER && (style == NumberStyle.POINT || number.indexOf('.') < 0)) {
      return number;
    }
    if (style != null) {
      return style.plain(number);
    }
    String withPoint = NumberStyle.POINT.plain(number);
    return withPoint != null && withPoint.equals(NumberStyle.COMMA.plain(number))
        ? withPoint
        : null;
  }
}
