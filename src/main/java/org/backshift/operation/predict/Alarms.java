package org.backshift.operation.predict;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import org.apache.commons.math3.special.Beta;
import org.backshift.model.Outcome;
import org.backshift.model.shared.Numbers;
import org.backshift.operation.shared.SeriesRun;
import org.backshift.table.Monitor;
import org.backshift.table.series.SeriesKey;

/** Among many series some are flagged every night. The node warns only of far more than that. */
final class Alarms {
  /** Real series stray more often than their models say, and together, so this much is usual. */
  private static final double TOLERATED = 3;

  private static final double TOLERATED_LEANING = 0.05;
  private static final double CHANCE = 0.001;

  /** A {@link Lean} that chance gives a series on less than one row in a thousand. */
  private static final double CLEAR_LEAN = 4.2;

  /** So few series are too few for a share, and each of them counts. */
  private static final int FEW = 10;

  private Alarms() {}

  static void raise(List<Outcome<Arrivals>> all, double level, Monitor monitor) {
    // The last row stands for its series, as the errors of one forecast go together.
    int checked = keys(all, Arrivals::isLatestChecked).size();
    List<SeriesKey> outside = keys(all, Arrivals::isLatestOutside);
    double usual = 1 - level / 100;
    if (isTooMany(outside.size(), checked, Math.min(TOLERATED * usual, (1 + usual) / 2))) {
      monitor.warn(
          String.format(
              Locale.ROOT,
              "%,d of %,d series have their latest value outside its %s%% interval%s, far more"
                  + " than chance explains. Check that the new rows are complete; if they are,"
                  + " learn the model again.",
              outside.size(),
              checked,
              Numbers.plain(level),
              SeriesRun.names(outside)));
    }
    int updated = keys(all, one -> one.rows() > 0).size();
    double limit = updated <= FEW ? CLEAR_LEAN : Lean.LIMIT;
    List<SeriesKey> leaning = keys(all, one -> Math.abs(one.lean()) >= limit);
    if (updated <= FEW
        ? !leaning.isEmpty()
        : isTooMany(leaning.size(), updated, TOLERATED_LEANING)) {
      monitor.warn(
          "The forecasts keep erring on one side"
              + (all.size() == 1
                  ? ""
                  : " for " + Numbers.count(leaning.size(), "series") + SeriesRun.names(leaning))
              + ", as the column Bias shows. Learn the model again.");
    }
  }

  private static List<SeriesKey> keys(List<Outcome<Arrivals>> all, Predicate<Arrivals> test) {
    return all.stream()
        .filter(one -> one.value() != null && test.test(Objects.requireNonNull(one.value())))
        .map(Outcome::key)
        .toList();
  }

  /** By the binomial tail, P(X ≥ k) = I_p(k, n − k + 1). */
  private static boolean isTooMany(int found, int among, double share) {
    return found > share * among && Beta.regularizedBeta(share, found, among - found + 1) < CHANCE;
  }
}
