package org.backshift.engine.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.FitException;
import org.backshift.engine.Forecast;
import org.backshift.engine.OneStepFit;
import org.backshift.engine.Transform;
import org.backshift.engine.arima.Arima;
import org.backshift.engine.arima.ArimaOrder;
import org.backshift.engine.arima.AutoArima;
import org.backshift.engine.smoothing.Smoothing;
import org.backshift.engine.transfer.Input;
import org.backshift.engine.transfer.SimulatedSystem;
import org.backshift.engine.transfer.TransferOrder;
import org.backshift.testing.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The contract of every family, on a line and a season with noise of deviation 1. */
class ForecastMethodTest {
  private static final int ROWS = 120;
  private static final int PERIOD = 4;
  private static final Arima SEASONAL =
      Arima.of(ArimaOrder.of(0, 0, 0).seasonal(0, 1, 1, PERIOD)).withConstant(true);

  enum Family {
    ARIMA("ARIMA(0,0,0)(0,1,1)[4] with drift"),
    AUTO_ARIMA("ARIMA("),
    SMOOTHING("ETS("),
    AUTOMATIC("Combination of "),
    AUTOMATIC_ON_ROOTS("Combination of "),
    TRANSFER("input 1 (b=1,s=0,r=0) + ARIMA(");

    final String nameStart;

    Family(String nameStart) {
      this.nameStart = nameStart;
    }

    ForecastMethod method() {
      Input input =
          Input.measured(new Random(2).doubles(ROWS).toArray(), new TransferOrder(1, 0, 0));
      return switch (this) {
        case ARIMA -> ForecastMethod.arima(SEASONAL);
        case AUTO_ARIMA -> ForecastMethod.autoArima(AutoArima.usual(Transform.NONE));
        case SMOOTHING -> ForecastMethod.smoothing(Smoothing.AUTOMATIC);
        case AUTOMATIC -> ForecastMethod.automatic();
        case AUTOMATIC_ON_ROOTS -> ForecastMethod.automatic(new Transform(0.5, 1));
        case TRANSFER -> ForecastMethod.transfer(List.of(input), SEASONAL);
      };
    }

    FittedModel fit(double[] series) {
      return method().fit(series, PERIOD);
    }
  }

  private static double signal(int row) {
    return 500 + 0.5 * row + 10 * (row % PERIOD);
  }

  private static double[] series() {
    Random random = new Random(1);
    return IntStream.range(0, ROWS).mapToDouble(t -> signal(t) + random.nextGaussian()).toArray();
  }

  @ParameterizedTest
  @EnumSource
  void findsTheSignalAndTheSizeOfTheNoise(Family family) {
    FittedModel model = family.fit(series());
    Forecast forecast = model.forecast(8);
    assertThat(model.name()).startsWith(family.nameStart);
    assertThat(forecast.horizon()).isEqualTo(8);
    for (int step = 0; step < 8; step++) {
      assertThat(forecast.point(step)).isCloseTo(signal(ROWS + step), within(1.5));
      assertThat(forecast.standardError(step)).isBetween(0.75, 1.6);
      assertThat(forecast.upper(step, 80) - forecast.lower(step, 80))
          .isCloseTo(2 * 1.2816 * forecast.standardError(step), withinPercentage(1));
    }
  }

  @ParameterizedTest
  @EnumSource
  void aGapHasAFittedValueAndNoInnovation(Family family) {
    double[] y = series();
    y[90] = Double.NaN;
    OneStepFit steps = family.fit(y).oneStepFit();
    assertThat(steps.fitted()).hasSize(ROWS);
    assertThat(steps.innovations()).hasSize(ROWS);
    for (int t = 80; t < ROWS; t++) {
      assertThat(steps.fitted()[t]).isCloseTo(signal(t), within(2.0));
      assertThat(Math.signum(steps.innovations()[t]))
          .isEqualByComparingTo(Math.signum(y[t] - steps.fitted()[t]));
    }
  }

  @ParameterizedTest
  @EnumSource
  void emptyRowsAtTheEndCountAsRows(Family family) {
    double[] y = series();
    Arrays.fill(y, ROWS - 2, ROWS, Double.NaN);
    assertThat(family.fit(y).forecast(1).point(0)).isCloseTo(signal(ROWS), within(1.5));
  }

  @ParameterizedTest
  @EnumSource
  void neitherChangesNorKeepsTheCallersArray(Family family) {
    double[] y = series();
    FittedModel model = family.fit(y);
    double before = model.forecast(1).point(0);
    assertThat(y).containsExactly(series());
    Arrays.fill(y, 1);
    assertThat(model.forecast(1).point(0)).isEqualTo(before);
  }

