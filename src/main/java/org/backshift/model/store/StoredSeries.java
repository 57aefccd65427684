package org.backshift.model.store;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import org.backshift.engine.math.Vectors;
import org.backshift.model.FittedSeries;
import org.backshift.model.Forecaster;
import org.backshift.table.ColumnType;
import org.backshift.table.calendar.Occasions;
import org.backshift.table.series.Extra;
import org.backshift.table.series.Series;
import org.backshift.table.series.SeriesKey;
import org.backshift.table.series.SeriesLayout;

/**
 * Reads a series from a file and checks it. A checksum tells damage, but anyone can make it right
 * again, so nothing that later code relies on is taken on trust.
 */
public final class StoredSeries {
  private static final int LONGEST_PERIOD = 100_000;

  private StoredSeries() {}

  public static Series history(SeriesLayout layout, SeriesKey key, Stored stored) {
    // Short regressors would be padded, and so take memory that the file's size does not show.
    int rows = stored.node().path("values").size();
    for (JsonNode regressor : stored.node().path("regressors")) {
      Stored.require(regressor.path("values").size() >= rows, "a regressor is cut short");
    }
    Series history = SeriesJson.readSeries(layout, key, stored);
    Stored.require(
        history.period() >= 1 && history.period() <= LONGEST_PERIOD, "the period is out of range");
    Stored.require(Vectors.countObserved(history.values()) > 0, "a series has no values");
    Stored.require(
        layout.values().stream().anyMatch(column -> column.name().equals(history.valueName())),
        "a series is of an unknown column");
    checkRows(history);
    return history;
  }

  static void checkRows(Series history) {
    history.axis().position(history.values().length - 1L);
    for (Extra extra : history.extras()) {
      int levels = extra.levels().size();
      Stored.require(
          (levels == 0 && extra.column().type() != ColumnType.TEXT)
              || Arrays.stream(extra.values()).noneMatch(code -> code < 0 || code >= levels),
          "a regressor has an unknown level");
    }
  }

  static FittedSeries fitted(
      SeriesLayout layout,
      SeriesKey key,
      Stored stored,
      Occasions occasions,
      List<ModelFamily> families) {
    Series history = history(layout, key, stored).with(occasions);
    Stored.require(
        occasions.equals(Occasions.NONE) || history.axis().isCalendar(),
        "a series without dates has a calendar");
    Forecaster forecaster = ModelFamily.read(stored.object("model"), families);
    forecaster.requireBelongsTo(history);
    forecaster.check(history);
    return new FittedSeries(history, forecaster);
  }
}
