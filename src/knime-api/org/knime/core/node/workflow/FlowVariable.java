package org.knime.core.node.workflow;

public final class FlowVariable extends FlowObject {
  public native String getName();
}
