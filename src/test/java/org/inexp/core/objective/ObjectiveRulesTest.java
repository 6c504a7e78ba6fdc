package org.inexp.core.objective;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.ejml.data.DMatrix;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.inexp.core.Objective;
import org.inexp.core.ProblemException;
import org.inexp.core.Subgradient;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ObjectiveRulesTest {
  private static final DMatrixRMaj A = new DMatrixRMaj(new double[][] {{1, 2, 3}, {4, 5, 6}});

  /** x², whose subgradient spends all the ε that it is given. */
  private static final Objective ROUGH =
      new Objective() {
        @Override
        public double value(double[] x) {
          return x[0] * x[0];
        }

        @Override
        public Subgradient subgradient(double[] x, double epsilon) {
          return new Subgradient(new double[] {2 * (x[0] + Math.sqrt(epsilon))}, epsilon);
        }
      };

  private static void refuses(ThrowingCallable factory, String... words) {
    assertThatThrownBy(factory).isInstanceOf(ProblemException.class).hasMessageContainingAll(words);
  }

  /** Returns the identity of order 100, with a 2 × 2 block in its corner. */
  private static DMatrix withCorner(boolean sparse, double first, double between, double second) {
    DMatrixRMaj q = CommonOps_DDRM.identity(sparse ? 100 : 3);
    q.set(0, 0, first);
    q.set(0, 1, between);
    q.set(1, 0, between);
    q.set(1, 1, second);
    return sparse ? ObjectiveContract.sparse(q) : q;
  }

  private static double atFirstAxis(DMatrix q) {
    double[] x = new double[q.getNumRows()];
    x[0] = 1;
    return Objectives.quadratic(q, new double[x.length]).value(x);
  }

  @Test
  void termsShareTheEpsilonAskedFor() {
    // 2x² + 8x² at 0: the slope s is a (s²/40)-subgradient, and no better.
    Subgradient sum =
        Objectives.sum(List.of(ROUGH, ROUGH), new double[] {2, 8}).subgradient(new double[1], 0.3);
    assertThat(sum.epsilon()).isBetween(sum.vector()[0] * sum.vector()[0] / 40, 0.3);
    Subgradient max =
        Objectives.max(List.of(ROUGH), new double[] {4}).subgradient(new double[1], 0.3);
    assertThat(max.epsilon()).isCloseTo(max.vector()[0] * max.vector()[0] / 16, within(1e-15));
    assertThat(max.epsilon()).isLessThanOrEqualTo(0.3);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void refusesAQuadraticThatIsNotConvex(boolean sparse) {
    refuses(() -> atFirstAxis(withCorner(sparse, 1, 0, -1)), "not convex", "diagonal entry 2");
    refuses(() -> atFirstAxis(withCorner(sparse, 1, 1.0001, 1)), "not convex");
    refuses(() -> atFirstAxis(withCorner(sparse, 1, 1e-9, 0)), "not convex");
    refuses(() -> atFirstAxis(withCorner(sparse, 1e-20, 2e-20, 1e-20)), "not convex");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void acceptsASingularQuadratic(boolean sparse) {
    assertThat(atFirstAxis(withCorner(sparse, 0.1, 0.3, 0.9))).isEqualTo(0.05);
  }

  @Test
  void namesWhatIsWrongWithAnArgument() {
    refuses(() -> Objectives.norm(1, A, new double[5]), "b has 5 entries", "A has 2 rows");
    refuses(() -> Objectives.norm(0.5, new double[1]), "p is 0.5");
    refuses(() -> Objectives.quantile(A, new double[2], 90), "tau is 90");
    refuses(() -> Objectives.cvar(A, 1), "alpha is 1");
    refuses(() -> Objectives.hinge(A, new double[] {1, 0}), "row 2 is 0");
    refuses(() -> Objectives.quadratic(A, new double[2]), "square");
    refuses(() -> Objectives.maxAffine(new DMatrixRMaj(0, 2), new double[0]), "A is empty");
    refuses(() -> Objectives.sum(List.of(ROUGH), new double[] {-1}), "weight of term 1 is -1");
    refuses(() -> Objectives.max(List.of(), new double[0]), "at least one term");
    refuses(
        () -> Objectives.completion(2, 2, new int[] {2}, new int[] {0}, new double[1]),
        "row 3, column 1",
        "2 × 2");
  }
}
