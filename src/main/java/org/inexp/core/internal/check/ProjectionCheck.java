package org.inexp.core.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.inexp.core.Projection;
import org.inexp.core.internal.Show;
import org.inexp.core.internal.Vectors;

/** Tests that a projection returns the nearest point of the set. */
final class ProjectionCheck {
  private record Answer(double[] v, double[] point) {}

  static final String NAME = "project";

  private final Projection projection;
  private final Findings findings;
  private final List<Answer> answers = new ArrayList<>();

  ProjectionCheck(Projection projection, Findings findings) {
    this.projection = projection;
    this.findings = findings;
  }

  List<double[]> points() {
    return answers.stream().map(Answer::point).toList();
  }

  /** Compares the projections of the inputs with each other. */
  void run(List<double[]> inputs) {
    for (double[] v : inputs) {
      answers.add(new Answer(v, project(v)));
    }
    findings.tested(
        "%s: lengths, finite numbers, repeatability and nearness at %s points",
        NAME, inputs.size());
    if (isRepeatable() && fixes(points(), "its own answer")) {
      isNearest(points(), "another of its answers");
    }
  }

  /** Compares the answers with points that are known to lie in the set by other means. */
  void compareWith(List<double[]> members, String name) {
    findings.tested("%s: agreement with %s", NAME, name);
    if (fixes(members, name)) {
      isNearest(members, name);
    }
  }

  private double[] project(double[] v) {
    Supplier<String> input = () -> Show.format("For v = %s.", v);
    double[] answer = findings.call(NAME, input, () -> projection.project(v.clone()));
    return findings.vector(NAME, answer, v.length, input);
  }

  private boolean isRepeatable() {
    Worst worst = new Worst();
    for (Answer answer : answers) {
      double[] again = project(answer.v());
      worst.compare(
          Vectors.distance(again, answer.point()),
          // A point whose distance is right to ε may be off by √ε along the boundary.
          Math.sqrt(Tolerances.PROJECTION) * scale(answer),
          () ->
              Show.format(
                  "For v = %s it returned %s and later %s.", answer.v(), answer.point(), again));
    }
    return findings.passes(
        worst,
        NAME,
        NAME + " gives different points for the same v. It must not depend on earlier calls.");
  }

  private boolean fixes(List<double[]> members, String name) {
    double inputScale =
        answers.stream().mapToDouble(answer -> Vectors.norm(answer.v())).min().orElse(0);
    Worst worst = new Worst();
    for (double[] member : members) {
      double[] moved = project(member);
      worst.compare(
          Vectors.distance(moved, member),
          Tolerances.PROJECTION * (Vectors.norm(member) + inputScale),
          () -> Show.format("It moves %s, %s, to %s.", name, member, moved));
    }
    return findings.passes(
        worst, NAME, NAME + " moves " + name + ". It must leave a point of the set where it is.");
  }

  /** Tests the variational inequality ⟨v − p, z − p⟩ ≤ 0 at points z of the set. */
  private void isNearest(List<double[]> members, String name) {
    Worst worst = new Worst();
    for (Answer answer : answers) {
      double[] p = answer.point();
      double[] normal = Vectors.difference(answer.v(), p);
      double distance = Vectors.norm(normal);
      double scale = scale(answer);
      for (double[] member : members) {
        double product = Vectors.dotDifference(normal, member, p);
        double length = Vectors.distance(member, p);
        worst.compare(
            product,
            Tolerances.PROJECTION * (distance + length) * (scale + length),
            () -> {
              double[] nearer = Vectors.between(p, member, Math.min(1, product / length / length));
              return Show.format(
                  "For v = %s it returned %s, at distance %s. But %s, which lies between that and"
                      + " %s, is at distance %s.",
                  answer.v(), p, distance, nearer, name, Vectors.distance(answer.v(), nearer));
            });
      }
    }
    findings.passes(
        worst,
        NAME,
        NAME + " does not return the nearest point of the set, or the set is not convex.");
  }

  private static double scale(Answer answer) {
    return Vectors.norm(answer.v()) + Vectors.norm(answer.point());
  }
}
