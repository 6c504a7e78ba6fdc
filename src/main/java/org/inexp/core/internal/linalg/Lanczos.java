package org.inexp.core.internal.linalg;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.inexp.core.internal.Checkpoint;
import org.inexp.core.internal.Vectors;

/**
 * The largest eigenpair of a symmetric operator A, with an upper bound on the eigenvalue.
 *
 * <p>A small residual shows only that some eigenvalue is near, which is too little for a proof.
 * Instead: the next Lanczos vector is p(A)v for the start v and has length 1, so p(λ) ≤ 1/γ, where
 * γ is v's component along the top eigenvector. A random v has γ ≥ δ/√n except with probability δ,
 * so λ lies below the point where p reaches √n/δ. Here δ is 1e-12. Once the vectors span the whole
 * space, the answer is exact without any appeal to chance.
 */
public final class Lanczos {
  /**
   * An approximate top eigenvector.
   *
   * @param vector of length 1
   * @param ceiling an upper bound on the largest eigenvalue
   */
  public record Top(double[] vector, double ceiling) {}

  /** δ above: the probability that the upper bound is false. */
  private static final double FAILURE_PROBABILITY = 1e-12;

  /** Stop when the upper bound is this near the Ritz value, relative to ‖T‖: far below any tol. */
  private static final double ACCURACY = 1e-12;

  /** A β this small beside ‖T‖ is a breakdown: δ times the rounding, so it hides no eigenvalue. */
  private static final double BREAKDOWN = 1e-28;

  private static final int STEPS_BETWEEN_TESTS = 4;

  private final SplittableRandom random = new SplittableRandom(1);
  private final int mostSteps;

  public Lanczos() {
    this(600);
  }

  Lanczos(int mostSteps) {
    this.mostSteps = mostSteps;
  }

  /** Finds the top eigenvector of an operator on ℝⁿ whose entries are of moderate size. */
  public Top top(int n, UnaryOperator<double[]> operator) {
    double level = Math.log(Math.sqrt(n) / FAILURE_PROBABILITY);
    Tridiagonal t = new Tridiagonal(Math.min(n, mostSteps));
    List<double[]> basis = new ArrayList<>();
    double[] next = new double[n];
    for (int i = 0; i < n; i++) {
      next[i] = random.nextGaussian();
    }
    while (true) {
      Checkpoint.pass();
      Norms.replaceBySubgradient(2, next);
      double[] current = next;
      basis.add(current);
      next = operator.apply(current);
      double alpha = Vectors.dot(next, current);
      double beta = orthogonalize(next, basis);
      t.append(alpha, beta);
      if (t.normBound() == 0) {
        return new Top(current, 0);
      }
      if (basis.size() == n || beta <= BREAKDOWN * t.normBound()) {
        return new Top(ritzVector(basis, t), t.topEigenvalue());
      }
      if (basis.size() == mostSteps
          || (basis.size() % STEPS_BETWEEN_TESTS == 0
              && t.reaches(t.topEigenvalue() + ACCURACY * t.normBound(), level))) {
        return new Top(ritzVector(basis, t), t.crossing(level));
      }
    }
  }

  /** Gram-Schmidt, repeated while it halves the vector's norm. Returns the norm that is left. */
  private static double orthogonalize(double[] vector, List<double[]> basis) {
    for (int k = basis.size() - 1; k >= Math.max(0, basis.size() - 2); k--) {
      Vectors.addTo(vector, -Vectors.dot(vector, basis.get(k)), basis.get(k));
    }
    double length = Vectors.norm(vector);
    for (int round = 0; round < 3; round++) {
      for (double[] earlier : basis) {
        Vectors.addTo(vector, -Vectors.dot(vector, earlier), earlier);
      }
      double before = length;
      length = Vectors.norm(vector);
      if (length >= before / 2) {
        return length;
      }
    }
    return 0;
  }

  private static double[] ritzVector(List<double[]> basis, Tridiagonal t) {
    double[] weights = t.topEigenvector();
    double[] vector = new double[basis.get(0).length];
    for (int k = 0; k < weights.length; k++) {
      Vectors.addTo(vector, weights[k], basis.get(k));
    }
    Norms.replaceBySubgradient(2, vector);
    return vector;
  }
}
