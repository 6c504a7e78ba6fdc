package org.inexp.core.internal.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.inexp.core.internal.Checkpoint;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DenseLdlTest {
  private final Random random = new Random(1);

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5, 63, 64, 65, 131, 256, 703})
  void solvesQuasiDefiniteSystemsAsEjmlDoes(int size) {
    SymmetricMatrix storage = new SymmetricMatrix(size);
    for (int use = 0; use < 2; use++) {
      boolean[] negative = new boolean[size];
      DMatrixRMaj a = new DMatrixRMaj(size, size);
      for (int i = 0; i < size; i++) {
        negative[i] = random.nextInt(3) == 0;
        a.set(i, i, (negative[i] ? -3 : 3) * Math.sqrt(size));
        for (int j = 0; j < i; j++) {
          a.set(i, j, random.nextDouble(-1, 1));
          a.set(j, i, a.get(i, j));
        }
      }
      double[] b = random.doubles(size, -1, 1).toArray();
      DMatrixRMaj expected = new DMatrixRMaj(size, 1);
      CommonOps_DDRM.solve(a, new DMatrixRMaj(b), expected);

      factorise(a, negative, storage).solve(b);

      assertThat(b).containsExactly(expected.data, within(1e-13));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {7, 150})
  void solvesAConsistentSingularSystem(int size) {
    int rank = size - 3;
    DMatrixRMaj root = DMatrixRMaj.wrap(size, 2 * size, new double[2 * size * size]);
    for (int k = 0; k < rank * root.numCols; k++) {
      root.data[k] = random.nextDouble(-1, 1);
    }
    // Two rows repeat others, and the last is empty.
    System.arraycopy(root.data, 0, root.data, rank * root.numCols, 2 * root.numCols);
    DMatrixRMaj a = CommonOps_DDRM.multTransB(root, root, null);
    DMatrixRMaj b = CommonOps_DDRM.mult(a, new DMatrixRMaj(random.doubles(size).toArray()), null);
    DMatrixRMaj x = b.copy();

    factorise(a, new boolean[size], new SymmetricMatrix(size)).solve(x.data);

    assertThat(CommonOps_DDRM.mult(a, x, null).data).containsExactly(b.data, within(1e-10));
  }

  /** The last pivot is 0, and its floor must count what an earlier block took from it. */
  @Test
  void anEatenPivotIsMeasuredAgainstAllItsTerms() {
    DMatrixRMaj a = CommonOps_DDRM.identity(100);
    a.set(99, 0, 4);
    a.set(99, 99, 16);
    double[] x = new double[100];
    x[99] = 1;

    factorise(a, new boolean[100], new SymmetricMatrix(100)).solve(x);

    assertThat(x[99]).isEqualTo(1 / Pivots.safe(0, 32, false));
  }

  @Test
  void aSpentBudgetEndsIt() {
    DMatrixRMaj a = CommonOps_DDRM.identity(9);
    assertThatThrownBy(
            () ->
                Checkpoint.under(
                    new SpentLimit(), () -> factorise(a, new boolean[9], new SymmetricMatrix(9))))
        .hasMessage("spent");
  }

  private static DenseLdl factorise(DMatrixRMaj a, boolean[] negative, SymmetricMatrix storage) {
    storage.clear();
    for (int i = 0; i < a.numRows; i++) {
      for (int j = 0; j <= i; j++) {
        storage.add(i, j, a.get(i, j));
      }
    }
    double[] terms = new double[a.numRows];
    Arrays.setAll(terms, i -> Math.abs(a.get(i, i)));
    double[] before = terms.clone();
    DenseLdl factor = DenseLdl.of(storage, negative, terms);
    assertThat(terms).isEqualTo(before);
    return factor;
  }
}
