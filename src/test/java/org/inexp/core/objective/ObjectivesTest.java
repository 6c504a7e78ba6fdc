package org.inexp.core.objective;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrix;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.inexp.core.Objective;
import org.inexp.core.internal.Vectors;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

class ObjectivesTest {
  private static double norm(double p, double[] v) {
    double top = Vectors.maxAbs(v);
    return Double.isInfinite(p) || top == 0
        ? top
        : top * Math.pow(Arrays.stream(v).map(e -> Math.pow(Math.abs(e) / top, p)).sum(), 1 / p);
  }

  @Nested
  @ParameterizedClass
  @ValueSource(doubles = {1, 1.5, 2, 400, Double.POSITIVE_INFINITY})
  class NormOfAResidual extends ObjectiveContract {
    @Parameter double p;

    @Override
    Objective objective(DMatrix matrix) {
      return Objectives.norm(p, matrix, b);
    }

    @Override
    double definition(double[] x) {
      return norm(p, Vectors.difference(ax(x), b));
    }
  }

  @Nested
  @ParameterizedClass
  @ValueSource(doubles = {1, 2, 3, Double.POSITIVE_INFINITY})
  class DistanceToAPoint extends ObjectiveContract {
    @Parameter double p;

    @Override
    Objective objective(DMatrix matrix) {
      return Objectives.norm(p, c);
    }

    @Override
    double definition(double[] x) {
      return norm(p, Vectors.difference(x, c));
    }
  }

  @Nested
  class LargestAffineFunction extends ObjectiveContract {
    @Override
    Objective objective(DMatrix matrix) {
      return Objectives.maxAffine(matrix, b);
    }

    @Override
    double definition(double[] x) {
      return Arrays.stream(Vectors.plus(ax(x), 1, b)).max().orElseThrow();
    }
  }

  @Nested
  class QuantileLoss extends ObjectiveContract {
    @Override
    Objective objective(DMatrix matrix) {
      return Objectives.quantile(matrix, b, 0.8);
    }

    @Override
    double definition(double[] x) {
      return Arrays.stream(Vectors.difference(b, ax(x)))
          .map(r -> Math.max(0.8 * r, -0.2 * r))
          .sum();
    }
  }

  @Nested
  class HingeLoss extends ObjectiveContract {
    private final double[] signs = Arrays.stream(b).map(e -> e > 0 ? 1 : -1).toArray();

    @Override
    Objective objective(DMatrix matrix) {
      return Objectives.hinge(matrix, signs);
    }

    @Override
    double definition(double[] x) {
      double[] scores = ax(x);
      return IntStream.range(0, ROWS).mapToDouble(i -> Math.max(0, 1 - signs[i] * scores[i])).sum();
    }
  }

  @Nested
  @ParameterizedClass
  @ValueSource(doubles = {0, 0.7, 20.0 / 23, 0.99})
  class ValueAtRisk extends ObjectiveContract {
    @Parameter double alpha;

    @Override
    Objective objective(DMatrix matrix) {
      return Objectives.cvar(matrix, alpha);
    }

    /** The function of t is piecewise linear, so one of the losses minimises it. */
    @Override
    double definition(double[] x) {
      double[] losses = Vectors.scaled(-1, ax(x));
      return Arrays.stream(losses)
          .map(
              t ->
                  t
                      + Arrays.stream(losses).map(e -> Math.max(0, e - t)).sum()
                          / ((1 - alpha) * ROWS))
          .min()
          .orElseThrow();
    }
  }

  @Nested
  class CompletionWithARepeatedEntry extends ObjectiveContract {
    @Override
    Objective objective(DMatrix matrix) {
      return Objectives.completion(
          2, 3, new int[] {0, 1, 1}, new int[] {2, 0, 0}, new double[] {1, 0, -0.5});
    }

    @Override
    double definition(double[] x) {
      return Math.abs(x[2] - 1) + Math.abs(x[3]) + Math.abs(x[3] + 0.5);
    }
  }

  @Nested
  class AffineFunction extends ObjectiveContract {
    @Override
    Objective objective(DMatrix matrix) {
      return Objectives.linear(c, 4);
    }

    @Override
    double definition(double[] x) {
      return 4 + IntStream.range(0, N).mapToDouble(j -> c[j] * x[j]).sum();
    }
  }

  /** Q is AᵀA plus a skew part, which must not count. */
  @Nested
  class UnsymmetricQuadratic extends ObjectiveContract {
    @Override
    Objective objective(DMatrix matrix) {
      DMatrixRMaj q = CommonOps_DDRM.multTransA(a, a, null);
      q.add(0, 1, 50);
      q.add(1, 0, -50);
      return Objectives.quadratic(matrix instanceof DMatrixRMaj ? q : sparse(q), c);
    }

    @Override
    double definition(double[] x) {
      return Vectors.dot(ax(x), ax(x)) / 2 + Vectors.dot(c, x);
    }

    @Override
    double largest() {
      return 1e100;
    }
  }

  @Nested
  class WeightedSum extends ObjectiveContract {
    final double[] weights = {0.5, 0, 3};

    List<Objective> terms(DMatrix matrix) {
      return List.of(Objectives.norm(1, matrix, b), Objectives.linear(c, 9), Objectives.norm(2, c));
    }

    @Override
    Objective objective(DMatrix matrix) {
      return Objectives.sum(terms(matrix), weights);
    }

    @Override
    double definition(double[] x) {
      return 0.5 * norm(1, Vectors.difference(ax(x), b)) + 3 * norm(2, Vectors.difference(x, c));
    }
  }

  @Nested
  class WeightedMaximum extends WeightedSum {
    @Override
    Objective objective(DMatrix matrix) {
      return Objectives.max(terms(matrix), weights);
    }

    @Override
    double definition(double[] x) {
      return Math.max(
          0.5 * norm(1, Vectors.difference(ax(x), b)), 3 * norm(2, Vectors.difference(x, c)));
    }
  }
}
