package org.inexp.plugin.jvm;

import java.lang.invoke.MethodHandle;
import org.inexp.core.internal.linalg.Panel;

/**
 * A product's tile of four rows by four of the widest vectors, whose sums stay in registers. It is
 * written out, since a helper method that took a vector would box it.
 */
final class VectorTile {
  private static final Lanes WIDEST = Lanes.of("SPECIES_PREFERRED");
  private static final int LANES = WIDEST.count();

  static final int COLUMNS = 4 * LANES;

  private VectorTile() {}

  /** Adds Σₖ left[k][i…]·right[k][j…] to the tile whose first entry is target[i][j]. */
  @SuppressWarnings("DuplicateBranches")
  static void add(double[][] target, Panel left, Panel right, int depth, int i, int j)
      throws Throwable {
    // The condition hides the constant from the first compiler, but not from the optimising one.
    // The first would inline all the handles, run out of registers, and leave the method slow.
    Lanes lanes = depth > 0 ? WIDEST : WIDEST;
    MethodHandle load = lanes.load();
    MethodHandle broadcast = lanes.broadcast();
    MethodHandle store = lanes.store();
    MethodHandle multiply = lanes.multiply();
    MethodHandle add = lanes.add();
    double[] weights = left.strips;
    int firstWeight = Panel.startOf(i);
    int firstEntry = Panel.startOf(j);
    Object entries = Lanes.checked(right.strips, firstEntry, (depth - 1) * Panel.STRIP + COLUMNS);
    Object row0 = Lanes.checked(target[i], j, COLUMNS);
    Object row1 = Lanes.checked(target[i + 1], j, COLUMNS);
    Object row2 = Lanes.checked(target[i + 2], j, COLUMNS);
    Object row3 = Lanes.checked(target[i + 3], j, COLUMNS);
    Object s00 = load.invokeExact(row0, j);
    Object s01 = load.invokeExact(row0, j + LANES);
    Object s02 = load.invokeExact(row0, j + 2 * LANES);
    Object s03 = load.invokeExact(row0, j + 3 * LANES);
    Object s10 = load.invokeExact(row1, j);
    Object s11 = load.invokeExact(row1, j + LANES);
    Object s12 = load.invokeExact(row1, j + 2 * LANES);
    Object s13 = load.invokeExact(row1, j + 3 * LANES);
    Object s20 = load.invokeExact(row2, j);
    Object s21 = load.invokeExact(row2, j + LANES);
    Object s22 = load.invokeExact(row2, j + 2 * LANES);
    Object s23 = load.invokeExact(row2, j + 3 * LANES);
    Object s30 = load.invokeExact(row3, j);
    Object s31 = load.invokeExact(row3, j + LANES);
    Object s32 = load.invokeExact(row3, j + 2 * LANES);
    Object s33 = load.invokeExact(row3, j + 3 * LANES);
    for (int at = 0; at < depth * Panel.STRIP; at += Panel.STRIP) {
      Object e0 = load.invokeExact(entries, firstEntry + at);
      Object e1 = load.invokeExact(entries, firstEntry + at + LANES);
      Object e2 = load.invokeExact(entries, firstEntry + at + 2 * LANES);
      Object e3 = load.invokeExact(entries, firstEntry + at + 3 * LANES);
      Object w0 = broadcast.invokeExact(weights[firstWeight + at]);
      s00 = add.invokeExact(s00, multiply.invokeExact(w0, e0));
      s01 = add.invokeExact(s01, multiply.invokeExact(w0, e1));
      s02 = add.invokeExact(s02, multiply.invokeExact(w0, e2));
      s03 = add.invokeExact(s03, multiply.invokeExact(w0, e3));
      Object w1 = broadcast.invokeExact(weights[firstWeight + at + 1]);
      s10 = add.invokeExact(s10, multiply.invokeExact(w1, e0));
      s11 = add.invokeExact(s11, multiply.invokeExact(w1, e1));
      s12 = add.invokeExact(s12, multiply.invokeExact(w1, e2));
      s13 = add.invokeExact(s13, multiply.invokeExact(w1, e3));
      Object w2 = broadcast.invokeExact(weights[firstWeight + at + 2]);
      s20 = add.invokeExact(s20, multiply.invokeExact(w2, e0));
      s21 = add.invokeExact(s21, multiply.invokeExact(w2, e1));
      s22 = add.invokeExact(s22, multiply.invokeExact(w2, e2));
      s23 = add.invokeExact(s23, multiply.invokeExact(w2, e3));
      Object w3 = broadcast.invokeExact(weights[firstWeight + at + 3]);
      s30 = add.invokeExact(s30, multiply.invokeExact(w3, e0));
      s31 = add.invokeExact(s31, multiply.invokeExact(w3, e1));
      s32 = add.invokeExact(s32, multiply.invokeExact(w3, e2));
      s33 = add.invokeExact(s33, multiply.invokeExact(w3, e3));
    }
    store.invokeExact(s00, row0, j);
    store.invokeExact(s01, row0, j + LANES);
    store.invokeExact(s02, row0, j + 2 * LANES);
    store.invokeExact(s03, row0, j + 3 * LANES);
    store.invokeExact(s10, row1, j);
    store.invokeExact(s11, row1, j + LANES);
    store.invokeExact(s12, row1, j + 2 * LANES);
    store.invokeExact(s13, row1, j + 3 * LANES);
    store.invokeExact(s20, row2, j);
    store.invokeExact(s21, row2, j + LANES);
    store.invokeExact(s22, row2, j + 2 * LANES);
    store.invokeExact(s23, row2, j + 3 * LANES);
    store.invokeExact(s30, row3, j);
    store.invokeExact(s31, row3, j + LANES);
    store.invokeExact(s32, row3, j + 2 * LANES);
    store.invokeExact(s33, row3, j + 3 * LANES);
  }
}
