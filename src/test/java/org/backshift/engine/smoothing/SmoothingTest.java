package org.backshift.engine.smoothing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Forecast;
import org.backshift.engine.Transform;
import org.backshift.engine.arima.Arima;
import org.backshift.engine.arima.ArimaFit;
import org.backshift.engine.arima.ArimaModel;
import org.backshift.engine.arima.ArimaOrder;
import org.backshift.engine.math.Differencing;
import org.backshift.engine.math.Vectors;
import org.backshift.testing.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The smoothers against ARIMA, their textbook definitions and published figures. */
class SmoothingTest {
  private static final double[] Y = Reference.series("co2");

  private static SmoothingFit given(Method method, EtsForm form, double alpha, double[] series) {
    return Smoothing.AUTOMATIC
        .withMethod(method)
        .withForm(form)
        .withConstants(new Constants(alpha, 0.3, 0.8, 0.9))
        .withInitial(new Initial(Initial.Rule.FIRST, 0, Start.OPEN))
        .fit(series, 4);
  }

  private static EtsForm additive(EtsForm.Trend trend, EtsForm.Season season) {
    return new EtsForm(EtsForm.Errors.ADDITIVE, trend, season);
  }

  private static void assertSameAsArima(SmoothingFit fit, ArimaOrder order, double... arma) {
    Forecast ours = fit.forecast(Y, 15, 2, Intervals.MODEL, Checkpoint.NONE);
    Forecast arima =
        new ArimaModel(order, arma, Map.of(), Transform.NONE)
            .forecast(Y, List.of(), 15, 2, Checkpoint.NONE);
    for (int step = 0; step < 15; step++) {
      assertThat(ours.point(step)).isCloseTo(arima.point(step), within(1e-6));
      assertThat(ours.upper(step, 95)).isCloseTo(arima.upper(step, 95), within(1e-6));
    }
  }

  @Test
  void simpleSmoothingIsArima011() {
    assertSameAsArima(
        given(Method.HOLT_WINTERS, EtsForm.SIMPLE, 0.4, Y), ArimaOrder.of(0, 1, 1), 0.6);
  }

  @Test
  void holtIsArima022() {
    SmoothingFit fit =
        given(Method.HOLT_WINTERS, additive(EtsForm.Trend.ADDITIVE, EtsForm.Season.NONE), 0.4, Y);
    assertSameAsArima(fit, ArimaOrder.of(0, 2, 2), 2 - 0.4 - 0.4 * 0.3, 0.4 - 1);
  }

  @Test
  void brownIsAPowerOfOneFactor() {
    assertSameAsArima(
        given(Method.BROWN_LINEAR, EtsForm.SIMPLE, 0.4, Y), ArimaOrder.of(0, 2, 2), 1.2, -0.36);
    assertSameAsArima(
        given(Method.BROWN_QUADRATIC, EtsForm.SIMPLE, 0.4, Y),
        ArimaOrder.of(0, 3, 3),
        1.8,
        -1.08,
        0.216);
  }

  @ParameterizedTest
  @CsvSource({
    "NONE, NONE",
    "DAMPED, NONE",
    "NONE, ADDITIVE",
    "ADDITIVE, ADDITIVE",
    "DAMPED, ADDITIVE"
  })
  void theReportedArimaModelForecastsTheSame(EtsForm.Trend trend, EtsForm.Season season) {
    SmoothingFit fit = given(Method.HOLT_WINTERS, additive(trend, season), 0.4, Y);
    EquivalentArima arima = fit.smoother().equivalentArima().orElseThrow();
    Differencing d = arima.differencing();
    assertSameAsArima(
        fit,
        ArimaOrder.of(arima.ar().length, d.regular(), arima.ma().length)
            .seasonal(0, d.seasonal(), 0, d.period()),
        DoubleStream.concat(Arrays.stream(arima.ar()), Arrays.stream(arima.ma())).toArray());
  }

