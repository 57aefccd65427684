package org.backshift.table;

/** What a column holds, and so the Java class of its cells. A missing cell is {@code null}. */
public enum ColumnType {
  /** {@link String} cells. */
  TEXT,
  /** {@link Double} cells. */
  NUMBER,
  /** {@link Long} cells that fit 32 bits. */
  INTEGER,
  /** {@link Long} cells. */
  LONG,
  /** {@link Boolean} cells. */
  BOOLEAN,
  /** {@link java.time.LocalDate} cells. */
  DATE,
  /** {@link java.time.LocalDateTime} cells. */
  DATE_TIME,
  /** {@link java.time.ZonedDateTime} cells. */
  ZONED_DATE_TIME,
  /** A type that only the host knows. Cells are its {@link String} rendering. */
  OTHER;

  public boolean isNumeric() {
    return this == NUMBER || isWhole();
  }

  public boolean isWhole() {
    return this == INTEGER || this == LONG;
  }

  public boolean isCalendar() {
    return this == DATE || this == DATE_TIME || this == ZONED_DATE_TIME;
  }

  /** What messages say that such a column holds. */
  public String contents() {
    return switch (this) {
      case TEXT -> "text";
      case NUMBER -> "decimal numbers";
      case INTEGER, LONG -> "whole numbers";
      case BOOLEAN -> "true/false values";
      case DATE -> "dates";
      case DATE_TIME -> "dates with times";
      case ZONED_DATE_TIME -> "dates with times and zones";
      case OTHER -> "values of an unsupported type";
    };
  }
}
