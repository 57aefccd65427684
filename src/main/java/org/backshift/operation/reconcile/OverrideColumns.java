package org.backshift.operation.reconcile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.backshift.table.Column;
import org.backshift.table.ColumnNames;
import org.backshift.table.ColumnType;
import org.backshift.table.InputException;
import org.backshift.table.Schema;
import org.backshift.table.series.SeriesLayout;
import org.backshift.table.time.TimeRules;

/** Finds the columns of a table of overrides. */
final class OverrideColumns {
  private OverrideColumns() {}

  /**
   * The layout by which to read it, with the model's key columns that it has.
   *
   * @throws InputException if it has no time, or no clear column of figures
   */
  static SeriesLayout layout(SeriesLayout model, Schema given) {
    Schema schema = model.inRows(given);
    List<Column> rest = new ArrayList<>(schema.columns());
    List<Column> groups = new ArrayList<>();
    model.keyColumns().forEach(key -> take(key.name(), rest).ifPresent(groups::add));
    Column time = model.time();
    Optional<Column> clock = take(model.rules().clock(), rest);
    if (time == null) {
      rest.remove(counter(schema));
    } else if (model.hasTimeIn(schema) || take(time.name(), new ArrayList<>(rest)).isPresent()) {
      time = take(time.name(), rest).orElse(time);
      model.timeParts().forEach(part -> take(part.name(), rest));
    } else {
      throw new InputException(
          "The overrides have no column "
              + ColumnNames.list(model.timeColumns(), " and ")
              + ". Add the time of each figure under that name.");
    }
    // A figure is for a whole step, so none is summed or filled in as the learner's rows were.
    TimeRules plain = TimeRules.DEFAULT;
    TimeRules rules =
        new TimeRules(
            model.rules().format(),
            clock.map(Column::name).orElse(""),
            "",
            plain.aggregate(),
            plain.emptySteps(),
            plain.partialSteps(),
            plain.missingTimes());
    return new SeriesLayout(
        groups,
        time,
        List.of(new Column(figures(model, rest).name(), ColumnType.NUMBER)),
        List.of(),
        rules,
        false,
        model.timeParts());
  }

  /** The column that places the figures for a model without times. */
  static Column counter(Schema schema) {
    List<Column> columns = new ArrayList<>(schema.columns());
    return take("Row", columns)
        .or(() -> take("Step", columns))
        .filter(column -> column.type().isNumeric())
        .orElseThrow(
            () ->
                new InputException(
                    "The model has no time column, so the overrides need a column 'Row' or 'Step' of whole numbers, as in the forecast. Add it."));
  }

  private static Column figures(SeriesLayout model, List<Column> rest) {
    List<Column> numbers = rest.stream().filter(column -> column.type().isNumeric()).toList();
    return take(Reconciler.OVERRIDE, rest)
        .or(
            () ->
                model.values().size() == 1
                    ? take(model.values().get(0).name(), rest)
                    : Optional.empty())
        .or(() -> take("Forecast", rest))
        .or(
            () ->
                Stream.of(rest, numbers)
                    .filter(one -> one.size() == 1)
                    .map(one -> one.get(0))
                    .findFirst())
        .orElseThrow(
            () ->
                new InputException(
                    "It is not clear which column of the overrides holds the figures. Name it '"
                        + Reconciler.OVERRIDE
                        + "'."));
  }

  /** Removes and returns the column of a name, or else of one that differs in case or spaces. */
  static Optional<Column> take(String name, List<Column> columns) {
    Optional<Column> found =
        Stream.concat(
                columns.stream().filter(column -> column.name().equals(name)),
                columns.stream()
                    .filter(
                        column -> ColumnNames.words(column.name()).equals(ColumnNames.words(name))))
            .filter(column -> !name.isEmpty())
            .findFirst();
    found.ifPresent(columns::remove);
    return found;
  }
}
