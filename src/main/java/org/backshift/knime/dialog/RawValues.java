package org.backshift.knime.dialog;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.knime.node.parameters.NodeParameters;

/**
 * Reads a dialog's fields as raw values for {@link org.backshift.operation.Settings#read}. A
 * field's name is the key of its setting. Nested and inherited fields count as the dialog's own. A
 * switch for several settings is none itself.
 */
public final class RawValues {
  private RawValues() {}

  public static Map<String, Object> of(NodeParameters parameters) {
    Map<String, Object> values = new LinkedHashMap<>();
    collect(parameters, values);
    return values;
  }

  private static void collect(NodeParameters group, Map<String, Object> values) {
    for (Class<?> type = group.getClass(); type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())) {
          add(field.getName(), read(field, group), values);
        }
      }
    }
  }

  private static void add(String key, Object value, Map<String, Object> values) {
    if (value instanceof NodeParameters group && !(value instanceof CompositeSetting)) {
      collect(group, values);
    } else if (!(value instanceof Mode) && values.put(key, raw(value)) != null) {
      throw new IllegalStateException("Two fields are named " + key);
    }
  }

  private static Object raw(Object value) {
    if (value instanceof CompositeSetting composite) {
      return composite.rawValue();
    }
    return value instanceof String[] names ? withoutNulls(names) : value;
  }

  private static List<String> withoutNulls(String[] names) {
    return Arrays.stream(names).filter(Objects::nonNull).toList();
  }

  /** KNIME stores a cleared field as null; the setting's reader decides what an empty one means. */
  static Object read(Field field, NodeParameters group) {
    try {
      field.setAccessible(true);
      return Objects.requireNonNullElse(field.get(group), "");
    } catch (IllegalAccessException e) {
      throw new LinkageError("Cannot read " + field, e);
    }
  }
}
