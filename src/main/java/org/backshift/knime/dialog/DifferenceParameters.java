package org.backshift.knime.dialog;

import org.backshift.operation.shared.DifferenceSettings;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;

/** How often a series is differenced: by default, not at all. */
@LoadDefaultsForAbsentFields
public class DifferenceParameters implements NodeParameters {
  @Widget(title = DifferenceSettings.D_TITLE, description = DifferenceSettings.D_HELP)
  @ChoicesProvider(TextChoices.Differences.class)
  String d = DifferenceSettings.NONE_BY_DEFAULT.defaultText();

  @Widget(
      title = DifferenceSettings.SEASONAL_D_TITLE,
      description = DifferenceSettings.SEASONAL_D_HELP)
  @ChoicesProvider(TextChoices.Differences.class)
  String seasonalD = DifferenceSettings.NONE_BY_DEFAULT.defaultText();

  /** The same fields, with both left to the tests. */
  @LoadDefaultsForAbsentFields
  public static final class Automatic extends DifferenceParameters {
    public Automatic() {
      d = DifferenceSettings.AUTOMATIC.defaultText();
      seasonalD = DifferenceSettings.AUTOMATIC.defaultText();
    }
  }
}
