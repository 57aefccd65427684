package org.backshift.operation;

import java.time.LocalDate;
import java.util.List;
import org.backshift.model.ForecastModel;
import org.backshift.operation.arima.ArimaLearner;
import org.backshift.operation.predict.Predictor;
import org.backshift.operation.shared.SeriesRun;
import org.backshift.table.ColumnType;
import org.backshift.table.Table;
import org.backshift.table.series.Series;
import org.backshift.testing.Run;
import org.backshift.testing.StoredModels;
import org.backshift.testing.Tables;

/** Runs a random walk, which any few values fit, through a stored model. */
final class TimeRuns {
  private TimeRuns() {}

  /** The column "Date" with these cells, separated by semicolons, and the squares as "y". */
  static Table texts(String cells) {
    String[] texts = cells.split(";", -1);
    return new Tables()
        .with("Date", ColumnType.TEXT, texts.length, i -> texts[i])
        .with("y", ColumnType.NUMBER, i -> (i + 1.0) * (i + 1))
        .table();
  }

  /** Consecutive dates, each with the value 1. */
  static Table days(String first, int count) {
    return ones(first, count).table();
  }

  static Tables ones(String first, int count) {
    return new Tables()
        .with("Date", ColumnType.DATE, count, LocalDate.parse(first)::plusDays)
        .with("y", ColumnType.NUMBER, i -> 1.0);
  }

  static Run learn(String settings, Table table) {
    return new Run(new ArimaLearner(), ("order=0,1,0 " + settings).strip(), table);
  }

  static Run predict(Run earlier, Table rows) {
    return new Run(new Predictor(), "", stored(earlier), rows);
  }

  static List<Object> nextTimes(Run learner, String column) {
    return new Run(new Predictor(), "", stored(learner)).cells("forecast", column);
  }

  static Series history(Run run, int series) {
    return SeriesRun.requireModel(stored(run).series().get(series)).history();
  }

  private static ForecastModel stored(Run run) {
    return StoredModels.reloaded(run.model());
  }
}
