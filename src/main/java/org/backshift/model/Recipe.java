package org.backshift.model;

import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * How a model was learnt, so that it can be learnt again on other rows.
 *
 * @param command the learner's command
 * @param settings its settings by key, each a String, a Number or a List of Strings
 */
public record Recipe(String command, Map<String, Object> settings) {
  public Recipe {
    settings = Collections.unmodifiableMap(new TreeMap<>(settings));
  }

  /** A setting as it would be typed, in lower case; empty if the learner has none of that key. */
  public String word(String key) {
    return settings.getOrDefault(key, "").toString().strip().toLowerCase(Locale.ROOT);
  }

  /** Whether a setting was left to the learner. */
  public boolean isAutomatic(String key) {
    return word(key).isEmpty() || word(key).equals("auto");
  }
}
