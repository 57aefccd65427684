package org.backshift.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ViewTest {
  private static final Chart EMPTY = Chart.overNumbers("Title", "x", "y");

  @Test
  void writesValuesThatAreNotFiniteAsGaps() throws IOException {
    double[] y = {1e9 + 0.25, Double.NaN, Double.POSITIVE_INFINITY};

    JsonNode layer = json(EMPTY.line("a", Role.OBSERVED, Chart.sequence(1, 3), y)).at("/layers/0");

    assertThat(layer.get("x")).hasToString("[1,2,3]");
    assertThat(layer.get("y")).hasToString("[1.00000000025E9,null,null]");
  }

  @Test
  void aChartChangesWithNeitherItsArraysNorLaterLayers() throws IOException {
    double[] values = {1, 2};
    Chart chart = EMPTY.line("a", Role.OBSERVED, values, values);

    values[0] = 9;
    assertThat(json(chart.horizontal("", 0)).get("layers")).hasSize(2);

    assertThat(json(chart).get("layers")).hasSize(1);
    assertThat(json(chart).at("/layers/0/y")).hasToString("[1,2]");
  }

  @Test
  void refusesArraysOfDifferentLengths() {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> EMPTY.band("b", Role.FORECAST, new double[2], new double[2], new double[3]))
        .withMessageContaining("2 x values for 3");
  }

  @Test
  void datesAreWallClockReadings() {
    assertThat(Chart.wallClockMillis(LocalDateTime.of(1970, 1, 2, 1, 0))).isEqualTo(25 * 3_600_000);
  }

  @Test
  void aGridLeavesMissingCellsBlankAndCountsRowsThatDoNotFit() throws IOException {
    TablePanel grid = TablePanel.of("Terms", "a", "b", "c", "d");
    for (int i = 0; i < TablePanel.MAX_ROWS + 3; i++) {
      grid = grid.row("ma1", 0.5, null, Double.NaN);
    }

    assertThat(json(grid).at("/rows/0")).hasToString("[\"ma1\",0.5,\"\",\"\"]");
    assertThat(json(grid).get("rows")).hasSize(TablePanel.MAX_ROWS);
    assertThat(json(grid).get("omittedRows").asInt()).isEqualTo(3);
  }

  @Test
  void showsAllOfAFewSeriesWithoutANote() {
    View view = View.ofSeries("Title", List.of("a", "b"), name -> Section.of(name));

    assertThat(view.sections()).extracting(Section::name).containsExactly("a", "b");
    assertThat(view.note()).isEmpty();
  }

  @Test
  void opensOnTheNamedSectionIfThereIsOne() throws IOException {
    View view = View.ofSeries("Title", List.of("a", "b", "c"), name -> Section.of(name));

    String json = view.openingOn("b").withNote("A note.").toJson();

    assertThat(new ObjectMapper().readTree(json).get("opensOn").asInt()).isEqualTo(1);
    assertThat(view.openingOn("absent")).isEqualTo(view);
  }

  @Test
  void saysHowManyOfManySeriesItShows() {
    View view = View.ofSeries("Title", Collections.nCopies(100_000, "a"), name -> Section.of(name));

    assertThat(view.sections()).hasSize(View.MAX_SECTIONS);
    assertThat(view.note()).startsWith("Showing the first 500 of 100,000 series.");
  }

  @Test
  void longSeriesKeepThePageAtAFewMegabytes() {
    double[] y = new Random(1).doubles(5_000).toArray();
    Chart chart = EMPTY.line("a", Role.OBSERVED, Chart.sequence(1, y.length), y);

    View view = View.ofSeries("Title", Collections.nCopies(400, "a"), n -> Section.of(n, chart));

    assertThat(Page.html(view).length()).isBetween(3_000_000, 5_000_000);
  }

  private static JsonNode json(Panel panel) throws IOException {
    String json = View.of("View", Section.of("", panel)).toJson();
    return new ObjectMapper().readTree(json).at("/sections/0/panels/0");
  }
}
