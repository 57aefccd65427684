package org.backshift.cli.csv.cell;

import java.util.Set;
import org.backshift.table.NumberStyle;
import org.jspecify.annotations.Nullable;

/** What a column's numbers say about their decimal mark: 1.5 and 1,5 tell, 1.234 does not. */
public final class DecimalEvidence {
  private int points;
  private int commas;
  private boolean hasWhole;
  private boolean hasOpenPoint;
  private boolean hasOpenComma;
  private boolean hasPaddedPoint;
  private boolean hasLocal;

  void add(String text, CellKind kind) {
    if (kind == CellKind.WHOLE) {
      hasWhole = true;
    } else if (kind == CellKind.DECIMAL) {
      int point = text.indexOf('.');
      if (point > 0 && point == text.length() - 4 && NumberStyle.COMMA.plain(text) != null) {
        hasOpenPoint = true;
        hasPaddedPoint |= text.endsWith("0");
      } else if (point >= 0) {
        points++;
      }
    } else if (kind == CellKind.LOCAL_NUMBER) {
      hasLocal = true;
      if (endsInDecimalComma(text) || NumberStyle.POINT.plain(text) == null) {
        commas++;
      } else if (NumberStyle.COMMA.plain(text) == null) {
        points++;
      } else {
        hasOpenComma |= text.indexOf(',') >= 0;
        hasOpenPoint |= text.indexOf('.') >= 0;
      }
    }
  }

  /** Whether one or two digits follow a number's comma, so that it cannot separate thousands. */
  static boolean endsInDecimalComma(String number) {
    int comma = number.lastIndexOf(',');
    return comma >= 0 && comma >= number.length() - 3;
  }

  /** The style that most of the telling cells have, if there are any. */
  public @Nullable NumberStyle shown() {
    if (points + commas == 0) {
      return null;
    }
    return commas > points ? NumberStyle.COMMA : NumberStyle.POINT;
  }

  /** Whether reading the column took a choice that the user should know of. */
  public boolean needsRemark(char delimiter, NumberStyle style) {
    boolean isStandard = delimiter == ',' && style == NumberStyle.POINT;
    return hasLocal || (hasOpenPoint && points == 0 && !isStandard);
  }

  /**
   * The column's style, or {@code null} if its numbers have two readings.
   *
   * @param others the styles that the file's columns show
   */
  public @Nullable NumberStyle style(Set<NumberStyle> others, char delimiter) {
    NumberStyle own = shown();
    if (own != null) {
      return own;
    }
    if (!hasOpenPoint && !hasOpenComma) {
      return NumberStyle.POINT;
    }
    if (others.size() == 1) {
      return others.iterator().next();
    }
    // A program that pads 1.230 with a zero would not write 987 without decimals.
    boolean mayBeThousands = hasPaddedPoint && hasWhole;
    boolean isStandard = delimiter == ',' && !hasOpenComma && !others.contains(NumberStyle.COMMA);
    return isStandard && !mayBeThousands ? NumberStyle.POINT : null;
  }
}
