package org.inexp.core.internal.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrix;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.ops.DConvertMatrixStruct;
import org.inexp.core.internal.Vectors;
import org.junit.jupiter.api.Test;

class KernelsTest {
  private static final RowLoss HALF_SQUARE =
      new RowLoss() {
        @Override
        public double value(int row, double product) {
          return product * product / 2;
        }

        @Override
        public double slope(int row, double product) {
          return product;
        }
      };

  private final Random random = new Random(1);

  @Test
  void chunkedProductsAgreeWithEjmlAndWithThemselves() {
    DMatrixRMaj a = DMatrixRMaj.wrap(9001, 67, random.doubles(9001 * 67, -1, 1).toArray());
    double[] x = random.doubles(67, -1, 1).toArray();
    DMatrixRMaj ax = CommonOps_DDRM.mult(a, new DMatrixRMaj(x), null);
    double[] expected = CommonOps_DDRM.multTransA(a, ax, null).data;
    DMatrix[] forms = {a, DConvertMatrixStruct.convert(a, (DMatrixSparseCSC) null, 0)};
    for (DMatrix form : forms) {
      DataMatrix matrix = DataMatrix.wrap(form);
      assertThat(matrix.times(x)).containsExactly(ax.data, within(1e-12));
      assertThat(matrix.transposeTimes(ax.data)).containsExactly(expected, within(1e-9));
      double[] gradient = new double[67];
      double value = matrix.totalLoss(x, HALF_SQUARE, gradient);
      assertThat(value).isCloseTo(Vectors.dot(ax.data, ax.data) / 2, within(1e-8));
      assertThat(gradient).containsExactly(expected, within(1e-9));
      // Callers that compete for the threads change who sums which chunk, but not the bits.
      IntStream.range(0, 16)
          .parallel()
          .forEach(
              k -> {
                double[] again = new double[67];
                assertThat(matrix.totalLoss(x, HALF_SQUARE, again)).isEqualTo(value);
                assertThat(again).isEqualTo(gradient);
              });
    }
  }

  @Test
  void aFailureInAnyChunkReachesTheCaller() {
    Chunks.Task failing =
        (chunk, from, to) -> {
          if (to == 1000) {
            throw new IllegalStateException("last");
          }
        };
    assertThatThrownBy(() -> new Chunks(1000, 1L << 30).run(failing)).hasMessage("last");
  }

  @Test
  void selectionAgreesWithSorting() {
    for (int distinct : new int[] {1, 3, 1000}) {
      double[] values = random.ints(200, 0, distinct).asDoubleStream().toArray();
      double[] sorted = Arrays.stream(values).sorted().toArray();
      for (int rank = 0; rank < values.length; rank++) {
        assertThat(Selection.select(values.clone(), rank)).isEqualTo(sorted[rank]);
        assertThat(Selection.select(sorted.clone(), rank)).isEqualTo(sorted[rank]);
      }
    }
  }

  /** The top eigenvalue hides just above a large cluster, where a residual would not show it. */
  @Test
  void lanczosStoppedEarlyStillGivesAnUpperLimit() {
    double[] spectrum = random.doubles(2000, -1, 1).map(e -> e > 0 ? 1 : e - 1).toArray();
    spectrum[0] = 1 + 1e-6;
    for (int steps : new int[] {2, 5, 10, 20, 600}) {
      Lanczos.Top top =
          new Lanczos(steps)
              .top(
                  2000,
                  v -> IntStream.range(0, 2000).mapToDouble(i -> spectrum[i] * v[i]).toArray());
      assertThat(top.ceiling()).isGreaterThan(spectrum[0] - 1e-14);
      if (steps == 600) {
        assertThat(top.ceiling()).isLessThan(spectrum[0] + 1e-11);
        assertThat(Math.abs(top.vector()[0])).isCloseTo(1, within(1e-9));
      }
    }
  }
}
