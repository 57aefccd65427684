package org.backshift.operation.reconcile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.backshift.engine.math.Vectors;
import org.backshift.operation.shared.Notes;
import org.backshift.table.Column;
import org.backshift.table.ColumnNames;
import org.backshift.table.ColumnType;
import org.backshift.table.calendar.Occasion;
import org.backshift.table.calendar.Occasions;
import org.backshift.table.series.Extra;
import org.backshift.table.series.Series;
import org.backshift.table.series.SeriesKey;

/** The series that a total is learnt from: its parts' sum, with their regressors and occasions. */
final class TotalHistory {
  /** The share of a total that a holiday or event must concern, to count for it. */
  private static final double LEAST_SHARE = 0.1;

  private final SeriesKey key;
  private final Timeline timeline;
  private final List<OwnForecast> parts;
  private final List<Series> histories;
  private final double[] weights;
  private final int from;
  private final int length;
  private final double[] values;
  private final double[] links;
  private final List<String> mixed = new ArrayList<>();

  TotalHistory(SeriesKey key, List<OwnForecast> parts, Timeline timeline) {
    this.key = key;
    this.timeline = timeline;
    this.parts = parts;
    histories = parts.stream().map(part -> part.series().history()).toList();
    from = parts.stream().mapToInt(OwnForecast::from).min().orElseThrow();
    // Rows after the last value matter only for the regressors' future.
    ToIntFunction<Series> rows =
        one -> one.extras().isEmpty() ? Vectors.observedEnd(one.values()) : one.values().length;
    length =
        histories.stream()
                .mapToInt(one -> timeline.slots(one).applyAsInt(rows.applyAsInt(one) - 1) + 1)
                .max()
                .orElseThrow()
            - from;
    double[] sizes =
        parts.stream()
            .mapToDouble(part -> Arrays.stream(part.amounts()).map(Math::abs).sum())
            .toArray();
    double whole = Arrays.stream(sizes).sum();
    weights =
        Arrays.stream(sizes).map(size -> whole > 0 ? size / whole : 1.0 / sizes.length).toArray();
    values = sums();
    links = Chain.factors(values, from, parts, timeline.period());
    for (int row = 0; row < links.length; row++) {
      values[row] *= links[row];
    }
  }

  boolean hasEnded() {
    return parts.stream().allMatch(OwnForecast::hasEnded);
  }

  /** The factor of each row up to the last launch or end. */
  double[] links() {
    return links;
  }

  Series series(Notes notes) {
    Series first = histories.get(0);
    List<Extra> extras = IntStream.range(0, first.extras().size()).mapToObj(this::extra).toList();
    if (!mixed.isEmpty()) {
      notes.remark(
          "Its parts differ in "
              + ColumnNames.some(mixed)
              + ", so it takes their average by size, or the category of the greatest share.");
    }
    if (Arrays.stream(links).anyMatch(link -> link != 1)) {
      notes.remark(
          "Its model learns from a history that is scaled to today's parts, as some have come or gone.");
    }
    boolean oneColumn =
        histories.stream().allMatch(one -> one.valueName().equals(first.valueName()));
    return new Series(
        key,
        oneColumn ? first.valueName() : "Total",
        timeline.axis().shifted(from),
        timeline.period(),
        values,
        extras,
        occasions());
  }

  List<OwnForecast> parts() {
    return parts;
  }

  /** A time that some parts miss and none has is missing in the total too. */
  private double[] sums() {
    double[] sums = Vectors.missing(length);
    int end = parts.stream().mapToInt(OwnForecast::end).max().orElseThrow() - from;
    Arrays.fill(sums, 0, end, 0);
    BitSet seen = new BitSet();
    BitSet missed = new BitSet();
    for (OwnForecast part : parts) {
      double[] amounts = part.amounts();
      for (int t = part.from() - from; t < end; t++) {
        sums[t] += amounts[t + from - part.from()];
      }
      Series history = part.series().history();
      IntUnaryOperator slots = timeline.slots(history);
      int origin = part.series().origin();
      for (int row = Vectors.observedStart(history.values()); row < origin; row++) {
        (Double.isNaN(history.values()[row]) ? missed : seen).set(slots.applyAsInt(row) - from);
      }
    }
    missed.andNot(seen);
    missed.stream().forEach(t -> sums[t] = Double.NaN);
    return sums;
  }

