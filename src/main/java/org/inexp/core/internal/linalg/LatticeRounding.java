package org.inexp.core.internal.linalg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.inexp.core.internal.Vectors;

/**
 * Rounds a point to doubles that lie near it in a metric. Beside a column near 1e12, the last digit
 * of an intercept moves the fit by 1e-4, and so does the last digit of the slope. Some multiples of
 * the two nearly cancel, and Euclid's algorithm finds them.
 */
final class LatticeRounding {
  /** Euclid's algorithm gains a digit in about two rounds. */
  private static final int ROUNDS_FOR_EACH = 30;

  /** The point moves by at most this share of itself. */
  private static final double LONGEST_MOVE = 1e-7;

  /** A move from one double to another, and its image in the metric. */
  private record Move(double[] inX, double[] image) {
    double length() {
      return Vectors.norm(image);
    }

    /** Subtracts the whole multiple of another move that leaves this one shortest. */
    boolean shortenBy(Move other, double[] x) {
      double times =
          Math.rint(Vectors.dot(image, other.image) / Vectors.dot(other.image, other.image));
      boolean shortens =
          Math.abs(times) > 0
              && IntStream.range(0, x.length)
                  .allMatch(j -> Math.abs(times * other.inX[j]) <= LONGEST_MOVE * Math.abs(x[j]));
      if (shortens) {
        Vectors.addTo(inX, -times, other.inX);
        Vectors.addTo(image, -times, other.image);
      }
      return shortens;
    }
  }

  private LatticeRounding() {}

  static double[] nearest(
      CompensatedSums exact, Metric metric, IntPredicate isFree, double allowed) {
    double[] x = exact.rounded();
    double[] miss = new double[x.length];
    Arrays.setAll(miss, j -> -exact.less(j, x[j]));
    Move error = new Move(new double[x.length], metric.ofStep(miss));
    if (!(error.length() > allowed)) {
      return x;
    }
    List<Move> moves = coarseMoves(x, metric, isFree, Math.max(allowed, error.length() / 1e6));
    for (int left = ROUNDS_FOR_EACH * moves.size();
        left > 0 && !moves.isEmpty() && error.length() > allowed;
        left--) {
      moves.sort(Comparator.comparingDouble(move -> -move.length()));
      moves.forEach(move -> error.shortenBy(move, x));
      Move longest = moves.remove(0);
      if (moves.stream().anyMatch(move -> longest.shortenBy(move, x)) && longest.length() > 0) {
        moves.add(longest);
      }
    }
    return Vectors.plus(x, 1, error.inX);
  }

  /** Returns the steps to the next double that are longer than a limit. */
  private static List<Move> coarseMoves(
      double[] x, Metric metric, IntPredicate isFree, double limit) {
    List<Move> moves = new ArrayList<>();
    for (int j = 0; j < x.length; j++) {
      if (isFree.test(j) && Math.ulp(x[j]) / metric.unit(j) > limit) {
        double[] step = new double[x.length];
        step[j] = Math.ulp(x[j]);
        moves.add(new Move(step, metric.ofStep(step)));
      }
    }
    return moves;
  }
}
