package org.backshift.operation.reconcile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.backshift.model.shared.Numbers;
import org.backshift.operation.shared.SeriesRun;
import org.backshift.table.Monitor;
import org.backshift.table.series.Series;
import org.backshift.table.series.SeriesKey;
import org.jspecify.annotations.Nullable;

/**
 * Finds the series that are totals of others already, which would count twice. A key only raises
 * the suspicion, and the values decide.
 */
final class OwnTotals {
  /** Totals in a report are rounded. */
  private static final double SAME = 0.005;

  /** A total may hold a little that no part has. */
  private static final double NEAR = 0.2;

  private static final double EXACT = 1e-9;
  private static final int FEWEST_ROWS = 6;

  private record Marks(BitSet kept, boolean worded) {}

  private final Timeline timeline;
  private final List<Series> parts = new ArrayList<>();
  private final List<SeriesKey> totals = new ArrayList<>();
  private final List<SeriesKey> inexact = new ArrayList<>();
  private final List<SeriesKey> namesakes = new ArrayList<>();

  private OwnTotals(Timeline timeline) {
    this.timeline = timeline;
  }

  /** The keys of the totals among some series. */
  static Set<SeriesKey> among(List<Series> all, Timeline timeline, Monitor monitor) {
    OwnTotals search = new OwnTotals(timeline);
    int width = all.get(0).key().cells().size();
    // A column that names each series alone says nothing of what a total holds.
    BitSet shared = new BitSet();
    for (int column = 0; column < width; column++) {
      int own = column;
      shared.set(
          column,
          all.stream().map(one -> Keys.label(one.key().cells().get(own))).distinct().count()
              < all.size());
    }
    Map<Marks, List<Series>> marked = new LinkedHashMap<>();
    for (Series series : all) {
      List<@Nullable Object> cells = series.key().cells();
      BitSet kept = new BitSet();
      IntStream.range(0, width)
          .filter(i -> !Keys.isBlank(cells.get(i)) && !Keys.isTotalWord(cells.get(i)))
          .forEach(kept::set);
      if (kept.cardinality() == width) {
        search.parts.add(series);
      } else {
        kept.and(shared);
        marked
            .computeIfAbsent(
                new Marks(kept, cells.stream().anyMatch(Keys::isTotalWord)),
                unused -> new ArrayList<>())
            .add(series);
      }
    }
    // One that turns out to be a part belongs to the wider totals, which therefore come later.
    marked.entrySet().stream()
        .sorted(
            Map.Entry.comparingByKey(
                Comparator.<Marks>comparingInt(marks -> -marks.kept.cardinality())
                    .thenComparing(Marks::worded)))
        .forEach(entry -> search.judge(entry.getKey(), entry.getValue(), monitor));
    for (int column = 0; column < width; column++) {
      search.findUnmarked(column, width, monitor);
    }
    search.report(monitor);
    return Set.copyOf(search.totals);
  }

  private Map<SeriesKey, List<Series>> partsBy(BitSet level) {
    return parts.stream()
        .collect(
            Collectors.groupingBy(
                one -> Keys.within(one.key(), level), LinkedHashMap::new, Collectors.toList()));
  }

  private void judge(Marks marks, List<Series> suspects, Monitor monitor) {
    Map<SeriesKey, List<Series>> groups = partsBy(marks.kept);
    for (Series suspect : suspects) {
      monitor.check();
      List<Series> members = groups.getOrDefault(Keys.within(suspect.key(), marks.kept), List.of());
      double gap = members.isEmpty() ? 1 : gap(suspect, members);
      boolean near = gap <= NEAR && marks.worded && members.size() > 1;
      if (gap <= SAME || near) {
        totals.add(suspect.key());
        if (gap > SAME) {
          inexact.add(suspect.key());
        }
      } else {
        parts.add(suspect);
        if (marks.worded && !members.isEmpty()) {
          namesakes.add(suspect.key());
        }
      }
    }
  }

  /** Finds one such as 'Europe' among the countries, which is the largest and just their sum. */
  private void findUnmarked(int column, int width, Monitor monitor) {
    BitSet others = new BitSet();
    others.set(0, width);
    others.clear(column);
    Set<SeriesKey> found = new LinkedHashSet<>();
    for (List<Series> group : partsBy(others).values()) {
      monitor.check();
      List<Series> selling =
          new ArrayList<>(group.stream().filter(one -> volume(one) > 0).toList());
      if (selling.size() > 2) {
        selling.sort(Comparator.comparingDouble(OwnTotals::volume));
        Series largest = selling.remove(selling.size() - 1);
        if (Arrays.stream(largest.values())
                    .filter(Double::isFinite)
                    .distinct()
                    .limit(FEWEST_ROWS)
                    .count()
                == FEWEST_ROWS
            && gap(largest, selling) <= EXACT) {
          found.add(largest.key());
        }
      }
    }
    totals.addAll(found);
    parts.removeIf(one -> found.contains(one.key()));
  }

  private static double volume(Series series) {
    return Arrays.stream(series.values()).filter(Double::isFinite).map(Math::abs).sum();
  }

  /** How far a series is from the sum of others, as a share of its size. */
  private double gap(Series total, List<Series> members) {
    double[] sums = new double[timeline.origin() - timeline.first()];
    for (Series member : members) {
      IntUnaryOperator slots = timeline.slots(member);
      double[] values = member.values();
      for (int row = 0; row < values.length; row++) {
        if (!Double.isNaN(values[row])) {
          sums[slots.applyAsInt(row) - timeline.first()] += values[row];
        }
      }
    }
    IntUnaryOperator slots = timeline.slots(total);
    double gap = 0;
    for (int row = 0; row < total.values().length; row++) {
      double value = total.values()[row];
      gap +=
          Double.isNaN(value)
              ? 0
              : Math.abs(value - sums[slots.applyAsInt(row) - timeline.first()]);
    }
    return gap == 0 ? 0 : gap / volume(total);
  }

  private void report(Monitor monitor) {
    if (!totals.isEmpty()) {
      monitor.inform(
          "Leaving out "
              + some(totals)
              + " that the table has as totals of others. The totals are formed anew from the parts.");
    }
    if (!inexact.isEmpty()) {
      monitor.warn(
          "The table's own totals differ from the sum of their parts in "
              + some(inexact)
              + ". The sums are forecast. Add any part that is missing.");
    }
    if (!namesakes.isEmpty()) {
      monitor.warn(
          "The name is that of a total in "
              + some(namesakes)
              + ", but the values are not the sum of the others, so each counts as a part. If it is a total, filter it out before the learner; if not, rename it.");
    }
  }

  private static String some(List<SeriesKey> keys) {
    return Numbers.count(keys.size(), "series") + SeriesRun.names(keys);
  }
}
