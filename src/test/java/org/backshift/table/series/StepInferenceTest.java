package org.backshift.table.series;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.backshift.table.Samples.assertRefused;
import static org.backshift.table.Samples.date;
import static org.backshift.table.Samples.groups;
import static org.backshift.table.Samples.next;
import static org.backshift.table.Samples.series;
import static org.backshift.table.Samples.time;
import static org.backshift.table.Samples.times;

import java.util.ArrayList;
import java.util.List;
import org.backshift.table.RecordingMonitor;
import org.backshift.table.Samples;
import org.backshift.table.time.TimeAxis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StepInferenceTest {
  @ParameterizedTest
  @CsvSource({
    "1 2 3, 1, 1, 4",
    "-10 -5 0, 5, 1, 5",
    "7, 1, 1, 8",
    "20200101 20210101 20220101 20230101, 10000, 1, 20240101",
    "2023-11-01 2023-12-01, 1 month, 12, 2024-01-01",
    "2022-12-31 2023-01-31 2023-02-28, 1 month, 12, 2023-03-31",
    "2023-12-30 2024-01-30 2024-02-29, 1 month, 12, 2024-03-30",
    "2022-12-28 2023-01-28 2023-02-28, 1 month, 12, 2023-03-28",
    "2024-01-31 2024-02-29 2024-03-29 2024-04-30 2024-05-31, 1 month, 12, 2024-06-28",
    "2024-05-01 2024-06-03 2024-07-01 2024-08-01, 1 month, 12, 2024-09-02",
    "2023-06-30 2023-09-30, 1 quarter, 4, 2023-12-31",
    "2023-01-15 2023-07-15, 6 months, 2, 2024-01-15",
    "2021-02-28 2022-02-28 2023-02-28, 1 year, 1, 2024-02-29",
    "2020-12-21 2020-12-28 2021-01-04, 1 week, 52, 2021-01-11",
    "2023-02-01 2023-03-01 2023-03-29, 4 weeks, 13, 2023-04-26",
    "2024-02-27 2024-02-28, 1 day, 7, 2024-02-29",
    "2024-01-01 2024-01-04 2024-01-07, 3 days, 1, 2024-01-10",
    "2024-01-05 2024-01-08 2024-01-09 2024-01-10 2024-01-11 2024-01-12, 1 weekday, 5, 2024-01-15",
    "1969-12-25 1969-12-26 1969-12-29, 1 weekday, 5, 1969-12-30",
    "2024-01-31T18:30 2024-02-29T18:30, 1 month, 12, 2024-03-31T18:30",
    "2024-01-01T22:00 2024-01-01T23:00, 1 hour, 24, 2024-01-02T00:00",
    "2024-01-01T00:15 2024-01-01T00:45, 30 minutes, 48, 2024-01-01T01:15",
    "2024-01-01T00:00 2024-01-01T00:05, 5 minutes, 288, 2024-01-01T00:10",
    "2024-01-01T00:00 2024-01-01T00:01, 1 minute, 60, 2024-01-01T00:02",
    "2024-01-01T00:00 2024-01-01T00:07, 7 minutes, 1, 2024-01-01T00:14",
    "2024-01-01T00:00 2024-01-01T00:00:01, 1 second, 60, 2024-01-01T00:00:02",
    "2024-01-01T00:00 2024-01-01T00:00:00.1, 100 milliseconds, 10, 2024-01-01T00:00:00.2",
    // Berlin skips 02:00 to 03:00 on 31 March 2024, and repeats it on 27 October.
    "2024-03-31T00:00+01:00[Europe/Berlin] 2024-03-31T01:00+01:00[Europe/Berlin], 1 hour, 24, 2024-03-31T03:00+02:00[Europe/Berlin]",
    "2024-10-27T02:00+02:00[Europe/Berlin] 2024-10-27T02:00+01:00[Europe/Berlin], 1 hour, 24, 2024-10-27T03:00+01:00[Europe/Berlin]",
    "2024-03-30T00:00+01:00[Europe/Berlin] 2024-03-31T00:00+01:00[Europe/Berlin], 1 day, 7, 2024-04-01T00:00+02:00[Europe/Berlin]",
    "2024-03-31T03:30+02:00[Europe/Berlin] 2024-04-01T02:30+02:00[Europe/Berlin], 1 day, 7, 2024-04-02T02:30+02:00[Europe/Berlin]",
    "2024-03-30T07:00+01:00[Europe/Berlin] 2024-03-31T08:00+02:00[Europe/Berlin], 24 hours, 7, 2024-04-01T08:00+02:00[Europe/Berlin]",
    "2024-03-01T00:00+01:00 2024-04-01T00:00+02:00, 1 month, 12, 2024-05-01T00:00+02:00",
    "2024-03-31T01:00+01:00 2024-03-31T03:00+02:00, 1 hour, 24, 2024-03-31T04:00+02:00",
  })
  void continuesRegularTimes(String given, String step, int period, String following) {
    List<Object> times = times(given);
    Series series = series(times);
    TimeAxis axis = series.axis();

    assertThat(axis.stepDescription()).isEqualTo(step);
    assertThat(series.period()).isEqualTo(period);
    assertThat(times(series.values().length, axis::at)).isEqualTo(times);
    assertThat(next(series)).isEqualTo(time(following));
    assertThat(axis.indexOf(time(following))).hasValue(times.size());
    assertThat(TimeAxis.fromFields(axis.type(), axis.toFields())).isEqualTo(axis);
  }

  @ParameterizedTest
  @CsvSource({
    "10 20 40 50",
    "2024-01-31 2024-02-29 2024-04-30 2024-05-31",
    "2024-01-04 2024-01-05 2024-01-09 2024-01-10",
    "2024-01-01T00:00 2024-01-01T01:00 2024-01-01T03:00 2024-01-01T04:00"
  })
  void keepsASkippedTimeAsAGap(String times) {
    assertThat(series(times).values()).containsExactly(1, 2, NaN, 3, 4);
  }

  @ParameterizedTest
  @CsvSource({
    "2024-01-01 2024-02-01 2024-03-01 2024-04-01 2024-05-02 2024-06-01, The time 2024-05-02 in column 't' is out of step",
    "10 20 30 35 40 50 60 70 80, The time 35 in column 't' is out of step",
    "2024-01-01 2024-01-02 2024-01-09 2024-01-22 2024-02-20, not evenly spaced",
    "2024-01-01 2024-02-01 2024-02-02, not evenly spaced",
    "2024-01-01 2024-01-15 2024-02-01 2024-02-15 2024-03-01, not evenly spaced",
    "-9223372036854775807 0 9223372036854775807, not evenly spaced",
    "2024-01-01 2024-01-02 2024-01-03 2024-01-04 9999-12-31, The time 9999-12-31 in column 't' lies",
    "1900-01-01 2024-01-01 2024-02-01 2024-03-01 2024-04-01, The time 1900-01-01 in column 't' lies 1488 steps",
    "1 2 3 4 1000000001 1000000002 1000000003, the longest gap is from 4 to 1000000001",
    "2024-01-01, does not tell the time step",
    "202311 202312 202313 202401, a year and a period",
  })
  void refusesTimesWithoutASafeStep(String times, String message) {
    assertRefused(() -> series(times)).hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({
    "2024-01-01 2024-02-01 2024-03-01 2024-04-01, 2024-06-15, 1, 2024-07-15",
    "2024-01-01 2024-02-01 2024-03-01 2024-04-01, 2024-01-01 2024-03-01, 3, 2024-04-01",
    "2024-03-30 2024-04-30 2024-05-30 2024-06-30, 2024-04-30, 1, 2024-05-30",
    "2024-03-31 2024-04-30 2024-05-31 2024-06-30, 2024-04-30, 1, 2024-05-31",
    "2024-01-01 2024-01-08 2024-01-15 2024-01-22, 2023-02-01 2023-03-01, 5, 2023-03-08",
    "2024-01-04 2024-01-05 2024-01-06 2024-01-07, 2024-01-04 2024-01-05 2024-01-08, 5, 2024-01-09",
    "2024-01-04 2024-01-05 2024-01-06 2024-01-07, 2024-01-01 2024-01-04 2024-01-09, 9, 2024-01-10",
    "2024-01-04 2024-01-05 2024-01-08 2024-01-09, 2024-01-12, 1, 2024-01-15",
    "0 5 10 15, 2, 1, 7",
  })
  void shortGroupBorrowsTheStep(String other, String own, int length, String following) {
    Series series = groups(List.of(times(own), times(other))).series(0);

    assertThat(series.values()).hasSize(length);
    assertThat(next(series)).isEqualTo(time(following));
  }

  @Test
  void groupsKeepAStepThatTheyShowOrThatAloneFits() {
    List<Object> monthly = times(6, i -> date("2024-01-01").plusMonths(i));
    List<Object> quarterly = times(4, i -> date("2024-01-01").plusMonths(3L * i));
    SeriesSet set = groups(List.of(monthly, monthly, quarterly, times("2024-01-01 2024-01-08")));
    RecordingMonitor monitor = new RecordingMonitor();
    set.reportStep(monitor);

    assertThat(set.series(2).period()).isEqualTo(4);
    assertThat(set.series(3).period()).isEqualTo(52);
    assertThat(monitor.notes)
        .containsExactly(
            "The time step is 1 month, so the period is 12. The step differs in 1 of the 4 groups.");
  }

  @Test
  void weeklyGroupWithAStrayDoesNotBorrowADailyStep() {
    List<Object> weekly = new ArrayList<>(times(10, i -> date("2024-01-01").plusWeeks(i)));
    weekly.set(5, date("2024-02-06"));
    SeriesSet set = groups(List.of(weekly, times(30, i -> date("2024-01-01").plusDays(i))));

    assertRefused(() -> set.series(0)).hasMessageContainingAll("2024-02-06", "1 week");
    assertThat(set.series(1).values()).hasSize(30);
  }

  @ParameterizedTest
  @CsvSource({
    "202309 202310 202311 202312, 202401, 12",
    "202050 202051 202052 202053, 202101, 52",
    "20233 20234 20241 20244, 20251, 4",
    "20240128 20240129 20240130 20240131, 20240201, 7",
    "2023009 2023010 2023011 2023012, 2024001, 12",
    "45292 45323 45352 45383, 45413, 12",
    "45292 45293 45294 45295, 45296, 1",
    "202012 202112 202212 202312, 202412, 1",
  })
  void continuesNumbersThatSpellDates(String times, long next, int period) {
    assertThat(Samples.next(series(times))).isEqualTo(next);
    assertThat(series(times).period()).isEqualTo(period);
  }
}
