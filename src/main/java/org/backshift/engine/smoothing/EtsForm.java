package org.backshift.engine.smoothing;

import org.backshift.engine.internal.Arguments;

/** The error, trend and season of a Holt-Winters model. In a request, any of them may be AUTO. */
public record EtsForm(Errors errors, Trend trend, Season season) {
  public static final EtsForm AUTO = new EtsForm(Errors.AUTO, Trend.AUTO, Season.AUTO);
  public static final EtsForm SIMPLE = new EtsForm(Errors.ADDITIVE, Trend.NONE, Season.NONE);

  public EtsForm {
    Arguments.given("errors", errors);
    Arguments.given("trend", trend);
    Arguments.given("season", season);
  }

  /** Whether errors have one size, or one share of the forecast. */
  public enum Errors {
    AUTO,
    ADDITIVE,
    MULTIPLICATIVE
  }

  /** How the level moves on. */
  public enum Trend {
    AUTO,
    NONE,
    ADDITIVE,
    DAMPED
  }

  /** Whether the season is added to the level or multiplies it. */
  public enum Season {
    AUTO,
    NONE,
    ADDITIVE,
    MULTIPLICATIVE
  }

  public boolean hasTrend() {
    return trend != Trend.NONE;
  }

  public boolean hasSeason() {
    return season != Season.NONE;
  }

  public boolean isDamped() {
    return trend == Trend.DAMPED;
  }

  public boolean hasRelativeErrors() {
    return errors == Errors.MULTIPLICATIVE;
  }

  public boolean hasSeasonalFactors() {
    return season == Season.MULTIPLICATIVE;
  }

  public boolean isMultiplicative() {
    return hasRelativeErrors() || hasSeasonalFactors();
  }

  /** As R writes it, such as ETS(M,Ad,M). */
  @Override
  public String toString() {
    return "ETS("
        + errors.name().charAt(0)
        + ","
        + (isDamped() ? "Ad" : trend.name().substring(0, 1))
        + ","
        + season.name().charAt(0)
        + ")";
  }
}
