package org.inexp.core.internal.solve;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import org.inexp.core.Vertex;
import org.inexp.core.internal.Show;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.certificate.Certificate;
import org.inexp.core.internal.linalg.RowBlocks;
import org.inexp.core.internal.model.Design;
import org.inexp.core.internal.model.Minorant;
import org.inexp.core.internal.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * Holds the oracles' answers against each other. A proof is only as good as they are, so a
 * contradiction fails the solve. The margins lie millions of roundings above the terms involved.
 */
public final class Contradictions {
  /** The share of their terms by which two answers must disagree. */
  private static final double MARGIN = 1e-9;

  /** Covers cancellation inside an oracle, whose terms may be as large as any seen. */
  private static final double CANCELLATION = 1e-12;

  private static final int RECENT_VERTICES = 4;

  /** A point, and f there. */
  private record Visit(double[] x, double value) {}

  private final Model model;
  private final Bracket bracket;
  private final Deque<double[]> vertices = new ArrayDeque<>();
  private @Nullable Minorant latestCut;
  private @Nullable Visit latest;
  private @Nullable Visit previous;
  private @Nullable Visit worst;
  private double largestValue;
  private double largestNorm;
  private boolean startIsTrusted;
  private boolean ofConstraints;

  Contradictions(Model model, Bracket bracket) {
    this.model = model;
    this.bracket = bracket;
  }

  /** Notes that the user's start could not be checked, so that a message may suspect it. */
  void trustStart() {
    startIsTrusted = true;
  }

  /** Notes that f stands for the side constraints, so that a message speaks of them. */
  void blameConstraints() {
    ofConstraints = true;
  }

  /** Fails if a new value of f lies below the latest cut or below the bound. */
  void checkValue(double[] x, double value, double cancellation) {
    largestValue = Math.max(largestValue, Math.abs(value) + cancellation);
    largestNorm = Math.max(largestNorm, Vectors.norm(x));
    previous = latest;
    latest = new Visit(x, value);
    worst = worst == null || value > worst.value ? latest : worst;
    if (latestCut != null) {
      compare(latestCut, latest);
      if (value < bracket.bound()) {
        checkBound(
            bracket.certificate().orElseThrow(),
            bracket.bound(),
            latestCut.magnitude() + Vectors.absoluteDot(latestCut.slope(), x),
            value);
      }
    }
  }

  /**
   * Fails if a new cut lies above a known value. A slope that is too flat shows at the best point,
   * and one that is too steep at the worst; the third is the latest point other than its own.
   */
  void checkCut(Minorant cut) {
    compare(cut, new Visit(bracket.bestPoint(), bracket.bestValue()));
    compare(cut, worst);
    compare(cut, latest != null && Arrays.equals(latest.x, cut.anchor()) ? previous : latest);
    latestCut = cut;
  }

  private void compare(Minorant cut, @Nullable Visit visit) {
    if (visit == null) {
      return;
    }
    double predicted = cut.at(visit.x);
    if (predicted > visit.value) {
      double terms =
          Vectors.absoluteDot(cut.slope(), visit.x)
              + Vectors.absoluteDot(cut.slope(), cut.anchor());
      checkCut(predicted, cut.magnitude() + terms, visit.x, visit.value);
    }
  }

  /** Fails if a cut's value at x, summed from terms of the given magnitude, lies above f there. */
  private void checkCut(double predicted, double magnitude, double[] x, double objective) {
    checkCut(() -> "the objective", predicted, magnitude, x, objective);
  }

  /** Likewise for some of the terms of f, which the subject names. */
  public void checkCut(
      Supplier<String> subject, double predicted, double magnitude, double[] x, double objective) {
    if (exceeds(predicted, magnitude, objective)) {
      if (ofConstraints) {
        throw Show.fault(
            "A constraint is not convex, or its subgradient is wrong, near x = %s. \"inexp check\" helps to find which.",
            x);
      }
      if (!model.objective().isOpaque()
          && model.objective().designs().anyMatch(design -> design.kind() == Design.Kind.GRAM)) {
        throw Show.fault(
            "The objective appears unbounded: it kept improving as far as x = %s, where the last digits of a singular Q make it nonconvex. Add a bound or a constraint.",
            x);
      }
      boolean min = model.sign() > 0;
      throw Show.fault(
          "subgradient contradicts objective: by an earlier or later subgradient, %s at x = %s"
              + " is at %s %s, but it is %s. Check the subgradient's sign and size, and that"
              + " %s is %s. An inexact subgradient must report its epsilon, and an inexact value its error.%s",
          subject.get(),
          x,
          min ? "least" : "most",
          model.reported(predicted),
          model.reported(objective),
          subject.get(),
          min ? "convex" : "concave",
          model.objective().terms().size() > 1
              ? " \"inexp check\" tests each term by itself."
              : "");
    }
  }

  /**
   * Fails if a bound lies above a value that was seen. One that rests on side cuts may, since a
   * point meets those only up to rounding, and their prices can be huge.
   */
  void checkBound(Certificate proof, double bound, double magnitude, double objective) {
    if (proof.aggregate().prices().isEmpty() && exceeds(bound, magnitude, objective)) {
      throw Show.fault(
          "subgradient and linearOracle together prove the bound %s, but objective returned the better"
              + " value %s. One of them is wrong; \"inexp check\" helps to find which.%s",
          model.reported(bound), model.reported(objective), startHint());
    }
  }

  private boolean exceeds(double lower, double magnitude, double objective) {
    double negligible = Math.min(bracket.tolerance(0), MARGIN);
    return lower - objective
        > MARGIN * (magnitude + Math.abs(objective)) + CANCELLATION * largestValue + negligible;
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
      throw Show.fault(
          "linearOracle does not minimise: for c = %s it returned %s with c·z = %s, but the set's point"
              + " %s gives %s. It must return the point with the least c·z, or report its error.%s",
          c, z, Vectors.dot(c, z), rival, Vectors.dot(c, rival), hint);
    }
  }

  private String startHint() {
    return startIsTrusted ? " Check also that start lies in the set." : "";
  }
}
