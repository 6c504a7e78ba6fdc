package org.inexp.core.set;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.inexp.core.Constraint;
import org.inexp.core.ConvexSet;
import org.inexp.core.LinearOracle;
import org.inexp.core.ProblemException;
import org.inexp.core.Vertex;
import org.inexp.core.internal.Lazy;
import org.inexp.core.internal.Rounding;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.barrier.BarrierSolver;
import org.inexp.core.internal.barrier.SmoothInequality;
import org.inexp.core.internal.check.ConstraintCheck;
import org.inexp.core.internal.linalg.DataMatrix;
import org.inexp.core.internal.model.StructuredSet;

/**
 * The paper's general set, {x : gᵢ(x) ≤ 0, Aeq·x = beq, lower ≤ x ≤ upper}. Its oracle needs it
 * compact.
 */
final class Constrained implements StructuredSet {
  /** Dense factorisations of more would take hours. */
  static final int MOST_VARIABLES = 2000;

  private static final double NO_LIMIT = 1e8;

  private final List<SmoothInequality> inequalities;
  private final List<Optional<String>> names;
  private final Box box;
  private final StructuredSet linearPart;
  private final Lazy<BarrierSolver> solver;

  Constrained(List<SmoothConstraint> constraints, DataMatrix aeq, double[] beq, Box box) {
    inequalities =
        constraints.stream().map(g -> new SmoothInequality(g::value, g::gradient)).toList();
    names = constraints.stream().map(SmoothConstraint::name).toList();
    this.box = box;
    linearPart = beq.length == 0 ? box : new Polytope(aeq, new Box(beq, beq), box, List.of());
    solver = new Lazy<>(() -> new BarrierSolver(inequalities, aeq, beq, box.bounds()));
  }

  @Override
  public int dimension() {
    return box.dimension();
  }

  @Override
  public Optional<LinearOracle> linearOracle() {
    Lazy<LinearOracle> oracle = new Lazy<>(this::checkedOracle);
    return Optional.of(c -> oracle.get().minimize(c));
  }

  /** The barrier needs a compact set and smooth inequalities. Cuts need neither. */
  @Override
  public Optional<ConvexSet> opened() {
    return solver.get().isPoint() || (solver.get().canEnclose() && !reachesFarSides())
        ? Optional.empty()
        : Optional.of(linearPart);
  }

  /** A set that only sides for "no limit" hold in is as good as unbounded. */
  private boolean reachesFarSides() {
    double[] centre = solver.get().centre();
    return IntStream.range(0, centre.length)
        .anyMatch(
            j -> {
              double width = box.upper()[j] - box.lower()[j];
              return Double.isFinite(width)
                  && width >= NO_LIMIT
                  && solver.get().samples().stream()
                      .anyMatch(x -> Math.abs(x[j] - centre[j]) > width / (10.0 * centre.length));
            });
  }

  private Optional<String> uniqueName(int i) {
    return names
        .get(i)
        .filter(name -> !name.isBlank() && Collections.frequency(names, names.get(i)) == 1);
  }

  @Override
  public Optional<Prices> prices(double[] c) {
    return solver.get().isPoint() || Vectors.isZero(c)
        ? Optional.empty()
        : Optional.of(solver.get().prices(c));
  }

  /** A wrong gradient would steer the oracle to a wrong point, and prove it right. */
  private LinearOracle checkedOracle() {
    if (solver.get().isPoint()) {
      return c -> Vertex.exact(centre());
    }
    constraints().forEach(g -> ConstraintCheck.require(g, solver.get().samples()));
    return solver.get().newOracle(this::feasible);
  }

  private double[] feasible(double[] iterate, double[] onEquations) {
    double[] within = box.restore(onEquations);
    double[] x = contains(within) ? within : restore(iterate);
    if (!linearPart.contains(x)) {
      throw new ProblemException(
          "The equations Aeq·x = beq could not be met accurately. Choose units that bring"
              + " their numbers closer together, and remove equations that nearly repeat others.");
    }
    return x;
  }

  @Override
  public double[] restore(double[] x) {
    double[] within = box.restore(x);
    double[] restored = linearPart.restore(x);
    // The last digit of a large variable can push a small one out of an inequality.
    return Arrays.equals(restored, within) || contains(restored) ? restored : within;
  }

  @Override
  public boolean admits(double[] x) {
    return linearPart.contains(x);
  }

  @Override
  public boolean contains(double[] x) {
    double[] within = box.restore(x);
    return linearPart.contains(x) && inequalities.stream().allMatch(g -> holds(g, within));
  }

  /** Allows only what the rounding of x changes g by: far from 0, even that is much. */
  private static boolean holds(SmoothInequality g, double[] x) {
    double value = g.value(x.clone());
    if (!(value > 0)) {
      return !Double.isNaN(value);
    }
    double[] gradient = g.gradient().apply(x.clone());
    double terms = gradient.length == x.length ? Vectors.absoluteDot(gradient, x) : 0;
    return Double.isFinite(terms) && value <= Rounding.INNER_PRODUCT * terms;
  }

  @Override
  public Optional<double[]> center() {
    return Optional.of(centre());
  }

  private double[] centre() {
    double[] x = restore(solver.get().centre());
    if (solver.get().isPoint() && !contains(x)) {
      throw solver.get().empty(x);
    }
    return x;
  }

  @Override
  public List<Constraint> constraints() {
    return IntStream.range(0, inequalities.size())
        .mapToObj(i -> new Constraint(i, uniqueName(i), inequalities.get(i), box.bounds()))
        .toList();
  }
}
