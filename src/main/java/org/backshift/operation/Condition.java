package org.backshift.operation;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.backshift.model.ModelSpec;
import org.backshift.table.PortSpec;
import org.backshift.table.Schema;

/**
 * When a setting has an effect. A dialog hides the field, and the command line warns of the flag,
 * by the same condition. One on a setting that an operation lacks always holds.
 */
public sealed interface Condition {

  boolean holds(Settings settings, List<PortSpec> inputs);

  /** Completes "It applies only if ...". */
  String phrase();

  /** Whether a dialog can follow it as the user types. If not, the field stays in sight. */
  default boolean hidesField() {
    return true;
  }

  @SafeVarargs
  static <E extends Enum<E>> Condition is(Setting<E> setting, E... choices) {
    List<Enum<?>> listed = new ArrayList<>();
    for (E choice : choices) {
      listed.add(choice);
    }
    return new OneOf(setting, listed);
  }

  static <E extends Enum<E>> Condition isNot(Setting<E> setting, E choice) {
    return new OneOf(setting, List.<Enum<?>>copyOf(EnumSet.complementOf(EnumSet.of(choice))));
  }

  /** A setting has any value but one. No dialog follows it. */
  static <T> Condition differs(Setting<T> setting, T value) {
    return new Fact(
        setting.label() + " is not " + value,
        settings -> !settings.has(setting) || !settings.get(setting).equals(value),
        false);
  }

  /** A setting has one of some choices. */
  record OneOf(Setting<?> setting, List<Enum<?>> choices) implements Condition {
    @Override
    public boolean holds(Settings settings, List<PortSpec> inputs) {
      return !settings.has(setting) || choices.contains(settings.get(setting));
    }

    @Override
    public String phrase() {
      return setting.label()
          + " is "
          + choices.stream().map(SettingTypes::word).collect(Collectors.joining(" or "));
    }
  }

  /** Whether a forecast model is among the inputs. */
  record HasModel(boolean wanted) implements Condition {
    public static final Condition YES = new HasModel(true);
    public static final Condition NO = new HasModel(false);

    @Override
    public boolean holds(Settings settings, List<PortSpec> inputs) {
      return inputs.stream().anyMatch(ModelSpec.class::isInstance) == wanted;
    }

    @Override
    public String phrase() {
      return wanted ? "a model is given" : "no model is given";
    }
  }

  /** A table is among the inputs. */
  record HasTable() implements Condition {
    @Override
    public boolean holds(Settings settings, List<PortSpec> inputs) {
      return inputs.stream().anyMatch(Schema.class::isInstance);
    }

    @Override
    public String phrase() {
      return "a table is given";
    }

    @Override
    public boolean hidesField() {
      return false;
    }
  }

  /** At least one of two. */
  record Either(Condition first, Condition second) implements Condition {
    @Override
    public boolean holds(Settings settings, List<PortSpec> inputs) {
      return first.holds(settings, inputs) || second.holds(settings, inputs);
    }

    @Override
    public String phrase() {
      return first.phrase() + ", or " + second.phrase();
    }
  }

  /** Anything else about the settings. To hide a field, it needs a line in the dialogs' rules. */
  record Fact(String phrase, Predicate<Settings> test, boolean hidesField) implements Condition {
    @Override
    public boolean holds(Settings settings, List<PortSpec> inputs) {
      return test.test(settings);
    }
  }
}
