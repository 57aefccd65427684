package org.backshift.engine.internal;

import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * The checks that the entry points make of their arguments. Each throws an {@link
 * IllegalArgumentException} that names the argument and its range, and builds no text unless it
 * does. A series that is valid but does not suit a model is a matter for {@code FitException}.
 *
 * @hidden
 */
@Plumbing
public final class Arguments {
  /** Small enough that a few times this many rows still fit in an int. */
  private static final int MOST_ROWS = 100_000_000;

  private Arguments() {}

  public static void given(String name, @Nullable Object value) {
    if (value == null) {
      throw new IllegalArgumentException(name + " must not be null.");
    }
  }

  public static void allGiven(String name, Collection<?> values) {
    given(name, values);
    for (Object value : values) {
      if (value == null) {
        throw new IllegalArgumentException(name + " must not contain null.");
      }
    }
  }

  /** Values that are finite or missing. */
  public static void series(String name, double[] values) {
    given(name, values);
    for (int t = 0; t < values.length; t++) {
      if (Double.isInfinite(values[t])) {
        throw refused(name + "[" + t + "]", "finite or NaN", values[t]);
      }
    }
  }

  /** Values that are all finite. */
  public static void complete(String name, double[] values) {
    given(name, values);
    for (int t = 0; t < values.length; t++) {
      if (!Double.isFinite(values[t])) {
        throw refused(name + "[" + t + "]", "finite", values[t]);
      }
    }
  }

  public static void leastLength(String name, double[] values, int least) {
    given(name, values);
    if (values.length < least) {
      throw refused("The length of " + name, least + " or more", values.length);
    }
  }

  public static void sameLength(String name, double[] values, String otherName, double[] other) {
    given(name, values);
    given(otherName, other);
    if (values.length != other.length) {
      throw refused(
          "The length of " + name, "that of " + otherName + ", " + other.length, values.length);
    }
  }

  /** Both ends are included. */
  public static void within(String name, int value, int least, int most) {
    if (value < least || value > most) {
      throw refused(name, least == most ? "" + least : "from " + least + " to " + most, value);
    }
  }

  public static void atLeast(String name, int value, int least) {
    if (value < least) {
      throw refused(name, least + " or more", value);
    }
  }

  /** A number of rows, steps or lags, which may be none. */
  public static void count(String name, int value) {
    within(name, value, 0, MOST_ROWS);
  }

  public static void period(int period) {
    within("period", period, 1, MOST_ROWS);
  }

  public static void step(int step, int horizon) {
    within("step", step, 0, horizon - 1);
  }

  public static void level(double level) {
    if (!(level > 0 && level < 100)) {
      throw refused("level", "a percentage above 0 and below 100", level);
    }
  }

  public static void probability(String name, double value) {
    if (!(value > 0 && value < 1)) {
      throw refused(name, "above 0 and below 1", value);
    }
  }

  /** From 0 to 1, or {@code NaN} for one that is left open. */
  public static void share(String name, double value) {
    if (value < 0 || value > 1) {
      throw refused(name, "from 0 to 1", value);
    }
  }

  /** {@code NaN} passes, for a size that is unknown. */
  public static void notNegative(String name, double value) {
    if (value < 0) {
      throw refused(name, "0 or more", value);
    }
  }

  public static void notInfinite(String name, double value) {
    if (Double.isInfinite(value)) {
      throw refused(name, "finite or NaN", value);
    }
  }

  public static void zeroOrOne(String name, double value) {
    if (value != 0 && value != 1) {
      throw refused(name, "0 or 1", value);
    }
  }

  private static IllegalArgumentException refused(String name, String range, Number value) {
    return new IllegalArgumentException(name + " must be " + range + ", not " + value + ".");
  }
}
