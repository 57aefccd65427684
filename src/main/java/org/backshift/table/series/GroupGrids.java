package org.backshift.table.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.backshift.engine.Checkpoint;
import org.backshift.table.ColumnNames;
import org.backshift.table.InputException;
import org.backshift.table.Monitor;
import org.backshift.table.SettingNames;
import org.backshift.table.grid.Aggregation;
import org.backshift.table.grid.TimeGrid;
import org.backshift.table.time.CodedDates;
import org.backshift.table.time.OpenTimes;
import org.backshift.table.time.Step;
import org.backshift.table.time.StepText;
import org.backshift.table.time.Ticks;
import org.backshift.table.time.TimeAxis;
import org.backshift.table.time.TimeCells;
import org.backshift.table.time.TimeRules;
import org.backshift.table.time.Times;
import org.jspecify.annotations.Nullable;

/** Gives the groups of a table their grids: by their own step, the user's, or by aggregation. */
final class GroupGrids {
  /** The steps by which a group may lag behind the others without having ended. */
  private static final int USUAL_DELAY = 3;

  private final List<GroupIndex.Group> groups;
  private final TimeCells cells;
  private final TimeRules rules;
  private final IntPredicate hasValue;
  private final GroupSteps steps;
  private final @Nullable Step given;
  private final @Nullable Aggregation aggregation;

  /** Takes groups whose rows are sorted by time. */
  GroupGrids(
      List<GroupIndex.Group> groups,
      TimeCells cells,
      TimeRules rules,
      IntPredicate hasValue,
      Runnable checkpoint) {
    this.groups = groups;
    this.cells = cells;
    this.rules = rules;
    this.hasValue = hasValue;
    given = rules.step().isEmpty() ? null : StepText.parse(rules.step(), cells.column());
    steps =
        new GroupSteps(
            rules.aggregates() ? List.of() : groups,
            cells,
            given == null && !rules.fillsWithZero(),
            checkpoint);
    if (given != null && rules.aggregates()) {
      int[] rows = groups.stream().flatMapToInt(group -> Arrays.stream(group.rows())).toArray();
      cells.sort(rows);
      aggregation = new Aggregation(given, rules, valued(rows));
    } else {
      aggregation = null;
    }
  }

  TimeGrid inferred(int group) {
    int[] rows = groups.get(group).rows();
    Times times = cells.distinct(rows);
    TimeGrid grid =
        aggregation != null
            ? aggregation.grid(times, valued(rows))
            : filled(
                given == null ? steps.grid(group, times) : TimeGrid.given(times, given), rows, 0);
    grid.axis().requireDistinctCells(times.column());
    return grid;
  }

  TimeGrid on(int[] rows, TimeAxis known, long nextIndex) {
    TimeGrid.requireSameKind(known, cells.column());
    Times times = cells.distinct(rows);
    if (aggregation != null) {
      return aggregation.on(known, nextIndex, times, valued(rows));
    }
    TimeGrid grid = TimeGrid.on(known, nextIndex, times);
    return filled(grid, rows, nextIndex - known.startOf(grid.axis()));
  }

  /** Whether a row falls outside the opening times of a stored model. */
  boolean isClosed(int row, TimeAxis known) {
    if (aggregation != null || !(known.step().timetable() instanceof OpenTimes)) {
      return false;
    }
    TimeGrid.requireSameKind(known, cells.column());
    Times time = cells.distinct(new int[] {row});
    return known.indexOf(time.tick(0), time.zone(0)).isEmpty();
  }

  /** The steps that are zero for a series without new transactions, if the rules say so. */
  Optional<TimeGrid> withoutRows(TimeAxis known, long nextIndex) {
    if (aggregation == null || !rules.fillsWithZero()) {
      return Optional.empty();
    }
    TimeGrid.requireSameKind(known, cells.column());
    return Optional.of(aggregation.on(known, nextIndex, null, null));
  }

  /** Zeros stop at the last value, as later rows only give future regressor values. */
  private TimeGrid filled(TimeGrid grid, int[] rows, long firstOpen) {
    Times valued = rules.fillsWithZero() ? valued(rows) : null;
    if (valued == null) {
      return grid;
    }
    int last = valued.size() - 1;
    long end = grid.axis().indexOf(valued.tick(last), valued.zone(last)).orElse(grid.length() - 1);
    return grid.covering(0, firstOpen, end + 1);
  }

  private @Nullable Times valued(int[] rows) {
    int[] valued = Arrays.stream(rows).filter(hasValue).toArray();
    return valued.length == 0 ? null : cells.distinct(valued);
  }

