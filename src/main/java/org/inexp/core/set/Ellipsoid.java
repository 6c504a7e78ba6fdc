package org.inexp.core.set;

import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.inexp.core.LinearOracle;
import org.inexp.core.ProblemException;
import org.inexp.core.Projection;
import org.inexp.core.internal.Bounds;
import org.inexp.core.internal.Checkpoint;
import org.inexp.core.internal.Lazy;
import org.inexp.core.internal.Show;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.ellipsoid.EllipsoidForm;
import org.inexp.core.internal.ellipsoid.EllipsoidOracle;
import org.inexp.core.internal.ellipsoid.EllipsoidProjection;
import org.inexp.core.internal.model.Description;
import org.inexp.core.internal.model.StructuredSet;

/** {x : (x − x̄)ᵀQ(x − x̄) ≤ 1}, within x ≥ 0 if asked: the set of the paper's experiments. */
record Ellipsoid(int dimension, Lazy<EllipsoidForm> form, boolean nonnegative)
    implements StructuredSet {
  static Ellipsoid of(DMatrixRMaj q, double[] center, boolean nonnegative) {
    if (q.numRows != q.numCols || q.numRows != center.length) {
      throw Show.fault(
          "The ellipsoid's Q has %s rows and %s columns, but its center has %s entries."
              + " Q must be square, with a row for each entry.",
          q.numRows, q.numCols, center.length);
    }
    if (!Double.isFinite(Vectors.maxAbs(center))) {
      throw new ProblemException("The ellipsoid's center must hold finite numbers only.");
    }
    double[] copy = center.clone();
    return new Ellipsoid(copy.length, new Lazy<>(() -> new EllipsoidForm(q, copy)), nonnegative);
  }

  @Override
  public Optional<LinearOracle> linearOracle() {
    return Optional.of(new EllipsoidOracle(form.get(), nonnegative));
  }

  @Override
  public Optional<Projection> projection() {
    return nonnegative ? Optional.empty() : Optional.of(new EllipsoidProjection(form.get()));
  }

  @Override
  public boolean hasCheapProjection() {
    return false;
  }

  @Override
  public Optional<Description> description() {
    Bounds bounds = Bounds.none(dimension);
    if (nonnegative) {
      Arrays.fill(bounds.lower(), 0);
    }
    return Optional.of(Description.of(bounds, new Description.Ceiling(form.get().function(), 1)));
  }

  @Override
  public boolean contains(double[] x) {
    return (!nonnegative || Arrays.stream(x).allMatch(value -> value >= 0))
        && form.get().contains(x);
  }

  @Override
  public Optional<double[]> center() {
    if (!Checkpoint.isWithinSolve()) {
      // A solve factorises Q at its first LO call, and so has a point however early it must end.
      form.get().requireDefinite();
    }
    return Optional.of(new EllipsoidOracle(form.get(), nonnegative).innermost());
  }
}
