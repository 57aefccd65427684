package org.backshift.engine.arima;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Coefficient;
import org.backshift.engine.Forecast;
import org.backshift.engine.Regressor;
import org.backshift.engine.Transform;
import org.backshift.testing.Reference;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Fits and forecasts against R's arima, from src/test/r/arima.R. */
class ArimaAgainstRTest {
  private static final Reference R = new Reference("arima");

  static List<String> cases() {
    return R.cases();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void agreesWithR(String name) {
    double[] series = Reference.series(R.text(name, "series"));
    for (double gap : R.numbers(name, "gaps")) {
      series[(int) gap - 1] = Double.NaN;
    }
    List<Regressor> regressors =
        R.words(name, "regressors").stream()
            .map(x -> new Regressor(x, R.numbers(name, x)))
            .toList();
    Arima arima = model(name);
    ArimaFit fit = arima.fit(series, regressors, Checkpoint.NONE);

    assertThat(fit.converged()).isTrue();
    List<String> terms = R.words(name, "terms");
    for (int i = 0; i < terms.size(); i++) {
      Coefficient ours = fit.coefficient(terms.get(i));
      double error = R.numbers(name, "errors")[i];
      if (Double.isNaN(error)) {
        assertThat(ours.estimate()).isEqualTo(estimate(name, i));
        assertThat(ours.standardError()).isNaN();
      } else {
        assertThat(ours.estimate())
            .as(ours.term())
            .isCloseTo(estimate(name, i), within(2e-3 * error));
        // Without ARMA terms the model is a regression, whose errors are those of lm.
        int n = fit.statistics().observations();
        double scale =
            arima.order().armaCount() > 0 ? 1 : Math.sqrt(n / (n - (double) terms.size()));
        assertThat(ours.standardError())
            .as(ours.term())
            .isCloseTo(error * scale, withinPercentage(0.5));
      }
    }
    assertThat(fit.statistics().sigma2())
        .isCloseTo(R.number(name, "sigma2"), withinPercentage(0.02));
    if (arima.estimator() == Estimator.ML) {
      assertThat(fit.statistics().logLikelihood())
          .isCloseTo(R.number(name, "loglik"), within(1e-3));
      assertThat(fit.statistics().aic()).isCloseTo(R.number(name, "aic"), within(2e-3));
    }
    assertForecasts(name, fit, arima.transform().apply(series), regressors);
  }

  /** R forecasts the logs, so the same coefficients are run without the transform. */
  private static void assertForecasts(
      String name, ArimaFit fit, double[] series, List<Regressor> regressors) {
    ArimaModel model =
        new ArimaModel(
            fit.model().order(), fit.model().arma(), fit.model().regression(), Transform.NONE);
    double sigma2 = fit.statistics().sigma2();
    Forecast forecast = model.forecast(series, regressors, 12, sigma2, Checkpoint.NONE);
    for (int step = 0; step < 12; step++) {
      double error = R.numbers(name, "forecastErrors")[step];
      assertThat(forecast.point(step))
          .isCloseTo(R.numbers(name, "forecast")[step], within(1e-3 * error));
      assertThat(forecast.standardError(step)).isCloseTo(error, withinPercentage(0.1));
    }
    if (R.text(name, "method").equals("ML")) {
      double[] innovations = model.filter(series, regressors, Checkpoint.NONE).innovations();
      assertThat(Arrays.copyOfRange(innovations, series.length - 5, series.length))
          .containsExactly(R.numbers(name, "lastResiduals"), within(2e-3 * Math.sqrt(sigma2)));
    }
  }

  private static Arima model(String name) {
    int[] o = Arrays.stream(R.numbers(name, "order")).mapToInt(x -> (int) x).toArray();
    ArimaOrder order =
        new ArimaOrder(
            o[0], o[1], o[2], o[3], o[4], o[5], Reference.period(R.text(name, "series")));
    List<String> terms = R.words(name, "terms");
    Map<String, Double> held = new HashMap<>();
    for (int i = 0; i < terms.size(); i++) {
      if (Double.isNaN(R.numbers(name, "errors")[i])) {
        held.put(terms.get(i), estimate(name, i));
      }
    }
    return new Arima(
        order,
        terms.contains(order.constantTerm()),
        R.number(name, "log") == 1 ? Transform.LOG : Transform.NONE,
        Estimator.valueOf(R.text(name, "method")),
        held);
  }

  private static double estimate(String name, int i) {
    double value = R.numbers(name, "estimates")[i];
    return R.words(name, "terms").get(i).matches("s?ma\\d+") ? 0.0 - value : value;
  }
}
