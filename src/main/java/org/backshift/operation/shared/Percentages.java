package org.backshift.operation.shared;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import org.backshift.model.shared.Numbers;
import org.backshift.operation.SettingTypes;

/** Reads the settings that list interval levels and quantiles. */
final class Percentages {
  private static final int MOST_LEVELS = 50;

  private Percentages() {}

  static List<Double> levels(Object raw) {
    List<Double> levels = percentages(raw);
    SettingTypes.require(
        levels.size() <= MOST_LEVELS && levels.stream().allMatch(x -> x >= 1 && x < 100),
        "up to " + MOST_LEVELS + " percentages from 1 to below 100, such as 80,95");
    return levels;
  }

  static List<Double> quantiles(Object raw) {
    List<Double> quantiles = percentages(raw);
    SettingTypes.require(
        quantiles.size() <= MOST_LEVELS && quantiles.stream().allMatch(x -> x / 100 > 0 && x < 100),
        "up to " + MOST_LEVELS + " percentages above 0 and below 100, such as 50,90,97.5");
    // Nothing but fractions is far more often a slip than a wish for the lowest hundredth.
    if (!quantiles.isEmpty() && Collections.max(quantiles) < 1 && !raw.toString().contains("%")) {
      String typed = Numbers.plain(Collections.max(quantiles));
      String meant = new BigDecimal(typed).movePointRight(2).toPlainString();
      throw new IllegalArgumentException(
          "percentages, such as "
              + meant
              + " for a probability of "
              + typed
              + ". If you do mean less than one percent, write "
              + typed
              + "%");
    }
    return quantiles;
  }

  private static List<Double> percentages(Object raw) {
    return SettingTypes.items(raw).stream()
        .map(item -> SettingTypes.parse(item.replace("%", "")))
        .distinct()
        .toList();
  }
}
