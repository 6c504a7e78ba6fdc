package org.inexp.run.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** An immutable table of numbers that unpacks a column when it is first asked for. */
public final class PackedTable {
  public static final PackedTable EMPTY = new PackedTable(List.of());

  private final List<Chunk> chunks;
  private final int rows;
  private final Map<String, double[]> unpacked = new ConcurrentHashMap<>();

  private PackedTable(List<Chunk> chunks) {
    this.chunks = chunks;
    int total = 0;
    for (Chunk chunk : chunks) {
      total += chunk.rows();
    }
    this.rows = total;
  }

  public PackedTable plus(List<Chunk> later) {
    if (later.isEmpty()) {
      return this;
    }
    List<Chunk> all = new ArrayList<>(chunks);
    all.addAll(later);
    return new PackedTable(all);
  }

  public List<Chunk> chunks() {
    return chunks;
  }

  public int rows() {
    return rows;
  }

  public double[] column(String name) {
    return unpacked.computeIfAbsent(name, this::unpack);
  }

  private double[] unpack(String name) {
    double[] column = new double[rows];
    int offset = 0;
    for (Chunk chunk : chunks) {
      chunk.unpack(name, column, offset);
      offset += chunk.rows();
    }
    return column;
  }
}
