package org.backshift.table;

import org.backshift.engine.Checkpoint;

/** The host's side of a run. Any thread may call {@link #check()}; the rest is for the caller's. */
public interface Monitor extends Checkpoint {
  /** Reading a table fills the progress up to here, and the work on its series the rest. */
  double READING_SHARE = 0.15;

  /** Throws {@link java.util.concurrent.CancellationException} once the user has cancelled. */
  @Override
  void check();

  /** Reports the share of the run that is done, from 0 to 1. It never goes back. */
  void progress(double fraction, String activity);

  /**
   * The same for a piece of work of unknown length, at whose end the share will be {@code next}.
   */
  default void progress(double fraction, double next, String activity) {
    progress(fraction, activity);
  }

  /** Reports something the user should act on. */
  void warn(String message);

  /** Reports a choice made for the user, such as a guessed column. */
  void inform(String message);

  /**
   * A message in the words of the host, for a table or a view. Messages name a setting by its title
   * and its flag. Any thread may call this.
   */
  default String reword(String message) {
    return message;
  }

  /** Reports the column that was taken for a setting that was left open. */
  default void guessed(String settingKey, String column) {}

  /**
   * Sets threads aside for a piece of work, the caller's own among them.
   *
   * @param wanted 1 or more; a host with a limit may grant fewer, but never none
   */
  default Threads reserve(int wanted) {
    return new Threads(wanted, () -> {});
  }

  /** Threads that were granted, and how to hand them back. */
  record Threads(int count, Runnable release) {}
}
