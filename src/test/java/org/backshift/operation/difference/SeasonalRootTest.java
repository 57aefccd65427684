package org.backshift.operation.difference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.backshift.testing.Reference;
import org.backshift.testing.Run;
import org.backshift.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against src/test/r/textbook.R. */
class SeasonalRootTest {
  private static final Reference R = new Reference("textbook");

  private static Run run(String settings, double[] values) {
    return new Run(
        new StationarityTest(),
        "seasonalTest=true " + settings,
        Tables.monthly(1973, values).table());
  }

  private static double[] seasonal(Run run, String column) {
    return Arrays.copyOfRange(run.numbers("tests", column), 6, 9);
  }

  @Test
  void agreesWithLmAndWithASimulationInR() {
    Run run = run("lags=0", Reference.series("USAccDeaths"));
    assertThat(seasonal(run, "Statistic"))
        .containsExactly(R.numbers("seasonal", "lags0"), within(1e-8));
    assertThat(seasonal(run, "Critical 5%"))
        .containsExactly(R.numbers("seasonal", "critical5"), within(0.05));
    assertThat(seasonal(run, "p-Value")).containsExactly(R.numbers("seasonal", "p"), within(0.01));
  }

  @Test
  void filtersTheLevelByItsLagsAndStepsOverAGap() {
    double[] deaths = Reference.series("USAccDeaths");
    deaths[29] = Double.NaN;
    assertThat(seasonal(run("lags=2", deaths), "Statistic"))
        .containsExactly(R.numbers("seasonal", "lags2"), within(1e-8));
  }

  @Test
  void tellsAFixedSeasonFromOneThatWanders() {
    Random random = new Random(1);
    Tables[] parts = new Tables[200];
    for (int i = 0; i < parts.length; i++) {
      double[] y = new double[80];
      double noise = 0;
      for (int t = 0; t < y.length; t++) {
        noise = 0.5 * noise + random.nextGaussian();
        y[t] = noise + (i % 2 == 0 ? 5 * (t % 4) : t < 4 ? 0 : y[t - 4]);
      }
      parts[i] = Tables.monthly(2000, y).group(i % 2 + " " + i);
    }
    Run run =
        new Run(
            new StationarityTest(), "seasonalTest=true period=4 group=group", Tables.stack(parts));
    List<Object> groups = run.cells("tests", "group");
    List<Object> verdicts = run.cells("tests", "Verdict");
    int[] rejected = new int[2];
    for (int row = 8; row < groups.size(); row += 9) {
      rejected[groups.get(row).toString().charAt(0) - '0'] +=
          verdicts.get(row).equals("no seasonal unit root") ? 1 : 0;
    }
    assertThat(rejected[0]).isGreaterThan(90);
    assertThat(rejected[1]).isBetween(1, 11);
  }

  @ParameterizedTest
  @CsvSource({"period=1,no period", "period=36,three full periods", "lags=30,Too few values"})
  void saysWhyItIsUndefined(String settings, String reason) {
    Run run = run(settings, Reference.series("USAccDeaths"));
    assertThat(run.cells("tests", "Verdict").get(8)).isEqualTo("undefined");
    assertThat(run.cells("tests", "Message").get(8)).asString().contains(reason);
  }
}
