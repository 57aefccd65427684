package org.backshift.operation.difference;

import org.backshift.engine.stats.CriticalValues;
import org.backshift.engine.stats.Deterministic;
import org.backshift.engine.stats.DickeyFuller;
import org.backshift.engine.stats.DifferenceChoice;
import org.backshift.engine.stats.Kpss;
import org.backshift.engine.stats.MacKinnon;
import org.jspecify.annotations.Nullable;

/**
 * One test of one series. A number that it does not have is NaN.
 *
 * @param remark what a reader needs to know about its numbers; may be empty
 */
record StationarityRow(
    double statistic,
    double pValue,
    String verdict,
    double rho,
    double rhoPValue,
    @Nullable Integer lags,
    @Nullable Integer observations,
    CriticalValues critical,
    String remark) {
  static final String STATIONARY = "stationary";
  static final String NOT_STATIONARY = "not stationary";
  static final String UNDEFINED = "undefined";

  static StationarityRow undefined(String reason) {
    return plain(Double.NaN, UNDEFINED, reason);
  }

  static StationarityRow adf(DickeyFuller test, Deterministic terms, double significance) {
    MacKinnon distribution = MacKinnon.of(terms);
    double p = distribution.tauPValue(test.tau());
    return new StationarityRow(
        test.tau(),
        p,
        p < significance ? STATIONARY : NOT_STATIONARY,
        test.rho(),
        distribution.rhoPValue(test.rho()),
        test.lags(),
        test.observations(),
        distribution.critical(test.observations()),
        "");
  }

  static StationarityRow kpss(
      double statistic, Deterministic about, int lags, int observations, double significance) {
    CriticalValues critical = Kpss.critical(about);
    double p = Kpss.pValue(statistic, about);
    boolean below = statistic > critical.onePercent();
    boolean above = statistic < critical.tenPercent();
    return new StationarityRow(
        statistic,
        p,
        below || p < significance ? NOT_STATIONARY : STATIONARY,
        Double.NaN,
        Double.NaN,
        lags,
        observations,
        critical,
        below || above
            ? "The p-value is " + (below ? "below 0.01" : "above 0.1") + ", where its table ends."
            : "");
  }

  static StationarityRow season(double strength) {
    boolean strong = strength > DifferenceChoice.STRONG_SEASON;
    return plain(strength, strong ? "strong season" : "weak season", "");
  }

  private static StationarityRow plain(double statistic, String verdict, String remark) {
    double none = Double.NaN;
    return new StationarityRow(
        statistic, none, verdict, none, none, null, null, CriticalValues.NONE, remark);
  }

  boolean says(String word) {
    return verdict.equals(word);
  }
}
