package org.backshift.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.backshift.engine.arima.Arima;
import org.backshift.engine.arima.ArimaFit;
import org.backshift.engine.arima.ArimaOrder;
import org.backshift.engine.arima.AutoArima;
import org.backshift.engine.arima.Range;
import org.backshift.engine.auto.AutoForecast;
import org.backshift.engine.auto.Combination;
import org.backshift.engine.diagnostics.Accuracy;
import org.backshift.engine.diagnostics.Correlogram;
import org.backshift.engine.diagnostics.DurbinWatson;
import org.backshift.engine.diagnostics.ErrorMeasures;
import org.backshift.engine.diagnostics.NaiveForecast;
import org.backshift.engine.diagnostics.ResidualTests;
import org.backshift.engine.diagnostics.TestResult;
import org.backshift.engine.math.Differencing;
import org.backshift.engine.smoothing.Constants;
import org.backshift.engine.smoothing.EtsForm;
import org.backshift.engine.smoothing.Intervals;
import org.backshift.engine.smoothing.Smoothing;
import org.backshift.engine.smoothing.SmoothingFit;
import org.backshift.engine.stats.Deterministic;
import org.backshift.engine.stats.DickeyFuller;
import org.backshift.engine.stats.Kpss;
import org.backshift.engine.stats.Stl;
import org.backshift.engine.transfer.CrossCorrelogram;
import org.backshift.engine.transfer.TransferFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Values out of range at the families' own entry points. */
class ArgumentsTest {
  private static final Checkpoint GO = Checkpoint.NONE;
  private static final double[] Y = {3, 1, 4, 1, 5, 9, 2, 6, 5, 3};
  private static final double[] SHORT = {1, 2};
  private static final double[] ENDLESS = {1, 2, Double.POSITIVE_INFINITY, 4};
  private static final Arima MEAN = Arima.of(ArimaOrder.of(0, 0, 0));
  private static final ArimaFit ARIMA = MEAN.fit(Y);
  private static final SmoothingFit SMOOTHING = Smoothing.AUTOMATIC.fit(Y, 1);
  private static final Combination AUTO = AutoForecast.fit(Y, 1, Optional.empty(), GO);

  private static Object[] refused(String message, ThrowingCallable call) {
    return new Object[] {message, call};
  }

  static Stream<Object[]> calls() {
    String horizon = "horizon must be from 0 to 100000000, not -1.";
    String period = "period must be from 1 to 100000000, not 0.";
    String infinite = "series[2] must be finite or NaN, not Infinity.";
    String length = " must be that of residuals, 10, not 2.";
    return Stream.of(
        refused(horizon, () -> ARIMA.forecast(Y, -1)),
        refused(horizon, () -> SMOOTHING.forecast(Y, -1)),
        refused(horizon, () -> AUTO.forecast(Y, -1, GO)),
        refused(horizon, () -> AUTO.familyForecasts(Y, -1, GO)),
        refused(horizon, () -> NaiveForecast.of(Y, 1, -1)),
        refused("not 2147483647", () -> ARIMA.forecast(Y, Integer.MAX_VALUE)),
        refused(period, () -> Smoothing.AUTOMATIC.fit(Y, 0)),
        refused(period, () -> AutoArima.usual(Transform.NONE).fit(Y, 0, List.of(), GO)),
        refused(period, () -> AutoForecast.fit(Y, 0, Optional.empty(), GO)),
        refused(period, () -> ErrorMeasures.of(Y, Y, 0)),
        refused(infinite, () -> MEAN.fit(ENDLESS)),
        refused(infinite, () -> ARIMA.forecast(ENDLESS, 1)),
        refused(infinite, () -> SMOOTHING.trace(ENDLESS)),
        refused(infinite, () -> AUTO.filter(ENDLESS, GO)),
        refused(infinite, () -> new Correlogram(ENDLESS, 1, GO)),
        refused(infinite, () -> Kpss.statistic(ENDLESS, Deterministic.CONSTANT, 0)),
        refused("driver" + length, () -> ResidualTests.changingVariance(Y, SHORT)),
        refused("fitted" + length, () -> DurbinWatson.of(Y, SHORT)),
        refused("alpha must be from 0 to 1, not 5.0.", () -> new Constants(5, 0, 0, 1)),
        refused("phi must be from 0 to 1, not -0.1.", () -> new Constants(1, 0, 0, -0.1)),
        refused(
            "variance must be 0 or more, not -1.0.",
            () -> SMOOTHING.forecast(Y, 1, -1, Intervals.MODEL, GO)),
        refused(
            "mean must be finite", () -> MEAN.withHeld(Map.of("mean", Double.NEGATIVE_INFINITY))),
        refused("most must be 3 or more, not 2.", () -> new Range(3, 2)),
        refused("regular must be 0 or more, not -1.", () -> new Differencing(-1, 0, 1)),
        refused("period must be 1 or more, not 0.", () -> new Differencing(0, 1, 0)),
        refused("lambda must be finite", () -> Transform.boxCox(Double.POSITIVE_INFINITY, Y)),
        refused("offset must be 0 or 1, not 2.0.", () -> new Transform(0.5, 2)),
        refused("lags must be 0 or more", () -> DickeyFuller.of(Y, Deterministic.NONE, -1)),
        refused("lag must be 1 or more, not 0.", () -> NaiveForecast.of(Y, 0, 1)),
        refused("lag must be from 0 to 3, not 4.", () -> new Correlogram(Y, 3, GO).acf(4)),
        refused("lag must be from 1 to 3, not 0.", () -> new Correlogram(Y, 3, GO).pacf(0)),
        refused("lags must be from 0 to 3, not 4.", () -> new Correlogram(Y, 3, GO).inverse(4)),
        refused("lag must be from -2 to 2", () -> new CrossCorrelogram(Y, Y, 2, GO).ccf(-3)),
        refused("level must be from 0 to 1, not 95.", () -> new Accuracy(2).coverage(95)),
        refused("significance must be above 0 and below 1", () -> TestResult.UNDEFINED.rejects(5)),
        refused("The length of values must be 12 or more, not 10.", () -> Stl.of(Y, 6, 7)),
        refused("delay must be 0 or more", () -> new TransferFunction(-1, SHORT, SHORT, SHORT)));
  }

  @ParameterizedTest(name = "{index}: {0}")
  @MethodSource("calls")
  void theMessageNamesTheArgumentAndItsRange(String message, ThrowingCallable call) {
    assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(message);
  }

  @Test
  void theEndsOfARangePass() {
    SmoothingFit naive =
        Smoothing.AUTOMATIC
            .withForm(EtsForm.SIMPLE)
            .withConstants(new Constants(1, Double.NaN, Double.NaN, Double.NaN))
            .fit(Y, 1);
    assertThat(naive.forecast(Y, 1).point(0)).isEqualTo(3);
    assertThat(naive.forecast(Y, 1).upper(0, Math.nextDown(100.0))).isFinite();
    assertThat(naive.forecast(Y, 0, 0, Intervals.OBSERVED, GO).horizon()).isZero();
  }
}
