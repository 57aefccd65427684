package org.backshift.model.shared;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.backshift.engine.Coefficient;
import org.backshift.engine.FitStatistics;
import org.backshift.engine.smoothing.Ets;
import org.backshift.engine.smoothing.EtsForm;
import org.backshift.engine.smoothing.Method;
import org.backshift.engine.smoothing.Smoother;
import org.backshift.engine.smoothing.Smoothers;
import org.backshift.engine.smoothing.SmoothingFit;
import org.backshift.model.store.ModelFamily;
import org.backshift.model.store.Stored;

/** The stored form of a smoother, on its own or as a member of a combination. */
public final class SmoothingJson {
  public static final String KIND = "smoothing";

  private SmoothingJson() {}

  public static void write(
      SmoothingFit fit, Enum<?> intervals, ObjectNode target, Stored.CoefficientWriter writer) {
    target.put(ModelFamily.KIND, KIND);
    Stored.put(target, "method", fit.method());
    if (fit.smoother() instanceof Ets ets) {
      Stored.put(target, "errors", ets.form().errors());
      Stored.put(target, "trend", ets.form().trend());
      Stored.put(target, "season", ets.form().season());
    }
    target.put("start", fit.start());
    Stored.put(target, "intervals", intervals);
    Stored.put(target, fit.transform());
    writer.put(target, coefficients(fit), fit.statistics());
  }

  public static SmoothingFit read(Stored stored) {
    Method method = stored.choice("method", Method.class);
    EtsForm form =
        method == Method.HOLT_WINTERS
            ? new EtsForm(
                stored.choice("errors", EtsForm.Errors.class),
                stored.choice("trend", EtsForm.Trend.class),
                stored.choice("season", EtsForm.Season.class))
            : EtsForm.SIMPLE;
    Map<String, Double> terms = new HashMap<>();
    stored.coefficients().forEach(c -> terms.put(c.term(), c.estimate()));
    FitStatistics statistics = stored.statistics();
    Smoother smoother = Smoothers.of(method, form, terms, statistics.sigma2());
    return new SmoothingFit(
        method, smoother, stored.integer("start"), stored.transform(), statistics);
  }

  /** Constants often end on a bound, where a standard error means nothing, so none is given. */
  public static List<Coefficient> coefficients(SmoothingFit fit) {
    return fit.smoother().terms().entrySet().stream()
        .map(term -> new Coefficient(term.getKey(), term.getValue(), Double.NaN))
        .toList();
  }
}
