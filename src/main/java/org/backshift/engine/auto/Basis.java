package org.backshift.engine.auto;

import java.util.List;
import java.util.Optional;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Transform;
import org.backshift.engine.auto.history.Finding;
import org.backshift.engine.auto.history.History;
import org.backshift.engine.auto.history.Rhythm;
import org.backshift.engine.auto.history.Unusual;
import org.backshift.engine.internal.Arguments;
import org.backshift.engine.internal.Plumbing;

/**
 * What a combination was learnt from, so that it can read newer rows in the same way.
 *
 * @param history the reading of the rows so far
 * @param transform the one that was given for all members, if any
 * @param from the first row that is read
 * @param learnt the rows that there were when the members were fitted
 * @hidden
 */
@Plumbing
public record Basis(
    History history,
    Rhythm rhythm,
    Optional<Transform> transform,
    Unusual choice,
    int from,
    int learnt,
    Guidance guidance) {
  public Basis {

    Arguments.within("from", from, 0, history.start());
    Arguments.within("learnt", learnt, 0, history.rows());
  }

  public int period() {
    return rhythm.period();
  }

  /** The basis of members that were fitted to all its rows. */
  Basis onceLearnt() {
    return new Basis(history, rhythm, transform, choice, from, history.rows(), guidance.kept());
  }

  /**
   * The basis for a longer or revised series. What the user said of the latest values holds for as
   * long as the series ends in them.
   */
  Basis reread(double[] series, Unusual given, Checkpoint checkpoint) {
    Unusual next = given == Unusual.AUTO ? choice : given;
    History reading = History.read(series, from, rhythm, next, checkpoint);
    if (given == Unusual.AUTO
        && next != Unusual.AUTO
        && next != Unusual.KEEP
        && !endingRow(reading).equals(endingRow(history))) {
      next = Unusual.AUTO;
      reading = History.read(series, from, rhythm, next, checkpoint);
    }
    return new Basis(
        reading, rhythm, transform, next, from, Math.min(learnt, reading.rows()), guidance);
  }

  private static Optional<Integer> endingRow(History reading) {
    return reading.findings().stream()
        .filter(one -> one.isOpen() || one.kind() == Finding.Kind.SHIFT)
        .map(Finding::from)
        .max(Integer::compare);
  }

  /** Whether members fitted under this reading suit another. */
  boolean isLike(Basis other) {
    History newer = other.history;
    return history.start() == newer.start()
        && history.neverNegative() == newer.neverNegative()
        && history.closures().equals(newer.closures())
        && shiftRows(history).equals(shiftRows(newer))
        && (choice == Unusual.KEEP) == (other.choice == Unusual.KEEP);
  }

  private static List<Integer> shiftRows(History reading) {
    return reading.shifts().stream().map(Finding::from).toList();
  }
}
