package org.backshift.model.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.backshift.engine.Coefficient;
import org.backshift.engine.FitStatistics;
import org.backshift.engine.Transform;

/**
 * Checked access to an object of a model file, and the writing of what recurs there. A field that
 * is absent or of the wrong type ends in an {@link IllegalArgumentException}.
 */
public record Stored(JsonNode node) {
  private static final int LARGEST_POWER = 10;

  /** One of the two ways to write coefficients. */
  @FunctionalInterface
  public interface CoefficientWriter {
    void put(ObjectNode target, List<Coefficient> coefficients, FitStatistics statistics);
  }

  /** Refuses what Backshift would never have written. */
  public static void require(boolean holds, String fault) {
    if (!holds) {
      throw new IllegalArgumentException(fault);
    }
  }

  public boolean has(String field) {
    return node.hasNonNull(field);
  }

  public String text(String field) {
    return require(field, JsonNode::isTextual).textValue();
  }

  public int integer(String field) {
    return require(field, JsonNode::isInt).intValue();
  }

  public boolean flag(String field) {
    return require(field, JsonNode::isBoolean).booleanValue();
  }

  /** A number; null stands for NaN. */
  public double number(String field) {
    return toNumber(require(field, value -> true), field);
  }

  public <E extends Enum<E>> E choice(String field, Class<E> type) {
    String word = text(field);
    for (E option : type.getEnumConstants()) {
      if (option.name().equalsIgnoreCase(word)) {
        return option;
      }
    }
    throw new IllegalArgumentException("'" + field + "' has an unknown value");
  }

  public Stored object(String field) {
    return new Stored(require(field, JsonNode::isObject));
  }

  public double[] numbers(String field) {
    JsonNode array = require(field, JsonNode::isArray);
    double[] values = new double[array.size()];
    Arrays.setAll(values, i -> toNumber(array.get(i), field));
    return values;
  }

  public List<String> texts(String field) {
    return list(field, item -> item.requireText(field));
  }

  public <T> List<T> list(String field, Function<Stored, T> reader) {
    List<T> items = new ArrayList<>();
    for (JsonNode item : require(field, JsonNode::isArray)) {
      items.add(reader.apply(new Stored(item)));
    }
    return items;
  }

  public <T> Map<String, T> map(BiFunction<Stored, String, T> reader) {
    Map<String, T> values = new LinkedHashMap<>();
    node.fieldNames().forEachRemaining(name -> values.put(name, reader.apply(this, name)));
    return values;
  }

  public Transform transform() {
    if (!has("lambda")) {
      return Transform.NONE;
    }
    double offset = number("offset");
    require(
        Math.abs(number("lambda")) <= LARGEST_POWER && (offset == 0 || offset == 1),
        "the transform is out of range");
    return new Transform(number("lambda"), offset);
  }

  public List<Coefficient> coefficients() {
    List<Coefficient> coefficients =
        has("estimates")
            ? List.copyOf(
                object("estimates")
                    .map((all, term) -> new Coefficient(term, all.number(term), Double.NaN))
                    .values())
            : list(
                "coefficients",
                item ->
                    new Coefficient(
                        item.text("term"), item.number("estimate"), item.number("stdError")));
    require(
        coefficients.stream().noneMatch(c -> Double.isNaN(c.estimate())),
        "a coefficient has no estimate");
    return coefficients;
  }

  public FitStatistics statistics() {
    Stored stored = object("statistics");
    require(!(stored.number("sigma2") < 0 || stored.number("mse") < 0), "a variance is negative");
    return new FitStatistics(
        stored.integer("observations"),
        stored.integer("coefficients"),
        stored.flag("varianceEstimated"),
        stored.number("logLikelihood"),
        stored.number("sigma2"),
        stored.number("mse"));
  }

  public static void put(ObjectNode target, String field, double value) {
    target.set(field, numberNode(value));
  }

  public static void put(ObjectNode target, String field, double[] values) {
    ArrayNode array = target.putArray(field);
    for (double value : values) {
      array.add(numberNode(value));
    }
  }

  public static void put(ObjectNode target, String field, List<String> texts) {
    texts.forEach(target.putArray(field)::add);
  }

  public static void put(ObjectNode target, String field, Enum<?> choice) {
    target.put(field, choice.name().toLowerCase(Locale.ROOT));
  }

  public static void put(ObjectNode target, Transform transform) {
    if (!transform.isNone()) {
      put(target, "lambda", transform.lambda());
      put(target, "offset", transform.offset());
    }
  }

  public static void put(
      ObjectNode target, List<Coefficient> coefficients, FitStatistics statistics) {
    ArrayNode array = target.putArray("coefficients");
    for (Coefficient coefficient : coefficients) {
      ObjectNode item = array.addObject().put("term", coefficient.term());
      put(item, "estimate", coefficient.estimate());
      put(item, "stdError", coefficient.standardError());
    }
    put(target, statistics);
  }

  /**
   * The same without standard errors, in half the space. Releases before the combination's version
   * 2 cannot read it.
   */
  public static void putEstimates(
      ObjectNode target, List<Coefficient> coefficients, FitStatistics statistics) {
    ObjectNode estimates = target.putObject("estimates");
    coefficients.forEach(one -> put(estimates, one.term(), one.estimate()));
    put(target, statistics);
  }

  private static void put(ObjectNode target, FitStatistics statistics) {
    ObjectNode stored =
        target
            .putObject("statistics")
            .put("observations", statistics.observations())
            .put("coefficients", statistics.coefficients())
            .put("varianceEstimated", statistics.varianceEstimated());
    put(stored, "logLikelihood", statistics.logLikelihood());
    put(stored, "sigma2", statistics.sigma2());
    put(stored, "mse", statistics.mse());
  }

  private static JsonNode numberNode(double value) {
    JsonNodeFactory nodes = JsonNodeFactory.instance;
    if (!Double.isFinite(value)) {
      return nodes.nullNode();
    }
    return value == (int) value ? nodes.numberNode((int) value) : nodes.numberNode(value);
  }

  private static double toNumber(JsonNode value, String field) {
    if (!value.isNull() && !(value.isNumber() && Double.isFinite(value.doubleValue()))) {
      throw new IllegalArgumentException("'" + field + "' holds something other than numbers");
    }
    return value.isNull() ? Double.NaN : value.doubleValue();
  }

  private String requireText(String field) {
    if (!node.isTextual()) {
      throw new IllegalArgumentException("'" + field + "' holds something other than text");
    }
    return node.textValue();
  }

  private JsonNode require(String field, Predicate<JsonNode> hasType) {
    JsonNode value = node.get(field);
    if (value == null || !hasType.test(value)) {
      throw new IllegalArgumentException("'" + field + "' is absent or of the wrong type");
    }
    return value;
  }
}
