package org.inexp.core.planted;

import static org.inexp.core.internal.Vectors.absoluteDot;
import static org.inexp.core.internal.Vectors.difference;
import static org.inexp.core.internal.Vectors.plus;
import static org.inexp.core.planted.Draws.vector;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.inexp.core.Constraint;
import org.inexp.core.ConvexSet;
import org.inexp.core.Functions;
import org.inexp.core.Objective;
import org.inexp.core.Options;
import org.inexp.core.Problem;
import org.inexp.core.ProblemException;
import org.inexp.core.Result;
import org.inexp.core.Sense;
import org.inexp.core.Solver;
import org.inexp.core.Status;
import org.inexp.core.objective.Objectives;
import org.inexp.core.planted.PlantedConstraints.Side;
import org.inexp.core.planted.PlantedConstraints.Site;
import org.inexp.core.planted.Search.Verdict;
import org.inexp.core.set.Sets;

/**
 * A problem with side constraints, built around a point that meets the KKT conditions exactly.
 *
 * @param least the optimum, as that of a minimisation
 */
record ConstrainedProblem(
    String name, PlantedSet set, List<Side> sides, Problem problem, double least) {
  static final Options OPTIONS = Options.builder().maxIterations(500).build();

  /** A constraint may be missed by this share of its terms. */
  private static final double SLACK = 1e-9;

  /** Values and slopes are known only to their last digits: this share of their terms. */
  private static final double LAST_DIGITS = 1e-14;

  /** Which side constraints a problem gets. */
  enum Room {
    /** None. */
    UNCONSTRAINED,
    /** Up to three, and some point of the set meets all their inequalities strictly. */
    INTERIOR,
    /** Up to three of any kind and direction, which may leave a single point. */
    ANY
  }

  /** Takes the catalogue's sets and the user's in turn. */
  static ConstrainedProblem of(long seed, int spread, Room room) {
    int known = PlantedSets.values().length;
    int place = (int) (seed % (known + UserSets.values().length));
    if (place < known) {
      PlantedSets shape = List.of(PlantedSets.values()).get(place);
      return of(seed, spread, room, shape.name(), shape::plant);
    }
    UserSets shape = List.of(UserSets.values()).get(place - known);
    return of(seed, spread, room, shape.name(), shape::plant);
  }

  static ConstrainedProblem of(
      long seed, int spread, Room room, String shape, Function<Draws, PlantedSet> sets) {
    Draws draws = new Draws(new SplittableRandom(seed), spread);
    while (true) {
      try {
        Optional<ConstrainedProblem> drawn = draw(shape, sets.apply(draws), room, draws);
        if (drawn.isPresent()) {
          return drawn.get();
        }
      } catch (ArithmeticException inexact) {
        // Other numbers may fit a double.
      }
    }
  }

  private static Optional<ConstrainedProblem> draw(
      String shape, PlantedSet set, Room room, Draws draws) {
    double[] x = set.solution();
    double[] inward = room == Room.INTERIOR ? inward(set, draws) : new double[x.length];
    double[] slope = set.slope();
    List<Side> sides = new ArrayList<>();
    List<String> kinds = new ArrayList<>();
    for (int left = room == Room.UNCONSTRAINED ? 0 : draws.between(1, 3); left > 0; left--) {
      PlantedConstraints kind =
          draws.pick(
              room == Room.ANY
                  ? EnumSet.allOf(PlantedConstraints.class)
                  : PlantedConstraints.roomy());
      double slack = draws.oneIn(5) ? draws.positive() : 0;
      List<Side> drawn = kind.plant(new Site(x, set.units(), inward, slack), draws);
      for (int tries = 0; room == Room.INTERIOR && !hasRoom(drawn.get(0), x, inward); tries++) {
        if (tries == 10) {
          return Optional.empty();
        }
        drawn = kind.plant(new Site(x, set.units(), inward, slack), draws);
      }
      for (Side side : drawn) {
        double price = side.isEquation() ? draws.sign() : slack == 0 ? 1 : 0;
        slope = Exact.plus(slope, -price * draws.multiplier(), side.normal());
      }
      sides.addAll(drawn);
      kinds.add(kind + (slack > 0 ? " (slack)" : ""));
    }
    PlantedObjectives function = draws.pick(EnumSet.allOf(PlantedObjectives.class));
    PlantedObjectives.Planted planted =
        function.plant(new PlantedSet(set.set(), x, slope, set.units(), set.holds()), draws);
    double weight = draws.oneIn(3) ? draws.positive() : 1;
    Objective f = planted.objective();
    String form = draws.pick(List.of("min", "min", "min black box", "max black box"));
    Problem problem =
        switch (form) {
          case "min" ->
              Problem.minimize(
                  weight == 1 ? f : Objectives.sum(List.of(f), new double[] {weight}), set.set());
          case "min black box" -> Problem.minimize(Functions.accurate(weight, f), set.set());
          default -> Problem.maximize(Functions.accurate(-weight, f), set.set());
        };
    if (draws.oneIn(4) && set.set().projection().isPresent()) {
      problem = problem.withStart(plus(x, 1, draws.point(set.units())));
    }
    return Optional.of(
        new ConstrainedProblem(
            String.format("%s %s on %s with %s", form, function, shape, kinds),
            set,
            sides,
            problem.withConstraints(sides.stream().map(Side::constraint).toList()),
            planted.optimum().multiply(Exact.of(weight)).doubleValue()));
  }

  /** Returns the way from the planted point to the mean of some other points of the set. */
  private static double[] inward(PlantedSet set, Draws draws) {
    double[] x = set.solution();
    double[] sum = new double[x.length];
    for (int k = 0; k < 8; k++) {
      double[] move = vector(x.length, j -> draws.random().nextDouble(-4, 4) * set.units()[j]);
      double[] near = plus(x, 1, move);
      double[] point = set.holds().test(near) ? near : x;
      try {
        if (set.set().projection().isPresent()) {
          point = set.set().projection().orElseThrow().project(near);
        } else if (set.set().linearOracle().isPresent()) {
          point = set.set().linearOracle().orElseThrow().minimize(move).point();
        }
      } catch (ProblemException unbounded) {
        // The point that is at hand will do.
      }
      sum = plus(sum, 0.125, difference(point, x));
    }
    return sum;
  }

  private static boolean hasRoom(Side side, double[] x, double[] inward) {
    return side.isEquation() || side.miss(plus(x, 0.125, inward)) < -1e-4;
  }

  /** Returns the same problem on ℝⁿ or in a wide ball, with its set as one more constraint. */
  ConstrainedProblem withSetAsConstraint(boolean inBall) {
    int n = problem.dimension();
    double radius =
        4
            * PlantedConstraints.norm(
                2, plus(set.units(), 1, vector(n, j -> Math.abs(set.solution()[j]))));
    ConvexSet wide = inBall ? Sets.ball(2, radius, new double[n]) : ConvexSet.wholeSpace(n);
    Problem moved =
        problem.sense() == Sense.MIN
            ? Problem.minimize(problem.objective(), wide)
            : Problem.maximize(problem.objective(), wide);
    List<Constraint> all = new ArrayList<>(problem.constraints());
    all.add(Constraint.in(set.set()));
    return new ConstrainedProblem(
        name + (inBall ? " in a ball" : " in all space"),
        set,
        sides,
        moved.withConstraints(all),
        least);
  }

  Verdict verdict() {
    Result result = Solver.solve(problem, OPTIONS);
    return Verdict.of(name, untruth(result), PlantedProblem.claimsOptimum(result), result);
  }

  /** Returns what is untrue in a result. To stop short, or to say that it cannot, is no fault. */
  Optional<String> untruth(Result result) {
    String message = result.message();
    if (result.status() == Status.FAILED) {
      boolean honest = message.contains("accurately") || message.startsWith("No ");
      return honest ? Optional.empty() : Optional.of("a false refusal: " + message);
    }
    if (result.status() != Status.TIME_LIMIT && message.contains("time ran out")) {
      return Optional.of(result.status() + " with the message: " + message);
    }
    double[] x = result.x();
    if (x.length == 0) {
      return PlantedProblem.claimsOptimum(result) ? Optional.of("no point") : Optional.empty();
    }
    if (!set.holds().test(x)) {
      return Optional.of(result.status() + " outside the set: " + Arrays.toString(x));
    }
    Optional<String> missed =
        IntStream.range(0, sides.size())
            .filter(i -> !(sides.get(i).miss(x) <= SLACK))
            .mapToObj(
                i ->
                    String.format(
                        "%s misses constraint %s by %s of its terms at %s",
                        result.status(), i + 1, sides.get(i).miss(x), Arrays.toString(x)))
            .findFirst();
    if (missed.isPresent()) {
      return missed;
    }
    double sign = problem.sense() == Sense.MIN ? 1 : -1;
    double[] slopes = PlantedConstraints.steepest(problem.objective(), x, set.units());
    double rounding =
        LAST_DIGITS
            * (Math.abs(least) + absoluteDot(slopes, x) + absoluteDot(slopes, set.solution()));
    double tolerance =
        OPTIONS.absoluteTolerance() + OPTIONS.tolerance() * Math.abs(result.objective());
    double value = problem.objective().value(x);
    if (!(Math.abs(value - result.objective()) <= tolerance + rounding)) {
      return Optional.of("the objective " + result.objective() + " where f(x) is " + value);
    }
    double error = sign * result.objective() - least;
    if (PlantedProblem.claimsOptimum(result) && error > tolerance + rounding) {
      return Optional.of(result.status() + " at " + result.objective() + ", off by " + error);
    }
    if (result.bound().stream().anyMatch(bound -> sign * bound > least + rounding)) {
      return Optional.of("a false bound: " + result.bound() + " for " + sign * least);
    }
    return Optional.empty();
  }
}
