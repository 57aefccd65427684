package org.backshift.cli.csv;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.backshift.operation.Operation;
import org.backshift.operation.Setting;
import org.backshift.operation.Settings;
import org.backshift.table.Column;
import org.backshift.table.Monitor;
import org.backshift.table.Schema;

/** Finds columns by name, regardless of case and spaces where only one fits. */
public final class ColumnMatch {
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");

  private ColumnMatch() {}

  /** The one name that fits, or else the wanted name itself. */
  static String find(String wanted, List<String> names) {
    if (names.contains(wanted)) {
      return wanted;
    }
    String key = key(wanted);
    List<String> fitting = names.stream().filter(name -> key(name).equals(key)).toList();
    return fitting.size() == 1 ? fitting.get(0) : wanted;
  }

  /** The columns that a setting names. Keywords of its syntax, such as "none", name none. */
  static List<String> namedBy(Setting<?> setting, Settings settings) {
    if (!setting.syntax().startsWith("COL")) {
      return List.of();
    }
    Object value = settings.get(setting);
    if (value instanceof List<?> names) {
      return names.stream().map(String::valueOf).toList();
    }
    String name = value.toString();
    boolean isKeyword =
        !name.equals("COL") && List.of(setting.syntax().split("\\|")).contains(name);
    return name.isEmpty() || isKeyword ? List.of() : List.of(name);
  }

  /** The typed flags, with their column names spelt as the table spells them. */
  public static Map<String, Object> respell(
      Operation operation, Map<String, Object> typed, Schema schema, Monitor monitor) {
    List<String> names = schema.columns().stream().map(Column::name).toList();
    Settings settings = Settings.read(operation, typed);
    Map<String, Object> respelt = new HashMap<>(typed);
    for (Setting<?> setting : operation.settings()) {
      List<String> wanted = namedBy(setting, settings);
      List<String> found = wanted.stream().map(name -> find(name, names)).toList();
      if (typed.containsKey(setting.key()) && !found.equals(wanted)) {
        respelt.put(setting.key(), settings.get(setting) instanceof List ? found : found.get(0));
        monitor.inform("Taking '" + String.join("', '", found) + "' for " + setting.flag() + ".");
      }
    }
    return respelt;
  }

  private static String key(String name) {
    String composed = Normalizer.normalize(name, Normalizer.Form.NFKC);
    return SPACES.matcher(composed).replaceAll("").toLowerCase(Locale.ROOT);
  }
}
