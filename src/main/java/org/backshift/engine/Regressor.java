package org.backshift.engine;

import org.backshift.engine.internal.Arguments;

/**
 * An explanatory series, aligned with the one it explains. To forecast, it runs on past the end.
 */
@SuppressWarnings("ArrayRecordComponent") // Series are not copied between layers.
public record Regressor(String name, double[] values) {

  public Regressor {
    Arguments.given("name", name);
    Arguments.given("values", values);
  }
}
