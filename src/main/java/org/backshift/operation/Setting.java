package org.backshift.operation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.backshift.table.InputException;

/**
 * One option of an operation. The command line makes a flag of it; a KNIME parameters class has a
 * field named by its key. Both hand their raw value to {@link Settings#read}, which validates it.
 * Its title and help are constants beside it, so that the field's annotation can name them too.
 *
 * @param key the name in camel case, such as {@code maSign}
 * @param title the name in dialogs and messages
 * @param syntax the accepted values in short, such as {@code COL,...}; empty for an on/off switch
 * @param defaultText the default, as it would be typed
 * @param reader turns a raw value into a typed one, or throws {@link IllegalArgumentException} with
 *     what is expected
 * @param conditions all of which hold where it has an effect
 */
public record Setting<T>(
    String key,
    String title,
    String syntax,
    String help,
    String defaultText,
    Function<Object, T> reader,
    List<Condition> conditions) {

  /** One that always has an effect. */
  public Setting(
      String key,
      String title,
      String syntax,
      String help,
      String defaultText,
      Function<Object, T> reader) {
    this(key, title, syntax, help, defaultText, reader, List.of());
  }

  /** The same setting, which has an effect only if these hold too. */
  public Setting<T> onlyIf(Condition... further) {
    List<Condition> all = Stream.concat(Stream.of(further), conditions.stream()).toList();
    return new Setting<>(key, title, syntax, help, defaultText, reader, all);
  }

  /** Several settings under one further condition. */
  public static List<Setting<?>> onlyIf(Condition condition, List<Setting<?>> settings) {
    return settings.stream().<Setting<?>>map(setting -> setting.onlyIf(condition)).toList();
  }

  /** The same setting, for an operation in which it means something of its own. */
  public Setting<T> withHelp(String own) {
    return new Setting<>(key, title, syntax, own, defaultText, reader, conditions);
  }

  public T defaultValue() {
    return read(defaultText);
  }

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
