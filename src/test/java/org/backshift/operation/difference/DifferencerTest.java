package org.backshift.operation.difference;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.Arrays;
import org.backshift.table.AmendedTable;
import org.backshift.table.ColumnType;
import org.backshift.table.MemoryTable;
import org.backshift.table.Table;
import org.backshift.testing.Reference;
import org.backshift.testing.Run;
import org.backshift.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DifferencerTest {
  private static Run run(String settings, Table table) {
    return new Run(new Differencer(), settings, table);
  }

  private static double[] differenced(Run run) {
    return run.numbers("differenced", "Differenced");
  }

  private static Table days(int[] days, double... values) {
    return new Tables()
        .with("day", ColumnType.DATE, days.length, i -> LocalDate.of(2024, 1, days[i]))
        .numbers("value", values)
        .table();
  }

  @Test
  void choosesTheAirlineDifferences() {
    double[] y = Reference.series("AirPassengers");
    double[] expected = new double[y.length];
    Arrays.setAll(expected, t -> t < 13 ? NaN : Math.log(y[t] * y[t - 13] / y[t - 1] / y[t - 12]));

    Run run = run("transform=log", Tables.airline(0, 144).table());

    assertThat(differenced(run)).containsExactly(expected, within(1e-14));
    assertThat(run.text("summary", "Formula")).isEqualTo("(1 - B)(1 - B^12) log(y)");
    assertThat(run.text("summary", "Observations")).isEqualTo("131");
    assertThat(run.warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "d=1, 0, still has a strong season",
    "d=0 seasonalD=1, 1, still wanders",
    "d=1 seasonalD=auto, 1, looks stationary",
    "d=2 seasonalD=1, 1, d = 1 would do"
  })
  void saysWhatIsLeftToDo(String settings, String seasonalD, String finding) {
    Run run = run("transform=log " + settings, Tables.airline(0, 144).table());

    assertThat(run.text("summary", "D")).isEqualTo(seasonalD);
    assertThat(run.text("summary", "Finding")).contains(finding);
  }

  @Test
  void keepsRowsAndColumnsAndLetsAHostPassThemThrough() {
    Table table =
        Tables.shuffled(
            Tables.monthly(2020, 1, 4, 9, 16).group("a").with("x", ColumnType.OTHER, i -> "a" + i),
            Tables.monthly(2021, 5, -1, 3).group("b").with("x", ColumnType.OTHER, i -> "b" + i));

    Run run = run("group=group d=1 replace=true", table);

    assertThat(run.cells("differenced", "x")).isEqualTo(MemoryTable.copyOf(table).column("x"));
    assertThat(run.lookUp("differenced", "x", "a3", "value")).isEqualTo(7);
    assertThat(run.lookUp("differenced", "x", "b1", "value")).isEqualTo(-6);
    AmendedTable amended = (AmendedTable) run.output("differenced");
    assertThat(amended.source()).isSameAs(table);
    assertThat(amended.sourceColumn(1)).isEqualTo(-1);
    assertThat(amended.sourceColumn(3)).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource({"none, NaN", "linear, 8", "last, 16", "seasonal, 19"})
  void aSkippedDateIsMissingOrFilled(String fill, double afterGap) {
    Run run = run("d=1 period=3 fill=" + fill, days(new int[] {1, 2, 3, 5, 6}, 1, 2, 4, 20, 23));

    assertThat(differenced(run)).containsExactly(NaN, 1, 2, afterGap, 3);
    assertThat(run.text("summary", "Status")).isEqualTo(fill.equals("none") ? "warning" : "ok");
  }

  @Test
  void emptyRowsAtTheEndsAreNotFilled() {
    Run run = run("d=1 fill=last", Tables.monthly(2020, NaN, 1, NaN, 4, NaN).table());

    assertThat(differenced(run)).containsExactly(NaN, NaN, 0, 3, NaN);
  }

  @Test
  void duplicatesGetOneDifferenceBetweenThem() {
    Table table = days(new int[] {1, 2, 2, 3}, 1, 2, 3, 9);

    assertThat(differenced(run("d=1 duplicates=sum", table))).containsExactly(NaN, 4, NaN, 4);
    assertThat(differenced(run("d=1 duplicates=last", table))).containsExactly(NaN, NaN, 2, 6);
  }

  @Test
  void aBadSeriesFailsAloneAndKeepsItsRows() {
    Run run =
        run(
            "group=group d=1 transform=log",
            Tables.stack(
                Tables.monthly(2020, 2, 0).group("a"), Tables.monthly(2020, 3, 3).group("b")));

    assertThat(run.cells("summary", "Status")).containsExactly("failed", "ok");
    assertThat(differenced(run)).containsExactly(NaN, NaN, NaN, 0);
  }

  @ParameterizedTest
  @CsvSource({
    "d=1 seasonalD=1, at least 14 values",
    "seasonalD=1 period=1, --period",
    "fill=seasonal period=1, --period",
    "d=4, from 0 to 3"
  })
  void refusesWithARemedy(String settings, String remedy) {
    assertThatThrownBy(() -> run(settings, Tables.airline(0, 13).table()))
        .hasMessageContaining(remedy);
  }
}
