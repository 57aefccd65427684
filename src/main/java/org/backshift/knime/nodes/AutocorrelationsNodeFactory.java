package org.backshift.knime.nodes;

import org.backshift.knime.OperationNodeFactory;
import org.backshift.operation.identify.Autocorrelations;

/** ACF/PACF. */
public final class AutocorrelationsNodeFactory extends OperationNodeFactory {
  public AutocorrelationsNodeFactory() {
    super(new Autocorrelations(), AutocorrelationsParameters.class);
  }
}
