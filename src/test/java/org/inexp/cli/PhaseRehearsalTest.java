package org.inexp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PhaseRehearsalTest {
  /** Otherwise their classes would be missing from the launcher's archive. */
  @Test
  void itReachesThePhasesThatItIsFor() {
    assertThat(PhaseRehearsal.perform().stream().map(result -> result.plan().get(0).name()))
        .containsExactly("interior-point", "interior-point", "interior-point", "coordinate-ascent");
  }
}
