package org.backshift.view.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import javax.imageio.ImageIO;
import org.backshift.view.Chart;
import org.backshift.view.Page;
import org.backshift.view.Panel;
import org.backshift.view.Role;
import org.backshift.view.Section;
import org.backshift.view.TablePanel;
import org.backshift.view.View;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** Uses every view as a reader would. The pages stay in {@code target/views}. */
@Tag("browser")
class ViewsInBrowserTest {
  private static final String CHART = "const chart = echarts.getInstanceByDom(arguments[0]);";
  private static Browser browser;

  @BeforeAll
  static void start() {
    browser = new Browser();
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  @ParameterizedTest
  @MethodSource("org.backshift.view.browser.HostileViews#commandsAndPorts")
  void canBeUsedAndKeepsNamesAsText(String name) throws IOException {
    open(name, Page.html(HostileViews.of(name)));
    assertThat(browser.faults()).isEmpty();

    switchSeries();
    List<WebElement> plots = all(".plot:not(.square)");
    assertThat(plots.isEmpty()).isEqualTo(name.equals(HostileViews.FORECAST_PORT));
    if (!plots.isEmpty()) {
      hover(plots.get(0));
      zoom(plots.get(0));
      export(plots.get(0));
    }

    assertThat(browser.faults()).isEmpty();
  }

  @Test
  void opensOnTheChosenSeries() throws IOException {
    open("chosen", Page.html(HostileViews.of("predict").openingOn(HostileViews.SECOND_SERIES)));

    assertThat(all("#search").get(0).getDomProperty("value")).isEqualTo(HostileViews.SECOND_SERIES);
    assertThat(all("#position").get(0).getText()).isEqualTo("2 of 2");
  }

  @Test
  void noticesAPageThatTakesNamesForMarkup() throws IOException {
    String page = Page.html(HostileViews.of("predict"));
    open("careless", page.replace("node.append(...children);", careless()));

    hover(all(".plot").get(0));

    assertThat(browser.faults()).anyMatch(fault -> fault.startsWith("injected: <img"));
  }

  @Test
  void noticesErrorsScriptsAndRequests() throws IOException {
    open("faulty", "<!DOCTYPE html><img src='absent.png'><script>injected = 1; absent();</script>");

    assertThat(browser.faults())
        .contains("injected: a script ran")
        .anyMatch(fault -> fault.matches("console: .*absent is not defined"))
        .anyMatch(fault -> fault.matches("request: file:.*absent.png"));
  }

  @Test
  void gridsKeepCloseNumbersApartAndDropEmptyColumns() throws IOException {
    show(
        "grid",
        TablePanel.of("Models", "AICc", "Std. Error", "p-Value")
            .row(12345.6712, null, 1e-9)
            .row(12345.6741, null, 0.25));

    assertThat(all("th, td"))
        .extracting(WebElement::getText)
        .containsExactly("AICc", "p-Value", "12,345.671", "< 0.0001", "12,345.674", "0.2500");
  }

  @Test
  void manyPeersAfterALongHistoryAreAllInTheLegendAndInSight() throws IOException {
    double[] past = Chart.sequence(1, 1000);
    Chart chart = Chart.overNumbers("Peers", "x", "y").line("Observed", Role.OBSERVED, past, past);
    for (int i = 0; i < 14; i++) {
      double[] y = Chart.sequence(900 + 20 * i, 21);
      chart = chart.line("Competing model " + i, Role.peer(i), Chart.sequence(1001, 21), y);
    }
    show("peers", chart);
    WebElement plot = all(".plot").get(0);

    double legendEnd =
        number(
            plot,
            "chart.getViewOfComponentModel(chart.getModel().getComponent('legend'))"
                + ".group.getBoundingRect().height");
    assertThat(legendEnd).isBetween(30.0, number(plot, "chart.getOption().grid[0].top"));
    assertThat(number(plot, "chart.getOption().dataZoom[0].startValue")).isEqualTo(921);
    String looks = "chart.getOption().series.map((one) => one.color + one.lineStyle.type)";
    assertThat(number(plot, "new Set(" + looks + ").size")).isEqualTo(15);
  }

  private static String careless() {
    return "children.forEach((child) => typeof child === 'string'"
        + " ? node.insertAdjacentHTML('beforeend', child) : node.append(child));";
  }

  private static void switchSeries() {
    WebElement before = all("#panels > *").get(0);
    WebElement search = all("#search").get(0);
    search.click();
    search.sendKeys("WEST");
    assertThat(all("#matches li"))
        .extracting(WebElement::getText)
        .containsExactly(HostileViews.SECOND_SERIES);
    search.sendKeys(Keys.ENTER);
    assertThat(search.getDomProperty("value")).isEqualTo(HostileViews.SECOND_SERIES);
    assertThat(all("#panels > *")).isNotEmpty().doesNotContain(before);
  }

  private static void hover(WebElement plot) {
    new Actions(browser.driver).moveToElement(plot, 30, 0).moveByOffset(5, 0).perform();
    browser.driver.manage().timeouts().implicitlyWait(Duration.ofSeconds(20));
    WebElement value = plot.findElement(By.cssSelector(".tip b"));
    browser.driver.manage().timeouts().implicitlyWait(Duration.ZERO);
    assertThat(value.getDomProperty("textContent")).containsPattern("\\d");
  }

  private static void zoom(WebElement plot) {
    String shown = "chart.getOption().dataZoom[0].end - chart.getOption().dataZoom[0].start";
    press(plot, "Show all");
    assertThat(number(plot, shown)).isEqualTo(100);
    press(plot, "Zoom in");
    assertThat(number(plot, shown)).isEqualTo(50);
  }

  private static void export(WebElement plot) throws IOException {
    press(plot, "Save image");
    WebElement link = all("#download").get(0);
    assertThat(link.isDisplayed()).isTrue();
    assertThat(link.getDomAttribute("download")).matches("west[\\p{L}\\p{N}-]+\\.png");
    String data = link.getDomAttribute("href").replace("data:image/png;base64,", "");
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(Base64.getDecoder().decode(data)));
    int[] middle =
        image.getRGB(image.getWidth() / 2, image.getHeight() / 2 - 200, 200, 400, null, 0, 200);
    assertThat(Arrays.stream(middle).distinct().count()).as("colours").isGreaterThan(2);
  }

  private static void press(WebElement plot, String label) {
    plot.findElement(By.xpath("..//button[.='" + label + "']")).click();
  }

  private static double number(WebElement plot, String expression) {
    return ((Number) browser.driver.executeScript(CHART + "return " + expression, plot))
        .doubleValue();
  }

  private static List<WebElement> all(String selector) {
    return browser.driver.findElements(By.cssSelector(selector));
  }

  private static void show(String name, Panel panel) throws IOException {
    open(name, Page.html(View.of(name, Section.of("", panel))));
  }

  private static void open(String name, String html) throws IOException {
    browser.open(Path.of("target", "views", name + ".html").toAbsolutePath(), html);
  }
}
