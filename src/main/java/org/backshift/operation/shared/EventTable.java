package org.backshift.operation.shared;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.backshift.model.shared.Numbers;
import org.backshift.table.ColumnNames;
import org.backshift.table.Monitor;
import org.backshift.table.calendar.Days;
import org.backshift.table.calendar.Occasion;
import org.backshift.table.series.SeriesKey;
import org.backshift.table.series.SeriesSet;

/** The user's events by scope, which is a row's group cells as text, empty where it means all. */
final class EventTable {
  private final Map<List<String>, List<Occasion>> byScope = new LinkedHashMap<>();

  /** Which cells the scopes have filled. There are few such patterns, however many the groups. */
  private final Set<List<Boolean>> patterns = new LinkedHashSet<>();

  EventTable(EventColumns columns, Monitor monitor) {
    // Names that differ only in letter case are one, spelt the same whatever the order of the rows.
    Map<String, String> spelling = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (EventColumns.Entry entry : columns.entries()) {
      spelling.merge(entry.name(), entry.name(), (a, b) -> a.compareTo(b) <= 0 ? a : b);
    }
    Map<List<String>, Map<String, List<Days.Run>>> runs = new LinkedHashMap<>();
    for (EventColumns.Entry entry : columns.entries()) {
      monitor.check();
      runs.computeIfAbsent(entry.scope(), unused -> new HashMap<>())
          .computeIfAbsent(
              spelling.getOrDefault(entry.name(), entry.name()), unused -> new ArrayList<>())
          .add(entry.days());
    }
    runs.forEach(
        (scope, byName) -> {
          patterns.add(scope.stream().map(cell -> !cell.isEmpty()).toList());
          List<Occasion> events = new ArrayList<>();
          byName.forEach((name, days) -> events.add(Occasion.event(name, Days.of(days))));
          byScope.put(scope, events);
        });
  }

  /** The scopes that hold a series. */
  List<List<String>> scopes(SeriesKey key) {
    return patterns.stream()
        .map(
            filled ->
                IntStream.range(0, filled.size())
                    .mapToObj(i -> filled.get(i) ? EventColumns.text(key.cells().get(i)) : "")
                    .toList())
        .filter(byScope::containsKey)
        .distinct()
        .toList();
  }

  /** The events of some scopes, each name once. */
  List<Occasion> events(List<List<String>> scopes) {
    Map<String, Occasion> byName = new TreeMap<>();
    for (List<String> scope : scopes) {
      for (Occasion one : byScope.getOrDefault(scope, List.of())) {
        byName.merge(one.name(), one, (a, b) -> a.with(b.days()));
      }
    }
    return List.copyOf(byName.values());
  }

  /** A group that no series has may be a slip of the pen. */
  void warnOfUnmatched(SeriesSet series, Monitor monitor) {
    Set<List<String>> unmatched = new LinkedHashSet<>(byScope.keySet());
    for (int i = 0; i < series.size() && !unmatched.isEmpty(); i++) {
      monitor.check();
      scopes(series.key(i)).forEach(unmatched::remove);
    }
    if (!unmatched.isEmpty()) {
      String example =
          unmatched.iterator().next().stream()
              .filter(cell -> !cell.isEmpty())
              .collect(Collectors.joining(", "));
      monitor.warn(
          "The events table names "
              + Numbers.count(unmatched.size(), "group")
              + " that the data do not have, such as "
              + ColumnNames.quoted(example)
              + ". Spell it as in the data, or remove its events.");
    }
  }
}
