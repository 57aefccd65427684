package org.backshift.model.store;

import static java.util.Map.entry;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.backshift.engine.math.Vectors;
import org.backshift.model.ForecastModel;
import org.backshift.model.difference.DifferencingFile;
import org.backshift.model.difference.DifferencingModel;
import org.backshift.operation.Operation;
import org.backshift.operation.catalog.Operations;
import org.backshift.operation.difference.InverseDifferencer;
import org.backshift.operation.predict.Predictor;
import org.backshift.table.Column;
import org.backshift.table.ColumnType;
import org.backshift.table.PortData;
import org.backshift.table.Table;
import org.backshift.testing.Reference;
import org.backshift.testing.Run;
import org.backshift.testing.SimulatedSales;
import org.backshift.testing.Tables;

/**
 * The model files that every release must open, each beside the table that it gave when it was
 * written. To add one, give it a line in {@link #RECIPES} and run {@code StoredFixturesTest} with
 * {@code -Dfixtures.add=true}. A file that is there is never written again.
 */
final class Fixtures {
  private static final Path FOLDER = Path.of("src/test/resources/models");
  private static final int ROWS = 36;
  private static final int DAYS = 63;
  private static final String MONTHS = "value=value group=group time=month ";

  /** By file name: the command and its settings. */
  static final Map<String, String> RECIPES =
      Map.ofEntries(
          entry("v1-combination", "forecast " + MONTHS.strip()),
          entry("v1-combination-versioned", "forecast " + MONTHS + "transform=log"),
          entry("v2-combination-readings", "forecast value=value group=group time=day pool=none"),
          entry(
              "v2-combination-effects",
              "forecast value=value group=group time=day regressors=price,offer,open holidays=US"),
          entry("v2-combination-opening-days", "forecast value=value time=opened"),
          entry("v2-combination-calibrated", "forecast " + MONTHS + "pool=auto"),
          entry("v3-combination-curves", "forecast " + MONTHS + "pool=auto"),
          entry("v3-combination-plan", "forecast " + MONTHS + "regressors=price,offer"),
          entry("v2-combination-estimates", "forecast " + MONTHS + "unusual=auto"),
          entry("v1-arima-airline", "arima " + MONTHS + "order=0,1,1 seasonal=0,1,1 transform=log"),
          entry(
              "v1-arima-automatic",
              "arima value=value,price group=group time=hour period=12 maSign=plus"),
          entry(
              "v1-arima-regression",
              "arima "
                  + MONTHS
                  + "order=2,0,0 fixed=ar2=0 regressors=price,offer regressorLags=0,1 linearTrend=true fourier=12:1 transform=box-cox lambda=0.5"),
          entry(
              "v2-arima-holidays",
              "arima value=value group=group time=day order=1,0,0 seasonal=0,0,0 holidays=US"),
          entry(
              "v2-arima-holidays-weekly",
              "arima value=value group=group time=week order=1,0,0 seasonal=0,0,0 holidays=US"),
          entry(
              "v1-ets-additive",
              "holt-winters " + MONTHS + "error=additive trend=damped season=additive"),
          entry(
              "v1-ets-multiplicative",
              "holt-winters "
                  + MONTHS
                  + "error=multiplicative trend=additive season=multiplicative"),
          entry(
              "v1-ets-simulated",
              "holt-winters " + MONTHS + "error=additive trend=none season=multiplicative"),
          entry("v1-brown-linear", "holt-winters " + MONTHS + "method=brown-linear intervals=mad"),
          entry(
              "v1-brown-quadratic",
              "holt-winters " + MONTHS + "method=brown-quadratic intervals=observed"),
          entry(
              "v1-transfer",
              "transfer "
                  + MONTHS
                  + "input=price delay=1 numerator=1 denominator=1 stepAt=1950-06 pulseAt=1951-03 decay=pulses order=1,0,0 transform=log"),
          entry(
              "v1-regression",
              "regress "
                  + MONTHS
                  + "regressors=price,offer products=price*offer trendDegree=2 seasonalDummies=true valueLags=1,3 weights=price discount=0.99 transform=log"),
          entry(
              "v2-regression-holidays",
              "regress value=value group=group time=week holidays=US intervals=mean"),
          entry(
              "v1-brown-discounted",
              "holt-winters " + MONTHS + "method=brown-quadratic alpha=0.2 intervals=discounted"),
          entry(
              "v1-smooth-trend-tracking",
              "holt-winters "
                  + MONTHS
                  + "method=local-trend zeroVariance=level intervals=mad trackingConstant=0.3"),
          entry("v1-trigg-leach", "holt-winters " + MONTHS + "method=trigg-leach"),
          entry(
              "v1-moving-average",
              "holt-winters value=value group=group time=none method=moving-average window=4"),
          entry("v1-local-level", "holt-winters " + MONTHS + "method=local-level transform=log"),
          entry("v1-local-trend", "holt-winters " + MONTHS + "method=local-trend"),
          entry(
              "v1-differencing",
              "difference " + MONTHS + "d=1 seasonalD=1 transform=log fill=linear"));

