package org.backshift.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Simulated everyday sales histories, each held to the demand that it was made from. */
class EverydayCasesTest {
  @TempDir Path folder;

  private record Printed(Map<String, Double> points, String warnings) {
    static Printed of(Outcome outcome) {
      assertThat(outcome.status()).as(outcome.err()).isZero();
      Map<String, Double> points = new LinkedHashMap<>();
      outcome
          .out()
          .lines()
          .skip(1)
          .map(line -> line.split(",", -1))
          .forEach(cells -> points.put(cells[0], Double.parseDouble(cells[2])));
      assertThat(points).isNotEmpty();
      return new Printed(points, warningsOf(outcome));
    }

    List<Double> first(int steps) {
      return List.copyOf(points.values()).subList(0, steps);
    }

    double total(int steps) {
      return first(steps).stream().mapToDouble(Double::doubleValue).sum();
    }
  }

  private static String warningsOf(Outcome outcome) {
    return String.join(
        "\n", outcome.err().lines().filter(line -> line.startsWith("Warning")).toList());
  }

  private Path copy(String name) throws IOException {
    Path file = folder.resolve("sales.csv");
    try (InputStream in = getClass().getResourceAsStream("/cases/" + name + ".csv")) {
      Files.copy(in, file, StandardCopyOption.REPLACE_EXISTING);
    }
    return file;
  }

  private Printed forecast(String name, String flags) throws IOException {
    copy(name);
    return Printed.of(Outcome.of("forecast ~/sales.csv " + flags, folder));
  }

  @Test
  void twoYearsShowTheSeason() throws IOException {
    Printed run = forecast("two-seasons", "");
    assertThat(run.points.get("2024-12")).isCloseTo(3000, withinPercentage(15));
    assertThat(run.points.get("2024-01")).isCloseTo(800, withinPercentage(15));
    assertThat(run.warnings).isEmpty();
  }

  @Test
  void twoYearsShowAnOffSeason() throws IOException {
    Printed run = forecast("two-seasons-zeros", "");
    assertThat(run.first(10)).allMatch(point -> point < 50);
    assertThat(run.points.get("2024-12")).isCloseTo(2000, withinPercentage(25));
  }

  @Test
  void christmasIsNoOutlier() throws IOException {
    Printed run = forecast("peak-as-outlier", "--horizon 52");
    assertThat(run.total(52)).isCloseTo(53_485, withinPercentage(10));
    assertThat(run.points.get("2018-12-17")).isCloseTo(2350, withinPercentage(15));
  }

  @Test
  void week53MovesNoPeak() throws IOException {
    Printed run = forecast("week-53", "--horizon 40");
    assertThat(run.points.get("2021-W48"))
        .isGreaterThan(2300)
        .isEqualTo(Collections.max(run.points.values()));
    assertThat(run.points.get("2021-W47")).isLessThan(1300);
  }

  @Test
  void theDayFollowsTheLocalClock() throws IOException {
    // The day has no 02:00.
    Printed run = forecast("dst-season", "--horizon 48");
    List<String> times = List.copyOf(run.points.keySet());
    assertThat(times.get(7)).startsWith("2024-03-31T08:00");
    assertThat(run.points.get(times.get(7))).isGreaterThan(80);
    assertThat(run.points.get(times.get(17))).isLessThan(25);
  }

  @Test
  void theFirstOfTheMonthComesAgain() throws IOException {
    assertThat(forecast("day-of-month", "").points.get("2024-02-01")).isGreaterThan(800);
  }

  @Test
  void lessThanTwoYearsOfDaysShowDecember() throws IOException {
    assertThat(forecast("long-season-unwarned", "--horizon 24").total(24))
        .isCloseTo(10_175, withinPercentage(25));
  }

  @Test
  void aLockdownDoesNotReturn() throws IOException {
    Printed run = forecast("covid-dip", "");
    assertThat(run.points.get("2022-04")).isCloseTo(1070, withinPercentage(12));
    assertThat(run.points.get("2022-05")).isCloseTo(1128, withinPercentage(12));
  }

  @Test
  void aPartMonthIsSetAside() throws IOException {
    Printed run = forecast("partial-last", "");
    assertThat(run.points.get("2026-05")).isCloseTo(1000, withinPercentage(15));
    assertThat(run.warnings).contains("2025-05", "set aside", "(--unusual) to lasting");
  }

  @Test
  void aTypingSlipIsSetAside() throws IOException {
    Printed run = forecast("last-spike", "");
    assertThat(run.total(12)).isCloseTo(12_300, withinPercentage(15));
    assertThat(run.warnings).contains("2025-05", "set aside", "(--unusual) to lasting");
  }

