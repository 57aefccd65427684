package org.backshift.model;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.backshift.table.series.SeriesKey;
import org.jspecify.annotations.Nullable;

/**
 * What became of one series.
 *
 * @param value the result, or {@code null} if the series failed
 * @param message why it failed, or what there is to say about it; may be empty
 */
public record Outcome<T>(SeriesKey key, @Nullable T value, Status status, String message) {
  /** How a series fared. */
  public enum Status {
    OK,
    WARNING,
    FAILED;

    /** The word in tables and stored models. */
    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public static <T> Outcome<T> failed(SeriesKey key, String reason) {
    return new Outcome<>(key, null, Status.FAILED, reason);
  }

  public <R> Outcome<R> map(Function<? super T, ? extends R> function) {
    return new Outcome<>(key, value == null ? null : function.apply(value), status, message);
  }

  public static <T, R> List<Outcome<R>> mapAll(List<Outcome<T>> outcomes, Function<T, R> function) {
    return outcomes.stream().map(outcome -> outcome.<R>map(function)).toList();
  }

  public Outcome<T> reworded(UnaryOperator<String> wording) {
    return new Outcome<>(key, value, status, wording.apply(message));
  }
}
