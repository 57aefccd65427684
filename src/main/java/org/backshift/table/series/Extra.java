package org.backshift.table.series;

import java.util.List;
import org.backshift.table.Column;

/**
 * A further column on the grid of a series, such as a regressor.
 *
 * @param column where the values came from
 * @param values numbers as they are, booleans as 0 and 1, text as an index into the levels; NaN
 *     where the cell is missing or the time was skipped
 * @param levels the sorted texts that occur in this series; empty for other types
 */
public record Extra(Column column, double[] values, List<String> levels) {
  public Extra {
    levels = List.copyOf(levels);
  }
}
