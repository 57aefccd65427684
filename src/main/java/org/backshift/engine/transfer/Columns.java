package org.backshift.engine.transfer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.backshift.engine.Coefficient;
import org.backshift.engine.Regressor;
import org.backshift.engine.arima.ArimaFit;
import org.backshift.engine.math.LagPolynomials;
import org.backshift.engine.math.Vectors;

/**
 * One input at a given δ(B), as columns of a regression. Given δ, its effect is linear in ω and in
 * the starting values. Small changes of δ are linear too, with the slopes B^k effect / δ(B).
 */
final class Columns {
  final Input input;
  final double[] delta;
  private final String prefix;
  private final int firstRow;
  private final int rows;

  /** The position tells its columns from those of other inputs. */
  Columns(int position, Input input, double[] delta, int firstRow, int rows) {
    this(position + ":", input, delta, firstRow, rows);
  }

  private Columns(String prefix, Input input, double[] delta, int firstRow, int rows) {
    this.prefix = prefix;
    this.input = input;
    this.delta = delta;
    this.firstRow = firstRow;
    this.rows = rows;
  }

  Columns at(double[] newDelta) {
    return new Columns(prefix, input, newDelta, firstRow, rows);
  }

  List<Regressor> omegas() {
    List<Regressor> columns = new ArrayList<>();
    for (int j = 0; j <= input.order().numerator(); j++) {
      double[] column = input.filtered(delta, input.order().delay() + j, rows);
      Vectors.scale(column, TransferFunction.sign(j));
      columns.add(new Regressor(prefix + "omega" + j, column));
    }
    return columns;
  }

  List<Regressor> starts() {
    List<Regressor> columns = new ArrayList<>();
    for (int k = 0; k < input.startingValues(); k++) {
      double[] pulse = TransferFunction.pulse(firstRow + k, rows);
      columns.add(
          new Regressor(prefix + "start" + (k + 1), TransferFunction.divide(pulse, 0, delta, 0)));
    }
    return columns;
  }

  /** The slopes of the effect in each δ, at a fit of the linear columns. */
  List<Regressor> slopes(ArimaFit fit) {
    return slopes(function(fit));
  }

  List<Regressor> slopes(TransferFunction function) {
    double[] effect = function.response(input, firstRow, rows);
    double past = function.gain() * input.pastLevel();
    List<Regressor> columns = new ArrayList<>();
    for (int k = 1; k <= delta.length; k++) {
      columns.add(
          new Regressor(prefix + "delta" + k, TransferFunction.divide(effect, past, delta, k)));
    }
    return columns;
  }

  /**
   * The columns of ω and δ, mixed so that the first one's coefficient moves as the gain does. Its
   * standard error is then the gain's by the delta method.
   */
  List<Regressor> aroundGain(ArimaFit fit) {
    List<Regressor> columns = omegas();
    int omegas = columns.size();
    columns.addAll(slopes(fit));
    double[] first = columns.get(0).values();
    double gain = function(fit).gain();
    for (int j = 1; j < columns.size(); j++) {
      Vectors.addScaled(columns.get(j).values(), j < omegas ? 1 : -gain, first);
    }
    Vectors.scale(first, LagPolynomials.atOne(delta));
    return columns;
  }

  TransferFunction function(ArimaFit fit) {
    return new TransferFunction(
        input.order().delay(),
        estimates(fit, "omega", 0, input.order().numerator()),
        delta,
        estimates(fit, "start", 1, input.startingValues()));
  }

  /** The Gauss-Newton step: the coefficients of the slopes. */
  double[] step(ArimaFit linearised) {
    return estimates(linearised, "delta", 1, delta.length);
  }

  /** Whether the fit kept any ω. */
  boolean isIn(ArimaFit fit) {
    return fit.model().regression().keySet().stream()
        .anyMatch(term -> term.startsWith(prefix + "omega"));
  }

  Effect effect(ArimaFit fit, ArimaFit linearised, ArimaFit aroundGain) {
    TransferFunction function = function(fit);
    double[] values =
        Stream.of(function.omega(), delta, function.start())
            .flatMapToDouble(Arrays::stream)
            .toArray();
    List<String> terms = Effect.terms(input.order(), input.startingValues());
    List<Coefficient> coefficients = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      coefficients.add(
          new Coefficient(
              terms.get(i), values[i], standardError(linearised, prefix + terms.get(i))));
    }
    coefficients.add(
        new Coefficient(
            Effect.GAIN, function.gain(), standardError(aroundGain, prefix + "omega0")));
    return new Effect(function, coefficients);
  }

  static double standardError(ArimaFit fit, String term) {
    return fit.coefficients().stream()
        .filter(c -> c.term().equals(term))
        .mapToDouble(Coefficient::standardError)
        .findFirst()
        .orElse(Double.NaN);
  }

  /** A column that the fit dropped has the coefficient zero. */
  private double[] estimates(ArimaFit fit, String name, int first, int last) {
    return IntStream.rangeClosed(first, last)
        .mapToDouble(j -> fit.model().regression().getOrDefault(prefix + name + j, 0.0))
        .toArray();
  }
}
