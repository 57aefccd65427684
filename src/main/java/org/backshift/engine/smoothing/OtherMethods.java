package org.backshift.engine.smoothing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.math.MultiStart;
import org.backshift.engine.math.SumOfSquares;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.stats.Deterministic;
import org.backshift.engine.stats.LeastSquares;

/** Fits the methods outside the Holt-Winters family, by running them as they are. */
final class OtherMethods {
  private static final double TOLERANCE = 1e-11;
  private static final int MOST_ITERATIONS = 200;
  private static final double LEAST = 1e-4;
  private static final double[] START_CONSTANTS = {0.05, 0.3, 0.7};
  private static final int LONGEST_SEARCHED_WINDOW = 60;

  private final Smoothing request;
  private final double[] series;
  private final Checkpoint checkpoint;

  OtherMethods(Smoothing request, double[] series, Checkpoint checkpoint) {
    this.request = request;
    this.series = series;
    this.checkpoint = checkpoint;
  }

  Trained fit(int period, ZeroVariance zero) {
    return switch (request.method()) {
      case MOVING_AVERAGE -> movingAverage(period);
      case LOCAL_LEVEL -> structural(ZeroVariance.NONE);
      case LOCAL_TREND -> structural(zero);
      default -> oneConstant();
    };
  }

  /** The windows that a search compares: up to a third of the series, and a season if that fits. */
  static int longestWindow(int rows, int period) {
    return Math.max(
        1, Math.min(rows / 3, Math.max(LONGEST_SEARCHED_WINDOW, Math.min(period, 400))));
  }

  /** The sum of squared errors over the rows that even the longest window forecasts. */
  static double windowSquares(double[] series, int window, int longest) {
    double[] errors = new double[series.length];
    Errors.of(new MovingAverage(window), series, errors);
    Arrays.fill(errors, 0, Math.min(longest, errors.length), 0);
    return Vectors.dot(errors, errors);
  }

  private Trained movingAverage(int period) {
    if (request.window() > 0) {
      return new Trained(new MovingAverage(request.window()), 0);
    }
    int longest = longestWindow(series.length, period);
    int best = 1;
    double least = Double.POSITIVE_INFINITY;
    for (int window = 1; window <= longest; window++) {
      checkpoint.check();
      double squares = windowSquares(series, window, longest);
      if (squares < least * (1 - 1e-9)) {
        least = squares;
        best = window;
      }
    }
    return new Trained(new MovingAverage(best), 1);
  }

  /** The coordinates are the square roots of the shares of the variance. */
  private Trained structural(ZeroVariance zero) {
    boolean trend = request.method() == Method.LOCAL_TREND;
    int free = trend && zero == ZeroVariance.NONE ? 2 : 1;
    Function<double[], Smoother> decode =
        x -> {
          double share = x[0] * x[0];
          double bending = free == 2 ? share * x[1] * x[1] : 0;
          return switch (zero) {
            case NONE, TREND ->
                new Structural(1 - share, share - bending, trend ? bending : Double.NaN, 1);
            case LEVEL -> new Structural(1 - share, 0, share, 1);
            case NOISE -> new Structural(0, 1 - share, share, 1);
          };
        };
    List<double[]> starts = new ArrayList<>();
    for (double first : START_CONSTANTS) {
      for (double second : free == 2 ? START_CONSTANTS : new double[1]) {
        starts.add(Arrays.copyOf(new double[] {first, second}, free));
      }
    }
    double[] centred = Arrays.stream(series).map(value -> value - series[0]).toArray();
    Structural shares =
        (Structural) decode.apply(search(decode, centred, starts, free, 1 - LEAST * LEAST));
    // Rescaled so that the innovation variance is that of the next forecast.
    State state = shares.start();
    Arrays.stream(centred).forEach(state::update);
    double next = Math.pow(state.errorScale(), 2);
    double unit = Errors.of(shares, series).statistics(0, series.length).sigma2() * next;
    return new Trained(
        unit > 0
            ? new Structural(
                shares.noise() / next, shares.level() / next, shares.trend() / next, unit)
            : new Structural(0, 1, trend ? 0 : Double.NaN, 0),
        free);
  }

