package org.inexp.core.internal.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DenseMatrixTest {
  private final Random random = new Random(1);

  @ParameterizedTest
  @CsvSource({"1, 1", "7, 5", "9001, 31"})
  void theTransposedProductHasTwiceTheDigits(int rows, int columns) {
    DMatrixRMaj a = matrix(rows, columns);
    double[] weights = random.doubles(rows, -1, 1).map(e -> Math.abs(e) < 0.1 ? 0 : e).toArray();
    DataMatrix matrix = DataMatrix.wrap(a);
    double[] plain = matrix.transposeTimes(weights);
    CompensatedSums sums = new CompensatedSums(columns + 1);
    double[] terms = new double[columns + 1];
    for (int j = 0; j < columns; j++) {
      sums.add(j, -1, plain[j]);
      terms[j] = 1;
    }

    matrix.addTransposeTimes(weights, sums, terms);

    for (int j = 0; j < columns; j++) {
      BigDecimal exact = new BigDecimal(-plain[j]);
      double size = 1;
      for (int i = 0; i < rows; i++) {
        exact = exact.add(new BigDecimal(a.get(i, j)).multiply(new BigDecimal(weights[i])));
        size += Math.abs(a.get(i, j) * weights[i]);
      }
      assertThat(sums.get(j)).isCloseTo(exact.doubleValue(), within(1e-29 * size));
      assertThat(terms[j]).isCloseTo(size, within(1e-13 * size));
    }
    assertThat(sums.get(columns)).isZero();
    assertThat(terms[columns]).isZero();
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "7, 5", "9001, 31"})
  void productsWithSquaresAgreeWithEjml(int rows, int columns) {
    DMatrixRMaj a = matrix(rows, columns);
    DMatrixRMaj squares = CommonOps_DDRM.elementMult(a, a, null);
    double[] x = random.doubles(columns).toArray();
    double[] w = random.doubles(rows).toArray();

    assertThat(DataMatrix.wrap(a).squaresTimes(x))
        .containsExactly(
            CommonOps_DDRM.mult(squares, new DMatrixRMaj(x), null).data, within(1e-12));
    assertThat(DataMatrix.wrap(a).squaresTransposeTimes(w))
        .containsExactly(
            CommonOps_DDRM.multTransA(squares, new DMatrixRMaj(w), null).data, within(1e-10));
  }

  private DMatrixRMaj matrix(int rows, int columns) {
    return DMatrixRMaj.wrap(rows, columns, random.doubles((long) rows * columns, -1, 1).toArray());
  }
}
