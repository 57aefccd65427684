package org.backshift.model.arima;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Coefficient;
import org.backshift.engine.FitStatistics;
import org.backshift.engine.Forecast;
import org.backshift.engine.OneStepFit;
import org.backshift.engine.Regressor;
import org.backshift.engine.StepCorrelation;
import org.backshift.engine.arima.ArimaModel;
import org.backshift.engine.arima.ArimaOrder;
import org.backshift.engine.arima.GivenErrors;
import org.backshift.engine.arima.WhitenedDesign;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.theory.ArimaPaths;
import org.backshift.engine.theory.ArimaProcess;
import org.backshift.engine.theory.Paths;
import org.backshift.model.Fault;
import org.backshift.model.Forecaster;
import org.backshift.model.ModelProcess;
import org.backshift.model.Recipe;
import org.backshift.model.Remedies;
import org.backshift.model.Variance;
import org.backshift.model.shared.ArimaEquation;
import org.backshift.model.shared.ArimaPart;
import org.backshift.model.shared.ArimaRemedies;
import org.backshift.model.shared.Term;
import org.backshift.model.shared.Terms;
import org.backshift.model.store.ModelFamily;
import org.backshift.table.InputException;
import org.backshift.table.series.Series;

/** A regression with ARIMA errors, fitted to one series of a table. */
public record ArimaForecaster(ArimaPart arima) implements Forecaster {
  public static final ModelFamily FAMILY =
      new ModelFamily(ArimaPart.KIND, stored -> new ArimaForecaster(ArimaPart.read(stored)));

  @Override
  public String name() {
    return arima.name();
  }

  @Override
  public String equation() {
    return ArimaEquation.of(arima.model());
  }

  @Override
  public List<Coefficient> coefficients() {
    return arima.coefficients();
  }

  @Override
  public FitStatistics statistics() {
    return arima.statistics();
  }

  @Override
  public int autocorrelationParameters() {
    return arima.autocorrelationParameters();
  }

  @Override
  public void check(Series history) {
    arima.check(history);
  }

  @Override
  public void requireBelongsTo(Series history) {
    arima.requireBelongsTo(history);
  }

  @Override
  public OneStepFit filter(Series history, Checkpoint checkpoint) {
    double[] values = history.values();
    return arima
        .model()
        .filter(values, arima.terms().regressors(history, values.length), checkpoint);
  }

  @Override
  public Forecast forecast(Series history, int horizon, Variance variance, Checkpoint checkpoint) {
    return forecast(arima.model(), history, horizon, variance.of(statistics()), checkpoint);
  }

  @Override
  public Optional<Forecast> baseline(Series history, int horizon, Checkpoint checkpoint) {
    return Optional.of(forecast(arima.withoutArma(), history, horizon, 0, checkpoint));
  }

  private Forecast forecast(
      ArimaModel used, Series history, int horizon, double variance, Checkpoint checkpoint) {
    double[] values = history.valuesToOrigin();
    return used.forecast(values, regressors(history, horizon), horizon, variance, checkpoint);
  }

  /** Up to the end of a forecast. */
  private List<Regressor> regressors(Series history, int horizon) {
    int origin = Vectors.observedEnd(history.values());
    Terms terms = arima.terms();
    terms.requireFuture(history, origin, horizon);
    terms.requireKnownLevels(history, origin, origin + horizon);
    return terms.regressors(history, origin + horizon);
  }

  @Override
  public List<String> doubtfulRegressors(Series history, int horizon) {
    return arima.terms().unseenSeason(history, history::values, horizon);
  }

  @Override
  public Forecast forecastFromErrors(
      Series history, double[] lastErrors, int horizon, Variance variance, Checkpoint checkpoint) {
    ArimaOrder order = arima.model().order();
    if (order.q() + order.seasonalQ() == 0) {
      throw new InputException(
          name()
              + " has no MA terms, so its forecasts do not depend on its last errors. Leave them out.");
    }
    return GivenErrors.forecast(
        arima.model(),
        history.valuesToOrigin(),
        regressors(history, horizon),
        lastErrors,
        horizon,
        variance.of(statistics()),
        checkpoint);
  }

  @Override
  public Optional<StepCorrelation> estimationErrors(
      Series history, int horizon, Variance variance, Checkpoint checkpoint) {
    return whitened(history, history.valuesToOrigin(), horizon, checkpoint)
        .forecastErrors(statistics().observations(), variance.of(statistics()));
  }

  /** Cochrane-Orcutt's is the transformed regression, which lacks the first rows. */
  @Override
  public Optional<List<double[]>> design(Series history, Recipe recipe, Checkpoint checkpoint) {
    boolean transformed = recipe.word("method").startsWith("cochrane");
    if (!transformed && autocorrelationParameters() > 0) {
      return Optional.empty();
    }
    ArimaOrder order = arima.model().order();
    int lost = transformed ? order.p() + order.seasonalP() * order.period() : 0;
    List<double[]> columns = whitened(history, history.values(), 0, checkpoint).columns();
    for (double[] column : columns) {
      Arrays.fill(
          column, 0, Math.min(column.length, Vectors.observedStart(column) + lost), Double.NaN);
    }
    return Optional.of(columns);
  }

  private WhitenedDesign whitened(
      Series history, double[] values, int horizon, Checkpoint checkpoint) {
    ArimaModel model = arima.model();
    int rows = values.length + horizon;
    List<Regressor> regressors = arima.terms().regressors(history, rows);
    double[] errors = model.errors(values, model.regressionLine(regressors, rows));
    return new WhitenedDesign(
        model, errors, arima.estimatedColumns(regressors, rows), horizon, checkpoint);
  }

  @Override
  public boolean hasCauses() {
    return !arima.terms().list().isEmpty();
  }

  @Override
  public OptionalInt stepsWithRegressors(Series history) {
    return arima.terms().knownSteps(history, Vectors.observedEnd(history.values()));
  }

  @Override
  public Paths paths(Series history, int horizon, Variance variance, Checkpoint checkpoint) {
    double[] values = history.valuesToOrigin();
    List<Regressor> regressors = arima.terms().regressors(history, values.length + horizon);
    return ArimaPaths.future(
        arima.model(), values, regressors, horizon, variance.of(statistics()), checkpoint);
  }

  @Override
  public StepCorrelation correlation(
      Series history, int horizon, Variance variance, Checkpoint checkpoint) {
    return ArimaPaths.correlation(
        arima.model(), history.valuesToOrigin(), horizon, variance.of(statistics()), checkpoint);
  }

  @Override
  public Optional<ModelProcess> process(Series history) {
    ArimaModel model = arima.model();
    double[] errors = model.transform().apply(history.valuesToOrigin());
    List<Regressor> regressors = arima.terms().regressors(history, errors.length);
    Vectors.addScaled(errors, -1, model.regressionLine(regressors, errors.length));
    return Optional.of(
        new ModelProcess(
            ArimaProcess.of(model, statistics().mse()),
            model.transform(),
            errors,
            !regressors.isEmpty()));
  }

  @Override
  public Remedies remedies(Fault fault, Recipe recipe) {
    Remedies orders = ArimaRemedies.of(fault, arima.model(), recipe, "");
    boolean hasTrend =
        arima.model().order().differencing().span() > 0
            || arima.terms().list().contains(new Term.Trend());
    return switch (fault.kind()) {
      case BIAS, TREND -> orders.orUnless(hasTrend, "a linear trend");
      case OUTLIER -> Remedies.of("a regressor that explains it");
      default -> orders;
    };
  }

  @Override
  public void write(ObjectNode target) {
    arima.write(target);
  }
}
