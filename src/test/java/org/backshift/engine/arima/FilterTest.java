package org.backshift.engine.arima;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.complex.Complex;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Forecast;
import org.backshift.engine.math.Differencing;
import org.backshift.engine.math.LagPolynomials;
import org.backshift.engine.math.Vectors;

/** Every filter against the plain likelihood, and what must hold of any fit. */
class FilterTest {
  private static final int HORIZON = 9;

  @Property(tries = 150, seed = "11")
  void everyFilterGivesThePlainLikelihood(@ForAll long seed, @ForAll @IntRange(max = 7) int gaps) {
    // Long series reach the steady state. With several differences they cost the dense matrix its
    // digits.
    ArimaOrder order = new RandomModel(seed, 1).order;
    RandomModel random = new RandomModel(seed, order.d() + order.seasonalD() == 0 ? 160 : 60);
    double[] series = random.withGaps(gaps);
    PlainLikelihood plain = new PlainLikelihood(random.order, random.coefficients, series, 0);
    Arma arma = new Arma(random.order);
    Differencing differencing = random.order.differencing();
    Whitener fast = new ChandrasekharFilter(arma, differencing, series.length, Checkpoint.NONE);
    List<Whitener> filters = new ArrayList<>();
    filters.add(
        gaps == 0
            ? fast
            : new GapRegression(fast, differencing, series, series.length, Checkpoint.NONE));
    filters.add(new KalmanFilter(arma, differencing, series, Checkpoint.NONE));
    filters.add(Whiteners.exact(arma, differencing, series, Checkpoint.NONE));
    if (GapFilter.suits(arma, series.length - differencing.span())) {
      filters.add(byShifts(arma, series));
    }
    arma.set(random.coefficients);
    for (Whitener filter : filters) {
      // The first column has a loop of its own, so the same series goes through as a second too.
      double[][] whitened = new double[2][filter.length()];
      double[] prepared = filter.prepare(series);
      double logDeterminant = filter.whiten(new double[][] {prepared, prepared}, whitened);
      assertThat(whitened[1]).containsExactly(whitened[0], within(1e-9));
      assertThat(filter.observations()).isEqualTo(plain.observations);
      assertThat(logDeterminant).isCloseTo(plain.logDeterminant, within(1e-4));
      assertThat(Vectors.dot(whitened[0], whitened[0]))
          .isCloseTo(plain.sumOfSquares, withinPercentage(1e-3));
    }
  }

  private static Whitener byShifts(Arma arma, double[] series) {
    Differencing differencing = arma.order.differencing();
    Whitener late = new GapFilter(arma, differencing, series, Checkpoint.NONE);
    return new GapRegression(late, differencing, series, differencing.span(), Checkpoint.NONE);
  }

  /** The search passes through moving averages on and outside the unit circle. */
  @Property(tries = 150, seed = "15")
  void runsOfGapsAndAnyMovingAverageGiveTheKalmanFiltersLikelihood(@ForAll long seed) {
    RandomModel model = new RandomModel(seed, 400);
    Random random = new Random(seed);
    double[] series = model.withGaps(8);
    int from = 1 + random.nextInt(370);
    Arrays.fill(series, from, from + random.nextInt(30), Double.NaN);
    double[] coefficients = model.coefficients.clone();
    for (Factor factor : List.of(Factor.MA, Factor.SEASONAL_MA)) {
      double[] terms = factor.slice(model.order, coefficients);
      double largest =
          LagPolynomials.inverseRoots(terms).stream().mapToDouble(Complex::abs).max().orElse(1);
      double radius = new double[] {0.5, 0.98, 1, 1.001, 1.25}[random.nextInt(5)];
      factor.store(model.order, LagPolynomials.shrink(terms, radius / largest), coefficients);
    }
    Arma arma = new Arma(model.order);
    Assume.that(GapFilter.suits(arma, 300));
    Whitener shifts = byShifts(arma, series);
    Whitener kalman = new KalmanFilter(arma, model.order.differencing(), series, Checkpoint.NONE);
    arma.set(coefficients);

    assertThat(logLikelihood(shifts, series))
        .isCloseTo(logLikelihood(kalman, series), within(1e-4));
  }

