package org.inexp.core.planted;

import java.util.Collection;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Random numbers of few bits, whose sizes spread over 2^±spread. */
record Draws(SplittableRandom random, int spread) {
  int between(int least, int most) {
    return random.nextInt(least, most + 1);
  }

  boolean oneIn(int chances) {
    return random.nextInt(chances) == 0;
  }

  <T> T pick(Collection<T> choices) {
    return List.copyOf(choices).get(random.nextInt(choices.size()));
  }

  double sign() {
    return oneIn(2) ? -1 : 1;
  }

  /** Returns a power of two. Half of them are 1, so that ordinary numbers meet extreme ones. */
  double scale() {
    return oneIn(2)
        ? 1
        : Math.scalb(1.0, oneIn(2) ? (int) (sign() * spread) : between(-spread, spread));
  }

  double positive() {
    return between(1, 7) * scale();
  }

  /** Returns a multiplier, which is sometimes 0 for a degenerate optimum. */
  double multiplier() {
    return oneIn(5) ? 0 : positive();
  }

  /** Returns a distance that stands for "no limit", or an ordinary one. */
  double distance() {
    return oneIn(3) ? Math.scalb(1.0, spread) : between(1, 7);
  }

  double[] units(int n) {
    return vector(n, j -> scale());
  }

  /** Returns a point in these units. */
  double[] point(double[] units) {
    return vector(units.length, j -> between(-7, 7) * units[j] * (oneIn(4) ? scale() : 1));
  }

  /** Returns a row for points in these units. */
  double[] row(double[] units) {
    double scale = scale();
    int sparsity = between(2, 6);
    return vector(units.length, j -> oneIn(sparsity) ? 0 : between(-7, 7) * scale / units[j]);
  }

  /** Returns a new row, or one that is nearly parallel to the last. */
  double[] rowAfter(double[] last, double[] units) {
    if (!oneIn(3)) {
      return row(units);
    }
    double[] tilt = vector(last.length, j -> between(-1, 1) * last[j]);
    return Exact.scaled(sign(), Exact.plus(last, Math.scalb(1.0, -between(0, spread)), tilt));
  }

  static double[] vector(int n, IntToDoubleFunction entry) {
    return IntStream.range(0, n).mapToDouble(entry).toArray();
  }
}
