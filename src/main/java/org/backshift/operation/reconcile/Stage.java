package org.backshift.operation.reconcile;

import org.backshift.table.Monitor;

/** The monitor for one stage of a run, whose progress fills a stretch of the whole. */
record Stage(Monitor whole, double from, double to) implements Monitor {
  @Override
  public void check() {
    whole.check();
  }

  @Override
  public void progress(double fraction, String activity) {
    whole.progress(scaled(fraction), activity);
  }

  @Override
  public void progress(double fraction, double next, String activity) {
    whole.progress(scaled(fraction), scaled(next), activity);
  }

  private double scaled(double fraction) {
    return Math.min(to, from + (to - from) * fraction);
  }

  @Override
  public void warn(String message) {
    whole.warn(message);
  }

  @Override
  public void inform(String message) {
    whole.inform(message);
  }

  @Override
  public String reword(String message) {
    return whole.reword(message);
  }

  @Override
  public Threads reserve(int wanted) {
    return whole.reserve(wanted);
  }
}
