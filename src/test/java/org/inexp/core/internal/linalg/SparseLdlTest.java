package org.inexp.core.internal.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.dense.row.CommonOps_DDRM;
import org.inexp.core.internal.Checkpoint;
import org.inexp.core.internal.Vectors;
import org.junit.jupiter.api.Test;

class SparseLdlTest {
  private static final double ANY_TIME = Double.POSITIVE_INFINITY;
  private static final long ANY_MEMORY = Long.MAX_VALUE;

  private final Random random = new Random(1);

  @Test
  void randomSystemsAgreeWithADenseSolve() {
    for (int trial = 0; trial < 300; trial++) {
      int columns = 1 + random.nextInt(100);
      assertSolves(program(1 + random.nextInt(100), columns, 1 + random.nextInt(4)));
    }
  }

  @Test
  void denseAndCrowdedRowsAgreeWithADenseSolve() {
    for (int denseRows : new int[] {0, 1, 5, 13}) {
      Kkt kkt = new Kkt(403, 20 + denseRows);
      for (int j = 0; j < 403; j++) {
        for (int k = random.nextInt(4); k > 0; k--) {
          kkt.couple(random.nextInt(20), j);
        }
        for (int i = 0; i < denseRows; i++) {
          kkt.couple(20 + i, j);
        }
      }
      assertSolves(kkt);
    }
    assertSolves(program(150, 150, 400));
  }

  @Test
  void gridsAndBandsAgreeWithADenseSolve() {
    assertSolves(grid(22));
    assertSolves(band(300, 9));
  }

  @Test
  void emptyAndIsolatedNodesAreSolved() {
    SparseLdl empty = new Kkt(0, 0).analysed();
    empty.factor(new double[0]);
    empty.solve(new double[0]);
    assertThat(empty.entries()).isZero();
    assertSolves(new Kkt(1, 0));
    assertSolves(new Kkt(0, 1));
    assertSolves(new Kkt(40, 30));
  }

  @Test
  void mirroredAndRepeatedEntriesAddUp() {
    Kkt kkt = new Kkt(2, 1);
    kkt.add(2, 0, 1);
    kkt.add(1, 0, 0);
    kkt.add(2, 0, 2);
    kkt.add(0, 2, -1);
    SparseLdl ldl = kkt.analysed();
    ldl.factor(new double[] {1, 5, -1});
    double[] b = {7, 10, -1};
    ldl.solve(b);
    assertThat(b).containsExactly(new double[] {1, 2, 3}, within(1e-14));
  }

  @Test
  void aZeroPivotCountsAsOne() {
    SparseLdl ldl = new Kkt(50, 50).analysed();
    ldl.factor(new double[100]);
    double[] b = Vectors.constant(100, 3);
    ldl.solve(b);
    assertThat(Arrays.copyOf(b, 50)).containsOnly(3);
    assertThat(Arrays.copyOfRange(b, 50, 100)).containsOnly(-3);
  }

  @Test
  void dependentEquationsAreStillMet() {
    for (int pairs : new int[] {1, 60}) {
      Kkt kkt = new Kkt(3 * pairs, 2 * pairs);
      for (int j = 0; j < 3 * pairs; j++) {
        kkt.add(3 * pairs + j / 3 * 2, j, 1);
        kkt.add(3 * pairs + j / 3 * 2 + 1, j, 1);
      }
      double[] diagonal = new double[5 * pairs];
      Arrays.fill(diagonal, 0, 3 * pairs, 1);
      double[] b = new double[5 * pairs];
      Arrays.fill(b, 3 * pairs, b.length, 6);
      SparseLdl ldl = kkt.analysed();
      ldl.factor(diagonal);
      ldl.solve(b);
      assertThat(Arrays.copyOf(b, 3 * pairs))
          .containsExactly(Vectors.constant(3 * pairs, 2), within(1e-9));
    }
  }

  @Test
  void aBandStaysInItsBand() {
    assertThat(band(5000, 4).analysed().entries()).isLessThan(4 * 5000 + 100);
  }

  @Test
  void anArrowGetsNoFill() {
    Kkt kkt = new Kkt(1, 5000);
    for (int i = 0; i < 5000; i++) {
      kkt.couple(i, 0);
    }
    assertThat(kkt.analysed().entries()).isLessThan(5000 + 100);
  }

