package org.inexp.core.internal.solve;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import org.inexp.core.Options;
import org.inexp.core.ProblemException;
import org.inexp.core.Sense;
import org.inexp.core.Vertex;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.RowBlocks;

/**
 * Holds the oracles' answers against each other. A proof is only as good as they are, so a
 * contradiction fails the solve. The margins lie millions of roundings above the terms involved.
 */
public final class Contradictions {
  private static final double MARGIN = 1e-9;

  /** Covers cancellation inside an oracle, whose terms may be as large as any seen. */
  private static final double CANCELLATION = 1e-12;

  private static final int RECENT_VERTICES = 4;

  private final Sense sense;
  private final Options options;
  private final Deque<double[]> vertices = new ArrayDeque<>();
  private double largestValue;
  private double largestNorm;
  private boolean startIsTrusted;

  Contradictions(Sense sense, Options options) {
    this.sense = sense;
    this.options = options;
  }

  /** Notes that the user's start could not be checked, so that a message may suspect it. */
  void trustStart() {
    startIsTrusted = true;
  }

  /** Notes a point, and the size of the terms of its value. */
  void noteValue(double[] x, double size) {
    largestValue = Math.max(largestValue, size);
    largestNorm = Math.max(largestNorm, Vectors.norm(x));
  }

  /** Fails if a cut lies above f at x. */
  void checkCut(Minorant cut, double[] x, double objective) {
    double predicted = cut.at(x);
    if (predicted > objective) {
      double terms =
          Vectors.absoluteDot(cut.slope(), x) + Vectors.absoluteDot(cut.slope(), cut.anchor());
      checkCut(predicted, cut.size() + terms, x, objective);
    }
  }

  /** Fails if a cut's value at x, summed from terms of the given size, lies above f there. */
  public void checkCut(double predicted, double size, double[] x, double objective) {
    if (exceeds(predicted, size, objective)) {
      boolean min = sense == Sense.MIN;
      throw new ProblemException(
          "subgradient contradicts objective: by an earlier or later subgradient, the objective at x = "
              + show(x)
              + " is at "
              + (min ? "least " : "most ")
              + show(predicted)
              + ", but it is "
              + show(objective)
              + ". Check the subgradient's sign and size, and that the objective is "
              + (min ? "convex" : "concave")
              + ". An inexact subgradient must report its epsilon.");
    }
  }

  /** Fails if a bound lies above a value that was seen. */
  void checkBound(double bound, double size, double objective) {
    if (exceeds(bound, size, objective)) {
      throw new ProblemException(
          "subgradient and linearOracle together prove the bound "
              + show(bound)
              + ", but objective returned the better value "
              + show(objective)
              + ". One of them is wrong; \"inexp check\" helps to find which."
              + startHint());
    }
  }

  private boolean exceeds(double lower, double size, double objective) {
    double negligible = Math.min(options.absoluteTolerance(), MARGIN);
    return lower - objective
        > MARGIN * (size + Math.abs(objective)) + CANCELLATION * largestValue + negligible;
  }

  /** Fails if the LO oracle's answer is beaten by a recent answer or another known point. */
  void checkVertex(double[] c, Vertex answer, double[]... known) {
    largestNorm = Math.max(largestNorm, Vectors.norm(answer.point()));
    List<double[]> rivals = new ArrayList<>(vertices);
    for (double[] point : known) {
      if (point.length > 0) {
        rivals.add(point);
      }
    }
    rivals.add(answer.point());
    double[] costs = RowBlocks.products(rivals, c, 0, c.length);
    for (int i = 0; i < costs.length - 1; i++) {
      if (!(costs[i] >= costs[costs.length - 1])) {
        compare(c, answer, rivals.get(i), i < vertices.size() ? "" : startHint());
      }
    }
    if (vertices.size() == RECENT_VERTICES) {
      vertices.removeFirst();
    }
    vertices.addLast(answer.point());
  }

  private void compare(double[] c, Vertex answer, double[] rival, String hint) {
    double[] z = answer.point();
    double excess = Vectors.dotDifference(c, z, rival) - answer.error();
    if (excess > 0
        && excess
            > MARGIN * (Vectors.absoluteDot(c, z) + Vectors.absoluteDot(c, rival))
                + CANCELLATION * Vectors.norm(c) * largestNorm) {
      throw new ProblemException(
          "linearOracle does not minimise: for c = "
              + show(c)
              + " it returned "
              + show(z)
              + " with c·z = "
              + number(Vectors.dot(c, z))
              + ", but the set's point "
              + show(rival)
              + " gives "
              + number(Vectors.dot(c, rival))
              + ". It must return the point with the least c·z, or report its error."
              + hint);
    }
  }

  private String startHint() {
    return startIsTrusted ? " Check also that start lies in the set." : "";
  }

  private String show(double internalValue) {
    return number(sense.sign() * internalValue);
  }

  private static String show(double[] vector) {
    StringBuilder text = new StringBuilder("(");
    for (int i = 0; i < Math.min(vector.length, 6); i++) {
      text.append(i == 0 ? "" : ", ").append(number(vector[i]));
    }
    return text.append(vector.length > 6 ? ", …)" : ")").toString();
  }

  /** Writes ten significant digits, without trailing zeros. */
  public static String number(double value) {
    return String.format(Locale.ROOT, "%.10g", value + 0.0)
        .replaceFirst("(\\.\\d*?)0+(e|$)", "$1$2")
        .replaceFirst("\\.(e|$)", "$1");
  }
}
