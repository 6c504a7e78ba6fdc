package org.inexp.core.set;

import java.util.List;
import java.util.Optional;
import org.inexp.core.LinearOracle;
import org.inexp.core.internal.Lazy;
import org.inexp.core.internal.linalg.DataMatrix;
import org.inexp.core.internal.lp.PolytopeSolver;
import org.inexp.core.internal.model.Description;
import org.inexp.core.internal.model.Polyhedron;

/**
 * {x : rowLower ≤ Ax ≤ rowUpper, lower ≤ x ≤ upper}. It may be unbounded; its oracle then has no
 * answer in some directions.
 */
final class Polytope implements Polyhedron {
  private final Box box;
  private final Description inequalities;
  private final Lazy<PolytopeSolver> solver;

  Polytope(DataMatrix a, Box rows, Box box, List<String> rowNames) {
    inequalities = new Description(box.bounds(), a, rows.bounds(), rowNames, List.of());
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
    return box.contains(x) && solver.get().meetsRows(x);
  }

  @Override
  public Description inequalities() {
    return inequalities;
  }

  @Override
  public Optional<PolytopeSolver> solver() {
    return Optional.of(solver.get());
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
