package org.backshift.model;

import java.util.concurrent.CancellationException;
import org.backshift.engine.FitException;
import org.backshift.table.InputException;
import org.backshift.table.Spill;

/** What to say of an exception in the work on one series, so that the others can go on. */
public final class Failures {
  private Failures() {}

  /** Whether the exception refuses data or settings, and so is worded for the user. */
  public static boolean isRefusal(RuntimeException failure) {
    return failure instanceof InputException || failure instanceof FitException;
  }

  /**
   * The message for the user.
   *
   * @throws RuntimeException the same, if it is a cancel or a fault of the disk, as those concern
   *     all series
   */
  public static String reason(RuntimeException failure) {
    if (failure instanceof CancellationException || failure instanceof Spill.Failure) {
      throw failure;
    }
    if (isRefusal(failure)) {
      return String.valueOf(failure.getMessage());
    }
    StackTraceElement[] stack = failure.getStackTrace();
    return "This is a defect in Backshift. Please report it: "
        + failure
        + (stack.length == 0 ? "" : " in " + stack[0]);
  }
}
