package org.backshift.operation.transfer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Samples;
import org.backshift.engine.Transform;
import org.backshift.engine.arima.Arima;
import org.backshift.engine.arima.ArimaFit;
import org.backshift.engine.arima.ArimaModel;
import org.backshift.engine.arima.AutoArima;
import org.backshift.engine.arima.Candidate;
import org.backshift.engine.arima.Roots;
import org.backshift.engine.math.LagPolynomials;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.transfer.CrossCorrelogram;
import org.backshift.engine.transfer.Effect;
import org.backshift.engine.transfer.Input;
import org.backshift.engine.transfer.TransferEstimation;
import org.backshift.engine.transfer.TransferFit;
import org.backshift.engine.transfer.TransferOrder;
import org.backshift.engine.transfer.TransferSuggestion;
import org.backshift.model.FittedSeries;
import org.backshift.model.shared.ArimaPart;
import org.backshift.model.shared.MaSign;
import org.backshift.model.shared.Terms;
import org.backshift.model.transfer.Cause;
import org.backshift.model.transfer.TransferForecaster;
import org.backshift.model.transfer.TransferTerm;
import org.backshift.operation.Settings;
import org.backshift.operation.shared.ArimaSearch;
import org.backshift.operation.shared.ArimaWarnings;
import org.backshift.operation.shared.Findings;
import org.backshift.operation.shared.Notes;
import org.backshift.operation.shared.OrderSettings;
import org.backshift.operation.shared.SearchedFit;
import org.backshift.operation.shared.SeriesWarnings;
import org.backshift.operation.shared.TransformChoice;
import org.backshift.table.InputException;
import org.backshift.table.series.Extra;
import org.backshift.table.series.Series;

/** The Transfer Function Learner's settings applied to one series. */
public final class TransferFitter {
  private final ArimaSearch noiseFitter;
  private final boolean noiseGiven;
  private final TransformChoice transforms;
  private final Interventions interventions;
  private final List<String> inputNames;
  private final Map<String, TransferSuggestion.Given> given;
  private final MaSign maSign;

  public TransferFitter(Settings settings) {
    noiseFitter = new ArimaSearch(settings);
    noiseGiven = OrderSettings.search(settings).limits().isFixed();
    transforms = new TransformChoice(settings);
    interventions = new Interventions(settings);
    inputNames = settings.get(InputColumns.INPUT);
    given = TransferSettings.given(settings);
    maSign = settings.get(ArimaSearch.MA_SIGN);
  }

  /** Refuses the settings that no series could satisfy. */
  static void checkSettings(Settings settings) {
    TransferFitter fitter = new TransferFitter(settings);
    fitter.noiseFitter.checkSettings();
    int causes = fitter.inputNames.size() + fitter.interventions.count();
    InputColumns.requireFew(causes);
    if (causes == 0) {
      throw new InputException(
          "There is no input. Choose a column in "
              + InputColumns.INPUT.label()
              + ", or give a time in "
              + Interventions.STEP_AT.label()
              + " or "
              + Interventions.PULSE_AT.label()
              + ".");
    }
  }

  public SearchedFit fit(Series series, Notes notes, Checkpoint checkpoint) {
    SeriesWarnings.noteGaps(series, notes);
    Transform transform = transforms.of(series);
    List<Cause.Intervention> events = interventions.of(series, notes);

    List<Input> atRest =
        events.stream()
            .map(one -> one.input(series, interventions.order(one), series.values().length))
            .toList();
    List<Cause.Measured> columns = columns(series, notes, checkpoint);
    List<Input> inputs = measured(series, transform, columns, atRest, notes, checkpoint);
    inputs.addAll(atRest);
    List<Cause> causes = new ArrayList<>(columns);
    causes.addAll(events);

    TransferEstimation estimation = new TransferEstimation(series.values(), inputs, checkpoint);
    if (!noiseGiven) {
      estimation.prepare(series.period(), transform);
    }
    Series covered =
        new Series(
            series.key(),
            series.valueName(),
            series.axis(),
            series.period(),
            estimation.series(),
            List.of());
    AutoArima.Choice choice =
        noiseFitter.choose(covered, transform, estimation.regressors(), notes, checkpoint);
    ArimaModel chosen = choice.fit().model();
    Arima noise =
        Arima.of(chosen.order()).withConstant(chosen.hasConstant()).withTransform(transform);
    TransferFit fit = estimation.fit(noise);
    ArimaWarnings.note(fit.noise(), notes);
    TransferForecaster forecaster =
        new TransferForecaster(
            ArimaPart.of(fit.noise(), Terms.NONE, maSign),
            terms(causes, fit, notes),
            fit.firstRow());
    FittedSeries fitted = new FittedSeries(series, forecaster);
    Findings.note(fitted, 0, notes, checkpoint);
    return new SearchedFit(
        fitted,
        fit.noise().model(),
        candidates(
            choice,
            Candidate.of(noise, fit.noise().statistics(), ""),
            estimation.denominatorTerms()));
  }

