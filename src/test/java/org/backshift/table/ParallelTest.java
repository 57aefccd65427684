package org.backshift.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.backshift.table.Samples.assertRefused;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParallelTest {
  private final RecordingMonitor monitor = new RecordingMonitor();
  private final Set<Thread> workers = ConcurrentHashMap.newKeySet();

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 5})
  void keepsOrderAndReportsFromTheCaller(int threads) {
    List<Integer> squares =
        Parallel.map(500, threads, monitor, done -> monitor.progress(done / 500.0, ""), i -> i * i);

    assertThat(squares).isEqualTo(IntStream.range(0, 500).mapToObj(i -> i * i).toList());
    assertThat(monitor.reporters).containsExactly(Thread.currentThread());
    assertThat(monitor.fractions).isSorted().endsWith(1.0);
  }

  @Test
  void oneTaskOrThreadStaysOnTheCaller() {
    assertThat(Parallel.map(1, 8, monitor, done -> {}, i -> Thread.currentThread()))
        .containsOnly(Thread.currentThread());
    assertThat(Parallel.map(8, 1, monitor, done -> {}, i -> Thread.currentThread()))
        .containsOnly(Thread.currentThread());
  }

  @Test
  void failureStopsTheOthers() {
    InputException failure = new InputException("No good.");

    assertThatThrownBy(
            () ->
                runBlockedUntil(
                    () -> {
                      throw failure;
                    }))
        .isSameAs(failure);
    assertThat(workers).hasSize(3).noneMatch(Thread::isAlive);
  }

  @Test
  void cancelStopsAll() {
    assertThatThrownBy(() -> runBlockedUntil(monitor::cancel))
        .isInstanceOf(CancellationException.class);
    assertThat(workers).hasSize(3).noneMatch(Thread::isAlive);
  }

  @Test
  void interruptStopsAllAndIsKept() {
    Thread caller = Thread.currentThread();

    assertThatThrownBy(() -> runBlockedUntil(caller::interrupt))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(workers).hasSize(3).noneMatch(Thread::isAlive);
  }

  @Test
  void refusesANegativeThreadCount() {
    assertRefused(() -> Parallel.map(1, -1, monitor, done -> {}, i -> i))
        .hasMessageContaining("threads");
  }

  /** Three tasks start, one causes the event, and all wait to be interrupted. */
  private void runBlockedUntil(Runnable event) {
    CountDownLatch started = new CountDownLatch(3);
    Parallel.map(
        100,
        3,
        monitor,
        done -> {},
        i -> {
          workers.add(Thread.currentThread());
          started.countDown();
          try {
            started.await();
            if (i == 0) {
              event.run();
            }
            new CountDownLatch(1).await();
          } catch (InterruptedException e) {
            throw new IllegalStateException(e);
          }
          return i;
        });
  }
}
