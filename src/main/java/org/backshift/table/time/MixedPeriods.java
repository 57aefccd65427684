package org.backshift.table.time;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.backshift.table.ColumnNames;

/** Finds the years and quarters that a statistics office stacks on its months in one column. */
public final class MixedPeriods {
  private static final List<String> KINDS = List.of("years", "quarters", "months");
  private static final Pattern YEAR = Pattern.compile("(?i)(FY ?)?(18|19|20|21)\\d\\d");
  private static final Pattern QUARTER =
      Pattern.compile("(?i).*(?<!\\p{L})Q[1-4](?!\\d).*|[1-4]Q.*");

  /** One stray year among months is a slip, and no second series. */
  private static final int FEWEST = 2;

  private final List<List<Object>> byKind =
      KINDS.stream().<List<Object>>map(kind -> new ArrayList<>()).toList();

  /** Sorts the distinct cells of a column. */
  public MixedPeriods(List<Object> cells) {
    for (Object cell : cells) {
      String text = cell.toString();
      boolean isQuarter = text.length() < 12 && QUARTER.matcher(text).matches();
      byKind.get(YEAR.matcher(text).matches() ? 0 : isQuarter ? 1 : 2).add(cell);
    }
    List<Object> others = byKind.get(2);
    if (others.size() == cells.size()
        || others.stream().limit(100).filter(cell -> TimePatterns.isTime(cell.toString())).count()
            < FEWEST) {
      others.clear();
    }
  }

  private List<Integer> present() {
    return IntStream.range(0, KINDS.size())
        .filter(kind -> !byKind.get(kind).isEmpty())
        .boxed()
        .toList();
  }

  /** The cells of all periods but the shortest; none if the column is no mixture. */
  public Set<Object> longer() {
    List<Integer> kinds = present();
    Set<Object> longer = new HashSet<>();
    kinds.stream()
        .limit(Math.max(0, kinds.size() - 1))
        .forEach(kind -> longer.addAll(byKind.get(kind)));
    boolean mixes =
        longer.size() >= FEWEST && byKind.get(kinds.get(kinds.size() - 1)).size() >= FEWEST;
    return mixes ? longer : Set.of();
  }

  /** Such as "years ('2021') and months ('2021 JAN')". */
  public String description() {
    return present().stream()
        .map(kind -> KINDS.get(kind) + " (" + ColumnNames.quoted(byKind.get(kind).get(0)) + ")")
        .collect(Collectors.joining(" and "));
  }

  /** The name of the shortest periods. */
  public String shortest() {
    return KINDS.get(Collections.max(present()));
  }
}
