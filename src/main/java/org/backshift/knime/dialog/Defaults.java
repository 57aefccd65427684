package org.backshift.knime.dialog;

import java.util.List;
import org.backshift.operation.Setting;

/** A setting's default in the type of its dialog field. */
public final class Defaults {
  private Defaults() {}

  /** A dialog has enums of its own, to label the choices, with the same constants. */
  public static <E extends Enum<E>> E choice(Setting<? extends Enum<?>> setting, Class<E> type) {
    return Enum.valueOf(type, setting.defaultValue().name());
  }

  public static String[] names(Setting<List<String>> setting) {
    return setting.defaultValue().toArray(String[]::new);
  }
}
