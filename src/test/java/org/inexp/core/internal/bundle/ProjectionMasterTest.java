package org.inexp.core.internal.bundle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.inexp.core.ConvexSet;
import org.inexp.core.Objective;
import org.inexp.core.Options;
import org.inexp.core.Phase;
import org.inexp.core.Problem;
import org.inexp.core.Recorder;
import org.inexp.core.Status;
import org.inexp.core.internal.Vectors;
import org.inexp.core.objective.Objectives;
import org.inexp.core.set.Sets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Optima at which many kinks of f meet many kinks of the set. */
class ProjectionMasterTest {
  /**
   * Returns a maximum of random pieces that all equal 1 at a point, and whose mean slope is minus a
   * normal of the set there. So the least value on the set is 1.
   */
  private static Objective leastAt(double[] point, double[] normal, int pieces) {
    Random random = new Random(1);
    double[][] slopes = new double[pieces][];
    double[] shift = Vectors.scaled(-1, normal);
    for (int i = 0; i < pieces; i++) {
      slopes[i] = random.doubles(point.length, -2, 2).toArray();
      Vectors.addTo(shift, -1.0 / pieces, slopes[i]);
    }
    double[] constants = new double[pieces];
    for (int i = 0; i < pieces; i++) {
      Vectors.addTo(slopes[i], 1, shift);
      constants[i] = 1 - Vectors.dot(slopes[i], point);
    }
    return Objectives.maxAffine(new DMatrixRMaj(slopes), constants);
  }

  private static Recorder solved(Objective f, ConvexSet set) {
    Recorder run = Recorder.solve(Problem.minimize(f, set), Options.builder());
    assertThat(run.result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(run.result.objective()).isCloseTo(1, within(1.001e-6));
    assertThat(run.result.bound().orElseThrow()).isLessThanOrEqualTo(1);
    return run;
  }

  /** 370 sides are tight, and the passes are far fewer. */
  @ParameterizedTest
  @ValueSource(doubles = {1, Double.POSITIVE_INFINITY})
  void theSidesOfABoxNeedNotBeFoundByProjecting(double upper) {
    int n = 400;
    double[] point = new Random(2).doubles(n, -1, 1).toArray();
    double[] normal = new Random(3).doubles(n, -0.3, 0).toArray();
    for (int j = 0; j < n; j++) {
      point[j] = j < 30 ? point[j] : -1;
      normal[j] = j < 30 ? 0 : normal[j];
    }

    Recorder run =
        solved(
            leastAt(point, normal, 31),
            Sets.box(Vectors.constant(n, -1), Vectors.constant(n, upper)));

    assertThat(run.inner).hasSizeLessThan(n / 2);
  }

  /** The solution has rank 5, and the normal's other singular values lie between 0 and 1. */
  @Test
  void aCurvedSetDoesNotUseUpThePassesOfStepAfterStep() {
    int size = 14;
    double[] point = new double[size * size];
    double[] normal = new double[size * size];
    for (int i = 0; i < size; i++) {
      point[i * size + i] = i < 5 ? 0.2 : 0;
      normal[i * size + i] = i < 5 ? 1 : 1 - (double) i / size;
    }

    Recorder run = solved(leastAt(point, normal, 50), Sets.nuclearBall(size, size, 1));

    assertThat(run.steps().stream().filter(step -> step.innerIterations() >= MasterProblem.PASSES))
        .hasSizeLessThan(10);
    assertThat(run.result.plan())
        .extracting(Phase::projection)
        .containsExactly("corrective", "exact");
  }
}
