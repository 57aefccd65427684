package org.backshift.knime.dialog;

import org.backshift.operation.shared.DifferenceSettings;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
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
}
