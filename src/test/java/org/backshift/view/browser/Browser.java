package org.backshift.view.browser;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;

/** Headless Chromium, which shows pages from files and reports what they should not do. */
final class Browser implements AutoCloseable {
  /** Every hostile name tries to add an element with this attribute, or to set this variable. */
  private static final String FIND_INJECTIONS =
      """
      const found = [...document.querySelectorAll("[injected]")].map((node) => node.outerHTML);
      return window.injected ? [...found, "a script ran"] : found;
      """;

  final ChromeDriver driver;
  private final Set<String> pages = new HashSet<>();

  Browser() {
    ChromeOptions options = new ChromeOptions();
    options.setBinary(onPath("chromium"));
    options.addArguments(
        "--headless",
        "--window-size=1100,1300",
        "--disable-gpu",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--host-resolver-rules=MAP * ~NOTFOUND");
    if (System.getProperty("user.name").equals("root")) {
      // Chromium refuses to start its sandbox as root.
      options.addArguments("--no-sandbox");
    }
    options.setCapability("goog:loggingPrefs", Map.of("browser", "WARNING", "performance", "ALL"));
    // With the driver named, Selenium downloads none.
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(onPath("chromedriver")).build(),
            options);
  }

  void open(Path file, String html) throws IOException {
    faults();
    driver.get(store(file, html));
  }

  /** Writes a page that may then be loaded without a fault, and returns its address. */
  String store(Path file, String html) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, html);
    String address = file.toUri().toString();
    pages.add(address);
    return address;
  }

  /** Runs a script that returns an array of strings. */
  List<String> texts(String script) {
    return ((List<?>) driver.executeScript(script)).stream().map(String::valueOf).toList();
  }

  /** Injected elements, and the console messages and requests since the last call. */
  List<String> faults() throws IOException {
    List<String> faults = new ArrayList<>();
    for (Object injection : (List<?>) driver.executeScript(FIND_INJECTIONS)) {
      faults.add("injected: " + injection);
    }
    for (LogEntry entry : driver.manage().logs().get("browser")) {
      faults.add("console: " + entry.getMessage());
    }
    ObjectMapper json = new ObjectMapper();
    for (LogEntry entry : driver.manage().logs().get("performance")) {
      JsonNode event = json.readTree(entry.getMessage()).get("message");
      String url = event.at("/params/request/url").asText();
      boolean isRequest = event.get("method").asText().equals("Network.requestWillBeSent");
      if (isRequest && !pages.contains(url) && !url.startsWith("data:")) {
        faults.add("request: " + url);
      }
    }
    return faults;
  }

  @Override
  public void close() {
    driver.quit();
  }

  private static File onPath(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> new File(folder, program))
        .filter(File::canExecute)
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalStateException(
                    program + " is not on the PATH. Install chromium and chromium-driver."));
  }
}
