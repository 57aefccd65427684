package org.backshift.table.time;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.backshift.engine.Checkpoint;
import org.backshift.table.Monitor;

/** Finds the ways to read a column of text as times, judged over all its distinct cells. */
public final class Readings {
  /** Times have few shapes; the rarest of many are notes and slips. */
  private static final int MOST_SHAPES = 48;

  private Readings() {}

  /** The readings that fit the most cells, if that is at least half. No two give the same times. */
  public static List<Reading> of(List<Object> cells, Checkpoint monitor) {
    List<Reading> all = all(cells, TimePatterns::of, monitor);
    // As months, 2001-02 and 2002-03 would be thirteen apart. One such cell alone is a month.
    for (Reading reading : all) {
      if (reading.format().spansYears() && reading.failures() == 0 && cells.size() > 1) {
        return List.of(reading);
      }
    }

    List<Reading> usual = all.stream().filter(reading -> !isRare(reading.format())).toList();
    long fewest = fewestFailures(usual);
    List<Reading> best = best(usual);
    List<Reading> rivals =
        all.stream()
            .filter(reading -> isRare(reading.format()) && reading.failures() <= fewest)
            .filter(reading -> !best.isEmpty() && best.stream().allMatch(b -> rivals(reading, b)))
            .toList();
    best.addAll(rivals);
    return best;
  }

  /** The same among the patterns that a function offers for each text. */
  public static List<Reading> among(
      List<Object> cells, Function<String, List<String>> patterns, Monitor monitor) {
    return best(all(cells, patterns, monitor));
  }

  private static List<Reading> all(
      List<Object> cells, Function<String, List<String>> patterns, Checkpoint monitor) {
    return formats(examples(cells), patterns).stream()
        .map(format -> Reading.inBestCentury(format, cells, monitor::check))
        .toList();
  }

  private static long fewestFailures(List<Reading> readings) {
    return readings.stream().mapToLong(Reading::failures).min().orElse(0);
  }

  private static List<Reading> best(List<Reading> readings) {
    long fewest = fewestFailures(readings);
    List<Reading> best = new ArrayList<>();
    for (Reading reading : readings) {
      if (reading.failures() == fewest
          && fitsMost(reading)
          && (best.isEmpty() || !reading.format().spansYears())
          && best.stream().noneMatch(other -> other.times().equals(reading.times()))) {
        best.add(reading);
      }
    }
    return best;
  }

  public static boolean fitsMost(Reading reading) {
    return 2 * reading.failures() <= reading.times().size();
  }

  /** Jan-03 as a day without a year, or 2024-1 as a quarter. */
  private static boolean isRare(TimeFormat format) {
    String order = format.order();
    return order.matches("Md|dM") || (order.contains("Q") && !format.pattern().contains("'"));
  }

  /** A rare reading counts only where it leaves fewer gaps; days win a tie, as years are few. */
  private static boolean rivals(Reading rare, Reading usual) {
    if (!usual.format().order().matches("yM|My")) {
      return false;
    }
    double density = rare.density();
    return density > usual.density()
        || (density > 0 && density == usual.density() && rare.format().order().contains("d"));
  }

  /** One text of each common shape, whatever the order of the rows. */
  private static List<String> examples(List<Object> cells) {
    Map<String, Integer> counts = new HashMap<>();
    Map<String, String> least = new HashMap<>();
    for (Object cell : cells) {
      String text = cell.toString();
      char[] letters = text.toCharArray();
      for (int i = 0; i < letters.length; i++) {
        letters[i] = Character.isDigit(letters[i]) ? '0' : letters[i];
      }
      String shape = new String(letters);
      counts.merge(shape, 1, Integer::sum);
      least.merge(shape, text, (a, b) -> a.compareTo(b) <= 0 ? a : b);
    }
    return least.entrySet().stream()
        .sorted(
            Comparator.comparing(
                    (Map.Entry<String, String> e) -> -counts.getOrDefault(e.getKey(), 0))
                .thenComparing(Map.Entry::getKey))
        .limit(MOST_SHAPES)
        .map(Map.Entry::getValue)
        .toList();
  }

  /** For each order of year, month and day, the spelling that suits the examples best. */
  private static List<TimeFormat> formats(
      List<String> examples, Function<String, List<String>> offered) {
    TreeSet<String> patterns =
        new TreeSet<>(
            Comparator.comparing(String::length).thenComparing(Comparator.naturalOrder()));
    examples.forEach(example -> patterns.addAll(offered.apply(example)));
    Map<String, TimeFormat> byOrder = new TreeMap<>(Comparator.reverseOrder());
    for (String pattern : patterns) {
      TimeFormat format = TimeFormat.of(pattern);
      byOrder.merge(
          format.order(), format, (a, b) -> score(b, examples) > score(a, examples) ? b : a);
    }
    return List.copyOf(byOrder.values());
  }

  /** Counts the examples that it reads, and then those that it also writes as they are. */
  private static int score(TimeFormat format, List<String> examples) {
    int score = 0;
    for (String example : examples) {
      Object time = format.read(example);
      if (time != null) {
        score += MOST_SHAPES + 1 + (format.write(time).equals(example) ? 1 : 0);
      }
    }
    return score;
  }
}
