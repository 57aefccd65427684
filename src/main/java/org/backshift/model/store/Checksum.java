package org.backshift.model.store;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;

/**
 * A CRC-32 of JSON values rather than of bytes, so that a change of line ends or indentation is not
 * taken for damage.
 */
final class Checksum {
  private final CRC32 crc = new CRC32();
  private final ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES);

  void add(JsonNode node) {
    if (node.isNumber()) {
      // Adding zero turns -0.0, which is written as 0, into 0.0.
      crc.update(bytes.putDouble(0, node.doubleValue() + 0.0).array());
    } else if (node.isObject()) {
      node.fieldNames()
          .forEachRemaining(
              name -> {
                add(name);
                add(node.get(name));
              });
      add("}");
    } else if (node.isArray()) {
      node.forEach(this::add);
      add("]");
    } else {
      add(node.asText());
    }
  }

  private void add(String text) {
    crc.update(text.getBytes(StandardCharsets.UTF_8));
    crc.update(0);
  }

  String value() {
    return Long.toHexString(crc.getValue());
  }
}
