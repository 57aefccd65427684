package org.backshift.table.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.backshift.engine.Checkpoint;
import org.backshift.table.InputException;
import org.backshift.table.Monitor;
import org.backshift.table.Table;
import org.backshift.table.grid.TimeGrid;
import org.backshift.table.time.Duplicates;
import org.backshift.table.time.Reading;
import org.backshift.table.time.TimeAxis;
import org.backshift.table.time.TimeCells;
import org.jspecify.annotations.Nullable;

/**
 * The series of a table, in key order. The table is read once into primitive arrays; each series is
 * built when it is asked for, by any thread, and a problem with one leaves the others usable.
 */
public final class SeriesSet {
  /** Those of a key and a list of rows. */
  private static final int GROUP_BYTES = 180;

  private final Table table;
  private final SeriesRequest request;
  private final List<GroupIndex.Group> groups;
  private final List<ValueCells> values;
  private final List<ValueCells> extras;
  private final @Nullable TimeCells times;
  private final @Nullable GroupGrids grids;
  private final SeriesLayout layout;
  private final Duplicates duplicates;
  private String advice = "Remove one row, or " + DuplicateAdvice.COMBINE + ".";

  /** Takes a finished scan, and for spelled times the reading to use. */
  SeriesSet(TableScan scan, @Nullable Reading reading, SeriesRequest request, Runnable checkpoint) {
    this.request = request;
    table = scan.table();
    layout = scan.layout();
    duplicates = layout.rules().combining(request.duplicates());
    values = scan.values();
    extras = scan.extras();
    if (layout.time() == null) {
      groups = scan.groups();
      times = null;
      grids = null;
      return;
    }
    // Another reading of the same scan may sort the rows in another way.
    groups =
        reading == null
            ? scan.groups()
            : scan.groups().stream()
                .map(g -> new GroupIndex.Group(g.key(), g.rows().clone()))
                .toList();
    times = scan.timeColumn().cells(groups, reading);
    for (GroupIndex.Group group : groups) {
      checkpoint.run();
      times.sort(group.rows());
    }
    grids = new GroupGrids(groups, times, layout.rules(), TableScan.anyOf(values), checkpoint);
  }

  /**
   * Reads a table. A layout without value columns, as for future regressor values, gives one series
   * per group whose values are all missing.
   *
   * @param request supplies the period and the rule for duplicates
   * @throws InputException if the table is empty, a row with a value has no time, or the times can
   *     be read in several ways
   */
  public static SeriesSet read(
      Table table, SeriesLayout layout, SeriesRequest request, Monitor monitor) {
    TableScan scan = new TableScan(table, layout, monitor);
    scan.run(false);
    scan.checkRowOrder(request.time() != null);
    Reading reading = scan.readings().isEmpty() ? null : scan.readings().get(0);
    if (reading != null && layout.rules().format().isEmpty()) {
      report(reading, "the times", monitor);
    }
    SeriesSet set = new SeriesSet(scan, reading, request, monitor::check);
    set.adviseOnDuplicates();
    GroupIndex.reportLookalikes(scan.groups(), monitor);
    return set;
  }

  static void report(Reading reading, String subject, Monitor monitor) {
    if (!reading.format().type().isWhole()) {
      monitor.inform("Reading " + subject + " as " + reading.description() + ".");
    }
  }

  private void adviseOnDuplicates() {
    for (int i = 0; times != null && duplicates == Duplicates.FAIL && i < groups.size(); i++) {
      if (Placement.firstDuplicate(groups.get(i).rows(), times) >= 0) {
        advice = DuplicateAdvice.of(table, layout, times, groups.get(i).rows());
        return;
      }
    }
  }

  public int size() {
    return groups.size() * seriesPerGroup();
  }

  /** About how many bytes of the heap it takes. */
  public long bytes() {
    long row =
        Integer.BYTES + Long.BYTES * ((times == null ? 0L : 1) + values.size() + extras.size());
    return groups.stream().mapToLong(group -> GROUP_BYTES + row * group.rows().length).sum();
  }

  public SeriesKey key(int i) {
    SeriesKey group = group(i).key();
    if (values.size() < 2) {
      return group;
    }
    List<@Nullable Object> cells = new ArrayList<>(group.cells());
    cells.add(valueName(i));
    return new SeriesKey(cells);
  }

  /** The name of the series' value column; empty if the layout has none. */
  public String valueName(int i) {
    return values.isEmpty() ? "" : values.get(i % values.size()).column().name();
  }

  /**
   * A series on the axis inferred from its times. Skipped times become missing values. A group too
   * short to show its step takes the one that most other groups have, if its times fit that.
   *
   * @throws InputException for a problem of this series alone; the message does not name the series
   */
  public Series series(int i) {
    return build(i, inferredPlacement(i));
  }

  /**
   * A series on a shift of a stored model's axis. Its first value has the index {@code
   * known.startOf(series.axis())} there, which may lie before or after {@code nextIndex}. Rows at
   * its closed times are left out, and there is no series if that is all of them.
   *
   * @param nextIndex the index that follows the model's history; rows without times start there
   * @throws InputException as {@link #series(int)}, and if a row is off the axis or far away
   */
  public Optional<Series> series(int i, TimeAxis known, long nextIndex) {
    int[] rows = openRows(checkedRows(i), known);
    return rows.length == 0
        ? Optional.empty()
        : Optional.of(build(i, placementOn(rows, known, nextIndex)));
  }

