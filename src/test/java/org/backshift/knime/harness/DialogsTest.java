package org.backshift.knime.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.backshift.operation.Condition;
import org.backshift.operation.Operation;
import org.backshift.operation.Port;
import org.backshift.operation.Setting;
import org.backshift.operation.SettingTypes;
import org.backshift.operation.Settings;
import org.backshift.operation.catalog.Operations;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds every dialog to the settings of its operation. It needs no KNIME. */
class DialogsTest {
  @TempDir private static Path declarations;
  private static List<DeclaredDialog> dialogs;

  @BeforeAll
  static void load() throws Exception {
    dialogs = DeclaredDialog.all(declarations);
  }

  static List<DeclaredDialog> dialogs() {
    return dialogs;
  }

  @Test
  void everyOperationIsANode() {
    assertThat(dialogs)
        .map(DeclaredDialog::toString)
        .containsExactlyInAnyOrderElementsOf(
            Operations.all().stream().map(Operation::command).toList());
  }

  @ParameterizedTest
  @MethodSource("dialogs")
  void hasAFieldPerSettingWithItsDefault(DeclaredDialog dialog) throws Exception {
    Map<?, ?> fields = dialog.rawValues();
    List<Setting<?>> settings = dialog.operation().settings();

    assertThat(List.<Object>copyOf(fields.keySet()))
        .containsExactlyInAnyOrderElementsOf(settings.stream().map(Setting::key).toList());
    for (Setting<?> setting : settings) {
      // Orders that are left out follow the other orders. A dialog shows each, so it says "auto".
      boolean leftOut = setting.defaultValue().equals(Optional.empty());
      assertThat((Object) setting.read(fields.get(setting.key())))
          .as(setting.key())
          .isEqualTo(leftOut ? setting.read("auto") : setting.defaultValue());
    }
  }

  @ParameterizedTest
  @MethodSource("dialogs")
  void showsTheTitleAndHelpOfEachSetting(DeclaredDialog dialog) {
    for (Setting<?> setting : dialog.operation().settings()) {
      Field field = dialog.option(setting.key()).head();
      // Orders have a field for each of their parts.
      if (!List.of("order", "seasonal").contains(setting.key())) {
        assertThat(DeclaredDialog.element(field, "Widget", "title")).contains(setting.title());
        assertThat(DeclaredDialog.element(field, "Widget", "description")).contains(setting.help());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("dialogs")
  void offersExactlyTheChoicesOfEachSetting(DeclaredDialog dialog) {
    for (Setting<?> setting : dialog.operation().settings()) {
      Object[] choices = dialog.option(setting.key()).field().getType().getEnumConstants();
      assertThat(choices != null)
          .as(setting.key())
          .isEqualTo(setting.defaultValue() instanceof Enum<?>);
      if (choices != null) {
        assertThat(Stream.of(choices).map(SettingTypes::word))
            .containsExactlyInAnyOrder(setting.syntax().split("\\|"));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("dialogs")
  void hidesAFieldByTheConditionsOfItsSetting(DeclaredDialog dialog) throws Exception {
    Operation operation = dialog.operation();
    for (Setting<?> setting : operation.settings()) {
      for (DeclaredDialog.Option part : dialog.option(setting.key()).parts()) {
        assertThat(thatCanHide(DeclaredDialog.conditions(part), operation))
            .as(part.field().toString())
            .isEqualTo(thatCanHide(setting.conditions(), operation));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("dialogs")
  void offersASwitchOrAListForWhatCanBeAutomatic(DeclaredDialog dialog) {
    for (Setting<?> setting : dialog.operation().settings()) {
      Field head = dialog.option(setting.key()).head();
      if (setting.defaultText().equals(SettingTypes.AUTO)) {
        assertThat(
                head.getType().isEnum()
                    || DeclaredDialog.element(head, "ChoicesProvider", "value").isPresent())
            .as(setting.key())
            .isTrue();
      }
    }
  }

  @ParameterizedTest
  @MethodSource("dialogs")
  void choosesSeveralColumnsInATwinList(DeclaredDialog dialog) {
    for (Setting<?> setting : dialog.operation().settings()) {
      assertThat(
              DeclaredDialog.element(
                      dialog.option(setting.key()).head(), "TwinlistWidget", "includedLabel")
                  .isPresent())
          .as(setting.key())
          .isEqualTo(setting.syntax().equals("COL,..."));
    }
  }

  /** Shared sections have rules that always hold for some nodes, or that a field's own implies. */
  private static Set<String> thatCanHide(Collection<?> conditions, Operation operation) {
    Settings settings = Settings.read(operation, Map.of());
    boolean takesModel =
        operation.inputs().stream().anyMatch(port -> port.kind() == Port.Kind.FORECAST_MODEL);
    return conditions.stream()
        .map(Condition.class::cast)
        .filter(Condition::hidesField)
        .filter(one -> takesModel || !one.equals(Condition.HasModel.NO))
        .filter(
            one ->
                !(one instanceof Condition.OneOf choice)
                    || (settings.has(choice.setting())
                        && conditions.stream().noneMatch(other -> isNarrower(other, choice))))
        .map(Condition::phrase)
        .collect(Collectors.toSet());
  }

  private static boolean isNarrower(Object condition, Condition.OneOf than) {
    return condition instanceof Condition.OneOf choice
        && !choice.equals(than)
        && choice.setting().equals(than.setting())
        && than.choices().containsAll(choice.choices());
  }
}
