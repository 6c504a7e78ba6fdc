package org.inexp.core.set;

import java.util.Optional;
import org.inexp.core.LinearOracle;
import org.inexp.core.internal.Lazy;
import org.inexp.core.internal.Rounding;
import org.inexp.core.internal.linalg.DataMatrix;
import org.inexp.core.internal.lp.PolytopeSolver;
import org.inexp.core.internal.model.StructuredSet;

/**
 * {x : rowLower ≤ Ax ≤ rowUpper, lower ≤ x ≤ upper}. It may be unbounded, as long as the oracle is
 * asked only for directions with a finite answer.
 */
final class Polytope implements StructuredSet {
  /** Wider than for a vertex, since a mean of vertices can have smaller terms than they had. */
  private static final double MOST_VIOLATION = 10 * Rounding.TOLERANCE;

  private final Box box;
  private final Lazy<PolytopeSolver> solver;

  Polytope(DataMatrix a, Box rows, Box box) {
    this.box = box;
    solver = new Lazy<>(() -> new PolytopeSolver(a, rows.bounds(), box.bounds()));
  }

  @Override
  public int dimension() {
    return box.dimension();
  }

  @Override
  public Optional<LinearOracle> linearOracle() {
    Lazy<LinearOracle> oracle = new Lazy<>(() -> solver.get().newOracle());
    return Optional.of(c -> oracle.get().minimize(c));
  }

  @Override
  public boolean contains(double[] x) {
    return box.contains(x) && solver.get().violation(x) <= MOST_VIOLATION;
  }

  @Override
  public boolean admits(double[] x) {
    return contains(x);
  }

  @Override
  public double[] restore(double[] x) {
    return solver.get().restore(x);
  }

  @Override
  public Optional<double[]> center() {
    return Optional.of(solver.get().feasiblePoint());
  }
}
