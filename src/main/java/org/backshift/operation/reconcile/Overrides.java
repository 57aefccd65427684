package org.backshift.operation.reconcile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.backshift.engine.math.Vectors;
import org.backshift.model.shared.Numbers;
import org.backshift.operation.shared.Forecasting;
import org.backshift.operation.shared.SeriesRun;
import org.backshift.table.Column;
import org.backshift.table.ColumnNames;
import org.backshift.table.ColumnType;
import org.backshift.table.InputException;
import org.backshift.table.MemoryTable;
import org.backshift.table.Monitor;
import org.backshift.table.Table;
import org.backshift.table.series.NewSeries;
import org.backshift.table.series.SeriesKey;
import org.backshift.table.series.SeriesLayout;
import org.backshift.table.series.SeriesSet;
import org.backshift.table.time.Duplicates;
import org.jspecify.annotations.Nullable;

/** A planner's own figures, by step and node. */
final class Overrides {
  /** Squares of larger figures overflow. */
  private static final double LARGEST = 1e140;

  private record Figure(SeriesKey key, double value) {}

  private final Tree tree;
  private final Timeline timeline;
  private final int horizon;
  private final Map<Integer, Map<Integer, Figure>> byStep = new HashMap<>();
  private final Map<List<Object>, Map<Object, List<Integer>>> indexes = new HashMap<>();
  private final List<String> outside = new ArrayList<>();

  /** Starts without any. */
  Overrides(Tree tree, Timeline timeline, int horizon) {
    this.tree = tree;
    this.timeline = timeline;
    this.horizon = horizon;
  }

  /**
   * Reads a table. A row without a figure is passed over, with a warning unless the cell is empty.
   *
   * @throws InputException if a row names no series or no step, or two give the same series
   *     different figures
   */
  void read(Table table, SeriesLayout model, Monitor monitor) {
    SeriesLayout layout = OverrideColumns.layout(model, table.spec());
    MemoryTable cells = MemoryTable.copyOf(table);
    OverrideCells.check(table, cells, model, layout, monitor);
    if (table.rowCount() == 0
        || layout.values().stream()
            .map(Column::name)
            .allMatch(
                name ->
                    cells.spec().indexOf(name) >= 0
                        && cells.column(name).stream().allMatch(Keys::isBlank))) {
      monitor.inform("The table of overrides has no figures.");
      return;
    }
    List<Column> unused = new ArrayList<>(layout.groups());
    int[] positions =
        model.keyColumns().stream()
            .mapToInt(
                key ->
                    OverrideColumns.take(key.name(), unused)
                        .map(layout.groups()::indexOf)
                        .orElse(-1))
            .toArray();
    refuseMisnamed(cells, layout, model, positions);
    NewSeries rows = new NewSeries(table, layout, Duplicates.FIRST, monitor);
    SeriesSet set = suited(rows);
    rows.reportReading(set, "the times of the overrides", monitor);
    List<SeriesKey> unknown = new ArrayList<>();

    for (int i = 0; i < rows.keys().size(); i++) {
      monitor.check();
      if (Vectors.countObserved(rows.keys().cells(i)) == 0) {
        continue;
      }
      List<@Nullable Object> given = rows.keys().key(i).cells();
      String header = rows.keys().valueName(i);
      SeriesKey key =
          OverrideColumns.key(
              model,
              Arrays.stream(positions)
                  .mapToObj(
                      at ->
                          at < 0 || Keys.isBlank(given.get(at))
                              ? Keys.ALL
                              : Keys.label(given.get(at)))
                  .toList(),
              header);
      Optional<Integer> node = nodeOf(key);
      if (node.isEmpty()) {
        if (lacksOnlyValueColumn(key, model)) {
          throw OverrideColumns.unassigned(model, header);
        }
        unknown.add(key);
        continue;
      }

      int[] slots =
          layout.time() == null
              ? counted(set.rows(i), cells)
              : set.indexes(i, timeline.axis(), timeline.origin());
      double[] figures = set.cells(i);
      for (int row = 0; row < slots.length; row++) {
        add(node.get(), slots[row] - timeline.origin(), new Figure(key, figures[row]));
      }
    }
    report(unknown, monitor);
  }

