package org.backshift.operation.arima;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.backshift.model.ForecastModel;
import org.backshift.operation.catalog.Operations;
import org.backshift.table.ColumnType;
import org.backshift.table.InputException;
import org.backshift.table.PortData;
import org.backshift.table.Table;
import org.backshift.testing.Easter;
import org.backshift.testing.Run;
import org.backshift.testing.StoredModels;
import org.backshift.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The series are simulated as 100, known effects, and white noise with a deviation of 1. */
class HolidaysTest {
  private static final String MEAN = "value=value time=date order=0,0,0 seasonal=0,0,0 ";
  private static final LocalDate START = LocalDate.of(2020, 1, 1);
  private static final LocalDate END = LocalDate.of(2024, 3, 20);

  private static Tables series(
      int rows, IntFunction<LocalDate> date, ToDoubleFunction<LocalDate> effect) {
    Random random = new Random(1);
    return new Tables()
        .with("date", ColumnType.DATE, rows, date)
        .with(
            "value",
            ColumnType.NUMBER,
            t -> 100 + effect.applyAsDouble(date.apply(t)) + random.nextGaussian());
  }

  private static Tables daily(ToDoubleFunction<LocalDate> effect) {
    return series((int) ChronoUnit.DAYS.between(START, END), START::plusDays, effect);
  }

  /** Text columns from lines such as "name,date" and "Sale,2024-03-01". */
  private static Table events(String... lines) {
    Tables table = new Tables();
    String[] names = lines[0].split(",");
    for (int c = 0; c < names.length; c++) {
      int column = c;
      table.with(
          names[c], ColumnType.TEXT, lines.length - 1, i -> lines[i + 1].split(",", -1)[column]);
    }
    return table.table();
  }

  private static Table sales() {
    return events(
        Stream.concat(
                Stream.of("Event,From,To"),
                IntStream.rangeClosed(2020, 2024).mapToObj(y -> "Sale,22.03." + y + ",24.03." + y))
            .toArray(String[]::new));
  }

  private static double saleAndEaster(LocalDate day) {
    long fromEaster = ChronoUnit.DAYS.between(Easter.of(day.getYear()), day);
    boolean sale = day.getMonthValue() == 3 && Math.abs(day.getDayOfMonth() - 23) <= 1;
    return (sale ? 20 : 0) + (fromEaster == -3 ? 30 : fromEaster == -2 ? -60 : 0);
  }

  private static Run learn(String settings, PortData... inputs) {
    return new Run(new ArimaLearner(), settings.strip(), inputs);
  }

  private static Run run(String command, String settings, PortData... inputs) {
    return new Run(Operations.named(command), settings, inputs);
  }

  private static Run shop() {
    return learn(MEAN + "holidays=de-by", daily(HolidaysTest::saleAndEaster).table(), sales());
  }

  @Test
  void findsTheEffectsAndForecastsThemFromTheStoredModel() {
    Run fit = shop();

    assertThat(fit.warnings).isEmpty();
    assertThat(fit.estimate("Sale")).isCloseTo(20, within(1.0));
    assertThat(fit.estimate("Good Friday")).isCloseTo(-60, within(1.5));
    assertThat(fit.estimate("Good Friday (day before)")).isCloseTo(30, within(1.5));
    Run forecast = run("predict", "horizon=14", StoredModels.reloaded(fit.model()));
    double[] truth =
        IntStream.range(0, 14).mapToDouble(t -> 100 + saleAndEaster(END.plusDays(t))).toArray();
    assertThat(forecast.numbers("forecast", "Forecast")).containsExactly(truth, within(2.0));
    assertThat(forecast.warnings).isEmpty();
  }

  @Test
  void anUpdatedModelKeepsItsDates() {
    Table rows = series(5, END::plusDays, HolidaysTest::saleAndEaster).table();
    ForecastModel updated = StoredModels.reloaded(run("predict", "", shop().model(), rows).model());

    assertThat(run("predict", "horizon=5", updated).numbers("forecast", "Forecast"))
        .containsExactly(new double[] {100, 100, 100, 130, 40}, within(2.0));
  }

