package org.backshift.operation.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.backshift.operation.auto.Shops.FIRST;
import static org.backshift.operation.auto.Shops.assertFollows;
import static org.backshift.operation.auto.Shops.assertSameForecast;
import static org.backshift.operation.auto.Shops.forecast;

import java.time.LocalDate;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.backshift.model.ForecastModel;
import org.backshift.operation.predict.Predictor;
import org.backshift.table.ColumnType;
import org.backshift.table.Table;
import org.backshift.testing.Run;
import org.backshift.testing.SimulatedSales;
import org.backshift.testing.Tables;
import org.junit.jupiter.api.Test;

/** A shop that has rows from Monday to Saturday only. */
class OpeningTimesTest {
  private static LocalDate day(int row) {
    return FIRST.plusDays(row / 6 * 7L + row % 6);
  }

  private static Table rows(IntFunction<LocalDate> days, double... values) {
    return new Tables()
        .with("time", ColumnType.DATE, values.length, days::apply)
        .numbers("value", values)
        .table();
  }

  @Test
  void itsDecemberIsASeasonAndNoEpisode() {
    IntToDoubleFunction demand =
        t ->
            (100 + 10 * (t % 6))
                * (day(t).getMonthValue() == 12 && day(t).getDayOfMonth() < 24 ? 1.5 : 1);
    int origin = 917;
    assertThat(day(origin)).isEqualTo("2023-12-09");
    Run run =
        forecast(
            "horizon=6", rows(OpeningTimesTest::day, SimulatedSales.steady(origin, 1, demand)));
    assertThat(run.warnings).isEmpty();
    assertFollows(run, origin, demand, 10);
  }

  @Test
  void aNewRowOnASundayIsLeftOutAndNamedIfItSold() {
    ForecastModel model =
        forecast("", rows(OpeningTimesTest::day, SimulatedSales.steady(60, 1, t -> 100))).model();
    Run usual = new Run(new Predictor(), "", model, rows(t -> day(60), 103));
    IntFunction<LocalDate> fromSunday = t -> day(60).plusDays(t - 1L);
    Run zero = new Run(new Predictor(), "", model, rows(fromSunday, 0, 103));
    assertSameForecast(zero, usual);
    assertThat(zero.warnings).isEmpty();
    Run sold = new Run(new Predictor(), "", model, rows(fromSunday, 40, 103));
    assertSameForecast(sold, usual);
    assertThat(sold.warnings)
        .singleElement()
        .asString()
        .contains("2021-03-14", "learn the model again");
    assertThat(new Run(new Predictor(), "", model, rows(fromSunday, 0)).warnings)
        .singleElement()
        .asString()
        .contains("no new rows");
  }
}