  private boolean lacksOnlyValueColumn(SeriesKey key, SeriesLayout model) {
    int last = model.groups().size();
    if (model.values().size() < 2 || !Keys.isTotalWord(key.cells().get(last))) {
      return false;
    }
    List<@Nullable Object> cells = new ArrayList<>(key.cells());
    for (Column value : model.values()) {
      cells.set(last, Keys.text(value.name()));
      if (nodeOf(new SeriesKey(cells)).isPresent()) {
        return true;
      }
    }
    return false;
  }

  /** One series may leave open whether day or month comes first, and another settle it. */
  private SeriesSet suited(NewSeries rows) {
    for (int i = rows.keys().size() - 1; ; i--) {
      try {
        return rows.suiting(i, timeline.axis(), timeline.origin());
      } catch (InputException unclear) {
        if (i == 0) {
          throw new InputException(
              "The times of the overrides can be read in several ways, or in none that fits the model. Write them as the forecast does, such as "
                  + label(0)
                  + ".",
              unclear);
        }
      }
    }
  }

  private void report(List<SeriesKey> unknown, Monitor monitor) {
    if (!unknown.isEmpty()) {
      throw new InputException(
          "The overrides name "
              + Numbers.count(unknown.size(), "series")
              + " without a forecast"
              + SeriesRun.names(unknown)
              + ". Spell each as in the forecast, with "
              + Keys.ALL
              + " or an empty cell for a total, or remove its rows.");
    }
    if (!outside.isEmpty()) {
      monitor.warn(
          "The forecast runs from "
              + label(0)
              + " to "
              + label(horizon - 1)
              + ", which leaves "
              + Numbers.count(outside.size(), "override")
              + " unused: "
              + ColumnNames.some(outside)
              + ". Remove past ones, and for later ones raise "
              + Forecasting.HORIZON.label()
              + ".");
    }
  }

  private int[] counted(int[] rows, MemoryTable cells) {
    Column counter = OverrideColumns.counter(cells.spec());
    List<?> counts = cells.column(counter.name());
    int first = ColumnNames.words(counter.name()).contains("step") ? timeline.origin() : 0;
    return Arrays.stream(rows)
        .map(
            row -> {
              if (!(counts.get(row) instanceof Number count)
                  || count.doubleValue() != count.intValue()) {
                throw new InputException(
                    "Row "
                        + (row + 1)
                        + " of the overrides has no whole number in column '"
                        + counter.name()
                        + "'. Fill it in.");
              }
              return first + count.intValue() - 1;
            })
        .toArray();
  }

  /** A group column under another name would silently turn its figures into totals. */
  private void refuseMisnamed(
      MemoryTable table, SeriesLayout layout, SeriesLayout model, int[] positions) {
    List<Column> unused = new ArrayList<>(table.spec().columns());
    Stream.of(layout.groups(), layout.values(), layout.timeColumns())
        .flatMap(List::stream)
        .forEach(column -> OverrideColumns.take(column.name(), unused));
    unused.removeIf(
        column ->
            column.type() == ColumnType.NUMBER
                || column.name().matches("(?i)step|row")
                || (model.headersIn(table.spec()).isPresent() && column.type().isNumeric()));
    for (int key = 0; key < positions.length; key++) {
      BitSet level = new BitSet();
      level.set(key);
      for (Column column : positions[key] < 0 ? unused : List.<Column>of()) {
        if (table.column(column.name()).stream()
            .anyMatch(
                cell ->
                    !Keys.isBlank(cell)
                        && index(level, true)
                            .containsKey(new SeriesKey(Collections.singletonList(cell)).plain()))) {
          throw new InputException(
              "Column '"
                  + column.name()
                  + "' of the overrides holds values of the model's '"
                  + model.keyColumns().get(key).name()
                  + "'. Give it that name, or remove it.");
        }
      }
    }
  }

