package org.inexp.core.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.inexp.core.Constraint;
import org.inexp.core.ConvexSet;
import org.inexp.core.LinearOracle;
import org.inexp.core.Objective;
import org.inexp.core.Problem;
import org.inexp.core.ProblemException;
import org.inexp.core.Projection;
import org.inexp.core.Subgradient;
import org.inexp.core.Vertex;
import org.inexp.core.internal.Vectors;
import org.inexp.core.objective.Objectives;
import org.inexp.core.paper.PaperInstance;
import org.inexp.core.set.Sets;
import org.inexp.core.set.SmoothConstraint;
import org.junit.jupiter.api.Test;

class ProblemCheckTest {
  private static final int SEEDS = 10;
  private static final ConvexSet CUBE = corners(e -> e > 0 ? -1 : 1);
  private static final Objective BOWL = smooth(x -> Vectors.dot(x, x), x -> Vectors.scaled(2, x));

  private record Function(
      ToDoubleFunction<double[]> f, BiFunction<double[], Double, Subgradient> slope)
      implements Objective, SmoothConstraint {
    @Override
    public double value(double[] x) {
      return f.applyAsDouble(x);
    }

    @Override
    public Subgradient subgradient(double[] x, double epsilon) {
      return slope.apply(x, epsilon);
    }

    @Override
    public double[] gradient(double[] x) {
      return subgradient(x, 0).vector();
    }
  }

  private record Given(int dimension, Optional<LinearOracle> linearOracle, Projection project)
      implements ConvexSet {
    @Override
    public Optional<Projection> projection() {
      return Optional.of(project);
    }
  }

  private static Function smooth(ToDoubleFunction<double[]> f, UnaryOperator<double[]> slope) {
    return new Function(f, (x, epsilon) -> Subgradient.exact(slope.apply(x)));
  }

  private static ConvexSet corners(DoubleUnaryOperator entry) {
    return ConvexSet.of(3, c -> Vertex.exact(Arrays.stream(c).map(entry).toArray()));
  }

  /** ‖x‖², with the gradient taken √(spent·ε) away. */
  private static Objective spending(double spent) {
    return new Function(
        BOWL::value,
        (x, epsilon) -> {
          double[] shift = {Math.sqrt(spent * epsilon), 0, 0};
          return new Subgradient(Vectors.scaled(2, Vectors.plus(x, 1, shift)), epsilon);
        });
  }

  private static ConvexSet constrained(SmoothConstraint... inequalities) {
    return Sets.constrained(
        List.of(inequalities),
        new DMatrixRMaj(0, 3),
        new double[0],
        new double[3],
        Vectors.constant(3, 9));
  }

  static void assertFinds(Problem problem, String function, String words) {
    for (int seed = 0; seed < SEEDS; seed++) {
      List<Fault> faults = ProblemCheck.run(problem, seed).faults();
      assertThat(faults).extracting(Fault::function).containsExactly(function);
      assertThat(faults.get(0).message()).contains(words);
      assertThat(faults.get(0).counterexample()).contains("(").hasSizeLessThan(400);
    }
  }

  static void assertPasses(Problem problem) {
    for (int seed = 0; seed < SEEDS; seed++) {
      assertThat(ProblemCheck.run(problem, seed).faults()).isEmpty();
    }
  }

  static Problem onCube(Objective objective) {
    return Problem.minimize(objective, CUBE);
  }

  @Test
  void namesTheFactorByWhichASubgradientIsOff() {
    assertFinds(onCube(smooth(BOWL::value, x -> Vectors.scaled(4, x))), "subgradient", "2 times");
    assertFinds(onCube(smooth(BOWL::value, x -> x)), "subgradient", "0.5 times");
    assertFinds(onCube(smooth(BOWL::value, x -> Vectors.scaled(-2, x))), "subgradient", "opposite");
  }

  @Test
  void findsOneEntryThatIsSlightlyWrong() {
    Objective f = smooth(BOWL::value, x -> new double[] {2 * x[0], 2.01 * x[1], 2 * x[2]});
    assertFinds(onCube(f), "subgradient", "does not match");
  }

  @Test
  void blamesTheObjectiveWhenItHasTheWrongShape() {
    Objective cap = smooth(x -> -Vectors.dot(x, x), x -> Vectors.scaled(-2, x));
    assertFinds(onCube(cap), "objective", "not convex");
    assertFinds(Problem.maximize(BOWL, CUBE), "objective", "not concave");
    assertPasses(Problem.maximize(cap, CUBE));
  }

