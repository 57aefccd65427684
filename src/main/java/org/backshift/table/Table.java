package org.backshift.table;

import java.util.function.Consumer;

/** Rows that can be read in order, any number of times. Output tables make theirs on demand. */
public interface Table extends PortData {
  @Override
  Schema spec();

  long rowCount();

  void forEachRow(Consumer<Row> action);

  /** How a message names the row at this zero-based position, so that the user can find it. */
  default String rowName(long position) {
    return "row " + (position + 1);
  }

  /** Those of a column of values. A host that has made them missing cells overrides this. */
  default Placeholders placeholders(int column) {
    return Placeholders.in(this, column);
  }
}
