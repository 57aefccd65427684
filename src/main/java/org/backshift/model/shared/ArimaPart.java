package org.backshift.model.shared;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.backshift.engine.Coefficient;
import org.backshift.engine.FitStatistics;
import org.backshift.engine.Regressor;
import org.backshift.engine.arima.Arima;
import org.backshift.engine.arima.ArimaFit;
import org.backshift.engine.arima.ArimaModel;
import org.backshift.engine.arima.ArimaOrder;
import org.backshift.engine.math.Vectors;
import org.backshift.model.store.ModelFamily;
import org.backshift.model.store.Stored;
import org.backshift.table.series.Series;

/**
 * A regression with ARIMA errors as it was estimated: a whole model, the noise or an input of a
 * transfer function, or a member of a combination.
 *
 * @param estimates with the engine's signs
 */
public record ArimaPart(
    ArimaModel model,
    Terms terms,
    List<Coefficient> estimates,
    FitStatistics statistics,
    int heldArmaTerms,
    MaSign maSign) {
  public static final String KIND = "arima";

  public static ArimaPart of(ArimaFit fit, Terms terms, MaSign maSign) {
    return new ArimaPart(
        fit.model(),
        terms.without(fit.dropped()),
        fit.coefficients(),
        fit.statistics(),
        fit.heldArmaTerms(),
        maSign);
  }

  public String name() {
    return model.order().toString();
  }

  public List<Coefficient> coefficients() {
    return estimates.stream()
        .map(
            c ->
                new Coefficient(
                    c.term(), maSign.convert(c.term(), c.estimate()), c.standardError()))
        .toList();
  }

  /** The estimated ARMA terms: p + q + P + Q, less any that were held. */
  public int autocorrelationParameters() {
    return model.order().armaCount() - heldArmaTerms;
  }

  /** The columns of the mean or drift and of the regressors, less those whose values were held. */
  public List<double[]> estimatedColumns(List<Regressor> regressors, int rows) {
    Set<String> estimated =
        estimates.stream()
            .filter(c -> !Double.isNaN(c.standardError()))
            .map(Coefficient::term)
            .collect(Collectors.toSet());
    Regressor constant = new Regressor(model.order().constantTerm(), model.constantColumn(rows));
    return Stream.concat(Stream.of(constant), regressors.stream())
        .filter(regressor -> estimated.contains(regressor.name()))
        .map(Regressor::values)
        .toList();
  }

  public void check(Series history) {
    Transforms.check(model.transform(), history);
    terms.requireKnownLevels(history);
  }

  public void write(ObjectNode target) {
    write(target, Stored::put);
  }

  public void write(ObjectNode target, Stored.CoefficientWriter writer) {
    ArimaOrder order = model.order();
    target.put(ModelFamily.KIND, KIND);
    target.put("p", order.p()).put("d", order.d()).put("q", order.q());
    target.put("P", order.seasonalP()).put("D", order.seasonalD()).put("Q", order.seasonalQ());
    target.put("period", order.period()).put("heldArmaTerms", heldArmaTerms);
    Stored.put(target, model.transform());
    Stored.put(target, "maSign", maSign);
    writer.put(target, estimates, statistics);
    terms.write(target);
  }

  public void requireBelongsTo(Series history) {
    terms.requireComputable(history);
    Set<String> names = new HashSet<>(model.regression().keySet());
    names.remove(model.order().constantTerm());
    Stored.require(
        names.equals(terms.list().stream().map(Term::name).collect(Collectors.toSet())),
        "the coefficients do not match the regressors");
    Stored.require(
        Vectors.countObserved(history.values()) >= model.order().differencing().span(),
        "the history is too short for the differences");
  }

  public static ArimaPart read(Stored stored) {
    ArimaOrder order =
        ArimaOrder.of(stored.integer("p"), stored.integer("d"), stored.integer("q"))
            .seasonal(
                stored.integer("P"),
                stored.integer("D"),
                stored.integer("Q"),
                stored.integer("period"));
    List<Coefficient> estimates = stored.coefficients();
    Stored.require(
        estimates.stream()
            .limit(order.armaCount())
            .map(Coefficient::term)
            .toList()
            .equals(order.armaTerms()),
        "the coefficients do not match the orders");
    int held = stored.integer("heldArmaTerms");
    Stored.require(held >= 0 && held <= order.armaCount(), "'heldArmaTerms' is out of range");
    double[] arma = new double[order.armaCount()];
    Arrays.setAll(arma, i -> estimates.get(i).estimate());
    Map<String, Double> regression = new LinkedHashMap<>();
    for (Coefficient coefficient : estimates.subList(arma.length, estimates.size())) {
      regression.put(coefficient.term(), coefficient.estimate());
    }
    regression.remove(Arima.INTERCEPT);
    return new ArimaPart(
        new ArimaModel(order, arma, regression, stored.transform()),
        Terms.read(stored),
        estimates,
        stored.statistics(),
        held,
        stored.choice("maSign", MaSign.class));
  }

  /** The same differencing and regression without any AR or MA terms. */
  public ArimaModel withoutArma() {
    ArimaOrder order = model.order();
    return new ArimaModel(
        ArimaOrder.of(0, order.d(), 0).seasonal(0, order.seasonalD(), 0, order.period()),
        new double[0],
        model.regression(),
        model.transform());
  }
}
