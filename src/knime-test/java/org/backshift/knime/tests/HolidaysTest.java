package org.backshift.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Random;
import org.backshift.knime.tests.kit.Flow;
import org.backshift.knime.tests.kit.Node;
import org.backshift.knime.tests.kit.Output;
import org.backshift.knime.tests.kit.Sales;
import org.backshift.knime.tests.kit.TableSource;
import org.junit.jupiter.api.Test;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.data.time.localdate.LocalDateCellFactory;

/** The embedded holiday library and the events port, on sales with known effects. */
class HolidaysTest {
  private static final LocalDate START = LocalDate.of(2021, 1, 1);
  private static final int DAYS = (int) ChronoUnit.DAYS.between(START, LocalDate.of(2024, 3, 27));
  private static final List<String> GOOD_FRIDAYS =
      List.of("2021-04-02", "2022-04-15", "2023-04-07");
  private static final List<String> SALES = List.of("2021-09-14", "2023-02-08", "2024-03-27");

  private static Output shop(Flow flow) throws Exception {
    double[] noise = new Random(1).doubles(DAYS).toArray();
    TableSource source =
        new TableSource(
            List.of("Day", "Units"),
            DAYS,
            t -> {
              String day = START.plusDays(t).toString();
              double effect = GOOD_FRIDAYS.contains(day) ? -60 : SALES.contains(day) ? 25 : 0;
              return List.of(
                  LocalDateCellFactory.create(START.plusDays(t)),
                  new DoubleCell(99.5 + effect + noise[t]));
            });
    return flow.add(source).execute().out(0);
  }

  private static Output events(Flow flow) {
    TableSource events =
        new TableSource(
            List.of("Name", "Date"),
            SALES.size(),
            i ->
                List.of(
                    new StringCell("Sale"),
                    LocalDateCellFactory.create(LocalDate.parse(SALES.get(i)))));
    return flow.add(events).out(0);
  }

  @Test
  void holidaysAndEventsReachThePredictorAndBacktest() throws Exception {
    try (Flow flow = Flow.create()) {
      Node learner = Sales.node("ArimaLearner", shop(flow), events(flow)).set("holidays", "de-by");
      Node predictor = Sales.node("ArimaPredictor", learner.execute().out(0)).execute();

      assertThat(predictor.out(0).numbers("Forecast"))
          .startsWith(new double[] {125, 100, 40, 100}, within(1.0));
      assertThat(Sales.node("Backtest", learner.out(0)).execute().message()).isEmpty();
    }
  }

  @Test
  void autoForecastTakesTheEventsPortAndItsModelKeepsThem() throws Exception {
    try (Flow flow = Flow.create()) {
      Node learner =
          Sales.node("AutoForecast", shop(flow), events(flow))
              .set("holidays", "DE-BY")
              .set("explain", "true")
              .execute();
      Output forecast = learner.out(1);

      assertThat(forecast.numbers("Forecast"))
          .startsWith(new double[] {125, 100, 40, 100}, within(2.0));
      assertThat(forecast.numbers("Events")).startsWith(new double[] {25, 0, 0, 0}, within(2.0));
      assertThat(forecast.numbers("Holidays")).startsWith(new double[] {0, 0, -60, 0}, within(2.0));
      assertThat(Sales.node("ArimaPredictor", learner.out(0)).execute().out(0).numbers("Forecast"))
          .containsExactly(forecast.numbers("Forecast"), within(1e-9));
    }
  }

  @Test
  void autoForecastAnnouncesItsPartsAndQuantilesBeforeItRuns() throws Exception {
    try (Flow flow = Flow.create()) {
      Node learner =
          Sales.node("AutoForecast", Sales.ofShops(flow, 1), events(flow))
              .set("series/value", "Units")
              .set("regressors", "Price")
              .set("explain", "true")
              .set("quantiles", "50,97.5");
      Node predictor = Sales.node("ArimaPredictor", learner.out(0)).set("quantiles", "90");

      assertThat(learner.isExecuted()).isFalse();
      assertThat(((DataTableSpec) learner.out(1).spec()).getColumnNames())
          .endsWith(
              "Upper 95",
              "Baseline",
              "Season",
              "Holidays",
              "Events",
              "Effect of Price",
              "Quantile 50",
              "Quantile 97.5");
      assertThat(((DataTableSpec) predictor.out(0).spec()).getColumnNames())
          .endsWith("Upper 95", "Quantile 90");
    }
  }

  /** Greece needs the Julian calendar, and Egypt the Coptic and the Islamic. */
  @Test
  void theEventsPortMayStayOpenAndOtherCalendarsLoad() throws Exception {
    try (Flow flow = Flow.create()) {
      Node learner = Sales.node("ArimaLearner", shop(flow));

      assertThat(learner.set("holidays", "GR").execute().out(1).texts("Term"))
          .contains("Easter Monday");
      assertThat(learner.set("holidays", "EG").execute().out(1).texts("Term"))
          .contains("Islamic New Year");
      assertThat(learner.set("holidays", "DE-XX").message()).contains("DE-BY");
    }
  }
}
