package org.backshift.operation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.backshift.table.InputException;

/**
 * One option of an operation. The command line makes a flag of it; a KNIME parameters class has a
 * field named by its key. Both hand their raw value to {@link Settings#read}, which validates it.
 *
 * @param key the name in camel case, such as {@code maSign}
 * @param title the name in dialogs and messages
 * @param syntax the accepted values in short, such as {@code COL,...}; empty for an on/off switch
 * @param defaultText the default, as it would be typed
 * @param reader turns a raw value into a typed one, or throws {@link IllegalArgumentException} with
 *     what is expected
 */
public record Setting<T>(
    String key,
    String title,
    String syntax,
    String help,
    String defaultText,
    Function<Object, T> reader) {

  /** The command-line flag, such as {@code --ma-sign}. */
  public String flag() {
    return "--" + key.replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT);
  }

  /** Validates a raw value: a String, Number, Boolean, Enum (by name) or List of Strings. */
  public T read(Object raw) {
    try {
      return reader.apply(raw);
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "The setting " + label() + " cannot be '" + raw + "'. Give " + e.getMessage() + ".", e);
    }
  }

  /** How messages name the setting, for users of either host. */
  public String label() {
    return "'" + title + "' (" + flag() + ")";
  }

  /** The settings of several groups in one list. */
  @SafeVarargs
  public static List<Setting<?>> concat(List<Setting<?>>... groups) {
    List<Setting<?>> all = new ArrayList<>();
    for (List<Setting<?>> group : groups) {
      all.addAll(group);
    }
    return List.copyOf(all);
  }
}
