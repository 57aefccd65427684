package org.backshift.engine.transfer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.FitException;
import org.backshift.engine.FitStatistics;
import org.backshift.engine.Regressor;
import org.backshift.engine.arima.Arima;
import org.backshift.engine.arima.ArimaFit;
import org.backshift.engine.arima.Estimator;
import org.backshift.engine.math.LagPolynomials;
import org.backshift.engine.math.Vectors;
import org.jspecify.annotations.Nullable;

/** The Gauss-Newton search for every input's δ. Each search goes on from where the last ended. */
final class DenominatorSearch {
  private static final double[] THOROUGH_STARTS = {0, 0.25, 0.75, 0.92, -0.5};
  private static final double[] QUICK_STARTS = {0.85};
  private static final int MOST_STEPS = 100;
  private static final int MOST_QUICK_STEPS = 8;
  private static final int MOST_HALVINGS = 12;
  private static final double LONGEST_STEP = 0.5;

  /** Stands for the log-likelihood of an exact fit, which is infinite. */
  private static final double EXACT = 1e12;

  private final double[] series;
  private final Checkpoint checkpoint;
  private List<Columns> current = new ArrayList<>();
  private boolean converged;

  /** Whether the search under way makes do with sketches of the regressions. */
  private boolean sketching;

  /** The ARMA coefficients of its last regression, from which the next starts. */
  private double @Nullable [] lastNoise;

  private record Point(List<Columns> columns, ArimaFit fit) {
    double height() {
      return logLikelihood(fit);
    }
  }

  DenominatorSearch(double[] series, List<Input> inputs, int firstRow, Checkpoint checkpoint) {
    this.series = series;
    this.checkpoint = checkpoint;
    for (Input input : inputs) {
      int position = current.size();
      current.add(
          new Columns(position, input, startAt(0.5, position, input), firstRow, series.length));
    }
  }

  /** Equal denominators would make two inputs' starting values collinear, so they differ. */
  private static double[] startAt(double decay, int position, Input input) {
    double[] delta = new double[input.order().denominator()];
    if (delta.length > 0) {
      delta[0] = decay - 0.05 * position / (position + 1);
    }
    return delta;
  }

  /** The regression at denominators that are good enough to compare models by. */
  ArimaFit roughly(Arima noise) {
    sketching = true;
    return search(noise, QUICK_STARTS, 0.02, MOST_QUICK_STEPS);
  }

  /** The regression at the likeliest denominators. */
  ArimaFit thoroughly(Arima noise) {
    if (current.stream().anyMatch(one -> one.delta.length > 0)) {
      sketching = noise.estimator() == Estimator.ML;
      search(noise, THOROUGH_STARTS, 1e-3, MOST_STEPS);
    }
    sketching = false;
    return search(noise, new double[0], 1e-7, MOST_STEPS);
  }

  boolean converged() {
    return converged;
  }

  /** Each input's columns at the denominators found so far. */
  List<Columns> columns() {
    return current;
  }

  /** Some of those columns, followed by the starting values. */
  List<Regressor> regressors(Function<Columns, List<Regressor>> main) {
    return regressors(current, main);
  }

  /** The regression's statistics, with the δ counted. */
  FitStatistics statistics(ArimaFit fit) {
    FitStatistics linear = fit.statistics();
    int count =
        linear.coefficients()
            + current.stream().filter(one -> one.isIn(fit)).mapToInt(one -> one.delta.length).sum();
    int rows = linear.observations();
    if (count == linear.coefficients()) {
      return linear;
    }
    if (rows <= count) {
      throw new FitException(
          "The model needs at least "
              + (count + 1 - rows)
              + " more rows for its "
              + count
              + " coefficients. Supply them, or lower the orders.");
    }
    return new FitStatistics(
        rows,
        count,
        true,
        linear.logLikelihood(),
        linear.sigma2(),
        linear.sigma2() * rows / (rows - count));
  }

