package org.backshift.table.series;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.backshift.table.grid.Spacing;
import org.backshift.table.grid.TimeGrid;
import org.backshift.table.time.Step;
import org.backshift.table.time.TimeCells;
import org.backshift.table.time.Times;
import org.jspecify.annotations.Nullable;

/** The spacing of every group, and the step that the most groups have. */
final class GroupSteps {
  private final List<Spacing> spacings = new ArrayList<>();
  private final @Nullable Step usual;

  /** Takes groups whose rows are sorted by time. */
  GroupSteps(List<GroupIndex.Group> groups, TimeCells cells, Runnable checkpoint) {
    Times previous = null;
    for (GroupIndex.Group group : groups) {
      checkpoint.run();
      Times times = cells.distinct(group.rows());
      boolean repeats = previous != null && times.sameAs(previous);
      spacings.add(repeats ? spacings.get(spacings.size() - 1) : Spacing.of(times));
      previous = times;
    }
    Step firm = commonest(spacings, true);
    usual = firm != null ? firm : commonest(spacings, false);
  }

  TimeGrid grid(int group, Times times) {
    return TimeGrid.infer(times, spacings.get(group), usual);
  }

  @Nullable Step usual() {
    return usual;
  }

  /** How many groups keep a step of their own that is longer or shorter than the usual one. */
  long unusualCount() {
    return spacings.stream().filter(this::isUnusual).count();
  }

  private boolean isUnusual(Spacing spacing) {
    Step step = spacing.step();
    return spacing.firm()
        && step != null
        && usual != null
        && (step.unit() != usual.unit() || step.size() != usual.size());
  }

  /** Votes on the length first, as groups that agree on it may differ in the day or the hour. */
  private static @Nullable Step commonest(List<Spacing> spacings, boolean firm) {
    List<Step> steps = new ArrayList<>();
    for (Spacing spacing : spacings) {
      Step step = spacing.step();
      if (step != null && spacing.firm() == firm) {
        steps.add(step);
      }
    }
    if (steps.isEmpty()) {
      return null;
    }
    Step length = winner(steps.stream().map(GroupSteps::lengthOf).toList());
    return winner(steps.stream().filter(step -> lengthOf(step).equals(length)).toList());
  }

  private static Step lengthOf(Step step) {
    return new Step(step.unit(), step.size(), 0, 0);
  }

  /** A tie goes to the group that is first in key order. */
  private static Step winner(List<Step> votes) {
    Map<Step, Integer> counts = new LinkedHashMap<>();
    votes.forEach(step -> counts.merge(step, 1, Integer::sum));
    return counts.entrySet().stream().max(Map.Entry.comparingByValue()).orElseThrow().getKey();
  }
}
