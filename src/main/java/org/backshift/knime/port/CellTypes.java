package org.backshift.knime.port;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.util.stream.Collectors;
import org.backshift.table.Column;
import org.backshift.table.ColumnType;
import org.backshift.table.Schema;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.DataValue;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.IntValue;
import org.knime.core.data.LongValue;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.data.time.localdate.LocalDateCellFactory;
import org.knime.core.data.time.localdate.LocalDateValue;
import org.knime.core.data.time.localdatetime.LocalDateTimeCellFactory;
import org.knime.core.data.time.localdatetime.LocalDateTimeValue;
import org.knime.core.data.time.zoneddatetime.ZonedDateTimeCellFactory;
import org.knime.core.data.time.zoneddatetime.ZonedDateTimeValue;

/** KNIME's column types and cells as ours, and back. Types that we do not know return as text. */
public final class CellTypes {
  private static final String LEGACY_REMEDY =
      "Convert it with the node Legacy Date&Time to Date&Time.";

  private CellTypes() {}

  /** Tries the narrowest reading first: a boolean is also an integer, and that also a double. */
  public static ColumnType columnTypeOf(DataType type) {
    if (type.isCompatible(BooleanValue.class)) {
      return ColumnType.BOOLEAN;
    } else if (type.isCompatible(IntValue.class)) {
      return ColumnType.INTEGER;
    } else if (type.isCompatible(LongValue.class)) {
      return ColumnType.LONG;
    } else if (type.isCompatible(DoubleValue.class)) {
      return ColumnType.NUMBER;
    } else if (type.isCompatible(ZonedDateTimeValue.class)) {
      return ColumnType.ZONED_DATE_TIME;
    } else if (type.isCompatible(LocalDateTimeValue.class)) {
      return ColumnType.DATE_TIME;
    } else if (type.isCompatible(LocalDateValue.class)) {
      return ColumnType.DATE;
    }
    return type.equals(StringCell.TYPE) ? ColumnType.TEXT : ColumnType.OTHER;
  }

  static Schema schemaOf(DataTableSpec spec) {
    return new Schema(
        spec.stream().map(c -> new Column(c.getName(), columnTypeOf(c.getType()))).toList(),
        spec.stream()
            .filter(c -> isLegacyTime(c.getType()))
            .collect(Collectors.toMap(DataColumnSpec::getName, c -> LEGACY_REMEDY)));
  }

  /** By name, as the type is deprecated and a later KNIME may drop it. */
  private static boolean isLegacyTime(DataType type) {
    return type.getPreferredValueClass().getSimpleName().equals("DateAndTimeValue");
  }

  static DataTableSpec specOf(Schema schema) {
    return new DataTableSpec(
        schema.columns().stream().map(CellTypes::specOf).toArray(DataColumnSpec[]::new));
  }

  static DataColumnSpec specOf(Column column) {
    return new DataColumnSpecCreator(column.name(), dataTypeOf(column.type())).createSpec();
  }

  private static DataType dataTypeOf(ColumnType type) {
    return switch (type) {
      case TEXT, OTHER -> StringCell.TYPE;
      case NUMBER -> DoubleCell.TYPE;
      case INTEGER -> IntCell.TYPE;
      case LONG -> LongCell.TYPE;
      case BOOLEAN -> BooleanCell.TYPE;
      case DATE -> LocalDateCellFactory.TYPE;
      case DATE_TIME -> LocalDateTimeCellFactory.TYPE;
      case ZONED_DATE_TIME -> ZonedDateTimeCellFactory.TYPE;
    };
  }

  /** The content of a cell that KNIME does not call missing; {@code null} if it is NaN. */
  static @Nullable Object valueOf(DataValue cell, ColumnType type) {
    return switch (type) {
      case TEXT, OTHER -> cell.materializeDataCell().toString();
      case NUMBER -> {
        double number = ((DoubleValue) cell).getDoubleValue();
        yield Double.isNaN(number) ? null : number;
      }
      case INTEGER -> (long) ((IntValue) cell).getIntValue();
      case LONG -> ((LongValue) cell).getLongValue();
      case BOOLEAN -> ((BooleanValue) cell).getBooleanValue();
      case DATE -> ((LocalDateValue) cell).getLocalDate();
      case DATE_TIME -> ((LocalDateTimeValue) cell).getLocalDateTime();
      case ZONED_DATE_TIME -> ((ZonedDateTimeValue) cell).getZonedDateTime();
    };
  }

  static DataCell cellOf(@Nullable Object value, ColumnType type) {
    if (value == null) {
      return DataType.getMissingCell();
    }
    return switch (type) {
      case TEXT, OTHER -> new StringCell((String) value);
      case NUMBER -> new DoubleCell((Double) value);
      case INTEGER -> new IntCell(Math.toIntExact((Long) value));
      case LONG -> new LongCell((Long) value);
      case BOOLEAN -> (Boolean) value ? BooleanCell.TRUE : BooleanCell.FALSE;
      case DATE -> LocalDateCellFactory.create((LocalDate) value);
      case DATE_TIME -> LocalDateTimeCellFactory.create((LocalDateTime) value);
      case ZONED_DATE_TIME -> ZonedDateTimeCellFactory.create((ZonedDateTime) value);
    };
  }
}
