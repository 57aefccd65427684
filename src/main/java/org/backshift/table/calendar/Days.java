package org.backshift.table.calendar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An immutable set of epoch days. It holds runs, so that a long event takes no more room. */
public final class Days {
  /** The days from one to another, both included. */
  public record Run(int first, int last) {
    public Run {
      if (last < first) {
        throw new IllegalArgumentException("a run of days ends before it starts");
      }
    }
  }

  public static final Days NONE = of(List.of());

  private final int[] firsts;
  private final int[] lasts;
  private final int hash;

  private Days(int[] firsts, int[] lasts) {
    this.firsts = firsts;
    this.lasts = lasts;
    hash = 31 * Arrays.hashCode(firsts) + Arrays.hashCode(lasts);
  }

  /** The runs may overlap, and come in any order. */
  public static Days of(Collection<Run> runs) {
    int[] firsts = new int[runs.size()];
    int[] lasts = new int[runs.size()];
    int count = 0;
    for (Run run : runs.stream().sorted(Comparator.comparingInt(Run::first)).toList()) {
      if (count > 0 && run.first <= lasts[count - 1] + 1L) {
        lasts[count - 1] = Math.max(lasts[count - 1], run.last);
      } else {
        firsts[count] = run.first;
        lasts[count++] = run.last;
      }
    }
    return new Days(Arrays.copyOf(firsts, count), Arrays.copyOf(lasts, count));
  }

  public Days union(Days other) {
    List<Run> both = new ArrayList<>(runs());
    both.addAll(other.runs());
    return of(both);
  }

  /** In ascending order, and no two touch. */
  public List<Run> runs() {
    return IntStream.range(0, firsts.length).mapToObj(i -> new Run(firsts[i], lasts[i])).toList();
  }

  /** Every day, in ascending order. */
  public int[] toArray() {
    return IntStream.range(0, firsts.length)
        .flatMap(i -> IntStream.rangeClosed(firsts[i], lasts[i]))
        .toArray();
  }

  public boolean contains(long day) {
    return count(day, day) > 0;
  }

  /** How many lie from one day to another, both included. */
  public int count(long first, long last) {
    int from = (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, first));
    int found = Arrays.binarySearch(lasts, from);
    long count = 0;
    for (int i = found < 0 ? -found - 1 : found; i < firsts.length && firsts[i] <= last; i++) {
      count += Math.max(0, Math.min(last, lasts[i]) - Math.max(first, firsts[i]) + 1);
    }
    return (int) count;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Days days
        && Arrays.equals(firsts, days.firsts)
        && Arrays.equals(lasts, days.lasts);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
