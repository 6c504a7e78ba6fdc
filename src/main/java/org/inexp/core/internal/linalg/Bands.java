package org.inexp.core.internal.linalg;

/** Splits the rows of a lower triangle, from the first to the end, into bands of equal area. */
record Bands(int first, int end, int count) {
  /** Bands are whole groups of four rows, since the kernels take four rows at a time. */
  int start(int band) {
    return band == count
        ? end
        : first + ((int) ((end - first) * Math.sqrt((double) band / count)) & ~3);
  }
}
