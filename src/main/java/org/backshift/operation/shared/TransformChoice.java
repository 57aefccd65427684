package org.backshift.operation.shared;

import java.util.OptionalDouble;
import org.backshift.engine.Transform;
import org.backshift.engine.stats.Guerrero;
import org.backshift.model.shared.Transforms;
import org.backshift.operation.Condition;
import org.backshift.operation.Setting;
import org.backshift.operation.SettingTypes;
import org.backshift.operation.Settings;
import org.backshift.table.InputException;
import org.backshift.table.series.Series;

/** The transform settings, and the transform that they give one series. */
public final class TransformChoice {
  /** What the user asks for. */
  public enum Kind {
    NONE,
    LOG,
    BOX_COX,
    AUTO
  }

  public static final String TRANSFORM_TITLE = "Transform";
  public static final String TRANSFORM_HELP =
      """
      Evens out swings that grow with the level of the series. A model turns its fitted values \
      and forecasts back to the original scale. Automatic picks none, the square root or the \
      log.""";
  public static final Setting<Kind> TRANSFORM =
      SettingTypes.choice("transform", TRANSFORM_TITLE, Kind.NONE, TRANSFORM_HELP);

  public static final Condition IS_ANY = Condition.isNot(TRANSFORM, Kind.NONE);

  public static final String LAMBDA_TITLE = "Box-Cox lambda";
  public static final String LAMBDA_HELP =
      """
      The power of the transform, from -2 to 3: 0 is the logarithm, 0.5 the square root, and 1 \
      changes nothing. Automatic takes the one that makes the swings most even, by Guerrero's \
      method.""";
  public static final Setting<OptionalDouble> LAMBDA =
      SettingTypes.optionalNumber("lambda", LAMBDA_TITLE, -2, 3, LAMBDA_HELP)
          .onlyIf(Condition.is(TRANSFORM, Kind.BOX_COX));

  private final Kind kind;
  private final OptionalDouble lambda;

  public TransformChoice(Settings settings) {
    kind = settings.get(TRANSFORM);
    lambda = settings.get(LAMBDA);
  }

  /**
   * The transform for a series.
   *
   * @throws InputException if one that was asked for cannot take its values
   */
  public Transform of(Series series) {
    double[] values = series.values();
    Transform transform =
        switch (kind) {
          case NONE -> Transform.NONE;
          case LOG -> Transform.LOG;
          case BOX_COX ->
              Transform.boxCox(
                  lambda.orElseGet(() -> Guerrero.lambda(values, series.period())), values);
          case AUTO -> Guerrero.simpleTransform(values, series.period());
        };
    Transforms.check(transform, series);
    return transform;
  }
}
