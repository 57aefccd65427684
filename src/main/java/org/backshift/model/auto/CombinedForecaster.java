package org.backshift.model.auto;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Coefficient;
import org.backshift.engine.FitStatistics;
import org.backshift.engine.Forecast;
import org.backshift.engine.OneStepFit;
import org.backshift.engine.StepCorrelation;
import org.backshift.engine.auto.Basis;
import org.backshift.engine.auto.Combination;
import org.backshift.engine.auto.CombinationPaths;
import org.backshift.engine.auto.CombinationTotals;
import org.backshift.engine.auto.Part;
import org.backshift.engine.auto.blend.Support;
import org.backshift.engine.auto.history.History;
import org.backshift.engine.auto.history.Unusual;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.theory.Paths;
import org.backshift.model.Fault;
import org.backshift.model.Forecaster;
import org.backshift.model.Recipe;
import org.backshift.model.Remedies;
import org.backshift.model.Variance;
import org.backshift.model.store.ModelFamily;
import org.backshift.model.store.Stored;
import org.backshift.table.series.Series;

/** A combination of methods, fitted to one series of a table. */
public record CombinedForecaster(Combination combination, Effects effects, FitStatistics statistics)
    implements Forecaster {
  public static final ModelFamily FAMILY = new ModelFamily("combination", CombinationJson::read);

  /** Measures the combination's one-step errors on the series that it was fitted to. */
  static CombinedForecaster of(
      Combination combination, Effects effects, Frame frame, Checkpoint checkpoint) {
    double[] errors = frame.errors(combination.errors(frame.values, checkpoint), true);
    int count = Vectors.countObserved(errors);
    double squares =
        count < 2
            ? Double.NaN
            : Arrays.stream(errors).filter(e -> !Double.isNaN(e)).map(e -> e * e).sum();
    int parameters = (int) Math.round(Part.parameters(combination.parts()));
    // A long season is shrunk, and so costs far less than its number of terms.
    parameters = Math.min(parameters, count / 3);
    return new CombinedForecaster(
        combination,
        effects,
        new FitStatistics(
            count,
            parameters,
            true,
            Double.NaN,
            squares / count,
            squares / Math.max(1, count - parameters)));
  }

  @Override
  public String name() {
    return combination.name();
  }

  /** The weighted sum, with each family's models in brackets. */
  @Override
  public String equation() {
    StringJoiner sum = new StringJoiner(" + ", "forecast = ", "");
    Combination.families(combination.parts())
        .forEach(
            (family, parts) ->
                sum.add(
                    hundredths(weight(parts))
                        + " "
                        + family
                        + parts.stream()
                            .map(part -> part.member().name())
                            .collect(Collectors.joining(", ", " [", "]"))));
    return sum.toString();
  }

  /** A summary has a dozen for each series, and String.format would take most of its time. */
  private static String hundredths(double share) {
    long count = Math.round(100 * share);
    return count / 100 + "." + count / 10 % 10 + count % 10;
  }

  private static double weight(List<Part> parts) {
    return parts.stream().mapToDouble(Part::weight).sum();
  }

  /** The weight of each family. */
  @Override
  public List<Coefficient> coefficients() {
    return Combination.families(combination.parts()).entrySet().stream()
        .map(family -> new Coefficient(family.getKey(), weight(family.getValue()), Double.NaN))
        .toList();
  }

  /** A mean of models is not fitted to whiten its errors, so a test of them loses nothing. */
  @Override
  public int autocorrelationParameters() {
    return 0;
  }

  Frame frame(Series history, int horizon) {
    return new Frame(history, effects, combination.basis().isPresent(), horizon);
  }

  @Override
  public void requireBelongsTo(Series history) {
    effects.requireBelongsTo(history);
    int end = Vectors.observedEnd(frame(history, 0).values);
    int rows = end - combination.start();
    Stored.require(
        rows > 0
            && combination
                .basis()
                .map(basis -> basis.history().rows() == end && basis.period() == history.period())
                .orElse(effects.isEmpty())
            && combination.parts().stream()
                .allMatch(part -> MemberJson.canRun(part.member(), rows)),
        "a member does not match the history");
  }

  @Override
  public Optional<History> reading(Series history) {
    return combination
        .basis()
        .map(
            basis ->
                new Frame(history, effects.shutBy(effects.shutting()), true, 0)
                    .byRow(basis.history()));
  }

  /** The first row that was recent enough to be read, or 0 if no value was too old. */
  public int firstRowRead(Series history) {
    Frame frame = frame(history, 0);
    int from = combination.basis().map(Basis::from).orElse(0);
    return from > Vectors.observedStart(frame.values) ? frame.alignment.row(from) : 0;
  }

  /** The values as the members saw them. */
  public double[] ordinaryValues(Series history) {
    double[] values = frame(history, 0).values;
    return combination.basis().map(basis -> basis.history().ordinary(values)).orElse(values);
  }

  /**
   * Known causes may take a series anywhere, so it is the forecast without them that is checked.
   */
  @Override
  public OptionalInt firstUnsupported(Series history, Forecast forecast) {
    Frame frame = frame(history, forecast.horizon());
    int origin = Vectors.observedEnd(history.values());
    double[] points = Vectors.missing(frame.steps());
    for (int step = 0; step < forecast.horizon(); step++) {
      points[frame.step(step)] = effects.removed(forecast.point(step), frame.sums[origin + step]);
    }
    combination.basis().ifPresent(basis -> removeUnseenSeason(points, basis));
    int first =
        combination
            .basis()
            .map(
                basis -> Support.firstBeyond(basis.history(), frame.values, points, basis.rhythm()))
            .orElse(-1);
    return IntStream.range(0, forecast.horizon())
        .filter(step -> frame.step(step) == first)
        .findFirst();
  }

  /** A season that was borrowed may go where the series itself has not yet been. */
  private static void removeUnseenSeason(double[] points, Basis basis) {
    History history = basis.history();
    double[] logs = basis.guidance().season().from(history.rows()).shared();
    int seen = history.rows() - history.start();
    if (seen < logs.length) {
      double usual = Vectors.mean(Arrays.copyOfRange(logs, logs.length - seen, logs.length));
      Arrays.setAll(points, step -> points[step] * Math.exp(usual - logs[step % logs.length]));
    }
  }

  @Override
  public Forecaster updated(Series history, Unusual choice, Checkpoint checkpoint) {
    Frame frame = frame(history, 0);
    Combination newer = combination.updated(frame.values, choice, checkpoint);
    return newer.parts().equals(combination.parts())
        ? new CombinedForecaster(newer, effects, statistics)
        : of(newer, effects, frame, checkpoint);
  }

  /**
   * It takes any values, as a member that cannot drops out, but only the levels that it has seen.
   */
  @Override
  public void check(Series history) {
    for (int t = 0; t < history.values().length && !effects.columns().levels().isEmpty(); t++) {
      if (!Double.isNaN(history.values()[t])) {
        effects.columns().requireKnownLevels(history, t, t + 1);
      }
    }
  }

  @Override
  public OneStepFit filter(Series history, Checkpoint checkpoint) {
    Frame frame = frame(history, 0);
    OneStepFit fit = combination.filter(frame.values, checkpoint);
    return new OneStepFit(frame.restoredPast(fit.fitted()), frame.errors(fit.innovations(), false));
  }

  @Override
  public Forecast forecast(Series history, int horizon, Variance variance, Checkpoint checkpoint) {
    return byRow(history, horizon, checkpoint);
  }

  private RowForecast byRow(Series history, int horizon, Checkpoint checkpoint) {
    int origin = Vectors.observedEnd(history.values());
    effects.columns().requireFuture(history, origin, horizon);
    effects.columns().requireKnownLevels(history, origin, origin + horizon);
    return frame(history, horizon).forecast(combination, checkpoint);
  }

  @Override
  public List<String> doubtfulRegressors(Series history, int horizon) {
    return Regressors.doubts(this, history, horizon);
  }

  @Override
  public OptionalInt stepsWithRegressors(Series history) {
    return effects.columns().knownSteps(history, Vectors.observedEnd(history.values()));
  }

  @Override
  public Paths paths(Series history, int horizon, Variance variance, Checkpoint checkpoint) {
    double[] values = frame(history, 0).values;
    return byRow(history, horizon, checkpoint)
        .paths(forecast -> CombinationPaths.around(forecast, combination, values, checkpoint));
  }

  @Override
  public StepCorrelation correlation(
      Series history, int horizon, Variance variance, Checkpoint checkpoint) {
    return new CombinationTotals(combination, frame(history, 0).values, horizon, checkpoint)
        .correlation();
  }

  @Override
  public Forecast totals(Series history, Forecast steps, Variance variance, Checkpoint checkpoint) {
    CombinationTotals totals =
        new CombinationTotals(combination, frame(history, 0).values, steps.horizon(), checkpoint);
    boolean whole = Vectors.areWhole(history.values());
    return ((RowForecast) steps).summed(plain -> totals.of(plain, whole));
  }

  /** There are no orders to change, only the data, the period and the transform. */
  @Override
  public Remedies remedies(Fault fault, Recipe recipe) {
    return switch (fault.kind()) {
      case BIAS, TREND -> Remedies.of("only the recent history, if the series has changed course");
      case STRONG_SEASON, SEASON -> Remedies.of("a longer history, to learn the season from");
      case CYCLE, SHORT_AR, SHORT_MA -> Remedies.NONE;
      case NOT_NORMAL, CHANGING_SPREAD ->
          Remedies.transform(fault, !recipe.word("transform").equals("none"));
      case OUTLIER -> Remedies.of("making it missing");
    };
  }

  public Map<String, double[]> familyForecasts(Series history, int horizon) {
    Frame frame = frame(history, horizon);
    Map<String, double[]> forecasts =
        combination.familyForecasts(frame.values, frame.steps(), Checkpoint.NONE);
    forecasts.replaceAll((family, points) -> frame.restoredFuture(points));
    return forecasts;
  }

  @Override
  public void write(ObjectNode target) {
    CombinationJson.write(this, target);
  }
}
