package org.inexp.plugin;

import java.util.Arrays;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.inexp.core.ProblemException;

/** Numbers that JavaScript writes and Java then reads, since each look into an object is slow. */
final class NumberBuffer {
  private static final int SIZE_LIMIT = 200_000_000;

  /** Called with a size, it returns an array at least that long, which begins with the old one. */
  final ProxyExecutable grow = arguments -> grow(arguments[0].asDouble());

  private double[] numbers = new double[0];

  double[] array() {
    return numbers;
  }

  private double[] grow(double size) {
    if (!(size <= SIZE_LIMIT)) {
      throw new ProblemException(
          "The plugin hands over more than " + SIZE_LIMIT + " numbers at once, which is too many.");
    }
    numbers = Arrays.copyOf(numbers, (int) Math.max(size, 1.5 * numbers.length));
    return numbers;
  }
}
