package org.backshift.knime.tests.kit;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A node's XML description. Its options are a copy of the dialog's, so help is written once. */
public record Description(RegisteredNode node, Path file) {
  private static final String OPTIONS = "(?s)(?<=</intro>).*(?=</fullDescription>)";
  private static final Pattern ITALICS = Pattern.compile("<i>(.*?)</i>");
  private static final String HELP_INDENT = " ".repeat(8);

  public static Description of(RegisteredNode node) {
    String name = node.factory().getClass().getSimpleName() + ".xml";
    return new Description(node, Project.ROOT.resolve("node-descriptions").resolve(name));
  }

  public String text() throws Exception {
    return Files.readString(file).replace("\r\n", "\n");
  }

  /** The column names that the text of an output port sets in italics. */
  public List<String> columnsOf(int port) throws Exception {
    List<String> fixed = italics("<outPort index=\"" + port + "\".*?</outPort>");
    return fixed.isEmpty() ? italics("<dynOutPort .*?</dynOutPort>") : fixed;
  }

  /** What the introduction sets in italics. */
  public List<String> namesInIntro() throws Exception {
    return italics("<intro>.*?</intro>");
  }

  private List<String> italics(String part) throws Exception {
    return Pattern.compile(part)
        .matcher(text().replaceAll("\\s+", " "))
        .results()
        .flatMap(found -> ITALICS.matcher(found.group()).results())
        .map(found -> found.group(1))
        .toList();
  }

  /** The file's text with the options that the dialog has now. */
  public String withCurrentOptions() throws Exception {
    StringBuilder xml = new StringBuilder("\n");
    for (Map.Entry<String, List<Dialog.Option>> section : optionsBySection().entrySet()) {
      xml.append("    <tab name=\"").append(escape(section.getKey())).append("\">\n");
      for (Dialog.Option option : section.getValue()) {
        xml.append("      <option name=\"").append(escape(option.title())).append("\">\n");
        xml.append(wrap(option.help())).append("      </option>\n");
      }
      xml.append("    </tab>\n");
    }
    return text().replaceFirst(OPTIONS, Matcher.quoteReplacement(xml + "  "));
  }

  public void updateOptions() throws Exception {
    Files.writeString(file, withCurrentOptions());
  }

  private Map<String, List<Dialog.Option>> optionsBySection() throws Exception {
    try (Flow flow = Flow.create()) {
      return Dialog.open(flow.add(node.factory())).options().stream()
          .collect(
              Collectors.groupingBy(
                  Dialog.Option::section, LinkedHashMap::new, Collectors.toList()));
    }
  }

  private static String wrap(String help) {
    String oneLine = help.strip().replaceAll("\\s+", " ");
    return Stream.of(oneLine.split(" ?(?=<li>|</?ul>)"))
        .map(part -> part.replaceAll("(.{1,92}|\\S+)(?: |$)", HELP_INDENT + "$1\n"))
        .collect(Collectors.joining());
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
  }
}
