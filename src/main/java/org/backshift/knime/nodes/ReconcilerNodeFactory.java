package org.backshift.knime.nodes;

import org.backshift.knime.OperationNodeFactory;
import org.backshift.operation.catalog.Operations;

/** Forecast Reconciler. */
public final class ReconcilerNodeFactory extends OperationNodeFactory {
  public ReconcilerNodeFactory() {
    super(Operations.named("reconcile"), ReconcilerParameters.class);
  }
}
