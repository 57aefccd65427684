package org.backshift.engine.theory;

import org.backshift.engine.Transform;
import org.backshift.engine.internal.Plumbing;

/**
 * The joint distribution of a run of values. It is immutable.
 *
 * @hidden
 */
@Plumbing
@FunctionalInterface
public interface Paths {
  /** One path, in a new array. */
  double[] draw(Shocks shocks);

  /** These paths of a transformed series, on the data's scale. */
  default Paths backTransformed(Transform transform) {
    return transform.isNone() ? this : shocks -> transform.invert(draw(shocks));
  }
}
