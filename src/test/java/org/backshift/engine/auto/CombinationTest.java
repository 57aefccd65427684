package org.backshift.engine.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.FitStatistics;
import org.backshift.engine.Transform;
import org.backshift.engine.arima.ArimaFit;
import org.backshift.engine.arima.ArimaModel;
import org.backshift.engine.arima.ArimaOrder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Combinations of members so plain that the expected values can be worked out on paper. */
class CombinationTest {
  private static Member arima(ArimaModel model, double variance) {
    FitStatistics statistics = new FitStatistics(10, 0, true, Double.NaN, variance, variance);
    return new ArimaMember(
        new ArimaFit(model, List.of(), statistics, 0, List.of(), true), new double[0]);
  }

  private static Member walk(double drift, Transform transform, double variance) {
    return arima(
        new ArimaModel(ArimaOrder.of(0, 1, 0), new double[0], Map.of("drift", drift), transform),
        variance);
  }

  private static Combination of(Part... parts) {
    return new Combination(List.of(parts), 0, List.of());
  }

  @Test
  void withoutAVersionItIsTheFirst() {
    assertThat(of(new Part("Walk", walk(0, Transform.NONE, 1), 1)).version()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, Combination.CURRENT_VERSION + 1})
  void anUnknownVersionIsRefused(int version) {
    List<Part> parts = List.of(new Part("Walk", walk(0, Transform.NONE, 1), 1));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Combination(parts, 0, List.of(), version, Optional.empty()))
        .withMessageContainingAll("method version " + version, "Update Backshift");
  }

  /** Its table calibrated the limits for that version's constants. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 500})
  void newRowsLeaveTheVersionWhetherOrNotTheMembersAreFittedAgain(double jump) {
    double[] series = new double[60];
    Arrays.setAll(series, t -> 100 + t * t % 7 + (t < 48 ? 0 : jump));
    Combination fit =
        AutoForecast.fit(Arrays.copyOf(series, 48), 1, Optional.empty(), Checkpoint.NONE);
    Combination stored = new Combination(fit.parts(), fit.basis().orElseThrow(), 2);
    Combination updated = stored.current(series, Checkpoint.NONE);
    assertThat(updated.version()).isEqualTo(2);
    assertThat(updated.parts().equals(stored.parts())).isEqualTo(jump == 0);
  }

  @Test
  void aFamilysForecastIsTheWeightedMeanOfItsMembers() {
    Map<String, double[]> families =
        of(
                new Part("Rising", walk(1, Transform.NONE, 1), 0.3),
                new Part("Rising", walk(5, Transform.NONE, 1), 0.1),
                new Part("Falling", walk(-6, Transform.NONE, 1), 0.6))
            .familyForecasts(new double[] {8, 9, 10}, 2, Checkpoint.NONE);
    assertThat(families.get("Rising")).containsExactly(new double[] {12, 14}, within(1e-12));
    assertThat(families.get("Falling")).containsExactly(new double[] {4, 0}, within(1e-12));
  }

  private static Combination walksOnValuesAndLogs() {
    return of(
        new Part("Values", walk(0, Transform.NONE, 1), 0.9),
        new Part("Logs", walk(0, Transform.LOG, 1), 0.1));
  }

  @Test
  void errorsInProportionToTheLevelAreEvenedOut() {
    double[] doubling = {1, 2, 4, 8};
    Combination walks = walksOnValuesAndLogs();
    assertThat(walks.errors(doubling, Checkpoint.NONE))
        .containsExactly(new double[] {Double.NaN, 1, 2, 4}, within(1e-12));
    // Each error is the whole forecast, and the geometric mean of 1, 2 and 4 is 2.
    assertThat(walks.filter(doubling, Checkpoint.NONE).innovations())
        .containsExactly(new double[] {Double.NaN, 2, 2, 2}, within(1e-12));
  }

  @Test
  void errorsOfOneSizeStayAsTheyAre() {
    assertThat(
            walksOnValuesAndLogs()
                .filter(new double[] {1, 4, 7, 10}, Checkpoint.NONE)
                .innovations())
        .containsExactly(new double[] {Double.NaN, 3, 3, 3}, within(1e-12));
  }

  @Test
  void underASquareRootErrorsAreDividedByTheRootOfTheForecast() {
    Combination root = of(new Part("Root", walk(0, new Transform(0.5, 1), 1), 1));
    // The forecasts 1, 4 and 16 have the geometric mean 4, and so the divisors 1/2, 1 and 2.
    assertThat(root.filter(new double[] {1, 4, 16, 20}, Checkpoint.NONE).innovations())
        .containsExactly(new double[] {Double.NaN, 6, 12, 2}, within(1e-12));
  }

  @Test
  void aForecastOfZeroLeavesTheErrorsUndivided() {
    Combination root = of(new Part("Root", walk(-3, new Transform(0.5, 1), 1), 1));
    assertThat(root.filter(new double[] {1, 4, 1}, Checkpoint.NONE).innovations())
        .containsExactly(new double[] {Double.NaN, 4, 0.75}, within(1e-12));
  }
}
