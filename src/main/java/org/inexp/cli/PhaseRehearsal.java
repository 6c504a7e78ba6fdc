package org.inexp.cli;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.ejml.sparse.csc.RandomMatrices_DSCC;
import org.inexp.core.ConvexSet;
import org.inexp.core.Objective;
import org.inexp.core.Problem;
import org.inexp.core.Result;
import org.inexp.core.Solver;
import org.inexp.core.objective.Objectives;
import org.inexp.core.set.Sets;

/**
 * Solves made-up problems that are just large enough for the phases that the samples never reach.
 */
final class PhaseRehearsal {
  private final Random random = new Random(0);

  private PhaseRehearsal() {}

  /** Returns the results, in the order of dense, sparse, tall and ridge problems. */
  static List<Result> perform() {
    PhaseRehearsal made = new PhaseRehearsal();
    return Stream.of(made.game(), made.flow(), made.tall(), made.ridge())
        .map(Solver::solve)
        .toList();
  }

  private DMatrixRMaj dense(int rows, int columns) {
    return DMatrixRMaj.wrap(rows, columns, numbers(rows * columns));
  }

  private double[] numbers(int count) {
    return random.doubles(count).toArray();
  }

  private Problem game() {
    return Problem.minimize(
        Objectives.maxAffine(dense(300, 300), new double[300]), Sets.simplex(300, 1));
  }

  private Problem flow() {
    int n = 1000;
    int rows = 200;
    ConvexSet polytope =
        Sets.polytope(
            RandomMatrices_DSCC.rectangle(rows, n, 2 * n, random),
            new double[rows],
            new double[rows],
            new double[n],
            numbers(n));
    return Problem.minimize(Objectives.norm(1, numbers(n)), polytope);
  }

  private Problem tall() {
    return Problem.minimize(
        Objectives.norm(1, dense(40_000, 70), numbers(40_000)), ConvexSet.wholeSpace(70));
  }

  private Problem ridge() {
    int n = 5000;
    double[] labels = random.ints(n, 0, 2).mapToDouble(bit -> 2 * bit - 1).toArray();
    List<Objective> terms =
        List.of(
            Objectives.quadratic(CommonOps_DSCC.identity(n), new double[n]),
            Objectives.hinge(RandomMatrices_DSCC.rectangle(n, n, 10 * n, random), labels));
    return Problem.minimize(Objectives.sum(terms, new double[] {1, 0.1}), ConvexSet.wholeSpace(n));
  }
}
