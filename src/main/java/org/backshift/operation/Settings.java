package org.backshift.operation;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.backshift.engine.FitException;
import org.backshift.table.InputException;

/** Validated values for an operation's settings. Those not given have their default. */
public final class Settings {
  private final Map<String, Object> rawValues;

  private Settings(Map<String, Object> rawValues) {
    this.rawValues = Map.copyOf(rawValues);
  }

  /**
   * Validates raw values, given by settings key.
   *
   * @throws InputException if a value is refused or a key is not one of the operation's
   */
  public static Settings read(Operation operation, Map<String, ?> rawValues) {
    Map<String, Object> unknown = new TreeMap<>(rawValues);
    for (Setting<?> setting : operation.settings()) {
      Object raw = unknown.remove(setting.key());
      if (raw != null) {
        setting.read(raw);
      }
    }
    if (!unknown.isEmpty()) {
      throw new InputException(
          operation.command() + " has no setting " + unknown.keySet() + ". Leave it out.");
    }
    return new Settings(new HashMap<>(rawValues));
  }

  public <T> T get(Setting<T> setting) {
    return setting.read(raw(setting));
  }

  public Object raw(Setting<?> setting) {
    return rawValues.getOrDefault(setting.key(), setting.defaultText());
  }

  /**
   * Runs a check of the engine's, whose refusal is then one of the settings and not of a series.
   */
  public static void checkWithEngine(Runnable check) {
    try {
      check.run();
    } catch (FitException e) {
      throw new InputException(String.valueOf(e.getMessage()), e);
    }
  }
}
