package org.backshift.operation.shared;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.backshift.engine.Samples;
import org.backshift.engine.arima.ArimaOrder;
import org.backshift.engine.math.Vectors;
import org.backshift.model.shared.Term;
import org.backshift.model.shared.Term.FromOccasion.Part;
import org.backshift.model.shared.Terms;
import org.backshift.operation.SettingTypes;
import org.backshift.table.calendar.Occasion;
import org.backshift.table.calendar.Occasions;
import org.backshift.table.calendar.RowDays;
import org.backshift.table.series.Series;

/** The regression terms for the holidays and events that a series has seen. */
public final class OccasionTerms {
  private static final int ROWS_PER_TERM = 5;
  private static final int MOST_TERMS = 100;
  private static final int MOST_NAMED = 4;
  private static final int DAYS_IN_YEAR = 365;

  private final Series series;
  private final Occasions occasions;
  private final RowDays rows;

  private OccasionTerms(Series series) {
    this.series = series;
    occasions = series.occasions();
    rows = new RowDays(series.axis(), Vectors.observedEnd(series.values()));
  }

  /**
   * Adds them to other terms. If the rows are too few for all, events come first, then moving
   * feasts, other holidays, and last the moved days off and the days before and after.
   */
  public static Terms add(Terms others, Series series, Notes notes) {
    if (series.occasions().list().isEmpty()) {
      return others;
    }
    noteUnseen(series, notes);
    OccasionTerms own = new OccasionTerms(series);
    int room =
        Math.min(
            Math.min(MOST_TERMS, Terms.MAX_TERMS - others.list().size()),
            Vectors.countObserved(series.values()) / ROWS_PER_TERM);
    List<Occasion> seen =
        series.occasions().list().stream()
            .filter(own::canBeLearnt)
            .sorted(Comparator.comparing(Occasion::kind).reversed())
            .toList();
    List<Occasion> kept = seen.subList(0, Math.min(room, seen.size()));
    noteCrowdedOut(seen.subList(kept.size(), seen.size()), notes);

    List<Term> terms = new ArrayList<>(others.list());
    Set<String> names = terms.stream().map(Term::name).collect(Collectors.toSet());
    kept.forEach(occasion -> terms.add(term(occasion, Part.ITSELF, names)));
    // Events and holidays each have their neighbouring days all or not at all.
    for (boolean holidays : new boolean[] {false, true}) {
      List<Term> beside =
          own.beside(kept.stream().filter(one -> one.isHoliday() == holidays).toList(), names);
      if (terms.size() - others.list().size() + beside.size() <= room) {
        terms.addAll(beside);
      }
    }
    Samples.requireRoom(series.values().length, terms.size(), "regressor terms");
    return new Terms(terms, others.levels());
  }

  /**
   * The terms that a fit may drop without a warning. Holidays often coincide, and a seasonal
   * difference removes whatever comes every year.
   */
  public static Set<String> dispensable(Terms terms, Series series, ArimaOrder order) {
    Set<String> names = new HashSet<>();
    for (Term term : terms.list()) {
      if (term instanceof Term.FromOccasion from
          && (from.part() != Part.ITSELF
              || (order.seasonalD() > 0 && spansAYear(series, order.period()))
              || series.occasions().find(from.occasion()).orElseThrow().isHoliday())) {
        names.add(term.name());
      }
    }
    return names;
  }

  private static boolean spansAYear(Series series, int period) {
    return series.axis().firstDay(period) - series.axis().firstDay(0) >= DAYS_IN_YEAR - 1;
  }

  /**
   * Warns of the events ahead that no row with a value has seen, and remarks on such holidays in
   * the coming year. Any learner may call it.
   */
  public static void noteUnseen(Series series, Notes notes) {
    noteUnseen(series, occasion -> false, notes);
  }

