package org.backshift.engine.regression;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.backshift.engine.math.GramSchmidt;
import org.backshift.engine.math.Vectors;

/**
 * A regression turned into the coordinates of its columns, where the fit of any subset costs the
 * same however many rows there are.
 */
final class Subsets {
  private final Reduction reduction;
  private final List<Selection.Group> groups;
  private final Selection.Score score;
  private final List<List<double[]>> columns = new ArrayList<>();
  private final BitSet collinear = new BitSet();
  private final double leastSquares;
  private final double fullMse;

  Subsets(Reduction reduction, List<Selection.Group> groups, Selection.Score score) {
    this.reduction = reduction;
    this.groups = groups;
    this.score = score;
    leastSquares = Vectors.dot(reduction.residuals, reduction.residuals);
    fullMse =
        reduction.isSaturated()
            ? Double.NaN
            : reduction.squares(reduction.size(), leastSquares).mse();
    for (Selection.Group group : groups) {
      List<double[]> own = new ArrayList<>();
      for (int j : group.columns().stream().toArray()) {
        double[] values = reduction.data.columns().get(j).values();
        double[] column = reduction.centred(values);
        double length = Reduction.length(column);
        // With more columns than rows the later ones are all collinear, yet any may be the best.
        if (reduction.isSaturated() ? length > reduction.rounding(values) : reduction.kept.get(j)) {
          Vectors.scale(column, 1 / length);
          own.add(reduction.project(column));
        } else {
          collinear.set(j);
        }
      }
      columns.add(own);
    }
  }

  BitSet collinear() {
    return collinear;
  }

  /** The groups that have a column left. */
  BitSet usable() {
    BitSet usable = new BitSet();
    IntStream.range(0, groups.size()).filter(g -> !columns.get(g).isEmpty()).forEach(usable::set);
    return usable;
  }

  BitSet parents(int group) {
    return groups.get(group).parents();
  }

  /** Copies of a group's columns. */
  List<double[]> columns(int group) {
    return columns.get(group).stream().map(double[]::clone).toList();
  }

  double[] target() {
    return reduction.coordinates.clone();
  }

  Selection.Candidate whole() {
    return candidate(usable(), reduction.basis.rank(), 0);
  }

  /** A model of so many columns, which leaves so much more than all columns do. */
  Selection.Candidate candidate(BitSet members, int rank, double excess) {
    Squares squares = reduction.squares(rank + reduction.intercepts(), leastSquares + excess);
    return new Selection.Candidate(members, squares, squares.cp(fullMse), 0, -1, Double.NaN, false);
  }

  /** Lower is better. Of two exact fits, the smaller is. */
  double score(Selection.Candidate candidate) {
    Squares squares = candidate.squares();
    if (squares.residual() == 0) {
      return -Double.MAX_VALUE / (1 + squares.coefficients());
    }
    double value =
        switch (score) {
          case AICC -> squares.statistics().aicc();
          case AIC -> squares.statistics().aic();
          case BIC -> squares.statistics().bic();
          case CP -> candidate.cp();
          case ADJUSTED_R2, P_VALUE -> squares.mse();
        };
    return Double.isNaN(value) ? Double.POSITIVE_INFINITY : value;
  }

  /** The fit of some groups, from which a step to any neighbour is quick to score. */
  final class Fit {
    private final BitSet members;
    private final GramSchmidt basis;
    private final List<Integer> owners = new ArrayList<>();
    private final double[] residual = target();
    private final double[] coordinates;
    private final double[][] inverse;

    Fit(BitSet members) {
      this.members = members;
      basis = new GramSchmidt(members.stream().map(g -> columns.get(g).size()).sum());
      for (int group : members.stream().toArray()) {
        for (double[] column : columns(group)) {
          if (basis.add(column, Reduction.COLLINEAR / 2)) {
            owners.add(group);
          }
        }
      }
      coordinates = new double[basis.rank()];
      basis.project(residual, coordinates);
      inverse = Reduction.inverseTriangle(basis);
    }

    Selection.Candidate own() {
      return candidate(members, basis.rank(), Vectors.dot(residual, residual));
    }

    /** The model with a group added or removed. */
    Selection.Candidate toggled(int group) {
      BitSet others = (BitSet) members.clone();
      others.flip(group);
      return members.get(group) ? without(group, others) : with(group, others);
    }

    private Selection.Candidate with(int group, BitSet others) {
      GramSchmidt added = new GramSchmidt(columns.get(group).size());
      for (double[] column : columns(group)) {
        basis.project(column, new double[basis.rank()]);
        added.add(column, Reduction.COLLINEAR / 2);
      }
      double[] left = residual.clone();
      added.project(left, new double[added.rank()]);
      return candidate(others, basis.rank() + added.rank(), Vectors.dot(left, left));
    }

    /** The loss is the part of Q'y along the group's rows of the inverse of R. */
    private Selection.Candidate without(int group, BitSet others) {
      GramSchmidt removed = new GramSchmidt(columns.get(group).size());
      IntStream.range(0, owners.size())
          .filter(j -> owners.get(j) == group)
          .forEach(j -> removed.add(Reduction.row(inverse, j), 0));
      double[] lost = new double[removed.rank()];
      removed.project(coordinates.clone(), lost);
      return candidate(
          others,
          basis.rank() - removed.rank(),
          Vectors.dot(residual, residual) + Vectors.dot(lost, lost));
    }
  }
}
