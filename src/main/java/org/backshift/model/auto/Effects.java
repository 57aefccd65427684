package org.backshift.model.auto;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.backshift.engine.math.Vectors;
import org.backshift.model.shared.Terms;
import org.backshift.model.store.Stored;
import org.backshift.table.calendar.Occasion;
import org.backshift.table.series.Extra;
import org.backshift.table.series.Series;

/**
 * What the calendar and known causes do to one series.
 *
 * @param relative whether the effects are logs of factors, and not amounts
 * @param token values up to this size stand for zero, and are left as they are
 * @param shutting drivers under which the series was always 0, or its table if it has not seen them
 * @param columns the regressors, whose future values a forecast needs
 */
public record Effects(
    boolean relative, double token, List<Effect> list, List<Driver> shutting, Terms columns) {
  static final Effects NONE = new Effects(true, 0, List.of(), List.of(), Terms.NONE);

  /**
   * One driver's effect: the coefficient times its distance from the usual value.
   *
   * @param lowest with the highest, the range to which its values are held
   */
  record Effect(Driver driver, double coefficient, double usual, double lowest, double highest) {}

  public Effects {
    list = List.copyOf(list);
    shutting = List.copyOf(shutting);
  }

  Effects shutBy(List<Driver> marks) {
    return new Effects(relative, token, List.of(), marks, columns);
  }

  Effects alsoShutBy(List<Driver> marks) {
    return new Effects(
        relative,
        token,
        list,
        Stream.concat(shutting.stream(), marks.stream()).distinct().toList(),
        columns);
  }

  boolean isEmpty() {
    return list.isEmpty() && shutting.isEmpty() && columns.list().isEmpty();
  }

  /** Whether it has an effect on the days of an occasion. */
  public boolean covers(Occasion occasion) {
    return drivers()
        .anyMatch(
            driver ->
                driver.kind().aspect == Driver.Aspect.OCCASION
                    && (driver.subject().isEmpty()
                        ? occasion.isHoliday()
                        : driver.subject().equals(occasion.name())));
  }

  /** The occasions that shut a series although it has had no value on them since its first sale. */
  public List<String> unseenClosures(Series series) {
    List<Driver> marks =
        shutting.stream().filter(mark -> mark.kind().aspect == Driver.Aspect.OCCASION).toList();
    if (marks.isEmpty()) {
      return List.of();
    }
    double[] values = series.valuesToOrigin();
    Dates dates = new Dates(series, values.length);
    int[] lived =
        IntStream.range(0, values.length)
            .filter(t -> !Double.isNaN(values[t]))
            .dropWhile(t -> Math.abs(values[t]) <= token)
            .toArray();
    return marks.stream()
        .filter(mark -> IntStream.of(lived).noneMatch(t -> dates.column(mark)[t] >= 1))
        .map(mark -> mark.subject().isEmpty() ? "holidays" : "'" + mark.subject() + "'")
        .toList();
  }

  Stream<Driver> drivers() {
    return Stream.concat(list.stream().map(Effect::driver), shutting.stream());
  }

  /** Checks effects that came from a file against the series they are for. */
  void requireBelongsTo(Series series) {
    columns.requireComputable(series);
    List<Extra> used = Regressors.inUse(series, columns);
    Stored.require(
        drivers()
            .filter(driver -> driver.kind().aspect == Driver.Aspect.COLUMN)
            .allMatch(driver -> used.contains(Terms.extra(series, driver.subject()))),
        "an effect does not match the regressors");
    double[] values = series.valuesToOrigin();
    double[] sums =
        isEmpty() ? new double[0] : sum(new Dates(series, values.length), driver -> true);
    for (int t = 0; t < sums.length; t++) {
      Stored.require(
          !Double.isInfinite(removed(values[t], sums[t]))
              && !Double.isInfinite(restored(1, sums[t])),
          "an effect is out of range");
    }
  }

  /** The sum of some effects in each row, on their own scale. A shut row has minus infinity. */
  double[] sum(Dates dates, Predicate<Driver> which) {
    double[] sum = new double[dates.rows];
    for (Effect effect : list) {
      if (which.test(effect.driver)) {
        double[] values = dates.column(effect.driver);
        for (int t = 0; t < sum.length; t++) {
          double held =
              values[t] < effect.lowest
                  ? effect.lowest
                  : values[t] > effect.highest ? effect.highest : values[t];
          sum[t] += effect.coefficient * (held - effect.usual);
        }
      }
    }
    for (Driver driver : shutting) {
      double[] values = which.test(driver) ? dates.column(driver) : new double[0];
      for (int t = 0; t < values.length; t++) {
        sum[t] = values[t] >= 1 ? Double.NEGATIVE_INFINITY : sum[t];
      }
    }
    return sum;
  }

  /** A value without the sum of its effects; missing where it was shut. */
  double removed(double value, double sum) {
    if (sum == Double.NEGATIVE_INFINITY) {
      return Double.NaN;
    }
    return relative
        ? (Math.abs(value) <= token || sum == 0 ? value : value / Math.exp(sum))
        : value - sum;
  }

  double restored(double value, double sum) {
    if (sum == Double.NEGATIVE_INFINITY) {
      return 0;
    }
    return relative ? value * Math.exp(sum) : value + sum;
  }

  void write(ObjectNode target) {
    target.put("relative", relative);
    Stored.put(target, "token", token);
    ArrayNode effects = target.putArray("list");
    for (Effect effect : list) {
      ObjectNode item = effects.addObject();
      effect.driver.write(item);
      Stored.put(
          item,
          "effect",
          new double[] {effect.coefficient, effect.usual, effect.lowest, effect.highest});
    }
    ArrayNode shut = target.putArray("shutting");
    shutting.forEach(driver -> driver.write(shut.addObject()));
    columns.write(target);
  }

  static Effects read(Stored stored) {
    Stored.require(stored.number("token") >= 0, "an effect is out of range");
    return new Effects(
        stored.flag("relative"),
        stored.number("token"),
        stored.list("list", Effects::readEffect),
        stored.list("shutting", Driver::read),
        Terms.read(stored));
  }

  private static Effect readEffect(Stored item) {
    double[] numbers = item.numbers("effect");
    Stored.require(
        numbers.length == 4 && Vectors.countObserved(numbers) == 4, "an effect is incomplete");
    Stored.require(numbers[2] <= numbers[3], "an effect is out of range");
    return new Effect(Driver.read(item), numbers[0], numbers[1], numbers[2], numbers[3]);
  }
}
