package org.backshift.operation;

import java.util.List;
import java.util.Map;
import org.backshift.table.InputException;
import org.backshift.table.Monitor;
import org.backshift.table.PortData;
import org.backshift.table.PortSpec;

/**
 * Everything that one node and its command decide. Implementations hold no state. Refused settings
 * or data end in an {@link InputException}.
 */
public interface Operation {
  /** The name on the command line. */
  String command();

  /** One sentence on what it does. */
  String purpose();

  List<Setting<?>> settings();

  List<Port> inputs();

  List<Port> outputs();

  /**
   * Checks the settings against the inputs and returns the spec of each output.
   *
   * @param inputs one per input port; optional ports come last, and are left out if unconnected
   * @param monitor is told what was guessed
   */
  List<PortSpec> configure(Settings settings, List<PortSpec> inputs, Monitor monitor);

  /** Runs on inputs that are listed as for {@link #configure}. It need not be configured first. */
  Result execute(Settings settings, List<PortData> inputs, Monitor monitor);

  /**
   * The flow variables that a run with these settings is sure to give, with stand-in values of the
   * right type, so that later nodes can be set up before it.
   */
  default Map<String, Object> announcedVariables(Settings settings) {
    return Map.of();
  }
}
