package org.backshift.engine.transfer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Coefficient;
import org.backshift.engine.FitException;
import org.backshift.engine.FitStatistics;
import org.backshift.engine.Regressor;
import org.backshift.engine.Samples;
import org.backshift.engine.Transform;
import org.backshift.engine.arima.Arima;
import org.backshift.engine.arima.ArimaFit;
import org.backshift.engine.arima.ArimaModel;
import org.backshift.engine.internal.Arguments;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.LagPolynomials;
import org.backshift.engine.math.Vectors;

/**
 * Exact maximum likelihood for g(y) = Σ ω(B) B^b x / δ(B) + N, with ARIMA noise N.
 *
 * <pre>{@code
 * List<Input> inputs = List.of(Input.measured(x, new TransferOrder(3, 0, 1)));
 * TransferFit fit =
 *     new TransferEstimation(y, inputs, Checkpoint.NONE).fit(Arima.of(ArimaOrder.of(0, 1, 1)));
 * }</pre>
 *
 * <p>Given every δ, the model is a regression with ARIMA errors. So only δ is searched, by
 * Gauss-Newton steps that are themselves such regressions. The last of them has a column for every
 * ω and δ, so its standard errors allow for all coefficients at once.
 */
public final class TransferEstimation {
  private static final double[] THOROUGH_STARTS = {0, 0.25, 0.75, 0.92, -0.5};
  private static final double[] QUICK_STARTS = {0.85};
  private static final int MOST_STEPS = 100;
  private static final int MOST_QUICK_STEPS = 8;
  private static final int MOST_HALVINGS = 12;
  private static final double LONGEST_STEP = 0.5;

  /** Stands for the log-likelihood of an exact fit, which is infinite. */
  private static final double EXACT = 1e12;

  private final double[] series;
  private final int firstRow;
  private final int deltas;
  private final Checkpoint checkpoint;
  private List<Columns> current = new ArrayList<>();
  private boolean converged;

  private record Point(List<Columns> columns, ArimaFit fit) {
    double height() {
      return logLikelihood(fit);
    }
  }

  /** A row for which an input lacks a value that enters directly counts as missing. */
  public TransferEstimation(double[] output, List<Input> inputs, Checkpoint checkpoint) {
    Arguments.series("output", output);
    Arguments.allGiven("inputs", inputs);
    inputs.forEach(input -> Arguments.series("an input", input.values()));
    Arguments.given("checkpoint", checkpoint);
    this.checkpoint = checkpoint;
    series = Arrays.copyOf(output, Vectors.observedEnd(output));
    for (Input input : inputs) {
      Samples.requireOrdinarySize(input.values(), "An input");
      Arrays.setAll(series, t -> input.isMissingFor(t) ? Double.NaN : series[t]);
    }
    firstRow = Vectors.observedStart(series);
    deltas = inputs.stream().mapToInt(input -> input.order().denominator()).sum();
    int terms = inputs.stream().mapToInt(input -> input.order().coefficients()).sum();
    Samples.requireRoom(series.length, terms + deltas, "transfer function terms");
    if (firstRow == series.length) {
      throw new FitException(
          "The model needs at least one row with a value and with the inputs at all their lags."
              + " Supply more rows, or lower the delay.");
    }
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

  /**
   * The output, missing in the rows that the inputs do not cover.
   *
   * @hidden
   */
  @Plumbing
  public double[] series() {
    return series;
  }

  /**
   * The regressors at the denominators found so far, with which to choose the noise's orders.
   *
   * @hidden
   */
  @Plumbing
  public List<Regressor> regressors() {
    return regressors(current, Columns::omegas);
  }

  /**
   * How many coefficients the model has beyond those of {@link #regressors()}.
   *
   * @hidden
   */
  @Plumbing
  public int denominatorTerms() {
    return deltas;
  }

  /**
   * Finds the denominators roughly under a simple noise model, before the real one is chosen.
   *
   * @hidden
   */
  @Plumbing
  public void prepare(int period, Transform transform) {
    // The first noise model is chosen at guessed denominators, so it is chosen again.
    for (int round = 0; round < 2 && deltas > 0; round++) {
      screen(TransferSearch.simpleNoise(this, period, transform, checkpoint));
    }
  }

  /** Finds the denominators roughly, and returns the BIC by which to rank the orders. */
  double screen(Arima noise) {
    ArimaFit fit = search(noise, QUICK_STARTS, 0.02, MOST_QUICK_STEPS);
    FitStatistics statistics = statistics(fit);
    return -2 * logLikelihood(fit)
        + statistics.coefficients() * Math.log(statistics.observations());
  }

  /**
   * Estimates everything.
   *
   * @param noise the noise's orders and constant, and the output's transform
   * @throws FitException if the rows are too few
   */
  public TransferFit fit(Arima noise) {
    Arguments.given("noise", noise);
    ArimaFit fit = search(noise, THOROUGH_STARTS, 1e-7, MOST_STEPS);
    FitStatistics statistics = statistics(fit);
    ArimaFit linearised = deltas == 0 ? fit : linearised(noise, fit);
    boolean plain = current.stream().allMatch(one -> one.input.order().coefficients() == 1);
    ArimaFit aroundGain =
        plain ? fit : regress(noise, regressors(current, one -> one.aroundGain(fit)));
    List<Optional<Effect>> effects =
        current.stream()
            .map(
                one ->
                    one.isIn(fit)
                        ? Optional.of(one.effect(fit, linearised, aroundGain))
                        : Optional.<Effect>empty())
            .toList();
    Set<String> ofInputs = regressors().stream().map(Regressor::name).collect(Collectors.toSet());
    List<Coefficient> own =
        fit.coefficients().stream()
            .filter(c -> !ofInputs.contains(c.term()))
            .map(
                c ->
                    new Coefficient(
                        c.term(), c.estimate(), Columns.standardError(linearised, c.term())))
            .toList();
    ArimaModel model = fit.model();
    Map<String, Double> constant = new HashMap<>(model.regression());
    constant.keySet().removeAll(ofInputs);
    ArimaModel alone = new ArimaModel(model.order(), model.arma(), constant, model.transform());
    return new TransferFit(
        new ArimaFit(
            alone, own, statistics, fit.heldArmaTerms(), List.of(), converged && fit.converged()),
        effects,
        firstRow);
  }

  /** The regression's statistics, with the δ counted. */
  private FitStatistics statistics(ArimaFit fit) {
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
    converged = deltas == 0;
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

  private ArimaFit linearised(Arima noise, ArimaFit fit) {
    List<Regressor> columns = regressors();
    current.stream().filter(one -> one.isIn(fit)).forEach(one -> columns.addAll(one.slopes(fit)));
    return regress(noise, columns);
  }

  private ArimaFit regress(Arima noise, List<Regressor> columns) {
    return noise.fit(series, columns, checkpoint);
  }

  /** The starting values come last, so that they are the ones dropped if columns are collinear. */
  private static List<Regressor> regressors(
      List<Columns> columns, Function<Columns, List<Regressor>> main) {
    List<Regressor> all = new ArrayList<>();
    columns.forEach(one -> all.addAll(main.apply(one)));
    columns.forEach(one -> all.addAll(one.starts()));
    return all;
  }

  private static double logLikelihood(ArimaFit fit) {
    return fit.statistics().sigma2() == 0 ? EXACT : fit.statistics().logLikelihood();
  }
}
