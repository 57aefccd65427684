package org.backshift.operation.theory;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.arima.Factor;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.theory.ArimaProcess;
import org.backshift.engine.theory.Root;
import org.backshift.model.shared.ArimaEquation;
import org.backshift.view.Chart;
import org.backshift.view.Panel;
import org.backshift.view.Role;
import org.backshift.view.TablePanel;
import org.backshift.view.Text;

/** The view of ARIMA Properties for one series. */
final class PropertyPanels {
  private PropertyPanels() {}

  static List<Panel> of(ProcessProperties one, Checkpoint checkpoint) {
    ArimaProcess process = one.model().process();
    ProcessProperties.ByLag byLag = one.byLag(checkpoint);
    List<Panel> panels = new ArrayList<>();
    panels.add(Text.equation(process.name() + "\n" + ArimaEquation.of(one.model())));
    panels.add(Text.of(one.eventualForecast()));
    panels.add(bars("ψ weights: what an error adds later", "ψ", byLag.psi()));
    panels.add(bars("π weights: what each past value counts", "π", byLag.pi()));
    if (process.hasStationaryDifferences()) {
      panels.add(correlations("ACF", byLag.acf(), byLag.sampleAcf()));
      panels.add(correlations("PACF", byLag.pacf(), byLag.samplePacf()));
    }
    if (!one.roots().isEmpty()) {
      panels.add(circle(one.roots()));
      TablePanel grid =
          TablePanel.of("Roots", "Factor", "Real", "Imaginary", "Modulus", "Cycle Length");
      for (Root root : one.roots()) {
        Complex value = root.value();
        grid =
            grid.row(
                root.factor().title(),
                value.getReal() + 0.0,
                value.getImaginary() + 0.0,
                root.modulus(),
                root.cycleLength());
      }
      panels.add(grid.half());
    }
    String of = process.differencing().span() > 0 ? " of the differences" : "";
    panels.add(
        TablePanel.of("Process", "Property", "Value")
            .row(
                "Stationary",
                process.isStationary()
                    ? "yes"
                    : process.hasStationaryDifferences() ? "after differencing" : "no")
            .row("Invertible", process.isInvertible() ? "yes" : "no")
            .row("Mean" + of, one.mean())
            .row("Variance" + of, one.variance())
            .row("Error variance", process.variance())
            .half());
    return panels;
  }

  private static Chart bars(String title, String name, double[] values) {
    return Chart.overNumbers(title, "Lag", name)
        .bars("Model", Role.ESTIMATE, Chart.sequence(1, values.length), values)
        .half();
  }

  private static Chart correlations(String name, double[] model, double[] sample) {
    return Vectors.countObserved(sample) == 0
        ? bars(name + " of the model", name, model)
        : bars(name + " of the model and the sample", name, model)
            .points("Sample", Role.FITTED, Chart.sequence(1, sample.length), sample);
  }

  private static Chart circle(List<Root> roots) {
    Chart chart = Chart.unitCircle("Inverse roots (stable inside the circle)");
    for (Root root : roots) {
      Complex inverse = root.inverse();
      chart =
          chart.points(
              root.factor().title(),
              Role.peer(Factor.ALL.indexOf(root.factor())),
              new double[] {inverse.getReal()},
              new double[] {inverse.getImaginary()});
    }
    return chart.half();
  }
}
