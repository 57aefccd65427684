package org.backshift.cli.csv.cell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.backshift.table.Spill;

/**
 * A column's cells as they were typed, packed into blocks: a String each would not fit a heap. The
 * later blocks of a long column are on disk, so it is best read in order.
 */
public final class RawColumn {
  private static final int BLOCK_CELLS = 1024;

  private record Block(int index, StringBuilder text, int[] ends) {
    Block(int index) {
      this(index, new StringBuilder(), new int[BLOCK_CELLS]);
    }
  }

  private final List<Block> held = new ArrayList<>();
  private final List<Spill.Item> spilled = new ArrayList<>();
  private final Spill spill;
  private long room;
  private Block open = new Block(0);
  private volatile Block lastRead = open;
  private int size;

  /** Holds about so many bytes in the heap. */
  public RawColumn(long room, Spill spill) {
    this.room = room;
    this.spill = spill;
  }

  public void add(String cell) {
    open.ends[size++ % BLOCK_CELLS] = open.text.append(cell).length();
    if (size % BLOCK_CELLS == 0) {
      room -= open.text.length() + (long) Integer.BYTES * BLOCK_CELLS;
      if (room >= 0) {
        open.text.trimToSize();
        held.add(open);
      } else {
        spilled.add(write(open));
      }
      open = new Block(open.index + 1);
    }
  }

  public String get(int row) {
    Block block = block(row / BLOCK_CELLS);
    int position = row % BLOCK_CELLS;
    int start = position == 0 ? 0 : block.ends[position - 1];
    return block.text.substring(start, block.ends[position]);
  }

  public int size() {
    return size;
  }

  boolean isInHeap() {
    return spilled.isEmpty();
  }

  private Block block(int index) {
    if (index < held.size()) {
      return held.get(index);
    } else if (index == open.index) {
      return open;
    }
    Block block = lastRead;
    if (block.index != index) {
      block = read(index);
      lastRead = block;
    }
    return block;
  }

  private Spill.Item write(Block block) {
    byte[] text = block.text.toString().getBytes(UTF_8);
    ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * BLOCK_CELLS + text.length);
    bytes.asIntBuffer().put(block.ends);
    return spill.put(bytes.position(Integer.BYTES * BLOCK_CELLS).put(text));
  }

  private Block read(int index) {
    byte[] bytes = spilled.get(index - held.size()).read();
    Block block = new Block(index);
    ByteBuffer.wrap(bytes).asIntBuffer().get(block.ends);
    int start = Integer.BYTES * BLOCK_CELLS;
    block.text.append(new String(bytes, start, bytes.length - start, UTF_8));
    return block;
  }
}
