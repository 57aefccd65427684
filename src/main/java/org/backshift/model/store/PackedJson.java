package org.backshift.model.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * JSON trees as bytes, with numbers as their bits and texts by their place in a list that the trees
 * share. That is a third of the size of JSON text, and spares turning numbers into digits and back,
 * which is most of its time. It is never stored, and so may change.
 */
final class PackedJson {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
  private static final int KINDS = 8;
  private static final int OBJECT = 0;
  private static final int ARRAY = 1;
  private static final int TEXT = 2;
  private static final int INTEGER = 3;
  private static final int DECIMAL = 4;
  private static final int FLAG = 5;
  private static final int NOTHING = 6;

  /** A node's own bytes: those of its name, its kind and its number. */
  private static final int LONGEST_NODE = 24;

  private final Map<String, Integer> places = new ConcurrentHashMap<>();
  private volatile String[] texts = new String[64];

  /** The bytes, up to the buffer's position. */
  ByteBuffer pack(JsonNode node) {
    return put(node, ByteBuffer.allocate(4096));
  }

  private ByteBuffer put(JsonNode node, ByteBuffer start) {
    ByteBuffer bytes =
        start.remaining() >= 2 * LONGEST_NODE
            ? start
            : ByteBuffer.allocate(2 * start.capacity()).put(start.flip());
    if (node.isObject()) {
      putHead(OBJECT, node.size(), bytes);
      for (Map.Entry<String, JsonNode> field : node.properties()) {
        putCount(place(field.getKey()), bytes);
        bytes = put(field.getValue(), bytes);
      }
    } else if (node.isArray()) {
      putHead(ARRAY, node.size(), bytes);
      for (JsonNode item : node) {
        bytes = put(item, bytes);
      }
    } else if (node.isTextual()) {
      putHead(TEXT, place(node.textValue()), bytes);
    } else if (node.isInt()) {
      putHead(INTEGER, Integer.toUnsignedLong(node.intValue()), bytes);
    } else if (node.isNumber()) {
      putHead(DECIMAL, 0, bytes);
      bytes.putDouble(node.doubleValue());
    } else {
      putHead(node.isBoolean() ? FLAG : NOTHING, node.booleanValue() ? 1 : 0, bytes);
    }
    return bytes;
  }

  JsonNode unpack(ByteBuffer bytes) {
    long head = count(bytes);
    int number = (int) (head / KINDS);
    switch ((int) (head % KINDS)) {
      case OBJECT -> {
        ObjectNode object = NODES.objectNode();
        for (int i = 0; i < number; i++) {
          object.set(texts[(int) count(bytes)], unpack(bytes));
        }
        return object;
      }
      case ARRAY -> {
        ArrayNode array = NODES.arrayNode(number);
        for (int i = 0; i < number; i++) {
          array.add(unpack(bytes));
        }
        return array;
      }
      case TEXT -> {
        return NODES.textNode(texts[number]);
      }
      case INTEGER -> {
        return NODES.numberNode(number);
      }
      case DECIMAL -> {
        return NODES.numberNode(bytes.getDouble());
      }
      case FLAG -> {
        return NODES.booleanNode(number == 1);
      }
      default -> {
        return NODES.nullNode();
      }
    }
  }

  private int place(String text) {
    Integer known = places.get(text);
    return known != null ? known : add(text);
  }

  private synchronized int add(String text) {
    int next = places.size();
    String[] longer = next < texts.length ? texts : Arrays.copyOf(texts, 2 * next);
    longer[next] = text;
    texts = longer;
    return places.computeIfAbsent(text, unused -> next);
  }

  private static void putHead(int kind, long number, ByteBuffer bytes) {
    putCount(number * KINDS + kind, bytes);
  }

  /** Seven bits a byte, the lowest first. The eighth says that more follow. */
  private static void putCount(long count, ByteBuffer bytes) {
    long rest = count;
    for (; rest > 0x7f; rest >>>= 7) {
      bytes.put((byte) (rest | 0x80));
    }
    bytes.put((byte) rest);
  }

  private static long count(ByteBuffer bytes) {
    long count = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = bytes.get();
      count |= (next & 0x7fL) << shift;
      if (next >= 0) {
        return count;
      }
    }
  }
}
