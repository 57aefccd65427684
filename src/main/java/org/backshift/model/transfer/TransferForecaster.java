package org.backshift.model.transfer;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Coefficient;
import org.backshift.engine.FitStatistics;
import org.backshift.engine.Forecast;
import org.backshift.engine.OneStepFit;
import org.backshift.engine.StepCorrelation;
import org.backshift.engine.arima.ArimaModel;
import org.backshift.engine.arima.WhitenedDesign;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.theory.ArimaProcess;
import org.backshift.engine.theory.Paths;
import org.backshift.engine.transfer.Input;
import org.backshift.engine.transfer.TransferModel;
import org.backshift.engine.transfer.TransferOrder;
import org.backshift.model.Fault;
import org.backshift.model.Forecaster;
import org.backshift.model.ModelProcess;
import org.backshift.model.Recipe;
import org.backshift.model.Remedies;
import org.backshift.model.Variance;
import org.backshift.model.WhitenedInput;
import org.backshift.model.shared.ArimaEquation;
import org.backshift.model.shared.ArimaPart;
import org.backshift.model.shared.ArimaRemedies;
import org.backshift.model.shared.Numbers;
import org.backshift.model.shared.Terms;
import org.backshift.model.shared.Transforms;
import org.backshift.model.store.ModelFamily;
import org.backshift.model.store.Stored;
import org.backshift.table.InputException;
import org.backshift.table.series.Series;

/**
 * A transfer function model, fitted to one series of a table.
 *
 * @param noise the ARIMA part, with the transform and the statistics of the whole model
 * @param firstRow the first row that was fitted
 */