  /** Nested dissection leaves 31/8 n log₂ n entries, and the natural order 3.4 million. */
  @Test
  void aGridFillsLessThanByNestedDissection() {
    double nodes = 150 * 150;
    assertThat((double) grid(150).analysed().entries())
        .isLessThan(31.0 / 8 * nodes * Math.log(nodes) / Math.log(2));
  }

  @Test
  void leavesGoBeforeTheRowsThatJoinTheirParents() {
    int columns = 300;
    int leaves = 40;
    Kkt kkt = new Kkt(columns, 10 + columns * leaves);
    for (int j = 0; j < columns; j++) {
      kkt.couple(j % 10, j);
      for (int k = 0; k < leaves; k++) {
        kkt.couple(10 + j * leaves + k, j);
      }
    }
    assertThat(kkt.analysed().entries()).isLessThan(columns * (leaves + 1L) + 100);
  }

  @Test
  void aColumnThatLinksBlocksDoesNotJoinThem() {
    int blocks = 50;
    int rows = 10;
    int columns = 100;
    Kkt kkt = new Kkt(blocks * columns + 1, blocks * rows);
    for (int i = 0; i < blocks * rows; i++) {
      for (int j = 0; j < columns; j++) {
        kkt.couple(i, i / rows * columns + j);
      }
      kkt.couple(i, blocks * columns);
    }
    assertThat(kkt.analysed().entries()).isLessThan((columns + rows + 1L) * blocks * rows);
  }

  @Test
  void fullColumnsOfBothSignsAgreeWithADenseSolve() {
    int hubs = 60;
    Kkt kkt = new Kkt(600, 100);
    for (int node = hubs; node < 700; node++) {
      for (int hub = node % 3; hub < hubs; hub++) {
        kkt.add(node, hub, 0.01 * random.nextGaussian());
      }
    }
    assertSolves(kkt);
  }

  @Test
  void theLimitOnTimeIsExact() {
    for (Kkt kkt : new Kkt[] {program(400, 400, 6), grid(40), band(50, 2), program(90, 90, 200)}) {
      double seconds = kkt.analysed().seconds();
      assertThat(kkt.analyse(seconds, ANY_MEMORY)).isPresent();
      assertThat(kkt.analyse(0.99 * seconds, ANY_MEMORY)).isEmpty();
    }
  }

  @Test
  void aFactorThatWouldNotFitIsRefused() {
    Kkt kkt = program(1500, 1500, 8);
    long bytes = Double.BYTES * kkt.analysed().entries();
    assertThat(kkt.analyse(ANY_TIME, 3 * bytes)).isPresent();
    assertThat(kkt.analyse(ANY_TIME, bytes)).isEmpty();
    assertThat(kkt.analyse(ANY_TIME, 0)).isEmpty();
  }

  @Test
  void aFactorOfBillionsOfEntriesIsRefused() {
    Kkt kkt = program(100_000, 100_000, 12);
    assertThat(kkt.analyse(10, ANY_MEMORY)).isEmpty();
    assertThat(kkt.analyse(ANY_TIME, 1L << 30)).isEmpty();
  }

  @Test
  void aCancelledFactorisationLeavesNoTrace() {
    Kkt kkt = grid(120);
    double[] diagonal = kkt.diagonal();
    double[] expected = diagonal.clone();
    SparseLdl undisturbed = kkt.analysed();
    undisturbed.factor(diagonal);
    undisturbed.solve(expected);

    SparseLdl ldl = kkt.analysed();
    ldl.factor(kkt.diagonal());
    assertCancelled(() -> ldl.factor(kkt.diagonal()));
    double[] b = diagonal.clone();
    assertThatThrownBy(() -> ldl.solve(b)).hasMessage("no factorisation has finished");
    ldl.factor(diagonal);
    ldl.solve(b);
    assertThat(Arrays.equals(b, expected)).isTrue();
  }

  @Test
  void theAnalysisCanBeCancelled() {
    assertCancelled(program(2000, 2000, 8)::analysed);
  }

  private static void assertCancelled(Runnable work) {
    Checkpoint.Limit spent =
        new Checkpoint.Limit() {
          @Override
          public void enforce() {
            throw new CancellationException();
          }

          @Override
          public double secondsLeft() {
            return 0;
          }
        };
    assertThatThrownBy(
            () ->
                Checkpoint.under(
                    spent,
                    () -> {
                      work.run();
                      return true;
                    }))
        .isInstanceOf(CancellationException.class);
  }

