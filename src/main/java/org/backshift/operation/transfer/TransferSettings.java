package org.backshift.operation.transfer;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.backshift.engine.transfer.TransferOrder;
import org.backshift.engine.transfer.TransferSuggestion;
import org.backshift.model.shared.Numbers;
import org.backshift.operation.Setting;
import org.backshift.operation.SettingTypes;
import org.backshift.operation.Settings;
import org.backshift.table.InputException;

/** The orders that the user gives the inputs' transfer functions. */
final class TransferSettings {
  static final Setting<List<OptionalInt>> DELAY =
      perInput(
          "delay",
          "Delay",
          "b",
          TransferOrder.MAX_DELAY,
          "The steps before an input has any effect.");
  static final Setting<List<OptionalInt>> NUMERATOR =
      perInput(
          "numerator",
          "Numerator order",
          "s",
          TransferOrder.MAX_NUMERATOR,
          "How many further lags have a weight of their own.");
  static final Setting<List<OptionalInt>> DENOMINATOR =
      perInput(
          "denominator",
          "Denominator order",
          "r",
          TransferOrder.MAX_DENOMINATOR,
          "0 ends the effect there, 1 lets it fade, and 2 lets it swing.");
  static final List<Setting<?>> ALL = List.of(InputColumns.INPUT, DELAY, NUMERATOR, DENOMINATOR);

  private TransferSettings() {}

  private static Setting<List<OptionalInt>> perInput(
      String key, String title, String symbol, int most, String help) {
    return new Setting<>(
        key,
        title,
        symbol + ",...|auto",
        help
            + " Give one value for all inputs or one for each; auto takes the Cross-Correlation's suggestion.",
        SettingTypes.AUTO,
        raw ->
            Arrays.stream(
                    raw instanceof List<?>
                        ? SettingTypes.items(raw).toArray()
                        : raw.toString().split(",", -1))
                .map(item -> SettingTypes.optionalWhole(item, most))
                .toList());
  }

  /**
   * What is given for each input, by its name.
   *
   * @throws InputException if a setting has neither one value nor one for each input
   */
  static Map<String, TransferSuggestion.Given> given(Settings settings) {
    List<String> inputs = settings.get(InputColumns.INPUT);
    Map<String, TransferSuggestion.Given> given = new HashMap<>();
    for (int i = 0; i < inputs.size(); i++) {
      given.put(
          inputs.get(i),
          new TransferSuggestion.Given(
              at(settings, DELAY, i), at(settings, NUMERATOR, i), at(settings, DENOMINATOR, i)));
    }
    return given;
  }

  private static OptionalInt at(Settings settings, Setting<List<OptionalInt>> setting, int input) {
    List<OptionalInt> values = settings.get(setting);
    int inputs = settings.get(InputColumns.INPUT).size();
    if (values.size() > 1 && values.size() != inputs) {
      throw new InputException(
          "The setting "
              + setting.label()
              + " has "
              + values.size()
              + " values for "
              + Numbers.count(inputs, "input")
              + ". Give one for all, or one for each in the order of the inputs.");
    }
    return values.isEmpty() ? OptionalInt.empty() : values.get(Math.min(input, values.size() - 1));
  }
}
