package org.backshift.model.shared;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.backshift.engine.Regressor;
import org.backshift.engine.Samples;
import org.backshift.engine.math.Vectors;
import org.backshift.model.store.Stored;
import org.backshift.table.InputException;
import org.backshift.table.calendar.RowDays;
import org.backshift.table.series.Extra;
import org.backshift.table.series.Series;

/**
 * The regressors of one series' model.
 *
 * @param levels for each text column, the levels that the fit saw
 */
public record Terms(List<Term> list, Map<String, List<String>> levels) {
  public static final int MAX_TERMS = 500;
  public static final int MAX_LAG = 10_000;
  public static final int MAX_DEGREE = 6;
  public static final Terms NONE = new Terms(List.of(), Map.of());

  public Terms {
    list = List.copyOf(list);
    levels = levels.isEmpty() ? Map.of() : Collections.unmodifiableMap(new TreeMap<>(levels));
  }

  public static Extra extra(Series series, String column) {
    return series.extras().stream()
        .filter(extra -> extra.column().name().equals(column))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("no regressor column '" + column + "'"));
  }

  public List<Regressor> regressors(Series series, int rows) {
    List<Regressor> regressors = new ArrayList<>();
    RowDays days = null;
    for (Term term : list) {
      if (term instanceof Term.FromOccasion from) {
        days = days == null ? new RowDays(series.axis(), rows) : days;
        regressors.add(new Regressor(term.name(), from.values(series.occasions(), days)));
      } else {
        regressors.add(new Regressor(term.name(), term.values(series, rows)));
      }
    }
    return List.copyOf(regressors);
  }

  public Terms without(Collection<String> names) {
    if (names.isEmpty()) {
      return this;
    }
    List<Term> kept = list.stream().filter(term -> !names.contains(term.name())).toList();
    // A column that has left the model may take any level later.
    Map<String, List<String>> inUse = new TreeMap<>(levels);
    inUse.keySet().retainAll(new Terms(kept, Map.of()).lagsByColumn().keySet());
    return new Terms(kept, inUse);
  }

  /** For each column in use, its lags. */
  private Map<String, List<Integer>> lagsByColumn() {
    Map<String, List<Integer>> lags = new LinkedHashMap<>();
    for (Term term : list) {
      for (Term.FromColumn from : term.sources()) {
        lags.computeIfAbsent(from.column(), column -> new ArrayList<>()).add(from.lag());
      }
    }
    return lags;
  }

  /** How many steps from the origin have every regressor; empty if none comes from a column. */
  public OptionalInt knownSteps(Series series, int origin) {
    return lagsByColumn().entrySet().stream()
        .flatMapToInt(
            entry -> {
              double[] cells = extra(series, entry.getKey()).values();
              return entry.getValue().stream().mapToInt(lag -> knownRun(cells, origin - lag));
            })
        .min();
  }

  private static int knownRun(double[] cells, int from) {
    int end = from;
    while (end >= 0 && end < cells.length && !Double.isNaN(cells[end])) {
      end++;
    }
    return end - from;
  }

  /** Refuses a forecast for which a column's value is missing, and names those values. */
  public void requireFuture(Series series, int origin, int horizon) {
    List<String> gaps = new ArrayList<>();
    lagsByColumn()
        .forEach(
            (column, lags) -> {
              double[] cells = extra(series, column).values();
              int[] missing =
                  lags.stream()
                      .flatMapToInt(lag -> IntStream.range(origin - lag, origin + horizon - lag))
                      .filter(t -> t < 0 || t >= cells.length || Double.isNaN(cells[t]))
                      .sorted()
                      .distinct()
                      .toArray();
              if (missing.length > 0) {
                gaps.add("'" + column + "' at " + times(series, missing));
              }
            });
    if (!gaps.isEmpty()) {
      throw new ShortPlanException(
          String.join(", and of ", gaps),
          series.valueName(),
          "the table of new rows (--data)",
          ", or forecast fewer steps");
    }
  }

  private static String times(Series series, int[] indices) {
    String first =
        Arrays.stream(indices)
            .limit(3)
            .mapToObj(series.axis()::label)
            .collect(Collectors.joining(", "));
    return indices.length <= 3
        ? first
        : first
            + " and "
            + (indices.length - 3)
            + " more up to "
            + series.axis().label(indices[indices.length - 1]);
  }

  /**
   * A sentence if a step falls on a time of the season that no fitted row has, so that it takes the
   * effect of another.
   *
   * @param fitted missing in the rows that were not fitted
   */
  public List<String> unseenSeason(Series series, Supplier<double[]> fitted, int horizon) {
    int period =
        list.stream()
            .mapToInt(term -> term instanceof Term.Dummy dummy ? dummy.period() : 0)
            .max()
            .orElse(0);
    if (period == 0) {
      return List.of();
    }
    double[] errors = fitted.get();
    BitSet seen = new BitSet();
    IntStream.range(0, errors.length)
        .filter(t -> !Double.isNaN(errors[t]))
        .forEach(t -> seen.set(t % period));
    int origin = Vectors.observedEnd(series.values());
    return IntStream.range(origin, origin + horizon)
        .filter(t -> !seen.get(t % period))
        .limit(1)
        .mapToObj(
            t ->
                "No fitted row has the same time of the season as "
                    + series.axis().label(t)
                    + ", so the seasonal dummies give it the effect of another. Do not rely on the forecast there; supply such rows, or use Fourier terms.")
        .toList();
  }

  /** Refuses a level whose effect the fit could not know, in the rows from one index to another. */
  public void requireKnownLevels(Series series, int from, int to) {
    levels.forEach(
        (column, known) -> {
          Extra extra = extra(series, column);
          for (int t = from; t < Math.min(to, extra.values().length); t++) {
            double code = extra.values()[t];
            if (!Double.isNaN(code) && !known.contains(extra.levels().get((int) code))) {
              throw new InputException(
                  "Column '"
                      + column
                      + "' is '"
                      + extra.levels().get((int) code)
                      + "' at "
                      + series.axis().label(t)
                      + ", which the model has never seen with a value. Use one of "
                      + known
                      + ", or learn the model again.");
            }
          }
        });
  }

  /** Refuses such a level in any row that has a value. */
  public void requireKnownLevels(Series series) {
    for (int t = 0; t < series.values().length && !levels.isEmpty(); t++) {
      if (!Double.isNaN(series.values()[t])) {
        requireKnownLevels(series, t, t + 1);
      }
    }
  }

  /** The series with such levels as missing cells, which would otherwise pass for the reference. */
  public Series withKnownLevels(Series series) {
    List<Extra> extras = series.extras().stream().map(this::withKnownLevels).toList();
    return new Series(
        series.key(),
        series.valueName(),
        series.axis(),
        series.period(),
        series.values(),
        extras,
        series.occasions());
  }

  private Extra withKnownLevels(Extra extra) {
    List<String> known = levels.get(extra.column().name());
    if (known == null) {
      return extra;
    }
    double[] codes =
        Arrays.stream(extra.values())
            .map(
                code ->
                    Double.isNaN(code) || known.contains(extra.levels().get((int) code))
                        ? code
                        : Double.NaN)
            .toArray();
    return new Extra(extra.column(), codes, extra.levels());
  }

  public void write(ObjectNode target) {
    ArrayNode terms = target.putArray("terms");
    list.forEach(term -> term.write(terms.addObject()));
    ObjectNode known = target.putObject("levels");
    levels.forEach((column, texts) -> Stored.put(known, column, texts));
  }

  public static Terms read(Stored stored) {
    return new Terms(
        stored.list("terms", Terms::readTerm), stored.object("levels").map(Stored::texts));
  }

  /** Checks terms that came from a file against the series they are for. */
  public void requireComputable(Series series) {
    Stored.require(list.size() <= MAX_TERMS, "there are too many regressor terms");
    Samples.requireRoom(series.values().length, list.size(), "regressor terms");
    levels.keySet().forEach(column -> extra(series, column));
    for (Term term : list) {
      for (Term.FromColumn from : term.sources()) {
        extra(series, from.column());
        Stored.require(from.lag() >= 0 && from.lag() <= MAX_LAG, "a lag is out of range");
      }
      if (term instanceof Term.Power power) {
        Stored.require(
            power.degree() >= 2 && power.degree() <= MAX_DEGREE, "a power is out of range");
      } else if (term instanceof Term.Dummy dummy) {
        Stored.require(
            dummy.first() >= 0 && dummy.first() < dummy.period(), "a dummy is out of range");
      } else if (term instanceof Term.Wave wave) {
        Stored.require(wave.period() >= 2 && wave.harmonic() > 0, "a wave is out of range");
      } else if (term instanceof Term.FromOccasion from) {
        Stored.require(
            series.occasions().find(from.occasion()).isPresent(),
            "a term does not match the holidays and events");
      }
    }
  }

  private static Term readTerm(Stored item) {
    return switch (item.text("kind")) {
      case "column" -> readColumn(item);
      case "product" ->
          new Term.Product(item.text("name"), item.list("factors", Terms::readColumn));
      case "power" -> new Term.Power(item.text("name"), item.integer("degree"));
      case "dummy" ->
          new Term.Dummy(item.text("name"), item.integer("period"), item.integer("first"));
      case "occasion" ->
          new Term.FromOccasion(
              item.text("name"),
              item.text("occasion"),
              item.choice("part", Term.FromOccasion.Part.class));
      case "trend" -> new Term.Trend();
      case "wave" ->
          new Term.Wave(item.number("period"), item.integer("harmonic"), item.flag("sine"));
      default -> throw new IllegalArgumentException("a regressor is of an unknown kind");
    };
  }

  private static Term.FromColumn readColumn(Stored item) {
    return new Term.FromColumn(
        item.text("name"),
        item.text("column"),
        item.has("level") ? item.text("level") : null,
        item.integer("lag"));
  }
}
