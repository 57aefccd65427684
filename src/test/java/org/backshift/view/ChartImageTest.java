package org.backshift.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class ChartImageTest {
  private static final Chart EMPTY = Chart.overNumbers("Title", "Row", "Sales");

  @Test
  void aPointLiesAtTheLabelsOfItsValues() throws Exception {
    double[] x = {10, 20, 30};
    double[] y = {1000, 4000, 5000};

    String svg = ChartImage.svg("", "", EMPTY.points("Observed", Role.OBSERVED, x, y));

    // The first dot is the legend's, and a label's baseline is 4 pixels under its tick.
    Element dot = elements(svg, "circle").get(2);
    assertThat(number(dot, "cx")).isEqualTo(number(label(svg, "20"), "x"));
    assertThat(number(dot, "cy")).isCloseTo(number(label(svg, "4,000"), "y") - 4, within(0.11));
  }

  @Test
  void aGapBreaksALine() throws Exception {
    double[] y = {1, 2, Double.NaN, 3, 4, Double.NaN, 5};

    String svg = ChartImage.svg("", "", EMPTY.line("", Role.ALERT, Chart.sequence(1, 7), y));

    assertThat(elements(svg, "path"))
        .filteredOn(path -> path.getAttribute("stroke").equals(Role.ALERT.colour()))
        .hasSize(2);
    assertThat(elements(svg, "circle")).hasSize(1);
  }

  @Test
  void markupStaysText() throws Exception {
    String name = "</text><script>a&b]]>\"'";

    String svg = ChartImage.svg(name, name, Chart.overNumbers(name, name, name));

    assertThat(elements(svg, "script")).isEmpty();
    assertThat(elements(svg, "text")).filteredOn(e -> e.getTextContent().contains(name)).hasSize(4);
  }

  @Property(tries = 100, seed = "1")
  void anyNameAndSizeGiveAWellFormedImage(
      @ForAll String name,
      @ForAll @IntRange(min = -320, max = 307) int power,
      @ForAll @IntRange(min = 0, max = 20) int sameDigits)
      throws Exception {
    double size = Math.pow(10, power);
    double[] y = {size, size * (1 - 2 * Math.pow(10, -sameDigits))};
    Chart chart =
        Chart.overDates(name, name, name).line("a", Role.OBSERVED, new double[] {0, 1}, y);

    String svg = ChartImage.svg(name + "\ud800", name, chart);

    assertThat(elements(svg, "path")).allMatch(p -> p.getAttribute("d").matches("[MLZ\\d. ]+"));
    assertThat(elements(svg, "text"))
        .filteredOn(text -> text.getAttribute("text-anchor").equals("end"))
        .hasSizeBetween(2, 9);
  }

  @ParameterizedTest
  @CsvSource({
    "1949-02-01T00:00, 1962-12-01T00:00, 1950, 1962",
    "2023-02-01T00:00, 2024-05-01T00:00, Apr 2023, Apr 2024",
    "2024-02-27T00:00, 2024-03-02T12:00, 27 Feb 2024, 2 Mar 2024",
    "1969-12-31T19:00, 1970-01-01T10:00, 31 Dec 1969 21:00, 1 Jan 1970 09:00"
  })
  void datesAreRound(LocalDateTime from, LocalDateTime to, String first, String last) {
    assertThat(AxisMarks.dates(Chart.wallClockMillis(from), Chart.wallClockMillis(to)))
        .extracting(AxisMarks.Tick::label)
        .startsWith(first)
        .endsWith(last);
  }

  @Test
  void onlyALongHistoryOpensOnItsRecentPart() {
    assertThat(Opening.of(forecast(144, 24))).isEmpty();
    assertThat(Opening.of(forecast(1000, 31))).hasValue(1001 - 4 * 30);
    assertThat(Opening.of(forecast(1000, 1))).hasValue(941);
    assertThat(Opening.of(forecast(50_000, 300))).hasValue(50_001 - Thinning.EXACT_TAIL);
  }

  private static Chart forecast(int rows, int horizon) {
    return EMPTY
        .line("", Role.OBSERVED, Chart.sequence(1, rows), new double[rows])
        .line("", Role.FORECAST, Chart.sequence(rows + 1, horizon), new double[horizon]);
  }

  private static double number(Element element, String attribute) {
    return Double.parseDouble(element.getAttribute(attribute));
  }

  private static Element label(String svg, String text) throws Exception {
    return elements(svg, "text").stream()
        .filter(e -> e.getTextContent().equals(text))
        .findAny()
        .orElseThrow();
  }

  private static List<Element> elements(String svg, String tag) throws Exception {
    NodeList nodes =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)))
            .getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }
}
