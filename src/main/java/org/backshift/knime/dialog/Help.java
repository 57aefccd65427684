package org.backshift.knime.dialog;

/** Wording that several dialogs share. */
public final class Help {
  /** Ends the title of a count, where a bare 0 would read as none. */
  public static final String ZERO_IS_AUTOMATIC = " (0 = automatic)";

  private Help() {}
}
