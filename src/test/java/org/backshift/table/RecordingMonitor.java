package org.backshift.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** Keeps what a run reports, and cancels it on request. */
public final class RecordingMonitor implements Monitor {
  public final List<String> warnings = new ArrayList<>();
  public final List<String> notes = new ArrayList<>();

  /** The number of threads that each parallel run asked for. */
  public final List<Integer> threads = new CopyOnWriteArrayList<>();

  final List<Double> fractions = new ArrayList<>();
  final Set<Thread> reporters = ConcurrentHashMap.newKeySet();
  private volatile boolean cancelled;

  public void cancel() {
    cancelled = true;
  }

  @Override
  public Threads reserve(int wanted) {
    threads.add(wanted);
    return Monitor.super.reserve(wanted);
  }

  @Override
  public void check() {
    if (cancelled) {
      throw new CancellationException();
    }
  }

  @Override
  public void progress(double fraction, String activity) {
    reporters.add(Thread.currentThread());
    fractions.add(fraction);
  }

  @Override
  public void warn(String message) {
    warnings.add(message);
  }

  @Override
  public void inform(String message) {
    notes.add(message);
  }
}
