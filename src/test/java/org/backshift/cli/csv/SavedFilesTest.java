package org.backshift.cli.csv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.backshift.cli.Main;
import org.backshift.cli.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** One table, saved as people and spreadsheets save it, gives one result. */
class SavedFilesTest {
  private static final String HEADER = "Shop,Month,Net Sales\n";
  private static final String ROWS =
      """
      Süd,2024-01-01,1200.5
      Süd,2024-02-01,980
      Süd,2024-03-01,
      Süd,2024-04-01,1410.25
      Süd,2024-05-01,1302
      Süd,2024-06-01,1275.5
      """;
  private static final String CLEAN = HEADER + ROWS;
  private static final String SEMICOLONS = CLEAN.replace(',', ';');
  private static final String WHOLE = "t;y\n1;1.200\n2;980\n3;1.410\n4;1.302\n";
  private static final String DIFFERENCE = "difference ~/in.csv --d 1 --seasonal-d 0 ";

  @TempDir Path folder;

  static Stream<Arguments> readable() {
    return Stream.of(
        arguments(("\ufeff" + CLEAN).getBytes(UTF_8), ""),
        arguments(encoded("\ufeff" + CLEAN.replace(',', '\t'), "UTF-16LE"), "tabs"),
        arguments(encoded(CLEAN, "UTF-16"), ""),
        arguments(encoded("\ufeff" + CLEAN, "UTF-32LE"), ""),
        arguments(encoded(CLEAN, "UTF-16LE"), "UTF-16LE"),
        arguments(encoded(CLEAN, "UTF-16BE"), "UTF-16BE"),
        saved(SEMICOLONS, "semicolons"),
        saved(CLEAN.replace(',', '|'), "vertical bars"),
        saved("sep=:\r\n" + CLEAN.replace(',', ':'), "names the delimiter"),
        saved(SEMICOLONS.replace('.', ','), "1.234,5"),
        saved(SEMICOLONS.replace('.', ',').replaceAll(";1(\\d{3})", ";1.$1"), "1.234,5"),
        saved(SEMICOLONS.replace('.', ',').replaceAll(";1(\\d{3})", ";1\u00a0$1"), "1.234,5"),
        saved(CLEAN.replaceAll(",1(\\d{3}.*)", ",\"1,$1\""), "1,234.5"),
        saved(CLEAN.replaceAll(",([^,\n]+)", ", \"$1\""), ""),
        saved("Monthly sales\n\n" + CLEAN, "skipped line 1 as a title"),
        saved("Sales, net\nExported:,2024-07-01\n,,\n" + CLEAN, "lines 1 to 2 as a title"),
        saved("Sales, net\nin euros, rounded\n" + SEMICOLONS.replace('.', ','), "as a title"),
        saved("Where,,What\n" + CLEAN, "as a title"),
        saved(CLEAN + ",,\nSource: our books,,\nDraft\n", "lines 9 to 10 as a footer"),
        saved(CLEAN + "Total,,6168.25\n", "line 8 as a footer"),
        saved(CLEAN.replace("\n", ",,\n") + ",,,,\n\n", ""),
        saved(CLEAN.replaceAll("(?m)^", ","), ""),
        saved(CLEAN.replace(",\n", ",NA\n"), ""),
        saved(CLEAN.replace(",\n", ",#N/A\n"), ""));
  }

  @ParameterizedTest
  @MethodSource("readable")
  void givesTheCleanResultAndReportsItsGuess(byte[] file, String remark) throws IOException {
    Outcome outcome = run(file, "");

    assertThat(outcome.err()).contains(remark);
    assertThat(outcome.out()).contains("1410.25").isEqualTo(run(CLEAN, "").out());
  }

