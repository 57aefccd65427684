package org.backshift.model.regression;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.backshift.engine.Regressor;
import org.backshift.engine.Samples;
import org.backshift.engine.Transform;
import org.backshift.engine.regression.Continuation;
import org.backshift.engine.regression.LinearModel;
import org.backshift.engine.regression.RegressionData;
import org.backshift.model.shared.Term;
import org.backshift.model.shared.Terms;
import org.backshift.model.store.Stored;
import org.backshift.table.series.Series;

/**
 * What a regression explains, and by what.
 *
 * @param lags of the transformed series itself, ascending; their columns follow those of the terms
 */
public record Design(
    Terms terms, List<Lag> lags, Transform transform, boolean constant, Weights weights) {
  /** The series' own value so many steps earlier. */
  public record Lag(String name, int steps) {}

  public Design {
    lags = List.copyOf(lags);
  }

  /** The name of each column. */
  public List<String> names() {
    return Stream.concat(terms.list().stream().map(Term::name), lags.stream().map(Lag::name))
        .toList();
  }

  public Design without(Collection<String> names) {
    List<Lag> kept = lags.stream().filter(lag -> !names.contains(lag.name)).toList();
    return new Design(terms.without(names), kept, transform, constant, weights);
  }

  /** The columns for the rows of a series. */
  public List<Regressor> columns(Series series) {
    double[] values = transform.apply(series.values());
    List<Regressor> columns = new ArrayList<>(termColumns(series, values.length));
    for (Lag lag : lags) {
      double[] earlier = new double[values.length];
      Arrays.setAll(earlier, t -> t < lag.steps ? Double.NaN : values[t - lag.steps]);
      columns.add(new Regressor(lag.name, earlier));
    }
    return columns;
  }

  private List<Regressor> termColumns(Series series, int rows) {
    return terms.regressors(terms.withKnownLevels(series), rows);
  }

  public RegressionData data(Series series, double discount) {
    double[] values = Samples.transformed(series.values(), transform);
    Samples.requireRoom(values.length, terms.list().size() + lags.size(), "regressor terms");
    return new RegressionData(
        values, columns(series), weights.given(series, values.length), discount, constant);
  }

  /** An equation of these columns, carried so many steps past the last value. */
  public Continuation continued(LinearModel model, Series series, int horizon) {
    double[] values = transform.apply(series.valuesToOrigin());
    int rows = values.length + horizon;
    return new Continuation(
        model,
        lags.stream().mapToInt(Lag::steps).toArray(),
        values,
        termColumns(series, rows),
        weights.givenOrUsual(series, rows));
  }

  void write(ObjectNode target) {
    terms.write(target);
    ArrayNode list = target.putArray("lags");
    lags.forEach(lag -> list.addObject().put("name", lag.name).put("steps", lag.steps));
    Stored.put(target, transform);
    target.put("constant", constant);
    if (weights.column() != null) {
      Stored.put(target.put("weights", weights.column()), "usualWeight", weights.usual());
    }
  }

  static Design read(Stored stored) {
    List<Lag> lags = stored.list("lags", item -> new Lag(item.text("name"), item.integer("steps")));
    int last = 0;
    for (Lag lag : lags) {
      Stored.require(lag.steps > last && lag.steps <= Terms.MAX_LAG, "a lag is out of range");
      last = lag.steps;
    }
    Weights weights =
        stored.has("weights")
            ? new Weights(stored.text("weights"), stored.number("usualWeight"))
            : Weights.NONE;
    Stored.require(weights.usual() > 0, "the usual weight is out of range");
    return new Design(
        Terms.read(stored), lags, stored.transform(), stored.flag("constant"), weights);
  }
}
