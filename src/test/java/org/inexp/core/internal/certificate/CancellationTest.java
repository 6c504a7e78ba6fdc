package org.inexp.core.internal.certificate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.inexp.core.internal.Bounds;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.model.Minorant;
import org.junit.jupiter.api.Test;

/** Cuts d ↦ ⟨s, d⟩ − e, with the weights that a QP would have left nearly right. */
class CancellationTest {
  private static Minorant cut(double error, double... slope) {
    return new Minorant(new double[slope.length], -error, slope, error);
  }

  private static Cancellation.Balance balance(
      Bounds room, double nearby, List<Minorant> cuts, double... weights) {
    int n = room.lower().length;
    return Cancellation.of(
        cuts,
        weights,
        new Cancellation.Goal(
            room, Vectors.constant(n, nearby), new double[n], 1e-7, Double.POSITIVE_INFINITY));
  }

  /** The slopes 3 and −1 cancel under the weights ¼ and ¾. */
  @Test
  void refinesWeightsUntilTheSlopeVanishes() {
    Cancellation.Balance found =
        balance(Bounds.none(1), 1e9, List.of(cut(4, 3), cut(0, -1)), 0.2501, 0.7499);

    assertThat(found.imbalance()).isZero();
    assertThat(found.aggregate().minorant().slope()).containsExactly(0);
    assertThat(found.aggregate().weights())
        .containsExactly(new double[] {0.25, 0.75}, within(1e-15));
    assertThat(found.aggregate().minorant().value()).isCloseTo(-1, within(1e-14));
  }

  @Test
  void aFaintEntryIsJudgedByItsOwnTerms() {
    Cancellation.Balance found =
        balance(Bounds.none(2), 1, List.of(cut(0, 1e9, 1e-20), cut(0, -1e9, 1e-20)), 0.5, 0.5);

    assertThat(found.imbalance()).isCloseTo(1, within(1e-9));
    assertThat(found.open()[1]).isCloseTo(1e-20, within(1e-29));
  }

  /** Both idle cuts would do, at the weight 1e-6 nearly. */
  @Test
  void bringsInTheCheapestCutThatOpposesTheSlope() {
    Cancellation.Balance found =
        balance(Bounds.none(1), 1, List.of(cut(0, 1e-6), cut(50, -1), cut(2, -1)), 1, 0, 0);

    assertThat(found.imbalance()).isZero();
    assertThat(found.aggregate().minorant().value()).isCloseTo(-2e-6 / (1 + 1e-6), within(1e-18));
  }

  @Test
  void aSlopeAgainstASideNeedNotVanish() {
    Bounds room = Bounds.none(2);
    room.lower()[1] = 0;

    Cancellation.Balance found = balance(room, 1, List.of(cut(0, 1, 2), cut(0, -1, 4)), 0.4, 0.6);

    assertThat(found.imbalance()).isZero();
    assertThat(found.aggregate().minorant().slope())
        .containsExactly(new double[] {0, 3}, within(1e-15));
  }

  /** These two leave 2⁻⁵² of their terms, which is worth 0.2 at a distance of 1e15. */
  @Test
  void lastDigitsAreExcusedOnlyWhereTheyAreHarmlessNearby() {
    List<Minorant> cuts = List.of(cut(0, 1, 1 + 0x1p-50), cut(0, -1, -1));

    assertThat(balance(Bounds.none(2), 1, cuts, 0.5, 0.5).aggregate().minorant().value())
        .isBetween(-1e-14, -1e-16);
    assertThat(balance(Bounds.none(2), 1e15, cuts, 0.5, 0.5).aggregate().minorant().value())
        .isNegative()
        .isInfinite();
  }
}
