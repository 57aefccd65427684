package org.backshift.knime.dialog;

import org.knime.node.parameters.widget.choices.Label;

/** The choices of the Holt-Winters dialog. */
final class SmoothingChoices {
  private SmoothingChoices() {}

  enum Method {
    @Label(
        value = "Holt-Winters",
        description = "Simple smoothing, with or without a trend and a season.")
    HOLT_WINTERS,
    @Label(value = "Brown, linear", description = "Follows a straight trend with one constant.")
    BROWN_LINEAR,
    @Label(value = "Brown, quadratic", description = "Follows a curved trend with one constant.")
    BROWN_QUADRATIC,
    @Label(value = "Trigg-Leach", description = "Reacts faster while its errors lean to one side.")
    TRIGG_LEACH,
    @Label(value = "Moving average", description = "The mean of the latest rows, as a baseline.")
    MOVING_AVERAGE,
    @Label(
        value = "Local level",
        description = "A wandering level plus noise, with both variances estimated.")
    LOCAL_LEVEL,
    @Label(value = "Local linear trend", description = "The same, with a wandering trend as well.")
    LOCAL_TREND
  }

  enum Trend {
    @Label(value = "Automatic", description = "Chosen for each series.")
    AUTO,
    @Label(value = "None", description = "Forecasts stay at the latest level.")
    NONE,
    @Label(value = "Additive", description = "Forecasts keep rising or falling.")
    ADDITIVE,
    @Label(value = "Damped", description = "They level off, which is safer far ahead.")
    DAMPED
  }

  enum Season {
    @Label(value = "Automatic", description = "Chosen for each series.")
    AUTO,
    @Label(value = "None", description = "No repeating pattern.")
    NONE,
    @Label(value = "Additive", description = "A pattern of constant size.")
    ADDITIVE,
    @Label(
        value = "Multiplicative",
        description = "It grows with the level. Values must be above 0.")
    MULTIPLICATIVE
  }

  enum ErrorForm {
    @Label(value = "Automatic", description = "Chosen for each series.")
    AUTO,
    @Label(value = "Additive", description = "Errors of constant size.")
    ADDITIVE,
    @Label(
        value = "Multiplicative",
        description = "They grow with the level. Values must be above 0.")
    MULTIPLICATIVE
  }

  enum ZeroVariance {
    @Label(value = "None", description = "All three are estimated.")
    NONE,
    @Label(value = "Level", description = "Only the slope takes steps: a smooth trend.")
    LEVEL,
    @Label(value = "Trend", description = "The level wanders about a fixed slope.")
    TREND,
    @Label(value = "Noise", description = "The level is the observed value.")
    NOISE
  }

  enum Init {
    @Label(value = "Optimised", description = "Fitted together with the constants.")
    OPTIMAL,
    @Label(value = "First values", description = "From the first rows, or the first seasons.")
    FIRST,
    @Label(value = "Mean", description = "The mean of the first rows, and no trend.")
    MEAN,
    @Label(value = "Regression", description = "A least-squares fit of trend and season.")
    REGRESSION
  }
}
