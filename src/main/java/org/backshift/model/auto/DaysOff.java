package org.backshift.model.auto;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.backshift.engine.auto.history.History;
import org.backshift.table.calendar.Occasion;
import org.backshift.table.series.Series;

/**
 * What a series did on each holiday and event, so that one which has not seen a day yet can close
 * with the rest of its table.
 */
record DaysOff(Map<Driver, Seen> days) {
  private static final Driver ANY_HOLIDAY = Driver.of(Driver.Kind.HOLIDAY, 0);

  /** What a series' history says of an occasion. */
  enum Seen {
    /** It has no value on it, except before its launch or at a time that is closed anyway. */
    NEVER,
    SOLD,
    /** It was 0, but chance or a regressor may be the cause. */
    UNCLEAR,
    CLOSED
  }

  static DaysOff of(
      double[] values,
      List<Drivers.Candidate> candidates,
      Survey survey,
      Alignment alignment,
      Dates dates) {
    List<Driver> marks =
        candidates.stream()
            .map(Drivers.Candidate::driver)
            .filter(
                mark ->
                    mark.equals(ANY_HOLIDAY)
                        || (mark.kind() == Driver.Kind.OCCASION && mark.at() == 0))
            .toList();
    if (marks.isEmpty()) {
      return new DaysOff(Map.of());
    }
    History history = survey.history();
    Effects sharp = survey.sharp();
    double[] sums =
        sharp
            .shutBy(sharp.shutting())
            .sum(dates, mark -> mark.kind().aspect != Driver.Aspect.COLUMN);
    IntPredicate shut = t -> sums[t] == Double.NEGATIVE_INFINITY;
    IntPredicate telling =
        t -> alignment.slot(t) >= history.start() && !history.isClosed(alignment.slot(t));
    Map<Driver, Seen> days = new LinkedHashMap<>();
    for (Driver mark : marks) {
      double[] column = dates.column(mark);
      int[] rows =
          IntStream.range(0, values.length)
              .filter(t -> column[t] >= 1 && !Double.isNaN(values[t]))
              .toArray();
      if (IntStream.of(rows).anyMatch(t -> Math.abs(values[t]) > sharp.token())) {
        days.put(mark, Seen.SOLD);
      } else if (IntStream.of(rows).noneMatch(telling)) {
        days.put(mark, Seen.NEVER);
      } else {
        days.put(
            mark, IntStream.of(rows).filter(telling).allMatch(shut) ? Seen.CLOSED : Seen.UNCLEAR);
      }
    }
    return new DaysOff(days);
  }

  /**
   * The occasions on which more series were closed than sold. Zeros that may be chance count for
   * neither side, and a single series does not speak for those that have them.
   */
  static List<Driver> ofMost(List<DaysOff> table) {
    Map<Driver, List<Seen>> votes = new LinkedHashMap<>();
    for (DaysOff series : table) {
      series.days.forEach(
          (mark, seen) -> votes.computeIfAbsent(mark, unused -> new ArrayList<>()).add(seen));
    }
    votes.values().removeIf(all -> !isClosure(all));
    return List.copyOf(votes.keySet());
  }

  private static boolean isClosure(List<Seen> votes) {
    int closed = Collections.frequency(votes, Seen.CLOSED);
    return closed > Collections.frequency(votes, Seen.SOLD)
        && (closed > 1 || !votes.contains(Seen.UNCLEAR));
  }

  /**
   * Those of the table's closures that this series takes over: the ones it has never seen. One that
   * has sold while the others were closed keeps its own hours, and takes none.
   *
   * @param own what shuts it already
   */
  List<Driver> borrowed(List<Driver> ofMost, List<Driver> own, Series series) {
    if (ofMost.stream().anyMatch(mark -> days.get(mark) == Seen.SOLD)) {
      return List.of();
    }
    List<Driver> unseen = ofMost.stream().filter(mark -> days.get(mark) == Seen.NEVER).toList();
    return unseen.contains(ANY_HOLIDAY) || own.contains(ANY_HOLIDAY)
        ? unseen.stream()
            .filter(
                mark ->
                    series.occasions().find(mark.subject()).filter(Occasion::isHoliday).isEmpty())
            .toList()
        : unseen;
  }
}
