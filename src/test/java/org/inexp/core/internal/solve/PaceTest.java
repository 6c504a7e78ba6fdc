package org.inexp.core.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PaceTest {
  /** Returns when a gap of 1e6 tolerances, that loses so many digits a second, is given up. */
  private static double handsOverAt(double digitsPerSecond, Pace pace) {
    for (double seconds = 0.01; digitsPerSecond * seconds < 6; seconds += 0.01) {
      if (pace.isTooSlow(seconds, Math.pow(10, 6 - digitsPerSecond * seconds))) {
        return seconds;
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  @Test
  void aPhaseThatIsStuckSpendsAboutItsSuccessorsCost() {
    assertThat(handsOverAt(0, new Pace(1, () -> 4))).isBetween(4.0, 6.0);
  }

  @Test
  void oneThatWillSoonFinishGoesOn() {
    assertThat(handsOverAt(0.75, new Pace(1, () -> 4))).isInfinite();
  }

  @Test
  void theSuccessorsCostIsNotWorkedOutBeforeItMatters() {
    Pace pace =
        new Pace(
            10,
            () -> {
              throw new AssertionError("asked");
            });

    assertThat(handsOverAt(2, pace)).isInfinite();
  }
}
