package org.backshift.view.browser;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Frames a page as KNIME does, tells it what it is wanted for, and records what it sends back. */
final class MockKnime {
  /** The height of a frame whose layout sets none. */
  static final int AUTOMATIC = 150;

  private static final String HOST =
      """
      <!DOCTYPE html>
      <link rel="icon" href="data:,">
      <body style="margin: 0">
      <script>
      const calls = [];
      let announce;
      const isReady = new Promise((resolve) => (announce = resolve));
      let deliver;
      const delivered = new Promise((resolve) => (deliver = resolve));
      addEventListener("message", ({ source, data }) => {
        if (data.type === "UIExtensionReady") {
          announce();
        } else if (data.type === "UIExtensionRequest") {
          const { method, params } = data.payload;
          calls.push(method);
          const payload = method === "getConfig" ? { nodeId: "root:1", renderingConfig: %s }
            : method === "callNodeDataService" ? node(params[0]) : deliver(params[0]);
          source.postMessage({ type: "UIExtensionResponse", requestId: data.requestId, payload }, "*");
        }
      });
      </script>
      <iframe src="%s" style="width: %dpx; height: %dpx; border: 0; display: block"
              sandbox="allow-downloads allow-scripts allow-same-origin"></iframe>
      """;

  private final Browser browser;

  MockKnime(Browser browser) {
    this.browser = browser;
  }

  /** Shows the page to a reader, and leaves the driver inside its frame. */
  void show(String page, int width, int height) throws IOException {
    frame(page, "{type: 'DEFAULT'}", width, height);
    browser.driver.executeScript("return isReady");
    browser.driver.switchTo().frame(0);
  }

  /** Sets the script of the function that answers for the node, and returns to the frame. */
  void answerWith(String function, Object... arguments) {
    browser.driver.switchTo().defaultContent();
    browser.driver.executeScript("window.node = " + function, arguments);
    browser.driver.switchTo().frame(0);
  }

  /** Resizes the frame of {@link #show}, and waits until the page has been told. */
  void resize(int width, int height) {
    browser.driver.executeScript(
        "window.resized = new Promise((done) => addEventListener('resize', () => done()))");
    browser.driver.switchTo().defaultContent();
    setSize(width, height);
    browser.driver.switchTo().frame(0);
    browser.driver.executeScript("return resized");
  }

  /** Puts the first element of what the page hands over in the place of its frame. */
  void report(String page, String format, int width, int height) throws IOException {
    frame(page, reportIn(format), width, height);
    takeContent();
  }

  /** As {@link #report}, but the frame has no size until the page knows what it is wanted for. */
  void reportSizedLate(String page, int width, int height) throws IOException {
    frame(page, reportIn("SVG"), 0, 0);
    browser.driver.executeScript("return isReady");
    setSize(width, height);
    takeContent();
  }

  private static String reportIn(String format) {
    return "{type: 'REPORT', canBeUsedInReport: true, imageFormat: '" + format + "'}";
  }

  private void setSize(int width, int height) {
    browser.driver.executeScript(
        "Object.assign(document.querySelector('iframe').style, arguments[0])",
        Map.of("width", width + "px", "height", height + "px"));
  }

  private void takeContent() {
    browser.driver.executeScript(
        """
        return delivered.then((html) => {
          const content = new DOMParser().parseFromString(html, "text/html").body.firstChild;
          document.querySelector("iframe").replaceWith(content);
          return Promise.all([...document.images].map((image) => image.decode()));
        });
        """);
  }

  String image(String page, String format) throws IOException {
    frame(page, "{type: 'IMAGE', actionId: 'a', imageFormat: '" + format + "'}", 800, 600);
    return String.valueOf(browser.driver.executeScript("return delivered"));
  }

  /** The methods that the page has called. */
  List<String> calls() {
    browser.driver.switchTo().defaultContent();
    return browser.texts("return calls");
  }

  private void frame(String page, String rendering, int width, int height) throws IOException {
    // Test classes run side by side in several JVMs, and must not overwrite each other's pages.
    Path folder =
        Path.of("target", "views", "host-" + ProcessHandle.current().pid()).toAbsolutePath();
    browser.driver.switchTo().defaultContent();
    String address = browser.store(folder.resolve("framed.html"), page);
    browser.open(folder.resolve("host.html"), HOST.formatted(rendering, address, width, height));
  }
}
