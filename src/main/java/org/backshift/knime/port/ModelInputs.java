package org.backshift.knime.port;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.backshift.operation.Port;
import org.backshift.table.InputException;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.port.PortObjectSpec;

/**
 * Refuses the wrong model, which a generic port such as Model Reader's can deliver.
 *
 * <p>KNIME would do so if our port objects declared their specs' classes, but in those classes'
 * names and without a remedy.
 */
public final class ModelInputs {
  private ModelInputs() {}

  /** Throws an {@link InputException} for the first model input that has something else. */
  public static void check(List<Port> ports, @Nullable PortObjectSpec[] inputs) {
    List<Port.Kind> kinds = new ArrayList<>();
    for (Port port : ports) {
      int count = port.repeatable() ? inputs.length - ports.size() + 1 : 1;
      kinds.addAll(Collections.nCopies(count, port.kind()));
    }
    for (int i = 0; i < inputs.length; i++) {
      PortObjectSpec input = inputs[i];
      if (input == null) {
        continue;
      }
      if (kinds.get(i) == Port.Kind.FORECAST_MODEL && !(input instanceof ForecastModelPortSpec)) {
        throw refusal(i, "a forecast model", input, "a node such as ARIMA Learner");
      }
      if (kinds.get(i) == Port.Kind.DIFFERENCING_MODEL
          && !(input instanceof DifferencingModelPortSpec)) {
        throw refusal(i, "a differencing model", input, "Differencer");
      }
    }
  }

  private static InputException refusal(
      int index, String needed, PortObjectSpec input, String source) {
    return new InputException(
        "Input "
            + (index + 1)
            + " needs "
            + needed
            + ", but has "
            + describe(input)
            + ". Connect the model of "
            + source
            + ", or read a file that holds one.");
  }

  private static String describe(PortObjectSpec input) {
    if (input instanceof ForecastModelPortSpec) {
      return "a forecast model";
    }
    return input instanceof DifferencingModelPortSpec
        ? "a differencing model"
        : "something that Backshift did not make";
  }
}
