package org.backshift.engine.transfer;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
  private final double[] series;
  private final int firstRow;
  private final int deltas;
  private final Checkpoint checkpoint;
  private final DenominatorSearch search;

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
    search = new DenominatorSearch(series, inputs, firstRow, checkpoint);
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
    return search.regressors(Columns::omegas);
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
    ArimaFit fit = search.roughly(noise);
    FitStatistics statistics = search.statistics(fit);
    return -2 * DenominatorSearch.logLikelihood(fit)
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
    ArimaFit fit = search.thoroughly(noise);
    List<Columns> current = search.columns();
    FitStatistics statistics = search.statistics(fit);
    ArimaFit linearised = deltas == 0 ? fit : search.linearised(noise, fit);
    boolean plain = current.stream().allMatch(one -> one.input.order().coefficients() == 1);
    ArimaFit aroundGain =
        plain ? fit : search.regress(noise, search.regressors(one -> one.aroundGain(fit)));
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
            alone,
            own,
            statistics,
            fit.heldArmaTerms(),
            List.of(),
            search.converged() && fit.converged()),
        effects,
        firstRow);
  }
}
