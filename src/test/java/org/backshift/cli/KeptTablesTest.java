package org.backshift.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Further layouts, each with the place and the size of its first forecast. */
class KeptTablesTest {
  private static final String LAST_VALUE =
      "holt-winters ~/in.csv --method moving-average --window 1 --horizon 1 ";

  @TempDir Path folder;

  private Outcome run(String table, String flags) {
    return Printout.run(LAST_VALUE + flags, table.replace('|', '\n') + "\n", folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "Year,Quarter,y|2023,Q2,1|2023,Q3,2|2023,Q4,3 # 2024 Q1 # 3",
        "Year,Week,y|2020,50,1|2020,51,2|2020,52,3 # 2020 53 # 3",
        "Year,Week,y|2021,51,1|2021,52,2|2021,53,3 # 2022 1 # 3",
        "Year,Period,y|2021,11,1|2021,12,2|2021,13,3 # 2022 1 # 3",
        "Year,Month,y|2023,10-Oct,1|2023,11-Nov,2|2023,12-Dec,3 # 2024 01-Jan # 3",
        "2023-01,2023-02,2023-03,Item|1,2,3,a # a 2023-04 # 3",
        "Quarter,y|2019,9|2020,9|2021,9|2022,9|2022 Q2,1|2022 Q3,2|2022 Q4,3 # 2023 Q1 # 3",
        "Year,Day,y|2023,363,1|2023,364,2|2023,365,3 # 2024 1 # 3",
        "Year,Month,y|2023,Oct,1|,Nov,2|,Dec,3|2023 Total,,6|2024,Jan,4 # 2024 Feb # 4",
        "FY,Month,y|FY23,Nov,1|FY23,Dec,2|FY23,Jan,3|FY23,Feb,4|FY23,Mar,5|FY24,Apr,6 # FY24 May # 6",
        "Date,y,hr|2024-01-01,1,22|2024-01-01,2,23|2024-01-01,3,24 # 2024-01-02 1 # 3",
        "Date,y,Time|2024-01-01,1,10:15|2024-01-02,2,18:00|2024-01-03,3,09:30 # 2024-01-04 # 3",
        "Year,Month,y|2021,6,1|2022,8,2|2023,7,3 # 2024 # 3",
        "Year,y|FY22,1|FY23,2|FY24,3 # FY25 # 3",
        "Year,y|1997/98,1|1998/99,2|1999/00,3 # 2000/01 # 3",
        "Quarter,y|Q2 FY24,1|Q3 FY24,2|Q4 FY24,3 # Q1 FY25 # 3",
        "Date,y|45292,1|45299,2|45306,3 # 45313 # 3",
        "Country,2019,2020,2021|Chad,1,2,3 # Chad 2022 # 3",
        "Month,2022,2023|Jan,1,5|Feb,2,6|Mar,3,7|Apr,4,|May,5, # 2023-04 # 7",
        "SKU,Sales 2023-11,Sales 2023-12,Sales 2024-01,Total|7,1,2,3,6|Total,1,2,3,6 # 7 2024-02 # 3",
        "Item,Jan-23,Feb-23,Mar-23,Q1-23,Apr-23,May-23,Jun-23,Q2-23|a,1,2,3,6,4,5,6,15 # a Jul-23 # 6",
        "Year,Q1,Q2,Q3,Q4|2022,1,2,3,4|2023,5,6,, # 2023-Q3 # 6",
        "FY,Nov,Dec,Jan,Feb|2022/23,1,2,3,4 # 2023-03 # 4",
        "Date,H19,H20,H21,H22,H23,H24|2024-01-01,1,2,3,4,5,6 # 2024-01-02 00:00 # 6",
        "Month,Sales,Budget 2023,Budget 2024|2023-01,1,8,9|2023-02,2,8,9|2023-03,3,8,9 # 2023-04 # 3",
        "Year,Month,Sales,Plan 2023,Plan 2024|2023,1,1,8,9|2023,2,2,8,9|2023,3,3,8,9 # 2023 4 # 3",
        "Week Ending,y|45306,3|45299,2|45292,1 # 45313 # 3",
        "Week,y|03.2024,3|02.2024,2|01.2024,1|52.2023,0 # 04.2024 # 3",
        "Years,Date,y|2023,Oct,1|,Nov,2|,Dec,3|2023 Ergebnis,,6|2024,Jan,4|,Feb,5|,Mar,6|,Apr,7|,May,8 # 2024 Jun # 8",
        "year,period,y|2022,M11,1|2022,M12,2|2022,M13,9|2023,M01,3 # 2023 M02 # 3",
        "Year,Period,y|2021,11,1|2021,12,2|2022,13,3|2022,14,4|2022,15,5 # 16 # 5",
        "t;Umsatz|1;987,- €|2;1.002,- €|3;1.234,- € # 4 # 1234",
        "t,Pluie,Locations|1,0.5,7|2,1.5,9|3,0.1,8 # 4 # 8",
        "t,Cost|1,£1.5|2,£2|3,-£3.25 # 4 # -3.25",
        "t;Cost|1;987 €|2;1.002 €|3;1.234 € # 4 # 1234",
        "t,Cost|1,$5|2,$6|3, $ - # 4 # 0",
        "t,y|1,5|2,6|3,- # 4 # 0",
        "t,y|1,0|2,6|3,- # 3 # 6",
        "t,Cost|1,CHF 1'200.50|2,CHF 3|3,CHF 1'300 # 4 # 1300"
      },
      quoteCharacter = '"')
  void continues(String table, String place, double point) {
    Printout run = Printout.of(run(table, ""));
    assertThat(run.places()).containsExactly(place);
    assertThat(run.points()).containsExactly(point);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "When,y|45313,4|45306,3|45299,2|45292,1 # runs backwards",
        "When,y|2024002,5|2024001,4|2023013,3|2023012,2|2023011,1 # counts down",
        "Rows,y|2023,10|Oct,1|Nov,2|Dec,7|2024,4|Jan,4 # years with their months under them",
        "t,y|1,$5|2,$6|3,€7 # two currencies",
        "t,y|1,5%|2,6%|3,0.07 # only some cells are percentages",
        "t,y|1,$5|2,$6|3,$7|4,closed|5,$8 # 'closed' in line 5",
        "Item,Jan,Feb,Mar,Apr,May,Jun|a,1,2,3,4,5,6 # no year",
        "At,y|2023.75,1|2023.5,5|2023.25,2|2023,4 # runs backwards",
        "Item,2023-01,2023-02,2023-03|a,1,oops,3|b,1,2,3|c,1,2,3 # 'oops' in line 2",
        "Crop,y|2023,1|2022,5|2021,2|2020,4 # runs backwards"
      },
      quoteCharacter = '"')
  void refuses(String table, String message) {
    Outcome refusal = run(table, "");
    assertThat(refusal.status()).isEqualTo(Main.REFUSED);
    assertThat(refusal.err()).contains(message);
  }

  @Test
  void aPivotTableKeepsItsOuterKeysAndLosesItsSubtotals() {
    Printout run =
        Printout.of(
            run(
                "Region,Item,2021,2022,2023|North,a,1,2,3|,Total Care,4,5,6|North Total,,5,7,9|South,a,1,1,2",
                ""));
    assertThat(run.places())
        .containsExactly("North Total Care 2024", "North a 2024", "South a 2024");
    assertThat(run.points()).containsExactly(6.0, 3.0, 2.0);
  }

  @Test
  void warnsOfYearsThatAreNotUsedButNotOfRowNumbers() {
    assertThat(run("Crop,y|2020,1|2021,5|2022,2|2023,4", "").err())
        .contains("'Crop' seems to hold dates");
    assertThat(run("ID,y|1,1|2,5|3,2|4,4", "").err()).doesNotContain("Warning");
  }

  @Test
  void pointsOutKeysThatLookAlikeAndLeavesNumbersUnguarded() {
    Printout run =
        Printout.of(
            run(
                "g,y|North,1|North,2|north,3|north,4|-18,1|-18,2|+65,1|+65,3|-A1,1|-A1,2",
                "--group g"));
    assertThat(run.places()).containsExactly("+65", "-18", "'-A1", "North", "north");
    assertThat(run.warnings())
        .anyMatch(text -> text.contains("letter case or spaces: 'North' and 'north'"));
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1252, Zürich",
    "windows-1250, Łódź",
    "windows-1252, Größe",
    "windows-1251, Москва",
    "Shift_JIS, 東京都の店"
  })
  void namesTheCodePageThatItGuesses(String page, String shop) throws IOException {
    String table = "g,y\n" + "a,1\n".repeat(20_000) + (shop + ",2\n").repeat(20);
    Files.write(folder.resolve("in.csv"), table.getBytes(Charset.forName(page)));
    Printout run = Printout.of(Outcome.of(LAST_VALUE + "--group g", folder));
    assertThat(run.places()).containsExactlyInAnyOrder("a", shop);
    assertThat(run.warnings()).anyMatch(text -> text.contains("read as " + page));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 30_000})
  void aPaddedQuoteIsReadHoweverFarDownItStands(int above) {
    assertThat(Printout.of(run("y,note|" + "1,a|".repeat(above) + "7, \"b, c\" ", "")).points())
        .containsExactly(7.0);
  }

  @Test
  void anOversizedCellIsReportedAsThat() {
    assertThat(run("y,note|1,a|2," + "x".repeat(17_000_000) + "|3,b", "").err())
        .contains("Line 3", "cell of more than");
  }
}
