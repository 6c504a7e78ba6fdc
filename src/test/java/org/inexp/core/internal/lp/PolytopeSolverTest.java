package org.inexp.core.internal.lp;

import static org.assertj.core.api.Assertions.assertThat;

import org.inexp.core.internal.Bounds;
import org.inexp.core.internal.Rounding;
import org.inexp.core.internal.linalg.Matrices;
import org.junit.jupiter.api.Test;

class PolytopeSolverTest {
  @Test
  void aRestoredPointThatIsThenChangedIsCheckedAgain() {
    PolytopeSolver segment =
        new PolytopeSolver(
            Matrices.view(1, 2, new double[] {1, 1}),
            new Bounds(new double[] {1}, new double[] {1}),
            new Bounds(new double[2], new double[] {1, 1}));

    double[] x = segment.restore(new double[] {0.25, 0.75 + 1e-8});
    assertThat(segment.violation(x)).isLessThanOrEqualTo(Rounding.LAST_DIGITS);

    x[0] = 0.5;
    assertThat(segment.violation(x)).isGreaterThan(0.1);
  }
}
