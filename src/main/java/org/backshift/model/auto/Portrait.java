package org.backshift.model.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.auto.effects.Belief;
import org.backshift.engine.auto.effects.Borrowed;
import org.backshift.engine.auto.effects.SeasonByEvidence;
import org.backshift.engine.auto.history.History;
import org.backshift.engine.auto.history.Unusual;
import org.backshift.engine.auto.members.PooledLags;
import org.backshift.table.series.Series;

/**
 * What one series has to tell the others.
 *
 * @param sketches of its season: in all rows, and then in those before each origin of the
 *     rehearsals
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record Portrait(
    int index,
    String kind,
    List<String> key,
    Map<Driver, Belief> estimates,
    Survey survey,
    DaysOff daysOff,
    List<double[]> sketches,
    double[] correlations,
    boolean steady) {
  /** An order that owes nothing to that of the table's rows. */
  static final Comparator<Portrait> BY_KEY =
      Comparator.comparing(one -> one.key.toArray(String[]::new), Arrays::compare);

  /** Series of one kind can learn from each other. */
  static String kindOf(Series series) {
    return series.axis().stepDescription() + "/" + series.period();
  }

  static List<String> keyOf(Series series) {
    return series.key().cells().stream().map(String::valueOf).toList();
  }

  static Portrait of(int index, Pool.Sample sample, Unusual choice, Checkpoint checkpoint) {
    Series series = sample.series();
    EffectsLearner learner = new EffectsLearner(sample, choice, checkpoint);
    Survey survey = learner.survey();
    History history = survey.history();
    Frame frame = learner.frame(survey.sharp());
    double[] ordinary =
        frame.under(
            learner.frame(learner.learn(survey, Map.of(), List.of(), false)),
            history.ordinary(frame.values));
    double[] sketch =
        history.neverNegative()
            ? SeasonByEvidence.sketch(ordinary, series.period())
            : new double[0];
    List<double[]> sketches = new ArrayList<>(List.of(sketch));
    for (int turn = 0; turn < Rehearsals.ORIGINS; turn++) {
      double[] before =
          Arrays.copyOf(ordinary, Math.max(0, ordinary.length - Rehearsals.heldBack(series, turn)));
      sketches.add(sketch.length == 0 ? sketch : SeasonByEvidence.sketch(before, series.period()));
    }
    sketches.replaceAll(one -> Borrowed.rotated(one, -frame.alignment.phase - history.start()));
    return new Portrait(
        index,
        kindOf(series),
        keyOf(series),
        learner.estimates(),
        survey,
        learner.daysOff(survey),
        sketches,
        history.sporadic() > 0
            ? new double[0]
            : PooledLags.correlations(ordinary, series.rhythm(), sketch),
        history.sporadic() == 0);
  }
}