  /** Durbin and Koopman's figures for the Nile. */
  @Test
  void theLocalLevelOfTheNile() {
    Map<String, Double> terms =
        Smoothing.AUTOMATIC
            .withMethod(Method.LOCAL_LEVEL)
            .fit(Reference.series("Nile"), 1)
            .smoother()
            .terms();
    assertThat(terms.get("level variance")).isCloseTo(1469.1, withinPercentage(0.05));
    assertThat(terms.get("noise variance")).isCloseTo(15098.6, withinPercentage(0.05));
  }

  @Test
  void theLocalTrendWithGapsHasTheLikelihoodOfItsArimaModel() {
    double[] series = Reference.series("WWWusage");
    IntStream.of(1, 2, 40, 41, 77).forEach(t -> series[t] = Double.NaN);
    Structural model = new Structural(2, 3, 1, 1);
    double[] ma = model.equivalentArima().orElseThrow().ma();
    ArimaFit arima =
        Arima.of(ArimaOrder.of(0, 2, 2)).withHeld(Map.of("ma1", ma[0], "ma2", ma[1])).fit(series);
    assertThat(Errors.of(model, series).statistics(0, 95).logLikelihood())
        .isCloseTo(arima.statistics().logLikelihood(), within(1e-8));
  }

  @Test
  void triggLeachFollowsItsSignal() {
    // Errors 4, then -2: the signal is 2/2, then (1 - 1)/(1 + 1); error 6 then gives 3/4.
    double[] series = {10, 14, 12, 20};
    Trace trace = given(Method.TRIGG_LEACH, EtsForm.SIMPLE, 0.5, series).trace(series);
    assertThat(trace.constant).containsExactly(0, 1, 0, 0.75);
    assertThat(trace.level).containsExactly(10, 14, 14, 18.5);
  }

  @Test
  void theMovingAverageStepsOverGaps() {
    double[] series = {3, 6, 9, Double.NaN, 1, 2};
    SmoothingFit fit =
        new Smoothing(
                Method.MOVING_AVERAGE,
                EtsForm.AUTO,
                Constants.FREE,
                3,
                Initial.OPTIMAL,
                Transform.NONE)
            .fit(series, 1);
    assertThat(Arrays.copyOfRange(fit.trace(series).fit.fitted(), 2, 6))
        .containsExactly(Double.NaN, 6, 7.5, 5);
    assertThat(fit.forecast(series, 3).point(2)).isEqualTo(1.5);
  }

  @Test
  void initialValuesFollowTheirRule() {
    double[] series = new double[16];
    Arrays.setAll(series, t -> 10 + 2 * (t + 1) + (t % 2 == 0 ? 3 : -3));
    Start regression =
        new Initial(Initial.Rule.REGRESSION, 0, Start.OPEN).of(series, 2, true, false);
    assertThat(new double[] {regression.level(), regression.trend(), regression.seasons()[0]})
        .containsExactly(new double[] {10, 2, 3}, within(1e-12));
    assertThat(new Initial(Initial.Rule.MEAN, 3, Start.OPEN).of(series, 1, false, false).level())
        .isEqualTo(15);
  }