  @ParameterizedTest
  @CsvSource({"refit", "update"})
  void backtestAndDiagnosticsTakeTheDatesFromTheModel(String mode) {
    ForecastModel model = StoredModels.reloaded(shop().model());

    Run backtest = run("backtest", "horizon=200 origins=2 mode=" + mode, model);

    // Without the sale alone, it would be 2.
    assertThat(backtest.lookUp("accuracy", "Model", "ARIMA", "RMSE")).isLessThan(1.2);
    assertThat(run("diagnose", "", model).warnings).isEmpty();
  }

  @Test
  void aMovedDayOffCountsAndMayDiffer() {
    List<String> off = List.of("2020-07-03", "2021-07-05");
    Tables table =
        daily(
            day ->
                (day.toString().endsWith("-07-04") || off.contains(day.toString()) ? -30 : 0)
                    + (day.toString().endsWith("-12-25") ? -50 : 0));

    Run fit = learn(MEAN + "holidays=US", table.table());

    assertThat(fit.estimate("Independence Day")).isCloseTo(-30, within(2.0));
    assertThat(fit.estimate("Independence Day (day off)")).isCloseTo(0, within(2.5));
    assertThat(fit.estimate("Christmas")).isCloseTo(-50, within(2.0));
    assertThat(fit.estimate("Christmas (day off)")).isCloseTo(50, within(2.5));
  }

  @ParameterizedTest
  @CsvSource({"0", "1"})
  void monthsHaveOnlyTheMovingFeasts(int seasonalD) {
    Tables table =
        series(
            240,
            LocalDate.of(2004, 1, 1)::plusMonths,
            month -> Easter.of(month.getYear()).getMonth() == month.getMonth() ? 15 : 0);

    Run fit = learn("order=0,0,0 seasonal=0," + seasonalD + ",0 holidays=US", table.table());

    assertThat(fit.warnings).isEmpty();
    assertThat(fit.cells("coefficients", "Term")).isSubsetOf("Easter", "mean", "constant");
    assertThat(fit.estimate("Easter")).isCloseTo(15, within(1.0));
    double[] year = run("predict", "horizon=4", fit.model()).numbers("forecast", "Forecast");
    assertThat(year).containsExactly(new double[] {100, 100, 115, 100}, within(3.0));
  }

  @ParameterizedTest
  @CsvSource({"0", "1"})
  void weeksFollowEaster(int seasonalD) {
    Tables table =
        series(
            260,
            LocalDate.of(2019, 1, 7)::plusWeeks,
            monday -> monday.plusDays(6).equals(Easter.of(monday.getYear())) ? 25 : 0);

    Run fit = learn("order=0,0,0 seasonal=0," + seasonalD + ",0 holidays=DE", table.table());

    assertThat(fit.warnings).isEmpty();
    assertThat(fit.estimate("Good Friday")).isCloseTo(25, within(2.0));
  }

  @Test
  void eachGroupHasItsCountryAndAnUnknownOneFailsAlone() {
    Table table =
        Tables.stack(
            daily(d -> 0).group("de"), daily(d -> 0).group("US"), daily(d -> 0).group("ZZ"));

    Run fit = learn(MEAN + "group=group holidays=group", table);

    assertThat(fit.cells("summary", "Status")).containsExactly("ok", "failed", "ok");
    assertThat(fit.warnings).singleElement().asString().contains("'ZZ'", "ISO 3166");
    assertThat(fit.cells("coefficients", "Term"))
        .containsOnlyOnce("Thanksgiving Day", "Whit Monday");
  }

  @Test
  void eventsApplyToTheirGroupsOrToAll() {
    Table table = Tables.stack(daily(d -> 0).group("a"), daily(d -> 0).group("b"));
    Table events =
        events(
            "name,date,Group",
            "All,2021-05-05,",
            "Own,2022-05-05,b",
            "Lost,2022-05-05,c",
            "New,2024-06-01,a");

    Run fit = learn(MEAN + "group=group", table, events);

    assertThat(fit.cells("coefficients", "Term")).filteredOn("All"::equals).hasSize(2);
    assertThat(fit.lookUp("coefficients", "Term", "Own", "Estimate")).isCloseTo(0, within(4.0));
    assertThat(fit.cells("coefficients", "Term"))
        .containsOnlyOnce("Own")
        .doesNotContain("Lost", "New");
    assertThat(fit.warnings).hasSize(2);
    assertThat(fit.warnings.get(0)).contains("the data do not have", "'c'");
    assertThat(fit.warnings.get(1)).contains("Series 'a'", "'New'", "no known effect");
    assertThat(
            learn(MEAN + "group=group", table, events("name,date,shop", "Own,2022-05-05,b"))
                .warnings)
        .singleElement()
        .asString()
        .contains("'shop'", "apply to all series");
  }

