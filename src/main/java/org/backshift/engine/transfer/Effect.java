package org.backshift.engine.transfer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.backshift.engine.Coefficient;
import org.backshift.engine.internal.Plumbing;

/**
 * A transfer function with its standard errors.
 *
 * @param coefficients {@code omega0}, ..., {@code delta1}, ..., {@code start1}, ..., then the
 *     {@code gain} that follows from them
 */
public record Effect(TransferFunction function, List<Coefficient> coefficients) {
  public static final String GAIN = "gain";

  public Effect {
    coefficients = List.copyOf(coefficients);
  }

  /**
   * The names of the coefficients, in their order.
   *
   * @hidden
   */
  @Plumbing
  public static List<String> terms(TransferOrder order, int startingValues) {
    List<String> terms = new ArrayList<>();
    IntStream.rangeClosed(0, order.numerator()).forEach(j -> terms.add("omega" + j));
    IntStream.rangeClosed(1, order.denominator()).forEach(k -> terms.add("delta" + k));
    IntStream.rangeClosed(1, startingValues).forEach(k -> terms.add("start" + k));
    terms.add(GAIN);
    return terms;
  }

  /**
   * The effect that has these coefficients, listed as in {@link #terms}.
   *
   * @hidden
   */
  @Plumbing
  public static Effect of(TransferOrder order, List<Coefficient> coefficients) {
    double[] values = coefficients.stream().mapToDouble(Coefficient::estimate).toArray();
    int omegas = order.numerator() + 1;
    return new Effect(
        new TransferFunction(
            order.delay(),
            Arrays.copyOf(values, omegas),
            Arrays.copyOfRange(values, omegas, order.coefficients()),
            Arrays.copyOfRange(values, order.coefficients(), values.length - 1)),
        coefficients);
  }

  public Coefficient gain() {
    return coefficients.get(coefficients.size() - 1);
  }
}