  /** Tries the key as it is, then without case and spaces, then with words such as Total as all. */
  private Optional<Integer> nodeOf(SeriesKey key) {
    BitSet named = new BitSet();
    BitSet unworded = new BitSet();
    for (int column = 0; column < key.cells().size(); column++) {
      named.set(column, !Keys.ALL.equals(key.cells().get(column)));
      unworded.set(
          column,
          !(key.cells().get(column) instanceof String text
              && Keys.isTotalWord(text)
              && text.strip().split(" ").length == 1));
    }
    return find(key, named, false)
        .or(() -> find(key, named, true))
        .or(() -> find(key, unworded, true));
  }

  private Optional<Integer> find(SeriesKey key, BitSet level, boolean plainly) {
    SeriesKey within = Keys.within(key, level);
    return Optional.ofNullable(index(level, plainly).get(plainly ? within.plain() : within))
        .flatMap(tree::nodeOf);
  }

  private Map<Object, List<Integer>> index(BitSet level, boolean plainly) {
    return indexes.computeIfAbsent(
        List.of(level, plainly),
        unused ->
            tree.partsBy(
                part -> {
                  SeriesKey within = Keys.within(Keys.shown(part, level), level);
                  return plainly ? within.plain() : within;
                }));
  }

  private void add(int node, int step, Figure figure) {
    if (Double.isNaN(figure.value)) {
      return;
    }
    if (Math.abs(figure.value) > LARGEST) {
      throw new InputException(
          "The override of '"
              + figure.key.label()
              + "' at "
              + label(step)
              + " is too large to compute with. Correct or remove it.");
    }
    if (step < 0 || step >= horizon) {
      outside.add("'" + figure.key.label() + "' at " + label(step));
      return;
    }
    Figure other =
        byStep.computeIfAbsent(step, unused -> new TreeMap<>()).putIfAbsent(node, figure);
    if (other != null && other.value != figure.value) {
      throw contradiction(
          step, List.of(other, figure), "They are for the same parts. Keep one of them.");
    }
  }

  private String label(int step) {
    return timeline.axis().label((long) timeline.origin() + step);
  }

  /** The figures of a step, by node. */
  Map<Integer, Double> at(int step) {
    Map<Integer, Double> figures = new TreeMap<>();
    byStep.getOrDefault(step, Map.of()).forEach((node, figure) -> figures.put(node, figure.value));
    return figures;
  }

  /** NaN if there is none. */
  double figure(int node, int step) {
    Figure figure = byStep.getOrDefault(step, Map.of()).get(node);
    return figure == null ? Double.NaN : figure.value;
  }

  /** What messages call a figure. */
  String name(int node, int step) {
    Figure figure = Objects.requireNonNull(byStep.getOrDefault(step, Map.of()).get(node));
    return named(List.of(figure)) + " at " + label(step);
  }

  /** The refusal of figures that no parts can meet together. */
  InputException unmet(int step, List<Integer> nodes) {
    Map<Integer, Figure> all = byStep.getOrDefault(step, Map.of());
    List<Figure> figures = nodes.stream().map(all::get).filter(Objects::nonNull).toList();
    if (figures.size() == 1) {
      return new InputException(
          "The override "
              + named(figures)
              + " at "
              + label(step)
              + " is below 0, where this series has never been. Correct or remove it.");
    }
    return contradiction(
        step,
        figures,
        "No parts add up to all of them, as a series that was never negative stays so. Change or remove one of them.");
  }

  private InputException contradiction(int step, List<Figure> figures, String reason) {
    return new InputException(
        "The overrides at "
            + label(step)
            + " contradict each other: "
            + named(figures)
            + ". "
            + reason);
  }

  /** The largest first, which are the totals. */
  private static String named(List<Figure> figures) {
    return ColumnNames.some(
        figures.stream()
            .sorted(Comparator.comparingDouble(one -> -one.value))
            .map(one -> "'" + one.key.label() + "' = " + Numbers.plain(one.value))
            .toList());
  }
}
