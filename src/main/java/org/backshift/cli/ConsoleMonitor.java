package org.backshift.cli;

import java.io.PrintWriter;
import java.util.LinkedHashSet;
import java.util.Set;
import org.backshift.cli.shared.Wording;
import org.backshift.table.Monitor;

/**
 * Reports on standard error. Guesses and warnings are held until the run has succeeded, so that a
 * refused run prints its reason and nothing else.
 */
public final class ConsoleMonitor implements Monitor {
  private static final String CLEAR_LINE = "\r\033[K";

  private final PrintWriter err;
  private final boolean isTerminal;
  private final Set<String> remarks = new LinkedHashSet<>();
  private int shownPercent = -1;

  public ConsoleMonitor(PrintWriter err, boolean isTerminal) {
    this.err = err;
    this.isTerminal = isTerminal;
  }

  @Override
  public void check() {
    // Ctrl-C ends the whole process, so there is nothing to ask.
  }

  @Override
  public void progress(double fraction, String activity) {
    int percent = (int) (100 * fraction);
    if (isTerminal && percent != shownPercent) {
      shownPercent = percent;
      err.print(CLEAR_LINE + percent + "% " + Wording.oneLine(activity));
      err.flush();
    }
  }

  @Override
  public void warn(String message) {
    remarks.add("Warning: " + message);
  }

  @Override
  public void inform(String message) {
    remarks.add(message);
  }

  void clearProgress() {
    if (shownPercent >= 0) {
      shownPercent = -1;
      err.print(CLEAR_LINE);
      err.flush();
    }
  }

  void printRemarks() {
    remarks.forEach(remark -> err.println(Wording.oneLine(remark)));
  }
}
