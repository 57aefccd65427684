package org.backshift.view.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.backshift.operation.arima.ArimaLearner;
import org.backshift.table.ColumnType;
import org.backshift.table.Table;
import org.backshift.testing.Run;
import org.backshift.testing.Tables;
import org.backshift.view.Page;
import org.backshift.view.SeriesSource;
import org.backshift.view.View;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** The overview of more series than its list holds. The higher a number, the larger the series. */
@Tag("browser")
class OverviewInBrowserTest {
  private static final int SERIES = 6_020;
  private static final int ROWS = 14;

  private static Browser browser;
  private static MockKnime knime;
  private static View view;

  @BeforeAll
  static void start() {
    Table table =
        new Tables()
            .with("item", ColumnType.TEXT, SERIES * ROWS, i -> "item " + i / ROWS + ".")
            .with("month", ColumnType.DATE, i -> LocalDate.of(2024, 1, 1).plusMonths(i % ROWS))
            .with("units", ColumnType.NUMBER, i -> (1.0 + Math.floorDiv(i, ROWS)) * (20 + i % ROWS))
            .table();
    view =
        new Run(new ArimaLearner(), "group=item order=0,1,0 seasonal=0,0,0", table)
            .result
            .view()
            .get();
    browser = new Browser();
    knime = new MockKnime(browser);
    browser.driver.manage().timeouts().implicitlyWait(Duration.ofSeconds(20));
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  @Test
  void sortsSearchesOpensAndComesBack() throws IOException {
    open(view);
    assertThat(text()).contains("Total of 6,020 series", "the 6,000 that matter most");
    assertThat(names()).hasSize(100).startsWith("item 6019.", "item 6018.");
    assertThat(one(".sketch .coming").getDomAttribute("d")).contains("L");

    press("Size");
    press("Size");
    assertThat(names()).startsWith("item 20.", "item 21.");
    press("Show more");
    assertThat(names()).hasSize(200);

    one("#filter").sendKeys("ITEM 6001");
    press("item 6001.");
    assertThat(text()).contains("Observed and fitted");
    assertThat(one("#search").getDomProperty("value")).isEqualTo("item 6001.");

    press("Overview");
    assertThat(names()).containsExactly("item 6001.");
    assertThat(browser.faults()).isEmpty();
  }

  @Test
  void aSeriesWithoutASectionOpensInOutline() throws IOException {
    open(view);
    one("#filter").sendKeys("1234");
    press("item 1234.");

    holding("--view-series");
    assertThat(text()).contains("In outline");
    assertThat(browser.faults()).isEmpty();
  }

  /** The desktop hands on the node's JSON-RPC answer as text; a component's page may parse it. */
  @ParameterizedTest
  @ValueSource(strings = {"({ result: JSON.stringify(answer) })", "({ result: answer })"})
  void inKnimeTheNodeGivesAnyOther(String wrapped) throws IOException {
    SeriesSource source = Objects.requireNonNull(view.source());
    knime.show(Page.inKnime(view.toJson()), 1100, 900);
    knime.answerWith(
        """
        ({ nodeId, serviceType, dataServiceRequest }) => {
          const { id, method, params } = JSON.parse(dataServiceRequest);
          const result = arguments[0][[nodeId, serviceType, method, ...params].join()] ?? "[]";
          const answer = { jsonrpc: "2.0", id, result };
          return WRAPPED;
        }"""
            .replace("WRAPPED", wrapped),
        Map.of(
            "root:1,data,find,item 7.", source.find("item 7."),
            "root:1,data,section,item 7.", source.section("item 7.")));

    one("#search").sendKeys("item 7.");
    browser.driver.findElement(By.xpath("//li[.='item 7.']"));
    one("#search").sendKeys(Keys.ENTER);

    holding("Observed and fitted");
    assertThat(browser.texts("return shownBlocks.find((one) => one.chart).panel.layers[0].y"))
        .startsWith("160", "168");
    assertThat(browser.faults()).isEmpty();
  }

  @Test
  void saysSoIfTheNodeCannotAnswer() throws IOException {
    knime.show(Page.inKnime(view.toJson()), 1100, 900);
    knime.answerWith("() => ({ result: JSON.stringify({ error: { code: -1 } }) })");
    one("#filter").sendKeys("1234");
    press("item 1234.");

    assertThat(holding("Execute it again").isDisplayed()).isTrue();
  }

  @Test
  void aReportHasTheTotalAndTheTopOfTheList() throws IOException {
    knime.report(Page.inKnime(view.toJson()), "SVG", 720, 540);

    assertThat(one("img").getDomAttribute("alt"))
        .contains("Total of 6,020 series", "item 6019.", "Replayed Error")
        .doesNotContain("Left out", "Showing the first");
  }

  @Test
  void namesInTheListStayText() throws IOException {
    open(HostileViews.of("forecast"));

    assertThat(names()).hasSize(2).contains(HostileViews.SECOND_SERIES);
    assertThat(browser.faults()).isEmpty();
  }

  private static void open(View shown) throws IOException {
    browser.driver.switchTo().defaultContent();
    browser.open(Path.of("target", "views", "overview.html").toAbsolutePath(), Page.html(shown));
  }

  private static WebElement one(String selector) {
    return browser.driver.findElement(By.cssSelector(selector));
  }

  /** Waits for it. */
  private static WebElement holding(String words) {
    return browser.driver.findElement(By.xpath("//main//*[contains(text(), '" + words + "')]"));
  }

  private static void press(String label) {
    browser.driver.findElement(By.xpath("//button[.='" + label + "']")).click();
  }

  private static String text() {
    return one("main").getText();
  }

  private static List<String> names() {
    return browser.texts(
        "return [...document.querySelectorAll('.name')].map((one) => one.textContent)");
  }
}
