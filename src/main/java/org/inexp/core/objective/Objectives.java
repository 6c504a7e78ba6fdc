package org.inexp.core.objective;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ejml.data.DMatrix;
import org.inexp.core.Objective;
import org.inexp.core.ProblemException;
import org.inexp.core.internal.Show;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.DataMatrix;
import org.inexp.core.internal.linalg.Require;
import org.inexp.core.internal.model.ConvexFunction;
import org.inexp.core.internal.model.Maximum;
import org.inexp.core.internal.model.Term;
import org.inexp.core.internal.model.WeightedSum;

/**
 * Ready-made convex objectives.
 *
 * <p>A matrix is an EJML {@code DMatrixRMaj} or {@code DMatrixSparseCSC}. It is read in place, so
 * leave it unchanged afterwards; vectors are copied. Unfit arguments raise a {@link
 * ProblemException}. The objectives may be shared between threads, and their results do not depend
 * on the number of cores.
 */
public final class Objectives {
  private Objectives() {}

  /** Returns ‖x − b‖ₚ for 1 ≤ p ≤ ∞. */
  public static Objective norm(double p, double[] b) {
    Require.exponent(p);
    Require.positive("The length of b", b.length);
    double[] point = Require.finite("b", b);
    return p == 1
        ? new Deviations(b.length, IntStream.range(0, b.length).toArray(), point)
        : new Distance(p, point);
  }

  /** Returns ‖Ax − b‖ₚ for 1 ≤ p ≤ ∞. */
  public static Objective norm(double p, DMatrix a, double[] b) {
    Require.exponent(p);
    DataMatrix matrix = DataMatrix.ofNonempty("A", a);
    double[] targets = oneForEachRow(matrix, b);
    if (Double.isInfinite(p)) {
      return new MaxAffine(matrix, targets, true);
    }
    return p == 1
        ? new LossSum.Pinball(matrix, targets, 1, 1)
        : new ResidualNorm(p, matrix, targets);
  }

  /** Returns maxᵢ (Ax + b)ᵢ. */
  public static Objective maxAffine(DMatrix a, double[] b) {
    DataMatrix matrix = DataMatrix.ofNonempty("A", a);
    return new MaxAffine(matrix, Vectors.scaled(-1, oneForEachRow(matrix, b)), false);
  }

  /** Returns Σ max(τrᵢ, (τ − 1)rᵢ) with r = b − Ax, for 0 ≤ τ ≤ 1: quantile regression. */
  public static Objective quantile(DMatrix a, double[] b, double tau) {
    Require.that(tau >= 0 && tau <= 1, "tau", tau, "between 0 and 1, such as 0.5 for the median");
    DataMatrix matrix = DataMatrix.ofNonempty("A", a);
    return new LossSum.Pinball(matrix, oneForEachRow(matrix, b), tau, 1 - tau);
  }

  /** Returns Σ max(0, 1 − yᵢ(Ax)ᵢ), where each sign yᵢ is +1 or −1. */
  public static Objective hinge(DMatrix a, double[] signs) {
    DataMatrix matrix = DataMatrix.ofNonempty("A", a);
    double[] labels = oneForEachRow(matrix, signs);
    for (int i = 0; i < labels.length; i++) {
      if (Math.abs(labels[i]) != 1) {
        Require.that(false, "The label of row " + (i + 1), labels[i], "+1 or -1");
      }
    }
    return new LossSum.Hinge(matrix, labels);
  }

  /**
   * Returns the conditional value at risk, minₜ t + Σ max(0, −(Ax)ᵢ − t) / ((1 − α)m), for 0 ≤ α
   * &lt; 1. The m rows of A are scenarios of returns.
   */
  public static Objective cvar(DMatrix a, double alpha) {
    Require.that(alpha >= 0 && alpha < 1, "alpha", alpha, "at least 0 and below 1, such as 0.95");
    return new Cvar(DataMatrix.ofNonempty("A", a), alpha);
  }

  /**
   * Returns Σₖ |X(iₖ, jₖ) − valueₖ| for a matrix X that is flattened row by row. Indices count from
   * 0.
   */
  public static Objective completion(int rows, int columns, int[] i, int[] j, double[] values) {
    Require.shape(rows, columns);
    Require.length("i", i.length, "values", values.length, "entries");
    Require.length("j", j.length, "values", values.length, "entries");
    int[] positions = new int[values.length];
    for (int k = 0; k < positions.length; k++) {
      if (i[k] < 0 || i[k] >= rows || j[k] < 0 || j[k] >= columns) {
        throw Show.fault(
            "Entry %s lies at row %s, column %s (counted from 1), outside the %s × %s matrix."
                + " Correct the entry or the set's shape.",
            k + 1, i[k] + 1L, j[k] + 1L, rows, columns);
      }
      positions[k] = i[k] * columns + j[k];
    }
    return new Deviations(rows * columns, positions, Require.finite("the values", values));
  }

  /** Returns cᵀx + constant, which may be minimised or maximised. */
  public static Objective linear(double[] c, double constant) {
    Require.positive("The length of c", c.length);
    Require.that(Double.isFinite(constant), "The constant", constant, "a finite number");
    return new Linear(Require.finite("c", c), constant);
  }

  /**
   * Returns ½xᵀQx + cᵀx. The symmetric part of Q must be positive semidefinite; where it takes a
   * factorisation to tell, the first evaluation does it.
   */
  public static Objective quadratic(DMatrix q, double[] c) {
    DataMatrix matrix = DataMatrix.ofNonempty("Q", q);
    if (matrix.rows() != matrix.columns()) {
      throw Show.fault(
          "Q has %s rows and %s columns; it must be square.", matrix.rows(), matrix.columns());
    }
    Require.length("c", c.length, "Q", matrix.rows(), "rows");
    return new Quadratic(matrix, Require.finite("c", c));
  }

  /** Returns Σ wᵢfᵢ(x) for weights wᵢ ≥ 0. */
  public static Objective sum(List<Objective> terms, double[] weights) {
    return combine(terms, weights, WeightedSum::new);
  }

  /** Returns maxᵢ wᵢfᵢ(x) for weights wᵢ ≥ 0. */
  public static Objective max(List<Objective> terms, double[] weights) {
    return combine(terms, weights, Maximum::new);
  }

  private static Objective combine(
      List<Objective> objectives, double[] weights, Function<List<Term>, Objective> several) {
    if (objectives.isEmpty()) {
      throw new ProblemException("terms is empty; give at least one term.");
    }
    Require.length("weights", weights.length, "the objective", objectives.size(), "terms");
    List<Term> terms = new ArrayList<>();
    for (int i = 0; i < weights.length; i++) {
      Require.nonnegative("The weight of term " + (i + 1), weights[i]);
      terms.add(new Term(weights[i], ConvexFunction.of(objectives.get(i))));
    }
    return terms.size() == 1 ? terms.get(0) : several.apply(List.copyOf(terms));
  }

  private static double[] oneForEachRow(DataMatrix a, double[] b) {
    Require.length("b", b.length, "A", a.rows(), "rows");
    return Require.finite("b", b);
  }
}
