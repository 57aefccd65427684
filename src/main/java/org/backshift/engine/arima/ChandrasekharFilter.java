package org.backshift.engine.arima;

import java.util.Arrays;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.math.Differencing;
import org.backshift.engine.math.Recurrence;

/**
 * The exact innovations of a series without gaps, by the recursions of Morf, Sidhu and Kailath
 * (1974).
 *
 * <p>The state holds the forecasts of the next r = max(p, q) differences. Its covariance changes by
 * the rank-one matrix -LL'/F a step, so the vector L stands in for it, and a step costs O(r). The
 * transition is a shift, done by moving a window along a long array.
 */
final class ChandrasekharFilter implements Whitener {
  /** In theory no innovation variance is below 1. Rounding near a unit root can break that. */
  static final double LEAST_VARIANCE = 1 - 1e-5;

  private static final double STEADY = 1e-8;
  private static final int CHECK_EVERY = 1 << 12;

  private final Arma arma;
  private final Differencing differencing;
  private final Checkpoint checkpoint;
  private final int length;
  private final int width;
  private final double[] covariances;

  /** K: the covariances of the present innovation with the next r differences. */
  private final double[] gain;

  private double[] increment;
  private double[][] states = {};
  private double variance;
  private boolean steady;

  ChandrasekharFilter(Arma arma, Differencing differencing, int levels, Checkpoint checkpoint) {
    this.arma = arma;
    this.differencing = differencing;
    this.checkpoint = checkpoint;
    length = Math.max(0, levels - differencing.span());
    width = arma.memory();
    covariances = new double[width + 1];
    gain = new double[width];
    increment = new double[length + width];
  }

  @Override
  public int length() {
    return length;
  }

  @Override
  public int observations() {
    return length;
  }

  @Override
  public double[] prepare(double[] levels) {
    return differencing.apply(levels);
  }

  @Override
  public double whiten(double[][] prepared, double[][] whitened) {
    if (!start(prepared.length)) {
      return Double.NaN;
    }
    double logDeterminant = 0;
    double product = 1;
    double[] series = prepared[0];
    double[] standardised = whitened[0];
    double[] state = states[0];
    for (int t = 0; t < length; t++) {
      double precision = 1 / variance;
      double weight = Math.sqrt(precision);
      for (int c = 1; c < prepared.length; c++) {
        double innovation = prepared[c][t] - states[c][t];
        whitened[c][t] = innovation * weight;
        advanceState(states[c], t, innovation * precision);
      }
      double innovation = series[t] - state[t];
      standardised[t] = innovation * weight;
      product *= variance;
      if (product > 1e200) {
        logDeterminant += Math.log(product);
        product = 1;
      }
      if (steady) {
        advanceState(state, t, innovation * precision);
      } else {
        advanceStateAndGain(state, t, innovation * precision, precision);
      }
      if (t % CHECK_EVERY == CHECK_EVERY - 1) {
        checkpoint.check();
      }
    }
    // The variances never rise, so the last one speaks for all.
    return variance > LEAST_VARIANCE ? logDeterminant + Math.log(product) : Double.NaN;
  }

  /** After {@link #whiten}: the first series' one-step forecasts, and then its further ones. */
  double[] predictions(int horizon) {
    double[] predictions = Arrays.copyOf(states[0], length + horizon);
    for (int t = length + width; t < predictions.length; t++) {
      predictions[t] = arma.ar.next(predictions, t);
    }
    return predictions;
  }

  /**
   * After {@link #whiten}, and once: the error variances of the forecasts of the levels. Each
   * future innovation adds its variance times the square of its effect.
   */
  double[] forecastVariances(int horizon) {
    increment = Arrays.copyOf(increment, length + horizon + width);
    double[] unused = new double[increment.length];
    Recurrence integration = new Recurrence(differencing.polynomial());
    double[] variances = new double[horizon];
    for (int step = 0; step < horizon; step++) {
      double[] effect = new double[horizon - step];
      effect[0] = 1;
      for (int j = 1; j < effect.length; j++) {
        effect[j] = j <= width ? gain[j - 1] / variance : arma.ar.next(effect, j);
      }
      integration.accumulate(effect, 0);
      double sum = 0;
      for (int j = 0; j < effect.length; j++) {
        // In the steady state all later innovations act alike, so they are summed at once.
        sum = (steady ? sum : 0) + variance * effect[j] * effect[j];
        variances[step + j] += sum;
      }
      if (steady) {
        break;
      }
      advanceStateAndGain(unused, length + step, 0, 1 / variance);
      checkpoint.check();
    }
    return variances;
  }

  private boolean start(int columns) {
    if (!arma.autocovariances(covariances)) {
      return false;
    }
    if (states.length < columns) {
      states = new double[columns][length + width];
    }
    for (double[] state : states) {
      Arrays.fill(state, 0, width, 0);
    }
    System.arraycopy(covariances, 1, gain, 0, width);
    System.arraycopy(covariances, 1, increment, 0, width);
    variance = covariances[0];
    steady = false;
    return true;
  }

  private void advanceState(double[] state, int t, double scaledInnovation) {
    state[t + width] = arma.ar.next(state, t + width);
    if (scaledInnovation == 0) {
      // As for a dummy regressor before its row.
      return;
    }
    for (int i = 0; i < width; i++) {
      state[t + 1 + i] += gain[i] * scaledInnovation;
    }
  }

  /** The gain's step shares a loop with one state's, as at this length a loop's set-up is dear. */
  private void advanceStateAndGain(
      double[] state, int t, double scaledInnovation, double precision) {
    double[] l = increment;
    double[] k = gain;
    double ratio = l[t] * precision;
    variance -= l[t] * ratio;
    int[] lags = arma.ar.lags;
    double[] weights = arma.ar.weights;
    int end = t + k.length;
    double nextState = 0;
    double nextIncrement = 0;
    for (int j = 0; j < lags.length; j++) {
      nextState += weights[j] * state[end - lags[j]];
      nextIncrement += weights[j] * l[end - lags[j]];
    }
    state[end] = nextState;
    l[end] = nextIncrement;
    for (int i = 0; i < k.length; i++) {
      double before = k[i];
      double shifted = l[t + 1 + i];
      state[t + 1 + i] += before * scaledInnovation;
      l[t + 1 + i] = shifted - before * ratio;
      k[i] = before - shifted * ratio;
    }
    if ((t & 7) == 7) {
      int i = 0;
      while (i < width && Math.abs(l[t + 1 + i]) < STEADY) {
        i++;
      }
      steady = i == width;
    }
  }
}
