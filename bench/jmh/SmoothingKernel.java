package org.backshift.engine.smoothing;

import org.backshift.bench.Simulation;
import org.backshift.engine.Checkpoint;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;

/** One evaluation of the likelihood of damped Holt-Winters on monthly values. */
@org.openjdk.jmh.annotations.State(Scope.Thread)
public class SmoothingKernel {
  @Param({"ADDITIVE", "MULTIPLICATIVE"})
  public String kind;

  private EtsLikelihood likelihood;
  private double[] point;
  private double[] residuals;

  @Setup
  public void prepare() {
    EtsForm form =
        new EtsForm(
            EtsForm.Errors.valueOf(kind), EtsForm.Trend.DAMPED, EtsForm.Season.valueOf(kind));
    double[] series = Simulation.series(12, 0);
    Start start = Initial.OPTIMAL.of(series, 12, true, form.hasSeasonalFactors());
    likelihood =
        new EtsLikelihood(form, Constants.FREE, Initial.OPTIMAL, start, series, 1, Checkpoint.NONE);
    point = likelihood.point(new Ets(form, new Constants(0.3, 0.1, 0.1, 0.9), start), false);
    residuals = new double[likelihood.length()];
  }

  @Benchmark
  public double[] likelihood() {
    if (!likelihood.residuals(point, residuals)) {
      throw new IllegalStateException("The point is not admissible.");
    }
    return residuals;
  }
}
