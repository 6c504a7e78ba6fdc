package org.inexp.core.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.inexp.core.Iteration;
import org.inexp.core.Options;
import org.inexp.core.Recorder;
import org.inexp.core.Status;
import org.inexp.core.internal.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PaperTableTest {
  static List<Integer> dimensions() {
    return PaperTable.DIMENSIONS;
  }

  /** Returns the least h with h·eₙ in the ellipsoid, by the quadratic formula. */
  private static double whereTheLastAxisEnters(PaperInstance instance) {
    double[] center = instance.center();
    int n = center.length;
    DMatrixRMaj q = instance.q();
    double linear = Vectors.dot(q.data, (n - 1) * n, center, 0, n);
    double constant = -1;
    for (int i = 0; i < n; i++) {
      constant += center[i] * Vectors.dot(q.data, i * n, center, 0, n);
    }
    double square = q.get(n - 1, n - 1);
    return (linear - Math.sqrt(linear * linear - square * constant)) / square;
  }

  @ParameterizedTest
  @MethodSource("dimensions")
  void thePresetRecoversTheSparseOptimum(int n) {
    PaperInstance instance = PaperTable.instance(n);
    double optimum = whereTheLastAxisEnters(instance);

    Recorder run = Recorder.solve(instance.problem(), Options.builder().paperPreset());

    assertThat(instance.optimum()).isCloseTo(optimum, within(1e-8));
    assertThat(run.result.objective()).isCloseTo(optimum, within(1e-8));
    assertThat(Arrays.stream(run.result.x()).filter(value -> value != 0)).hasSize(1);
    assertThat(run.result.status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void thePresetIsSInexPDStepForStep() {
    Recorder run =
        Recorder.solve(PaperTable.instance(10).problem(), Options.builder().paperPreset());
    Iteration first = run.iterations.get(0);
    double beta = 2 * (1 - 2 * 0.025) / (1 + 2 * 0.025) - 1e-6;
    double pathBound = Vectors.distance(first.next(), first.point());
    double delta = first.subgradientNorm() / 2;
    double record = first.objective();
    double levelRecord = record;
    double path = 0;
    int levels = 0;
    double[] arrived = first.point();

    for (Iteration step : run.iterations) {
      double value = Arrays.stream(arrived).sum();
      record = Math.min(record, value);
      if (value <= levelRecord - delta / 2 || path > pathBound) {
        boolean descent = value <= levelRecord - delta / 2;
        delta = descent ? delta : delta / 2;
        value = descent ? value : record;
        levelRecord = record;
        path = 0;
        levels++;
      }
      assertThat(step.objective()).isCloseTo(value, within(1e-12));
      assertThat(step.delta()).isEqualTo(delta);
      assertThat(step.level()).isCloseTo(levelRecord - delta, within(1e-12));
      assertThat(step.next() == null)
          .as("the run ends just when the δ test passes")
          .isEqualTo(delta <= 1e-3 * (1 + record));
      if (step.next() != null) {
        double length = beta * (value - levelRecord + delta) / step.subgradientNorm();
        assertThat(Vectors.distance(step.trial(), step.point())).isCloseTo(length, within(1e-10));
        path += step.step() * step.subgradientNorm();
        arrived = step.next();
      }
    }
    assertThat(run.result.levels()).isEqualTo(levels);
    assertThat(run.result.iterations()).isEqualTo(run.steps().size());
  }

  @Test
  void anInstanceHasThePapersSpectrumAndRepeats() {
    PaperInstance instance = PaperInstance.generate(12, 5, 1e-4);
    var eigen = DecompositionFactory_DDRM.eig(12, false, true);
    assertThat(eigen.decompose(instance.q())).isTrue();
    double[] values = new double[12];
    Arrays.setAll(values, i -> eigen.getEigenvalue(i).real);
    Arrays.sort(values);
    double[] u = instance.center();
    u[11] -= 100;

    assertThat(values[0]).isCloseTo(1e-4, within(1e-11));
    assertThat(values[1]).isGreaterThan(10);
    assertThat(values[11]).isLessThan(1000);
    assertThat(Arrays.stream(u)).allMatch(value -> value > 0);
    assertThat(Vectors.norm(u)).isBetween(80.0, 100.0);
    assertThat(Vectors.dot(instance.q().data, 0, u, 0, 12)).isCloseTo(1e-4 * u[0], within(1e-9));
    assertThat(PaperInstance.generate(12, 5, 1e-4).q().data).isEqualTo(instance.q().data);
  }
}
