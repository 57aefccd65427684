package org.backshift.model.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.backshift.model.ForecastModel;
import org.backshift.model.difference.DifferencingModel;
import org.backshift.operation.difference.DifferencingView;
import org.backshift.operation.shared.ModelView;
import org.backshift.table.InputException;
import org.backshift.table.PortData;
import org.backshift.testing.StoredModels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A damaged model is refused with a message, or else works. {@code -Dfuzz.rounds} tries more. */
class ModelFuzzTest {
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 100);
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final List<String> ODD_VALUES =
      List.of(
          "null",
          "0",
          "1",
          "-1",
          "2",
          "3",
          "8",
          "60",
          "1440",
          "100000",
          "2147483647",
          "-2147483648",
          "0.5",
          "-0.999999",
          "1e308",
          "-1e308",
          "1e-320",
          "true",
          "[]",
          "{}",
          "[null]",
          "\"\"",
          "\"auto\"",
          "\"none\"",
          "\"multiplicative\"",
          "\"failed\"",
          "\"text\"",
          "\"9223372036854775807\"",
          "\"+294000-01-01T00:00\"");

  static List<String> names() throws IOException {
    return Fixtures.names();
  }

  @ParameterizedTest
  @MethodSource("names")
  void survivesChangedBytes(String name) throws IOException {
    byte[] original = Fixtures.bytes(name);
    Random random = new Random(name.hashCode());
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
      byte[] bytes =
          Arrays.copyOf(
              original, round % 5 == 0 ? 1 + random.nextInt(original.length) : original.length);
      bytes[random.nextInt(round % 7 == 0 ? Math.min(4, bytes.length) : bytes.length)] =
          (byte) random.nextInt(256);
      refused += works(name, bytes, "round " + round) ? 0 : 1;
    }
    assertThat(refused).isGreaterThan(ROUNDS * 9 / 10);
  }

  @ParameterizedTest
  @MethodSource("names")
  void survivesChangedValuesUnderARightChecksum(String name) throws IOException {
    JsonNode original = JSON.readTree(Fixtures.bytes(name));
    Random random = new Random(name.hashCode());
    int worked = 0;
    for (int round = 0; round < ROUNDS; round++) {
      ObjectNode file = original.deepCopy();
      StringBuilder changes = new StringBuilder();
      for (int i = 0; i <= round % 2; i++) {
        change(file.path(random.nextInt(6) == 0 ? "header" : "series"), random, changes);
      }
      worked += works(name, sealed(file), changes.toString()) ? 1 : 0;
    }
    assertThat(worked).isStrictlyBetween(0, ROUNDS);
  }

  @Test
  void refusesEndlessNesting() {
    String start = "{\"format\":\"backshift-forecast-model\",\"version\":1,\"header\":{\"a\":";
    assertThatThrownBy(
            () -> StoredModels.read(start + "[".repeat(200_000) + "]".repeat(200_000) + "}}"))
        .isInstanceOf(InputException.class);
  }

  /** Walks down at random, so that a lone field is hit as often as a long array. */
  private static void change(JsonNode parent, Random random, StringBuilder log) throws IOException {
    if (parent.isEmpty()) {
      return;
    }
    int index = random.nextInt(parent.size());
    List<String> fields = new ArrayList<>();
    parent.fieldNames().forEachRemaining(fields::add);
    String field =
        parent.isArray()
            ? ""
            : parent.has("model") && random.nextBoolean() ? "model" : fields.get(index);
    JsonNode child = parent.isArray() ? parent.get(index) : parent.get(field);
    log.append('/').append(parent.isArray() ? String.valueOf(index) : field);
    if (!child.isEmpty() && random.nextInt(10) > 0) {
      change(child, random, log);
      return;
    }
    JsonNode odd = JSON.readTree(ODD_VALUES.get(random.nextInt(ODD_VALUES.size())));
    int action = random.nextInt(8);
    log.append(action == 0 ? " removed" : " = " + odd).append("; ");
    if (parent instanceof ArrayNode array) {
      switch (action) {
        case 0 -> array.remove(index);
        case 1 -> array.add(child.deepCopy());
        default -> array.set(index, odd);
      }
    } else if (action == 0) {
      ((ObjectNode) parent).remove(field);
    } else {
      ((ObjectNode) parent).set(field, odd);
    }
  }

  private static byte[] sealed(ObjectNode file) throws IOException {
    Checksum checksum = new Checksum();
    checksum.add(file.get("header"));
    file.get("series").forEach(checksum::add);
    return JSON.writeValueAsBytes(file.put("checksum", checksum.value()));
  }

  private static boolean works(String name, byte[] bytes, String change) {
    try {
      PortData model = Fixtures.read(name, bytes);
      if (model instanceof ForecastModel forecast) {
        ModelView.of(forecast).toJson();
      } else {
        DifferencingView.of((DifferencingModel) model).toJson();
      }
      Fixtures.use(model);
      return true;
    } catch (InputException e) {
      assertThat(e.getMessage())
          .as(change)
          .endsWith(".")
          .doesNotContain("java.", "Cannot invoke", "out of bounds");
      return false;
    } catch (IOException | RuntimeException | AssertionError e) {
      throw new AssertionError(name + " " + change + " " + e, e);
    }
  }
}