  /** Tells the step, and the period if the user left it open. */
  void reportStep(boolean withPeriod, Monitor monitor) {
    Step usual = given != null ? given : steps.usual();
    if (usual == null) {
      return;
    }
    String report = "The time step is " + usual.description();
    if (withPeriod) {
      int period = usual.naturalPeriod();
      report +=
          period == 1
              ? ", with no season unless a period is given"
              : ", so the period is " + period;
    }
    if (usual.timetable() instanceof OpenTimes open) {
      monitor.inform(
          "Some times never have a row ("
              + open.closed()
              + "), so they count as closed and get no forecast. To count them as missing, set "
              + SettingNames.STEP
              + " to "
              + open.unbroken().description()
              + ".");
    }
    long unusual = given != null ? 0 : steps.unusualCount();
    monitor.inform(
        report
            + (unusual == 0
                ? "."
                : ". The step differs in " + unusual + " of the " + groups.size() + " groups."));
  }

  /** The groups whose values stop long before the table's do, by their position. */
  SortedMap<Integer, EarlyEnd> earlyEnds(Checkpoint checkpoint) {
    SortedMap<Integer, EarlyEnd> ends = new TreeMap<>();
    if (groups.size() < 2 || (aggregation != null && rules.fillsWithZero())) {
      return ends;
    }
    int[] lasts = groups.stream().mapToInt(this::lastValued).toArray();
    int end =
        Arrays.stream(lasts)
            .filter(row -> row >= 0)
            .boxed()
            .max(Comparator.comparingLong(cells::tick))
            .orElse(-1);
    // Counters of rows need not end together, as years do.
    if (end < 0 || (cells.column().type().isWhole() && !CodedDates.isYear(cells.tick(end)))) {
      return ends;
    }
    List<Integer> ended = new ArrayList<>();
    for (int group = 0; group < lasts.length; group++) {
      checkpoint.check();
      if (lasts[group] >= 0
          && cells.tick(lasts[group]) < cells.tick(end)
          && hasEnded(group, cells.tick(lasts[group]), cells.tick(end))) {
        ended.add(group);
      }
    }
    String tableEnd = label(end);
    boolean isUsual = 2 * ended.size() > groups.size();
    ended.forEach(group -> ends.put(group, new EarlyEnd(label(lasts[group]), tableEnd, isUsual)));
    return ends;
  }

  void reportEnded(Monitor monitor) {
    SortedMap<Integer, EarlyEnd> ends = earlyEnds(monitor);
    List<String> ended = new ArrayList<>();
    ends.forEach(
        (group, end) -> ended.add("'" + groups.get(group).key().label() + "' at " + end.last()));
    if (!ended.isEmpty()) {
      monitor.warn(
          "The table goes on to "
              + ends.values().iterator().next().tableEnd()
              + ", but "
              + (ended.size() == 1 ? "one group ends" : ended.size() + " groups end")
              + " long before: "
              + ColumnNames.some(ended)
              + ". A forecast continues from a group's own end. Filter out what is discontinued; or if no row means zero, set "
              + SettingNames.AGGREGATE
              + " to sum with a "
              + SettingNames.STEP
              + ", and "
              + SettingNames.ZEROS
              + ".");
    }
  }

  private String label(int row) {
    return cells.distinct(new int[] {row}).label(0);
  }

  private int lastValued(GroupIndex.Group group) {
    int i = group.rows().length - 1;
    while (i >= 0 && !hasValue.test(group.rows()[i])) {
      i--;
    }
    return i < 0 ? -1 : group.rows()[i];
  }

  /** Whether its last pause is longer than a few steps, and than any earlier one. */
  private boolean hasEnded(int group, long last, long tableEnd) {
    try {
      TimeGrid grid = inferred(group);
      Times times = cells.distinct(groups.get(group).rows());
      int pause = Math.max(USUAL_DELAY, grid.axis().naturalPeriod() / 4);
      int time = 0;
      for (; times.tick(time) < last; time++) {
        pause = Math.max(pause, grid.slot(time + 1) - grid.slot(time));
      }
      return Ticks.of(grid.axis().time(grid.slot(time) + pause + 1L)) <= tableEnd;
    } catch (InputException reportedWithItsSeries) {
      return false;
    }
  }

  /** Warns of first and last steps that are left out as part-filled. */
  void reportPartialSteps(Monitor monitor) {
    if (aggregation == null || given == null) {
      return;
    }
    String start = "";
    String end = "";
    for (GroupIndex.Group group : groups) {
      monitor.check();
      Times valued = valued(group.rows());
      if (valued != null) {
        Aggregation.Span losses = aggregation.losses(valued);
        start = start.isEmpty() && losses.startsLate() ? valued.label(0) : start;
        end = end.isEmpty() && losses.endsEarly() ? valued.label(valued.size() - 1) : end;
      }
    }
    List<String> edges = new ArrayList<>();
    if (!start.isEmpty()) {
      edges.add("start at " + start);
    }
    if (!end.isEmpty()) {
      edges.add("end at " + end);
    }
    if (!edges.isEmpty()) {
      monitor.warn(
          "Rows "
              + String.join(" and ", edges)
              + ", partway through a step of "
              + given.description()
              + ". Such a step is left out. Supply all its rows together, or if it is complete, set "
              + SettingNames.PARTIAL
              + " to keep where the rows are first aggregated.");
    }
  }
}