  /** Takes the cells of a part's further column. */
  @FunctionalInterface
  private interface Cells {
    void take(int part, int t, double cell);
  }

  private void forEachCell(int column, Cells action) {
    for (int part = 0; part < parts.size(); part++) {
      IntUnaryOperator slots = timeline.slots(histories.get(part));
      double[] cells = histories.get(part).extras().get(column).values();
      for (int row = 0; row < cells.length; row++) {
        int t = slots.applyAsInt(row) - from;
        if (t >= 0 && !Double.isNaN(cells[row])) {
          action.take(part, t, cells[row]);
        }
      }
    }
  }

  private Extra extra(int column) {
    List<Extra> own = histories.stream().map(one -> one.extras().get(column)).toList();
    List<String> levels =
        own.stream().flatMap(one -> one.levels().stream()).distinct().sorted().toList();
    double[] common = Vectors.missing(length);
    BitSet differing = new BitSet();
    double[][] votes = new double[levels.size()][length];
    forEachCell(
        column,
        (part, t, cell) -> {
          double value =
              levels.isEmpty()
                  ? cell
                  : Collections.binarySearch(levels, own.get(part).levels().get((int) cell));
          if (!levels.isEmpty()) {
            votes[(int) value][t] += weights[part];
          }
          if (Double.isNaN(common[t])) {
            common[t] = value;
          } else if (common[t] != value) {
            differing.set(t);
          }
        });
    Column source = own.get(0).column();
    if (differing.isEmpty()) {
      return new Extra(source, common, levels);
    }
    mixed.add(ColumnNames.quoted(source.name()));
    if (levels.isEmpty()) {
      return new Extra(
          new Column(source.name(), ColumnType.NUMBER), average(column, own, common), levels);
    }
    differing.stream()
        .forEach(
            t ->
                common[t] =
                    IntStream.range(0, votes.length)
                        .boxed()
                        .max(Comparator.comparingDouble(level -> votes[level][t]))
                        .orElseThrow());
    return new Extra(source, common, levels);
  }

  /** A part counts with its own mean where it has no cell, so a launch does not move a price. */
  private double[] average(int column, List<Extra> own, double[] any) {
    double[] means =
        own.stream()
            .mapToDouble(one -> Vectors.mean(one.values()))
            .map(mean -> Double.isNaN(mean) ? 0 : mean)
            .toArray();
    double usual = Vectors.dot(weights, means);
    double[] average = Arrays.stream(any).map(cell -> Double.isNaN(cell) ? cell : usual).toArray();
    forEachCell(column, (part, t, cell) -> average[t] += weights[part] * (cell - means[part]));
    return average;
  }

  private Occasions occasions() {
    Map<Occasions, Double> sets = new LinkedHashMap<>();
    for (int part = 0; part < weights.length; part++) {
      sets.merge(histories.get(part).occasions(), weights[part], Double::sum);
    }
    if (sets.size() == 1) {
      return histories.get(0).occasions();
    }
    Map<Occasion, Double> shares = new LinkedHashMap<>();
    sets.forEach((set, share) -> set.list().forEach(one -> shares.merge(one, share, Double::sum)));
    Map<String, Occasion> byName = new TreeMap<>();
    shares.forEach(
        (one, share) -> {
          if (share >= LEAST_SHARE) {
            byName.merge(
                one.name(),
                one,
                (a, b) ->
                    new Occasion(
                        a.name(), a.kind(), a.days().union(b.days()), a.moved().union(b.moved())));
          }
        });
    return new Occasions(
        byName.values().stream().sorted(Comparator.comparing(Occasion::isHoliday)).toList(),
        sets.keySet().stream().flatMapToInt(set -> set.lastYear().stream()).min());
  }
}