  @Test
  void findsAnswersOfTheWrongForm() {
    assertFinds(onCube(smooth(x -> Math.sqrt(x[0]), x -> x)), "objective", "NaN");
    assertFinds(onCube(smooth(BOWL::value, x -> new double[2])), "subgradient", "3 numbers");
    assertFinds(Problem.minimize(BOWL, corners(e -> -e / Math.abs(e))), "linearOracle", "NaN");
    Objective boastful = new Function(BOWL::value, (x, epsilon) -> new Subgradient(x, 1));
    assertFinds(onCube(boastful), "subgradient", "epsilon");
  }

  @Test
  void passesOnTheMessageOfAFunctionThatFails() {
    ToDoubleFunction<double[]> failing =
        x -> {
          throw new ProblemException("mine.js, line 7: oops");
        };
    assertFinds(onCube(smooth(failing, x -> x)), "objective", "mine.js, line 7");
  }

  @Test
  void findsAnObjectiveThatChanges() {
    Random random = new Random(1);
    Objective noisy = smooth(x -> x[0] + 1e-4 * random.nextDouble(), x -> new double[] {1, 0, 0});
    assertFinds(onCube(noisy), "objective", "different values");
  }

  @Test
  void holdsASubgradientToItsEpsilon() {
    assertPasses(onCube(spending(1)));
    assertFinds(onCube(spending(4)), "subgradient", "epsilon");
  }

  @Test
  void findsAnOracleThatMaximises() {
    assertFinds(Problem.minimize(BOWL, corners(e -> e > 0 ? 1 : -1)), "linearOracle", "maximises");
  }

  @Test
  void findsAnOracleThatFailsOnlyOnTiesOrTinyDirections() {
    ConvexSet strict =
        ConvexSet.of(
            3,
            c -> {
              int best = c[1] < c[0] && c[1] < c[2] ? 1 : c[2] < c[0] && c[2] < c[1] ? 2 : 0;
              double[] z = new double[3];
              z[best] = 1;
              return Vertex.exact(z);
            });
    assertFinds(Problem.minimize(BOWL, strict), "linearOracle", "does not minimise");
    ConvexSet coarse = corners(e -> e > 1e-5 ? -1 : 1);
    assertFinds(Problem.minimize(BOWL, coarse), "linearOracle", "does not minimise");
  }

  @Test
  void findsAnOracleThatStartBeatsUnlessItOwnsUp() {
    ConvexSet shy = corners(e -> e > 0 ? -0.98 : 0.98);
    assertFinds(Problem.minimize(BOWL, shy).withStart(1, 0, 0), "linearOracle", "start");
    LinearOracle oracle = shy.linearOracle().orElseThrow();
    ConvexSet honest =
        ConvexSet.of(
            3,
            c ->
                new Vertex(
                    oracle.minimize(c).point(), 0.02 * Arrays.stream(c).map(Math::abs).sum()));
    assertPasses(Problem.minimize(BOWL, honest).withStart(1, 1, 1));
  }

  @Test
  void findsAProjectionThatIsNotNearest() {
    Projection radial = v -> Vectors.scaled(1 / Math.max(1, Vectors.maxAbs(v)), v);
    assertFinds(
        Problem.minimize(BOWL, new Given(3, Optional.empty(), radial)), "project", "nearest");
    Projection halving = v -> Vectors.scaled(0.5, v);
    assertFinds(
        Problem.minimize(BOWL, new Given(3, Optional.empty(), halving)), "project", "moves");
  }

  @Test
  void findsAProjectionOntoAnotherSetThanTheOracles() {
    Projection ball = Sets.ball(2, 1, new double[3]).projection().orElseThrow();
    assertFinds(
        Problem.minimize(BOWL, new Given(3, CUBE.linearOracle(), ball)), "project", "linearOracle");
  }

  @Test
  void findsAWrongConstraintGradientAlsoWithinAProduct() {
    Function right = smooth(x -> -Math.log(x[0]), x -> new double[] {-1 / x[0], 0, 0});
    Function wrong = smooth(x -> Vectors.dot(x, x) - 9, x -> x);
    String name = "constraints.inequalities[1].gradient";
    assertPasses(Problem.minimize(BOWL, constrained(right)));
    assertFinds(Problem.minimize(BOWL, constrained(right, wrong)), name, "0.5 times");
    ConvexSet product = Sets.product(List.of(CUBE, constrained(right, wrong)));
    assertFinds(Problem.minimize(BOWL, product), name, "0.5 times");
  }

