package org.backshift.table.series;

import java.util.Arrays;
import java.util.List;
import org.backshift.engine.auto.history.Rhythm;
import org.backshift.engine.math.Vectors;
import org.backshift.table.calendar.Occasions;
import org.backshift.table.time.OpenTimes;
import org.backshift.table.time.TimeAxis;

/**
 * One series on its time grid, from its first row to its last.
 *
 * @param key which series of the table this is
 * @param valueName the name of the value column
 * @param axis the time of each index
 * @param period the steps in one season; 1 if there is none
 * @param values NaN where the cell is missing or the time was skipped; never infinite
 * @param extras the layout's extra columns, on the same grid
 * @param occasions its holidays and events, past and future
 */
public record Series(
    SeriesKey key,
    String valueName,
    TimeAxis axis,
    int period,
    double[] values,
    List<Extra> extras,
    Occasions occasions) {
  public Series {
    extras = List.copyOf(extras);
  }

  /** One without holidays or events. */
  public Series(
      SeriesKey key,
      String valueName,
      TimeAxis axis,
      int period,
      double[] values,
      List<Extra> extras) {
    this(key, valueName, axis, period, values, extras, Occasions.NONE);
  }

  /** What its period tells of its steps, or its opening times if it has any. */
  public Rhythm rhythm() {
    if (axis.step().timetable() instanceof OpenTimes open) {
      int week = open.slots().size();
      return new Rhythm(period, Math.round((float) week / open.days()), week);
    }
    return Rhythm.of(period);
  }

  public Series with(Occasions others) {
    return new Series(key, valueName, axis, period, values, extras, others);
  }

  /** A copy of the values up to the last that was observed, which is where forecasts start. */
  public double[] valuesToOrigin() {
    return Arrays.copyOf(values, Vectors.observedEnd(values));
  }
}
