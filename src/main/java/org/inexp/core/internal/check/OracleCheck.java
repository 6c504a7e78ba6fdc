package org.inexp.core.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.inexp.core.LinearOracle;
import org.inexp.core.Vertex;
import org.inexp.core.internal.Show;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.lp.UnboundedDirectionException;

/** Tests that no known point of the set beats an answer of the LO oracle. */
final class OracleCheck {
  private record Answer(double[] c, double[] point, double error) {}

  static final String NAME = "linearOracle";

  private final LinearOracle oracle;
  private final Findings findings;
  private final List<Answer> answers = new ArrayList<>();
  private boolean unbounded;

  OracleCheck(LinearOracle oracle, Findings findings) {
    this.oracle = oracle;
    this.findings = findings;
  }

  List<double[]> points() {
    return answers.stream().map(Answer::point).toList();
  }

  /** Compares the answers with each other. Some directions are repeated, to expose state. */
  void run(Probes probes) {
    List<double[]> directions = probes.directions();
    directions.forEach(this::ask);
    for (int k = 0; k < probes.count() / 2; k++) {
      ask(probes.pick(directions));
    }
    findings.tested(
        "%s: lengths, finite numbers, sign, optimality and repeatability in %s directions (axes,"
            + " ties and random ones)",
        NAME, answers.size());
    findings.passes(
        beaten(points(), "another of its answers,"),
        NAME,
        maximises()
            ? NAME + " maximises c·z, but it must minimise. Reverse its comparison."
            : NAME
                + " does not minimise c·z. It must return the best point for every c, ties, zeros"
                + " and tiny entries included, or report its error as {point, error}.");
  }

  /** Compares the answers with points that are known to lie in the set by other means. */
  void compareWith(List<double[]> members, String name, String advice) {
    findings.tested("%s: no answer is beaten by %s", NAME, name);
    findings.passes(
        beaten(members, name + ","), NAME, NAME + " is beaten by " + name + ". " + advice);
  }

  private void ask(double[] c) {
    Supplier<String> input = () -> Show.format("For c = %s.", c);
    Vertex vertex;
    try {
      vertex = findings.call(NAME, input, () -> oracle.minimize(c.clone()));
    } catch (UnboundedDirectionException e) {
      // A polytope may be unbounded in directions that the solver never takes.
      unbounded = true;
      return;
    }
    double[] point = findings.vector(NAME, vertex.point(), c.length, input);
    if (Double.isNaN(vertex.error()) || vertex.error() < 0) {
      String message = "%s must report an error of 0 or more, but reported %s.";
      throw findings.fatal(NAME, Show.format(message, NAME, vertex.error()), input.get());
    }
    answers.add(new Answer(c, point, vertex.error()));
  }

  /** Tells whether some direction had no finite answer. */
  boolean foundUnbounded() {
    return unbounded;
  }

  private Worst beaten(List<double[]> members, String memberName) {
    double radius = points().stream().mapToDouble(Vectors::norm).max().orElse(0);
    Worst worst = new Worst();
    for (Answer answer : answers) {
      double[] c = answer.c();
      double tolerance =
          Tolerances.TERMS * Vectors.absoluteDot(c, answer.point())
              + Tolerances.SCALE * Vectors.norm(c) * radius;
      for (double[] member : members) {
        worst.compare(
            Vectors.dotDifference(c, answer.point(), member) - answer.error(),
            tolerance + Tolerances.TERMS * Vectors.absoluteDot(c, member),
            () ->
                Show.format(
                    "For c = %s it returned z = %s, with c·z = %s%s. But %s %s, gives %s.",
                    c,
                    answer.point(),
                    Vectors.dot(c, answer.point()),
                    answer.error() > 0 ? Show.format(" and error %s", answer.error()) : "",
                    memberName,
                    member,
                    Vectors.dot(c, member)));
      }
    }
    return worst;
  }

  /** Tells whether the answers would be right for −c. */
  private boolean maximises() {
    OracleCheck mirrored = new OracleCheck(oracle, findings);
    for (Answer answer : answers) {
      mirrored.answers.add(
          new Answer(Vectors.scaled(-1, answer.c()), answer.point(), answer.error()));
    }
    return mirrored.beaten(points(), "").counterexample().isEmpty();
  }
}
