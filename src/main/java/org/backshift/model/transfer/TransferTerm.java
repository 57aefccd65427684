package org.backshift.model.transfer;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.backshift.engine.Coefficient;
import org.backshift.engine.FitStatistics;
import org.backshift.engine.transfer.Effect;
import org.backshift.engine.transfer.TransferFunction;
import org.backshift.engine.transfer.TransferOrder;
import org.backshift.model.shared.ArimaEquation;
import org.backshift.model.shared.ArimaPart;
import org.backshift.model.shared.Numbers;
import org.backshift.model.store.Stored;

/**
 * One input or intervention of a model, with its effect.
 *
 * @param labelled whether its coefficients carry its name, as in {@code omega0 (price)}
 */
public record TransferTerm(Cause cause, Effect effect, boolean labelled) {
  public TransferFunction function() {
    return effect.function();
  }

  /** As the table shows them. A gain that only repeats ω0 is left out. */
  List<Coefficient> coefficients() {
    return effect.coefficients().stream()
        .filter(c -> !c.term().equals(Effect.GAIN) || function().order().coefficients() > 1)
        .map(
            c ->
                labelled
                    ? new Coefficient(
                        c.term() + " (" + cause.name() + ")", c.estimate(), c.standardError())
                    : c)
        .toList();
  }

  /** Such as "(2 + 0.5 B)/(1 - 0.7 B) B^3 price". */
  String equation() {
    double[] omega = function().omega();
    StringBuilder numerator = new StringBuilder(Numbers.brief(omega[0]));
    for (int j = 1; j < omega.length; j++) {
      numerator.append(Numbers.signed(-omega[j])).append(' ').append(ArimaEquation.shift(j));
    }
    String denominator = ArimaEquation.factor(function().delta(), 1);
    int delay = function().delay();
    return (omega.length > 1 ? "(" + numerator + ")" : numerator.toString())
        + (denominator.isEmpty() ? " " : "/" + denominator + " ")
        + (delay > 0 ? ArimaEquation.shift(delay) + " " : "")
        + (cause instanceof Cause.Measured ? cause.name() : "[" + cause.name() + "]");
  }

  void write(ObjectNode target, FitStatistics statistics) {
    cause.write(target);
    TransferOrder order = function().order();
    target.put("b", order.delay()).put("s", order.numerator()).put("r", order.denominator());
    Stored.put(target.put("labelled", labelled), effect.coefficients(), statistics);
    // They are those of the whole model, which stores them once.
    target.remove("statistics");
  }

  static TransferTerm read(Stored stored) {
    String name = stored.text("name");
    Cause cause =
        switch (stored.text("kind")) {
          case "column" -> new Cause.Measured(name, ArimaPart.read(stored.object("model")));
          case "step" -> new Cause.Intervention(name, stored.integer("row"), true);
          case "pulse" -> new Cause.Intervention(name, stored.integer("row"), false);
          default -> throw new IllegalArgumentException("an input is of an unknown kind");
        };
    TransferOrder order =
        new TransferOrder(stored.integer("b"), stored.integer("s"), stored.integer("r"));
    List<Coefficient> coefficients = stored.coefficients();
    int starts = cause instanceof Cause.Measured ? order.denominator() : 0;
    Stored.require(
        coefficients.stream().map(Coefficient::term).toList().equals(Effect.terms(order, starts)),
        "the coefficients do not match the transfer function's orders");
    return new TransferTerm(cause, Effect.of(order, coefficients), stored.flag("labelled"));
  }
}
