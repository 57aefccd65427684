package org.backshift.engine.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.backshift.engine.Transform;
import org.backshift.engine.internal.Arguments;
import org.backshift.engine.math.Vectors;

/**
 * Guerrero's (1993) choice of a Box-Cox power. The series is cut into seasons, or pairs without a
 * season, and λ makes sd / mean^(1 - λ) as nearly the same in all of them as it can be.
 */
public final class Guerrero {
  private static final double LEAST = -1;
  private static final double MOST = 2;

  private final List<double[]> blocks = new ArrayList<>();

  private Guerrero(double[] values, int period) {
    Arguments.series("values", values);
    Arguments.period(period);
    int size = Math.max(2, period);
    double unit = Vectors.maxAbs(values);
    int end = Vectors.observedEnd(values);
    for (int from = end % size; from < end; from += size) {
      double[] block = Arrays.copyOfRange(values, from, from + size);
      Vectors.scale(block, 1 / unit);
      double mean = Vectors.mean(block);
      if (Vectors.countObserved(block) > 1 && mean > 0) {
        blocks.add(new double[] {Math.log(mean), Math.sqrt(Vectors.variance(block))});
      }
    }
  }

  /** The best power from -1 to 2, and at least 0.1 with zeros; 1 if the data cannot tell. */
  public static double lambda(double[] values, int period) {
    Guerrero method = new Guerrero(values, period);
    if (!method.canTell()) {
      return 1;
    }
    double least = Transform.LOG.firstRefused(values) < 0 ? LEAST : 0.1;
    double best =
        new BrentOptimizer(1e-8, 1e-7)
            .optimize(
                new MaxEval(500),
                new UnivariateObjectiveFunction(method::variation),
                GoalType.MINIMIZE,
                new SearchInterval(least, MOST))
            .getPoint();
    // Rounding keeps the power the same in any unit, and short enough to type again.
    return Math.rint(best * 1e4) / 1e4;
  }

  /**
   * No transform, the square root or the logarithm, whichever is nearest the best power. None if a
   * value is not positive or a transform would even out the swings by less than a twentieth.
   */
  public static Transform simpleTransform(double[] values, int period) {
    Guerrero method = new Guerrero(values, period);
    if (Transform.LOG.firstRefused(values) >= 0 || !method.canTell()) {
      return Transform.NONE;
    }
    double lambda = method.variation(0) <= method.variation(0.5) ? 0 : 0.5;
    return method.variation(lambda) < 0.95 * method.variation(1)
        ? Transform.boxCox(lambda, values)
        : Transform.NONE;
  }

  private boolean canTell() {
    return blocks.size() >= 3 && Math.abs(variation(LEAST) - variation(MOST)) > 1e-9;
  }

  /** The coefficient of variation of the ratios. */
  private double variation(double lambda) {
    double[] ratios = new double[blocks.size()];
    Arrays.setAll(ratios, i -> blocks.get(i)[1] * Math.exp((lambda - 1) * blocks.get(i)[0]));
    return Math.sqrt(Vectors.variance(ratios)) / Vectors.mean(ratios);
  }
}
