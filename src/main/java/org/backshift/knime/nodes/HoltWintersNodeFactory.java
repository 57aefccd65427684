package org.backshift.knime.nodes;

import org.backshift.knime.OperationNodeFactory;
import org.backshift.operation.smoothing.HoltWinters;

/** Holt-Winters. */
public final class HoltWintersNodeFactory extends OperationNodeFactory {
  public HoltWintersNodeFactory() {
    super(new HoltWinters(), HoltWintersParameters.class);
  }
}
