package org.backshift.engine.theory;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.backshift.engine.arima.ArimaModel;
import org.backshift.engine.arima.Factor;
import org.backshift.engine.internal.Arguments;
import org.backshift.engine.math.Differencing;
import org.backshift.engine.math.LagPolynomials;
import org.backshift.engine.math.Recurrence;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.smoothing.EquivalentArima;
import org.backshift.engine.stats.Autocorrelation;

/**
 * An ARIMA process at given coefficients, which need be neither stationary nor invertible. Every
 * polynomial has the form 1 - c1 B - c2 B² - ...
 *
 * @param factors the coefficients of each factor; one that is absent has none
 * @param differencing its period is also that of the seasonal factors
 * @param constant the mean without differencing, and the drift per step with one difference
 * @param variance that of the innovations
 */
public record ArimaProcess(
    Map<Factor, double[]> factors, Differencing differencing, double constant, double variance) {
  /** Typed coefficients such as 0.7 and 0.3 miss their unit root by rounding. */
  private static final double INSIDE = 1 - 1e-10;

  public ArimaProcess {
    Arguments.given("factors", factors);
    Arguments.given("differencing", differencing);
    Arguments.notInfinite("constant", constant);
    Arguments.notNegative("variance", variance);
    factors.values().forEach(terms -> Arguments.complete("factors", terms));
    factors = Map.copyOf(factors);
  }

  /** The process of a model's errors, about its mean or drift. */
  public static ArimaProcess of(ArimaModel model, double variance) {
    Arguments.given("model", model);
    return new ArimaProcess(
        Factor.ALL.stream().collect(Collectors.toMap(factor -> factor, model::factor)),
        model.order().differencing(),
        model.regression().getOrDefault(model.order().constantTerm(), 0.0),
        variance);
  }

  public static ArimaProcess of(EquivalentArima arima, double variance) {
    Arguments.given("arima", arima);
    return new ArimaProcess(
        Map.of(Factor.AR, arima.ar(), Factor.MA, arima.ma()), arima.differencing(), 0, variance);
  }

  public double[] factor(Factor factor) {
    Arguments.given("factor", factor);
    return factors.getOrDefault(factor, new double[0]).clone();
  }

  /** The lag of a factor's first term. */
  public int stride(Factor factor) {
    Arguments.given("factor", factor);
    return factor == Factor.AR || factor == Factor.MA ? 1 : differencing.period();
  }

  /** φ(B) Φ(B^s), without the differences. */
  double[] ar() {
    return product(Factor.AR, Factor.SEASONAL_AR);
  }

  /** θ(B) Θ(B^s). */
  double[] ma() {
    return product(Factor.MA, Factor.SEASONAL_MA);
  }

  private double[] product(Factor regular, Factor seasonal) {
    return LagPolynomials.multiply(
        factor(regular), LagPolynomials.spread(factor(seasonal), stride(seasonal)));
  }

  private double[] arWithDifferences() {
    return LagPolynomials.multiply(ar(), differencing.polynomial());
  }

  /** ψ0 = 1, ψ1, ... in y(t) = Σ ψj e(t - j), differences included. */
  public double[] psiWeights(int count) {
    Arguments.count("count", count);
    return LagPolynomials.ratio(ma(), arWithDifferences(), count);
  }

  /** π0 = -1, π1, ... in y(t) = π1 y(t - 1) + π2 y(t - 2) + ... + e(t), differences included. */
  public double[] piWeights(int count) {
    Arguments.count("count", count);
    return Arrays.stream(LagPolynomials.ratio(arWithDifferences(), ma(), count))
        .map(weight -> 0.0 - weight)
        .toArray();
  }

  public boolean isStationary() {
    return differencing.span() == 0 && hasStationaryDifferences();
  }

  /** Whether every AR root lies outside the unit circle. */
  public boolean hasStationaryDifferences() {
    return isStable(Factor.AR) && isStable(Factor.SEASONAL_AR);
  }

  public boolean isInvertible() {
    return isStable(Factor.MA) && isStable(Factor.SEASONAL_MA);
  }

  private boolean isStable(Factor factor) {
    return LagPolynomials.inverseRootsWithin(factor(factor), INSIDE);
  }

  /** The mean of the differenced series; {@code NaN} if it is not stationary. */
  public double differencedMean() {
    return hasStationaryDifferences() ? constant * Math.max(1, differencing.span()) : Double.NaN;
  }

  /** The variance of the differenced series; {@code NaN} if it is not stationary. */
  public double differencedVariance() {
    return variance * unitCovariances(0)[0];
  }

  /** The differenced series' autocorrelations from lag 0; {@code NaN} if it is not stationary. */
  public double[] autocorrelations(int maxLag) {
    Arguments.count("maxLag", maxLag);
    double[] covariances = unitCovariances(maxLag);
    return Arrays.stream(covariances).map(covariance -> covariance / covariances[0]).toArray();
  }

  /** Its partial autocorrelations from lag 1. */
  public double[] partialAutocorrelations(int maxLag) {
    Arguments.count("maxLag", maxLag);
    return hasStationaryDifferences()
        ? Autocorrelation.partials(autocorrelations(maxLag), maxLag)
        : Vectors.missing(maxLag);
  }

  /** The AR part's autocovariances, passed through θ(B) and then through θ(1/B). */
  private double[] unitCovariances(int maxLag) {
    if (!hasStationaryDifferences()) {
      return Vectors.missing(maxLag + 1);
    }
    Recurrence ma = new Recurrence(ma());
    int q = ma.degree();
    double[] oneSided = new Autoregression(ar()).autocovariances(maxLag + q + 1);
    int top = maxLag + 2 * q;
    double[] bothSides = new double[top + 1];
    Arrays.setAll(bothSides, i -> oneSided[Math.abs(i - q)]);
    double[] reversed = new double[maxLag + q + 1];
    Arrays.setAll(reversed, i -> bothSides[top - i] - ma.next(bothSides, top - i));
    double[] covariances = new double[maxLag + 1];
    Arrays.setAll(covariances, k -> reversed[maxLag + q - k] - ma.next(reversed, maxLag + q - k));
    return covariances;
  }

  /** A factor's roots in its own lag, those nearest the origin first. */
  public List<Root> roots(Factor factor) {
    double[] terms = factor(factor);
    int degree = terms.length;
    while (degree > 0 && terms[degree - 1] == 0) {
      degree--;
    }
    return LagPolynomials.inverseRoots(Arrays.copyOf(terms, degree)).stream()
        .map(inverse -> new Root(factor, stride(factor), inverse))
        .sorted(
            Comparator.comparingDouble(Root::modulus)
                .thenComparing(r -> r.inverse().getImaginary()))
        .toList();
  }

  /** Such as ARIMA(0,1,1)(0,1,1)[12]. */
  public String name() {
    String regular = orders(Factor.AR, differencing.regular(), Factor.MA);
    String seasonal = orders(Factor.SEASONAL_AR, differencing.seasonal(), Factor.SEASONAL_MA);
    return "ARIMA"
        + regular
        + (seasonal.equals("(0,0,0)") ? "" : seasonal + "[" + differencing.period() + "]");
  }

  private String orders(Factor ar, int differences, Factor ma) {
    return "(" + factor(ar).length + "," + differences + "," + factor(ma).length + ")";
  }
}