  /** The inputs that vary, each with an ARIMA model of its own. */
  private List<Cause.Measured> columns(Series series, Notes notes, Checkpoint checkpoint) {
    List<Cause.Measured> columns = new ArrayList<>();
    for (Extra extra : series.extras()) {
      Series input = InputColumns.asSeries(series, extra);
      Optional<String> fault = InputColumns.fault(input.values());
      if (fault.isPresent()) {
        noteDropped(input.valueName(), "it " + fault.get(), notes);
        continue;
      }
      Samples.requireOrdinarySize(input.values(), "The input '" + input.valueName() + "'");
      InputColumns.noteGaps(input, notes);
      ArimaFit own =
          AutoArima.usual(Transform.NONE)
              .fit(input.values(), series.period(), List.of(), checkpoint)
              .fit();
      columns.add(new Cause.Measured(input.valueName(), ArimaPart.of(own, Terms.NONE, maSign)));
    }
    return columns;
  }

  /** The columns with their orders, given or suggested. */
  private List<Input> measured(
      Series series,
      Transform transform,
      List<Cause.Measured> columns,
      List<Input> atRest,
      Notes notes,
      Checkpoint checkpoint) {
    double[] output = transform.apply(series.values());
    List<TransferSuggestion.Request> requests = new ArrayList<>();
    for (Cause.Measured column : columns) {
      double[] x = Arrays.copyOf(column.values(series), Vectors.observedEnd(output));
      int lags = InputColumns.usualLags(x, output, series.period());
      requests.add(
          new TransferSuggestion.Request(
              x,
              given.getOrDefault(column.name(), TransferSuggestion.Given.NONE),
              () ->
                  CrossCorrelogram.prewhitened(
                      x, output, column.model().model(), lags, checkpoint)));
    }
    List<TransferSuggestion> found =
        TransferSuggestion.of(
            series.values(), transform, series.period(), requests, atRest, checkpoint);
    List<Input> inputs = new ArrayList<>();
    for (int i = 0; i < found.size(); i++) {
      TransferOrder order = found.get(i).order();
      String name = "'" + columns.get(i).name() + "'";
      if (!found.get(i).related()) {
        notes.warn(
            "showed no clear effect of an input",
            "The cross-correlations show no clear effect of "
                + name
                + ", so it has the lowest orders "
                + order
                + ". Give its orders, or leave it out.");
      } else if (!requests.get(i).given().isComplete()) {
        notes.remark(
            "The orders " + order + " of " + name + " follow the Cross-Correlation's suggestion.");
      }
      inputs.add(Input.measured(requests.get(i).values(), order));
    }
    return inputs;
  }

  private List<TransferTerm> terms(List<Cause> causes, TransferFit fit, Notes notes) {
    List<TransferTerm> terms = new ArrayList<>();
    for (int i = 0; i < causes.size(); i++) {
      Cause cause = causes.get(i);
      Optional<Effect> effect = fit.effects().get(i);
      if (effect.isEmpty()) {
        noteDropped(
            cause.name(),
            "it is removed by differencing, repeats another input, or acts only where values are missing",
            notes);
        continue;
      }
      int peers = inputNames.size() + (cause instanceof Cause.Measured ? 0 : interventions.count());
      terms.add(new TransferTerm(cause, effect.get(), peers > 1));
      if (!LagPolynomials.inverseRootsWithin(effect.get().function().delta(), Roots.NEAR_UNIT)) {
        notes.warn(
            "had an effect that hardly settles",
            "The effect of '"
                + cause.name()
                + "' hardly settles, so its gain is poorly determined. Try "
                + (cause instanceof Cause.Measured
                    ? "a lower denominator order."
                    : "it without a decay, or a step in place of a pulse."));
      }
    }
    return terms;
  }

  private static void noteDropped(String name, String reason, Notes notes) {
    notes.warn("had an input dropped", "The input '" + name + "' was dropped, as " + reason + ".");
  }

  /** The search took the δ as known, so they are added to its counts. */
  private static List<Candidate> candidates(AutoArima.Choice choice, Candidate fitted, int deltas) {
    List<Candidate> all = new ArrayList<>();
    for (Candidate c : choice.candidates()) {
      // On a long series the candidates were compared on fewer rows than the fit has.
      all.add(
          all.isEmpty() && c.observations() == fitted.observations()
              ? fitted
              : new Candidate(
                  c.order(),
                  c.constant(),
                  c.observations(),
                  c.coefficients() + deltas,
                  c.varianceEstimated(),
                  c.logLikelihood(),
                  c.objection()));
    }
    return all;
  }
}
