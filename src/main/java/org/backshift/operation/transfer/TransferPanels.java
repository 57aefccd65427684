package org.backshift.operation.transfer;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.backshift.engine.OneStepFit;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.transfer.CrossCorrelogram;
import org.backshift.engine.transfer.TransferFunction;
import org.backshift.model.shared.Numbers;
import org.backshift.model.transfer.Cause;
import org.backshift.model.transfer.TransferTerm;
import org.backshift.table.series.Series;
import org.backshift.table.series.SeriesLayout;
import org.backshift.view.Chart;
import org.backshift.view.CorrelationCharts;
import org.backshift.view.Panel;
import org.backshift.view.Role;
import org.backshift.view.SeriesCharts;

/** Panels for cross-correlations and transfer functions. */
public final class TransferPanels {
  private TransferPanels() {}

  /**
   * The correlations at every lag.
   *
   * @param errors how many standard errors the limits are from zero
   */
  public static Chart correlations(String input, CrossCorrelogram found, double errors) {
    double[] lags = Chart.sequence(-found.maxLag(), 2 * found.maxLag() + 1);
    return withinLimits(
        Chart.overNumbers(
            "Cross-correlations with " + input, "Lag (positive: the input leads)", "CCF"),
        "CCF",
        lags,
        found::ccf,
        errors * found.standardError());
  }

  /** The impulse response that prewhitened correlations imply. */
  public static Chart impliedResponse(String input, CrossCorrelogram found, double errors) {
    return withinLimits(
        Chart.overNumbers("Implied response to " + input, "Lag", "Change of the output"),
        "Impulse response",
        Chart.sequence(0, found.maxLag() + 1),
        found::impulseResponse,
        errors * found.impulseError());
  }

  private static Chart withinLimits(
      Chart chart, String name, double[] lags, IntToDoubleFunction value, double limit) {
    return chart
        .band(
            "Limits",
            Role.REFERENCE,
            lags,
            Vectors.filled(lags.length, -limit),
            Vectors.filled(lags.length, limit))
        .bars(
            name,
            Role.ESTIMATE,
            lags,
            Arrays.stream(lags).map(lag -> value.applyAsDouble((int) lag)).toArray())
        .explained(CorrelationCharts.BEYOND_LIMITS)
        .half();
  }

  /** A fitted term's impulse and step responses, from lag 0. */
  public static List<Panel> responses(TransferTerm term, int count) {
    TransferFunction function = term.function();
    double[] lags = Chart.sequence(0, count);
    String name = term.cause().name();
    return List.of(
        Chart.overNumbers("Impulse response: " + name, "Lag", "Change of the output")
            .bars("Impulse response", Role.ESTIMATE, lags, function.impulseResponse(count))
            .explained("What follows if the input is higher by 1 for a single step.")
            .half(),
        Chart.overNumbers("Step response: " + name, "Lag", "Change of the output")
            .line("Step response", Role.ESTIMATE, lags, function.stepResponse(count))
            .line(
                "Gain " + Numbers.brief(function.gain()),
                Role.REFERENCE,
                lags,
                Vectors.filled(count, function.gain()))
            .explained("What follows if the input stays higher by 1. The gain is the final effect.")
            .half());
  }

  /** The history and the one-step forecasts, with the interventions marked. */
  public static Chart fit(
      SeriesLayout layout, Series series, OneStepFit fit, List<TransferTerm> terms) {
    Chart chart = SeriesCharts.fit(layout, series, fit);
    for (TransferTerm term : terms) {
      if (term.cause() instanceof Cause.Intervention event) {
        chart = chart.vertical(event.name(), series.axis().position(event.row()));
      }
    }
    return chart;
  }
}
