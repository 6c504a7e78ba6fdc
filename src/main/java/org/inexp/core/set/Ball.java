package org.inexp.core.set;

import java.util.Optional;
import org.inexp.core.ConvexSet;
import org.inexp.core.LinearOracle;
import org.inexp.core.Projection;
import org.inexp.core.Vertex;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.Norms;

/** {x : ‖x − center‖ₚ ≤ radius} for a finite p. It has a projection for p = 1 and p = 2. */
record Ball(double p, double radius, double[] middle) implements ConvexSet {
  @Override
  public int dimension() {
    return middle.length;
  }

  @Override
  public Optional<LinearOracle> linearOracle() {
    return Optional.of(
        c -> {
          double[] z = c.clone();
          Norms.replaceBySubgradient(Norms.conjugate(p), z);
          return Vertex.exact(fromCenter(-radius, z));
        });
  }

  @Override
  public Optional<Projection> projection() {
    return p == 1 || p == 2 ? Optional.of(this::project) : Optional.empty();
  }

  @Override
  public boolean contains(double[] x) {
    double spacing = 8 * Math.ulp(1.0) * Norms.norm(p, middle);
    return Rounding.atMost(Norms.norm(p, Vectors.difference(x, middle)), radius + spacing);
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
      return fromCenter(radius, offset);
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

  /** Overwrites the offset with center + factor·offset. */
  private double[] fromCenter(double factor, double[] offset) {
    for (int i = 0; i < offset.length; i++) {
      offset[i] = middle[i] + factor * offset[i];
    }
    return offset;
  }
}
