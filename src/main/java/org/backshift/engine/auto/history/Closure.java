package org.backshift.engine.auto.history;

import java.util.Collections;
import java.util.List;
import org.backshift.engine.internal.Arguments;
import org.backshift.engine.internal.Plumbing;

/**
 * The times of a season that never sell.
 *
 * @param slots their rows in the first period, in order
 * @hidden
 */
@Plumbing
public record Closure(int period, List<Integer> slots) {
  public Closure {
    Arguments.period(period);
    slots = slots.stream().sorted().toList();
  }

  public boolean holds(int row) {
    return Collections.binarySearch(slots, row % period) >= 0;
  }
}
