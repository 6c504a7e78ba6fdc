package org.inexp.core.internal.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import org.ejml.data.DMatrix;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.ops.DConvertMatrixStruct;
import org.inexp.core.internal.Checkpoint;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GramTest {
  private final Random random = new Random(1);

  /** The larger sizes are split by slices, by bands, by both, and into rounds. */
  @ParameterizedTest
  @CsvSource({
    "0, 3",
    "3, 0",
    "1, 1",
    "5, 3",
    "67, 33",
    "130, 64",
    "9001, 67",
    "203, 301",
    "701, 302",
    "2203, 1001"
  })
  void agreesWithEjmlAndLeavesTheRestAlone(int rows, int columns) {
    DMatrixRMaj a = halfEmpty(rows, columns);
    for (DMatrix form : List.of(a, DConvertMatrixStruct.convert(a, (DMatrixSparseCSC) null, 0))) {
      double[] first = weights(rows);
      double[] second = weights(rows);
      SymmetricMatrix target = new SymmetricMatrix(columns + 5);
      target.add(0, 0, 7);
      Gram gram = new Gram(DataMatrix.wrap(form));
      gram.addTo(target, first);
      gram.addTo(target, second);

      DMatrixRMaj scaled = a.copy();
      for (int k = 0; k < scaled.getNumElements(); k++) {
        scaled.data[k] *= first[k / columns] + second[k / columns];
      }
      DMatrixRMaj expected = CommonOps_DDRM.multTransA(a, scaled, null);
      target.add(0, 0, -7);
      double error = 0;
      for (int i = 0; i < target.size(); i++) {
        for (int j = 0; j <= i; j++) {
          error =
              Math.max(error, Math.abs(target.get(j, i) - (i < columns ? expected.get(i, j) : 0)));
        }
      }
      assertThat(error).isLessThan(1e-14 * (rows + 1));
    }
  }

  @Test
  void repeatedAndUnsortedEntriesAddUp() {
    DMatrixSparseCSC a = new DMatrixSparseCSC(2, 2, 5);
    a.col_idx = new int[] {0, 3, 5};
    a.nz_rows = new int[] {1, 0, 1, 1, 1};
    a.nz_values = new double[] {1, 2, 3, 4, 1};
    a.nz_length = 5;
    SymmetricMatrix target = new SymmetricMatrix(2);

    new Gram(DataMatrix.wrap(a)).addTo(target, new double[] {1, 2});

    assertThat(new double[] {target.get(0, 0), target.get(1, 0), target.get(1, 1)})
        .containsExactly(36, 40, 50);
  }

  @Test
  void aSpentBudgetEndsIt() {
    DMatrixRMaj a = halfEmpty(50, 20);
    for (DMatrix form : List.of(a, DConvertMatrixStruct.convert(a, (DMatrixSparseCSC) null, 0))) {
      Gram gram = new Gram(DataMatrix.wrap(form));
      assertThatThrownBy(
              () ->
                  Checkpoint.under(
                      new SpentLimit(),
                      () -> {
                        gram.addTo(new SymmetricMatrix(20), weights(50));
                        return gram;
                      }))
          .hasMessage("spent");
    }
  }

  private DMatrixRMaj halfEmpty(int rows, int columns) {
    double[] entries =
        random.doubles((long) rows * columns, -2, 2).map(e -> Math.abs(e) < 1 ? e : 0).toArray();
    return DMatrixRMaj.wrap(rows, columns, entries);
  }

  private double[] weights(int count) {
    return random.doubles(count, -0.2, 1).map(e -> Math.max(0, e)).toArray();
  }
}
