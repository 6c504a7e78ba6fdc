package org.inexp.core.set;

import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.inexp.core.ConvexSet;
import org.inexp.core.LinearOracle;
import org.inexp.core.ProblemException;
import org.inexp.core.Projection;
import org.inexp.core.internal.Vectors;
import org.jspecify.annotations.Nullable;

/** {x : (x − x̄)ᵀQ(x − x̄) ≤ 1}, within x ≥ 0 if asked: the set of the paper's experiments. */
final class Ellipsoid implements ConvexSet {
  private final DMatrixRMaj q;
  private final double[] center;
  private final boolean nonnegative;
  private @Nullable EllipsoidForm form;

  Ellipsoid(DMatrixRMaj q, double[] center, boolean nonnegative) {
    if (q.numRows != q.numCols || q.numRows != center.length) {
      throw new ProblemException(
          "The ellipsoid's Q has "
              + q.numRows
              + " rows and "
              + q.numCols
              + " columns, but its center has "
              + center.length
              + " entries. Q must be square, with a row for each entry.");
    }
    if (!Double.isFinite(Vectors.maxAbs(center))) {
      throw new ProblemException("The ellipsoid's center must hold finite numbers only.");
    }
    this.q = q;
    this.center = center.clone();
    this.nonnegative = nonnegative;
  }

  private synchronized EllipsoidForm form() {
    if (form == null) {
      form = new EllipsoidForm(q);
    }
    return form;
  }

  @Override
  public int dimension() {
    return center.length;
  }

  @Override
  public Optional<LinearOracle> linearOracle() {
    return Optional.of(new EllipsoidOracle(form(), center, nonnegative));
  }

  @Override
  public Optional<Projection> projection() {
    return nonnegative ? Optional.empty() : Optional.of(new EllipsoidProjection(form(), center));
  }

  @Override
  public boolean hasCheapProjection() {
    return false;
  }

  @Override
  public boolean contains(double[] x) {
    double[] offset = Vectors.difference(x, center);
    return (!nonnegative || Arrays.stream(x).allMatch(value -> value >= 0))
        && Vectors.dot(offset, form().times(offset)) <= 1 + 1e-12 + form().rounding(offset);
  }

  @Override
  public Optional<double[]> center() {
    return Optional.of(new EllipsoidOracle(form(), center, nonnegative).innermost());
  }
}
