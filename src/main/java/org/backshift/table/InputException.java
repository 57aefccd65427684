package org.backshift.table;

/** Refused data or settings. The message is for the analyst: where, what is wrong, what to do. */
public class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