  /** The same, but for the occasions whose effect is known from elsewhere. */
  public static void noteUnseen(Series series, Predicate<Occasion> borrowed, Notes notes) {
    if (series.occasions().list().isEmpty() || Vectors.observedEnd(series.values()) == 0) {
      return;
    }
    OccasionTerms own = new OccasionTerms(series);
    long next = own.rows.last(own.rows.size() - 1) + 1;
    List<Occasion> events = new ArrayList<>();
    List<Occasion> holidays = new ArrayList<>();
    for (Occasion occasion : series.occasions().list()) {
      long end = occasion.isHoliday() ? next + DAYS_IN_YEAR : Integer.MAX_VALUE;
      if (occasion.days().count(next, end) > 0
          && own.seenRows(occasion).findAny().isEmpty()
          && !borrowed.test(occasion)) {
        (occasion.isHoliday() ? holidays : events).add(occasion);
      }
    }
    if (!events.isEmpty()) {
      notes.warn(
          "had a future event with no known effect",
          "The history has no value during "
              + names(events)
              + ", so there is no known effect, and the forecast leaves it out. Add earlier dates,"
              + " or use the name of a similar past event.");
    }
    if (!holidays.isEmpty()) {
      notes.remark(
          "The history has no value on " + names(holidays) + ", so no effect is forecast there.");
    }
  }

  private static void noteCrowdedOut(List<Occasion> left, Notes notes) {
    if (left.isEmpty()) {
      return;
    }
    String text =
        "The model leaves out "
            + names(left)
            + ", as it takes one holiday or event for every "
            + ROWS_PER_TERM
            + " values, and "
            + MOST_TERMS
            + " at most.";
    if (left.get(0).isHoliday()) {
      notes.remark(text);
    } else {
      notes.warn("had too many events", text + " Give similar events the same name.");
    }
  }

  private static String names(List<Occasion> some) {
    int more = some.size() - MOST_NAMED;
    return some.stream()
            .limit(MOST_NAMED)
            .map(one -> "'" + one.name() + "'")
            .collect(Collectors.joining(", "))
        + (more > 0 ? " and " + more + " more" : "");
  }

  private IntStream seenRows(Occasion occasion) {
    return seenRows(occasions.column(occasion, rows, 0));
  }

  private IntStream seenRows(double[] column) {
    return IntStream.range(0, column.length)
        .filter(t -> column[t] != 0 && !Double.isNaN(series.values()[t]));
  }

  /** In months, a holiday differs from the season only once it was seen to change its month. */
  private boolean canBeLearnt(Occasion occasion) {
    if (rows.grain() != RowDays.Grain.MONTHS || !occasion.isHoliday()) {
      return seenRows(occasion).findAny().isPresent();
    }
    return occasion.kind() == Occasion.Kind.MOVING_FEAST
        && seenRows(occasion)
                .mapToObj(t -> LocalDate.ofEpochDay(rows.first(t)).getMonth())
                .distinct()
                .count()
            > 1;
  }

  private List<Term> beside(List<Occasion> kept, Set<String> names) {
    List<Term> terms = new ArrayList<>();
    if (rows.grain() == RowDays.Grain.DAY || rows.grain() == RowDays.Grain.WEEKDAY) {
      for (Occasion occasion : kept) {
        for (Part part : List.of(Part.DAY_OFF, Part.DAY_BEFORE, Part.DAY_AFTER)) {
          double[] column =
              new Term.FromOccasion("", occasion.name(), part).values(occasions, rows);
          if (seenRows(column).findAny().isPresent()) {
            terms.add(term(occasion, part, names));
          }
        }
      }
    }
    return terms;
  }

  private static Term term(Occasion occasion, Part part, Set<String> names) {
    String name =
        occasion.name()
            + (part == Part.ITSELF ? "" : " (" + SettingTypes.word(part).replace('-', ' ') + ")");
    while (RegressorSettings.RESERVED.matcher(name).matches() || !names.add(name)) {
      name += occasion.isHoliday() ? " (holiday)" : " (event)";
    }
    return new Term.FromOccasion(name, occasion.name(), part);
  }
}