  private void assertSolves(Kkt kkt) {
    SparseLdl ldl = kkt.analysed();
    for (int round = 0; round < 2; round++) {
      double[] diagonal = kkt.diagonal();
      double[] b = random.doubles(diagonal.length, -1, 1).toArray();
      DMatrixRMaj expected = new DMatrixRMaj(b.length, 1);
      assertThat(CommonOps_DDRM.solve(kkt.dense(diagonal), new DMatrixRMaj(b), expected)).isTrue();
      ldl.factor(diagonal);
      ldl.solve(b);
      assertThat(b).containsExactly(expected.data, within(1e-9));
    }
  }

  private Kkt program(int rows, int columns, int entriesPerColumn) {
    Kkt kkt = new Kkt(columns, rows);
    for (int k = 0; k < columns * entriesPerColumn; k++) {
      kkt.couple(random.nextInt(rows), k % columns);
    }
    return kkt;
  }

  private Kkt band(int size, int halfWidth) {
    Kkt kkt = new Kkt(size, 0);
    for (int i = 0; i < size; i++) {
      for (int j = Math.max(0, i - halfWidth); j < i; j++) {
        kkt.add(i, j, random.nextDouble() / 4 / halfWidth);
      }
    }
    return kkt;
  }

  private Kkt grid(int side) {
    Kkt kkt = new Kkt(side * side, 0);
    for (int i = 0; i < side; i++) {
      for (int j = 1; j < side; j++) {
        kkt.add(i * side + j, i * side + j - 1, -0.2);
        kkt.add(j * side + i, (j - 1) * side + i, -0.2);
      }
    }
    return kkt;
  }

  /** A matrix whose entries keep their order and their repeats. Its positive nodes come first. */
  private final class Kkt {
    private final int positives;
    private final boolean[] negative;
    private int[] rows = new int[1];
    private int[] columns = new int[1];
    private double[] values = new double[1];
    private int count;

    Kkt(int positives, int negatives) {
      this.positives = positives;
      negative = new boolean[positives + negatives];
      Arrays.fill(negative, positives, negative.length, true);
    }

    /** Adds a random entry of A, in either triangle. */
    void couple(int row, int column) {
      if (random.nextBoolean()) {
        add(positives + row, column, random.nextGaussian());
      } else {
        add(column, positives + row, random.nextGaussian());
      }
    }

    void add(int row, int column, double value) {
      if (count == rows.length) {
        rows = Arrays.copyOf(rows, 2 * count);
        columns = Arrays.copyOf(columns, 2 * count);
        values = Arrays.copyOf(values, 2 * count);
      }
      rows[count] = row;
      columns[count] = column;
      values[count++] = value;
    }

    double[] diagonal() {
      double[] diagonal = new double[negative.length];
      Arrays.setAll(diagonal, i -> random.nextDouble(1, 3) * (negative[i] ? -1 : 1));
      return diagonal;
    }

    DMatrixRMaj dense(double[] diagonal) {
      DMatrixRMaj matrix = CommonOps_DDRM.diag(diagonal);
      for (int k = 0; k < count; k++) {
        matrix.add(rows[k], columns[k], values[k]);
        matrix.add(columns[k], rows[k], values[k]);
      }
      return matrix;
    }

    SparseLdl analysed() {
      return analyse(ANY_TIME, ANY_MEMORY).orElseThrow();
    }

    Optional<SparseLdl> analyse(double mostSeconds, long mostBytes) {
      DMatrixSparseCSC matrix = new DMatrixSparseCSC(negative.length, negative.length, count);
      for (int k = 0; k < count; k++) {
        matrix.col_idx[columns[k] + 1]++;
      }
      Arrays.parallelPrefix(matrix.col_idx, Integer::sum);
      int[] free = matrix.col_idx.clone();
      for (int k = 0; k < count; k++) {
        int at = free[columns[k]]++;
        matrix.nz_rows[at] = rows[k];
        matrix.nz_values[at] = values[k];
      }
      matrix.nz_length = count;
      return SparseLdl.analyse(matrix, negative, mostSeconds, mostBytes);
    }
  }
}
