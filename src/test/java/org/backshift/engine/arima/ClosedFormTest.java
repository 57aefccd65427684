package org.backshift.engine.arima;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Coefficient;
import org.backshift.engine.Forecast;
import org.backshift.engine.Transform;
import org.backshift.testing.Reference;
import org.junit.jupiter.api.Test;

/** Forecasts and estimates that textbooks give in closed form. */
class ClosedFormTest {
  private static final double VARIANCE = 2.5;
  private static final double[] Y = Reference.series("WWWusage");
  private static final double LAST = Y[99];

  private static Forecast forecast(ArimaOrder order, double constant, double... arma) {
    return new ArimaModel(order, arma, Map.of(order.constantTerm(), constant), Transform.NONE)
        .forecast(Y, List.of(), 20, VARIANCE, Checkpoint.NONE);
  }

  private static void assertStep(Forecast forecast, int h, double point, double sumOfSquaredPsi) {
    assertThat(forecast.point(h - 1)).isCloseTo(point, within(1e-9));
    assertThat(forecast.standardError(h - 1))
        .isCloseTo(Math.sqrt(VARIANCE * sumOfSquaredPsi), within(1e-9));
  }

  /** The last error of e(t) = w(t) - mean + θ e(t-1), whose start has long been forgotten. */
  private static double lastError(double[] w, double mean, double theta) {
    return Arrays.stream(w).reduce(0, (error, value) -> value - mean + theta * error);
  }

  @Test
  void autoregressionDecaysToItsMean() {
    Forecast forecast = forecast(ArimaOrder.of(1, 0, 0), 150, 0.8);
    for (int h = 1; h <= 20; h++) {
      assertStep(
          forecast, h, 150 + Math.pow(0.8, h) * (LAST - 150), (1 - Math.pow(0.64, h)) / (1 - 0.64));
    }
  }

  @Test
  void movingAverageReturnsToItsMeanAfterOneStep() {
    Forecast forecast = forecast(ArimaOrder.of(0, 0, 1), 150, 0.2);
    assertStep(forecast, 1, 150 - 0.2 * lastError(Y, 150, 0.2), 1);
    for (int h = 2; h <= 20; h++) {
      assertStep(forecast, h, 150, 1.04);
    }
  }

  @Test
  void randomWalkFollowsItsDrift() {
    double drift = (LAST - Y[0]) / 99;
    ArimaFit fit = Arima.of(ArimaOrder.of(0, 1, 0)).withConstant(true).fit(Y);
    assertThat(fit.coefficient("drift").estimate()).isCloseTo(drift, within(1e-12));
    Forecast forecast = fit.model().forecast(Y, List.of(), 20, VARIANCE, Checkpoint.NONE);
    for (int h = 1; h <= 20; h++) {
      assertStep(forecast, h, LAST + h * drift, h);
    }
  }

  @Test
  void integratedAutoregressionWithDrift() {
    Forecast forecast = forecast(ArimaOrder.of(1, 1, 0), 1.5, 0.6);
    double squares = 0;
    for (int h = 1; h <= 20; h++) {
      double psi = (1 - Math.pow(0.6, h)) / 0.4;
      squares += psi * psi;
      assertStep(forecast, h, LAST + 1.5 * h + 0.6 * psi * (LAST - Y[98] - 1.5), squares);
    }
  }

  @Test
  void integratedMovingAverageWithDrift() {
    Forecast forecast = forecast(ArimaOrder.of(0, 1, 1), 1.5, 0.2);
    double error =
        lastError(IntStream.range(1, 100).mapToDouble(t -> Y[t] - Y[t - 1]).toArray(), 1.5, 0.2);
    for (int h = 1; h <= 20; h++) {
      assertStep(forecast, h, LAST + 1.5 * h - 0.2 * error, 1 + (h - 1) * 0.64);
    }
  }

  @Test
  void theInterceptIsTheMeanTimesPhiAtOne() {
    ArimaFit fit = Arima.of(ArimaOrder.of(2, 0, 0)).fit(Reference.series("LakeHuron"));
    double phiAtOne = 1 - fit.coefficient("ar1").estimate() - fit.coefficient("ar2").estimate();
    assertThat(fit.coefficient("constant").estimate())
        .isCloseTo(phiAtOne * fit.coefficient("mean").estimate(), within(1e-9));
  }

  @Test
  void whiteNoiseHasTheUsualTTest() {
    // t.test(c(1, 2, 4, 9)) has t = 2.2478.
    ArimaFit fit = Arima.of(ArimaOrder.of(0, 0, 0)).fit(new double[] {1, 2, 4, 9});
    assertThat(fit.coefficient("mean").t()).isCloseTo(2.2478, within(1e-4));
    assertThat(fit.statistics().mse()).isCloseTo(38 / 3.0, within(1e-12));
    // With one degree of freedom t is Cauchy, and half of it lies beyond 1.
    assertThat(new Coefficient("x", 2, 2).pValue(1)).isCloseTo(0.5, within(1e-12));
  }
}
