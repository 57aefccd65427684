package org.backshift.table.series;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.backshift.table.InputException;
import org.backshift.table.Monitor;
import org.backshift.table.SettingNames;
import org.backshift.table.Table;
import org.backshift.table.time.Duplicates;
import org.backshift.table.time.Reading;
import org.backshift.table.time.TimeAxis;
import org.backshift.table.time.TimeFormat;

/**
 * The series of a table that continues a stored model. A few new rows often leave open how their
 * text is to be read, so the model's axis decides.
 */
public final class NewSeries {
  private final TableScan scan;
  private final SeriesRequest request;
  private final Map<TimeFormat, SeriesSet> byFormat = new ConcurrentHashMap<>();
  private final Map<TimeFormat, TimeFormat> chosen = new ConcurrentHashMap<>();
  private final SeriesSet first;

  /**
   * Reads a table under the rules of the layout, which are the model's.
   *
   * @throws InputException if the table is empty, or its times cannot be read in any way
   */
  public NewSeries(Table table, SeriesLayout layout, Duplicates duplicates, Monitor monitor) {
    request = new SeriesRequest(List.of(), "", List.of(), 0, List.of(), duplicates);
    scan = new TableScan(table, layout, monitor);
    scan.run(true);
    List<Reading> readings = scan.readings();
    first =
        new SeriesSet(scan, readings.isEmpty() ? null : readings.get(0), request, monitor::check);
    readings.stream().limit(1).forEach(reading -> byFormat.put(reading.format(), first));
  }

  /** The set, for what does not depend on the times: its size, keys and value names. */
  public SeriesSet keys() {
    return first;
  }

  /** Warns of steps that the rows fill only in part. */
  public void reportPartialSteps(Monitor monitor) {
    first.reportPartialSteps(monitor);
  }

  /**
   * Tells the user how one of its sets has read times that were text.
   *
   * @param subject completes "Reading ... as"
   */
  public void reportReading(SeriesSet set, String subject, Monitor monitor) {
    byFormat.forEach(
        (format, read) -> {
          if (read.equals(set)) {
            SeriesSet.report(scan.reading(format), subject, monitor);
          }
        });
  }

  /**
   * The set with its times read to suit the axis of series {@code i}, which has the same place in
   * every such set. For a series without rows, {@code i} is -1.
   *
   * @throws InputException if that leaves no reading, or several
   */
  public SeriesSet suiting(int i, TimeAxis known, long nextIndex) {
    List<Reading> readings = scan.readings();
    Optional<TimeFormat> learned = known.format();
    if (readings.isEmpty()) {
      boolean isCoded =
          learned.isPresent()
              && known.isCalendar()
              && scan.layout().time() != null
              && scan.timeColumn().isWhole();
      return isCoded ? readAs(learned.get()) : first;
    }
    if (learned.isPresent()) {
      return readAs(chosen.computeIfAbsent(learned.get(), format -> likeLearned(format, readings)));
    }
    List<SeriesSet> fitting = new ArrayList<>();
    for (Reading reading : readings) {
      SeriesSet set = readAs(reading.format());
      if (readings.size() == 1 || i < 0 || set.fits(i, known, nextIndex)) {
        fitting.add(set);
      }
    }
    if (fitting.size() != 1) {
      throw new InputException(
          scan.timeColumn().ambiguity(readings)
              + " Convert it to dates, or give the learner "
              + SettingNames.FORMAT
              + ", which the model remembers.");
    }
    return fitting.get(0);
  }

  /** The learner's order of day and month holds; a leading four-digit year is clear anyway. */
  private TimeFormat likeLearned(TimeFormat learned, List<Reading> readings) {
    if (scan.timeColumn().reading(learned).failures() <= readings.get(0).failures()) {
      return learned;
    }
    for (Reading reading : readings) {
      if (reading.format().order().equals(learned.order())) {
        return learned.hasShortYear()
            ? new TimeFormat(reading.format().pattern(), learned.firstYear())
            : reading.format();
      }
    }
    TimeFormat only = readings.get(0).format();
    return readings.size() == 1
            && only.pattern().startsWith("yyyy")
            && !only.pattern().contains("#")
        ? only
        : learned;
  }

  private SeriesSet readAs(TimeFormat format) {
    return byFormat.computeIfAbsent(
        format, key -> new SeriesSet(scan, scan.reading(key), request, () -> {}));
  }
}
