package org.inexp.core.set;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.ejml.data.DMatrixRMaj;
import org.inexp.core.ProblemException;
import org.junit.jupiter.api.Test;

class SetRefusalsTest {
  private static final double[] ZERO = {0};
  private static final double[] ONE = {1};

  private static void refuses(ThrowingCallable factory, String... words) {
    assertThatThrownBy(factory).isInstanceOf(ProblemException.class).hasMessageContainingAll(words);
  }

  @Test
  void namesSidesThatLeaveNoRoom() {
    refuses(() -> Sets.box(ONE, ZERO), "empty", "lower = 1", "upper = 0", "variable 1");
    refuses(() -> Sets.box(new double[] {Double.NaN}, ONE), "lower = NaN");
    refuses(() -> Sets.polytope(new DMatrixRMaj(1, 1), ONE, ZERO, ZERO, ONE), "empty", "row 1");
  }

  @Test
  void namesANumberOutOfRange() {
    refuses(() -> Sets.ball(0.5, 1, ZERO), "p is 0.5", "convex");
    refuses(() -> Sets.simplex(3, -1), "radius is -1");
    refuses(() -> Sets.kSparse(3, 0, 1), "k is 0");
    refuses(() -> Sets.spectraplex(0), "size is 0");
    refuses(() -> Sets.birkhoff(50_000), "too large");
    refuses(() -> Sets.ball(2, 1, new double[] {0, Double.NaN}), "Entry 2 of center");
    refuses(() -> Sets.hull(new DMatrixRMaj(new double[] {1, Double.NaN})), "Row 2, column 1");
  }

  @Test
  void namesBothSizesThatDisagree() {
    refuses(() -> Sets.box(ZERO, new double[3]), "lower has 1 entry", "upper has 3");
    refuses(() -> Sets.polytope(new DMatrixRMaj(2, 1), ZERO, ONE, ZERO, ONE), "1 entry", "2 rows");
    refuses(() -> Sets.constrained(List.of(), new DMatrixRMaj(1, 4), ONE, ZERO, ONE), "4 columns");
  }

  @Test
  void refusesSetsOfNothing() {
    refuses(() -> Sets.product(List.of()), "at least one set");
    refuses(() -> Sets.hull(new DMatrixRMaj(0, 2)), "points is empty");
  }
}
