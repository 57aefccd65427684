package org.backshift.engine.auto;

import java.util.Arrays;
import java.util.List;
import org.backshift.engine.Transform;
import org.backshift.engine.internal.Arguments;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.smoothing.Ets;

/**
 * A member's place in a combination.
 *
 * @param family such as "Smoothing", which several members may share
 */
public record Part(String family, Member member, double weight) {

  public Part {
    Arguments.given("family", family);
    Arguments.given("member", member);
    Arguments.notNegative("weight", weight);
  }

  /**
   * The parts with weights that sum to 1.
   *
   * @hidden
   */
  @Plumbing
  public static List<Part> normalised(List<Part> parts) {
    return sharing(parts, 1);
  }

  /**
   * The parts with weights that sum to a share.
   *
   * @hidden
   */
  @Plumbing
  public static List<Part> sharing(List<Part> parts, double share) {
    double total = parts.stream().mapToDouble(Part::weight).sum();
    return parts.stream()
        .map(part -> new Part(part.family, part.member, share * part.weight / total))
        .toList();
  }

  /**
   * The weighted mean of the members' counts of parameters.
   *
   * @hidden
   */
  @Plumbing
  public static double parameters(List<Part> parts) {
    return parts.stream().mapToDouble(part -> part.weight * part.member.parameters()).sum();
  }

  /** The transform that the member works under. */
  public Transform transform() {
    if (member instanceof ArimaMember arima) {
      return arima.fit().model().transform();
    }
    return member instanceof SmoothingMember smoothing
        ? smoothing.fit().transform()
        : Transform.NONE;
  }

  /**
   * The power of the forecast that the member takes its errors to grow with: 1 if they are
   * relative, and else 1 - λ, from the slope of its transform.
   *
   * @hidden
   */
  @Plumbing
  public double errorPower() {
    if (member instanceof SmoothingMember smoothing
        && smoothing.fit().smoother() instanceof Ets ets
        && ets.form().hasRelativeErrors()) {
      return 1;
    }
    return transform().isNone() ? 0 : 1 - transform().lambda();
  }

  /** Whether the member takes logs or divides by the level. */
  boolean needsPositiveValues() {
    return !transform().isNone()
        || (member instanceof SmoothingMember smoothing
            && smoothing.fit().smoother().isMultiplicative());
  }

  /**
   * The series as the member can take it: a later value that it cannot is missing for it.
   *
   * @hidden
   */
  @Plumbing
  public double[] usable(double[] series) {
    return needsPositiveValues() && Transform.LOG.firstRefused(series) >= 0
        ? Arrays.stream(series).map(value -> value > 0 ? value : Double.NaN).toArray()
        : series;
  }
}
