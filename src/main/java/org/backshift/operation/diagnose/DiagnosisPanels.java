package org.backshift.operation.diagnose;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.diagnostics.ErrorMeasures;
import org.backshift.engine.diagnostics.TestResult;
import org.backshift.engine.math.Vectors;
import org.backshift.operation.SettingTypes;
import org.backshift.operation.shared.CorrelationSettings;
import org.backshift.table.series.Series;
import org.backshift.table.series.SeriesLayout;
import org.backshift.view.Chart;
import org.backshift.view.CorrelationCharts;
import org.backshift.view.Panel;
import org.backshift.view.ResidualCharts;
import org.backshift.view.Role;
import org.backshift.view.SeriesCharts;
import org.backshift.view.TablePanel;
import org.backshift.view.Text;

/** The view of one series' diagnosis. */
final class DiagnosisPanels {
  private DiagnosisPanels() {}

  static List<Panel> of(
      SeriesLayout layout, Diagnosis diagnosis, double significance, Checkpoint checkpoint) {
    Residuals residuals = diagnosis.residuals();
    String subject = Objects.requireNonNullElse(residuals.model(), "The model");
    String headline =
        subject + " is " + SettingTypes.word(diagnosis.verdict()) + ". " + diagnosis.advice();
    String unit = residuals.model() == null ? "Residual" : "Error on the model's scale";
    List<Panel> panels = new ArrayList<>();
    if (diagnosis.verdict() != Diagnosis.Verdict.UNTESTED) {
      panels.add(
          diagnosis.verdict() == Diagnosis.Verdict.ADEQUATE
              ? Text.of(headline)
              : Text.warning(headline));
    }
    panels.add(inTime(layout, diagnosis, unit));
    if (!diagnosis.checks().isEmpty()) {
      CorrelationCharts charts =
          new CorrelationCharts(
              diagnosis.correlogram(),
              diagnosis.lags(),
              residuals.series().period(),
              CorrelationSettings.errors(significance));
      panels.add(charts.acf("Residual autocorrelations"));
      panels.add(charts.pacf("Residual partial autocorrelations"));
      panels.add(ResidualCharts.normalPlot(residuals.tested(), unit));
      panels.add(ResidualCharts.histogram(residuals.tested(), unit));
      if (Vectors.countObserved(residuals.fitted()) > 0) {
        panels.add(ResidualCharts.againstFits(residuals.tested(), residuals.fitted(), unit));
      }
      double[] variogram = diagnosis.variogram(checkpoint);
      panels.add(
          charts.line(
              "Residual variogram (near 1 if no pattern is left)",
              "Variogram",
              lag -> variogram[lag]));
    }
    panels.add(measures(diagnosis.measures()));
    if (!diagnosis.checks().isEmpty()) {
      panels.add(tests(diagnosis, significance));
    }
    if (!diagnosis.outliers().isEmpty()) {
      panels.add(outliers(diagnosis));
    }
    return panels;
  }

  private static Chart inTime(SeriesLayout layout, Diagnosis diagnosis, String unit) {
    Series series = diagnosis.residuals().series();
    double[] tested = diagnosis.residuals().tested();
    double[] times = SeriesCharts.positions(series);
    Chart chart =
        SeriesCharts.over("Residuals in time", layout, series, unit)
            .line("", Role.ESTIMATE, times, tested)
            .horizontal("", 0);
    List<Diagnosis.Outlier> outliers = diagnosis.outliers();
    return outliers.isEmpty()
        ? chart
        : chart.points(
            "Outliers",
            Role.ALERT,
            outliers.stream().mapToDouble(outlier -> times[outlier.index()]).toArray(),
            outliers.stream().mapToDouble(outlier -> tested[outlier.index()]).toArray());
  }

  private static TablePanel tests(Diagnosis diagnosis, double significance) {
    TablePanel grid =
        TablePanel.of("Tests", "Test", "Lag", "Statistic", "df", "p-Value", "Verdict");
    for (ResidualCheck check : diagnosis.checks()) {
      TestResult result = check.result();
      grid =
          grid.row(
              check.test(),
              check.lag(),
              result.statistic(),
              CorrelationSettings.degreesOfFreedom(result),
              result.pValue(),
              check.verdict(significance));
    }
    return grid.half();
  }

  private static TablePanel measures(ErrorMeasures measures) {
    return TablePanel.of("Errors", "Measure", "Value")
        .row("ME", measures.me())
        .row("MAD", measures.mad())
        .row("MSD", measures.msd())
        .row("RMSE", measures.rmse())
        .row("MAPE", measures.mape())
        .row("sMAPE", measures.smape())
        .row("MASE", measures.mase())
        .half();
  }

  private static TablePanel outliers(Diagnosis diagnosis) {
    Residuals residuals = diagnosis.residuals();
    TablePanel grid = TablePanel.of("Outliers", "Time", "Observed", "Residual", "Std. deviations");
    for (Diagnosis.Outlier outlier : diagnosis.outliers()) {
      int t = outlier.index();
      grid =
          grid.row(
              residuals.series().axis().label(t),
              residuals.observed()[t],
              residuals.errors()[t],
              outlier.score());
    }
    return grid.half();
  }
}
