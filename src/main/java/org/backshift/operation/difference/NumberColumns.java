package org.backshift.operation.difference;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.backshift.engine.math.Vectors;
import org.backshift.operation.Setting;
import org.backshift.operation.SettingTypes;
import org.backshift.operation.Settings;
import org.backshift.operation.shared.SeriesTable;
import org.backshift.table.Column;
import org.backshift.table.ColumnType;
import org.backshift.table.Schema;
import org.backshift.table.Table;

/**
 * Where the results for a table's value columns go, when its rows are kept.
 *
 * @param schema the output's columns
 * @param names the result column of each value column
 */
public record NumberColumns(Schema schema, List<String> names) {

  public static final String REPLACE_TITLE = "Replace the value columns";
  public static final String REPLACE_HELP =
      "Writes the results over the value columns instead of into new ones.";
  public static final Setting<Boolean> REPLACE =
      SettingTypes.toggle("replace", REPLACE_TITLE, REPLACE_HELP);

  /** Appends columns named by the title and, if there are several, a label; or replaces them. */
  static NumberColumns of(
      Settings settings,
      List<Column> kept,
      List<Column> values,
      String title,
      UnaryOperator<String> label) {
    List<Column> columns = new ArrayList<>(kept);
    List<String> names = new ArrayList<>();
    for (Column value : values) {
      if (settings.get(REPLACE)) {
        columns.set(
            new Schema(columns).indexOf(value.name()), new Column(value.name(), ColumnType.NUMBER));
        names.add(value.name());
      } else {
        String name = values.size() == 1 ? title : title + " (" + label.apply(value.name()) + ")";
        SeriesTable.addUniquely(columns, new Column(name, ColumnType.NUMBER));
        names.add(columns.get(columns.size() - 1).name());
      }
    }
    return new NumberColumns(new Schema(columns), names);
  }

  /** The result column of the value column with this name. */
  String nameFor(List<Column> values, String valueName) {
    return names.get(new Schema(values).indexOf(valueName));
  }

  /** Missing cells for each result column. Each series fills in its own rows, from any thread. */
  Map<String, double[]> emptyCells(Table table) {
    Map<String, double[]> cells = new HashMap<>();
    names.forEach(name -> cells.put(name, Vectors.missing(Math.toIntExact(table.rowCount()))));
    return cells;
  }
}
