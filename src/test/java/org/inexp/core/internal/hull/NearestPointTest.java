package org.inexp.core.internal.hull;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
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
}
