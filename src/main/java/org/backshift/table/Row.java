package org.backshift.table;

import org.jspecify.annotations.Nullable;

/** One row, valid only during the call that hands it over. */
@FunctionalInterface
public interface Row {
  /** The cell, of the class that its {@link ColumnType} names; {@code null} if it is missing. */
  @Nullable Object get(int column);

  /** The cell of a numeric column, {@code NaN} if it is missing. Hosts override it to not box. */
  default double number(int column) {
    return get(column) instanceof Number value ? value.doubleValue() : Double.NaN;
  }

  /** The cell as text, empty if it is. A host that hands NaN over as missing overrides this. */
  default String written(int column) {
    Object cell = get(column);
    return cell == null ? "" : cell.toString();
  }
}
