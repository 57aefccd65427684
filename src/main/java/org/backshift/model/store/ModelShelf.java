package org.backshift.model.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.ref.WeakReference;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.backshift.model.FittedSeries;
import org.backshift.model.Forecaster;
import org.backshift.table.Spill;

/**
 * Keeps the forecasters of a large model on disk, in their stored form, and reads one back when it
 * is asked for. As objects, a million combinations would fill 14 GB. Any thread may call.
 */
public final class ModelShelf {
  private final Spill spill = new Spill();
  private final PackedJson packing = new PackedJson();
  private final AtomicLong room = new AtomicLong(Spill.heapShare());

  private final class Shelved implements Supplier<Forecaster> {
    private final Spill.Item item;
    private final List<ModelFamily> families;

    /** Saves reading it again for each question in a row. */
    private volatile WeakReference<Forecaster> inUse;

    Shelved(Forecaster forecaster, JsonNode stored, List<ModelFamily> families) {
      this.families = families;
      item = spill.put(packing.pack(stored));
      inUse = new WeakReference<>(forecaster);
    }

    JsonNode stored() {
      return packing.unpack(ByteBuffer.wrap(item.read()));
    }

    @Override
    public Forecaster get() {
      Forecaster forecaster = inUse.get();
      if (forecaster == null) {
        forecaster = ModelFamily.read(new Stored(stored()), families);
        inUse = new WeakReference<>(forecaster);
      }
      return forecaster;
    }
  }

  /** Roughly what a combination takes as objects: a dozen members, each with its season. */
  private static long heapBytes(FittedSeries series) {
    return 1000L * (4 + series.history().period());
  }

  /** The same series, off the heap if the earlier ones have used up their share of it. */
  public FittedSeries keep(FittedSeries series, List<ModelFamily> families) {
    return keep(series, () -> stored(series), families);
  }

  FittedSeries keep(FittedSeries series, Supplier<JsonNode> stored, List<ModelFamily> families) {
    return room.addAndGet(-heapBytes(series)) >= 0
        ? series
        : shelved(series, stored.get(), families);
  }

  /** A series after an update, off the heap if it was so before. */
  public FittedSeries keepLike(FittedSeries before, FittedSeries series) {
    return before.source() instanceof Shelved old && !(series.source() instanceof Shelved)
        ? shelved(series, stored(series), old.families)
        : series;
  }

  private FittedSeries shelved(FittedSeries series, JsonNode stored, List<ModelFamily> families) {
    return new FittedSeries(series.history(), new Shelved(series.forecaster(), stored, families));
  }

  /** The stored form of a series' forecaster. */
  static JsonNode stored(FittedSeries series) {
    if (series.source() instanceof Shelved shelved) {
      return shelved.stored();
    }
    ObjectNode target = JsonNodeFactory.instance.objectNode();
    series.forecaster().write(target);
    return target;
  }
}
