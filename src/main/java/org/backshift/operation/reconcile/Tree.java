package org.backshift.operation.reconcile;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.reconcile.Hierarchy;
import org.backshift.model.shared.Numbers;
import org.backshift.operation.shared.Forecasting;
import org.backshift.table.Column;
import org.backshift.table.InputException;
import org.backshift.table.series.SeriesKey;

/**
 * The series of every level, and the nodes behind them. Series with the same parts, such as a total
 * and its only child, are one node, so that their forecast is learnt and weighed once.
 */
final class Tree {
  /**
   * One series of the output.
   *
   * @param lacking the keys of its parts that have no forecast
   */
  record Entry(SeriesKey key, String level, int node, List<SeriesKey> lacking) {}

  private final List<SeriesKey> keys;
  private final Map<IntBuffer, Integer> totals = new LinkedHashMap<>();
  private final List<SeriesKey> names = new ArrayList<>();
  private final List<Entry> entries = new ArrayList<>();
  private final Hierarchy hierarchy;
  private final int[][] path;

  /** Takes the keys of the parts that have a forecast, and of those that have none. */
  Tree(
      Levels levels,
      List<Column> columns,
      List<SeriesKey> keys,
      List<SeriesKey> failed,
      Checkpoint checkpoint) {
    this.keys = keys;
    names.addAll(keys);
    Map<BitSet, int[]> holders = new HashMap<>();
    for (BitSet level : levels.all()) {
      checkpoint.check();
      String name =
          level.isEmpty()
              ? "Total"
              : level.stream()
                  .mapToObj(i -> columns.get(i).name())
                  .collect(Collectors.joining(", "));
      Map<SeriesKey, List<SeriesKey>> lacking =
          failed.stream().collect(Collectors.groupingBy(key -> Keys.within(key, level)));
      int[] holder = new int[keys.size()];
      new TreeMap<>(partsBy(key -> Keys.within(key, level)))
          .forEach(
              (within, parts) -> {
                SeriesKey key = Keys.shown(keys.get(parts.get(0)), level);
                int node = nodeOf(parts).orElseGet(() -> add(parts, key));
                parts.forEach(part -> holder[part] = node);
                entries.add(new Entry(key, name, node, lacking.getOrDefault(within, List.of())));
              });
      holders.put(level, holder);
    }
    hierarchy =
        new Hierarchy(
            keys.size(), totals.keySet().stream().map(IntBuffer::array).toArray(int[][]::new));
    path = levels.path().stream().map(holders::get).toArray(int[][]::new);
  }

  /** Refuses a forecast table that would be too long. */
  static void requireRoom(int series, int horizon) {
    if ((long) series * horizon > Forecasting.MAX_ROWS) {
      throw new InputException(
          "The forecasts would have more than "
              + Numbers.count(Forecasting.MAX_ROWS, "row")
              + ". Lower "
              + Forecasting.HORIZON.label()
              + ", or name fewer levels in "
              + Levels.HIERARCHY.label()
              + ".");
    }
  }

  private int add(List<Integer> parts, SeriesKey key) {
    totals.put(buffer(parts), names.size());
    names.add(key);
    return names.size() - 1;
  }

  private static IntBuffer buffer(List<Integer> parts) {
    return IntBuffer.wrap(parts.stream().mapToInt(Integer::intValue).toArray());
  }

  /** The parts in ascending order, by what their keys share. */
  <K> Map<K, List<Integer>> partsBy(Function<SeriesKey, K> trait) {
    return IntStream.range(0, keys.size())
        .boxed()
        .collect(Collectors.groupingBy(part -> trait.apply(keys.get(part))));
  }

  /** The node of just these parts, which are in ascending order. */
  Optional<Integer> nodeOf(List<Integer> parts) {
    return parts.size() == 1
        ? Optional.of(parts.get(0))
        : Optional.ofNullable(totals.get(buffer(parts)));
  }

  /** What messages call a node. */
  SeriesKey name(int node) {
    return names.get(node);
  }

  /** Level by level from the top, each in key order. */
  List<Entry> entries() {
    return entries;
  }

  Hierarchy hierarchy() {
    return hierarchy;
  }

  /** For each level on the way down, the node that holds each part. */
  int[][] path() {
    return path;
  }
}
