package org.inexp.core.internal.certificate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import org.inexp.core.internal.Bounds;
import org.inexp.core.internal.linalg.Matrices;
import org.inexp.core.internal.model.Minorant;
import org.inexp.core.internal.saddle.DualPoint;
import org.inexp.core.internal.saddle.SaddleBuilder;
import org.inexp.core.internal.saddle.SaddleForm;
import org.junit.jupiter.api.Test;

class SaddleBoundTest {
  private static final double[] ANCHOR = {10};

  /** |x − 1| + |x − 3| + |x − 4|, which is least at 3, with the value 3. */
  private static final SaddleForm MEDIAN =
      new SaddleBuilder(1)
          .addLoss(
              Matrices.view(3, 1, new double[] {1, 1, 1}),
              new double[] {1, 3, 4},
              Bounds.uniform(3, -1, 1),
              null)
          .build();

  /** max(x, 2 − x), which is least at 1. */
  private static final SaddleForm PEAK =
      new SaddleBuilder(1)
          .addMaximum(1, Matrices.view(2, 1, new double[] {1, -1}), new double[] {0, -2}, false)
          .build();

  private static Optional<Minorant> minorant(SaddleForm form, double excused, double... weights) {
    DualPoint dual = DualPoint.of(new double[form.variables()], weights);
    return SaddleBound.of(form, dual, ANCHOR, new double[] {100}, Bounds.none(1), excused)
        .map(Aggregate::minorant);
  }

  @Test
  void theRightWeightsGiveTheOptimum() {
    Minorant flat = minorant(MEDIAN, SaddleBound.EXACT, 1, 0, -1).orElseThrow();

    assertThat(flat.slope()).containsExactly(0);
    assertThat(flat.value()).isEqualTo(3);
  }

  @Test
  void weightsBeyondTheirBoxProveNoMore() {
    assertThat(minorant(MEDIAN, SaddleBound.EXACT, 5, 0, -5).orElseThrow().value()).isEqualTo(3);
  }

  @Test
  void aSlopeInTheLastDigitsIsKept() {
    assertThat(minorant(MEDIAN, SaddleBound.EXACT, 1, 1e-20, -1).orElseThrow().slope())
        .containsExactly(1e-20);
  }

  @Test
  void oneThatIsExcusedIsChargedNearby() {
    Minorant flat = minorant(MEDIAN, 4e-15, 1, 0x1p-50, -1).orElseThrow();

    assertThat(flat.slope()).containsExactly(0);
    assertThat(flat.value()).isCloseTo(3 + (7 - 100) * 0x1p-50, within(1e-15));
  }

  @Test
  void theWeightsOfAMaximumMustSumToOne() {
    assertThat(minorant(PEAK, SaddleBound.EXACT, 0.5, 0.5).orElseThrow().value()).isEqualTo(1);
    assertThat(minorant(PEAK, 4e-15, 0.5 + 1e-16, 0.5 + 1e-16)).isEmpty();
  }

  /** The tangent of x² at 3 is 6x − 9. */
  @Test
  void aQuadraticIsReplacedByItsTangent() {
    SaddleForm square =
        new SaddleBuilder(1).addQuadratic(0.5, Matrices.view(1, 1, new double[] {4})).build();
    DualPoint dual = DualPoint.of(new double[] {3}, new double[0]);

    Minorant tangent =
        SaddleBound.of(square, dual, ANCHOR, ANCHOR, Bounds.none(1), 0).orElseThrow().minorant();

    assertThat(tangent.slope()).containsExactly(6);
    assertThat(tangent.value()).isEqualTo(51);
  }
}