  private Fixtures() {}

  static List<String> names() throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".json"))
          .map(name -> name.replace(".json", ""))
          .sorted()
          .toList();
    }
  }

  static byte[] bytes(String name) throws IOException {
    return Files.readAllBytes(FOLDER.resolve(name + ".json"));
  }

  static List<String> recorded(String name) throws IOException {
    return Files.readAllLines(FOLDER.resolve(name + ".tsv"));
  }

  static PortData read(String name, byte[] bytes) throws IOException {
    InputStream in = new ByteArrayInputStream(bytes);
    return name.contains("differencing")
        ? DifferencingFile.read(in, name)
        : ModelFile.read(in, name, Operations.families(Operations.all()));
  }

  /** Forecasts from a model, or restores future differences with it. */
  static Run use(PortData model) {
    if (model instanceof ForecastModel) {
      return new Run(new Predictor(), "horizon=3", model);
    }
    Tables future =
        new Tables()
            .with("month", ColumnType.DATE, 3, LocalDate.of(1952, 1, 1)::plusMonths)
            .numbers("Differenced", 0.01, -0.02, 0.03)
            .group("whole");
    return new Run(new InverseDifferencer(), "", model, future.table());
  }

  /** The header and the rows of a run's first table, with tabs between the cells. */
  static List<String> lines(Run run) {
    Table table = (Table) run.result.outputs().get(0);
    List<Column> columns = table.spec().columns();
    List<String> lines = new ArrayList<>();
    lines.add(columns.stream().map(Column::name).collect(joining("\t")));
    table.forEachRow(
        row ->
            lines.add(
                IntStream.range(0, columns.size())
                    .mapToObj(i -> String.valueOf(row.get(i)))
                    .collect(joining("\t"))));
    return lines;
  }

  static void addMissing() throws IOException {
    Files.createDirectories(FOLDER);
    for (Map.Entry<String, String> recipe : RECIPES.entrySet()) {
      Path file = FOLDER.resolve(recipe.getKey() + ".json");
      if (!Files.exists(file)) {
        PortData model = learn(recipe.getValue());
        Files.write(FOLDER.resolve(recipe.getKey() + ".tsv"), lines(use(model)));
        try (OutputStream out = Files.newOutputStream(file)) {
          if (model instanceof ForecastModel forecast) {
            ModelFile.write(forecast, out);
          } else {
            DifferencingFile.write((DifferencingModel) model, out);
          }
        }
      }
    }
  }

  private static PortData learn(String recipe) {
    String[] parts = recipe.split(" ", 2);
    Operation learner = Operations.named(parts[0]);
    if (recipe.startsWith("forecast") && recipe.contains("time=day")) {
      return recipe.contains("regressors=")
          ? withEffects(learner, parts[1])
          : withReadings(learner, parts[1]);
    }
    if (recipe.startsWith("forecast") && recipe.contains("regressors=")) {
      return withPlan(learner, parts[1]);
    }
    if (recipe.contains("time=opened")) {
      Table sixDays =
          new Tables()
              .with(
                  "opened",
                  ColumnType.DATE,
                  DAYS,
                  t -> LocalDate.of(2024, 1, 1).plusDays(t / 6 * 7L + t % 6))
              .numbers("value", SimulatedSales.steady(DAYS, 1, t -> 100 + 10 * (t % 6)))
              .table();
      return new Run(learner, parts[1], sixDays).output("model");
    }
    if (recipe.contains("pool=auto")) {
      return withRehearsals(learner, parts[1]);
    }
    if (recipe.contains("holidays=")) {
      return withHolidays(learner, parts[1]);
    }
    Table table =
        Tables.stack(
            group("whole", t -> t < ROWS),
            group("gaps", t -> t < ROWS && t % 17 != 0),
            group("empty", t -> false));
    return new Run(learner, parts[1], table).output("model");
  }

  /** Nine weeks of days up to Friday, 23 December 2022, and any rows after them. */
  private static Tables shop(String name, double[] values) {
    LocalDate first = LocalDate.of(2022, 12, 24).minusDays(DAYS);
    return new Tables()
        .with("day", ColumnType.DATE, values.length, first::plusDays)
        .numbers("value", Arrays.stream(values).map(Math::rint).toArray())
        .group(name);
  }

  /** Closed Sundays with a slip and a doubtful end, a new level, and intermittent demand. */
  private static PortData withReadings(Operation learner, String settings) {
    Table table =
        Tables.stack(
            shop(
                "closed",
                SimulatedSales.steady(
                    DAYS, 1, t -> t % 7 == 1 ? 0 : t == 30 || t == DAYS - 1 ? 900 : 100)),
            shop("shifted", SimulatedSales.steady(DAYS, 2, t -> t < 20 ? 100 : 200)),
            shop("sporadic", SimulatedSales.sporadic(DAYS, 3, t -> 0.25)));
    return new Run(learner, settings, table).output("model");
  }

  /** Updated with {@link #plan}, beside a series that ended without one. */
  private static PortData withPlan(Operation learner, String settings) {
    Table table = Tables.stack(offers("whole", 0, ROWS + 3, 5), offers("ended", 0, ROWS - 14, 5));
    PortData model = new Run(learner, settings, table).output("model");
    return new Run(new Predictor(), "", model, plan()).output("model");
  }

  /** A step more than the learner's, and with other offers. */
  static Table plan() {
    return offers("whole", ROWS, ROWS + 4, 2).table();
  }

  private static Tables offers(String name, int from, int to, int every) {
    double[] values =
        SimulatedSales.steady(ROWS, 1, t -> (t % every == 0 ? 200 : 150) - 5.0 * (t * t % 7));
    return Tables.monthly(
            LocalDate.of(2020, 1, 1).plusMonths(from),
            Arrays.copyOfRange(Vectors.resized(values, to), from, to))
        .with("price", ColumnType.NUMBER, i -> 10.0 + (from + i) * (from + i) % 7)
        .with("offer", ColumnType.TEXT, i -> (from + i) % every == 0 ? "tv" : "none")
        .group(name);
  }

  /** Enough series for the table to calibrate their limits. */
  private static PortData withRehearsals(Operation learner, String settings) {
    Tables[] shops = new Tables[10];
    Arrays.setAll(
        shops,
        i ->
            Tables.monthly(
                    2020, SimulatedSales.steady(ROWS, i, t -> 100 + 15 * Math.sin(t / 1.4 + i)))
                .group("shop " + i));
    return new Run(learner, settings, Tables.stack(shops)).output("model");
  }

  /** The three steps ahead have an offer, a closed day and the day off for Christmas. */
  private static PortData withEffects(Operation learner, String settings) {
    IntToDoubleFunction price = t -> 10.0 + t * t % 11;
    IntPredicate offer = t -> t % 9 == 0;
    IntPredicate closed = t -> t % 20 == 4;
    // Veterans Day and Thanksgiving.
    IntPredicate holiday = t -> t == 20 || t == 33;
    IntToDoubleFunction demand =
        t ->
            closed.test(t)
                ? 0
                : 3000
                    / price.applyAsDouble(t)
                    * (offer.test(t) ? 1.5 : 1)
                    * (holiday.test(t) ? 0.5 : 1)
                    * (t % 7 == 0 ? 1.4 : 1);
    Tables[] shops = new Tables[3];
    Arrays.setAll(
        shops,
        i ->
            shop("shop " + i, Vectors.resized(SimulatedSales.steady(DAYS, i, demand), DAYS + 3))
                .with("price", ColumnType.NUMBER, price::applyAsDouble)
                .with("offer", ColumnType.TEXT, t -> offer.test(t) ? "tv" : "none")
                .with("open", ColumnType.BOOLEAN, t -> !closed.test(t)));
    return new Run(learner, settings, Tables.stack(shops)).output("model");
  }

  /** The three steps ahead have Christmas 2022, which was moved to the Monday, and an event. */
  private static PortData withHolidays(Operation learner, String settings) {
    int rows = settings.contains("time=day") ? 400 : 120;
    double[] passengers = Reference.series("AirPassengers");
    LocalDate end = LocalDate.of(2022, 12, 24);
    Table table =
        new Tables()
            .with("day", ColumnType.DATE, rows, t -> end.minusDays(rows - t))
            .with("week", ColumnType.DATE, t -> end.minusWeeks(rows + 1 - t).plusDays(2))
            .with("value", ColumnType.NUMBER, t -> passengers[t % passengers.length])
            .group("whole")
            .table();
    List<LocalDate> sales = List.of(end.minusDays(100), end.minusDays(30), end.plusDays(1));
    Table events =
        new Tables()
            .with("name", ColumnType.TEXT, 3, i -> "Sale")
            .with("first", ColumnType.DATE, sales::get)
            .with("last", ColumnType.DATE, i -> sales.get(i).plusDays(3))
            .table();
    return new Run(learner, settings, table, events).output("model");
  }

  /** R's airline passengers, and three rows more that have only the regressors. */
  private static Tables group(String name, IntPredicate observed) {
    double[] passengers = Reference.series("AirPassengers");
    ZonedDateTime start = ZonedDateTime.parse("2024-03-30T00:00+01:00[Europe/Berlin]");
    return Tables.monthly(
            1949,
            IntStream.range(0, ROWS + 3)
                .mapToDouble(t -> observed.test(t) ? passengers[t] : Double.NaN)
                .toArray())
        .with("hour", ColumnType.ZONED_DATE_TIME, start::plusHours)
        .with("price", ColumnType.NUMBER, t -> 10.0 + t * t % 7)
        .with("offer", ColumnType.TEXT, t -> t % 5 == 0 ? "tv" : "none")
        .group(name);
  }
}
