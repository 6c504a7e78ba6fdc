package org.inexp.core.paper;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ComplexityBoundsTest {
  @Test
  void theExogenousBoundFollowsItsFormula() {
    // 3(4 + 2·1)/(2·1), and 3(4 + 2·1.25)/(2·1.5)
    assertThat(ComplexityBounds.exogenous(3, 2, 2, k -> 1.0 / (k + 1), 2)).containsExactly(9, 6.5);
    assertThat(ComplexityBounds.exogenous(0.1, 2, 2, k -> 1, 1)).containsExactly(3);
  }

  @Test
  void polyaksBoundHalvesOverFourTimesTheIterations() {
    assertThat(ComplexityBounds.polyak(3, 2, 0.25, 4)).startsWith(12).endsWith(6);
  }

  @Test
  void theDynamicCountIsTheLargestThatFitsTheSum() {
    // Each term is 1·(2 − 1)·4, and 9 of them fit into (3·2)² = 36.
    assertThat(ComplexityBounds.dynamicIterations(3, 2, 1, k -> 1, k -> 2, 100)).isEqualTo(9);
    assertThat(ComplexityBounds.dynamicIterations(3, 2, 1, k -> 1, k -> 2, 5)).isEqualTo(5);
  }

  @Test
  void theFrankWolfeRateIsEightSquaredDiametersOverK() {
    assertThat(ComplexityBounds.frankWolfe(3, 4)).isEqualTo(18);
  }
}
