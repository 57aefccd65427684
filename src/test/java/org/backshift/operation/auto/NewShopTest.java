package org.backshift.operation.auto;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.backshift.table.ColumnType;
import org.backshift.testing.Run;
import org.backshift.testing.SimulatedSales;
import org.backshift.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A shop that has not seen Christmas, among others that have seen one. */
class NewShopTest {
  private static final LocalDate OLD = LocalDate.of(2024, 12, 1);
  private static final LocalDate OCTOBER = LocalDate.of(2025, 10, 6);
  private static final LocalDate ORIGIN = LocalDate.of(2025, 12, 24);
  private static final List<String> GERMAN_HOLIDAYS =
      List.of(
          "12-25", "12-26", "01-01", "04-18", "04-20", "04-21", "05-01", "05-29", "06-08", "06-09",
          "10-03");
  private static final Predicate<LocalDate> HOLIDAYS =
      day -> GERMAN_HOLIDAYS.contains(day.toString().substring(5));
  private static final Predicate<LocalDate> CHRISTMAS = day -> day.toString().endsWith("12-25");
  private static final Predicate<LocalDate> NEVER = day -> false;

  private static Tables shop(String name, LocalDate first, Predicate<LocalDate> closed) {
    int rows = (int) ChronoUnit.DAYS.between(first, ORIGIN);
    double[] values = SimulatedSales.steady(rows, name.hashCode(), t -> 100);
    Arrays.setAll(values, t -> closed.test(first.plusDays(t)) ? 0 : values[t]);
    return new Tables()
        .with("time", ColumnType.DATE, rows, first::plusDays)
        .numbers("value", values)
        .group(name);
  }

  private static Run among(Predicate<LocalDate> closed, Tables... further) {
    Stream<Tables> old = Stream.of(shop("a", OLD, closed), shop("b", OLD, closed));
    return forecast(Stream.concat(old, Stream.of(further)).toArray(Tables[]::new));
  }

  private static Run forecast(Tables... shops) {
    return Shops.forecast("group=group holidays=DE horizon=4", Tables.stack(shops));
  }

  /** Whether it is forecast as 0 on each day from 24 to 27 December. */
  private static List<Boolean> closed(Run run, String shop) {
    int first = run.cells("forecast", "group").indexOf(shop);
    return Arrays.stream(Shops.points(run), first, first + 4).mapToObj(y -> y == 0).toList();
  }

  private static String message(Run run, String shop) {
    return String.valueOf(
        run.cells("summary", "Message").get(run.cells("summary", "group").indexOf(shop)));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 70})
  void itClosesWithMostOthersAndSaysSo(int days) {
    Run run =
        among(HOLIDAYS, shop("new", ORIGIN.minusDays(days), NEVER), shop("station", OLD, NEVER));

    assertThat(closed(run, "new")).containsExactly(false, true, true, false);
    assertThat(message(run, "new")).contains("forecast as 0 on holidays");
    assertThat(closed(run, "station")).containsOnly(false);
    assertThat(message(run, "a")).doesNotContain("not seen");
  }

  @Test
  void zerosBeforeItsOpeningAreNoHolidaysSeen() {
    Run run = among(HOLIDAYS, shop("new", OLD, OCTOBER::isAfter));
    assertThat(closed(run, "new")).containsExactly(false, true, true, false);
  }

  @Test
  void itClosesOnlyOnTheHolidaysThatTheOthersKeep() {
    Run run = among(CHRISTMAS, shop("new", OCTOBER.minusMonths(1), NEVER));
    assertThat(closed(run, "new")).containsExactly(false, true, false, false);
    assertThat(message(run, "new")).contains("forecast as 0 on '1st Christmas day'");
  }

  @Test
  void oneThatSoldWhileTheOthersWereClosedStaysOpen() {
    Run run = among(HOLIDAYS, shop("new", OCTOBER.minusMonths(1), NEVER));
    assertThat(closed(run, "new")).containsOnly(false);
  }

  @Test
  void theZerosOfRareDemandAreNoClosure() {
    Random random = new Random(5);
    Predicate<LocalDate> rare = HOLIDAYS.or(day -> random.nextDouble() < 0.9);
    Run run = among(rare, shop("c", OLD, rare), shop("new", OCTOBER, NEVER));
    assertThat(closed(run, "new")).containsOnly(false);
  }
}
