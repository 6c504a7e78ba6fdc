package org.inexp.core.internal.qp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.inexp.core.ConvexSet;
import org.inexp.core.internal.Vectors;
import org.inexp.core.set.Sets;
import org.junit.jupiter.api.Test;

class NearestPointTest {
  /** A QP on inner products alone is off by 1e-12 and more here. */
  @Test
  void aPointInsideABadlyScaledSetStaysWhereItIs() {
    int n = 40;
    double[] widths =
        IntStream.range(0, n).mapToDouble(j -> Math.pow(1e-4, j / (n - 1.0))).toArray();
    ConvexSet box = Sets.box(Vectors.scaled(-1, widths), widths);
    NearestPoint nearest = new NearestPoint(box.linearOracle().orElseThrow(), new double[n]);
    Random random = new Random(1);
    for (int call = 0; call < 20; call++) {
      double[] v = new double[n];
      Arrays.setAll(v, j -> 1e-5 * random.nextGaussian());

      assertThat(nearest.project(v)).containsExactly(v, within(1e-13));
    }
  }

  @Test
  void aHullHoldsTheMeansOfItsPointsWhateverTheirScales() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      double[][] points = new double[2 + random.nextInt(20)][2 + random.nextInt(8)];
      double[] mean = new double[points[0].length];
      double[] weights = random.doubles(points.length).map(w -> w < 0.5 ? 0 : w).toArray();
      weights[0] = 1;
      for (int i = 0; i < points.length; i++) {
        Arrays.setAll(points[i], j -> Math.scalb(random.nextGaussian(), random.nextInt(30) - 15));
        Vectors.addTo(mean, weights[i] / Arrays.stream(weights).sum(), points[i]);
      }
      ConvexSet hull = Sets.hull(new DMatrixRMaj(points));
      double highest = Arrays.stream(points).mapToDouble(point -> point[0]).max().orElseThrow();

      assertThat(hull.contains(mean)).as("seed %s", seed).isTrue();
      mean[0] = highest + 1e-6 * Math.abs(highest);
      assertThat(hull.contains(mean)).as("seed %s", seed).isFalse();
    }
  }
}
