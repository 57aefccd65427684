package org.backshift.model.store;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.backshift.engine.math.Vectors;
import org.backshift.model.FittedSeries;
import org.backshift.table.series.Extra;
import org.backshift.table.series.Series;

/** The future regressor values of the Predictor's run, which are stored apart from the history. */
final class PlanJson {
  static final String FIELD = "plan";

  private PlanJson() {}

  static void write(FittedSeries planned, ObjectNode target) {
    ArrayNode plan = target.putArray(FIELD);
    for (Extra extra : planned.history().extras()) {
      double[] cells = extra.values();
      Stored.put(
          plan.addObject(), "values", Arrays.copyOfRange(cells, planned.origin(), cells.length));
    }
  }

  /** The series with the plan in the place of its own future rows. */
  static FittedSeries read(FittedSeries series, Stored stored) {
    Series history = series.history();
    List<double[]> plan = stored.list(FIELD, item -> item.numbers("values"));
    Stored.require(
        plan.size() == history.extras().size()
            && plan.stream().mapToInt(cells -> cells.length).distinct().count() == 1,
        "a plan does not match the regressors");
    int origin = series.origin();
    int rows = origin + plan.get(0).length;
    List<Extra> extras = new ArrayList<>();
    for (Extra extra : history.extras()) {
      double[] cells = Arrays.copyOf(extra.values(), rows);
      System.arraycopy(plan.get(extras.size()), 0, cells, origin, rows - origin);
      extras.add(new Extra(extra.column(), cells, extra.levels()));
    }
    Series planned =
        new Series(
            history.key(),
            history.valueName(),
            history.axis(),
            history.period(),
            Vectors.resized(history.values(), rows),
            extras,
            history.occasions());
    StoredSeries.checkRows(planned);
    return new FittedSeries(planned, series.source());
  }
}
