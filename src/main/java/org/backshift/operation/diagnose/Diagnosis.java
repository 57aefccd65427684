package org.backshift.operation.diagnose;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.diagnostics.Correlogram;
import org.backshift.engine.diagnostics.ErrorMeasures;
import org.backshift.engine.diagnostics.ResidualTests;
import org.backshift.engine.diagnostics.Variogram;
import org.backshift.engine.math.Vectors;
import org.backshift.model.shared.Numbers;
import org.backshift.operation.shared.CorrelationSettings;
import org.backshift.operation.shared.Notes;
import org.backshift.table.InputException;

/**
 * What Residual Diagnostics finds in one series.
 *
 * @param lags how many lags the correlations table shows
 * @param checks the main one first
 * @param outliers in time order
 */
record Diagnosis(
    Residuals residuals,
    Correlogram correlogram,
    int lags,
    List<ResidualCheck> checks,
    List<Outlier> outliers,
    ErrorMeasures measures,
    Verdict verdict,
    String advice) {
  private static final int LEAST_RESIDUALS = 3;

  /** Below this no test has the power to clear a model. */
  private static final int LEAST_TO_JUDGE = 8;

  enum Verdict {
    ADEQUATE,
    INADEQUATE,
    UNTESTED
  }

  /** A residual's index in its series, and its studentised size. */
  record Outlier(int index, double score) {}

  /**
   * What the user asks for.
   *
   * @param lag that of the main test; 0 for automatic
   */
  record Request(int lag, double significance, double outlierLimit) {}

  /**
   * Tests and judges.
   *
   * @throws InputException if there are too few residuals
   */
  static Diagnosis of(Residuals residuals, Request request, Notes notes, Checkpoint checkpoint) {
    double[] tested = residuals.tested();
    int n = Vectors.countObserved(tested);
    if (n < LEAST_RESIDUALS) {
      throw new InputException(
          "Column '"
              + residuals.series().valueName()
              + "' gives "
              + Numbers.count(n, "residual")
              + ", and the tests need at least "
              + LEAST_RESIDUALS
              + ". Supply more data, or filter the series out.");
    }
    int period = residuals.series().period();
    int main =
        CorrelationSettings.lagsFor(
            request.lag, ResidualTests.mainLag(n, period, residuals.lost()), tested, notes);
    int[] lags = ResidualChecks.lags(main, n, period, residuals.lost());
    int usual = Math.min(CorrelationSettings.MAX_LAGS, Correlogram.defaultLags(n, period));
    int shown = request.lag > 0 ? main : Math.max(main, usual);
    boolean constant = residuals.areConstant();
    double[] varying = constant ? new double[n] : tested;
    Correlogram correlogram =
        new Correlogram(varying, Arrays.stream(lags).reduce(shown, Math::max), checkpoint);
    double[] scores = ResidualTests.studentised(varying);
    List<ResidualCheck> checks =
        constant ? List.of() : ResidualChecks.of(residuals, correlogram, lags, scores, checkpoint);
    List<Outlier> outliers =
        IntStream.range(0, scores.length)
            .filter(t -> Math.abs(scores[t]) > request.outlierLimit)
            .mapToObj(t -> new Outlier(t, scores[t]))
            .toList();
    ErrorMeasures measures = ErrorMeasures.of(residuals.errors(), residuals.observed(), period);
    Verdict verdict = constant ? ofConstant(residuals) : judge(checks, n, request.significance);
    String advice =
        constant
            ? constantAdvice(verdict, residuals)
            : advice(verdict, checks, n, request.significance);
    if (verdict == Verdict.UNTESTED) {
      notes.warn("could not be judged", advice);
    }
    return new Diagnosis(
        residuals, correlogram, shown, checks, outliers, measures, verdict, advice);
  }

  /** Indexed by lag; missing if the residuals are only rounding. */
  double[] variogram(Checkpoint checkpoint) {
    return checks.isEmpty()
        ? Vectors.missing(lags + 1)
        : Variogram.of(residuals.tested(), lags, checkpoint);
  }

  private static Verdict ofConstant(Residuals residuals) {
    boolean biased =
        Vectors.maxAbs(residuals.errors()) > 1e-10 * Vectors.maxAbs(residuals.observed());
    return biased ? Verdict.INADEQUATE : Verdict.UNTESTED;
  }

  private static String constantAdvice(Verdict verdict, Residuals residuals) {
    return verdict == Verdict.INADEQUATE
        ? "Every fitted value is off by the same amount. " + new Advice(residuals).bias()
        : "The model fits exactly, so there is nothing to test. Check that the data are real measurements.";
  }

  private static Verdict judge(List<ResidualCheck> checks, int n, double significance) {
    if (n < LEAST_TO_JUDGE) {
      return Verdict.UNTESTED;
    }
    if (checks.stream().anyMatch(check -> check.condemns(significance))) {
      return Verdict.INADEQUATE;
    }
    return Double.isNaN(checks.get(0).result().pValue()) ? Verdict.UNTESTED : Verdict.ADEQUATE;
  }

  private static String advice(
      Verdict verdict, List<ResidualCheck> checks, int n, double significance) {
    if (verdict == Verdict.UNTESTED) {
      return n < LEAST_TO_JUDGE
          ? "There are only " + n + " residuals, too few to judge the model by. Supply more data."
          : "The model's terms use up all the degrees of freedom at lag "
              + checks.get(0).lag()
              + ". Test more lags, or fit a smaller model.";
    }
    Set<String> sentences = new LinkedHashSet<>();
    boolean adequate = verdict == Verdict.ADEQUATE;
    List<ResidualCheck> borderline =
        checks.stream().filter(check -> adequate && check.isBorderline(significance)).toList();
    if (adequate) {
      sentences.add(
          borderline.isEmpty()
              ? "The residuals show no clear autocorrelation or bias, so the model can be used to forecast."
              : "No test rejects the model clearly, so it can be used to forecast.");
    }
    // The first fault is the one to mend: the later tests assume that it is absent. A wrong
    // transfer function goes before all, as it causes autocorrelation too.
    checks.stream()
        .filter(check -> check.condemns(significance))
        .min(Comparator.comparing(check -> !check.test().startsWith(InputChecks.TEST)))
        .ifPresent(check -> sentences.add(check.advice()));
    borderline.stream().findFirst().ifPresent(check -> sentences.add(check.doubt()));
    checks.stream()
        .filter(
            check ->
                check.weight() == ResidualCheck.Weight.CAUTION
                    && check.result().rejects(significance))
        .forEach(check -> sentences.add(check.advice()));
    // Two faults can have one remedy.
    return sentences.stream()
        .flatMap(text -> Stream.of(text.split("(?<=\\.) (?=Try )", -1)))
        .distinct()
        .collect(Collectors.joining(" "));
  }
}
