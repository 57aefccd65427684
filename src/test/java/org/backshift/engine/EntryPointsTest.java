package org.backshift.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.backshift.engine.arima.Arima;
import org.backshift.engine.arima.ArimaFit;
import org.backshift.engine.arima.ArimaOrder;
import org.backshift.engine.arima.AutoArima;
import org.backshift.engine.arima.Candidate;
import org.backshift.engine.arima.OrderLimits;
import org.backshift.engine.arima.Range;
import org.backshift.engine.auto.AutoForecast;
import org.backshift.engine.auto.Combination;
import org.backshift.engine.diagnostics.NaiveForecast;
import org.backshift.engine.diagnostics.OrderSuggestion;
import org.backshift.engine.math.Differencing;
import org.backshift.engine.method.FittedModel;
import org.backshift.engine.method.ForecastMethod;
import org.backshift.engine.smoothing.Constants;
import org.backshift.engine.smoothing.EquivalentArima;
import org.backshift.engine.smoothing.EtsForm;
import org.backshift.engine.smoothing.Initial;
import org.backshift.engine.smoothing.Smoothing;
import org.backshift.engine.smoothing.SmoothingFit;
import org.backshift.engine.smoothing.Start;
import org.backshift.engine.stats.Stl;
import org.backshift.engine.theory.ArimaProcess;
import org.backshift.engine.theory.Root;
import org.backshift.engine.transfer.Effect;
import org.backshift.engine.transfer.Input;
import org.backshift.engine.transfer.TransferEstimation;
import org.backshift.engine.transfer.TransferFit;
import org.backshift.engine.transfer.TransferFunction;
import org.backshift.engine.transfer.TransferModel;
import org.backshift.engine.transfer.TransferOrder;
import org.backshift.testing.Reference;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Finds the entry points by reflection, so that a new one cannot go unchecked. */
class EntryPointsTest {
  /** What the engine hands out and users have no cause to construct. */
  private static final Set<Class<?>> RESULTS =
      Set.of(
          ArimaFit.class,
          AutoArima.Choice.class,
          Candidate.class,
          Coefficient.class,
          Effect.class,
          EquivalentArima.class,
          FitException.class,
          NaiveForecast.class,
          OneStepFit.class,
          OrderSuggestion.class,
          Root.class,
          Stl.class,
          TransferFit.class);

  private static final List<Object> SAMPLES = samples();

  private static List<Object> samples() {
    double[] y = Reference.series("lh");
    AutoArima.Choice choice = AutoArima.usual(Transform.NONE).fit(y, 1, List.of(), Checkpoint.NONE);
    ArimaFit arima = choice.fit();
    SmoothingFit smoothing = Smoothing.AUTOMATIC.withForm(EtsForm.SIMPLE).fit(y, 1);
    Combination combination = AutoForecast.fit(y, 1, Optional.empty(), Checkpoint.NONE);
    Differencing differencing = new Differencing(0, 0, 1);
    FittedModel fitted = ForecastMethod.automatic().fit(y, 1);
    return List.of(
        y,
        "name",
        List.of(),
        Map.of(),
        Optional.empty(),
        Checkpoint.NONE,
        Transform.NONE,
        differencing,
        ArimaOrder.of(0, 0, 0),
        Arima.of(ArimaOrder.of(0, 0, 0)),
        AutoArima.usual(Transform.NONE),
        OrderLimits.USUAL,
        Range.upTo(1),
        choice.candidates().get(0),
        arima,
        arima.model(),
        arima.statistics(),
        ArimaProcess.of(arima.model(), 1),
        Smoothing.AUTOMATIC,
        EtsForm.SIMPLE,
        Constants.FREE,
        Initial.OPTIMAL,
        Start.OPEN,
        smoothing,
        smoothing.smoother(),
        smoothing.smoother().equivalentArima().orElseThrow(),
        combination,
        combination.parts().get(0).member(),
        OrderSuggestion.of(y, differencing, Checkpoint.NONE).orElseThrow(),
        TransferOrder.IMMEDIATE,
        Input.measured(y, TransferOrder.IMMEDIATE),
        new TransferFunction(0, new double[] {1}, new double[0], new double[0]),
        new TransferEstimation(y, List.of(), Checkpoint.NONE),
        new TransferModel(arima.model(), List.of(), 0),
        ForecastMethod.automatic(),
        fitted,
        fitted.forecast(1));
  }

  private static Object sample(Class<?> type) {
    if (type.isPrimitive()) {
      return Map.of(int.class, 2, double.class, 0.5, boolean.class, true).get(type);
    }
    return type.isEnum()
        ? type.getEnumConstants()[1]
        : SAMPLES.stream()
            .filter(type::isInstance)
            .findFirst()
            .orElseThrow(() -> new AssertionError("Add a sample of " + type));
  }

  static List<Object[]> references() {
    List<Object[]> cases = new ArrayList<>();
    for (Executable entry : entryPoints().toList()) {
      for (int i = 0; i < entry.getParameterCount(); i++) {
        boolean nullable = entry.getAnnotatedParameterTypes()[i].getAnnotations().length > 0;
        if (!entry.getParameterTypes()[i].isPrimitive() && !nullable) {
          cases.add(new Object[] {entry, i});
        }
      }
    }
    return cases;
  }

  private static Stream<Executable> entryPoints() {
    return PublicApi.CLASSES.stream()
        .flatMap(PublicApi::forUsers)
        .filter(member -> member instanceof Executable)
        .map(Executable.class::cast)
        .filter(entry -> !List.of("equals", "valueOf").contains(entry.getName()))
        .filter(entry -> entry instanceof Method || !RESULTS.contains(entry.getDeclaringClass()));
  }

  @ParameterizedTest
  @MethodSource("references")
  void nullIsRefusedByName(Executable entry, int position) {
    Object[] values =
        Arrays.stream(entry.getParameterTypes()).map(EntryPointsTest::sample).toArray();
    values[position] = null;
    Throwable thrown =
        catchThrowable(
            () -> {
              if (entry instanceof Method method) {
                boolean free = Modifier.isStatic(method.getModifiers());
                method.invoke(free ? null : sample(method.getDeclaringClass()), values);
              } else {
                ((Constructor<?>) entry).newInstance(values);
              }
            });
    assertThat(thrown)
        .as(entry + ", argument " + position)
        .cause()
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageMatching("\\w+ must not be null\\.");
  }
}