  @Test
  void testsSideConstraintsForTheCurvatureThatTheirLimitNeeds() {
    Objective dome = smooth(x -> -BOWL.value(x), x -> Vectors.scaled(-2, x));
    assertPasses(limited(CUBE, Constraint.atMost(BOWL, 1), Constraint.atLeast(dome, -1)));
    assertFinds(
        limited(CUBE, Constraint.in(Sets.simplex(3, 1)), Constraint.atMost(dome, 1)),
        "constraints",
        "constraint 2 is not convex");
    assertFinds(
        limited(CUBE, Constraint.atLeast(BOWL, 1).named("size")),
        "constraints",
        "constraint \"size\" is not concave");
  }

  @Test
  void findsASideConstraintsWrongSubgradientOnBoundedAndUnboundedSets() {
    double[] one = {1};
    ConvexSet plane =
        Sets.polytope(
            new DMatrixRMaj(new double[][] {{1, 1, 1}}),
            one,
            one,
            Vectors.constant(3, Double.NEGATIVE_INFINITY),
            Vectors.constant(3, Double.POSITIVE_INFINITY));
    for (ConvexSet set : List.of(CUBE, ConvexSet.wholeSpace(3), plane)) {
      assertPasses(limited(set, Constraint.atMost(BOWL, 1)));
      assertFinds(
          limited(set, Constraint.atMost(smooth(BOWL::value, x -> x), 1)),
          "constraints",
          "of constraint 1 does not match constraint 1. It seems to be 0.5 times");
    }
  }

  @Test
  void testsANonsmoothSideConstraintWhereItIsDefined() {
    ToDoubleFunction<double[]> g =
        x -> x[2] > 0.25 ? Double.POSITIVE_INFINITY : Math.abs(x[0]) + x[1];
    Objective right = smooth(g, x -> new double[] {Math.signum(x[0]), 1, 0});
    Objective oneSided = smooth(g, x -> new double[] {1, 1, 0});

    assertPasses(limited(CUBE, Constraint.atMost(right, 1)));
    assertFinds(limited(CUBE, Constraint.atMost(oneSided, 1)), "constraints", "does not match");
  }

  private static Problem limited(ConvexSet set, Constraint... constraints) {
    return Problem.minimize(BOWL, set).withConstraints(List.of(constraints));
  }

  @Test
  void testsTheObjectiveWhereInequalitiesLeaveTheSetUnbounded() {
    Function halfSpace = smooth(x -> x[0] - 1, x -> new double[] {1, 0, 0});
    ConvexSet open =
        Sets.constrained(
            List.of(halfSpace),
            new DMatrixRMaj(0, 3),
            new double[0],
            Vectors.constant(3, Double.NEGATIVE_INFINITY),
            Vectors.constant(3, Double.POSITIVE_INFINITY));
    assertPasses(Problem.minimize(BOWL, open));
    assertFinds(Problem.minimize(smooth(BOWL::value, x -> x), open), "subgradient", "0.5 times");
  }

  @Test
  void reportsAnEmptySet() {
    ConvexSet empty = constrained(smooth(x -> x[0] + 1, x -> new double[] {1, 0, 0}));
    CheckReport report = ProblemCheck.run(Problem.minimize(BOWL, empty), 1);
    assertThat(report.faults())
        .singleElement()
        .extracting(Fault::message)
        .asString()
        .contains("empty");
    assertThat(report.tested()).anyMatch(line -> line.startsWith("objective: left out"));
  }

  @Test
  void raisesNoAlarmOverRoundingOrScale() {
    assertPasses(onCube(smooth(x -> (x[0] + 1e9) - 1e9, x -> new double[] {1, 0, 0})));
    for (double scale : new double[] {0, 1e-200, 1e200}) {
      assertPasses(onCube(Objectives.sum(List.of(BOWL), new double[] {scale})));
    }
    assertPasses(PaperInstance.generate(10, 1, 1e-6).problem());
  }

  @Test
  void staysInsideTheSetAndForgivesAStartOutside() {
    Objective root =
        smooth(
            x -> Arrays.stream(x).map(e -> Math.pow(e, 1.5)).sum(),
            x -> Arrays.stream(x).map(e -> 1.5 * Math.sqrt(e)).toArray());
    assertPasses(Problem.minimize(root, Sets.simplex(3, 1)).withStart(-5, 5, 5));
  }

  @Test
  void givesTheSameReportForTheSameSeed() {
    Problem faulty = onCube(smooth(BOWL::value, x -> x));
    assertThat(ProblemCheck.run(faulty, 3)).isEqualTo(ProblemCheck.run(faulty, 3));
  }
}
