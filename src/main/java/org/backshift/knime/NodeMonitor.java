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
    try {
      progress.checkCanceled();
    } catch (CanceledExecutionException e) {
      throw new CancellationException(e.getMessage());
    }
  }

  @Override
  public void progress(double fraction, String activity) {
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
    Semaphore finished = new Semaphore(0);
    int count = 1;
    while (count < wanted
        && KNIMEConstants.GLOBAL_THREAD_POOL.trySubmit(() -> finished.acquireUninterruptibly())
            != null) {
      count++;
    }
    return new Threads(count, () -> finished.release(wanted));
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
