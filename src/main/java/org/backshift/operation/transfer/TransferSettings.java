package org.backshift.operation.transfer;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.backshift.engine.transfer.TransferOrder;
import org.backshift.engine.transfer.TransferSuggestion;
import org.backshift.model.shared.Numbers;
import org.backshift.operation.Condition;
import org.backshift.operation.Setting;
import org.backshift.operation.SettingTypes;
import org.backshift.operation.Settings;
import org.backshift.table.InputException;

/** The orders that the user gives the inputs' transfer functions. */
public final class TransferSettings {

  private static final String PER_INPUT =
      " Give one whole number for all inputs, or one for each with commas between them."
          + " Automatic takes the suggestion of Cross-Correlation.";
  private static final Condition HAS_INPUT =
      new Condition.Fact(
          "there is an input column",
          settings -> !settings.get(InputColumns.INPUT).isEmpty(),
          false);

  public static final String DELAY_TITLE = "Delay";
  public static final String DELAY_HELP =
      "b: the steps before an input has any effect." + PER_INPUT;
  public static final Setting<List<OptionalInt>> DELAY =
      perInput("delay", DELAY_TITLE, "b", TransferOrder.MAX_DELAY, DELAY_HELP).onlyIf(HAS_INPUT);

  public static final String NUMERATOR_TITLE = "Numerator order";
  public static final String NUMERATOR_HELP =
      "s: how many further lags have a weight of their own." + PER_INPUT;
  public static final Setting<List<OptionalInt>> NUMERATOR =
      perInput("numerator", NUMERATOR_TITLE, "s", TransferOrder.MAX_NUMERATOR, NUMERATOR_HELP)
          .onlyIf(HAS_INPUT);

  public static final String DENOMINATOR_TITLE = "Denominator order";
  public static final String DENOMINATOR_HELP =
      "r: 0 ends the effect after those lags, 1 lets it fade, and 2 lets it swing." + PER_INPUT;
  public static final Setting<List<OptionalInt>> DENOMINATOR =
      perInput(
              "denominator",
              DENOMINATOR_TITLE,
              "r",
              TransferOrder.MAX_DENOMINATOR,
              DENOMINATOR_HELP)
          .onlyIf(HAS_INPUT);

  static final List<Setting<?>> ALL = List.of(InputColumns.INPUT, DELAY, NUMERATOR, DENOMINATOR);

  private TransferSettings() {}

  private static Setting<List<OptionalInt>> perInput(
      String key, String title, String symbol, int most, String help) {
    return new Setting<>(
        key,
        title,
        symbol + ",...|auto",
        help,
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
