package org.backshift.knime.dialog;

import org.knime.node.parameters.widget.choices.Label;

/** Whether the node or the user decides. */
public enum Mode {
  @Label("Automatic")
  AUTOMATIC,
  @Label("Manual")
  MANUAL
}