  private ArimaFit search(Arima noise, double[] starts, double tolerance, int mostSteps) {
    lastNoise = null;
    Point best = evaluate(noise, current);
    // Refuses too few rows before the steps, which need as many.
    statistics(best.fit);
    for (int i = 0; i < current.size(); i++) {
      Columns one = current.get(i);
      for (int k = 0; k < starts.length && one.delta.length > 0; k++) {
        List<Columns> trial = new ArrayList<>(best.columns);
        trial.set(i, one.at(startAt(starts[k], i, one.input)));
        Point point = evaluate(noise, trial);
        best = point.height() > best.height() ? point : best;
      }
    }
    current = best.columns;
    converged = current.stream().allMatch(one -> one.delta.length == 0);
    for (int step = 0; step < mostSteps && !converged; step++) {
      Point next = advance(noise, best, tolerance);
      converged = next.height() - best.height() < tolerance;
      best = next;
      current = best.columns;
    }
    return best.fit;
  }

  /** One Gauss-Newton step, halved until it gains a fair share of what it promised. */
  private Point advance(Arima noise, Point from, double tolerance) {
    ArimaFit linearised = linearised(noise, from.fit);
    double promised = logLikelihood(linearised) - from.height();
    double longest =
        from.columns.stream()
            .mapToDouble(one -> Vectors.maxAbs(one.step(linearised)))
            .max()
            .orElse(0);
    double share = Math.min(1, LONGEST_STEP / longest);
    Point best = from;
    for (int i = 0; i < MOST_HALVINGS && share * Math.abs(promised) > tolerance / 4; i++) {
      List<Columns> moved = new ArrayList<>();
      for (Columns one : from.columns) {
        moved.add(one.at(stableMove(one.delta, one.step(linearised), share)));
      }
      Point point = evaluate(noise, moved);
      if (point.height() > best.height()) {
        best = point;
        if (best.height() - from.height() > share * promised / 2) {
          break;
        }
      } else if (best.height() > from.height()) {
        break;
      }
      share /= 2;
    }
    return best;
  }

  /** The move, drawn back to the edge of the stable region if it would leave it. */
  private static double[] stableMove(double[] delta, double[] step, double share) {
    double[] moved = delta.clone();
    Vectors.addScaled(moved, share, step);
    if (LagPolynomials.inverseRootsWithin(moved, TransferFunction.RADIUS)) {
      return moved;
    }
    double largest =
        LagPolynomials.inverseRoots(moved).stream().mapToDouble(root -> root.abs()).max().orElse(1);
    return LagPolynomials.shrink(moved, TransferFunction.RADIUS / largest);
  }

  private Point evaluate(Arima noise, List<Columns> columns) {
    return new Point(columns, regress(noise, regressors(columns, Columns::omegas)));
  }

  /** The regression with a further column for each δ. */
  ArimaFit linearised(Arima noise, ArimaFit fit) {
    List<Regressor> columns = regressors(Columns::omegas);
    current.stream().filter(one -> one.isIn(fit)).forEach(one -> columns.addAll(one.slopes(fit)));
    return regress(noise, columns);
  }

  ArimaFit regress(Arima noise, List<Regressor> columns) {
    ArimaFit fit;
    if (sketching) {
      fit = noise.sketch(series, columns, lastNoise, checkpoint);
    } else {
      fit =
          lastNoise == null
              ? noise.fit(series, columns, checkpoint)
              : noise.refit(series, columns, lastNoise, checkpoint);
    }
    lastNoise = fit.model().arma();
    return fit;
  }

  /** The starting values come last, so that they are the ones dropped if columns are collinear. */
  private static List<Regressor> regressors(
      List<Columns> columns, Function<Columns, List<Regressor>> main) {
    List<Regressor> all = new ArrayList<>();
    columns.forEach(one -> all.addAll(main.apply(one)));
    columns.forEach(one -> all.addAll(one.starts()));
    return all;
  }

  static double logLikelihood(ArimaFit fit) {
    return fit.statistics().sigma2() == 0 ? EXACT : fit.statistics().logLikelihood();
  }
}