  @Test
  void theOtherIntervalsFollowTheErrors() {
    // The naive forecast of a line misses by the slope times the horizon.
    double[] line = IntStream.range(0, 2001).mapToDouble(t -> 2.0 * t).toArray();
    SmoothingFit naive = given(Method.HOLT_WINTERS, EtsForm.SIMPLE, 1, line);
    assertThat(naive.forecast(line, 5, 4, Intervals.OBSERVED, Checkpoint.NONE).standardError(4))
        .isCloseTo(10, withinPercentage(0.1));
    assertThat(naive.forecast(line, 4, 4, Intervals.MAD, Checkpoint.NONE).standardError(3))
        .isCloseTo(1.25 * 2 * 2, within(1e-9));
    assertThat(naive.trace(line).trackingSignal[2000]).isCloseTo(1, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(ints = {52, 168, 365})
  void longPeriodsWork(int period) {
    Random random = new Random(period);
    IntToDoubleFunction truth =
        t -> 100 + 20 * Math.sin(2 * Math.PI * t / period) + (t % period == 5 ? 30 : 0);
    double[] series =
        IntStream.range(0, 4 * period)
            .mapToDouble(t -> truth.applyAsDouble(t) + 0.2 * random.nextGaussian())
            .toArray();
    Forecast forecast = Smoothing.AUTOMATIC.fit(series, period).forecast(series, period);
    for (int step = 0; step < period; step++) {
      assertThat(forecast.point(step)).isCloseTo(truth.applyAsDouble(step), within(0.6));
    }
  }

  /** The search's own loop against the recursion that forecasts are made with. */
  @Property(tries = 200, seed = "31")
  void theFastLikelihoodIsThePlainOne(@ForAll long seed) {
    Random random = new Random(seed);
    double[] series = random.doubles(40, 80, 120).map(v -> v > 118 ? Double.NaN : v).toArray();
    series[0] = 100;
    series[39] = 100;
    EtsForm form =
        new EtsForm(
            EtsForm.Errors.values()[1 + random.nextInt(2)],
            EtsForm.Trend.values()[1 + random.nextInt(3)],
            EtsForm.Season.values()[1 + random.nextInt(3)]);
    EtsLikelihood likelihood =
        new EtsLikelihood(
            form,
            Constants.FREE,
            Initial.OPTIMAL,
            Initial.OPTIMAL.of(
                series, form.hasSeason() ? 4 : 1, form.hasTrend(), form.hasSeasonalFactors()),
            series,
            20,
            Checkpoint.NONE);
    double[] point = random.doubles(likelihood.size(true), 0.01, 0.3).toArray();
    double[] residuals = new double[40];
    assertThat(likelihood.residuals(point, residuals)).isTrue();
    Errors plain = Errors.of(likelihood.model(point), series);
    assertThat(Vectors.dot(residuals, residuals))
        .isCloseTo(
            plain.squares() * Math.exp(2 * plain.logScales() / plain.count()),
            withinPercentage(1e-8));
  }

  @Property(tries = 40, seed = "33")
  void aChangingSeasonIsFoundBesideAFastLevel(@ForAll long seed) {
    Random random = new Random(seed);
    double[] seasons = random.doubles(7, -10, 10).toArray();
    double level = 1000;
    double[] y = new double[500];
    for (int t = 0; t < y.length; t++) {
      level += 3 * random.nextGaussian();
      seasons[t % 7] += 0.7 * random.nextGaussian();
      y[t] = level + seasons[t % 7];
    }
    Smoothing given =
        Smoothing.AUTOMATIC
            .withForm(
                new EtsForm(EtsForm.Errors.ADDITIVE, EtsForm.Trend.NONE, EtsForm.Season.ADDITIVE))
            .withConstants(new Constants(0.85, Double.NaN, 0.999, Double.NaN));

    assertThat(Smoothing.AUTOMATIC.fit(y, 7).statistics().logLikelihood())
        .isGreaterThan(given.fit(y, 7).statistics().logLikelihood() - 2);
  }

  @Property(tries = 200, seed = "32")
  void automaticForecastsStayFiniteAndWiden(@ForAll long seed) {
    Random random = new Random(seed);
    double wildness = 3 * random.nextDouble();
    double[] series =
        random
            .doubles(2 + random.nextInt(40))
            .map(u -> Math.exp(wildness * random.nextGaussian()))
            .toArray();
    SmoothingFit fit = Smoothing.AUTOMATIC.fit(series, 1 + random.nextInt(6));
    Forecast forecast = fit.forecast(series, 30);
    assertThat(((Ets) fit.smoother()).isStable(series.length)).isTrue();
    assertThat(Math.abs(forecast.point(29))).isLessThan(100 * Vectors.maxAbs(series));
    assertThat(forecast.standardError(0)).isPositive();
    assertThat(forecast.standardError(29)).isFinite();
  }
}
