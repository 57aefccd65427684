package org.backshift.knime.dialog;

import java.util.List;
import java.util.Objects;
import org.backshift.operation.SettingTypes;
import org.backshift.operation.shared.DifferenceSettings;
import org.backshift.operation.shared.OrderSettings;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.NodeParametersPersistor;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;

/**
 * ARIMA orders. Side by side, their titles would be clipped. They are text, so that each can also
 * say "auto".
 */
public final class Orders {
  private static final String OR_AUTO = " <i>(Automatic)</i> chooses it for each series.";

  private Orders() {}

  /** The setting p,d,q. */
  @LoadDefaultsForAbsentFields
  public static final class Regular implements CompositeSetting {
    @Widget(
        title = "AR order (p)",
        description = "On how many of its own latest values the series depends." + OR_AUTO)
    @ChoicesProvider(TextChoices.RegularOrder.class)
    @ValueReference(Fields.RegularP.class)
    String p = "auto";

    @Widget(
        title = DifferenceSettings.D_TITLE,
        description = DifferenceSettings.D_MEANING + OR_AUTO)
    @ChoicesProvider(TextChoices.Differences.class)
    @ValueReference(Fields.RegularD.class)
    String d = "auto";

    @Widget(
        title = "MA order (q)",
        description = "On how many of the latest forecast errors the series depends." + OR_AUTO)
    @ChoicesProvider(TextChoices.RegularOrder.class)
    @ValueReference(Fields.RegularQ.class)
    String q = "auto";

    @Override
    public Object rawValue() {
      return String.join(",", p, d, q);
    }
  }

  /** The setting P,D,Q. */
  @LoadDefaultsForAbsentFields
  public static final class Seasonal implements CompositeSetting {
    @Widget(
        title = "Seasonal AR order (P)",
        description =
            "On the values of how many earlier seasons the series depends, such as the same month"
                + " last year."
                + OR_AUTO)
    @ChoicesProvider(TextChoices.SeasonalOrder.class)
    @ValueReference(Fields.SeasonalP.class)
    String p = "auto";

    @Widget(
        title = DifferenceSettings.SEASONAL_D_TITLE,
        description = DifferenceSettings.SEASONAL_D_MEANING + OR_AUTO)
    @ChoicesProvider(TextChoices.Differences.class)
    @ValueReference(Fields.SeasonalD.class)
    String d = "auto";

    @Widget(
        title = "Seasonal MA order (Q)",
        description =
            "On the forecast errors of how many earlier seasons the series depends." + OR_AUTO)
    @ChoicesProvider(TextChoices.SeasonalOrder.class)
    @ValueReference(Fields.SeasonalQ.class)
    String q = "auto";

    @Override
    public Object rawValue() {
      return String.join(",", p, d, q);
    }
  }

  /**
   * One switch for all six orders. It has no entry of its own, so that flow variables for the
   * orders work whatever it says. Its field must follow theirs, as Automatic writes over what they
   * stored.
   */
  public static final class Switch
      implements NodeParametersPersistor<Mode>, EffectPredicateProvider {
    public static final String HELP =
        """
      Automatic searches the orders for each series. Manual lets you give them, and leave any of \
      them to the search.""";

    private static final List<String> GROUPS =
        List.of(OrderSettings.ORDER.key(), OrderSettings.SEASONAL.key());
    private static final List<String> PARTS = List.of("p", "d", "q");

    @Override
    public Mode load(NodeSettingsRO stored) throws InvalidSettingsException {
      for (String key : GROUPS.stream().filter(stored::containsKey).toList()) {
        NodeSettingsRO group = stored.getNodeSettings(key);
        for (String part : PARTS) {
          if (group.containsKey(part)
              && !SettingTypes.isAuto(Objects.requireNonNullElse(group.getString(part), ""))) {
            return Mode.MANUAL;
          }
        }
      }
      return Mode.AUTOMATIC;
    }

    @Override
    public void save(Mode mode, NodeSettingsWO stored) {
      if (mode == Mode.AUTOMATIC) {
        for (String key : GROUPS) {
          NodeSettingsWO group = stored.addNodeSettings(key);
          PARTS.forEach(part -> group.addString(part, SettingTypes.AUTO));
        }
      }
    }

    @Override
    public String[][] getConfigPaths() {
      return new String[0][];
    }

    /** Holds while the orders are shown. */
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return dialog.getEnum(Fields.OrderMode.class).isOneOf(Mode.MANUAL);
    }
  }
}
