package org.backshift.view.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.backshift.view.Chart;
import org.backshift.view.Page;
import org.backshift.view.Panel;
import org.backshift.view.Role;
import org.backshift.view.Section;
import org.backshift.view.Text;
import org.backshift.view.View;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;

/** Views in the frames that KNIME gives them: under a workflow, in a component, in a window. */
@Tag("browser")
class ViewSizesTest {
  private static final String FIRST_CHART =
      """
      const plot = document.querySelector(".plot");
      const chart = echarts.getInstanceByDom(plot);
      const grid = chart.getModel().getComponent("grid").coordinateSystem.getRect();
      const axis = plot.getBoundingClientRect().top + grid.y + grid.height;
      """;

  /** The labels and the title under the axis. */
  private static final int AXIS_TEXT = 38;

  private static final double[] X = Chart.sequence(1, 50);
  private static final Chart CHART =
      Chart.overNumbers("Chart", "x", "y").line("", Role.OBSERVED, X, X);

  private static Browser browser;
  private static MockKnime knime;

  @BeforeAll
  static void start() {
    browser = new Browser();
    knime = new MockKnime(browser);
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  static List<String> viewsWithAChart() {
    return HostileViews.commandsAndPorts()
        .filter(name -> !name.equals(HostileViews.FORECAST_PORT))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("viewsWithAChart")
  void theFirstChartFillsASmallFrameWithItsAxisInSight(String name) throws IOException {
    knime.show(Page.inKnime(HostileViews.of(name).toJson()), 1100, 300);
    assertFills(300);

    knime.resize(540, 405);
    assertFills(405);

    assertThat(browser.faults()).isEmpty();
    assertThat(knime.calls()).containsExactly("getConfig");
  }

  @Test
  void aChartGrowsWithItsFrameAndKeepsItsZoom() throws IOException {
    show(CHART);
    browser.driver.findElement(By.xpath("//button[.='Zoom in']")).click();

    knime.resize(1000, 900);

    assertThat(number("grid.height")).isGreaterThan(650);
    assertThat(number("document.documentElement.scrollHeight")).isEqualTo(900);
    assertThat(number("chart.getOption().dataZoom[0].start")).isEqualTo(50);
  }

  @Test
  void longTextGivesWayToTheChartButAWarningStaysAhead() throws IOException {
    String words = "Many words. ".repeat(60);
    show(Text.of(words), Text.warning(words), CHART);
    WebElement text = browser.driver.findElement(By.cssSelector(".normal"));
    WebElement warning = browser.driver.findElement(By.cssSelector(".warning"));

    assertFills(300);
    assertThat(text.getRect().y).isGreaterThan(290);
    assertThat(warning.getRect().y).isLessThan(50);
    int oneLine = warning.getRect().height;
    warning.click();
    assertThat(warning.getRect().height).isGreaterThan(2 * oneLine);

    knime.resize(1000, 900);
    assertThat(text.getRect().y).isLessThan(warning.getRect().y);
  }

  private static void assertFills(int height) {
    assertThat(number("axis") + AXIS_TEXT).isBetween(height - 60.0, (double) height);
    assertThat(number("grid.height")).isGreaterThan(0.3 * height);
    assertThat(number("chart.getWidth()")).isEqualTo(number("plot.clientWidth"));
    assertThat(
            number("document.documentElement.scrollWidth - document.documentElement.clientWidth"))
        .isZero();
  }

  private static void show(Panel... panels) throws IOException {
    knime.show(Page.inKnime(View.of("View", Section.of("", panels)).toJson()), 1100, 300);
  }

  private static double number(String expression) {
    return ((Number) browser.driver.executeScript(FIRST_CHART + "return " + expression))
        .doubleValue();
  }
}
