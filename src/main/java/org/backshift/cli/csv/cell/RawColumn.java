package org.backshift.cli.csv.cell;

import java.util.ArrayList;
import java.util.List;

/** A column's cells as they were typed, packed into blocks: a String each would not fit a heap. */
public final class RawColumn {
  private static final int BLOCK_CELLS = 1024;

  private record Block(StringBuilder text, int[] ends) {}

  private final List<Block> blocks = new ArrayList<>();
  private int size;

  public void add(String cell) {
    int position = size++ % BLOCK_CELLS;
    if (position == 0) {
      blocks.add(new Block(new StringBuilder(), new int[BLOCK_CELLS]));
    }
    Block block = blocks.get(blocks.size() - 1);
    block.ends()[position] = block.text().append(cell).length();
    if (position == BLOCK_CELLS - 1) {
      block.text().trimToSize();
    }
  }

  public String get(int row) {
    Block block = blocks.get(row / BLOCK_CELLS);
    int position = row % BLOCK_CELLS;
    int start = position == 0 ? 0 : block.ends()[position - 1];
    return block.text().substring(start, block.ends()[position]);
  }

  public int size() {
    return size;
  }
}
