package org.knime.core.node.workflow;

import java.util.Map;

public final class FlowObjectStack {
  public native Map<String, FlowVariable> getAllAvailableFlowVariables();

  public native <T extends FlowObject> T pop(Class<T> type);

  public native void push(FlowObject item);
}
