package org.backshift.operation.shared;

import java.util.OptionalDouble;
import org.backshift.engine.Transform;
import org.backshift.engine.stats.Guerrero;
import org.backshift.model.shared.Transforms;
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

  public static final Setting<Kind> TRANSFORM =
      SettingTypes.choice(
          "transform",
          "Transform",
          Kind.NONE,
          "Evens out swings that grow with the level. Auto picks none, the square root or the log.");
  public static final Setting<OptionalDouble> LAMBDA =
      SettingTypes.optionalNumber(
          "lambda",
          "Box-Cox lambda",
          -2,
          3,
          "The power of the Box-Cox transform: 0 is the log. Auto uses Guerrero's method.");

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