  @Test
  void theDatesAreStoredOnceAndOnlyThenIsTheVersionNew() {
    Table table =
        Tables.stack(
            IntStream.range(0, 20)
                .mapToObj(i -> series(60, START.plusDays(40 * i)::plusDays, d -> 0).group("g" + i))
                .toArray(Tables[]::new));

    String stored =
        StoredModels.text(learn(MEAN + "group=group holidays=US", table, sales()).model());

    assertThat(stored)
        .contains("\"version\":2")
        .containsOnlyOnce("{\"name\":\"Thanksgiving Day\",\"kind\"")
        .containsOnlyOnce("{\"name\":\"Sale\",\"kind\"");
    assertThat(StoredModels.text(StoredModels.read(stored))).isEqualTo(stored);
    assertThat(StoredModels.text(learn(MEAN + "group=group", table).model()))
        .contains("\"version\":1")
        .doesNotContain("holidays", "calendar");
  }

  @Test
  void aForecastPastTheStoredHolidaysIsRefused() {
    Table table = series(240, LocalDate.of(2004, 1, 1)::plusMonths, d -> 0).table();
    ForecastModel model = learn(MEAN + "holidays=US", table).model();

    assertThat(run("predict", "horizon=432", model).warnings).isEmpty();
    assertThatThrownBy(() -> run("predict", "horizon=433", model))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("end of 2059", "Forecast fewer steps");
  }

  @Test
  void aHolidayWhoseDatesRunOutCanBeContinuedByEvents() {
    Table table = daily(d -> 0).table();
    Table later =
        events(
            "name,date",
            "chinese new year,2025-01-29",
            "Deepavali,2025-10-20",
            "Vesak Day,2025-05-12");

    assertThat(learn(MEAN + "holidays=SG", table).warnings)
        .singleElement()
        .asString()
        .contains("'Chinese New Year' after 2024");
    assertThat(learn(MEAN + "holidays=SG", table, later).warnings).isEmpty();
  }

  @Test
  void aShortSeriesGetsFewTerms() {
    Table table = series(20, LocalDate.of(2023, 12, 20)::plusDays, d -> 0).table();

    Run fit = learn(MEAN + "holidays=DE-BY", table);

    assertThat(fit.cells("coefficients", "Term"))
        .filteredOn(t -> !"mean".equals(t) && !"constant".equals(t))
        .hasSize(4);
    assertThat(fit.warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "name,date;A,2022-03-23",
        "ds,holiday;2022-03-23 00:00,A",
        "was,von,bis;A,23.3.2022,23.3.2022",
        "End Date,Event Name,Start Date;,A,23 Mar 2022;,,",
        "name,date;A,20220323"
      })
  void eventsMayBeSpeltInManyWays(String lines) {
    Table table = daily(day -> day.equals(LocalDate.of(2022, 3, 23)) ? 40 : 0).table();

    assertThat(learn(MEAN, table, events(lines.split(";"))).estimate("A"))
        .isCloseTo(40, within(4.0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "name;A | too few columns",
        "name,date;A,soon | no column of dates",
        "name,date;A,2022-03-01;B,soon | row 2 has 'soon'",
        "name,date;A,2022-03-01;B, | row 2 has no 'date'",
        "name,date;,2022-03-01 | row 1 has no 'name'",
        "name,first,last;A,2022-03-02,2022-03-01 | before it starts",
        "name,first,last;A,2022-03-02,open | row 1 has 'open'",
        "name,date;A,01/02/2022 | can be read as"
      })
  void aFaultyEventsTableIsExplained(String lines, String message) {
    assertThatThrownBy(() -> learn(MEAN, daily(d -> 0).table(), events(lines.split(";"))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({
    "time=none holidays=US, no time column",
    "time=number holidays=US, whole numbers such as 0",
    "time=date holidays=Mars, ISO 3166",
    "time=date holidays=group, not a group column"
  })
  void refusesWhatHasNoHolidays(String settings, String message) {
    Table table = daily(d -> 0).with("number", ColumnType.LONG, t -> (long) t).group("US").table();

    assertThatThrownBy(() -> learn("value=value " + settings, table))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
