package org.inexp.core.internal.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.inexp.core.internal.linalg.DataMatrix;
import org.inexp.core.internal.linalg.Matrices;

/**
 * Rows through which a function sees x. It is constant along any direction that all of them ignore,
 * and its slopes are about as large as their columns.
 *
 * @param weight the weight of a typical row in a slope
 * @param norms the norms of the columns; for a Gram matrix, the roots of its diagonal
 */
public record Design(Kind kind, DataMatrix rows, double[] norms, double weight) {
  /** What the rows are. */
  public enum Kind {
    /** The observations of a fit. */
    DATA,
    /** The coefficients of a linear function, or of single variables. */
    PLAIN,
    /** Subgradients that a user's function has given. It may have others. */
    SLOPES,
    /** The Q of a quadratic, whose slopes grow with the root of its value. */
    GRAM
  }

  /** Returns the design of a function that sees these variables one by one. */
  public static Design ofVariables(int dimension, IntStream seen) {
    double[] norms = new double[dimension];
    seen.forEach(j -> norms[j] = 1);
    return new Design(Kind.PLAIN, DataMatrix.wrap(CommonOps_DSCC.diag(norms)), norms, 1);
  }

  public static Design ofRow(double[] row) {
    return new Design(
        Kind.PLAIN,
        Matrices.view(1, row.length, row),
        Arrays.stream(row).map(Math::abs).toArray(),
        1);
  }

  /** Returns the design of a multiple of the function. */
  public Design times(double factor) {
    return new Design(
        kind,
        rows,
        norms,
        weight * (kind == Kind.GRAM ? Math.sqrt(Math.abs(factor)) : Math.abs(factor)));
  }
}
