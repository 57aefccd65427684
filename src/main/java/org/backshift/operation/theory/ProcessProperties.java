package org.backshift.operation.theory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.arima.ArimaOrder;
import org.backshift.engine.arima.Factor;
import org.backshift.engine.arima.Roots;
import org.backshift.engine.diagnostics.Correlogram;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.theory.ArimaProcess;
import org.backshift.engine.theory.Root;
import org.backshift.model.FittedSeries;
import org.backshift.model.ModelProcess;
import org.backshift.model.shared.Numbers;
import org.backshift.operation.shared.Notes;
import org.backshift.operation.shared.SeriesTable;
import org.backshift.table.series.Series;
import org.jspecify.annotations.Nullable;

/**
 * What one process implies. The functions of the lag are computed when they are asked for.
 *
 * @param series null for typed coefficients
 * @param mean of the differenced series; {@code NaN} if that is not stationary
 * @param variance likewise
 */
record ProcessProperties(
    @Nullable Series series,
    ModelProcess model,
    int lags,
    List<Root> roots,
    double mean,
    double variance,
    String eventualForecast) {
  private static final int LEAST_LAGS = 24;

  /** Finding roots costs the cube of the degree, which a smoother's long season makes high. */
  private static final int MOST_ROOTS = 400;

  /** Each array starts at lag 1. */
  @SuppressWarnings("ArrayRecordComponent") // Made on demand and only read.
  record ByLag(
      double[] psi,
      double[] pi,
      double[] acf,
      double[] pacf,
      double[] sampleAcf,
      double[] samplePacf) {
    @Nullable Object[] cells(int i) {
      return SeriesTable.cells(i + 1, psi[i], pi[i], acf[i], pacf[i], sampleAcf[i], samplePacf[i]);
    }
  }

  /**
   * Describes a process.
   *
   * @param fitted null for typed coefficients
   * @param lags 0 for automatic
   */
  static ProcessProperties of(
      @Nullable FittedSeries fitted, ModelProcess model, int lags, Notes notes) {
    ArimaProcess process = model.process();
    List<Root> roots = new ArrayList<>();
    for (Factor factor : Factor.ALL) {
      if (process.factor(factor).length <= MOST_ROOTS) {
        roots.addAll(process.roots(factor));
      } else {
        notes.warn(
            "had too many roots to list",
            "The "
                + factor.title()
                + " part has more than "
                + MOST_ROOTS
                + " roots, which are not listed.");
      }
    }
    note(model, notes);
    // A smoother's equivalent often has such roots, and no orders that could be lowered.
    if (fitted == null
        || fitted.forecaster().coefficients().stream().anyMatch(c -> c.term().matches("s?ar1"))) {
      noteCommonRoot(roots, Factor.AR, Factor.MA, notes);
      noteCommonRoot(roots, Factor.SEASONAL_AR, Factor.SEASONAL_MA, notes);
    }
    return new ProcessProperties(
        fitted == null ? null : fitted.history(),
        model,
        lags > 0
            ? lags
            : Math.max(
                LEAST_LAGS, Math.min(3 * process.differencing().period(), ArimaOrder.MAX_LAG)),
        roots,
        process.differencedMean(),
        process.differencedVariance(),
        ForecastWords.of(model));
  }

  private static void note(ModelProcess model, Notes notes) {
    if (!model.process().hasStationaryDifferences()) {
      notes.warn(
          "had an AR part that is not stationary",
          "The AR part is not stationary: a root lies on or inside the unit circle, so there is no"
              + " mean, variance or autocorrelation. Check the coefficients, or write a root of 1 as a difference.");
    } else if (model.process().differencing().span() > 0) {
      notes.remark("The correlations are those of the differenced series.");
    }
    if (!model.process().isInvertible()) {
      notes.warn(
          "had an MA part that is not invertible",
          "The MA part is not invertible: a root lies on or inside the unit circle, so the π weights"
              + " do not die out and the distant past keeps its influence.");
    }
    if (model.regressed()) {
      notes.remark(
          "The figures describe n, which is the series less the effect of its regressors.");
    }
    if (!model.transform().isNone()) {
      notes.remark("The figures are on the transformed scale.");
    }
  }

  private static void noteCommonRoot(List<Root> roots, Factor ar, Factor ma, Notes notes) {
    List<Root> maRoots = roots.stream().filter(root -> root.factor() == ma).toList();
    roots.stream()
        .filter(root -> root.factor() == ar)
        .filter(
            root ->
                maRoots.stream().anyMatch(other -> Roots.areClose(root.inverse(), other.inverse())))
        .findFirst()
        .ifPresent(
            root ->
                notes.warn(
                    "had AR and MA factors that nearly cancel",
                    "The "
                        + ar.title()
                        + " and "
                        + ma.title()
                        + " parts have a common root, or nearly so, of modulus "
                        + Numbers.brief(root.modulus())
                        + ". Those factors cancel, so a model with both orders "
                        + (Math.abs(root.inverse().getImaginary()) > 1e-4 ? "two" : "one")
                        + " lower behaves much the same. Try that one."));
  }

  ByLag byLag(Checkpoint checkpoint) {
    ArimaProcess process = model.process();
    double[] differences = process.differencing().apply(model.sample());
    int known = Math.min(lags, Vectors.countObserved(differences) - 1);
    double[] acf = Vectors.missing(lags);
    double[] pacf = Vectors.missing(lags);
    if (known > 0 && Vectors.variance(differences) > 0) {
      Correlogram sample = new Correlogram(differences, known, checkpoint);
      for (int lag = 1; lag <= known; lag++) {
        acf[lag - 1] = sample.acf(lag);
        pacf[lag - 1] = sample.pacf(lag);
      }
    }
    return new ByLag(
        fromLagOne(process.psiWeights(lags + 1)),
        fromLagOne(process.piWeights(lags + 1)),
        fromLagOne(process.autocorrelations(lags)),
        process.partialAutocorrelations(lags),
        acf,
        pacf);
  }

  private static double[] fromLagOne(double[] values) {
    return Arrays.stream(values).skip(1).map(value -> value + 0.0).toArray();
  }
}