public record TransferForecaster(ArimaPart noise, List<TransferTerm> terms, int firstRow)
    implements Forecaster {
  public static final ModelFamily FAMILY = new ModelFamily("transfer", TransferForecaster::read);

  /** The most inputs and interventions of one model. */
  public static final int MAX_TERMS = 50;

  public TransferForecaster {
    terms = List.copyOf(terms);
  }

  @Override
  public String name() {
    StringBuilder name = new StringBuilder();
    for (TransferTerm term : terms) {
      TransferOrder order = term.function().order();
      boolean plain = term.cause() instanceof Cause.Intervention && order.denominator() == 0;
      name.append(term.cause().name()).append(plain ? "" : " " + order).append(" + ");
    }
    return name + noise.name();
  }

  @Override
  public String equation() {
    ArimaModel model = noise.model();
    List<String> parts = new ArrayList<>();
    model
        .regression()
        .forEach(
            (term, value) -> parts.add(Numbers.brief(value) + (term.equals("drift") ? " t" : "")));
    terms.forEach(term -> parts.add(term.equation()));
    parts.add("n");
    StringBuilder sum = new StringBuilder(parts.get(0));
    for (String part : parts.subList(1, parts.size())) {
      sum.append(part.startsWith("-") ? " - " + part.substring(1) : " + " + part);
    }
    return Transforms.of(model.transform(), "y")
        + " = "
        + sum
        + "; "
        + ArimaEquation.noise(model, "n", "");
  }

  @Override
  public List<Coefficient> coefficients() {
    return Stream.concat(
            terms.stream().flatMap(term -> term.coefficients().stream()),
            noise.coefficients().stream())
        .toList();
  }

  @Override
  public FitStatistics statistics() {
    return noise.statistics();
  }

  @Override
  public int autocorrelationParameters() {
    return noise.autocorrelationParameters();
  }

  @Override
  public void check(Series history) {
    noise.check(history);
  }

  @Override
  public void requireBelongsTo(Series history) {
    int rows = history.values().length;
    Stored.require(terms.size() <= MAX_TERMS, "there are too many inputs");
    Stored.require(
        firstRow >= 0 && firstRow < Vectors.observedEnd(history.values()),
        "'firstRow' is out of range");
    requirePlain(noise, history);
    for (TransferTerm term : terms) {
      if (term.cause() instanceof Cause.Measured column) {
        double[] values = column.values(history);
        Stored.require(Vectors.countObserved(values) > 0, "an input has no values");
        Stored.require(column.model().model().transform().isNone(), "an input has a transform");
        requirePlain(
            column.model(),
            new Series(
                history.key(), column.name(), history.axis(), history.period(), values, List.of()));
      } else if (term.cause() instanceof Cause.Intervention event) {
        Stored.require(
            event.row() >= 0 && event.row() < rows, "an intervention lies outside the history");
      }
    }
  }

  private static void requirePlain(ArimaPart part, Series series) {
    Stored.require(part.terms().list().isEmpty(), "a part of the model has regressors");
    part.requireBelongsTo(series);
  }

  @Override
  public OneStepFit filter(Series history, Checkpoint checkpoint) {
    return engine(noise.model(), history, history.values().length, Variance.MSE)
        .filter(history.values(), checkpoint);
  }

  @Override
  public Forecast forecast(Series history, int horizon, Variance variance, Checkpoint checkpoint) {
    return forecast(noise.model(), history, horizon, variance, checkpoint);
  }

  /** The forecast of the same differencing and inputs without any AR or MA terms in the noise. */
  @Override
  public Optional<Forecast> baseline(Series history, int horizon, Checkpoint checkpoint) {
    return Optional.of(forecast(noise.withoutArma(), history, horizon, Variance.MSE, checkpoint));
  }

  private Forecast forecast(
      ArimaModel used, Series history, int horizon, Variance variance, Checkpoint checkpoint) {
    int origin = Vectors.observedEnd(history.values());
    requireNoHoles(history, origin, horizon);
    return engine(used, history, origin + horizon, variance)
        .forecast(history.valuesToOrigin(), horizon, variance.of(statistics()), checkpoint);
  }

  @Override
  public Optional<StepCorrelation> estimationErrors(
      Series history, int horizon, Variance variance, Checkpoint checkpoint) {
    return whitened(history, history.valuesToOrigin(), horizon, checkpoint)
        .forecastErrors(statistics().observations(), variance.of(statistics()));
  }

  @Override
  public Optional<List<double[]>> design(Series history, Recipe recipe, Checkpoint checkpoint) {
    return autocorrelationParameters() > 0
        ? Optional.empty()
        : Optional.of(whitened(history, history.values(), 0, checkpoint).columns());
  }

  private WhitenedDesign whitened(
      Series history, double[] values, int horizon, Checkpoint checkpoint) {
    int rows = values.length + horizon;
    return engine(noise.model(), history, rows, Variance.MSE)
        .design(values, noise.estimatedColumns(List.of(), rows), horizon, checkpoint);
  }

  @Override
  public boolean hasCauses() {
    return true;
  }

  /** As far as the future values of any input go; empty without any, as none are needed. */
  @Override
  public OptionalInt stepsWithRegressors(Series history) {
    int origin = Vectors.observedEnd(history.values());
    return terms.stream()
        .filter(term -> term.cause() instanceof Cause.Measured)
        .mapToInt(
            term ->
                Vectors.observedEnd(Terms.extra(history, term.cause().name()).values()) - origin)
        .filter(steps -> steps > 0)
        .max();
  }

  @Override
  public Paths paths(Series history, int horizon, Variance variance, Checkpoint checkpoint) {
    return TransferPaths.of(this, history, horizon, variance, checkpoint);
  }

  @Override
  public StepCorrelation correlation(
      Series history, int horizon, Variance variance, Checkpoint checkpoint) {
    return TransferPaths.correlation(this, history, horizon, variance, checkpoint);
  }

  @Override
  public Optional<ModelProcess> process(Series history) {
    ArimaModel model = noise.model();
    return Optional.of(
        new ModelProcess(
            ArimaProcess.of(model, statistics().mse()),
            model.transform(),
            TransferPaths.noise(this, history),
            true));
  }

  @Override
  public Remedies remedies(Fault fault, Recipe recipe) {
    Remedies orders = ArimaRemedies.of(fault, noise.model(), recipe, " in the noise");
    return switch (fault.kind()) {
      case BIAS -> orders.or("a step where the level changed");
      case OUTLIER -> Remedies.of("a pulse at that time");
      default -> orders;
    };
  }

  @Override
  public List<WhitenedInput> whitenedInputs(Series history, Checkpoint checkpoint) {
    List<WhitenedInput> inputs = new ArrayList<>();
    for (TransferTerm term : terms) {
      if (term.cause() instanceof Cause.Measured column) {
        OneStepFit own =
            column.model().model().filter(column.values(history), List.of(), checkpoint);
        inputs.add(
            new WhitenedInput(
                column.name(), term.labelled(), own.innovations(), term.function().order()));
      }
    }
    return inputs;
  }

  @Override
  public List<String> forecastInputs(Series history, int horizon) {
    int end = Vectors.observedEnd(history.values()) + horizon;
    List<String> sentences = new ArrayList<>();
    for (TransferTerm term : terms) {
      if (term.cause() instanceof Cause.Measured column) {
        int known = Vectors.observedEnd(column.values(history));
        if (known + term.function().delay() < end) {
          sentences.add(
              "The input '"
                  + column.name()
                  + "' is forecast from "
                  + history.axis().label(known)
                  + " on by "
                  + column.model().name()
                  + ", and the intervals allow for that.");
        }
      }
    }
    return sentences;
  }

  /** A hole in a plan is more likely a slip than a value to be forecast. */
  private void requireNoHoles(Series history, int origin, int horizon) {
    for (TransferTerm term : terms) {
      if (term.cause() instanceof Cause.Measured column) {
        double[] values = column.values(history);
        int end = Math.min(Vectors.observedEnd(values), origin + horizon - term.function().delay());
        for (int t = origin; t < end; t++) {
          if (Double.isNaN(values[t])) {
            throw new InputException(
                "The input '"
                    + column.name()
                    + "' has no value at "
                    + history.axis().label(t)
                    + ", but has later ones. Give that value, or leave the later ones empty too, so that they are forecast.");
          }
        }
      }
    }
  }

  private TransferModel engine(ArimaModel used, Series history, int rows, Variance variance) {
    List<TransferModel.Driver> drivers = new ArrayList<>();
    for (TransferTerm term : terms) {
      Input input = term.cause().input(history, term.function().order(), rows);
      drivers.add(
          term.cause() instanceof Cause.Measured column
              ? new TransferModel.Driver(
                  term.function(),
                  input,
                  column.model().model(),
                  variance.of(column.model().statistics()))
              : new TransferModel.Driver(term.function(), input, null, 0));
    }
    return new TransferModel(used, drivers, firstRow);
  }

  @Override
  public void write(ObjectNode target) {
    noise.write(target);
    target.put(ModelFamily.KIND, FAMILY.kind()).put("firstRow", firstRow);
    ArrayNode inputs = target.putArray("inputs");
    terms.forEach(term -> term.write(inputs.addObject(), statistics()));
  }

  private static TransferForecaster read(Stored stored) {
    return new TransferForecaster(
        ArimaPart.read(stored),
        stored.list("inputs", TransferTerm::read),
        stored.integer("firstRow"));
  }
}
