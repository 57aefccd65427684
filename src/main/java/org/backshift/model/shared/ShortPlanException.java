package org.backshift.model.shared;

import org.backshift.table.InputException;

/** A forecast lacks future regressor values. Where they belong depends on the node. */
public final class ShortPlanException extends InputException {
  private static final long serialVersionUID = 1L;

  private static final String LEAD = "The forecast needs values of ";

  private final String gaps;
  private final String valueName;

  ShortPlanException(String gaps, String valueName, String table, String otherwise) {
    super(
        LEAD
            + gaps
            + ". Give them in "
            + table
            + ", in rows whose '"
            + valueName
            + "' is empty"
            + otherwise
            + ".");
    this.gaps = gaps;
    this.valueName = valueName;
  }

  /** Whether a failed series' stored message came from one of these. */
  public static boolean gave(String message) {
    return message.startsWith(LEAD);
  }

  /**
   * The same with other advice.
   *
   * @param table where the values belong
   * @param otherwise a further clause, or empty
   */
  public ShortPlanException advising(String table, String otherwise) {
    return new ShortPlanException(gaps, valueName, table, otherwise);
  }
}
