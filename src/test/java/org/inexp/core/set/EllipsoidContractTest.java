package org.inexp.core.set;

import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.inexp.core.ConvexSet;
import org.inexp.core.internal.Vectors;
import org.junit.jupiter.api.Nested;

class EllipsoidContractTest {
  /** The reference tries every set of variables held at 0, each of which leaves an ellipsoid. */
  abstract static class EllipsoidContract extends SetContract {
    static final int N = 5;

    final double[] middle = {0.3, -0.1, 1, 0.2, 0.05};
    final DMatrixRMaj q;
    final boolean nonnegative;

    EllipsoidContract(boolean nonnegative) {
      this.nonnegative = nonnegative;
      DMatrixRMaj root = DMatrixRMaj.wrap(8, N, gaussian(new Random(2), 8 * N));
      q = CommonOps_DDRM.multTransA(root, root, null);
    }

    @Override
    ConvexSet set() {
      return Sets.ellipsoid(q, middle, nonnegative);
    }

    @Override
    boolean hasProjection() {
      return !nonnegative;
    }

    @Override
    double violation(double[] x) {

      boolean negative = nonnegative && IntStream.range(0, N).anyMatch(j -> x[j] < 0);
      return negative ? 1 : excess(x);
    }

    @Override
    double leastValue(double[] c) {
      double least = nonnegative && violation(new double[N]) <= 0 ? 0 : INFINITY;
      for (int free = nonnegative ? 1 : (1 << N) - 1; free < 1 << N; free++) {
        least = Math.min(least, leastOnFace(c, free));
      }
      return least;
    }

    private double leastOnFace(double[] c, int free) {
      int[] indices = IntStream.range(0, N).filter(j -> (free >> j & 1) == 1).toArray();
      DMatrixRMaj face =
          CommonOps_DDRM.extract(q, indices, indices.length, indices, indices.length, null);
      CommonOps_DDRM.invert(face);
      DMatrixRMaj inverse = new DMatrixRMaj(N, N);
      CommonOps_DDRM.insert(face, inverse, indices, indices.length, indices, indices.length);
      double[] centre = times(inverse, times(q, middle));
      double room = -excess(centre);
      double square = Vectors.dot(c, times(inverse, c));
      double[] z =
          Vectors.plus(centre, square == 0 ? 0 : -Math.sqrt(room / square), times(inverse, c));
      return room >= 0 && violation(z) < 1e-9 ? Vectors.dot(c, z) : INFINITY;
    }

    private double excess(double[] x) {
      double[] offset = Vectors.difference(x, middle);
      return Vectors.dot(offset, times(q, offset)) - 1;
    }

    private static double[] times(DMatrixRMaj matrix, double[] v) {
      return CommonOps_DDRM.mult(matrix, new DMatrixRMaj(v), null).data;
    }
  }

  @Nested
  class Whole extends EllipsoidContract {
    Whole() {
      super(false);
    }
  }

  @Nested
  class WithinTheOrthant extends EllipsoidContract {
    WithinTheOrthant() {
      super(true);
    }
  }

  @Nested
  class AsAGeneralConstraint extends EllipsoidContract {
    AsAGeneralConstraint() {
      super(true);
    }

    @Override
    ConvexSet set() {
      return ConstrainedTest.within(0, INFINITY, N, ConstrainedTest.ellipsoid(q, middle));
    }

    @Override
    double accuracy() {
      return 1e-9;
    }
  }
}
