package org.backshift.operation.regression;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Coefficient;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.regression.Regression;
import org.backshift.engine.regression.RegressionData;
import org.backshift.engine.regression.Selection;
import org.backshift.model.regression.Design;
import org.backshift.model.regression.RegressionForecaster;
import org.backshift.model.regression.Weights;
import org.backshift.model.shared.Numbers;
import org.backshift.model.shared.Term;
import org.backshift.model.shared.Terms;
import org.backshift.operation.Settings;
import org.backshift.operation.shared.Findings;
import org.backshift.operation.shared.Notes;
import org.backshift.operation.shared.OccasionTerms;
import org.backshift.operation.shared.RegressorSettings;
import org.backshift.operation.shared.SeriesWarnings;
import org.backshift.operation.shared.TransformChoice;
import org.backshift.table.ColumnType;
import org.backshift.table.InputException;
import org.backshift.table.series.Extra;
import org.backshift.table.series.Series;
import org.backshift.table.series.SeriesLayout;

/** The Regression Learner's settings applied to one series. */
final class RegressionFitter {
  private final RegressorSettings regressors;
  private final TransformChoice transform;
  private final Selection selection;
  private final List<Integer> lags;
  private final boolean constant;
  private final double discount;
  private final RegressionForecaster.Limits limits;

  /** Among a series' further columns; -1 without weights. */
  private final int weightsColumn;

  /** Refuses the settings that no series could satisfy. */
  RegressionFitter(Settings settings) {
    this(settings, settings.get(RegressionSettings.INTERVALS));
  }

  RegressionFitter(Settings settings, RegressionForecaster.Limits limits) {
    regressors = new RegressorSettings(settings);
    regressors.checkSettings();
    transform = new TransformChoice(settings);
    selection = RegressionSettings.selection(settings);
    lags = settings.get(RegressionSettings.VALUE_LAGS);
    constant = settings.get(RegressionSettings.CONSTANT) == RegressionSettings.Constant.YES;
    discount = settings.get(RegressionSettings.DISCOUNT);
    this.limits = limits;
    weightsColumn =
        RegressionSettings.columns(settings).indexOf(settings.get(RegressionSettings.WEIGHTS));
  }

  /** Refuses weights that are no numbers. */
  void check(SeriesLayout layout) {
    if (weightsColumn >= 0 && layout.extras().get(weightsColumn).type() == ColumnType.TEXT) {
      throw new InputException(
          "The weights '"
              + layout.extras().get(weightsColumn).name()
              + "' are text. Convert them to numbers, or choose another column.");
    }
  }

  RegressionFit fit(Series series, Notes notes, Checkpoint checkpoint) {
    // Without times, a row without a value is a case to forecast wherever it stands.
    if (series.axis().type() != null
        || series.extras().isEmpty()
        || Vectors.countObserved(series.values()) == 0) {
      SeriesWarnings.noteGaps(series, notes);
    }
    Design offered = design(series, notes);
    List<Selection.Group> groups = TermGroups.of(offered);
    RegressionData all = offered.data(series, discount);
    Selection.Choice choice = selection.choose(all, groups, checkpoint);
    BitSet chosen = new BitSet();
    choice.chosen().groups().stream().forEach(group -> chosen.or(groups.get(group).columns()));
    chosen.andNot(choice.collinear());
    RegressionData data = all.only(chosen);
    Regression regression = new Regression(data, checkpoint);

    List<Coefficient> coefficients =
        regression.estimates().stream().map(Regression.Estimate::coefficient).toList();
    Set<String> unused = new HashSet<>(offered.names());
    coefficients.forEach(coefficient -> unused.remove(coefficient.term()));
    RegressionForecaster forecaster =
        new RegressionForecaster(
            offered.without(unused),
            regression.model(),
            coefficients,
            regression.squares().statistics(),
            limits);
    SerialCorrelation serial =
        new SerialCorrelation(data, regression, !forecaster.design().lags().isEmpty(), checkpoint);
    RegressionFit fit =
        new RegressionFit(
            series,
            forecaster,
            regression,
            serial.durbinWatson(),
            groups.stream().map(Selection.Group::name).toList(),
            choice);
    RegressionWarnings warnings = new RegressionWarnings(fit, notes);
    warnings.noteTerms(offered, data, unused);
    if (!SeriesWarnings.noteExactFit(forecaster.statistics(), notes)) {
      serial.note(series, notes);
      warnings.noteInfluence();
    }
    Findings.note(fit.series(), 0, notes, checkpoint);
    return fit;
  }

  private Design design(Series series, Notes notes) {
    Terms terms = OccasionTerms.add(regressors.of(series, notes), series, notes);
    RegressorSettings.requireFew((long) terms.list().size() + lags.size());
    Set<String> names =
        terms.list().stream().map(Term::name).collect(Collectors.toCollection(HashSet::new));
    List<Design.Lag> own =
        lags.stream()
            .map(
                lag ->
                    new Design.Lag(
                        RegressorSettings.unique(series.valueName() + " (lag " + lag + ")", names),
                        lag))
            .toList();
    return new Design(terms, own, transform.of(series), constant, weights(series, notes));
  }

  private Weights weights(Series series, Notes notes) {
    if (weightsColumn < 0) {
      return Weights.NONE;
    }
    Extra extra = series.extras().get(weightsColumn);
    Weights weights = Weights.of(extra.column().name(), series);
    weights.check(series);
    int[] blank =
        IntStream.range(0, series.values().length)
            .filter(t -> !Double.isNaN(series.values()[t]) && Double.isNaN(extra.values()[t]))
            .toArray();
    if (blank.length > 0) {
      notes.warn(
          "had rows without a weight",
          "The weight '"
              + weights.column()
              + "' is missing in "
              + Numbers.count(blank.length, "row")
              + ", first at "
              + series.axis().label(blank[0])
              + ". Such rows are left out.");
    }
    return weights;
  }
}
