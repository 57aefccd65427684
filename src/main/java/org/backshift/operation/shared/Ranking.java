package org.backshift.operation.shared;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import org.backshift.engine.math.Vectors;
import org.backshift.model.Outcome;
import org.backshift.model.shared.Numbers;
import org.backshift.table.series.Series;
import org.backshift.view.Overview;
import org.backshift.view.Panel;

/** A run's series, those that matter most first: the failed ones, then by their attention. */
final class Ranking<T> {
  /** So many failures lead. A flood of them would leave no room for the series that sell. */
  private static final int LEADING_FAILURES = 100;

  private static final int YEARS_SKETCHED = 2;
  private static final int FEWEST_SKETCHED = 12;
  private static final int MOST_CHARACTERS = 240;

  private final List<Outcome<T>> ranked;
  private final Function<T, Standing> standing;

  Ranking(List<Outcome<T>> outcomes, Function<T, Standing> standing) {
    this.standing = standing;
    List<Outcome<T>> failed = outcomes.stream().filter(one -> one.value() == null).toList();
    ranked = new ArrayList<>(outcomes);
    ranked.removeIf(one -> one.value() == null);
    ranked.sort(Comparator.comparingDouble(one -> -standingOf(one).attention(one.status())));
    int leading = Math.min(failed.size(), LEADING_FAILURES);
    ranked.addAll(0, failed.subList(0, leading));
    ranked.addAll(failed.subList(leading, failed.size()));
  }

  /** The order in which series get a section. A warning sends its reader to the chart. */
  List<Outcome<T>> forSections() {
    List<Outcome<T>> order = new ArrayList<>(ranked.size());
    List<Outcome<T>> later = new ArrayList<>(ranked.size());
    for (Outcome<T> one : ranked) {
      boolean leads = one.status() != Outcome.Status.OK && order.size() < 2 * LEADING_FAILURES;
      (leads ? order : later).add(one);
    }
    order.addAll(later);
    return order;
  }

  private Standing standingOf(Outcome<T> outcome) {
    return standing.apply(Objects.requireNonNull(outcome.value()));
  }

  /** The list, under some panels about the whole and a count of what is to be seen to. */
  Overview overview(List<Panel> whole) {
    List<Outcome<T>> listed = ranked.subList(0, Math.min(ranked.size(), Overview.MAX_ENTRIES));
    List<String> spans =
        listed.stream()
            .filter(one -> one.value() != null)
            .map(one -> Span.of(standingOf(one).history()).name())
            .distinct()
            .toList();
    return new Overview(
        whole,
        counts(),
        spans.size() == 1 ? spans.get(0) : "year or season",
        ranked.size(),
        listed.stream().map(this::entry).toList());
  }

  private String counts() {
    long failed = ranked.stream().filter(one -> one.value() == null).count();
    long warned = ranked.stream().filter(one -> one.status() == Outcome.Status.WARNING).count();
    long flagged =
        ranked.stream()
            .filter(one -> one.value() != null && !standingOf(one).flags().isEmpty())
            .count();
    return Numbers.count(ranked.size(), "series")
        + part(failed, "failed")
        + part(warned, "with a warning")
        + part(flagged, "flagged");
  }

  private static String part(long count, String what) {
    return count == 0 ? "" : String.format(Locale.ROOT, ", %,d %s", count, what);
  }

  private Overview.Entry entry(Outcome<T> outcome) {
    String name = outcome.key().label();
    Outcome.Status status = outcome.status();
    String warning = status == Outcome.Status.OK ? "" : shortened(outcome.message());
    if (outcome.value() == null) {
      return new Overview.Entry(name, status, warning, List.of(), Overview.Sketch.NONE);
    }
    Standing own = standingOf(outcome);
    return new Overview.Entry(
        name, status, (own.flags() + " " + warning).strip(), own.figures(status), sketch(own));
  }

  private static String shortened(String text) {
    return text.codePointCount(0, text.length()) <= MOST_CHARACTERS
        ? text
        : text.substring(0, text.offsetByCodePoints(0, MOST_CHARACTERS)) + "…";
  }

  /** The last two years and the coming one. Each point is dated at the first step it averages. */
  private static Overview.Sketch sketch(Standing standing) {
    Series history = standing.history();
    int origin = Vectors.observedEnd(history.values());
    int width = standing.outlineWidth();
    int wanted = Math.max(FEWEST_SKETCHED, YEARS_SKETCHED * Span.of(history).steps() / width);
    int observed = Math.min(wanted, (origin + width - 1) / width);
    double[] outline = standing.outline();
    double[] x = new double[observed + outline.length];
    double[] y = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      int start = origin + (i - observed) * width;
      x[i] = history.axis().position(Math.max(0, start));
      y[i] =
          i < observed
              ? Vectors.mean(
                  Arrays.copyOfRange(history.values(), Math.max(0, start), start + width))
              : outline[i - observed];
    }
    return new Overview.Sketch(history.axis().isCalendar(), x, y, observed, width);
  }
}
