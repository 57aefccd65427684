package org.backshift.operation.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.backshift.model.Outcome;
import org.backshift.table.ColumnType;
import org.backshift.table.Table;
import org.backshift.testing.Run;
import org.backshift.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a learner's summary says of a series that stops long before the others. */
class EarlyEndsTest {
  private static final String COLUMNS = "group=group value=value ";
  private static final String FACT =
      "It ends at 2021-06-01, though the table goes on to 2023-12-01";

  /** Series of so many months from 2018 on, named by their position. */
  private static Table sales(int... months) {
    return Tables.stack(
        IntStream.range(0, months.length)
            .mapToObj(i -> product(i, months[i]))
            .toArray(Tables[]::new));
  }

  private static Tables product(int number, int months) {
    Random random = new Random(7919L * number);
    double[] x = random.doubles(months).toArray();
    return Tables.monthly(
            2018, Arrays.stream(x).map(one -> 100 + 20 * one + 10 * random.nextDouble()).toArray())
        .numbers("x", x)
        .with("t", ColumnType.INTEGER, t -> t + 1L)
        .group("p" + number);
  }

  private static Run learn(String command, String settings, Table table) {
    return new Run(Operations.named(command), COLUMNS + settings, table);
  }

  @ParameterizedTest
  @CsvSource({
    "forecast,horizon=3",
    "holt-winters,horizon=3",
    "arima,period=1",
    "regress,regressors=x",
    "transfer,input=x"
  })
  void aDiscontinuedProductHasAWarningAndALateOneHasNot(String command, String settings) {
    Run run = learn(command, "time=month " + settings, sales(72, 70, 42, 72));

    assertThat(run.cells("summary", "Status")).containsExactly("ok", "ok", "warning", "ok");
    assertThat(run.cells("summary", "Message").get(2))
        .asString()
        .startsWith(FACT)
        .contains("Filter it out");
    assertThat(run.view()).contains(FACT, "1 with a warning");
    assertThat(run.warnings).singleElement().asString().contains("ends long before");
    assertThat(run.model().series()).allMatch(one -> one.status() == Outcome.Status.OK);
  }

  @Test
  void whereMostSeriesEndEarlyItIsARemark() {
    Run run = learn("arima", "time=month", sales(42, 50, 60, 72));

    assertThat(run.cells("summary", "Status")).containsOnly("ok");
    assertThat(run.text("summary", "Message")).contains(FACT).doesNotContain("Filter");
  }

  @Test
  void countersOfRowsNeedNotEndTogether() {
    Run run = learn("arima", "time=t", sales(72, 70, 42, 72));

    assertThat(run.cells("summary", "Status")).containsOnly("ok");
    assertThat(run.view()).doesNotContain("It ends at");
  }
}
