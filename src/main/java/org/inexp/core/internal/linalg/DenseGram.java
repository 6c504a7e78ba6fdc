package org.inexp.core.internal.linalg;

import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.inexp.core.internal.Checkpoint;

/**
 * Forms AᵀDA from panels of the rows of √D·A. Threads share a tall A by slices of its rows, each
 * with a sum of its own. Where such sums would be large, they share the result by bands.
 */
final class DenseGram implements Gram.Former {
  private static final long FLOPS_PER_TASK = 1 << 21;
  private static final long FLOPS_PER_ROUND = 1L << 31;
  private static final int MOST_SLICES = 8;
  private static final long MOST_ENTRIES_IN_SUMS = 1 << 21;

  /** Each band copies its panels again, so there are only enough to keep the threads even. */
  private static final int FEWEST_TASKS = 4;

  private static final int COLUMNS_PER_BAND = 256;

  private final DenseMatrix a;
  private final int columns;
  private final long flopsPerRow;
  private final int slices;
  private final Bands bands;

  /** The sums of all slices but the first, which adds to the target itself. */
  private final SymmetricMatrix[] sums;

  private final Queue<Panel> sparePanels = new ConcurrentLinkedQueue<>();

  DenseGram(DenseMatrix a) {
    this.a = a;
    columns = a.columns();
    flopsPerRow = (columns + 1L) * (columns + 1L);
    long tasks = Math.max(1, a.rows() * flopsPerRow / FLOPS_PER_TASK);
    long room = Math.min(a.rows() / (columns + 1), 2 * MOST_ENTRIES_IN_SUMS / flopsPerRow);
    slices = (int) Long.highestOneBit(Math.max(1, Math.min(Math.min(tasks, room), MOST_SLICES)));
    long wanted = Math.min(tasks, Math.max(FEWEST_TASKS, columns / COLUMNS_PER_BAND));
    bands = new Bands(0, columns, (int) Math.max(1, wanted / slices));
    sums = new SymmetricMatrix[slices - 1];
    for (int i = 0; i < sums.length; i++) {
      sums[i] = new SymmetricMatrix(columns);
    }
  }

  @Override
  public void addTo(SymmetricMatrix target, double[] diagonal) {
    for (SymmetricMatrix sum : sums) {
      sum.clear();
    }
    long rowsPerRound = Math.max(Panel.DEPTH, FLOPS_PER_ROUND / flopsPerRow & -Panel.DEPTH);
    for (long first = 0; first < a.rows(); first += rowsPerRound) {
      addRound(target, diagonal, (int) first, Math.min(rowsPerRound, a.rows() - first));
    }
    for (SymmetricMatrix sum : sums) {
      target.add(sum);
    }
  }

  /** A round is short, so that the caller never waits long for another thread. */
  private void addRound(SymmetricMatrix target, double[] diagonal, int first, long count) {
    Chunks.runEach(
        slices * bands.count(),
        task -> {
          int slice = task % slices;
          int from = first + (int) (count * slice / slices);
          int to = first + (int) (count * (slice + 1) / slices);
          addRows(slice == 0 ? target : sums[slice - 1], task / slices, diagonal, from, to);
        });
  }

  private void addRows(SymmetricMatrix sum, int band, double[] diagonal, int from, int to) {
    int top = bands.start(band);
    int end = bands.start(band + 1);
    Panel spare = sparePanels.poll();
    Panel panel = spare == null ? new Panel(columns) : spare;
    int row = from;
    while (row < to) {
      Checkpoint.pass();
      int depth = 0;
      for (; row < to && depth < Panel.DEPTH; row++) {
        if (diagonal[row] != 0) {
          a.copyScaled(row, Math.sqrt(diagonal[row]), panel.rows[depth], end);
          panel.pack(depth++, 0, end);
        }
      }
      while (depth % 4 != 0) {
        Arrays.fill(panel.rows[depth], 0);
        panel.pack(depth++, 0, end);
      }
      KernelChoice.forProduct((long) depth * (end - top) * (end + top))
          .addLowerProduct(sum.rows, panel, panel, depth, top, end, 0);
    }
    sparePanels.add(panel);
  }
}
