package org.backshift.cli.csv.cell;

import java.util.Optional;
import java.util.regex.Pattern;
import org.backshift.cli.shared.Wording;

/** Finds a number such as -999 that a logger wrote where it had no reading. */
public record MissingCode(double value, int count) {
  private static final Pattern NINES = Pattern.compile("-?99+(\\.9+)?|-9");
  private static final int FEWEST_REPEATS = 2;

  /** The column's least or greatest value, if it repeats, looks like a code and stands apart. */
  public static Optional<MissingCode> find(Cells cells, int rows) {

    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;

    for (int row = 0; row < rows; row++) {
      if (cells.get(row) instanceof Number number && Double.isFinite(number.doubleValue())) {

        least = Math.min(least, number.doubleValue());
        most = Math.max(most, number.doubleValue());
      }
    }
    Optional<MissingCode> low = check(least, cells, rows);
    return low.isPresent() ? low : check(most, cells, rows);
  }

  private static Optional<MissingCode> check(double extreme, Cells cells, int rows) {
    boolean isRoundNegative = extreme < 0 && extreme == Math.rint(extreme);
    if (!isRoundNegative && !NINES.matcher(CellFormat.of(extreme)).matches()) {
      return Optional.empty();
    }
    int count = 0;
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int row = 0; row < rows; row++) {
      double value = cells.get(row) instanceof Number number ? number.doubleValue() : Double.NaN;
      if (value == extreme) {
        count++;
      } else if (Double.isFinite(value)) {
        least = Math.min(least, value);
        most = Math.max(most, value);
      }
    }
    double gap = Math.max(least - extreme, extreme - most);
    boolean standsApart = gap > most - least || (extreme <= -9 && least >= 0);
    return count >= FEWEST_REPEATS && most > least && standsApart
        ? Optional.of(new MissingCode(extreme, count))
        : Optional.empty();
  }

  public String warning(String column) {
    String code = CellFormat.of(value);
    return "Column "
        + Wording.quoted(column)
        + " has "
        + code
        + " in "
        + count
        + " rows, far from its other values. If that stands for a missing value, give --missing "
        + code
        + ".";
  }
}
