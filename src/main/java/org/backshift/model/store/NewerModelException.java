package org.backshift.model.store;

/** A stored model uses a family or a method that this release does not have. */
public final class NewerModelException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The argument completes "It holds ...". */
  public NewerModelException(String unknown) {
    super(unknown);
  }
}