  @Test
  void aPromotionEnds() throws IOException {
    assertThat(forecast("ends-in-promotion", "--horizon 12").total(12) / 12)
        .isBetween(480.0, 760.0);
  }

  @Test
  void workGoesOnAfterAShutdown() throws IOException {
    Printed run = forecast("ends-in-shutdown", "");
    assertThat(run.first(4)).allMatch(point -> point >= 150);
    assertThat(run.warnings).contains("2023-12-25", "--unusual");
  }

  @Test
  void zerosMayBeMonthsStillToCome() throws IOException {
    assertThat(forecast("future-zeros", "").warnings)
        .contains("2025-06", "still to come, leave them empty");
  }

  @Test
  void aDiscontinuedProductSellsNoMore() throws IOException {
    Printed run = forecast("discontinued", "");
    assertThat(run.points.values()).allMatch(point -> point < 3);
    assertThat(run.warnings).contains("2025-01", "(--unusual) to passing");
  }

  @Test
  void aLaunchIsNotIntermittent() throws IOException {
    assertThat(forecast("launch-croston", "").points.values())
        .allSatisfy(point -> assertThat(point).isCloseTo(320, withinPercentage(20)));
  }

  @Test
  void aLaunchLevelsOff() throws IOException {
    assertThat(forecast("launch-runaway", "--horizon 12").points.values())
        .allMatch(point -> point > 700 && point <= 1700);
  }

  @Test
  void aReturnLeavesTheFloor() throws IOException {
    assertThat(forecast("negative-after-return", "").points.values()).allMatch(point -> point >= 0);
  }

  @Test
  void sundaysStayClosed() throws IOException {
    forecast("closed-day-croston", "")
        .points
        .forEach(
            (day, point) ->
                assertThat(point < 0.2)
                    .as("%s: %s", day, point)
                    .isEqualTo(LocalDate.parse(day).getDayOfWeek() == DayOfWeek.SUNDAY));
  }

  @Test
  void aTokenForZeroMakesNoSeason() throws IOException {
    assertThat(forecast("tiny-for-zero", "--horizon 12").points.values())
        .allMatch(point -> point >= 55 && point <= 125);
  }

  @Test
  void theOnlyDecemberOfDailySalesIsKept() throws IOException {
    copy("long-season-unwarned");
    assertThat(Outcome.of("forecast ~/sales.csv", folder).err()).doesNotContain("set aside");
  }

  @ParameterizedTest
  @CsvSource({
    "partial-last, lasting, 2026-05, 200",
    "last-spike, lasting, 2026-05, 9380",
    "ends-in-promotion, lasting, 2023-08-07, 1600",
    "ends-in-shutdown, lasting, 2024-01-03, 0",
    "discontinued, passing, 2026-05, 300",
    "future-zeros, passing, 2026-05, 1000"
  })
  void theAdvisedSettingReversesTheReading(String name, String choice, String time, double truth)
      throws IOException {
    assertThat(forecast(name, "").warnings).contains("(--unusual) to " + choice);
    assertThat(forecast(name, "--unusual " + choice).points.get(time))
        .isBetween(0.85 * truth, 1.15 * truth);
  }

  @ParameterizedTest
  @CsvSource({"future-zeros, 0", "partial-last, 200", "last-spike, 9380"})
  void rowsLeftEmptyAreForecast(String name, String cell) throws IOException {
    Path file = copy(name);
    Files.writeString(file, Files.readString(file).replaceAll("(?m)," + cell + "$", ","));
    Printed run = Printed.of(Outcome.of("forecast ~/sales.csv", folder));
    assertThat(run.points.get("2025-06")).isCloseTo(1000, withinPercentage(15));
    assertThat(run.warnings).doesNotContain("--unusual");
  }

  @ParameterizedTest
  @CsvSource({
    "covid-dip, 2020-03",
    "partial-last, 2025-05",
    "last-spike, 2025-05",
    "ends-in-promotion, 2023-07-03",
    "ends-in-shutdown, 2023-12-25",
    "future-zeros, 2025-06",
    "discontinued, 2025-01",
    "launch-croston, 2024-11",
    "launch-runaway, 2022-01",
    "negative-after-return, 2022-11"
  })
  void theOtherLearnersWarnOfWhatMisleadsThem(String name, String time) throws IOException {
    copy(name);
    for (String command : List.of("holt-winters", "arima")) {
      assertThat(warningsOf(Outcome.of(command + " ~/sales.csv", folder)))
          .as(command)
          .contains(time, "takes the values as they are");
    }
  }
}
