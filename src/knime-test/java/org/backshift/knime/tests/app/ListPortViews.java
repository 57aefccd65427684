package org.backshift.knime.tests.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.knime.core.node.port.PortType;
import org.knime.core.node.port.PortTypeRegistry;
import org.knime.core.webui.node.port.PortViewManager;
import org.knime.core.webui.node.port.PortViewManager.PortViews;

/** Writes to a given file the views of executed ports, asking as the desktop does at start-up. */
public final class ListPortViews extends Application {
  @Override
  void run(List<String> arguments) throws IOException {
    List<String> lines = new ArrayList<>();
    for (PortType type : List.copyOf(PortTypeRegistry.getInstance().availablePortTypes())) {
      PortViews views = PortViewManager.getPortViews(type);
      if (views != null) {
        for (int index : views.executedIndices()) {
          lines.add(type.getName() + ": " + views.viewDescriptors().get(index).label());
        }
      }
    }
    Files.write(Path.of(arguments.get(0)), lines);
  }
}
