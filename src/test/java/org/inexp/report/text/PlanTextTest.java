package org.inexp.report.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.inexp.core.Phase;
import org.junit.jupiter.api.Test;

class PlanTextTest {
  @Test
  void phasesAreToldInOrderWithTheUnitOnce() {
    List<Phase> plan =
        List.of(new Phase("splitting", "exact", 2100), new Phase("bundle", "corrective", 3));

    assertThat(PlanText.full(plan))
        .isEqualTo(
            "splitting, exact projection (2,100 iterations), then bundle, corrective Frank-Wolfe (3)");
    assertThat(PlanText.brief(plan)).isEqualTo("splitting + bundle");
  }

  @Test
  void aChangeOfProjectionAloneIsOneAlgorithmInBrief() {
    List<Phase> plan =
        List.of(new Phase("bundle", "corrective", 5), new Phase("bundle", "exact", 3));

    assertThat(PlanText.brief(plan)).isEqualTo("bundle");
  }

  @Test
  void theWordsOfALaterReleaseAreKept() {
    assertThat(PlanText.full(List.of(new Phase("newton", "conic", 1))))
        .isEqualTo("newton, conic projection (1 iteration)");
  }
}
