package org.backshift.model.difference;

import java.util.List;
import org.backshift.table.PortSpec;
import org.backshift.table.series.SeriesLayout;

/**
 * The columns that a differencing model was made from.
 *
 * @param differenced for each value column, the name of the column that took its differences
 */
public record DifferencingSpec(SeriesLayout layout, List<String> differenced) implements PortSpec {
  public DifferencingSpec {
    differenced = List.copyOf(differenced);
    if (differenced.isEmpty() || differenced.size() != layout.values().size()) {
      throw new IllegalArgumentException("the differenced columns do not match the value columns");
    }
  }
}
