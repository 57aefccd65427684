package org.backshift.operation;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.backshift.operation.TimeRuns.days;
import static org.backshift.operation.TimeRuns.history;
import static org.backshift.operation.TimeRuns.learn;
import static org.backshift.operation.TimeRuns.nextTimes;
import static org.backshift.operation.TimeRuns.ones;
import static org.backshift.operation.TimeRuns.predict;
import static org.backshift.operation.TimeRuns.texts;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import org.backshift.operation.diagnose.ResidualDiagnostics;
import org.backshift.operation.shared.DataSettings;
import org.backshift.table.ColumnType;
import org.backshift.table.Table;
import org.backshift.testing.Reference;
import org.backshift.testing.Run;
import org.backshift.testing.Tables;
import org.junit.jupiter.api.Test;

/** Given steps, aggregation and duplicates. Days with the value 1 add up to a month's length. */
class TimeStepsTest {
  private static final String MONTHLY = "step=month aggregate=sum";

  @Test
  void aGivenStepOverridesTheInferredOne() {
    Table weekdays = texts("2024-01-04;2024-01-05;2024-01-08;2024-01-09");

    assertThat(history(learn("", weekdays), 0).period()).isEqualTo(5);
    assertThat(history(learn("step=day", weekdays), 0).values())
        .containsExactly(1, 4, NaN, NaN, 9, 16);
    assertThat(history(learn("step=day emptySteps=zero", weekdays), 0).values())
        .containsExactly(1, 4, 0, 0, 9, 16);
    assertThatThrownBy(() -> learn("step=week", weekdays))
        .hasMessageContainingAll(
            "2024-01-05", DataSettings.AGGREGATE.label(), DataSettings.STEP.label());
  }

  @Test
  void partFilledStepsAreLeftOutUnlessKept() {
    Table table = days("2023-12-30", 2 + 31 + 29 + 31 + 17);
    Run learner = learn(MONTHLY, table);

    assertThat(history(learner, 0).values()).containsExactly(NaN, 31, 29, 31, NaN);
    assertThat(nextTimes(learner, "Date")).startsWith(LocalDate.of(2024, 4, 1));
    assertThat(learner.warnings)
        .anyMatch(w -> w.contains("2024-04-17") && w.contains(DataSettings.PARTIAL_STEPS.label()));
    assertThat(history(learn(MONTHLY + " partialSteps=keep", table), 0).values())
        .containsExactly(2, 31, 29, 31, 17);
  }

  @Test
  void regularGroupsEachHaveTheirOwnLastStep() {
    Table table =
        Tables.stack(ones("2024-01-01", 121).group("a"), ones("2024-01-01", 100).group("b"));
    Run learner = learn(MONTHLY + " group=group", table);

    assertThat(history(learner, 0).values()).containsExactly(31, 29, 31, 30);
    assertThat(history(learner, 1).values()).containsExactly(31, 29, 31, NaN);
  }

  @Test
  void weeksStartOnMondayAndMonthsFillQuarters() {
    Run weekly =
        learn(
            "step=week aggregate=last",
            texts("2020-12-21;2020-12-27;2020-12-30;2021-01-04;2021-01-10"));
    Run quarterly =
        learn(
            "step=quarter aggregate=mean", Tables.monthly(2024, 1, 2, 3, 4, 5, 6, 9, 9, 9).table());

    assertThat(history(weekly, 0).values()).containsExactly(4, 9, 25);
    assertThat(nextTimes(weekly, "Date")).startsWith("2021-01-11");
    assertThat(history(quarterly, 0).values()).containsExactly(2, 5, 9);
  }

  @Test
  void daysFollowTheLocalClockAcrossDaylightSaving() {
    ZonedDateTime first = ZonedDateTime.parse("2024-03-30T00:00+01:00[Europe/Berlin]");
    Table table =
        new Tables()
            .with("Date", ColumnType.ZONED_DATE_TIME, 71, first::plusHours)
            .with("y", ColumnType.NUMBER, i -> 1.0)
            .table();

    assertThat(history(learn("step=day aggregate=sum", table), 0).values())
        .containsExactly(24, 23, 24);
  }

