package org.inexp.core.set;

import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixSparseTriplet;
import org.inexp.core.LinearOracle;
import org.inexp.core.internal.Bounds;
import org.inexp.core.internal.Rounding;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.DataMatrix;
import org.inexp.core.internal.lp.Assignment;
import org.inexp.core.internal.model.StructuredSet;
import org.inexp.core.internal.saddle.Pieces;
import org.inexp.core.internal.saddle.SaddleBuilder;

/** The doubly stochastic matrices. Its vertices are the permutation matrices. */
record Birkhoff(int size) implements StructuredSet {
  @Override
  public int dimension() {
    return size * size;
  }

  @Override
  public Optional<LinearOracle> linearOracle() {
    return Optional.of(new Assignment(size));
  }

  @Override
  public boolean addTo(SaddleBuilder form, int start, Bounds bounds) {
    DMatrixSparseTriplet sums =
        new DMatrixSparseTriplet(2 * size, start + dimension(), 2 * dimension());
    for (int k = 0; k < dimension(); k++) {
      sums.addItem(k / size, start + k, 1);
      sums.addItem(size + k % size, start + k, 1);
    }
    Arrays.fill(bounds.lower(), start, start + dimension(), 0);
    form.addRows(Pieces.Role.SET, DataMatrix.wrap(sums), Bounds.uniform(2 * size, 1, 1));
    return true;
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
