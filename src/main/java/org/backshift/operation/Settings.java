package org.backshift.operation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.backshift.engine.FitException;
import org.backshift.table.InputException;
import org.backshift.table.Monitor;
import org.backshift.table.PortSpec;

/** Validated values for an operation's settings. Those not given have their default. */
public final class Settings {
  private final List<Setting<?>> offered;
  private final Map<String, Object> rawValues;

  private Settings(List<Setting<?>> offered, Map<String, Object> rawValues) {
    this.offered = offered;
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
    return new Settings(operation.settings(), new HashMap<>(rawValues));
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

  /** Whether the operation has a setting of this key. */
  public boolean has(Setting<?> setting) {
    return offered.stream().anyMatch(own -> own.key().equals(setting.key()));
  }

  /**
   * Warns of each setting that is not at its default and has no effect.
   *
   * @param inDialog whether the host hides such fields, of which the user then need not hear
   */
  public void warnOfUnused(List<PortSpec> inputs, boolean inDialog, Monitor monitor) {

    for (Setting<?> setting : offered) {
      List<Condition> unmet =
          setting.conditions().stream().filter(one -> !one.holds(this, inputs)).toList();
      boolean hidden = inDialog && unmet.stream().anyMatch(Condition::hidesField);
      if (!unmet.isEmpty() && !hidden && !get(setting).equals(setting.defaultValue())) {
        monitor.warn(
            "The setting "
                + setting.label()
                + " has no effect, as it applies only if "
                + unmet.get(0).phrase()
                + ". Change that, or leave the setting out.");
      }
    }
  }
}
