package org.inexp.core.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.inexp.core.Constraint;
import org.inexp.core.ConvexSet;
import org.inexp.core.Problem;
import org.inexp.core.Sense;
import org.inexp.core.internal.Show;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.model.Blocks;
import org.inexp.core.internal.model.StructuredSet;

/**
 * Tests a problem's functions at seeded points of its set. A fault is certain, since it comes with
 * a counterexample that rounding cannot explain; a pass is evidence, not proof.
 */
public final class ProblemCheck {
  private static final int HALVINGS = 20;

  private final Problem problem;
  private ConvexSet set;
  private final long seed;
  private final Probes probes;
  private final Findings findings = new Findings();

  /** Points that are known to lie in the set, the start and the centre first. */
  private final List<double[]> members = new ArrayList<>();

  private ProblemCheck(Problem problem, long seed) {
    this.problem = problem;
    this.seed = seed;
    set = problem.set();
    probes = new Probes(problem.dimension(), seed);
  }

  /** Runs every test that applies. A function that fails becomes a fault, not an exception. */
  public static CheckReport run(Problem problem, long seed) {
    ProblemCheck check = new ProblemCheck(problem, seed);
    if (check.constraintsPass()) {
      check.findings.stage(check::testSet);
    }
    if (check.members.isEmpty()) {
      check.findings.tested("objective: left out, as no point of the set is known");
    } else {
      new ObjectiveCheck(problem, check.findings).run(check.members, check.probes);
      for (int i = 0; i < problem.constraints().size(); i++) {
        check.testSideConstraint(i);
      }
    }
    return check.findings.report();
  }

  private boolean constraintsPass() {
    boolean pass = true;
    for (Blocks.Block block : Blocks.of(List.of(set)).list()) {
      for (StructuredSet.Constraint constraint : block.structure().constraints()) {
        pass &= findings.stage(() -> ConstraintCheck.run(constraint, seed, findings));
      }
    }
    return pass;
  }

  private void testSet() {
    // Where the inequalities leave the set unbounded, the solver works in the rest of it.
    if (set instanceof StructuredSet structured) {
      set = findings.call("set", () -> "", structured::opened).orElse(set);
    }
    Optional<OracleCheck> oracle =
        findings.call("set", () -> "", set::linearOracle).map(o -> new OracleCheck(o, findings));
    Optional<ProjectionCheck> projection =
        findings.call("set", () -> "", set::projection).map(p -> new ProjectionCheck(p, findings));
    Optional<double[]> center = findings.call("set", () -> "", set::center);
    // A start outside the set is no fault: the solver moves it.
    Optional<double[]> start = problem.start().filter(x -> projection.isEmpty() && contains(x));
    start.ifPresent(members::add);
    center.ifPresent(members::add);
    double[] origin = problem.start().or(() -> center).orElse(new double[problem.dimension()]);
    if (oracle.isEmpty() && projection.isEmpty()) {
      members.add(origin);
      members.addAll(probes.around(origin, 3));
      return;
    }
    Optional<OracleCheck> soundOracle = oracle.filter(check -> testOracle(check, start));
    if (projection.isPresent()) {
      testProjection(projection.get(), origin, soundOracle);
    } else if (soundOracle.filter(OracleCheck::foundUnbounded).isPresent()
        && set instanceof StructuredSet structured) {
      // An unbounded polytope has few vertices or none, and they do not span it.
      probes.around(origin, 3).stream()
          .map(structured::restore)
          .filter(this::contains)
          .forEach(members::add);
    }
  }

  private boolean testOracle(OracleCheck oracle, Optional<double[]> start) {
    boolean sound = findings.stage(() -> oracle.run(probes));
    if (sound && start.isPresent()) {
      String advice =
          "Either it does not minimise over the whole set, or start lies outside the set.";
      sound = findings.stage(() -> oracle.compareWith(List.of(start.get()), "start", advice));
    }
    return admit(oracle.points(), OracleCheck.NAME) && sound;
  }

  private void testProjection(
      ProjectionCheck projection, double[] origin, Optional<OracleCheck> oracle) {
    List<double[]> inputs = new ArrayList<>(List.of(origin));
    inputs.addAll(probes.around(origin, 3));
    // Far points reach the boundary of a large set. They tell nothing new about the objective.
    int near = inputs.size();
    for (int k = 0; k < probes.count() / 2; k++) {
      inputs.add(Vectors.scaled(Math.pow(10, 1 + k % 4), inputs.get(k + 1)));
    }
    boolean sound = findings.stage(() -> projection.run(inputs));
    List<double[]> answers = projection.points();
    if (sound && admit(answers.subList(0, near), ProjectionCheck.NAME) && oracle.isPresent()) {
      projection.compareWith(
          probes.convexCombinations(oracle.get().points()), "a point from linearOracle");
      String advice = "The two functions must describe the same set.";
      oracle.get().compareWith(answers, "a point from project", advice);
    }
  }

  /** Adds a function's answers to the known points, unless the set's own test rejects one. */
  private boolean admit(List<double[]> answers, String function) {
    for (double[] point : answers) {
      if (!contains(point)) {
        findings.fault(
            function,
            function
                + " returned a point that contains rejects. One of the two is wrong; contains must"
                + " allow for rounding.",
            Show.format("The point is %s.", point));
        return false;
      }
    }
    members.addAll(answers);
    return true;
  }

  private boolean contains(double[] x) {
    return findings.call(
        "contains", () -> Show.format("At x = %s.", x), () -> set.contains(x.clone()));
  }

  /** Its cuts must hold throughout the set, where it is met and where it is not. */
  private void testSideConstraint(int index) {
    Constraint constraint = problem.constraints().get(index);
    String name =
        "constraint " + constraint.name().map(own -> '"' + own + '"').orElse("" + (index + 1));
    Sense sense = Double.isFinite(constraint.upper()) ? Sense.MIN : Sense.MAX;
    constraint
        .function()
        .map(g -> new Subject(g, sense, name, "the subgradient of " + name, findings))
        .ifPresent(subject -> findings.stageOf("constraints", () -> testWhereDefined(subject)));
  }

  /** A constraint may be undefined in a part of the set. Such a point is drawn towards the rest. */
  private void testWhereDefined(Subject subject) {
    List<double[]> points = probes.convexCombinations(members);
    Optional<double[]> anchor = points.stream().filter(subject::isDefinedAt).findFirst();
    if (anchor.isEmpty()) {
      findings.tested("%s: left out, as it is not finite at the points tried", subject.valueName());
      return;
    }
    List<double[]> defined =
        points.stream()
            .map(
                point ->
                    Stream.iterate(point, x -> Vectors.between(x, anchor.get(), 0.5))
                        .limit(HALVINGS)
                        .filter(subject::isDefinedAt)
                        .findFirst()
                        .orElse(anchor.get()))
            .toList();
    new FunctionCheck(subject, 0).passesAt(defined, probes);
  }
}
