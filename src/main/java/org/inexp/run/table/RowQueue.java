package org.inexp.run.table;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Carries rows of numbers from one thread to one other. Adding a row takes no lock, since an
 * iteration may last only a microsecond.
 */
public final class RowQueue {
  private static final class Block {
    final double[] cells;
    final int capacity;
    final AtomicInteger published = new AtomicInteger();
    volatile @Nullable Block next;

    Block(int capacity, int width) {
      this.capacity = capacity;
      this.cells = new double[capacity * width];
    }
  }

  private final List<String> names;
  private final int width;
  private Block filling;
  private int filled;
  private Block draining;
  private int drained;

  public RowQueue(List<String> names) {
    this.names = names;
    this.width = names.size();
    this.filling = new Block(Chunk.ROWS / 16, width);
    this.draining = filling;
  }

  /** Adds a copy of the row. For the producer. */
  public void add(double[] row) {
    if (filled == filling.capacity) {
      Block fresh = new Block(Chunk.ROWS, width);
      filling.next = fresh;
      filling = fresh;
      filled = 0;
    }
    System.arraycopy(row, 0, filling.cells, filled * width, width);
    filling.published.setRelease(++filled);
  }

  /** Takes the rows that have arrived. For the consumer. */
  public List<Chunk> drain() {
    List<Chunk> chunks = new ArrayList<>();
    while (true) {
      Block next = draining.next;
      int published = draining.published.get();
      if (published > drained) {
        chunks.add(Chunk.pack(names, draining.cells, drained, published));
        drained = published;
      }
      if (next == null) {
        return chunks;
      }
      draining = next;
      drained = 0;
    }
  }
}
