package org.backshift.operation.reconcile;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.backshift.model.shared.Numbers;
import org.backshift.operation.shared.DataSettings;
import org.backshift.operation.shared.Notes;
import org.backshift.operation.shared.Span;
import org.backshift.table.series.Series;

/** What makes a total doubtful that no model of a single series can see. */
record TotalWarnings(List<OwnForecast> parts, Timeline timeline) {
  /** The share of its last year that may be filled in without a warning. */
  private static final double MOST_FILLED = 0.1;

  /** A total and its parts disagree if they are so many standard errors and such a share apart. */
  private static final double FAR_ERRORS = 4;

  private static final double FAR_SHARE = 0.2;

  void note(OwnForecast total, Notes notes) {
    noteFilled(notes);
    noteDisagreement(total, notes);
  }

  /** Warns if the total's own first forecast is far from the sum of its parts'. */
  private void noteDisagreement(OwnForecast total, Notes notes) {
    double own = total.means()[0];
    double sum = parts.stream().mapToDouble(part -> part.means()[0]).sum();
    double gap = Math.abs(sum - own);
    if (!total.isShut(0)
        && gap > FAR_ERRORS * Math.sqrt(total.variance(0))
        && gap > FAR_SHARE * Math.max(Math.abs(sum), Math.abs(own))) {
      notes.warn(
          "disagreed with their parts",
          "For "
              + timeline.axis().label(timeline.origin())
              + " its parts' forecasts add up to "
              + Numbers.brief(sum)
              + ", but its own history gives "
              + Numbers.brief(own)
              + ". Check the parts that have just come, gone or changed. If one has replaced"
              + " another, give both the same name.");
    }
  }

  /** A row that is missing since nothing was sold would be filled in like any other. */
  private void noteFilled(Notes notes) {
    int year = Span.of(parts.get(0).series().history()).steps();
    double filled = filledShare(year);
    if (filled > MOST_FILLED) {
      notes.warn(
          "rest much on values that were filled in",
          "Its parts' models fill in "
              + Math.round(100 * filled)
              + "% of its last "
              + Numbers.count(year, "step")
              + ". If a missing row means that nothing was sold, set the learner's "
              + DataSettings.EMPTY_STEPS.label()
              + " to zero.");
    }
  }

  /** Of gaps alone: a part that lacks its latest rows has a warning of its own. */
  private double filledShare(int steps) {
    int first = timeline.origin() - steps;
    double all = 0;
    double filled = 0;
    for (OwnForecast part : parts) {
      Series history = part.series().history();
      IntUnaryOperator slots = timeline.slots(history);
      for (int row = part.series().origin() - 1; row >= 0; row--) {
        int slot = slots.applyAsInt(row);
        if (slot < Math.max(first, part.from())) {
          break;
        }
        double amount = Math.abs(part.amounts()[slot - part.from()]);
        all += amount;
        filled += Double.isNaN(history.values()[row]) ? amount : 0;
      }
    }
    return all > 0 ? filled / all : 0;
  }
}
