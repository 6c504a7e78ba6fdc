package org.inexp.core.set;

import java.util.Optional;
import org.inexp.core.ConvexSet;
import org.inexp.core.LinearOracle;
import org.inexp.core.internal.Rounding;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.lp.Assignment;

/** The doubly stochastic matrices. Its vertices are the permutation matrices. */
record Birkhoff(int size) implements ConvexSet {
  @Override
  public int dimension() {
    return size * size;
  }

  @Override
  public Optional<LinearOracle> linearOracle() {
    return Optional.of(new Assignment(size));
  }

  @Override
  public boolean contains(double[] x) {
    for (int i = 0; i < size; i++) {
      double rowSum = 0;
      double columnSum = 0;
      for (int j = 0; j < size; j++) {
        if (x[i * size + j] < 0) {
          return false;
        }
        rowSum += x[i * size + j];
        columnSum += x[j * size + i];
      }
      if (!Rounding.equal(rowSum, 1) || !Rounding.equal(columnSum, 1)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public Optional<double[]> center() {
    return Optional.of(Vectors.constant(dimension(), 1.0 / size));
  }
}
