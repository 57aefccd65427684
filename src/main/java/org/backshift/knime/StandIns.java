package org.backshift.knime;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.knime.core.node.workflow.FlowObjectStack;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContext;

/** Takes back the flow variables that a node announced when it was configured. */
final class StandIns {
  private StandIns() {}

  /** Without this they would leave a failed node, or one that has no such result, as if real. */
  static void withdraw(Set<String> names) {
    NodeContext context = NodeContext.getContext();
    if (context == null || !(context.getNodeContainer() instanceof NativeNodeContainer node)) {
      return;
    }
    FlowObjectStack stack = node.getOutgoingFlowObjectStack();
    Set<String> left = new HashSet<>(names);
    left.retainAll(stack.getAllAvailableFlowVariables().keySet());
    // Settings that are exposed as variables lie on top.
    Deque<FlowVariable> exposed = new ArrayDeque<>();
    while (!left.isEmpty()) {
      FlowVariable variable = stack.pop(FlowVariable.class);
      if (!left.remove(variable.getName())) {
        exposed.push(variable);
      }
    }
    exposed.forEach(variable -> stack.push(variable));
  }
}
