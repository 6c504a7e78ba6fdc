package org.inexp.core.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.inexp.core.Projection;
import org.inexp.core.internal.Vectors;

/** Tests that a projection returns the nearest point of the set. */
final class ProjectionCheck {
  private record Answer(double[] v, double[] point) {}

  static final String NAME = "project";

  /** Wider than for the other functions, since projections are often found by bisection. */
  private static final double MARGIN = 10 * Worst.MARGIN;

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

  /** Holds the projections of the inputs against each other. */
  void run(List<double[]> inputs) {
    for (double[] v : inputs) {
      answers.add(new Answer(v, project(v)));
    }
    findings.tested(
        "%s: lengths, finite numbers, repeatability and nearness at %s points",
        NAME, inputs.size());
    if (isRepeatable() && keeps(points(), "its own answer")) {
      isNearest(points(), "another of its answers");
    }
  }

  /** Holds the answers against points that are known to lie in the set by other means. */
  void compareWith(List<double[]> members, String name) {
    findings.tested("%s: agreement with %s", NAME, name);
    if (keeps(members, name)) {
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
      worst.offer(
          Vectors.distance(again, answer.point()),
          // An error in the distance allows its square root along the boundary.
          Math.sqrt(MARGIN) * size(answer),
          () ->
              Show.format(
                  "For v = %s it returned %s and later %s.", answer.v(), answer.point(), again));
    }
    return findings.passes(
        worst,
        NAME,
        NAME + " gives different points for the same v. It must not depend on earlier calls.");
  }

  private boolean keeps(List<double[]> members, String name) {
    double reach = answers.stream().mapToDouble(answer -> Vectors.norm(answer.v())).min().orElse(0);
    Worst worst = new Worst();
    for (double[] member : members) {
      double[] moved = project(member);
      worst.offer(
          Vectors.distance(moved, member),
          MARGIN * (Vectors.norm(member) + reach),
          () -> Show.format("It moves %s, %s, to %s.", name, member, moved));
    }
    return findings.passes(
        worst, NAME, NAME + " moves " + name + ". It must leave a point of the set where it is.");
  }

  /** p is nearest to v exactly when no point of the set makes an acute angle with v at p. */
  private void isNearest(List<double[]> members, String name) {
    Worst worst = new Worst();
    for (Answer answer : answers) {
      double[] p = answer.point();
      double[] normal = Vectors.difference(answer.v(), p);
      double away = Vectors.norm(normal);
      double size = size(answer);
      for (double[] member : members) {
        double lean = Vectors.dotDifference(normal, member, p);
        double length = Vectors.distance(member, p);
        worst.offer(
            lean,
            MARGIN * (away + length) * (size + length),
            () -> {
              double[] nearer = Vectors.between(p, member, Math.min(1, lean / length / length));
              return Show.format(
                  "For v = %s it returned %s, at distance %s. But %s, which lies between that and"
                      + " %s, is at distance %s.",
                  answer.v(), p, away, nearer, name, Vectors.distance(answer.v(), nearer));
            });
      }
    }
    findings.passes(
        worst,
        NAME,
        NAME + " does not return the nearest point of the set, or the set is not convex.");
  }

  private static double size(Answer answer) {
    return Vectors.norm(answer.v()) + Vectors.norm(answer.point());
  }
}
