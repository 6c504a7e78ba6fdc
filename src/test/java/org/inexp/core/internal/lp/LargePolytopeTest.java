package org.inexp.core.internal.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.inexp.core.LinearOracle;
import org.inexp.core.PlantedPolytope;
import org.inexp.core.ProblemException;
import org.inexp.core.Vertex;
import org.inexp.core.internal.Bounds;
import org.inexp.core.internal.Rounding;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.DataMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Polytopes that are too large for the simplex method's tableau, and for a dense elimination. */
class LargePolytopeTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final int NODES = 4000;

  /** Returns the flows round a ring, with a supply at node 0 and a demand halfway round. */
  private static PolytopeSolver ring(double supply, double demand, double lower, double upper) {
    DMatrixSparseCSC incidence = new DMatrixSparseCSC(NODES, NODES, 2 * NODES);
    for (int arc = 0; arc < NODES; arc++) {
      incidence.set(arc, arc, 1);
      incidence.set((arc + 1) % NODES, arc, -1);
    }
    double[] net = new double[NODES];
    net[0] = supply;
    net[NODES / 2] = -demand;
    return new PolytopeSolver(
        DataMatrix.wrap(incidence), new Bounds(net, net), Bounds.uniform(NODES, lower, upper));
  }

  @ParameterizedTest
  @CsvSource({"3000, 4000, 1", "3000, 4000, Infinity", "4000, 2000, 1", "300, 500, 1"})
  void theOracleFindsThePlantedValueWithinItsError(int m, int n, double top) {
    PlantedPolytope planted = PlantedPolytope.of(m, n, top, 1);
    PolytopeSolver solver = planted.solver();
    double terms = Vectors.absoluteDot(planted.cost(), planted.x());

    Vertex vertex = solver.newOracle().minimize(planted.cost());

    assertThat(solver.violation(solver.feasiblePoint())).isLessThan(Rounding.TOLERANCE);
    assertThat(solver.violation(vertex.point())).isLessThan(Rounding.TOLERANCE);
    assertThat(vertex.error()).isLessThan(1e-9 * terms);
    assertThat(Vectors.dot(planted.cost(), vertex.point()))
        .isCloseTo(planted.least(), within(vertex.error() + Rounding.INNER_PRODUCT * terms));
  }

  @Test
  void theRowMultipliersAttainThePlantedValueInTheDual() {
    PlantedPolytope planted = PlantedPolytope.of(3000, 4000, 1, 2);

    double[] y = planted.solver().rowMultipliers(planted.cost()).orElseThrow();

    double[] reduced =
        Vectors.difference(planted.cost(), DataMatrix.wrap(planted.a()).transposeTimes(y));
    double dual = Arrays.stream(reduced).map(cost -> Math.min(0, cost)).sum();
    for (int i = 0; i < y.length; i++) {
      dual += y[i] == 0 ? 0 : y[i] * planted.rows().side(i, y[i] > 0);
    }
    assertThat(dual).isCloseTo(planted.least(), within(1e-6));
  }

  @Test
  void theCheapestFlowTakesTheOnlyPath() {
    Vertex flow = ring(3, 3, 0, INFINITY).newOracle().minimize(Vectors.constant(NODES, 1));

    double[] path = IntStream.range(0, NODES).mapToDouble(arc -> arc < NODES / 2 ? 3 : 0).toArray();
    assertThat(flow.point()).containsExactly(path, within(1e-12));
    assertThat(flow.error()).isLessThan(1e-7);
  }

  @Test
  void aPolytopeOfOnePointIsNotEmpty() {
    double[] flow = ring(1, 1, 0, 1).feasiblePoint();

    assertThat(flow[0]).isCloseTo(1, within(1e-9));
    assertThat(flow[NODES - 1]).isCloseTo(0, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"3, 3, 0, 2", "1.001, 1.001, 0, 1", "3, 2, 0, Infinity", "3, 2, -Infinity, Infinity"})
  void tooLittleCapacityOrDemandIsProvenEmpty(
      double supply, double demand, double lower, double upper) {
    assertThatThrownBy(ring(supply, demand, lower, upper)::feasiblePoint)
        .isInstanceOf(ProblemException.class)
        .hasMessageContaining("is empty");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -INFINITY})
  void aCycleOfNegativeCostIsProvenUnbounded(double lower) {
    LinearOracle oracle = ring(3, 3, lower, INFINITY).newOracle();
    double[] cost = Vectors.constant(NODES, 1);
    cost[7] = -NODES;

    assertThatThrownBy(() -> oracle.minimize(cost)).isInstanceOf(UnboundedDirectionException.class);
  }

  @Test
  void aCycleOfNoCostIsNot() {
    double[] cost = Vectors.constant(NODES, 1);
    cost[NODES - 1] = 1 - NODES;

    Vertex flow = ring(3, 3, 0, INFINITY).newOracle().minimize(cost);

    assertThat(Vectors.dot(cost, flow.point())).isCloseTo(3.0 * NODES / 2, within(1e-5));
  }

  @Test
  void aPointJustOffTheRowsIsRestored() {
    PlantedPolytope planted = PlantedPolytope.of(3000, 6000, 1, 3);
    PolytopeSolver solver = planted.solver();
    Random random = new Random(0);
    double[] off =
        Arrays.stream(planted.x())
            .map(x -> x < 1 ? x * (1 + 1e-9 * random.nextGaussian()) : x)
            .toArray();

    double[] restored = solver.restore(off);

    assertThat(solver.violation(off)).isGreaterThan(1e-10);
    assertThat(solver.violation(restored)).isLessThan(1e-13);
    assertThat(restored).containsExactly(planted.x(), within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"3000, 4000, 1", "3000, 4000, Infinity", "20, 30, 1"})
  void theProjectionFindsThePlantedPointFromNearAndFar(int m, int n, double top) {
    PlantedPolytope planted = PlantedPolytope.of(m, n, top, 4);
    PolytopeProjection projection = planted.solver().newProjection();

    for (double distance : new double[] {0, 0x1p-30, 0x1p-10, 1, 0x1p10}) {
      double[] v = planted.outside(distance);
      assertThat(Vectors.distance(projection.project(v).orElseThrow(), planted.x()))
          .isLessThan(1e-11 + 1e-6 * Vectors.distance(v, planted.x()));
    }
  }

  /** With weights ¼ and ¾ the two cuts average to the planted cost, and both are 0 at x. */
  @Test
  void theProximalStepMeetsItsPlantedConditions() {
    PlantedPolytope planted = PlantedPolytope.of(600, 3000, 1, 5);
    PolytopeSolver solver = planted.solver();
    double[] center = solver.feasiblePoint();
    double[] step = Vectors.difference(planted.x(), center);
    double[] mean = Vectors.difference(planted.cost(), step);
    double[] apart = new Random(0).doubles(step.length, -1, 1).toArray();
    List<double[]> slopes =
        List.of(Vectors.plus(mean, 3, apart), Vectors.plus(mean, -1, apart), apart);
    double[] errors = slopes.stream().mapToDouble(slope -> Vectors.dot(slope, step)).toArray();
    errors[2] += 100;

    PolytopeStep found =
        solver
            .step(
                new PolytopeStep.Program(
                    center,
                    slopes,
                    errors,
                    new int[] {errors.length},
                    Vectors.constant(step.length, 1),
                    0))
            .orElseThrow();

    assertThat(found.point()).containsExactly(planted.x(), within(1e-5));
    assertThat(found.weights()).containsExactly(new double[] {0.25, 0.75, 0}, within(1e-6));
  }

  @Test
  void threadsThatShareAPolytopeGetTheAnswersOfOneAlone() {
    PlantedPolytope planted = PlantedPolytope.of(600, 1500, 1, 6);
    PolytopeSolver shared = planted.solver();
    List<double[]> costs =
        IntStream.range(0, 6)
            .mapToObj(seed -> new Random(seed).doubles(1500, -1, 1).toArray())
            .toList();

    List<double[]> answers =
        costs.parallelStream().map(cost -> shared.newOracle().minimize(cost).point()).toList();

    for (int k = 0; k < costs.size(); k++) {
      assertThat(answers.get(k))
          .isEqualTo(planted.solver().newOracle().minimize(costs.get(k)).point());
    }
  }
}
