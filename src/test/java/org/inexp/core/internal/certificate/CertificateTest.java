package org.inexp.core.internal.certificate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.inexp.core.Vertex;
import org.inexp.core.internal.model.Minorant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Cuts of f(x) = |x| + 1 on the interval from −2 to 4. */
class CertificateTest {
  private static final List<Minorant> CUTS =
      List.of(
          new Minorant(new double[] {3}, 4, new double[] {1}, 4),
          new Minorant(new double[] {-1}, 2, new double[] {-1}, 2));
  private static final Bounding ORACLE =
      minorant -> Optional.of(new Vertex(new double[] {minorant.slope()[0] < 0 ? 4 : -2}, 0.125));

  private static Aggregate aggregate(double... multipliers) {
    return Aggregate.of(new double[1], CUTS, multipliers);
  }

  /** With weights ¾ and ¼ the minorant is 1 + x/2, whose least value is 0. */
  @Test
  void keepsItsWeightsAndTakesOffTheErrorAndTheRounding() {
    Certificate certificate = Certificate.of(aggregate(6, 2), ORACLE).orElseThrow();

    assertThat(certificate.aggregate().weights()).containsExactly(0.75, 0.25);
    assertThat(certificate.lowest().point()).containsExactly(-2);
    assertThat(certificate.bound()).isLessThan(-0.125).isCloseTo(-0.125, within(1e-14));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, 0, Double.NaN})
  void noProposedWeightLiftsTheMinorantAboveF(double improper) {
    assertThat(aggregate(3, improper).weights()).containsExactly(1, 0);
    assertThat(aggregate(3, improper).minorant().at(new double[] {4})).isEqualTo(5);
    assertThat(aggregate(improper, improper).minorant().value())
        .isEqualTo(Double.NEGATIVE_INFINITY);
  }
}
