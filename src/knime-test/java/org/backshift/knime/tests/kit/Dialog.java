package org.backshift.knime.tests.kit;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.dialog.NodeDialogManager;

/** A node's dialog, as the data that KNIME hands to its front end. */
public record Dialog(Node node, JsonNode json) {
  private static final ObjectMapper JSON = new ObjectMapper();

  /**
   * One field.
   *
   * @param path its keys from the top, such as {@code [model, order, p]}
   * @param help in XHTML
   */
  public record Option(String section, List<String> path, String title, String help) {}

  public static Dialog open(Node node) throws IOException {
    String answer =
        NodeDialogManager.getInstance()
            .getDataServiceManager()
            .callInitialDataService(NodeWrapper.of(node.container()));
    JsonNode json = JSON.readTree(answer);
    assertThat(json.has("result")).as(answer).isTrue();
    return new Dialog(node, json.get("result"));
  }

  /** In the order shown. */
  public List<Option> options() {
    List<Option> options = new ArrayList<>();
    collect(json.get("ui_schema"), "", options);
    return options;
  }

  private void collect(JsonNode element, String section, List<Option> options) {
    if (element.path("type").asText().equals("Control")) {
      String scope = element.get("scope").asText();
      JsonNode field = json.get("schema").at(scope.substring(1));
      List<String> path = List.of(scope.replace("#/properties/", "").split("/properties/"));
      options.add(
          new Option(
              section, path, field.path("title").asText(), field.path("description").asText()));
    }
    for (JsonNode child : element.path("elements")) {
      collect(child, element.path("label").asText(section), options);
    }
  }

  /** The values that a drop-down list offers. */
  public List<String> choices(String key) {
    List<String> choices = new ArrayList<>();
    for (JsonNode update : json.path("initialUpdates")) {
      if (update.path("scope").asText().endsWith("/" + key) && update.has("providedOptionName")) {
        update.at("/values/0/value").forEach(choice -> choices.add(choice.get("id").asText()));
      }
    }
    return choices;
  }

  /** What the field with this key holds once the dialog has opened. */
  public JsonNode shown(String key) {
    for (JsonNode update : json.path("initialUpdates")) {
      if (update.path("scope").asText().endsWith("/" + key) && !update.has("providedOptionName")) {
        return update.at("/values/0/value");
      }
    }
    return json.get("data").findValue(key);
  }

  /** Types a value into the field with this key. */
  public Dialog enter(String key, Object value) {
    ((ObjectNode) json.get("data").findParent(key)).set(key, JSON.valueToTree(value));
    return this;
  }

  /** Presses OK. Returns the message with which KNIME refuses, or nothing. */
  public String apply() throws IOException {
    ObjectNode request = JSON.createObjectNode();
    request.set("data", json.get("data"));
    request.set("flowVariableSettings", json.get("flowVariableSettings"));
    JsonNode answer =
        JSON.readTree(
            NodeDialogManager.getInstance()
                .getDataServiceManager()
                .callApplyDataService(NodeWrapper.of(node.container()), request.toString()));
    return answer.get("isApplied").asBoolean() ? "" : answer.path("error").asText("refused");
  }
}
