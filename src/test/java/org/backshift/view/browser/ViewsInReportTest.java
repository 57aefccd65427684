package org.backshift.view.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import javax.imageio.ImageIO;
import org.backshift.view.Page;
import org.backshift.view.Section;
import org.backshift.view.TablePanel;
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

/** What a view hands to a KNIME report. */
@Tag("browser")
class ViewsInReportTest {
  private static final String SVGS =
      """
      const svgs = [...document.images].map(({ src }) => new DOMParser().parseFromString(
          decodeURIComponent(src.slice(src.indexOf(",") + 1)), "image/svg+xml").documentElement);
      const all = (selector) => svgs.flatMap((svg) => [...svg.querySelectorAll(selector)]);
      """;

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

  @ParameterizedTest
  @MethodSource("org.backshift.view.browser.HostileViews#commands")
  void isOnePictureOfTheChosenSeriesInTheShapeOfItsBox(String command) throws IOException {
    View view = HostileViews.of(command).openingOn(HostileViews.SECOND_SERIES);

    knime.report(page(view), "SVG", 720, 540);

    assertThat(knime.calls()).containsExactly("getConfig", "setReportingContent");
    assertThat(images()).hasSize(1);
    assertThat(images().get(0).getRect().height / (double) images().get(0).getRect().width)
        .isBetween(0.7, 0.755);
    assertThat(words())
        .contains(view.title(), HostileViews.SECOND_SERIES)
        .doesNotContain("Series", "Zoom in", "Save image");
    assertThat(browser.texts(SVGS + "return all('path').map((path) => path.getAttribute('fill'))"))
        .hasSizeGreaterThan(10);
    assertThat(browser.texts(SVGS + "return all('[injected], script').map((n) => n.tagName)"))
        .isEmpty();
    assertThat(browser.faults()).isEmpty();
  }

  @Test
  void namesWhatABoxHasNoRoomForAndShowsAllIfTheHeightIsAutomatic() throws IOException {
    String page = page(HostileViews.of("diagnose"));

    knime.report(page, "SVG", 720, 540);
    assertThat(words()).contains("Residuals in time").doesNotContain("Histogram");
    assertThat(String.join("", words())).containsPattern("Left out for lack of room: .*Histogram");

    knime.report(page, "SVG", 720, MockKnime.AUTOMATIC);
    assertThat(words()).contains("Residuals in time", "Histogram", "Tests");
    assertThat(String.join("", words())).doesNotContain("Left out");
    assertThat(images()).hasSizeGreaterThan(3);
  }

  @Test
  void waitsForTheSizeOfItsFrame() throws IOException {
    knime.reportSizedLate(page(HostileViews.of("predict")), 720, 540);

    assertThat(images()).hasSize(1);
  }

  @Test
  void givesPngWhereThatIsAskedFor() throws IOException {
    String page = page(HostileViews.of("predict"));

    knime.report(page, "PNG", 720, 540);
    assertIsChart(images().get(0).getDomAttribute("src"));

    assertIsChart(knime.image(page, "PNG"));
    assertThat(knime.calls()).containsExactly("getConfig", "imageGenerated");
  }

  @Test
  void keepsAWarningWhateverItsCharacters() throws IOException {
    knime.report(page(View.of("View", Section.of("", Text.warning("a\1b")))), "SVG", 720, 540);

    assertThat(words()).contains("a\uFFFDb");
  }

  @Test
  void fitsALongAndWideTableToThePaper() throws IOException {
    String[] cells = Collections.nCopies(14, "Unbreakable").toArray(String[]::new);
    TablePanel table = TablePanel.of("Table", cells);
    for (int row = 0; row < 40; row++) {
      table = table.row((Object[]) cells);
    }

    knime.report(page(View.of("View", Section.of("", table))), "SVG", 720, MockKnime.AUTOMATIC);

    assertThat(words()).contains("Further rows, not shown here: 15.");
    String beyondTheEdge =
        "return all('text').filter((text) => +text.getAttribute('x')"
            + " + +text.getAttribute('textLength') > svgs[0].getAttribute('width'))"
            + ".map((text) => text.textContent)";
    assertThat(browser.texts(SVGS + beyondTheEdge)).isEmpty();
  }

  @Test
  void doesNotClaimToShowManySeries() throws IOException {
    View view = View.ofSeries("View", Collections.nCopies(600, "a"), name -> Section.of(name));

    knime.report(page(view.withNote("A remark.")), "SVG", 720, 540);

    assertThat(words()).containsExactly("View", "a", "A remark.");
  }

  @Test
  void drawsAViewThatTheFirstReleaseStored() throws IOException {
    String stored =
        """
        {"title": "View", "note": "", "sections": [
          {"name": "north", "panels": [{"half": false, "kind": "text", "style": "normal", "text": "Hi"}]},
          {"name": "south", "panels": []}]}
        """;

    knime.report(Page.inKnime(stored), "SVG", 720, 540);

    assertThat(words()).containsExactly("View", "north", "Hi");
    assertThat(browser.faults()).isEmpty();
  }

  @Test
  void answersEvenIfItCannotBeDrawn() throws IOException {
    knime.report(Page.inKnime("{\"title\": \"Cut off"), "SVG", 720, 540);

    assertThat(browser.driver.findElement(By.tagName("p")).getText())
        .startsWith("Backshift could not draw this view");
  }

  private static void assertIsChart(String url) throws IOException {
    assertThat(url).startsWith("data:image/png;base64,");
    byte[] png = Base64.getDecoder().decode(url.substring(url.indexOf(',') + 1));
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));
    int[] middle = image.getRGB(image.getWidth() / 2, 400, 200, 600, null, 0, 200);
    assertThat(Arrays.stream(middle).distinct().count()).as("colours").isGreaterThan(10);
  }

  private static String page(View view) {
    return Page.inKnime(view.toJson());
  }

  private static List<WebElement> images() {
    return browser.driver.findElements(By.tagName("img"));
  }

  /** Each line of text in the pictures. */
  private static List<String> words() {
    return browser.texts(SVGS + "return all('text').map((text) => text.textContent)");
  }
}
