package org.inexp.core.internal.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.inexp.core.internal.check.ProblemCheckTest.assertFinds;
import static org.inexp.core.internal.check.ProblemCheckTest.assertPasses;
import static org.inexp.core.internal.check.ProblemCheckTest.onCube;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.inexp.core.Estimate;
import org.inexp.core.Objective;
import org.inexp.core.Piece;
import org.inexp.core.Problem;
import org.inexp.core.Subproblem;
import org.inexp.core.internal.Vectors;
import org.inexp.core.objective.Objectives;
import org.inexp.core.set.Sets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The check of terms, cut lists and rough values. */
class SubproblemCheckTest {
  private record Solved(Estimate estimate, List<Piece> pieces) {}

  /** A subproblem that solves when asked for its value, and remembers the solution. */
  private static final class Remembering implements Subproblem {
    private final BiFunction<double[], Double, Solved> solver;
    private List<Piece> latest = List.of();

    Remembering(BiFunction<double[], Double, Solved> solver) {
      this.solver = solver;
    }

    @Override
    public Estimate estimate(double[] x, double tolerance) {
      Solved solved = solver.apply(x, tolerance);
      latest = solved.pieces();
      return solved.estimate();
    }

    @Override
    public List<Piece> pieces(double[] x, double epsilon) {
      return latest;
    }
  }

  private static Subproblem exact(
      ToDoubleFunction<double[]> f, Function<double[], List<Piece>> pieces) {
    return new Remembering(
        (x, tolerance) -> new Solved(Estimate.exact(f.applyAsDouble(x)), pieces.apply(x)));
  }

  /** |xⱼ|, with a sparse subgradient that is off by a constant. */
  private static Subproblem magnitude(int j, double offset) {
    return exact(
        x -> Math.abs(x[j]),
        x -> List.of(Piece.sparse(new int[] {j}, new double[] {Math.signum(x[j]) + offset})));
  }

  private static Problem sum(Objective... terms) {
    return onCube(Objectives.sum(List.of(terms), Vectors.constant(terms.length, 1)));
  }

  /** |x₁|, with the cut of its other side, which lies 2|x₁| below it, at a share of that. */
  private static Subproblem bothSides(double share) {
    return exact(
        x -> Math.abs(x[0]),
        x ->
            List.of(
                Piece.dense(new double[] {-Math.signum(x[0]), 0, 0})
                    .withEpsilon(share * 2 * Math.abs(x[0])),
                Piece.dense(new double[] {Math.signum(x[0]), 0, 0})));
  }

  /**
   * sign·‖x‖², as the best of 2z·x − ‖z‖² over z. The z found lies √gap from x, so it falls short
   * by that gap: the tolerance, and at least the floor. The function turns a true estimate into the
   * one reported.
   */
  private static Subproblem bowl(int sign, double floor, UnaryOperator<Estimate> reported) {
    return new Remembering(
        (x, tolerance) -> {
          double gap = Math.max(tolerance, floor * Math.abs(Math.sin(1e3 * x[1])));
          double[] z = {x[0] + Math.sqrt(gap), x[1], x[2]};
          double value = sign * (2 * Vectors.dot(z, x) - Vectors.dot(z, z));
          return new Solved(
              reported.apply(new Estimate(value, gap)),
              List.of(Piece.dense(Vectors.scaled(2 * sign, z))));
        });
  }

  @Test
  void findsFaultsThatCancelInTheSumAndNamesTheirTerms() {
    assertPasses(sum(magnitude(0, 0), Objectives.norm(1, new double[3]), magnitude(1, 0)));

    CheckReport report =
        ProblemCheck.run(sum(magnitude(0, 0.5), magnitude(1, 0), magnitude(0, -0.5)), 1);

    assertThat(report.faults())
        .extracting(Fault::function)
        .containsExactly("terms[0].subgradient", "terms[2].subgradient");
  }

  @Test
  void findsAConcaveTermInAConvexSumHoweverDeep() {
    Subproblem cap =
        exact(
            x -> -0.5 * Math.abs(x[0]),
            x -> List.of(Piece.dense(new double[] {-0.5 * Math.signum(x[0]), 0, 0})));

    assertFinds(
        sum(magnitude(0, 0), sum(magnitude(1, 0), cap).objective()),
        "terms[1].terms[1].objective",
        "not convex");
  }

  @Test
  void sumsUpManyTermsInAFewLines() {
    Objective[] terms = Collections.nCopies(200, magnitude(0, 0.5)).toArray(Objective[]::new);

    CheckReport report = ProblemCheck.run(sum(terms), 1);

    assertThat(report.faults())
        .hasSize(4)
        .last()
        .extracting(Fault::message)
        .asString()
        .contains("200 of the 200");
    assertThat(report.tested()).hasSizeLessThan(10).contains("terms: each of the 200 by itself");
  }

  @Test
  void holdsEachCutOfAListToItsEpsilon() {
    assertPasses(onCube(bothSides(1)));
    assertFinds(onCube(bothSides(0.9)), "subgradient", "the epsilon of each cut");
    assertThat(ProblemCheck.run(onCube(bothSides(0.9)), 1).faults().get(0).counterexample())
        .contains("cut 1 of 2");
  }

  @Test
  void findsListsAndSparseVectorsOfTheWrongForm() {
    Piece flat = Piece.dense(new double[3]);
    Map<String, List<Piece>> answers =
        Map.of(
            "at least one cut", List.of(),
            "for its nearest cut", List.of(flat.withEpsilon(1), flat.withEpsilon(2)),
            "reported -1", List.of(flat, flat.withEpsilon(-1)),
            "indices from 0 to 2", List.of(Piece.sparse(new int[] {3}, new double[] {0})),
            "a value for each index", List.of(Piece.sparse(new int[] {0, 1}, new double[] {0})),
            "primal of finite numbers", List.of(flat.withPrimal(new double[] {Double.NaN})));

    answers.forEach(
        (words, pieces) -> assertFinds(onCube(exact(x -> 0, x -> pieces)), "subgradient", words));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.3})
  void raisesNoAlarmWithinTheStatedErrorAndFindsOneThatIsUnderstated(double floor) {
    assertPasses(onCube(bowl(1, floor, honest -> honest)));
    assertPasses(Problem.maximize(bowl(-1, floor, honest -> honest), Sets.simplex(3, 1)));

    Subproblem boastful = bowl(1, floor, own -> new Estimate(own.value(), own.error() / 2));

    assertFinds(onCube(boastful), "objective", "error that");
  }

  @Test
  void findsABoundInPlaceOfTheSolutionsValue() {
    Subproblem bound =
        bowl(1, 0, own -> new Estimate(own.value() + 1.5 * own.error(), own.error()));
    Subproblem exactValue = bowl(1, 0, own -> new Estimate(own.value() + own.error(), own.error()));

    assertFinds(onCube(bound), "objective", "rough value above the true one");
    assertFinds(onCube(exactValue), "subgradient", "same solution");
  }
}