  @Test
  void zerosRunToTheEndOfTheTableAndOfNewRows() {
    Table table =
        Tables.stack(
            ones("2024-01-01", 121).group("a"),
            ones("2024-01-05", 2).group("b"),
            ones("2024-03-09", 1).group("b"));
    Run learner = learn(MONTHLY + " group=group emptySteps=zero", table);
    Run next = predict(learner, ones("2024-03-01", 92 + 3).group("a").table());

    assertThat(history(learner, 1).values()).containsExactly(2, 0, 1, 0);
    assertThat(history(learn(MONTHLY + " group=group", table), 1).values())
        .containsExactly(2, NaN, 1);
    assertThat(history(next, 1).values()).containsExactly(2, 0, 1, 0, 0);
    assertThat(next.cells("forecast", "Date")).startsWith(LocalDate.of(2024, 6, 1));
  }

  @Test
  void newTransactionsAreNeitherCountedTwiceNorTakenAsAWholeStep() {
    Run learner = learn(MONTHLY, days("2024-01-01", 91 + 17));

    Run overlapping = predict(learner, days("2024-02-20", 10 + 31 + 30 + 5));
    Run remainder = predict(learner, days("2024-04-18", 13 + 31));

    assertThat(history(overlapping, 0).values()).containsExactly(31, 29, 31, 30);
    assertThat(history(remainder, 0).values()).containsExactly(31, 29, 31, NaN, 31);
    assertThat(remainder.warnings).anyMatch(w -> w.contains("start at 2024-04-18"));
  }

  @Test
  void aStrayDateDoesNotBecomeZeros() {
    Table table = Tables.stack(ones("2024-01-01", 60), ones("2924-01-01", 1));

    assertThatThrownBy(() -> learn("step=day aggregate=sum emptySteps=zero", table))
        .hasMessageContaining("2924-01-01");
  }

  @Test
  void localHoursRepeatAndSkipAtClockChanges() {
    LocalDateTime first = LocalDateTime.of(2024, 10, 26, 0, 0);
    Table table =
        new Tables()
            .with(
                "Date",
                ColumnType.DATE_TIME,
                30,
                i -> first.plusHours(i > 2 && i < 28 ? i + 1 - i / 26 : i))
            .with("y", ColumnType.NUMBER, i -> (double) i)
            .table();

    assertThatThrownBy(() -> learn("", table))
        .hasMessageContainingAll(
            "2024-10-27T02:00", "daylight saving", DataSettings.DUPLICATES.label());
    assertThat(history(learn("duplicates=mean", table), 0).values())
        .startsWith(0, 1, 2, NaN, 3)
        .endsWith(25.5, 27, 28, 29);
  }

  @Test
  void duplicatesSuggestTheColumnsThatTellSeriesApart() {
    Table table =
        new Tables()
            .with("Date", ColumnType.DATE, 40, i -> LocalDate.of(2024, 1, 1).plusDays(i / 4))
            .with("Receipt", ColumnType.TEXT, i -> "r" + i)
            .with("Country", ColumnType.TEXT, i -> "UK")
            .with("Store", ColumnType.INTEGER, i -> (long) (i % 2))
            .with("Product", ColumnType.TEXT, i -> "p" + i / 2 % 2)
            .with("y", ColumnType.NUMBER, i -> (double) i)
            .table();

    assertThatThrownBy(() -> learn("", table))
        .hasMessageContaining("give Store,Product as " + DataSettings.GROUP.label());
    assertThatThrownBy(() -> learn("group=Store", table)).hasMessageContaining("add Product to");
  }

  @Test
  void diagnosticsSumTheFittedColumnLikeTheObservedOne() {
    double[] y = Reference.series("lh");
    Table halves =
        new Tables()
            .with("t", ColumnType.INTEGER, 2 * y.length, i -> (long) (i / 2))
            .with("y", ColumnType.NUMBER, i -> y[i / 2] / 2)
            .with("fit", ColumnType.NUMBER, i -> i / 2 % 3 * 0.5)
            .table();
    Table whole =
        new Tables().numbers("y", y).with("fit", ColumnType.NUMBER, i -> (double) (i % 3)).table();
    String columns = "observed=y fitted=fit";

    assertThat(
            new Run(new ResidualDiagnostics(), columns + " duplicates=sum", halves)
                .numbers("tests", "Statistic"))
        .containsExactly(
            new Run(new ResidualDiagnostics(), columns, whole).numbers("tests", "Statistic"));
  }
}
