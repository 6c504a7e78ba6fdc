package org.inexp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.inexp.run.SampleConditions;
import org.junit.jupiter.api.Test;

class BindingTextTest {
  @Test
  void onlyWhatBindsIsListedWithSideConstraintsFirst() {
    assertThat(BindingText.of(SampleConditions.MIXED))
        .startsWith(
            """
            Binding:
              name                  limit  shadow price
              return               ≥ 0.25          12.5
              cap                                  -0.5
              =LIM2                   = 7           -40
              upper bound of AAPL   ≤ 0.1          -0.5
            A shadow price is""");
  }

  @Test
  void aCrowdOfBoundsStaysAFewLinesAndBuriesNoConstraint() {
    String text = BindingText.of(SampleConditions.crowd(100_000));

    assertThat(text.lines()).hasSize(12).allMatch(line -> line.length() < 80);
    assertThat(text).containsSubsequence("budget", "x100000", "x99994", "and 99,993 more");
  }

  @Test
  void constraintsWithSlackAreSaidNotToBind() {
    assertThat(BindingText.of(SampleConditions.MIXED.subList(0, 1)))
        .isEqualTo("No constraint binds.");
  }
}
