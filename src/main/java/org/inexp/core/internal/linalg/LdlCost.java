package org.inexp.core.internal.linalg;

/** What a sparse LDLᵀ factorisation costs on a nominal machine, and what it may cost. */
record LdlCost(double mostSeconds, long mostBytes) {
  private static final double SPARSE_PRODUCTS_PER_SECOND = 1.5e9;
  private static final double DENSE_PRODUCTS_PER_SECOND = 12e9;
  private static final double SECONDS_PER_SPARSE_ENTRY = 8e-9;
  private static final double SECONDS_PER_DENSE_ENTRY = 4e-9;
  private static final double SECONDS_PER_COLUMN = 1e-8;

  /** Shorter columns gain less from the dense kernels than it costs to compile those. */
  private static final int LEAST_FULL = 48;

  /** The arrays of the analysis and of the factorisation, together. */
  private static final double BYTES_PER_NODE = 200;

  /** Two ends of an edge in the graph and two in the ordering's copy, then a row and a value. */
  private static final double BYTES_PER_MATRIX_ENTRY = 28;

  private static final double BYTES_PER_SPARSE_ENTRY = 12;
  private static final double BYTES_PER_DENSE_ENTRY = 8;

  /** The batch of full columns, and the dense kernels' panels. */
  private static final int DENSE_WORK_ROWS = FullColumns.BATCH + 300;

  /** The longest array that every JVM allows. */
  private static final int MOST_SPARSE_ENTRIES = Integer.MAX_VALUE - 8;

  /** Returns the time to eliminate a sparse column with so many entries under the diagonal. */
  static double columnSeconds(double entries) {
    return SECONDS_PER_COLUMN
        + entries * (SECONDS_PER_SPARSE_ENTRY + entries / 2 / SPARSE_PRODUCTS_PER_SECOND);
  }

  /** The same for one of the {@link FullColumns}. */
  static double fullColumnSeconds(double blockSize) {
    return SECONDS_PER_COLUMN
        + blockSize * (SECONDS_PER_SPARSE_ENTRY + blockSize / 2 / DENSE_PRODUCTS_PER_SECOND);
  }

  /** Tells whether a column, all of whose entries are in the block's rows, counts as full. */
  static boolean isFull(int entries, int blockSize) {
    return entries >= LEAST_FULL && fullColumnSeconds(blockSize) < columnSeconds(entries);
  }

  static double denseSeconds(double size) {
    return size * size / 2 * (SECONDS_PER_DENSE_ENTRY + size / 3 / DENSE_PRODUCTS_PER_SECOND);
  }

  /** Returns what is left for the factor, once the matrix and the workspace have their memory. */
  LdlCost afterWorkspace(int nodes, int matrixEntries) {
    double bytes = BYTES_PER_NODE * nodes + BYTES_PER_MATRIX_ENTRY * matrixEntries;
    return new LdlCost(mostSeconds, Math.max(mostBytes, -1) - (long) bytes);
  }

  boolean fits(long sparseEntries, double denseSize) {
    double bytes =
        BYTES_PER_SPARSE_ENTRY * sparseEntries
            + BYTES_PER_DENSE_ENTRY * denseSize * (denseSize / 2 + DENSE_WORK_ROWS);
    return bytes <= mostBytes && sparseEntries <= MOST_SPARSE_ENTRIES;
  }

  /** Tells whether so much is too much even at the dense rates, which are the lowest. */
  boolean rulesOut(double products, double entries) {
    return products / DENSE_PRODUCTS_PER_SECOND + entries * SECONDS_PER_DENSE_ENTRY > mostSeconds
        || entries * BYTES_PER_DENSE_ENTRY > mostBytes;
  }
}
