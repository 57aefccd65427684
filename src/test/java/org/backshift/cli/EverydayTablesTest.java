package org.backshift.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Simulated tables in the layouts that people keep. */
class EverydayTablesTest {
  @TempDir Path folder;

  private Outcome run(String command, String name, String flags) throws IOException {
    try (InputStream in = getClass().getResourceAsStream("/cases/" + name + ".csv")) {
      return Printout.run(
          command + " ~/in.csv " + flags,
          new String(in.readAllBytes(), StandardCharsets.UTF_8),
          folder);
    }
  }

  private Printout forecast(String name, String flags) throws IOException {
    return Printout.of(run("forecast", name, flags));
  }

  @ParameterizedTest
  @CsvSource({
    "newest-first, Monat, 01.2024, 2700",
    "year-month, Year Month, 2024 1, 800",
    "wide-months, Product Month, A Jan-23, 82",
    "year-by-month-grid, Month, 2024-01, 800",
    "fiscal-years, Year, 2012-13, 157",
    "fiscal-445, Date, 2024-01-27, 1000",
    "closed-times, Timestamp, 2024-01-22T09:00:00, 44"
  })
  void continuesTheSeriesWithoutAWarning(String name, String columns, String first, double level)
      throws IOException {
    Printout run = forecast(name, "--horizon 1");
    assertThat(String.join(" ", run.header())).startsWith(columns + " Step");
    assertThat(run.places()).first().isEqualTo(first);
    assertThat(run.points().get(0)).isCloseTo(level, withinPercentage(7.5));
    assertThat(run.warnings()).isEmpty();
  }

  @Test
  void aWideTableHasASeriesForEachRow() throws IOException {
    Printout run = forecast("wide-months", "--horizon 1");
    assertThat(run.places())
        .containsExactly("A Jan-23", "B Jan-23", "C Jan-23", "D Jan-23", "E Jan-23");
    assertThat(run.err()).contains("'Jan-21' to 'Dec-22'", "each 'Product'");
  }

  @Test
  void currencyIsANumberAndBracketsAreAMinus() throws IOException {
    assertThat(run("difference", "currency", "--d 0 --seasonal-d 0 --replace").out())
        .contains("2021-01-01,185\n", "2021-02-01,-298\n", "2023-12-01,5006\n");
    assertThat(forecast("currency", "").places()).first().isEqualTo("2024-01-01");
  }

  @Test
  void unitsGoBeforeThePrice() throws IOException {
    Printout run = forecast("wrong-value", "");
    assertThat(run.points().get(0)).isCloseTo(800, withinPercentage(10));
    assertThat(run.warnings())
        .singleElement()
        .asString()
        .contains("Using 'Units Sold'", "'Price' or 'Promo'");
  }

  @Test
  void yearsQuartersAndMonthsAreNeverOneSeries() throws IOException {
    for (String flags : List.of("--skip 7", "--skip 7 --time none")) {
      Outcome refusal = run("forecast", "mixed-periods", flags);
      assertThat(refusal.status()).isEqualTo(Main.REFUSED);
      assertThat(refusal.err())
          .contains("years ('2021')", "quarters ('2021 Q1')", "months ('2021 JAN')");
    }
    Printout run = forecast("mixed-periods", "--skip 7 --time Importantnotes --horizon 2");
    assertThat(run.places()).containsExactly("2024 Jan", "2024 Feb");
    assertThat(run.warnings()).singleElement().asString().contains("Only the months");
  }

  @Test
  void everyThirdRetailPeriodIsLonger() throws IOException {
    Printout run = forecast("fiscal-445", "--horizon 3");
    assertThat(run.places()).containsExactly("2024-01-27", "2024-02-24", "2024-03-30");
    for (int step = 0; step < 3; step++) {
      assertThat(run.points().get(step)).isCloseTo(step < 2 ? 1000 : 1250, withinPercentage(10));
    }
  }

  @Test
  void aSparseGroupStepsLikeTheRest() throws IOException {
    assertThat(forecast("odd-step", "--group Product --horizon 2").places())
        .endsWith("B 2023-03", "B 2023-04");
  }

  @Test
  void aGroupThatEndedIsNamed() throws IOException {
    assertThat(forecast("ended-group", "--group Product").warnings())
        .singleElement()
        .asString()
        .contains("'B' at 2023-02", "2024-06");
  }

  @Test
  void nightsAndWeekendsGetNoForecast() throws IOException {
    assertThat(forecast("closed-times", "--horizon 41").places())
        .allMatch(time -> time.matches("2024-01-2[2-69]T(09|1[0-6]):00:00"))
        .endsWith("2024-01-26T16:00:00", "2024-01-29T09:00:00");
  }

  @Test
  void daysWithoutRowsPointToTheSettingForZeros() throws IOException {
    assertThat(forecast("no-row-days", "").warnings())
        .singleElement()
        .asString()
        .contains("--empty-steps zero");
  }
}
