package org.inexp.core.internal.qp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.inexp.core.internal.Vectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HullProjectionTest {
  private static final int N = 110;

  /** A point inside the hull is its own projection, whatever vertices are added. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void insideTheHullNoFurtherVertexEnters(int seed) {
    Random random = new Random(seed);
    double[] inside = new double[N];
    double[][] vertices = new double[6 * N][];
    for (int i = 0; i < vertices.length; i++) {
      vertices[i] = random.doubles(N, -1, 1).toArray();
      Vectors.addTo(inside, i < 2 * N ? 0.5 / N : 0, vertices[i]);
    }
    HullProjection hull = new HullProjection(vertices[0], inside, vertices[1], Capacity.DEFAULT);
    for (int i = 2; i < 2 * N; i++) {
      hull.extend(vertices[i]);
    }

    for (int i = 2 * N; i < vertices.length; i++) {
      assertThat(hull.extend(vertices[i])).as("vertex %d", i).isEmpty();
    }
    assertThat(hull.project(vertices[0], inside)).containsExactly(inside, within(1e-12));
  }
}
