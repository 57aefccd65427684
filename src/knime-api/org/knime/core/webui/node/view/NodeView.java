package org.knime.core.webui.node.view;

import org.knime.core.node.NodeSettingsRO;
import org.knime.core.webui.data.DataServiceProvider;

public interface NodeView extends DataServiceProvider {
  void validateSettings(NodeSettingsRO settings);

  void loadValidatedSettingsFrom(NodeSettingsRO settings);

  default boolean canBeUsedInReport() {
    throw new UnsupportedOperationException();
  }
}
