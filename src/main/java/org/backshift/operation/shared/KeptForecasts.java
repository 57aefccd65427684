package org.backshift.operation.shared;

import java.nio.ByteBuffer;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import org.backshift.engine.Forecast;
import org.backshift.table.Spill;

/**
 * Keeps a run's forecasts in a fixed share of the heap, whatever their horizon. Beyond it, the
 * numbers of the table go to disk, and a forecast that is wanted for more is made again.
 */
final class KeptForecasts {
  /** Roughly what a forecast takes as objects. */
  private static final int BYTES = 2000;

  private static final int BYTES_A_STEP = 200;

  private final Spill spill = new Spill();
  private final AtomicLong room = new AtomicLong(Spill.heapShare());

  /** One series' forecast, and its numbers in the table row by row. */
  interface Kept {
    Forecast forecast();

    double[] numbers();
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  private record Held(Forecast forecast, double[] numbers) implements Kept {}

  private record Spilled(IntFunction<Forecast> method, int steps, Spill.Item item) implements Kept {
    @Override
    public Forecast forecast() {
      return method.apply(steps);
    }

    @Override
    public double[] numbers() {
      byte[] bytes = item.read();
      double[] numbers = new double[bytes.length / Double.BYTES];
      ByteBuffer.wrap(bytes).asDoubleBuffer().get(numbers);
      return numbers;
    }
  }

  /** Keeps a forecast that came from this method. */
  Kept keep(Forecast forecast, double[] numbers, IntFunction<Forecast> method) {
    int size = Double.BYTES * numbers.length;
    if (room.addAndGet(-BYTES - (long) BYTES_A_STEP * forecast.horizon() - size) >= 0) {
      return new Held(forecast, numbers);
    }
    ByteBuffer bytes = ByteBuffer.allocate(size);
    bytes.asDoubleBuffer().put(numbers);
    return new Spilled(method, forecast.horizon(), spill.put(bytes.position(size)));
  }
}