  @Property(tries = 100, seed = "16")
  void theFactoredFilterIsExactForOnePartAndCloseForTwo(@ForAll long seed) {
    RandomModel random = new RandomModel(seed, 101);
    Arma arma = new Arma(random.order).set(random.coefficients);
    double[] series = random.series;
    Whitener factored = new FactoredFilter(arma, random.order.differencing(), series.length);
    Whitener exact =
        new ChandrasekharFilter(arma, random.order.differencing(), series.length, Checkpoint.NONE);

    assertThat(logLikelihood(factored, series))
        .isCloseTo(
            logLikelihood(exact, series), within(FactoredFilter.isExact(random.order) ? 1e-8 : 6));
  }

  private static double logLikelihood(Whitener filter, double[] series) {
    double[][] whitened = {new double[filter.length()]};
    double logDeterminant = filter.whiten(new double[][] {filter.prepare(series)}, whitened);
    return new ExactTerms(
            filter.observations(), Vectors.dot(whitened[0], whitened[0]), logDeterminant)
        .logLikelihood(Double.NaN);
  }

  @Property(tries = 100, seed = "12")
  void forecastsAreTheConditionalMeansAndVariances(
      @ForAll long seed, @ForAll @IntRange(max = 2) int gaps) {
    RandomModel random = new RandomModel(seed, 45);
    double[] series = random.withGaps(gaps);
    PlainLikelihood plain = new PlainLikelihood(random.order, random.coefficients, series, HORIZON);
    Forecast forecast = random.model().forecast(series, List.of(), HORIZON, 1, Checkpoint.NONE);
    for (int step = 0; step < HORIZON; step++) {
      double error = Math.sqrt(plain.variances[step]);
      assertThat(forecast.point(step)).isCloseTo(plain.forecasts[step], within(1e-4 * error));
      assertThat(forecast.standardError(step)).isCloseTo(error, withinPercentage(1e-3));
    }
  }

  @Property(tries = 80, seed = "13")
  void estimatesAreStableAndAtLeastAsLikelyAsTheTruth(@ForAll long seed) {
    RandomModel random = new RandomModel(seed, 150);
    ArimaFit fit = Arima.of(random.order).withConstant(false).fit(random.series);
    for (Factor factor : Factor.ALL) {
      assertThat(LagPolynomials.inverseRoots(fit.model().factor(factor)))
          .allMatch(root -> root.abs() < 1);
    }
    double truth =
        ExactTerms.of(random.order, random.coefficients, random.series, Checkpoint.NONE)
            .logLikelihood(Double.NaN);
    assertThat(fit.statistics().logLikelihood()).isGreaterThan(truth - 1e-6);
  }

  /** ŷ(t+h | t+1) = ŷ(t+h | t) + ψ(h-1) e(t+1), once the filter has settled. */
  @Property(tries = 40, seed = "14")
  void aNewValueMovesTheForecastsByPsiTimesItsError(@ForAll long seed) {
    RandomModel random = new RandomModel(seed, 2000);
    ArimaModel model = random.model();
    Forecast before =
        model.forecast(Arrays.copyOf(random.series, 1999), List.of(), 8, 1, Checkpoint.NONE);
    Forecast after = model.forecast(random.series, List.of(), 7, 1, Checkpoint.NONE);
    double error = random.series[1999] - before.point(0);
    double[] psi = model.psiWeights(8);
    for (int h = 1; h < 8; h++) {
      assertThat(after.point(h - 1))
          .isCloseTo(before.point(h) + psi[h] * error, within(1e-4 * before.standardError(h)));
    }
  }
}
