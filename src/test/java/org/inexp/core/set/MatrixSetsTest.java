package org.inexp.core.set;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.inexp.core.ConvexSet;
import org.inexp.core.internal.Vectors;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.ojalgo.matrix.decomposition.Eigenvalue;
import org.ojalgo.matrix.decomposition.SingularValue;
import org.ojalgo.matrix.store.R064Store;

/** The references are ojAlgo's decompositions and a dynamic program over subsets of columns. */
class MatrixSetsTest {
  private static R064Store matrix(int rows, int columns, double[] entries) {
    R064Store matrix = R064Store.FACTORY.make(rows, columns);
    for (int k = 0; k < entries.length; k++) {
      matrix.set(k / columns, k % columns, entries[k]);
    }
    return matrix;
  }

  abstract static class NuclearContract extends SetContract {
    final int rows;
    final int columns;

    NuclearContract(int rows, int columns) {
      this.rows = rows;
      this.columns = columns;
    }

    @Override
    ConvexSet set() {
      return Sets.nuclearBall(rows, columns, 3);
    }

    @Override
    double violation(double[] x) {
      return Arrays.stream(singularValues(x)).sum() - 3;
    }

    @Override
    double leastValue(double[] c) {
      return -3 * Vectors.maxAbs(singularValues(c));
    }

    @Test
    void projectsPointsThatAreBarelyOutside() {
      ConvexSet set = set();
      double[] edge = set.projection().orElseThrow().project(gaussian(set.dimension()));
      for (double distance : new double[] {1e-3, 1e-6, 1e-9}) {
        double[] v = Vectors.plus(edge, distance, gaussian(edge.length));
        assertNearest(set, v, set.projection().orElseThrow().project(v));
      }
    }

    private double[] singularValues(double[] x) {
      SingularValue<Double> svd = SingularValue.R064.make(rows, columns);
      svd.decompose(matrix(rows, columns, x));
      return svd.getSingularValues().toRawCopy1D();
    }
  }

  @Nested
  class WideNuclearBall extends NuclearContract {
    WideNuclearBall() {
      super(3, 5);
    }
  }

  @Nested
  class TallNuclearBall extends NuclearContract {
    TallNuclearBall() {
      super(6, 2);
    }
  }

  @Nested
  class OneRowNuclearBall extends NuclearContract {
    OneRowNuclearBall() {
      super(1, 4);
    }
  }

  @Nested
  class LargeNuclearBall extends NuclearContract {
    LargeNuclearBall() {
      super(70, 64);
    }
  }

  abstract static class SpectraplexContract extends SetContract {
    final int size;

    SpectraplexContract(int size) {
      this.size = size;
    }

    @Override
    ConvexSet set() {
      return Sets.spectraplex(size);
    }

    @Override
    double violation(double[] x) {
      R064Store matrix = matrix(size, size, x);
      double skew = Vectors.maxAbs(matrix.subtract(matrix.transpose()).toRawCopy1D());
      double trace = Arrays.stream(matrix.sliceDiagonal().toRawCopy1D()).sum();
      return Math.max(Math.max(skew, Math.abs(trace - 1)), -leastValue(x));
    }

    @Override
    double leastValue(double[] c) {
      R064Store matrix = matrix(size, size, c);
      Eigenvalue<Double> eigen = Eigenvalue.R064.make(size, true);
      eigen.decompose(matrix.add(matrix.transpose()));
      return eigen.getEigenvalues().stream().mapToDouble(z -> z.getReal() / 2).min().orElseThrow();
    }

    @Test
    void tellsNearlyEqualEigenvaluesApart() {
      double[] c = new double[size * size];
      for (int i = 0; i < size; i++) {
        c[i * size + i] = i < 3 ? -1 - 1e-8 * i : random.nextDouble();
      }
      assertAnswers(List.of(c), 1);
    }
  }

  @Nested
  class SmallSpectraplex extends SpectraplexContract {
    SmallSpectraplex() {
      super(4);
    }
  }

  @Nested
  class LargeSpectraplex extends SpectraplexContract {
    LargeSpectraplex() {
      super(80);
    }
  }

  @Nested
  class DoublyStochastic extends SetContract {
    private static final int SIZE = 11;

    @Override
    ConvexSet set() {
      return Sets.birkhoff(SIZE);
    }

    @Override
    boolean hasProjection() {
      return false;
    }

    @Override
    double violation(double[] x) {
      double[] sums = Vectors.constant(2 * SIZE, -1);
      for (int k = 0; k < x.length; k++) {
        sums[k / SIZE] += x[k];
        sums[SIZE + k % SIZE] += x[k];
      }
      return Math.max(Vectors.maxAbs(sums), -Arrays.stream(x).min().orElseThrow());
    }

    @Override
    double leastValue(double[] c) {
      double[] best = Vectors.constant(1 << SIZE, INFINITY);
      best[0] = 0;
      for (int taken = 1; taken < best.length; taken++) {
        int row = Integer.bitCount(taken) - 1;
        for (int j = 0; j < SIZE; j++) {
          if ((taken >> j & 1) == 1) {
            best[taken] = Math.min(best[taken], best[taken ^ (1 << j)] + c[row * SIZE + j]);
          }
        }
      }
      return best[best.length - 1];
    }

    @Test
    void staysExactWhileCostsDriftAndJump() {
      List<double[]> directions = new ArrayList<>();
      double[] c = gaussian(SIZE * SIZE);
      for (int k = 0; k < 200; k++) {
        c = Vectors.plus(c, 0.05, gaussian(c.length));
        directions.add(Vectors.scaled(k % 17 == 0 ? 1e12 : k % 19 == 0 ? 1e-12 : 1, c));
      }
      assertAnswers(directions, 1);
    }

    @Test
    void forbiddenPairsCostNoAccuracy() {
      double[] c = random.doubles(SIZE * SIZE).map(e -> e > 0.7 ? 1e18 : e).toArray();
      double[] z = set().linearOracle().orElseThrow().minimize(c).point();
      assertThat(Vectors.dot(c, z)).isLessThan(leastValue(c) + 1e-12);
    }
  }
}
