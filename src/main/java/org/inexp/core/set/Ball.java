package org.inexp.core.set;

import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixSparseTriplet;
import org.inexp.core.LinearOracle;
import org.inexp.core.Projection;
import org.inexp.core.Vertex;
import org.inexp.core.internal.Bounds;
import org.inexp.core.internal.Rounding;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.DataMatrix;
import org.inexp.core.internal.linalg.Norms;
import org.inexp.core.internal.model.ConvexFunction;
import org.inexp.core.internal.model.Description;
import org.inexp.core.internal.model.StructuredSet;
import org.inexp.core.internal.saddle.Pieces;
import org.inexp.core.internal.saddle.SaddleBuilder;
import org.inexp.core.objective.Objectives;

/** {x : ‖x − center‖ₚ ≤ radius} for a finite p. It has a projection for p = 1 and p = 2. */
record Ball(double p, double radius, double[] middle) implements StructuredSet {
  @Override
  public int dimension() {
    return middle.length;
  }

  @Override
  public Optional<LinearOracle> linearOracle() {
    return Optional.of(this::minimize);
  }

  /** Far from the origin, the answer's last digits are a good part of the radius. */
  private Vertex minimize(double[] c) {
    double[] direction = c.clone();
    Norms.replaceBySubgradient(Norms.conjugate(p), direction);
    double[] z = new double[c.length];
    double shortfall = 0;
    double terms = 0;
    for (int i = 0; i < z.length; i++) {
      double offset = -radius * direction[i];
      z[i] = middle[i] + offset;
      shortfall += c[i] * ((z[i] - middle[i]) - offset);
      terms += Math.abs(c[i] * offset);
    }
    return new Vertex(z, Math.max(0, shortfall) + (p == 1 ? 0 : Rounding.LAST_DIGITS * terms));
  }

  @Override
  public Optional<Projection> projection() {
    return p == 1 || p == 2 ? Optional.of(this::project) : Optional.empty();
  }

  @Override
  public boolean isRound() {
    return p > 1;
  }

  @Override
  public Optional<Description> description() {
    ConvexFunction distance = ConvexFunction.of(Objectives.norm(p, middle));
    return Optional.of(
        Description.of(Bounds.none(dimension()), new Description.Ceiling(distance, radius)));
  }

  /** For p = 1, each variable's distance from the center gets an upper limit of its own. */
  @Override
  public boolean addTo(SaddleBuilder form, int start, Bounds bounds) {
    if (p != 1) {
      return false;
    }
    int n = middle.length;
    int first = form.addVariables(n);
    DMatrixSparseTriplet rows = new DMatrixSparseTriplet(2 * n + 1, first + n, 5 * n);
    Bounds limits = Bounds.none(2 * n + 1);
    for (int i = 0; i < 2 * n; i++) {
      int sign = i < n ? 1 : -1;
      rows.addItem(i, start + i % n, sign);
      rows.addItem(i, first + i % n, -1);
      limits.upper()[i] = sign * middle[i % n];
    }
    for (int j = 0; j < n; j++) {
      rows.addItem(2 * n, first + j, 1);
    }
    limits.upper()[2 * n] = radius;
    // The rows imply these signs only up to the rounding of the center, which may exceed the
    // radius.
    Bounds signs = Bounds.none(first + n);
    Arrays.fill(signs.lower(), first, first + n, 0);
    form.addRows(Pieces.Role.SET, DataMatrix.wrap(rows), limits).addBounds(signs);
    return true;
  }

  @Override
  public boolean contains(double[] x) {
    double[] distances = new double[x.length];
    Arrays.setAll(
        distances,
        i -> Math.max(0, Math.abs(x[i] - middle[i]) - Rounding.LAST_DIGITS * Math.abs(middle[i])));
    return Rounding.atMost(Norms.norm(p, distances), radius);
  }

  @Override
  public Optional<double[]> center() {
    return Optional.of(middle.clone());
  }

  private double[] project(double[] v) {
    double[] offset = Vectors.difference(v, middle);
    if (Norms.norm(p, offset) <= radius) {
      return v.clone();
    }
    if (p == 2) {
      Norms.replaceBySubgradient(2, offset);
      return Vectors.plus(middle, radius, offset);
    }
    for (int i = 0; i < offset.length; i++) {
      offset[i] = Math.abs(offset[i]);
    }
    double[] shrunk = Simplex.project(offset, radius);
    for (int i = 0; i < shrunk.length; i++) {
      shrunk[i] = v[i] < middle[i] ? middle[i] - shrunk[i] : middle[i] + shrunk[i];
    }
    return shrunk;
  }
}
