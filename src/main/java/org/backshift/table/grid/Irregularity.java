package org.backshift.table.grid;

import org.backshift.table.SettingNames;
import org.backshift.table.time.Step;
import org.backshift.table.time.TimeAxis;
import org.backshift.table.time.Times;
import org.jspecify.annotations.Nullable;

/** Explains why times have no step, naming the row at fault where there is one. */
final class Irregularity {
  /** The step that most rows keep is looked for in a few short runs of them. */
  private static final int RUN = 4;

  private static final int RUNS_TRIED = 8;

  private Irregularity() {}

  static String explain(Times times) {
    String column = "column '" + times.column().name() + "'";
    if (times.size() == 1) {
      return "The only time in "
          + column
          + " is "
          + times.label(0)
          + ", which does not tell the time step. Add more rows, or give "
          + SettingNames.STEP
          + ".";
    }
    for (int i = 0; i < RUNS_TRIED && times.size() > RUN; i++) {
      int from = (int) ((long) (times.size() - RUN) * i / (RUNS_TRIED - 1));
      String stray = strayFrom(times.slice(from, from + RUN), times, column);
      if (stray != null) {
        return stray;
      }
    }
    StringBuilder examples = new StringBuilder();
    for (int i = 0; i < Math.min(RUN, times.size()); i++) {
      examples.append(i == 0 ? "" : ", ").append(times.label(i));
    }
    return "The times in "
        + column
        + " are not evenly spaced ("
        + examples
        + (times.size() > RUN ? ", ..." : "")
        + "). Set "
        + SettingNames.STEP
        + ", such as to day or month, and for transactions also "
        + SettingNames.AGGREGATE
        + "; or "
        + SettingNames.ROW_ORDER
        + ".";
  }

  /** Names the first time off the run's grid, if at least three in four are on it. */
  private static @Nullable String strayFrom(Times run, Times all, String column) {
    Step step = Spacing.of(run).step();
    if (step == null) {
      return null;
    }
    TimeAxis axis = run.axis(step);
    int first = -1;
    int strays = 0;
    for (int i = all.size() - 1; i >= 0; i--) {
      if (axis.indexOf(all.tick(i), all.zone(i)).isEmpty()) {
        first = i;
        strays++;
      }
    }
    if (strays == 0 || strays > all.size() / 4) {
      return null;
    }
    return "The time "
        + all.label(first)
        + " in "
        + column
        + " is out of step: the other rows go in steps of "
        + step.description()
        + ", such as "
        + run.label(0)
        + " and "
        + run.label(1)
        + ". Correct or remove that row"
        + (strays == 1 ? "." : " and " + (strays - 1) + " more like it.");
  }
}