  private int[] openRows(int[] rows, TimeAxis known) {
    return Arrays.stream(rows).filter(row -> !isClosed(row, known)).toArray();
  }

  private boolean isClosed(int row, TimeAxis known) {
    return grids != null && grids.isClosed(row, known);
  }

  /** The closed times of a stored model at which a series has a value other than 0. */
  public List<String> soldWhileClosed(int i, TimeAxis known) {
    List<String> labels = new ArrayList<>();
    for (int row : group(i).rows()) {
      if (times != null
          && !values.isEmpty()
          && isClosed(row, known)
          && Math.abs(values.get(i % values.size()).get(row)) > 0) {
        labels.add(times.distinct(new int[] {row}).label(0));
      }
    }
    return labels;
  }

  /**
   * For each of {@link #rows(int)}, its index on a stored model's axis, which may be negative.
   *
   * @throws InputException as {@link #series(int, TimeAxis, long)}
   */
  public int[] indexes(int i, TimeAxis known, long nextIndex) {
    Placement placement = placementOn(checkedRows(i), known, nextIndex);
    int first = Math.toIntExact(known.startOf(placement.axis()));
    return Arrays.stream(placement.slots()).map(slot -> first + slot).toArray();
  }

  /** For each of {@link #rows(int)}, its value as the table has it; NaN if it is missing. */
  public double[] cells(int i) {
    return Arrays.stream(group(i).rows()).mapToDouble(values.get(i % values.size())::get).toArray();
  }

  /** The zeros that continue a series for which a table of transactions has no rows. */
  public Optional<Series> withoutRows(Series history, long nextIndex) {
    if (grids == null || values.isEmpty()) {
      return Optional.empty();
    }
    return grids
        .withoutRows(history.axis(), nextIndex)
        .map(grid -> new Placement(table, new int[0], times, grid, duplicates))
        .map(
            empty ->
                new Series(
                    history.key(),
                    history.valueName(),
                    empty.axis(),
                    history.period(),
                    empty.values(values.get(0)),
                    List.of()));
  }

  boolean fits(int i, TimeAxis known, long nextIndex) {
    try {
      return grids != null && grids.on(group(i).rows(), known, nextIndex).length() > 0;
    } catch (InputException offTheAxis) {
      return false;
    }
  }

  private Placement placementOn(int[] rows, TimeAxis known, long nextIndex) {
    TimeGrid grid =
        grids == null
            ? TimeGrid.consecutive(known.shifted(nextIndex), rows.length)
            : grids.on(rows, known, nextIndex);
    return new Placement(table, rows, times, grid, duplicates);
  }

  /** The zero-based positions in the table of a series' rows, in time order. */
  public int[] rows(int i) {
    return group(i).rows().clone();
  }

  /**
   * For each of {@link #rows(int)}, its index in {@link #series(int)}. Duplicates share one.
   *
   * @throws InputException if the series' times have a problem
   */
  public int[] slots(int i) {
    return inferredPlacement(i).slots();
  }

  /** Tells the user the inferred step and period. Not for rows that go on a model's axis. */
  public void reportStep(Monitor monitor) {
    if (grids != null) {
      grids.reportStep(request.period() == 0, monitor);
      grids.reportEnded(monitor);
      reportPartialSteps(monitor);
    }
  }

  /** For the position of a series, whether its values stop long before the table's do. */
  public IntFunction<Optional<EarlyEnd>> earlyEnds(Checkpoint checkpoint) {
    Map<Integer, EarlyEnd> ends = grids == null ? Map.of() : grids.earlyEnds(checkpoint);
    return i -> Optional.ofNullable(ends.get(i / seriesPerGroup()));
  }

  void reportPartialSteps(Monitor monitor) {
    if (grids != null) {
      grids.reportPartialSteps(monitor);
    }
  }

  private int seriesPerGroup() {
    return Math.max(1, values.size());
  }

  private GroupIndex.Group group(int i) {
    return groups.get(i / seriesPerGroup());
  }

  private Placement inferredPlacement(int i) {
    int[] rows = checkedRows(i);
    TimeGrid grid =
        grids == null
            ? TimeGrid.consecutive(TimeAxis.rowOrder(), rows.length)
            : grids.inferred(i / seriesPerGroup());
    return new Placement(table, rows, times, grid, duplicates);
  }

  private int[] checkedRows(int i) {
    int[] rows = group(i).rows();
    if (times != null && duplicates == Duplicates.FAIL) {
      Placement.refuseDuplicates(table, rows, times, advice);
    }
    return rows;
  }

  private Series build(int i, Placement placement) {
    TimeAxis axis = placement.axis();
    return new Series(
        key(i),
        valueName(i),
        axis,
        request.period() > 0 ? request.period() : axis.naturalPeriod(),
        values.isEmpty() ? placement.allMissing() : placement.values(values.get(i % values.size())),
        extras.stream()
            .map(
                cells ->
                    layout.extrasAddUp()
                        ? placement.amount(cells, values.get(i % values.size()))
                        : placement.extra(cells))
            .toList());
  }
}
