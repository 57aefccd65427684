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
import org.backshift.table.series.SeriesKey;
import org.backshift.table.series.SeriesLayout;
import org.backshift.table.time.TimeRules;
import org.jspecify.annotations.Nullable;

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
        figures(model, rest).stream()
            .map(one -> new Column(one.name(), ColumnType.NUMBER))
            .toList(),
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

  /**
   * The column Override, or else all that are named as the model's values, or else the only one.
   */
  private static List<Column> figures(SeriesLayout model, List<Column> rest) {
    Optional<Column> override = take(Reconciler.OVERRIDE, rest);
    if (override.isPresent()) {
      return List.of(override.get());
    }
    List<Column> named = new ArrayList<>();
    model.values().forEach(value -> take(value.name(), rest).ifPresent(named::add));
    return named.isEmpty() ? List.of(unnamed(rest)) : named;
  }

  private static Column unnamed(List<Column> rest) {
    List<Column> numbers = rest.stream().filter(column -> column.type().isNumeric()).toList();
    return take("Forecast", rest)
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

  /**
   * The key of the figures in a column. One that is named as one of several value columns is for
   * that one.
   *
   * @param cells the row's cells under the model's key columns
   * @throws InputException if they name another value column
   */
  static SeriesKey key(SeriesLayout model, List<String> cells, String header) {
    List<@Nullable Object> key = new ArrayList<>(cells);
    List<Column> others = new ArrayList<>(model.values());
    Optional<Column> value = others.size() > 1 ? take(header, others) : Optional.empty();
    if (value.isPresent()) {
      int last = cells.size() - 1;
      String given = cells.get(last);
      if (!Keys.isTotalWord(given)
          && take(given, new ArrayList<>(List.of(value.get()))).isEmpty()) {
        throw new InputException(
            "The overrides have a figure for "
                + ColumnNames.quoted(given)
                + " in the column '"
                + header
                + "'. Name that column '"
                + Reconciler.OVERRIDE
                + "', or remove the column '"
                + model.keyColumns().get(last).name()
                + "'.");
      }
      key.set(last, Keys.text(value.get().name()));
    }
    return new SeriesKey(key);
  }

  /** The refusal of a figure that could be for any of several value columns. */
  static InputException unassigned(SeriesLayout model, String header) {
    return new InputException(
        "It is not clear whether a figure in the column '"
            + header
            + "' of the overrides is for "
            + ColumnNames.list(model.values(), " or ")
            + ". Add a column '"
            + model.keyColumns().get(model.groups().size()).name()
            + "' with one of these names in each row, or give the column of figures that name.");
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
