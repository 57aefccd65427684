package org.backshift.engine.regression;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.regression.Selection.Candidate;
import org.backshift.engine.regression.Selection.Method;

/** Adds or removes one group of terms at a time, as long as that gives a better model. */
final class Stepwise {
  private final Selection selection;
  private final Subsets subsets;
  private final Checkpoint checkpoint;
  private final BitSet usable;

  Stepwise(Selection selection, Subsets subsets, Checkpoint checkpoint) {
    this.selection = selection;
    this.subsets = subsets;
    this.checkpoint = checkpoint;
    usable = subsets.usable();
  }

  /** The first model, then every neighbour of each step. */
  List<Candidate> search() {
    Subsets.Fit fit =
        subsets.new Fit(selection.method() == Method.BACKWARD ? usable : new BitSet());
    List<Candidate> tried = new ArrayList<>(List.of(fit.own().asTaken()));
    Set<BitSet> visited = new HashSet<>();
    for (int step = 1; ; step++) {
      Candidate current = fit.own();
      visited.add(current.groups());
      List<Candidate> neighbours = neighbours(fit, current, step);
      neighbours.removeIf(one -> visited.contains(one.groups()));
      Optional<Candidate> next =
          selection.score() == Selection.Score.P_VALUE
              ? byTest(neighbours)
              : byScore(neighbours, current);
      neighbours.forEach(one -> tried.add(next.equals(Optional.of(one)) ? one.asTaken() : one));
      if (next.isEmpty()) {
        return tried;
      }
      fit = subsets.new Fit(next.get().groups());
    }
  }

  private List<Candidate> neighbours(Subsets.Fit fit, Candidate current, int step) {
    List<Candidate> neighbours = new ArrayList<>();
    for (int group : usable.stream().filter(g -> mayChange(g, current.groups())).toArray()) {
      checkpoint.check();
      Candidate other = fit.toggled(group);
      Squares larger = (other.groups().get(group) ? other : current).squares();
      Squares smaller = (other.groups().get(group) ? current : other).squares();
      int degrees = larger.coefficients() - smaller.coefficients();
      if (degrees > 0 && larger.residualDegrees() > 0) {
        double p = larger.pValueOfGain(smaller.residual() - larger.residual(), degrees);
        neighbours.add(
            new Candidate(other.groups(), other.squares(), other.cp(), step, group, p, false));
      }
    }
    return neighbours;
  }

  private boolean mayChange(int group, BitSet members) {
    return members.get(group)
        ? selection.method() != Method.FORWARD
            && members.stream().noneMatch(g -> subsets.parents(g).get(group))
        : selection.method() != Method.BACKWARD
            && subsets.parents(group).stream().allMatch(g -> members.get(g) || !usable.get(g));
  }

  private Optional<Candidate> byScore(List<Candidate> neighbours, Candidate current) {
    double score = subsets.score(current);
    // AICc does not exist for a model that nearly fills the rows, so a backward search passes on.
    boolean mustShrink = score == Double.POSITIVE_INFINITY && selection.method() == Method.BACKWARD;
    return neighbours.stream()
        .min(
            Comparator.comparingDouble(subsets::score)
                .thenComparingDouble(one -> one.squares().residual()))
        .filter(best -> mustShrink || subsets.score(best) < score);
  }

  /** Removing comes first. P-values can round to 0, so the MSE settles a tie. */
  private Optional<Candidate> byTest(List<Candidate> neighbours) {
    Comparator<Candidate> order =
        Comparator.comparingDouble(Candidate::pValue).thenComparingDouble(subsets::score);
    return neighbours.stream()
        .filter(one -> !one.groups().get(one.changed()) && !(one.pValue() <= selection.remove()))
        .max(order)
        .or(
            () ->
                neighbours.stream()
                    .filter(
                        one -> one.groups().get(one.changed()) && one.pValue() < selection.enter())
                    .min(order));
  }
}
