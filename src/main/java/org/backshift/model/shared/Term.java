package org.backshift.model.shared;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.backshift.engine.math.Vectors;
import org.backshift.model.store.Stored;
import org.backshift.table.ColumnType;
import org.backshift.table.calendar.Occasion;
import org.backshift.table.calendar.Occasions;
import org.backshift.table.calendar.RowDays;
import org.backshift.table.series.Extra;
import org.backshift.table.series.Series;
import org.backshift.table.time.Step;
import org.backshift.table.time.TimeAxis;
import org.jspecify.annotations.Nullable;

/** One regressor of a model, and how to compute it for any row of a series. */
public sealed interface Term {
  /** Its name in the coefficients table. */
  String name();

  /** Its values from the series' first row; {@code NaN} where they are not known. */
  double[] values(Series series, int rows);

  void write(ObjectNode target);

  /** What it reads from the table's columns. */
  default List<FromColumn> sources() {
    return List.of();
  }

  /**
   * A column's value some steps earlier or, given a level, whether the column had that level.
   *
   * @param level {@code null} for a numeric or boolean column
   */
  record FromColumn(String name, String column, @Nullable String level, int lag) implements Term {
    @Override
    public double[] values(Series series, int rows) {
      Extra extra = Terms.extra(series, column);
      int code = level == null ? 0 : extra.levels().indexOf(level);
      double[] values = Vectors.missing(rows);
      for (int t = lag; t < rows && t - lag < extra.values().length; t++) {
        double cell = extra.values()[t - lag];
        values[t] = level == null || Double.isNaN(cell) ? cell : (cell == code ? 1 : 0);
      }
      return values;
    }

    @Override
    public List<FromColumn> sources() {
      return List.of(this);
    }

    @Override
    public void write(ObjectNode target) {
      target.put("kind", "column").put("name", name).put("column", column);
      target.put("level", level).put("lag", lag);
    }
  }

  /** One of the series' holidays or events. */
  record FromOccasion(String name, String occasion, Part part) implements Term {
    /** Which days the term marks. */
    public enum Part {
      ITSELF,
      /** A moved day off. It is in the holiday's own term too, so this has the difference. */
      DAY_OFF,
      DAY_BEFORE,
      DAY_AFTER
    }

    @Override
    public double[] values(Series series, int rows) {
      return values(series.occasions(), new RowDays(series.axis(), rows));
    }

    public double[] values(Occasions occasions, RowDays rows) {
      Occasion own = occasions.find(occasion).orElseThrow();
      return switch (part) {
        case ITSELF -> occasions.column(own, rows, 0);
        case DAY_OFF -> occasions.column(own.onlyMoved(), rows, 0);
        case DAY_BEFORE -> occasions.beside(own, rows, -1);
        case DAY_AFTER -> occasions.beside(own, rows, 1);
      };
    }

    @Override
    public void write(ObjectNode target) {
      target.put("kind", "occasion").put("name", name).put("occasion", occasion);
      Stored.put(target, "part", part);
    }
  }

  /** The row's number, from 1. */
  record Trend() implements Term {
    @Override
    public String name() {
      return "trend";
    }

    @Override
    public double[] values(Series series, int rows) {
      return IntStream.rangeClosed(1, rows).asDoubleStream().toArray();
    }

    @Override
    public void write(ObjectNode target) {
      target.put("kind", "trend");
    }
  }

  /** A power of the row's number, from the square on. */
  record Power(String name, int degree) implements Term {
    @Override
    public double[] values(Series series, int rows) {
      return IntStream.rangeClosed(1, rows).mapToDouble(t -> Math.pow(t, degree)).toArray();
    }

    @Override
    public void write(ObjectNode target) {
      target.put("kind", "power").put("name", name).put("degree", degree);
    }
  }

  /**
   * 1 in the row {@code first}, counted from 0, and in every period's row after it. A season of
   * whole days follows the wall clock when that is put forward or back.
   */
  record Dummy(String name, int period, int first) implements Term {
    private static final long MICROSECONDS_IN_DAY = 86_400_000_000L;

    @Override
    public double[] values(Series series, int rows) {
      TimeAxis axis = series.axis();
      boolean byClock =
          axis.timeType() == ColumnType.ZONED_DATE_TIME
              && axis.step().unit() == Step.Unit.MICROSECOND
              && axis.step().size() * period % MICROSECONDS_IN_DAY == 0;
      double start = axis.position(0);
      return LongStream.range(0, rows)
          .map(
              t ->
                  byClock
                      ? Math.floorDiv(
                          Math.round(1000 * (axis.position(t) - start)), axis.step().size())
                      : t)
          .mapToDouble(steps -> Math.floorMod(steps, period) == first ? 1 : 0)
          .toArray();
    }

    @Override
    public void write(ObjectNode target) {
      target.put("kind", "dummy").put("name", name).put("period", period).put("first", first);
    }
  }

  /** Columns multiplied row by row. */
  record Product(String name, List<FromColumn> factors) implements Term {
    @Override
    public double[] values(Series series, int rows) {
      double[] product = Vectors.filled(rows, 1);
      for (FromColumn factor : factors) {
        double[] values = factor.values(series, rows);
        Arrays.setAll(product, t -> product[t] * values[t]);
      }
      return product;
    }

    @Override
    public List<FromColumn> sources() {
      return factors;
    }

    @Override
    public void write(ObjectNode target) {
      ArrayNode list = target.put("kind", "product").put("name", name).putArray("factors");
      factors.forEach(factor -> factor.write(list.addObject()));
    }
  }

  /** The sine or cosine of 2π · harmonic · t / period, with t the row's number from 1. */
  record Wave(double period, int harmonic, boolean sine) implements Term {
    @Override
    public String name() {
      return (sine ? "sin" : "cos") + harmonic + "[" + Numbers.plain(period) + "]";
    }

    @Override
    public double[] values(Series series, int rows) {
      double[] values = new double[rows];
      for (int t = 0; t < rows; t++) {
        // Reducing first makes a whole period repeat exactly, so that differencing removes it.
        double angle = 2 * Math.PI * ((t + 1.0) * harmonic % period) / period;
        values[t] = sine ? Math.sin(angle) : Math.cos(angle);
      }
      return values;
    }

    @Override
    public void write(ObjectNode target) {
      target.put("kind", "wave").put("period", period).put("harmonic", harmonic).put("sine", sine);
    }
  }
}
