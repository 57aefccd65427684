package org.backshift.knime;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import org.backshift.knime.dialog.Messages;
import org.backshift.table.Monitor;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.KNIMEConstants;
import org.knime.core.node.NodeLogger;

/** KNIME's progress bar, cancel button and log for one call of an operation. */
final class NodeMonitor implements Monitor {
  private static final long PAUSE_NANOS = 200_000_000;

  /** A piece of work of unknown length shows as half done after this time. */
  private static final double HALF_WAY_NANOS = 1e10;

  /** The piece of work under way, and when it began. */
  private record Piece(double from, double to, long began, String activity) {}

  private volatile Piece piece = new Piece(0, 0, 0, "");
  private volatile boolean finished;
  private volatile long lastMove = System.nanoTime();

  private final ExecutionMonitor progress;
  private final NodeLogger log;
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Map<String, List<String>> guesses = new HashMap<>();

  NodeMonitor(ExecutionMonitor progress, NodeLogger log) {
    this.progress = progress;
    this.log = log;
  }

  @Override
  public void check() {
    if (finished) {
      return;
    }
    try {
      progress.checkCanceled();
    } catch (CanceledExecutionException e) {
      throw new CancellationException(e.getMessage());
    }
    long now = System.nanoTime();
    if (now - lastMove > PAUSE_NANOS) {
      lastMove = now;
      Piece current = piece;
      double time = (double) (now - current.began);
      if (current.to > current.from && time > PAUSE_NANOS) {
        progress.setProgress(
            current.from + (current.to - current.from) * time / (time + HALF_WAY_NANOS),
            current.activity);
      }
    }
  }

  @Override
  public void progress(double fraction, String activity) {
    progress(fraction, fraction, activity);
  }

  /** Within one long fit the bar creeps on, ever slower, each time the fit asks about a cancel. */
  @Override
  public void progress(double fraction, double next, String activity) {
    if (fraction != piece.from || next != piece.to) {
      piece = new Piece(fraction, next, System.nanoTime(), activity);
    }
    progress.setProgress(fraction, activity);
  }

  @Override
  public void warn(String message) {
    warnings.add(reword(message));
  }

  @Override
  public void inform(String message) {
    log.info(reword(message));
  }

  @Override
  public String reword(String message) {
    return Messages.forDialog(message);
  }

  @Override
  public void guessed(String settingKey, String column) {
    guesses.computeIfAbsent(settingKey, unused -> new ArrayList<>()).add(column);
  }

  /**
   * The node's own thread is one. Each further one holds a place in KNIME's pool, if one is free.
   */
  @Override
  public Threads reserve(int wanted) {
    Semaphore done = new Semaphore(0);
    int count = 1;
    while (count < wanted
        && KNIMEConstants.GLOBAL_THREAD_POOL.trySubmit(() -> done.acquireUninterruptibly())
            != null) {
      count++;
    }
    return new Threads(count, () -> done.release(wanted));
  }

  /** Panels that are drawn for the view after this move no bar and heed no cancel. */
  void finish() {
    finished = true;
  }

  /** The columns that were taken for a setting that was left open. */
  List<String> guesses(String settingKey) {
    return guesses.getOrDefault(settingKey, List.of());
  }

  /** All warnings as one text, because a node shows only one; {@code null} if there were none. */
  @Nullable String warning() {
    return warnings.isEmpty() ? null : String.join("\n", warnings);
  }
}
