package org.backshift.model.store;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.zip.CRC32;

/**
 * A CRC-32 of JSON values rather than of bytes, so that a change of line ends or indentation is not
 * taken for damage.
 */
final class Checksum {
  private final CRC32 crc = new CRC32();

  /** Gathers the many short pieces, which the CRC takes far sooner together. */
  private final ByteBuffer pending = ByteBuffer.allocate(4096);

  void add(JsonNode node) {
    if (node.isNumber()) {
      // Adding zero turns -0.0, which is written as 0, into 0.0.
      withRoom(Double.BYTES).putDouble(node.doubleValue() + 0.0);
    } else if (node.isObject()) {
      for (Map.Entry<String, JsonNode> field : node.properties()) {
        add(field.getKey());
        add(field.getValue());
      }
      add("}");
    } else if (node.isArray()) {
      node.forEach(this::add);
      add("]");
    } else {
      add(node.asText());
    }
  }

  private void add(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    if (withRoom(bytes.length).remaining() >= bytes.length) {
      pending.put(bytes);
    } else {
      crc.update(bytes);
    }
    withRoom(1).put((byte) 0);
  }

  private ByteBuffer withRoom(int bytes) {
    if (pending.remaining() < bytes) {
      flush();
    }
    return pending;
  }

  private void flush() {
    crc.update(pending.flip());
    pending.clear();
  }

  String value() {
    flush();
    return Long.toHexString(crc.getValue());
  }
}
