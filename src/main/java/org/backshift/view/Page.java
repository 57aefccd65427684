package org.backshift.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;

/** A view as one HTML page, to be stored as UTF-8. It loads nothing else. */
public final class Page {
  private static final List<String> SCRIPTS =
      List.of(
          "echarts/echarts.min.js",
          "text.js",
          "layers.js",
          "chart.js",
          "legend.js",
          "glossary.js",
          "panels.js",
          "layout.js",
          "picker.js",
          "overview.js",
          "page.js");

  /** Left out of a page that stands alone, which has no reason to answer whoever frames it. */
  private static final List<String> REPORT_SCRIPTS = List.of("picture.js", "report.js", "knime.js");

  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; \
      script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:">
      <title>Backshift</title>
      <link rel="icon" href="data:,">
      """;

  private Page() {}

  public static String html(View view) {
    return page(view.toJson(), SCRIPTS);
  }

  /** The page for what {@link View#toJson()} returned, which also draws itself for a report. */
  public static String inKnime(String json) {
    return page(
        json,
        Stream.of(List.of("host.js"), SCRIPTS, REPORT_SCRIPTS).flatMap(List::stream).toList());
  }

  private static String page(String json, List<String> scripts) {
    StringBuilder page = new StringBuilder(HEAD);
    page.append("<style>\n").append(resource("page.css")).append("</style>\n</head>\n<body>\n");
    page.append(resource("body.html"));
    // JSON has "<" only inside strings, where the escape means the same and cannot close the tag.
    page.append("<script type=\"application/json\" id=\"view\">")
        .append(json.replace("<", "\\u003c"))
        .append("</script>\n");
    for (String script : scripts) {
      page.append("<script>\n").append(resource(script)).append("\n</script>\n");
    }
    return page.append("</body>\n</html>\n").toString();
  }

  private static String resource(String name) {
    try (InputStream content = Page.class.getResourceAsStream(name)) {
      if (content == null) {
        throw new IllegalStateException("Backshift's jar lacks " + name + ". Install it again.");
      }
      return new String(content.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
