package org.backshift.operation.reconcile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.backshift.operation.Setting;
import org.backshift.operation.SettingTypes;
import org.backshift.operation.Settings;
import org.backshift.operation.shared.DataSettings;
import org.backshift.table.Column;
import org.backshift.table.ColumnNames;
import org.backshift.table.InputException;
import org.backshift.table.Schema;
import org.backshift.table.series.SeriesKey;
import org.backshift.table.series.SeriesLayout;

/**
 * The levels of a hierarchy. Each is the set of key columns that it keeps apart.
 *
 * @param all from the top to the parts
 * @param path those on the way down, each within the one before
 * @param text as it would be typed
 */
public record Levels(List<BitSet> all, List<BitSet> path, String text) {
  public static final String HIERARCHY_TITLE = "Hierarchy";
  public static final String HIERARCHY_HELP =
      """
      The group columns to form totals by. A slash nests and a comma crosses: \
      state/region,product gives totals by state and by region, each over all products and for \
      every product. Left empty, a column is nested in another if each of its values occurs \
      under only one value there, and the rest are crossed.""";
  public static final Setting<String> HIERARCHY =
      SettingTypes.text("hierarchy", HIERARCHY_TITLE, "A/B,C", "", HIERARCHY_HELP);

  private static final int MOST_LEVELS = 128;

  /** The typed chains of nested columns, each from the outside in; none if left automatic. */
  static List<List<Integer>> typed(Settings settings, SeriesLayout layout) {
    List<Column> keys = layout.keyColumns();
    if (keys.isEmpty()) {
      throw new InputException(
          "The model has a single series, so there is nothing to add up. Give its learner "
              + DataSettings.GROUP.label()
              + ".");
    }
    String text = settings.get(HIERARCHY).strip();
    List<List<Integer>> chains = new ArrayList<>();
    if (SettingTypes.isAuto(text) && find(text, keys) < 0) {
      return chains;
    }
    Set<Integer> used = new HashSet<>();
    for (String item : SettingTypes.items(text)) {
      List<Integer> chain = new ArrayList<>();
      for (String name :
          find(item, keys) >= 0 ? new String[] {item} : item.split("(?<!\\\\)/", -1)) {
        String plain = name.replace("\\/", "/").strip();
        int column = find(plain, keys);
        if (column < 0 || !used.add(column)) {
          throw new InputException(
              "The setting "
                  + HIERARCHY.label()
                  + " names "
                  + ColumnNames.quoted(plain)
                  + (column < 0
                      ? ", which is not a group column of the model. "
                          + ColumnNames.alternatives(plain, keys)
                      : " twice. Name each column once."));
        }
        chain.add(column);
      }
      chains.add(chain);
    }
    return chains;
  }

  private static int find(String name, List<Column> keys) {
    int exact = new Schema(keys).indexOf(name);
    return exact >= 0
        ? exact
        : IntStream.range(0, keys.size())
            .filter(i -> keys.get(i).name().strip().equalsIgnoreCase(name))
            .findFirst()
            .orElse(-1);
  }

  /** The levels that were typed, or else those that the parts' keys show. */
  static Levels of(Settings settings, SeriesLayout layout, List<SeriesKey> keys) {
    List<List<Integer>> chains = typed(settings, layout);
    int width = layout.keyColumns().size();
    int groups = layout.groups().size();
    BitSet[] implied = new BitSet[width];
    Arrays.setAll(implied, column -> new BitSet());
    if (chains.isEmpty()) {
      chains = found(groups == 0 ? width : groups, keys, implied);
    }
    // Several value columns, such as units and revenue, are added up only on request.
    BitSet top = new BitSet();
    top.set(groups, width);
    chains.forEach(chain -> chain.forEach(top::clear));
    Set<BitSet> all = new LinkedHashSet<>(List.of(top));
    List<BitSet> path = new ArrayList<>(List.of(top));
    for (List<Integer> chain : chains) {
      for (BitSet outer : List.copyOf(all)) {
        BitSet level = outer;
        for (int column : chain) {
          level = with(level, column, implied[column]);
          all.add(level);
        }
      }
      chain.forEach(column -> path.add(with(path.get(path.size() - 1), column, implied[column])));
      if (all.size() > MOST_LEVELS) {
        throw new InputException(
            "Crossing the group columns gives more than "
                + MOST_LEVELS
                + " levels of totals. Name fewer in "
                + HIERARCHY.label()
                + ", or nest some with a slash.");
      }
    }
    BitSet bottom = new BitSet();
    bottom.set(0, width);
    all.add(bottom);
    path.add(bottom);
    return new Levels(
        all.stream().sorted(Comparator.comparingInt(BitSet::cardinality)).toList(),
        path,
        chains.stream()
            .map(
                chain ->
                    chain.stream()
                        .map(i -> layout.keyColumns().get(i).name().replaceAll("[/,]", "\\\\$0"))
                        .collect(Collectors.joining("/")))
            .collect(Collectors.joining(",")));
  }

  private static BitSet with(BitSet level, int column, BitSet implied) {
    BitSet wider = (BitSet) level.clone();
    wider.set(column);
    wider.or(implied);
    return wider;
  }

  /**
   * Nests each column in one that its values settle.
   *
   * @param implied gets for each column all that it settles, which its totals then name too
   */
  private static List<List<Integer>> found(int width, List<SeriesKey> keys, BitSet[] implied) {
    long[] distinct = new long[width];
    Arrays.setAll(distinct, column -> distinct(keys, column, column));
    List<List<Integer>> chains = new ArrayList<>();
    for (int column :
        IntStream.range(0, width)
            .boxed()
            .sorted(Comparator.comparingLong(i -> distinct[i]))
            .toList()) {
      for (int other = 0; other < width; other++) {
        implied[column].set(other, distinct(keys, column, other) == distinct[column]);
      }
      chains.stream()
          .filter(chain -> implied[column].get(chain.get(chain.size() - 1)))
          .max(Comparator.comparingLong(chain -> distinct[chain.get(chain.size() - 1)]))
          .ifPresentOrElse(
              chain -> chain.add(column), () -> chains.add(new ArrayList<>(List.of(column))));
    }
    chains.sort(Comparator.comparing(chain -> Collections.min(chain)));
    return chains;
  }

  private static long distinct(List<SeriesKey> keys, int first, int second) {
    return keys.stream()
        .map(key -> Arrays.asList(key.cells().get(first), key.cells().get(second)))
        .distinct()
        .count();
  }
}
