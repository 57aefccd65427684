package org.backshift.table.holidays;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.backshift.table.InputException;
import org.backshift.table.calendar.Occasion;
import org.backshift.testing.Easter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegionTest {
  private static List<String> dates(String code, int year) {
    return Region.of(code).holidays(year - 1, year + 1).stream()
        .flatMapToInt(one -> Arrays.stream(one.days().toArray()))
        .distinct()
        .sorted()
        .mapToObj(LocalDate::ofEpochDay)
        .filter(date -> date.getYear() == year)
        .map(date -> date.toString().substring(5))
        .toList();
  }

  private static Occasion holiday(String code, String name) {
    return Region.of(code).holidays(1900, 2100).stream()
        .filter(one -> one.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  /** The statutory holidays, with the days off that replaced those on a weekend. */
  @ParameterizedTest
  @CsvSource({
    "de-By, 2024, 01-01 01-06 03-29 04-01 05-01 05-09 05-20 05-30 10-03 11-01 12-25 12-26",
    "DE, 2017, 01-01 04-14 04-17 05-01 05-25 06-05 10-03 10-31 12-25 12-26",
    "GB-ENG, 2021, 01-01 04-02 04-05 05-03 05-31 08-30 12-25 12-26 12-27 12-28",
    // The federal ones but Columbus Day, which the library leaves to the states; and Easter.
    "us, 2021, 01-01 01-18 02-15 04-04 05-31 06-18 06-19 07-04 07-05 09-06 11-11 11-25 12-24 12-25 12-31"
  })
  void hasThePublishedDates(String code, int year, String expected) {
    assertThat(dates(code, year)).containsExactly(expected.split(" "));
  }

  /** Orthodox Easter Monday, Eid al-Fitr, Victoria Day, a day between two, and Midsummer Day. */
  @ParameterizedTest
  @CsvSource({
    "GR, 2024, 05-06",
    "TR, 2024, 04-10",
    "CA-ON, 2024, 05-20",
    "JP, 2005, 05-04",
    "SE, 2024, 06-22"
  })
  void followsOtherRules(String code, int year, String date) {
    assertThat(dates(code, year)).contains(date);
  }

  @Test
  void easterAgreesWithTheFormulaOfMeeusJonesAndButcher() {
    Occasion monday = holiday("DE", "Easter Monday");
    assertThat(monday.kind()).isEqualTo(Occasion.Kind.MOVING_FEAST);
    assertThat(monday.days().toArray()).hasSize(201);
    for (int year = 1900; year <= 2100; year++) {
      assertThat(monday.days().contains(Easter.of(year).toEpochDay() + 1)).as("%d", year).isTrue();
    }
  }

  @Test
  void thanksgivingComesOnceAYear() {
    assertThat(holiday("US-MT", "Thanksgiving Day").days().toArray()).hasSize(201);
  }

  @Test
  void everyCountryOfTheLibraryCanBeRead() {
    int known = 0;
    for (String code : Locale.getISOCountries()) {
      if (Region.class.getResource("/holidays/Holidays_" + code.toLowerCase(Locale.ROOT) + ".xml")
          != null) {
        assertThat(Region.of(code).holidays(2020, 2030)).as(code).isNotEmpty();
        known++;
      }
    }
    assertThat(known).isGreaterThan(80);
  }

  @Test
  void namesDoNotFollowTheLocale() {
    Locale usual = Locale.getDefault();
    try {
      for (String language : List.of("de", "tr")) {
        Locale.setDefault(Locale.forLanguageTag(language));
        assertThat(Region.of("FI").holidays(2024, 2024))
            .extracting(Occasion::name)
            .contains("Good Friday");
      }
    } finally {
      Locale.setDefault(usual);
    }
  }

  @ParameterizedTest
  @CsvSource({"XX, ISO 3166", "DE-XX, DE-BY", "UK, Give GB", "../us, ISO 3166", "US-, US-CA"})
  void anUnknownCodeIsToldTheRemedy(String code, String remedy) {
    assertThatThrownBy(() -> Region.of(code))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(code, remedy);
  }
}