  static Stream<Arguments> ambiguous() {
    return Stream.of(
        settled(WHOLE, "--decimal comma", WHOLE.replace(".", "")),
        settled(WHOLE, "--decimal point", "t,y\n1,1.2\n2,980\n3,1.41\n4,1.302\n"),
        settled("y\n1,5\n2\n4,25\n3\n", "--decimal comma", "y\n1.5\n2\n4.25\n3\n"),
        settled(
            "1,5\n2,7\n3,4\n4,6\n", "--delimiter comma", "Column 1,Column 2\n1,5\n2,7\n3,4\n4,6\n"),
        settled("Our,own,books\n" + CLEAN, "--skip 1", CLEAN),
        settled(HEADER + ",,EUR\n" + ROWS, "--header-rows 2", CLEAN),
        settled("shop,y\na,1\na,4\na,2\nTotal,7\n", "--skip-footer 1", "shop,y\na,1\na,4\na,2\n"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("ambiguous")
  void namesTheFlagThatSettlesIt(byte[] file, String flag, String clean) throws IOException {
    Outcome refusal = run(file, "");

    assertThat(refusal.status()).isEqualTo(Main.REFUSED);
    assertThat(refusal.err()).hasLineCount(1).contains(flag);
    assertThat(run(file, flag).out()).isNotEmpty().isEqualTo(run(clean, "").out());
  }

  @Test
  void aFileWithoutNamesKeepsItsFirstRow() throws IOException {
    Outcome outcome = run(ROWS, "");

    assertThat(outcome.err()).contains("line 1 holds values");
    assertThat(outcome.out())
        .contains("1200.5")
        .isEqualTo(run("Column 1,Column 2,Column 3\n" + ROWS, "").out());
  }

  @Test
  void anEmptyRowAmongDatedRowsChangesNoFit() throws IOException {
    Files.writeString(folder.resolve("a.csv"), CLEAN);
    Files.writeString(folder.resolve("b.csv"), CLEAN.replace("980\n", "980\n,,\n"));

    Outcome outcome = Outcome.of("arima ~/b.csv --order 0,0,0", folder);

    assertThat(outcome.err()).contains("1 empty row");
    assertThat(outcome.out())
        .contains("mean")
        .isEqualTo(Outcome.of("arima ~/a.csv --order 0,0,0", folder).out());
  }

  @ParameterizedTest
  @CsvSource({"?, ?", "-200, -200", "-200.0, -200", "-, 'x,-'"})
  void aNamedMarkerIsMissing(String cell, String markers) throws IOException {
    Outcome outcome = run(CLEAN.replace(",\n", "," + cell + "\n"), "--missing " + markers);

    assertThat(outcome.out()).isNotEmpty().isEqualTo(run(CLEAN, "").out());
  }

  @ParameterizedTest
  @CsvSource({"-200, true", "9999, true", "-999.9, true", "0, false", "-1, false", "5000, false"})
  void warnsOfANumberThatLooksLikeAMissingCode(String code, boolean warns) throws IOException {
    Outcome outcome = run("y\n3\nX\n5\n12\nX\n4\n".replace("X", code), "");

    assertThat(outcome.status()).isEqualTo(Main.SUCCESS);
    assertThat(outcome.err().contains("--missing " + code)).isEqualTo(warns);
  }

  @Test
  void flagsFindColumnsRegardlessOfCaseAndSpaces() throws IOException {
    Outcome outcome = run(CLEAN, "--value NETSALES --time month --group shop");

    assertThat(outcome.out())
        .startsWith("Shop,Month,Net Sales")
        .isEqualTo(run(CLEAN, "--group Shop").out());
    assertThat(run("ab,AB\n1,2\n3,5\n4,9\n", "--value Ab").err()).contains("'Ab' is not in");
  }

  @Test
  void aModelFindsItsColumnsRegardlessOfCaseAndSpaces() throws IOException {
    Files.writeString(folder.resolve("in.csv"), CLEAN);
    Files.writeString(folder.resolve("new.csv"), "SHOP ;month;netsales\nSüd;2024-07-01;7,5\n");
    Outcome.of("arima ~/in.csv --order 0,1,0 --group Shop --out ~/fit", folder);

    Outcome outcome = Outcome.of("predict ~/fit/model.json --data ~/new.csv", folder);

    assertThat(outcome.out()).startsWith("Shop,Month,").contains("Süd,2024-08-01,1,7.5,");
  }

  @Test
  void aModelFindsItsTimeOfDayColumn() throws IOException {
    String day = "31.01.2024;";
    Files.writeString(
        folder.resolve("in.csv"),
        "Date;Time;y\n" + "_18.00;1,5\n_18.15;4\n_18.30;2\n_18.45;3\n".replace("_", day));
    Files.writeString(folder.resolve("new.csv"), "DATE;TIME;Y\n" + day + "19.00;7,5\n");
    Outcome.of(
        "arima ~/in.csv --order 0,1,0 --period 1 --time date --time-of-day time --out ~/fit",
        folder);

    Outcome outcome = Outcome.of("predict ~/fit/model.json --data ~/new.csv --horizon 1", folder);

    assertThat(outcome.out()).as(outcome.err()).contains("19:15", ",1,7.5,");
  }

  private Outcome run(String file, String flags) throws IOException {
    return run(file.getBytes(UTF_8), flags);
  }

  private Outcome run(byte[] file, String flags) throws IOException {
    Files.write(folder.resolve("in.csv"), file);
    return Outcome.of(DIFFERENCE + flags, folder);
  }

  private static byte[] encoded(String text, String charset) {
    return text.getBytes(Charset.forName(charset));
  }

  private static Arguments saved(String text, String remark) {
    return arguments(text.getBytes(UTF_8), remark);
  }

  private static Arguments settled(String text, String flag, String clean) {
    return arguments(text.getBytes(UTF_8), flag, clean);
  }
}
