package org.backshift.model.difference;

import java.util.List;
import org.backshift.model.Outcome;
import org.backshift.table.PortData;

/** What passes through the differencing-model port: every series of a table, in key order. */
public record DifferencingModel(DifferencingSpec spec, List<Outcome<DifferencedSeries>> series)
    implements PortData {
  public DifferencingModel {
    series = List.copyOf(series);
  }
}