  /** Brown's and Trigg and Leach's methods: the constant if it is free, then the components. */
  private Trained oneConstant() {
    double alpha = request.constants().alpha();
    int constants = Double.isNaN(alpha) ? 1 : 0;
    double[] start = startingComponents();
    Start given = request.initial().given();
    int[] fromData =
        IntStream.range(0, start.length)
            .filter(i -> i == 2 || Double.isNaN(i == 0 ? given.level() : given.trend()))
            .toArray();
    // The adaptive constant jumps with the initial level, which leaves no slope to follow.
    boolean optimise = request.initial().rule() == Initial.Rule.OPTIMAL && start.length > 1;
    int[] free = optimise ? fromData : new int[0];
    double size = Math.sqrt(Vectors.variance(series));
    BiFunction<double[], Double, Smoother> decode =
        (x, centre) -> {
          double[] c = Vectors.resized(start, 3);
          c[0] -= centre;
          for (int i = 0; i < free.length; i++) {
            c[free[i]] += x[constants + i] * size * Math.pow(10, 1 - free[i]);
          }
          double constant = constants == 0 ? alpha : x[0];
          return start.length == 1
              ? new TriggLeach(constant, c[0])
              : new Brown(constant, c[0], c[1], c[2]);
        };
    List<double[]> starts = new ArrayList<>();
    for (double constant : constants == 0 ? new double[1] : START_CONSTANTS) {
      starts.add(Arrays.copyOf(new double[] {constant}, constants + free.length));
    }
    double[] centred = Arrays.stream(series).map(value -> value - series[0]).toArray();
    double[] best = search(x -> decode.apply(x, series[0]), centred, starts, constants, 1 - LEAST);
    return new Trained(decode.apply(best, 0.0), constants + fromData.length);
  }

  private double[] startingComponents() {
    int components = request.method().components();
    Initial initial = request.initial();
    Start line = initial.of(series, 1, components > 1, false);
    double[] start = Arrays.copyOf(new double[] {line.level(), line.trend()}, components);
    if (components == 3
        && initial.rule() != Initial.Rule.MEAN
        && initial.rule() != Initial.Rule.FIRST) {
      boolean all = initial.rule() == Initial.Rule.REGRESSION && initial.rows() == 0;
      double[] rows =
          all
              ? series
              : Initial.head(series, initial.rows() > 0 ? Math.max(3, initial.rows()) : 15);
      List<double[]> columns = LeastSquares.columns(Deterministic.TREND, rows.length);
      columns.add(Arrays.stream(columns.get(1)).map(t -> t * t / 2).toArray());
      LeastSquares parabola = new LeastSquares(rows, columns);
      if (parabola.rank() == 3) {
        Start fitted =
            initial
                .given()
                .over(new Start(parabola.coefficient(0), parabola.coefficient(1), new double[0]));
        return new double[] {fitted.level(), fitted.trend(), parabola.coefficient(2)};
      }
    }
    return start;
  }

  /** The best point, whose first coordinates lie above 0 and up to {@code most}. */
  private double[] search(
      Function<double[], Smoother> decode,
      double[] values,
      List<double[]> starts,
      int bounded,
      double most) {
    SumOfSquares likelihood =
        new SumOfSquares() {
          @Override
          public int length() {
            return values.length;
          }

          @Override
          public boolean residuals(double[] point, double[] residuals) {
            checkpoint.check();
            Errors errors = Errors.of(decode.apply(point), values, residuals);
            Vectors.scale(residuals, Math.exp(errors.logScales() / errors.count()));
            return true;
          }

          @Override
          public double least(int coordinate) {
            return coordinate < bounded ? LEAST : Double.NEGATIVE_INFINITY;
          }

          @Override
          public double most(int coordinate) {
            return coordinate < bounded ? most : Double.POSITIVE_INFINITY;
          }
        };
    MultiStart search =
        new MultiStart(likelihood, starts.get(0).length, TOLERANCE, MOST_ITERATIONS);
    starts.forEach(search::from);
    return search.best();
  }
}
