package org.backshift.knime.dialog;

import java.lang.reflect.Field;
import java.util.List;
import java.util.Objects;
import org.backshift.model.shared.Numbers;
import org.backshift.operation.Condition;
import org.backshift.operation.Setting;
import org.backshift.operation.SettingTypes;
import org.backshift.table.InputException;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.node.parameters.persistence.NodeParametersPersistor;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;

/**
 * A setting that a dialog shows as an Automatic/Manual switch, and a field for the manual value. It
 * is stored as the one entry that saved workflows and flow variables know, where 0 or "auto" is
 * automatic.
 *
 * <p>KNIME names a field, a rule and a way of storing by a class each, and annotations are not
 * inherited by field. So each setting has a subclass, which is all three, and declares the fields
 * {@code mode} and {@code value}; the latter's initial value is what Manual first offers.
 */
public abstract class Switched
    implements CompositeSetting,
        NodeParametersPersistor<Switched>,
        ParameterReference<Mode>,
        EffectPredicateProvider {
  static final String VALUE_HELP = "Takes the place of the automatic choice.";

  private final Setting<?> setting;

  Switched(Setting<?> setting) {
    this.setting = setting;
  }

  /** Those of the setting, under which the value is shown if the switch is on Manual. */
  public final List<Condition> conditions() {
    return setting.conditions().stream().filter(Condition::hidesField).toList();
  }

  @Override
  public final EffectPredicate init(PredicateInitializer dialog) {
    return conditions().stream()
        .map(new Fields(dialog)::predicate)
        .reduce(dialog.getEnum(getClass()).isOneOf(Mode.MANUAL), EffectPredicate::and);
  }

  @Override
  public final Object rawValue() {
    if (RawValues.read(field("mode"), this) != Mode.MANUAL) {
      return isCount() ? 0 : SettingTypes.AUTO;
    }
    Object value = RawValues.read(field("value"), this);
    return value instanceof Double number
        ? Numbers.plain(number)
        : isCount() ? value : value.toString();
  }

  /** A count from 1, which is stored as a number. The others are stored as text. */
  private boolean isCount() {
    return setting.defaultValue() instanceof Integer;
  }

  @Override
  public final Switched load(NodeSettingsRO stored) throws InvalidSettingsException {
    Object raw =
        isCount()
            ? stored.getInt(setting.key())
            : Objects.requireNonNullElse(stored.getString(setting.key()), "");
    try {
      setting.read(raw);
      Switched loaded = getClass().getConstructor().newInstance();
      if (!(isCount() ? raw.equals(0) : SettingTypes.isAuto(raw))) {
        field("mode").set(loaded, Mode.MANUAL);
        field("value").set(loaded, typed(raw));
      }
      return loaded;
    } catch (InputException e) {
      throw new InvalidSettingsException(Messages.forDialog(String.valueOf(e.getMessage())), e);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Cannot load " + getClass(), e);
    }
  }

  private Object typed(Object raw) {
    Class<?> type = field("value").getType();
    if (type == int.class) {
      return (int) SettingTypes.parse(raw);
    }
    return type == double.class ? SettingTypes.parse(raw) : raw;
  }

  @Override
  public final void save(Switched switched, NodeSettingsWO stored) {
    Object raw = switched.rawValue();
    if (raw instanceof Integer count) {
      stored.addInt(setting.key(), count);
    } else {
      stored.addString(setting.key(), raw.toString());
    }
  }

  @Override
  public final String[][] getConfigPaths() {
    return new String[][] {{setting.key()}};
  }

  private Field field(String name) {
    try {
      return getClass().getDeclaredField(name);
    } catch (NoSuchFieldException e) {
      throw new LinkageError(getClass() + " lacks " + name, e);
    }
  }
}
