package org.backshift.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Does what a refusal says, with the values that it names, and must arrive at the right series. */
class AdviceTest {
  /** Its forecast is the mean of the last three values, so it shows their order and their sums. */
  private static final String LEARN =
      "holt-winters ~/in.csv --method moving-average --window 3 --horizon 1 ";

  private static final String MONTHS =
      "2023-01,10 2023-02,20 2023-03,30 2023-04,40 2023-05,50 2023-06,60";

  @TempDir Path folder;

  /**
   * A table, with spaces between its lines.
   *
   * @param advice finds the advice in the refusal
   * @param remedy the flags that it asks for, or after a minus sign the text of the row to remove
   */
  record Case(
      String table, String flags, String advice, String remedy, String place, double point) {}

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining(" "));
  }

  static Stream<Case> times() {
    String back = lines(6, t -> "%02d.2023,%d".formatted(6 - t, 60 - 10 * t));
    String chooseIt = "Column '(\\w+)' .* Choose it as 'Time column' \\((--time)\\)";
    return Stream.of(
        new Case("When,y " + back, "", chooseIt, "$2 $1", "07.2023", 50),
        new Case(
            "Lap,y " + lines(6, t -> (6 - t) + "," + (60 - 10 * t)),
            "",
            chooseIt,
            "$2 $1",
            "7",
            50),
        new Case(
            "Lap,y " + lines(6, t -> (6 - t) + "," + (60 - 10 * t)),
            "",
            "\\((--time none)\\)",
            "$1",
            "",
            20),
        new Case("When,y 2021,7 2022,8 " + MONTHS, "", chooseIt, "$2 $1", "2023-07", 50),
        new Case(
            "Date,y " + lines(6, t -> "01/0" + (t + 1) + "/2023," + (10 * t + 10)),
            "",
            "as (dd/MM/yyyy) .*\\((--time-format)\\)",
            "$2 $1",
            "01/07/2023",
            50),
        new Case(
            "Item," + lines(6, t -> (t + 1) + "/1/2023").replace(' ', ',') + " a,10,20,30,40,50,60",
            "",
            "as (M/d/yyyy) .*\\((--time-format)\\)",
            "$2 $1",
            "a 7/1/2023",
            50),
        new Case(
            "Date,y,Hour " + lines(48, t -> "0" + (1 + t / 24) + "/02/2023," + t + "," + t % 24),
            "",
            "as (dd/MM/yyyy) .*\\((--time-format)\\)",
            "$2 $1",
            "03/02/2023 0",
            46),
        new Case("Month,y Jan,10 Feb,20 Mar,30 Apr,40", "", "\\((--time none)\\)", "$1", "", 30),
        new Case(
            "Month,y 202311,10 202312,20 202313,30 202401,40",
            "",
            "\\((--time none)\\)",
            "$1",
            "",
            30),
        new Case(
            "Month,y ,5 " + MONTHS,
            "",
            "\\((--missing-times)\\) to (skip)",
            "$1 $2",
            "2023-07",
            50),
        new Case(
            "Month,y soon,5 " + MONTHS,
            "--header-rows 1",
            "has '(\\w+)' .* remove that row",
            "-$1",
            "2023-07",
            50),
        new Case(
            "Month,y 1923-01,5 " + MONTHS,
            "",
            "The time (\\S+) .* remove that row",
            "-$1",
            "2023-07",
            50));
  }

  static Stream<Case> duplicates() {
    String split = "Year,Month,y " + MONTHS.replace('-', ',');
    String give = "give (\\S+) as '[\\w ]+' \\((--\\w+)\\)";
    return Stream.of(
        new Case(split, "--time Year", give, "$2 $1", "2023 07", 50),
        new Case(split, "--time Year --value y", give, "$2 $1", "2023 07", 50),
        new Case(
            "Year,Month,y " + lines(24, t -> (2022 + t / 12) + "," + (t % 12 + 1) + "," + t),
            "--time Month",
            give,
            "$2 $1",
            "1 2024",
            22),
        new Case(
            "Year,Month,Day,y " + lines(9, t -> "2023,3," + (t + 1) + "," + t),
            "--time Year,Month",
            give,
            "$2 $1",
            "2023 3 10",
            7),
        new Case(
            "Month,y,Shop " + lines(12, t -> "2023-0" + (t / 2 + 1) + "," + t + ",s" + t % 2),
            "",
            give,
            "$2 $1",
            "s0 2023-07",
            8),
        new Case(
            "Month,y " + MONTHS + " " + MONTHS,
            "",
            "\\((--duplicates)\\) to (sum)",
            "$1 $2",
            "2023-07",
            100),
        new Case(
            "Month,y " + MONTHS + " 2023-06,90",
            "",
            "\\((--duplicates)\\) to .*(last)",
            "$1 $2",
            "2023-07",
            60),
        new Case(
            "Date,y,Hour " + lines(48, t -> "2023-02-0" + (1 + t / 24) + "," + t + "," + t % 24),
            "--time Date",
            "Column '(\\w+)' .*\\((--time-of-day)\\)",
            "$2 $1",
            "2023-02-03T00:00:00",
            46));
  }

  static Stream<Case> steps() {
    String days =
        "Date,y 2022-12-01,5 2023-01-03,1 2023-01-19,9 2023-02-07,20 2023-03-02,12 2023-03-31,18";
    return Stream.of(
        new Case(
            days,
            "",
            "\\((--step)\\), such as to day or (month), and .*\\((--aggregate)\\)",
            "$1 $2 $3 sum",
            "2023-04-01",
            20),
        new Case(days, "--step month", "\\((--aggregate)\\) to (sum)", "$1 $2", "2023-04-01", 20),
        new Case(
            days,
            "--aggregate sum",
            "\\((--step)\\), such as to (month)",
            "$1 $2",
            "2023-04-01",
            20),
        new Case(
            "Date,y " + MONTHS.replace(",", "-01,") + " 2023-01-17,7",
            "",
            "The time (\\S+) .* remove that row",
            "-$1",
            "2023-07-01",
            50),
        new Case(
            "Month,y " + MONTHS,
            "--step 3",
            "step such as day, week or (month)",
            "--step $1",
            "2023-07",
            50),
        new Case(
            "Month,y " + MONTHS,
            "--step day",
            "Choose another .*\\((--step)\\)",
            "$1 month",
            "2023-07",
            50));
  }

  @ParameterizedTest
  @MethodSource({"times", "duplicates", "steps"})
  void leadsToTheRightSeries(Case one) {
    String table = one.table.replace(' ', '\n') + "\n";
    Outcome refusal = Printout.run(LEARN + one.flags, table, folder);
    assertThat(refusal.status()).as(refusal.err()).isEqualTo(Main.REFUSED);
    Matcher advice = Pattern.compile(".*" + one.advice + ".*").matcher(refusal.err().strip());
    assertThat(advice.matches()).as(refusal.err()).isTrue();

    String remedy = advice.replaceFirst(one.remedy);
    String flags = one.flags;
    if (remedy.startsWith("--")) {
      flags =
          flags.replaceFirst(remedy.substring(0, remedy.indexOf(' ')) + " \\S+", "") + " " + remedy;
    } else {
      table = table.replaceFirst(Pattern.quote(remedy.substring(1)) + ".*\n", "");
    }
    Printout run = Printout.of(Printout.run(LEARN + flags, table, folder));

    assertThat(run.places()).first().isEqualTo(one.place);
    assertThat(run.points().get(0)).isCloseTo(one.point, within(1e-9));
  }
}
