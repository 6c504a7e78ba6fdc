package org.inexp.input.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.inexp.input.text.Limits;

/** Collects numbers in blocks, so that reading a file needs at most twice their memory. */
final class DoubleList {
  private static final int BLOCK = 1 << 13;

  private final List<double[]> full = new ArrayList<>();
  private double[] last = new double[16];
  private int used;

  void add(double value) {
    if (used == last.length) {
      grow();
    }
    last[used++] = value;
  }

  private void grow() {
    if (used < BLOCK) {
      last = Arrays.copyOf(last, 2 * used);
      return;
    }
    // The blocks and the array made from them exist side by side for a moment.
    Limits.requireRoomFor((long) size() + BLOCK);
    full.add(last);
    last = new double[BLOCK];
    used = 0;
  }

  int size() {
    return full.size() * BLOCK + used;
  }

  double get(int index) {
    return (index / BLOCK < full.size() ? full.get(index / BLOCK) : last)[index % BLOCK];
  }

  double[] toArray() {
    double[] all = new double[size()];
    for (int i = 0; i < full.size(); i++) {
      System.arraycopy(full.get(i), 0, all, i * BLOCK, BLOCK);
    }
    System.arraycopy(last, 0, all, full.size() * BLOCK, used);
    return all;
  }
}
