package org.backshift.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.backshift.operation.TimeRuns.learn;
import static org.backshift.operation.TimeRuns.nextTimes;
import static org.backshift.operation.TimeRuns.predict;
import static org.backshift.operation.TimeRuns.texts;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.backshift.operation.difference.Differencer;
import org.backshift.operation.difference.InverseDifferencer;
import org.backshift.operation.shared.DataSettings;
import org.backshift.table.ColumnType;
import org.backshift.table.Table;
import org.backshift.testing.Run;
import org.backshift.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTimesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2023-10;2023-11;2023-12 | 2024-01 | 12",
        "2023-10-31;2023-11-30;2023-12-31;2024-01-31 | 2024-02-29 | 12",
        "Oct-03;Nov-03;Dec-03 | Jan-04 | 12",
        "Nov-49;Dec-49;Jan-50 | Feb-50 | 12",
        "Nov-99;Dec-99;Jan-00 | Feb-00 | 12",
        "March 2024;April 2024;May 2024 | June 2024 | 12",
        "2024M10;2024M11;2024M12 | 2025M01 | 12",
        "8/2024;9/2024;10/2024;11/2024;12/2024 | 1/2025 | 12",
        "2024 Q2;2024 Q3;2024 Q4 | 2025 Q1 | 4",
        "Q2-2024;Q3-2024;Q4-2024 | Q1-2025 | 4",
        "2Q24;3Q24;4Q24 | 1Q25 | 4",
        "2020-W50;2020-W51;2020-W52 | 2020-W53 | 52",
        "2020-W52;2020-W53;2021-W01 | 2021-W02 | 52",
        "2021-W50;2021-W51;2021-W52 | 2022-W01 | 52",
        "29.01.2024;30.01.2024;31.01.2024 | 01.02.2024 | 7",
        "29.01.24;30.01.24;31.01.24 | 01.02.24 | 7",
        "1/29/2024;1/30/2024;1/31/2024 | 2/1/2024 | 7",
        "Jan 4, 2024;Jan 5, 2024;Jan 8, 2024;Jan 9, 2024;Jan 10, 2024;Jan 11, 2024;Jan 12, 2024 | Jan 15, 2024 | 5",
        "2021;2022;2023 | 2024 | 1",
        "2024-01-31 21:00:00;2024-01-31 22:00:00;2024-01-31 23:00:00 | 2024-02-01 00:00:00 | 24",
        "2024-01-31T10:00;2024-01-31T10:00:30;2024-01-31T10:01 | 2024-01-31T10:01:30 | 120",
        "1/31/2024 10:00 AM;1/31/2024 11:00 AM;1/31/2024 12:00 PM | 1/31/2024 1:00 PM | 24",
        "2024-10-27T01:00+02:00;2024-10-27T02:00+02:00;2024-10-27T02:00+01:00 | 2024-10-27T03:00+01:00 | 24",
        "2024-03-30T23:00+01:00[Europe/Berlin];2024-03-31T00:00+01:00[Europe/Berlin];2024-03-31T01:00+01:00[Europe/Berlin] | 2024-03-31T03:00+02:00[Europe/Berlin] | 24",
      })
  void textWithOneReadingIsContinuedInItsOwnForm(String cells, String next, int period) {
    Run learner = learn("", texts(cells));

    assertThat(nextTimes(learner, "Date").get(0)).isEqualTo(next);
    assertThat(TimeRuns.history(learner, 0).period()).isEqualTo(period);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1-10;1-11;1-12;2-01 | M-yy | y-MM | 2-02",
        "01/01/2024;01/02/2024;01/03/2024 | MM/dd/yyyy | dd/MM/yyyy | 01/04/2024",
        "2023-3;2023-4;2024-1;2024-2 | yyyy-M | yyyy-Q | 2024-3",
        "Jan-01;Jan-02;Jan-03 | without a year | MMM-yy | Jan-04",
      })
  void ambiguousTextNamesItsReadingsAndTakesOne(
      String cells, String other, String format, String next) {
    assertThatThrownBy(() -> learn("", texts(cells)))
        .hasMessageContainingAll(other, format, DataSettings.TIME_FORMAT.label());
    assertThat(nextTimes(learn("timeFormat=" + format, texts(cells)), "Date")).startsWith(next);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        " | red;green;blue | not a date in a usual form",
        " | 2024-01;2024-02;2024-13;2024-04 | '2024-13' in row 3, which is not a time of the form yyyy-MM",
        " | 27.02.2023;28.02.2023;29.02.2023 | '29.02.2023' in row 3",
        "timeFormat=yyyy-mm | 2024-01;2024-02 | M the month",
        "timeFormat=dd.MM.yyyy | 2024-01;2024-02 | not a time of the form dd.MM.yyyy",
        "step=day | 2024-01;2024-02;2024-03 | cannot be written as yyyy-MM",
        "step=fortnight | 2024-01;2024-02 | Give second, minute",
        "aggregate=sum | 2024-01;2024-02 | needs a step",
      })
  void refusesWithTheCause(String settings, String cells, String message) {
    assertThatThrownBy(() -> learn(settings == null ? "" : settings, texts(cells)))
        .hasMessageContaining(message.replace("''", "'"));
  }

  @Property(tries = 30, seed = "6")
  void anyMonthOfDaysIsReadInAnyRowOrder(
      @ForAll @IntRange(max = 15_000) int day, @ForAll @IntRange(max = 4) int form) {
    String[] patterns = {"d/M/yyyy", "MM/dd/yyyy", "dd.MM.yy", "d MMMM yyyy", "yyyy/MM/dd"};
    DateTimeFormatter format = DateTimeFormatter.ofPattern(patterns[form], Locale.ENGLISH);
    LocalDate first = LocalDate.ofEpochDay(day);
    Tables table =
        new Tables()
            .with("ds", ColumnType.TEXT, 400, i -> format.format(first.plusDays(i)))
            .with("y", ColumnType.NUMBER, i -> (double) i * i);

    assertThat(nextTimes(learn("", Tables.shuffled(table)), "ds"))
        .startsWith(format.format(first.plusDays(400)));
  }

  @Test
  void codedNumbersAreDatesAndStayNumbers() {
    long[] months = {202309, 202310, 202311, 202312, 202401};
    Table table = withValues(new Tables().with("Month", ColumnType.INTEGER, 5, i -> months[i]));

    assertThat(nextTimes(learn("", table), "Month")).startsWith(202402L, 202403L);
    assertThat(nextTimes(learn("timeFormat=yyyyMM", table), "Month")).startsWith(202402L, 202403L);
  }

  @Test
  void datesUnderAnUnknownNameAreNotPassedOverInSilence() {
    Table table = withValues(new Tables().with("Kuu", ColumnType.TEXT, 3, i -> "2024-0" + (i + 1)));

    assertThat(learn("", table).warnings)
        .anyMatch(w -> w.contains("'Kuu'") && w.contains(DataSettings.TIME.label()));
  }

  @Test
  void yearsNeedNoPeriod() {
    Run learner =
        learn("", withValues(new Tables().with("Year", ColumnType.INTEGER, 9, i -> 2000L + i)));

    assertThat(nextTimes(learner, "Year")).hasSize(10).startsWith(2009L);
  }

  @ParameterizedTest
  @CsvSource({"ds", "Month", "Quarter", "Order Date", "Period"})
  void guessesATextColumnByItsName(String name) {
    Table table = withValues(new Tables().with(name, ColumnType.TEXT, 3, i -> "2024 Q" + (i + 1)));

    assertThat(nextTimes(learn("", table), name)).startsWith("2024 Q4");
  }

  @ParameterizedTest
  @CsvSource({"TEXT, 22.00.00", "OTHER, 22:00", "NUMBER, 22", "INTEGER, 22"})
  void timeOfDayJoinsItsDate(ColumnType type, String first) {
    Table table = hours(type, first, 0, 5);
    Run learner = learn("", table);

    assertThat(nextTimes(learner, "Date")).startsWith(LocalDateTime.of(2004, 4, 1, 3, 0));
    assertThat(predict(learner, hours(type, first, 5, 7)).cells("forecast", "Date"))
        .startsWith(LocalDateTime.of(2004, 4, 1, 5, 0));
    assertThatThrownBy(() -> learn("time=Date value=y", table))
        .hasMessageContainingAll("'Time'", DataSettings.TIME_OF_DAY.label());
  }

  private static Table hours(ColumnType type, String first, int from, int to) {
    return withValues(
        new Tables()
            .with(
                "Date", ColumnType.TEXT, to - from, i -> from + i < 2 ? "31/03/2004" : "01/04/2004")
            .with("Time", type, i -> hour(type, first, (22L + from + i) % 24)));
  }

  private static Object hour(ColumnType type, String form, long hour) {
    if (type == ColumnType.NUMBER) {
      return (double) hour;
    }
    return type.isWhole() ? (Object) hour : form.replace("22", Long.toString(hour));
  }

  @Test
  void newRowsAreReadAsTheLearnerReadItsOwn() {
    Run learner = learn("", texts("29/01/2024;30/01/2024;31/01/2024"));

    assertThat(predict(learner, texts("01/02/2024;02/02/2024")).cells("forecast", "Date"))
        .startsWith("03/02/2024");
    assertThat(predict(learner, texts("2024-02-01")).cells("forecast", "Date"))
        .startsWith("02/02/2024");
    assertThat(predict(learner, TimeRuns.days("2024-02-01", 1)).cells("forecast", "Date"))
        .startsWith("02/02/2024");
    assertThatThrownBy(() -> predict(learner, texts("02/13/2024")))
        .hasMessageContaining("not a time of the form dd/MM/yyyy");
  }

  @Test
  void newRowsKeepTheLearnersCentury() {
    Run learner = learn("", texts("Oct-49;Nov-49;Dec-49"));

    assertThat(predict(learner, texts("Jan-50")).cells("forecast", "Date")).startsWith("Feb-50");
  }

  @Test
  void aModelOfDatesReadsText() {
    Table dates = TimeRuns.days("2024-01-29", 3);

    assertThat(predict(learn("", dates), texts("2024-02-01")).cells("forecast", "Date"))
        .startsWith(LocalDate.of(2024, 2, 2));
    assertThatThrownBy(() -> predict(learn("", dates), texts("01/02/2024")))
        .hasMessageContainingAll("dd/MM/yyyy", "MM/dd/yyyy");
    assertThat(
            predict(learn("timeFormat=dd/MM/yyyy", dates), texts("01/02/2024"))
                .cells("forecast", "Date"))
        .startsWith(LocalDate.of(2024, 2, 2));
  }

  @Test
  void inverseDifferencerReadsTheDifferencersFormat() {
    Run differencer =
        new Run(
            new Differencer(),
            "d=1 seasonalD=0",
            texts("28/01/2024;29/01/2024;30/01/2024;31/01/2024"));
    Table future =
        new Tables()
            .with("Date", ColumnType.TEXT, 2, i -> i == 0 ? "02/02/2024" : "01/02/2024")
            .numbers("Differenced", 10, 1)
            .table();

    Run inverse = new Run(new InverseDifferencer(), "", differencer.output("model"), future);

    assertThat(inverse.numbers("restored", "Restored")).containsExactly(16 + 1 + 10, 16 + 1);
  }

  @Test
  void totalsAndNotesAreLeftOutWithAWarning() {
    Table table =
        new Tables()
            .with(
                "Month",
                ColumnType.TEXT,
                5,
                i -> "2024-01;2024-02;2024-03;Total;Source: us".split(";", -1)[i])
            .numbers("y", 1, 4, 9, 14, Double.NaN)
            .table();

    Run learner = learn("", table);

    assertThat(TimeRuns.history(learner, 0).values()).containsExactly(1, 4, 9);
    assertThat(learner.warnings)
        .anyMatch(w -> w.contains("'Total' in row 4") && w.contains("1 more"));
  }

  @Test
  void aValueWithoutATimeIsRefusedUnlessSkipped() {
    Table table = texts("2024-01;2024-02; ;2024-04;2024-05");

    assertThatThrownBy(() -> learn("", table))
        .hasMessageContainingAll("row 3", DataSettings.MISSING_TIMES.label());
    assertThat(TimeRuns.history(learn("missingTimes=skip", table), 0).values())
        .containsExactly(1, 4, Double.NaN, 16, 25);
  }

  private static Table withValues(Tables table) {
    return table.with("y", ColumnType.NUMBER, i -> (i + 1.0) * (i + 1)).table();
  }
}