  @ParameterizedTest
  @EnumSource
  void refusesWhatIsOutOfRange(Family family) {
    FittedModel model = family.fit(series());
    Forecast forecast = model.forecast(3);
    assertThat(model.forecast(0).horizon()).isZero();
    assertRefused("horizon", () -> model.forecast(-1));
    assertRefused("level", () -> forecast.lower(0, 150));
    assertRefused("level", () -> forecast.upper(0, Double.NaN));
    assertRefused("probability", () -> forecast.quantile(0, 95));
    assertRefused("step", () -> forecast.point(3));
    assertRefused("step", () -> forecast.standardError(-1));
    assertRefused("period", () -> family.method().fit(series(), 0));
    assertRefused("series[0]", () -> family.fit(new double[] {Double.NEGATIVE_INFINITY}));
  }

  private static void assertRefused(String name, Runnable call) {
    assertThatIllegalArgumentException()
        .isThrownBy(call::run)
        .withMessageContaining(name + " must");
  }

  @ParameterizedTest
  @EnumSource
  void aSeriesWithoutValuesCannotBeFitted(Family family) {
    assertThatThrownBy(() -> family.fit(new double[0])).isInstanceOf(FitException.class);
    assertThatThrownBy(() -> family.fit(new double[] {Double.NaN, Double.NaN}))
        .isInstanceOf(FitException.class);
  }

  @ParameterizedTest
  @EnumSource
  void aCheckpointStopsTheFit(Family family) {
    Checkpoint stop =
        () -> {
          throw new CancellationException();
        };
    assertThatThrownBy(() -> family.method().fit(series(), PERIOD, stop))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void seasonalOrdersMustMatchThePeriod() {
    assertRefused("[4]", () -> Family.ARIMA.method().fit(series(), 12));
    assertRefused("[4]", () -> Family.TRANSFER.method().fit(series(), 12));
  }

  @Test
  void theAirlineModelForecastsAsInR() {
    Arima airline =
        Arima.of(ArimaOrder.of(0, 1, 1).seasonal(0, 1, 1, 12)).withTransform(Transform.LOG);
    Forecast forecast =
        ForecastMethod.arima(airline).fit(Reference.series("AirPassengers"), 12).forecast(12);
    assertThat(IntStream.range(0, 12).mapToDouble(h -> Math.log(forecast.point(h))).toArray())
        .containsExactly(
            new Reference("arima").numbers("AirPassengers-011011", "forecast"), within(1e-4));
  }

  @Test
  void anInputIsForecastOnlyPastItsLastValue() {
    SimulatedSystem system = SimulatedSystem.of(1001, 0, 1);
    double[] y = Arrays.copyOf(system.y(), 1000);
    Forecast known = transfer(system.x(), y);
    Forecast unknown = transfer(Arrays.copyOf(system.x(), 1000), y);
    // The noise's shock has variance 1, and an unknown input adds its own times ω0² = 4.
    assertThat(known.standardError(0)).isCloseTo(1, withinPercentage(7));
    assertThat(unknown.standardError(0)).isCloseTo(Math.sqrt(5), withinPercentage(7));
    assertThat(known.point(0) - unknown.point(0))
        .isCloseTo(2 * (system.x()[1000] - 0.5 * system.x()[999]), within(0.4));
    assertRefused("input", () -> transfer(new double[999], y));
  }

  private static Forecast transfer(double[] x, double[] y) {
    List<Input> inputs = List.of(Input.measured(x, new TransferOrder(0, 1, 1)));
    return ForecastMethod.transfer(inputs, Arima.of(ArimaOrder.of(1, 0, 0))).fit(y, 1).forecast(1);
  }

  @Test
  void aStepLastsAndAnInputWithoutEffectIsLeftOut() {
    double[] step = IntStream.range(0, ROWS).mapToDouble(t -> t < 60 ? 0 : 1).toArray();
    double[] y = series();
    Arrays.setAll(y, t -> y[t] + 50 * step[t]);
    List<Input> inputs =
        List.of(
            new Input(new double[ROWS], TransferOrder.IMMEDIATE, true),
            new Input(step, TransferOrder.IMMEDIATE, true));
    FittedModel model = ForecastMethod.transfer(inputs, SEASONAL).fit(y, PERIOD);
    assertThat(model.name()).startsWith("input 2 (b=0,s=0,r=0) + ARIMA");
    assertThat(model.forecast(6).point(5)).isCloseTo(signal(ROWS + 5) + 50, within(1.5));
  }
}
