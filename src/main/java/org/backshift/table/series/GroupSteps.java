package org.backshift.table.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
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

  /** The first and last times of the groups that show their step. */
  private final LongSummaryStatistics covered = new LongSummaryStatistics();

  /** Takes groups whose rows are sorted by time. */
  GroupSteps(
      List<GroupIndex.Group> groups, TimeCells cells, boolean findsClosed, Runnable checkpoint) {
    Times previous = null;
    for (GroupIndex.Group group : groups) {
      checkpoint.run();
      Times times = cells.distinct(group.rows());
      boolean repeats = previous != null && times.sameAs(previous);
      Spacing spacing =
          repeats
              ? spacings.get(spacings.size() - 1)
              : findsClosed ? Spacing.whileOpen(times) : Spacing.of(times);
      spacings.add(spacing);
      cover(times, spacing);
      previous = times;
    }
    Step firm = commonest(spacings, true);
    Step likely = firm != null ? firm : commonest(spacings, false);
    long votes =
        spacings.stream()
            .map(Spacing::step)
            .filter(
                step -> step != null && likely != null && lengthOf(step).equals(lengthOf(likely)))
            .count();
    Step pooled =
        firm == null && groups.size() > 1 && 2 * votes <= groups.size()
            ? pooled(groups, cells)
            : null;
    usual = pooled != null ? pooled : likely;
  }

  /** Where every group is sparse, their times together may show the step. */
  private static @Nullable Step pooled(List<GroupIndex.Group> groups, TimeCells cells) {
    int[] rows = groups.stream().flatMapToInt(group -> Arrays.stream(group.rows())).toArray();
    cells.sort(rows);
    Spacing spacing = Spacing.of(cells.distinct(rows));
    return spacing.firm() ? spacing.step() : null;
  }

  private void cover(Times times, Spacing spacing) {
    if (spacing.firm() && spacing.step() != null) {
      covered.accept(times.tick(0));
      covered.accept(times.tick(times.size() - 1));
    }
  }

  TimeGrid grid(int group, Times times) {
    boolean amidOthers =
        times.tick(0) >= covered.getMin() && times.tick(times.size() - 1) <= covered.getMax();
    return TimeGrid.infer(times, spacings.get(group), usual, amidOthers);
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
    return step != null
        && usual != null
        && !spacing.yieldsTo(usual)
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
