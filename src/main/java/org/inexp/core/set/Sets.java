package org.inexp.core.set;

import java.util.List;
import org.ejml.data.DMatrix;
import org.ejml.data.DMatrixRMaj;
import org.inexp.core.ConvexSet;
import org.inexp.core.ProblemException;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.DataMatrix;
import org.inexp.core.internal.linalg.Require;

/**
 * Ready-made convex sets.
 *
 * <p>A matrix is an EJML {@code DMatrixRMaj} or {@code DMatrixSparseCSC}. It is read in place, so
 * leave it unchanged afterwards; vectors are copied. A matrix variable is flattened row by row.
 * Unfit arguments raise a {@link ProblemException}, at once or, where it takes a factorisation or a
 * linear program to tell, on first use.
 */
public final class Sets {
  private Sets() {}

  /** Returns {x : lower ≤ x ≤ upper}. Sides may be infinite; there is then no LO oracle. */
  public static ConvexSet box(double[] lower, double[] upper) {
    Require.positive("The dimension", lower.length);
    return Box.checked(lower, upper, "variable");
  }

  /** Returns {x ∈ ℝⁿ : x ≥ 0, Σx = radius}. */
  public static ConvexSet simplex(int n, double radius) {
    Require.positive("The dimension", n);
    Require.nonnegative("radius", radius);
    return new Simplex(n, radius);
  }

  /** Returns {x : ‖x − center‖ₚ ≤ radius} for 1 ≤ p ≤ ∞. */
  public static ConvexSet ball(double p, double radius, double[] center) {
    Require.exponent(p);
    Require.nonnegative("radius", radius);
    Require.positive("The dimension", center.length);
    double[] middle = Require.finite("center", center);
    if (Double.isInfinite(p)) {
      double[] radii = Vectors.constant(middle.length, radius);
      return new Box(Vectors.difference(middle, radii), Vectors.plus(middle, 1, radii));
    }
    return new Ball(p, radius, middle);
  }

  /**
   * Returns {x : (x − center)ᵀQ(x − center) ≤ 1} for a positive definite Q, within x ≥ 0 if asked:
   * the set of the paper's experiments.
   */
  public static ConvexSet ellipsoid(DMatrixRMaj q, double[] center, boolean nonnegative) {
    Require.positive("The dimension", center.length);
    return Ellipsoid.of(q, center, nonnegative);
  }

  /** Returns {x ∈ ℝⁿ : ‖(x₂, …, xₙ)‖ ≤ x₁}, which has a projection and no LO oracle. */
  public static ConvexSet secondOrderCone(int n) {
    Require.positive("The dimension", n);
    return new SecondOrderCone(n);
  }

  /**
   * Returns {x : rowLower ≤ Ax ≤ rowUpper, lower ≤ x ≤ upper}. Sides may be infinite, and equal
   * sides make an equation. The set may be unbounded. Its oracle then fails on a direction that has
   * no finite answer, which stops only the paper's methods.
   */
  public static ConvexSet polytope(
      DMatrix a, double[] rowLower, double[] rowUpper, double[] lower, double[] upper) {
    return polytope(a, rowLower, rowUpper, lower, upper, List.of());
  }

  /**
   * Returns that polytope with a name for each row, or with none. A result lists the rows by them.
   */
  public static ConvexSet polytope(
      DMatrix a,
      double[] rowLower,
      double[] rowUpper,
      double[] lower,
      double[] upper,
      List<String> rowNames) {
    if (!rowNames.isEmpty()) {
      Require.length("rowNames", rowNames.size(), "A", a.getNumRows(), "rows");
    }
    Require.positive("The dimension", lower.length);
    Box bounds = Box.checked(lower, upper, "variable");
    Box rows = Box.checked(rowLower, rowUpper, "row");
    Require.length("The right-hand side", rowUpper.length, "A", a.getNumRows(), "rows");
    if (rows.isWholeSpace()) {
      return bounds;
    }
    Require.length("lower", lower.length, "A", a.getNumCols(), "columns");
    return new Polytope(DataMatrix.of("A", a), rows, bounds, List.copyOf(rowNames));
  }

  /** Returns {x ∈ ℝⁿ : ‖x‖₁ ≤ k·radius, ‖x‖∞ ≤ radius}. */
  public static ConvexSet kSparse(int n, int k, double radius) {
    Require.positive("The dimension", n);
    Require.positive("k", k);
    Require.nonnegative("radius", radius);
    return new KSparse(n, Math.min(k, n), radius);
  }

  /** Returns the convex hull of the rows of a matrix. */
  public static ConvexSet hull(DMatrixRMaj points) {
    return new PointHull(DataMatrix.ofNonempty("points", points));
  }

  /** Returns the doubly stochastic matrices of size × size entries. */
  public static ConvexSet birkhoff(int size) {
    requireSquare(size);
    return new Birkhoff(size);
  }

  /** Returns the matrices whose singular values sum to at most the radius. */
  public static ConvexSet nuclearBall(int rows, int columns, double radius) {
    Require.shape(rows, columns);
    Require.nonnegative("radius", radius);
    return new NuclearBall(rows, columns, radius);
  }

  /** Returns the symmetric positive semidefinite matrices of size × size entries and trace 1. */
  public static ConvexSet spectraplex(int size) {
    requireSquare(size);
    return new Spectraplex(size);
  }

  /**
   * Returns the product of sets, each holding one block of consecutive variables. It has an LO
   * oracle when every set has one. Otherwise it is known by its projection, which for a set with
   * only an oracle takes many oracle calls.
   */
  public static ConvexSet product(List<ConvexSet> sets) {
    if (sets.isEmpty()) {
      throw new ProblemException("sets is empty; give at least one set.");
    }
    return sets.size() == 1 ? sets.get(0) : new Product(sets);
  }

  /**
   * Returns the paper's general set, {x : gᵢ(x) ≤ 0, Aeq·x = beq, lower ≤ x ≤ upper}. Some point
   * must meet every inequality strictly. Where it is unbounded, the bundle method takes the
   * inequalities as side constraints, and the paper's methods fail. Aeq may have no rows, and sides
   * may be infinite. Each oracle call factorises a few dozen dense n × n matrices, so the set suits
   * up to a few hundred variables. Before its first answer the oracle tests the inequalities'
   * convexity and gradients at points of the set, and fails on a counterexample.
   */
  public static ConvexSet constrained(
      List<SmoothConstraint> inequalities,
      DMatrix aeq,
      double[] beq,
      double[] lower,
      double[] upper) {
    Require.length("beq", beq.length, "Aeq", aeq.getNumRows(), "rows");
    double[] sides = Require.finite("beq", beq);
    Require.positive("The dimension", lower.length);
    DMatrix equations = beq.length == 0 ? new DMatrixRMaj(0, lower.length) : aeq;
    Require.length("lower", lower.length, "Aeq", equations.getNumCols(), "columns");
    DataMatrix matrix = DataMatrix.of("Aeq", equations);
    if (inequalities.isEmpty()) {
      return polytope(equations, sides, sides, lower, upper);
    }
    Require.that(
        lower.length <= Constrained.MOST_VARIABLES,
        "The dimension",
        lower.length,
        "at most "
            + Constrained.MOST_VARIABLES
            + " with inequalities; beyond that, write a linearOracle");
    return new Constrained(inequalities, matrix, sides, Box.checked(lower, upper, "variable"));
  }

  private static void requireSquare(int size) {
    Require.positive("size", size);
    Require.shape(size, size);
  }
}
