package org.backshift.engine.regression;

import java.util.BitSet;
import java.util.List;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.internal.Plumbing;

/**
 * How to choose a regression's terms. All models are compared on the rows that have every term.
 *
 * @param enter under {@link Score#P_VALUE}, a term enters below this
 * @param remove and leaves above this
 * @hidden
 */
@Plumbing
public record Selection(Method method, Score score, double enter, double remove) {
  /** At worst the search for the best subsets visits half of all subsets. */
  public static final int MOST_FOR_BEST = 30;

  /**
   * Which models are tried.
   *
   * @hidden
   */
  @Plumbing
  public enum Method {
    NONE,
    FORWARD,
    BACKWARD,
    /** Forward, where any step may also remove a term. */
    STEPWISE,
    BEST
  }

  /**
   * What compares them.
   *
   * @hidden
   */
  @Plumbing
  public enum Score {
    AICC,
    AIC,
    BIC,
    CP,
    ADJUSTED_R2,
    /** The F test of the term that enters or leaves. It ranks steps, and not models. */
    P_VALUE
  }

  /**
   * Columns that enter and leave together, such as a category's levels.
   *
   * @param parents the positions of the groups that a stepwise search keeps while it has this one
   * @hidden
   */
  @Plumbing
  public record Group(String name, BitSet columns, BitSet parents) {}

  /**
   * A model that was tried.
   *
   * @param changed the group that this step adds or removes; -1 for none
   * @param pValue of that group
   * @param taken whether the search went on from it
   * @hidden
   */
  @Plumbing
  public record Candidate(
      BitSet groups,
      Squares squares,
      double cp,
      int step,
      int changed,
      double pValue,
      boolean taken) {
    Candidate asTaken() {
      return new Candidate(groups, squares, cp, step, changed, pValue, true);
    }
  }

  /**
   * The outcome.
   *
   * @param collinear the columns that took no part, as earlier ones explain them
   * @hidden
   */
  @Plumbing
  public record Choice(List<Candidate> tried, Candidate chosen, BitSet collinear) {}

  /**
   * Tries the models.
   *
   * @throws org.backshift.engine.FitException if the rows are too few, or the terms too many
   */
  public Choice choose(RegressionData data, List<Group> groups, Checkpoint checkpoint) {
    Reduction reduction = new Reduction(data, checkpoint);
    boolean upwards = method == Method.FORWARD || method == Method.STEPWISE;
    if (reduction.isSaturated()) {
      if (upwards && score != Score.CP) {
        reduction.requireRowsFor(reduction.intercepts() + 1, ", or use fewer lags");
      } else {
        reduction.requireRowsFor(
            reduction.intercepts() + data.columns().size(),
            ", use fewer terms, or select them forward by AICc");
      }
    }
    Subsets subsets = new Subsets(reduction, groups, score);
    List<Candidate> tried =
        switch (method) {
          case NONE -> List.of(subsets.whole().asTaken());
          case BEST -> new BestSubsets(subsets, checkpoint).search();
          default -> new Stepwise(this, subsets, checkpoint).search();
        };
    Candidate chosen =
        tried.stream().filter(Candidate::taken).reduce((first, next) -> next).orElseThrow();
    return new Choice(tried, chosen, subsets.collinear());
  }
}
