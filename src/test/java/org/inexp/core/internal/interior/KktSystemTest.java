package org.inexp.core.internal.interior;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.inexp.core.ManyKinks;
import org.inexp.core.internal.Bounds;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.DataMatrix;
import org.inexp.core.internal.linalg.Matrices;
import org.inexp.core.internal.linalg.Metric;
import org.inexp.core.internal.linalg.TriangularFactor;
import org.inexp.core.internal.model.FeasibleRegion;
import org.inexp.core.internal.model.Model;
import org.inexp.core.internal.model.SaddleForms;
import org.inexp.core.internal.saddle.Pieces;
import org.inexp.core.internal.saddle.SaddleBuilder;
import org.inexp.core.internal.saddle.SaddleForm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every system must solve the same equations. */
class KktSystemTest {
  private static final int N = 7;
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private static DataMatrix matrix(int rows, Random random) {
    return Matrices.view(
        rows,
        N,
        random.doubles((long) rows * N, -1, 1).map(entry -> entry > 0.5 ? 0 : entry).toArray());
  }

  /** It has every kind of piece, and a Q that is not symmetric. */
  private static SaddleForm form() {
    Random random = new Random(0);
    double[] q = random.doubles((long) N * N, 0, 0.1).toArray();
    IntStream.range(0, N).forEach(j -> q[j * N + j] = 1);
    return new SaddleBuilder(N)
        .addQuadratic(2, Matrices.view(N, N, q))
        .addLoss(matrix(9, random), new double[9], Bounds.uniform(9, -1, 2), null)
        .addLoss(
            Matrices.picking(N, new int[] {3, 0, 3}), new double[3], Bounds.uniform(3, -1, 1), null)
        .addMaximum(1, matrix(4, random), new double[4], true)
        .addRows(
            Pieces.Role.ROW,
            matrix(5, random),
            new Bounds(
                new double[] {1, 0, -INFINITY, 0, -INFINITY},
                new double[] {1, 2, 3, INFINITY, INFINITY}))
        .addBounds(new Bounds(new double[] {0, 1, -INFINITY}, new double[] {1, 1, 2}))
        .build();
  }

  static List<KktSystem> systems() {
    TriangularFactor r = new TriangularFactor();
    for (int j = 0; j < N; j++) {
      r.append(Vectors.constant(j, 0.2), 1);
    }
    return List.of(
        new DenseSystem(form()),
        SparseSystem.of(form(), 1, 1 << 20).orElseThrow(),
        new DecorrelatedSystem(
            form(), Metric.ofFactor(new Random(1).doubles(N, 1, 9).toArray(), r), N));
  }

  @ParameterizedTest
  @MethodSource("systems")
  void itsSolutionMeetsBothEquations(KktSystem system) {
    SaddleForm form = form();
    Random random = new Random(2);
    for (int round = 0; round < 2; round++) {
      double[] theta = random.doubles(form.pieces(), 0.1, 3).toArray();
      double[] u = random.doubles(form.variables()).toArray();
      double[] v = random.doubles(form.pieces()).toArray();
      double[] dx = u.clone();
      double[] dy = v.clone();

      system.factor(Vectors.constant(u.length, 1e-14), theta);
      system.solve(dx, dy);

      double[] first = form.smooth().hessianTimes(dx);
      form.addTransposeTimes(dy, first);
      assertThat(first).containsExactly(u, within(1e-11));
      assertThat(Vectors.difference(form.times(dx), Vectors.multiplied(theta, dy)))
          .containsExactly(v, within(1e-11));
    }
  }

  private static SaddleForm formOf(ManyKinks known) {
    Model model = Model.of(known.problem(), true);
    return SaddleForms.of(model, FeasibleRegion.of(model)).orElseThrow();
  }

  /** A dense factor of either would take 400 MB. */
  @Test
  void aBandStaysSparseAndAFactorThatWouldNotFitIsForeseen() {
    long bytes = 20 << 20;

    assertThat(InteriorPlan.of(formOf(ManyKinks.trend(10_000)), bytes)).isPresent();
    assertThat(InteriorPlan.of(formOf(ManyKinks.classifier(10_000, 10_000, 12, -1)), bytes))
        .isEmpty();
  }
}
