package org.inexp.core.internal.linalg;

import org.inexp.core.internal.Vectors;

/** The symmetric tridiagonal matrix T that the Lanczos process builds, a row at a time. */
final class Tridiagonal {
  private final double[] diagonal;
  private final double[] offDiagonal;
  private int size;
  private double normBound;

  Tridiagonal(int capacity) {
    diagonal = new double[capacity];
    offDiagonal = new double[capacity];
  }

  /** Adds a row, with its diagonal entry α and the β that would join it to the next one. */
  void append(double alpha, double beta) {
    normBound =
        Math.max(normBound, Math.abs(alpha) + beta + (size == 0 ? 0 : offDiagonal[size - 1]));
    diagonal[size] = alpha;
    offDiagonal[size++] = beta;
  }

  /** Returns Gershgorin's bound on ‖T‖. */
  double normBound() {
    return normBound;
  }

  /**
   * Returns the least t above all eigenvalues of T with log p(t) ≥ level, where p is the Lanczos
   * polynomial det(tI − T)/Πβ.
   */
  double crossing(double level) {
    double low = -normBound;
    double high = 2 * normBound;
    while (!reaches(high, level)) {
      high *= 2;
    }
    while (high - low > 2 * Math.ulp(Math.max(normBound, high))) {
      double middle = (low + high) / 2;
      if (reaches(middle, level)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }

  double topEigenvalue() {
    return crossing(Double.NEGATIVE_INFINITY);
  }

  /** Tells whether t lies above all eigenvalues, with log p(t) ≥ level. */
  boolean reaches(double t, double level) {
    double logarithm = 0;
    double pivot = 1;
    for (int i = 0; i < size; i++) {
      pivot = nextPivot(t, i, pivot);
      if (pivot <= 0) {
        return false;
      }
      if (level > Double.NEGATIVE_INFINITY) {
        logarithm += Math.log(pivot / offDiagonal[i]);
      }
    }
    return logarithm >= level;
  }

  /** Returns the eigenvector of the largest eigenvalue, by inverse iteration from just above it. */
  double[] topEigenvector() {
    double shift = topEigenvalue() + 4 * Math.ulp(normBound);
    double[] pivots = new double[size];
    for (int i = 0; i < size; i++) {
      pivots[i] = nextPivot(shift, i, i == 0 ? 1 : pivots[i - 1]);
    }
    // No β is negative, so neither is any entry of the eigenvector, and this start cannot miss it.
    double[] vector = Vectors.constant(size, 1);
    for (int round = 0; round < 3; round++) {
      for (int i = 1; i < size; i++) {
        vector[i] += offDiagonal[i - 1] / pivots[i - 1] * vector[i - 1];
      }
      for (int i = size - 1; i >= 0; i--) {
        vector[i] = (vector[i] + (i + 1 < size ? offDiagonal[i] * vector[i + 1] : 0)) / pivots[i];
      }
      Norms.replaceBySubgradient(2, vector);
    }
    return vector;
  }

  /** One step of the LDLᵀ factorisation of tI − T. */
  private double nextPivot(double t, int i, double previous) {
    return t - diagonal[i] - (i == 0 ? 0 : offDiagonal[i - 1] * (offDiagonal[i - 1] / previous));
  }
}
