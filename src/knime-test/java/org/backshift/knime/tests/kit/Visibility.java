package org.backshift.knime.tests.kit;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Applies a dialog's show and hide rules, which are JSON Forms rules, to its current values. */
public record Visibility(Dialog dialog) {
  /** The keys of the fields in sight when advanced settings are shown. */
  public List<String> all() {
    return keys(dialog.json().get("ui_schema"), true).toList();
  }

  /** The keys of the fields in sight when the dialog opens. */
  public List<String> basic() {
    return keys(dialog.json().get("ui_schema"), false).toList();
  }

  /** The headings that stand above no field, with advanced settings shown or not. */
  public List<String> emptySections() {
    return Stream.of(false, true)
        .flatMap(
            advanced ->
                items(dialog.json().at("/ui_schema/elements"))
                    .filter(section -> isInSight(section, advanced))
                    .filter(section -> keys(section, advanced).findAny().isEmpty()))
        .map(section -> section.path("label").asText())
        .toList();
  }

  private boolean isInSight(JsonNode element, boolean advanced) {
    return !isHidden(element.path("rule"))
        && (advanced || !element.at("/options/isAdvanced").asBoolean());
  }

  private Stream<String> keys(JsonNode element, boolean advanced) {
    if (!isInSight(element, advanced)) {
      return Stream.empty();
    }
    return element.has("scope")
        ? Stream.of(key(element.get("scope").asText()))
        : items(element.path("elements")).flatMap(child -> keys(child, advanced));
  }

  /** The switch of a setting goes by the setting's key, and its manual value by "key/value". */
  private String key(String scope) {
    String path = scope.replace("/properties", "");
    JsonNode group = dialog.json().get("data").at(path.substring(1, path.lastIndexOf('/')));
    boolean switched = group.has("mode") && group.has("value");
    return switched
        ? path.replaceAll(".*/(.*/.*)", "$1").replace("/mode", "")
        : path.replaceAll(".*/", "");
  }

  private boolean isHidden(JsonNode rule) {
    return !rule.isMissingNode()
        && holds(rule.get("condition")) == rule.get("effect").asText().equals("HIDE");
  }

  private boolean holds(JsonNode condition) {
    String pointer = condition.path("scope").asText("#").substring(1).replace("/properties", "");
    return switch (condition.path("type").asText()) {
      case "AND" -> items(condition.get("conditions")).allMatch(this::holds);
      case "OR" -> items(condition.get("conditions")).anyMatch(this::holds);
      default -> matches(dialog.json().get("data").at(pointer), condition.get("schema"));
    };
  }

  private static boolean matches(JsonNode value, JsonNode schema) {
    if (schema.isEmpty()) {
      return true;
    }
    String keyword = schema.fieldNames().next();
    JsonNode wanted = schema.get(keyword);
    return switch (keyword) {
      case "const" -> value.equals(wanted);
      case "not" -> !matches(value, wanted);
      case "oneOf" -> items(wanted).anyMatch(option -> matches(value, option));
      case "pattern" -> Pattern.compile(wanted.asText()).matcher(value.asText()).find();
      default -> throw new AssertionError("Unknown kind of rule: " + schema);
    };
  }

  private static Stream<JsonNode> items(JsonNode array) {
    return StreamSupport.stream(array.spliterator(), false);
  }
}
