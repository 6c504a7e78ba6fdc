package org.inexp.report.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.inexp.report.layer.Span;
import org.junit.jupiter.api.Test;

class TicksTest {
  private static List<String> labels(Span span, int most, boolean whole) {
    return Ticks.of(span, most, whole).stream().map(Ticks.Tick::label).toList();
  }

  @Test
  void labelsAreRoundDecimals() {
    assertThat(labels(new Span(-0.11, 0.31, false), 5, false))
        .containsExactly("−0.1", "0", "0.1", "0.2", "0.3");
    assertThat(labels(new Span(0, 4.1e-9, false), 3, false))
        .containsExactly("0", "2×10^−9", "4×10^−9");
    assertThat(labels(new Span(5e-7, 2, true), 4, false))
        .containsExactly("10^−6", "10^−4", "10^−2", "10^0");
  }

  @Test
  void countsHaveNoFractions() {
    assertThat(labels(new Span(-0.5, 2.5, false), 10, true)).containsExactly("0", "1", "2");
  }

  @Test
  void anySpanGetsAFewDistinctTicksWithinIt() {
    Random random = new Random(3);
    for (int trial = 0; trial < 3000; trial++) {
      double low = (random.nextBoolean() ? 1 : -1) * Math.pow(10, random.nextDouble(-330, 310));
      double high = low + Math.abs(low) * Math.pow(10, random.nextDouble(-20, 20));
      Span span = new Span(low, high, random.nextBoolean());

      List<Ticks.Tick> ticks = Ticks.of(span, 6, false);

      assertThat(ticks).as("%s", span).hasSizeBetween(1, 9);
      assertThat(ticks).extracting(Ticks.Tick::label).doesNotHaveDuplicates();
      assertThat(ticks)
          .allSatisfy(tick -> assertThat(tick.value()).isBetween(span.low(), span.high()));
    }
  }
}
