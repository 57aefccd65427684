package org.backshift.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.backshift.cli.csv.Csv;
import org.backshift.operation.Operation;
import org.backshift.operation.Port;
import org.backshift.operation.Setting;
import org.backshift.operation.catalog.Operations;
import org.backshift.table.InputException;
import org.backshift.table.Table;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
  private static final String FIT = "arima ~/sales.csv --order 0,1,0 --out ~/fit";

  @TempDir Path folder;

  @BeforeEach
  void writeThreeYearsOfSales() throws IOException {
    StringBuilder csv = new StringBuilder("month,sales\n");
    Random random = new Random(1);
    for (int month = 0; month < 35; month++) {
      csv.append(LocalDate.of(2020, 1, 1).plusMonths(month) + "," + random.nextInt(100) + "\n");
    }
    Files.writeString(folder.resolve("sales.csv"), csv + "2022-12-01,42.5\n");
  }

  @Test
  void fitsAndForecasts() {
    Outcome fit = run(FIT);
    Outcome forecast = run("predict ~/fit/model.json --horizon 2");

    assertThat(fit.status()).isEqualTo(Main.SUCCESS);
    assertThat(fit.err()).contains("sales").doesNotContain("\r\033");
    assertThat(folder.resolve("fit/coefficients.csv")).content(UTF_8).isEqualTo(fit.out());
    assertThat(folder.resolve("fit").toFile().list())
        .contains("model.json", "summary.csv", "fitted.csv", "view.html")
        .noneMatch(name -> name.startsWith("."));
    Table table = Csv.read(forecast.out());
    assertThat(Csv.column(table, 0))
        .containsExactly(LocalDate.of(2023, 1, 1), LocalDate.of(2023, 2, 1));
    assertThat(Csv.column(table, table.spec().indexOf("Forecast"))).containsExactly(42.5, 42.5);
  }

  @Test
  void diagnoseTakesAModelOrATable() {
    run(FIT);

    assertThat(run("diagnose ~/fit/model.json").out()).contains("Ljung-Box");
    assertThat(run("diagnose ~/fit/fitted.csv").out())
        .contains("Ljung-Box")
        .isEqualTo(run("diagnose --data ~/fit/fitted.csv").out());
  }

  @Test
  void aRepeatablePortTakesSeveralInputs() {
    run(FIT);
    List<Integer> received = new ArrayList<>();
    Operation several =
        (Operation)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Operation.class},
                (proxy, method, arguments) ->
                    switch (method.getName()) {
                      case "inputs" ->
                          List.of(new Port("model", Port.Kind.FORECAST_MODEL, false, true));
                      case "settings", "outputs" -> List.of();
                      case "execute" -> {
                        received.add(((List<?>) arguments[1]).size());
                        throw new InputException("Enough.");
                      }
                      default -> "compare";
                    });

    Outcome.of(
        "compare ~/fit/model.json ~/fit/model.json ~/fit/model.json",
        folder,
        Operations.with(List.of(several)),
        new ByteArrayOutputStream(),
        false);

    assertThat(received).containsExactly(3);
    assertThat(run("predict ~/fit/model.json ~/fit/model.json").err()).contains("Unknown argument");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void readsAModelFromAPipe() throws Exception {
    run(FIT);
    Path pipe = folder.resolve("pipe");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    Process writer =
        new ProcessBuilder("cp", "fit/model.json", "pipe").directory(folder.toFile()).start();

    Outcome piped = run("predict ~/pipe");

    assertThat(piped.out()).isNotEmpty().isEqualTo(run("predict ~/fit/model.json").out());
    assertThat(writer.waitFor()).isZero();
  }

  @Test
  void warnsOfAFlagThatHasNoEffect() {
    assertThat(run(FIT + " --lambda 0.5").err())
        .contains("(--lambda) has no effect", "(--transform) is box-cox");
    assertThat(run(FIT + " --lambda 0.5 --transform box-cox").err()).doesNotContain("no effect");
  }

  @Test
  void writesTheModelOverTheOneItRead() {
    run(FIT);

    Outcome first = run("predict ~/fit/model.json --out ~/fit");

    assertThat(first.status()).isEqualTo(Main.SUCCESS);
    assertThat(run("predict ~/fit/model.json").out()).isEqualTo(first.out());
  }

  @Test
  void newRowsFindGroupsWhoseNamesLookLikeNumbers() throws IOException {
    StringBuilder csv = new StringBuilder("item,t,y\n");
    for (int t = 1; t <= 20; t++) {
      csv.append("1.1," + t + "," + t % 7 + "\n1.10," + t + "," + t % 5 + "\n");
    }
    Files.writeString(folder.resolve("sales.csv"), csv);
    Files.writeString(folder.resolve("new.csv"), "item,t,y\n1.10,21,9\n");
    run(FIT + " --group item");

    Outcome outcome = run("predict ~/fit/model.json --data ~/new.csv --horizon 1");

    assertThat(outcome.out()).contains("\n1.1,21,1,6,", "\n1.10,22,1,9,");
  }

  @Test
  void aFullDiskUnderStandardOutputFailsAndPublishesNothing() {
    Outcome outcome = run(FIT, failing("No space left on device"), false);

    assertThat(outcome.status()).isEqualTo(Main.REFUSED);
    assertThat(outcome.err()).contains("No space left");
    assertThat(folder.resolve("fit")).doesNotExist();
  }

  @Test
  void aReaderThatStopsEarlyIsNoFailure() {
    assertThat(run(FIT, failing("Broken pipe"), false).status()).isEqualTo(Main.SUCCESS);
    assertThat(folder.resolve("fit/model.json")).isNotEmptyFile();
  }

  @Test
  void showsProgressOnATerminal() {
    assertThat(run(FIT, new ByteArrayOutputStream(), true).err()).containsPattern("\\d+% ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                                       | Give one of the commands
          arimma ~/sales.csv                       | Did you mean arima
          arima                                    | INPUT
          arima ~/sales.csv --ordre 1,0,0          | Unknown flag '--ordre'. Did you mean --order
          arima ~/sales.csv --order                | --order
          arima ~/sales.csv --order one            | (--order) cannot be 'one'
          arima ~/sales.csv --order 0,1,0 --value y | column 'y'
          arima ~/absent.csv --order 0,1,0         | there is no such file
          arima ~ --order 0,1,0                    | is a folder
          arima ~/sales.csv --out ~/sales.csv      | a file of that name is in the way
          arima ~/sales.csv --out=                 | --out is empty
          predict ~/sales.csv --out ~/new          | sales.csv
          """)
  void refusesWithOneMessage(String arguments, String message) {
    Outcome outcome = run(arguments);

    assertThat(outcome.status()).isEqualTo(Main.REFUSED);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).hasLineCount(1).contains(message).doesNotContain("Exception");
    assertThat(folder.toFile().list()).containsExactly("sales.csv");
  }

  @Test
  void namesAStrayWordInTheGuessedValueColumn() throws IOException {
    Path sales = folder.resolve("sales.csv");
    Files.writeString(sales, Files.readString(sales).replace("42.5", "closed"));

    assertThat(run(FIT).err()).hasLineCount(1).contains("'sales' has 'closed' in line 37");
  }

  @Test
  void refusesToWriteOverAnInputTable() throws IOException {
    Path input = Files.copy(folder.resolve("sales.csv"), folder.resolve("fitted.csv"));

    Outcome outcome = run("arima ~/fitted.csv --order 0,1,0 --out ~");

    assertThat(outcome.err()).contains("would replace the input");
    assertThat(input).hasSameBinaryContentAs(folder.resolve("sales.csv"));
  }

  @Test
  void helpListsEveryCommandAndFlag() {
    for (Operation operation : Operations.all()) {
      Outcome help = run(operation.command() + " --help");

      assertThat(run("--help").out()).contains(operation.command());
      assertThat(help.status()).isEqualTo(Main.SUCCESS);
      assertThat(help.out().replaceAll("\\s", ""))
          .contains(operation.settings().stream().map(one -> one.help().replace(" ", "")).toList());
      assertThat(help.out()).contains(operation.settings().stream().map(Setting::flag).toList());
    }
  }

  private Outcome run(String line) {
    return run(line, new ByteArrayOutputStream(), false);
  }

  private Outcome run(String line, OutputStream out, boolean isTerminal) {
    return Outcome.of(line, folder, Operations.all(), out, isTerminal);
  }

  private static OutputStream failing(String reason) {
    return new OutputStream() {
      @Override
      public void write(int value) throws IOException {
        throw new IOException(reason);
      }
    };
  }
}
