package org.backshift.knime.dialog;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.backshift.knime.port.CellTypes;
import org.backshift.operation.shared.DataSettings;
import org.backshift.table.ColumnType;
import org.backshift.table.shape.SplitTime;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.ColumnChoicesProvider;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;

/**
 * The columns that a dialog offers from the node's first input table. Several are chosen in a twin
 * list: the combo box of KNIME 5.8 ignores choices that a provider gives, and stays empty.
 */
public final class ColumnChoices {
  public static final String OFFERED = "Available";
  public static final String CHOSEN = "Chosen";

  private ColumnChoices() {}

  /** Every column. */
  public static final class All implements ColumnChoicesProvider {
    @Override
    public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
      return columns(input, type -> true);
    }
  }

  /** Columns of numbers. */
  public static final class Numeric implements ColumnChoicesProvider {
    @Override
    public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
      return columns(input, ColumnType::isNumeric);
    }
  }

  /** Columns of numbers, and after them those of text, which may hold amounts such as $1,234. */
  public static final class Values implements ColumnChoicesProvider {
    @Override
    public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
      return Stream.concat(
              columns(input, ColumnType::isNumeric).stream(),
              columns(input, type -> type == ColumnType.TEXT).stream())
          .toList();
    }
  }

  /** Columns of numbers, or of true and false. */
  public static final class NumericOrBoolean implements ColumnChoicesProvider {
    @Override
    public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
      return columns(input, type -> type.isNumeric() || type == ColumnType.BOOLEAN);
    }
  }

  /**
   * Columns that can be a time axis, after the two choices that need none, and then split times.
   */
  public static final class Time implements StringChoicesProvider {
    @Override
    public List<StringChoice> computeState(NodeParametersInput input) {
      String guess =
          Guesses.of(DataSettings.TIME, input).stream()
              .map(name -> ": " + name)
              .findFirst()
              .orElse("");
      List<DataColumnSpec> columns =
          columns(input, type -> type.isCalendar() || type.isNumeric() || type == ColumnType.TEXT);
      List<String> names = columns.stream().map(DataColumnSpec::getName).toList();
      return Stream.concat(
              after(
                  columns,
                  new StringChoice("auto", "(Automatic" + guess + ")"),
                  new StringChoice("none", "(None: use the row order)"))
                  .stream(),
              SplitTime.choices(names).stream().map(split -> new StringChoice(split, split)))
          .toList();
    }
  }

  /** Columns that can hold a time of day. KNIME's own type for that counts as another type. */
  public static final class TimeOfDay implements StringChoicesProvider {
    @Override
    public List<StringChoice> computeState(NodeParametersInput input) {
      return after(
          columns(input, type -> !type.isCalendar() && type != ColumnType.BOOLEAN),
          new StringChoice("auto", "(Automatic)"),
          new StringChoice("none", "(None)"));
    }
  }

  /** One column of numbers, or none. */
  public static final class OptionalNumeric implements StringChoicesProvider {
    @Override
    public List<StringChoice> computeState(NodeParametersInput input) {
      return after(columns(input, ColumnType::isNumeric), new StringChoice("", "(None)"));
    }
  }

  private static List<StringChoice> after(List<DataColumnSpec> columns, StringChoice... first) {
    return Stream.concat(
            Stream.of(first), columns.stream().map(c -> new StringChoice(c.getName(), c.getName())))
        .toList();
  }

  private static List<DataColumnSpec> columns(
      NodeParametersInput input, Predicate<ColumnType> wanted) {
    return Stream.of(input.getInPortSpecs())
        .filter(DataTableSpec.class::isInstance)
        .limit(1)
        .flatMap(spec -> ((DataTableSpec) spec).stream())
        .filter(column -> wanted.test(CellTypes.columnTypeOf(column.getType())))
        .toList();
  }
}
