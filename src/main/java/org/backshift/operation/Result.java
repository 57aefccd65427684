package org.backshift.operation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.backshift.operation.shared.ForecastImage;
import org.backshift.table.PortData;
import org.backshift.view.View;

/**
 * What a run produced.
 *
 * @param outputs one per output port
 * @param variables flow variables, each a String, an Integer or a Double
 * @param view builds the view, whose size is bounded whatever the size of the data
 * @param image draws an SVG image, and may warn; see {@link ForecastImage#isOfferedBy}
 */
public record Result(
    List<PortData> outputs,
    Map<String, Object> variables,
    Supplier<View> view,
    Optional<Supplier<String>> image) {
  public Result(List<PortData> outputs, Map<String, Object> variables, Supplier<View> view) {
    this(outputs, variables, view, Optional.empty());
  }
}
