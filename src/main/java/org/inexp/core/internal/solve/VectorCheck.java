package org.inexp.core.internal.solve;

import org.inexp.core.ProblemException;

/** Checks the form of what an oracle returns. */
final class VectorCheck {
  private VectorCheck() {}

  /** Refuses a vector, which is sign times what the function returned. */
  static void require(String function, int sign, double[] vector, int dimension) {
    if (vector.length != dimension) {
      throw new ProblemException(
          function
              + " returned "
              + vector.length
              + " numbers, but it must return "
              + dimension
              + ", one for each variable.");
    }
    for (int i = 0; i < vector.length; i++) {
      if (!Double.isFinite(vector[i])) {
        throw new ProblemException(
            function
                + " returned "
                + sign * vector[i]
                + " in entry "
                + (i + 1)
                + ". Every entry must be finite.");
      }
    }
  }
}
