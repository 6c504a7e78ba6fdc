package org.inexp.core.internal.feasibility;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.inexp.core.ProblemException;
import org.inexp.core.internal.Rounding;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.bundle.BundleMethod;
import org.inexp.core.internal.model.FeasibleRegion;
import org.inexp.core.internal.solve.Bracket;
import org.inexp.core.internal.solve.CheckedCeiling;
import org.inexp.core.internal.solve.CheckedConstraints;
import org.inexp.core.internal.solve.Solve;

/**
 * Moves the start into the side constraints, by minimising their violation with the bundle method:
 * first that of the linear ones, and then, with those held, that of the curved ones. A positive
 * bound on either proves the problem infeasible.
 */
public final class FeasibleStart {
  /** An anchor is deep enough with this share of each constraint's unit to spare. */
  private static final double DEEP = 0.25;

  /**
   * Once the outcome is certain, so many more steps may go into a deeper anchor or a smaller
   * conflict.
   */
  private static final int STEPS_FOR_AN_ANCHOR = 10;

  private static final int STEPS_FOR_A_CONFLICT = 300;

  /** So many points are tried, and with an LO oracle one more for each variable, up to a limit. */
  private static final int SCATTERED = 60;

  private static final int MOST_VERTICES = 5000;

  private final Solve solve;
  private final CheckedConstraints constraints;
  private final FeasibleRegion region;

  private FeasibleStart(Solve solve) {
    this.solve = solve;
    constraints = solve.constraints();
    region = constraints.region();
  }

  public static void find(Solve solve) {
    if (solve.constraints().region().hasSideConstraints()) {
      new FeasibleStart(solve).move();
    }
  }

  private void move() {
    double[] start = solve.set().start();
    double[] x = region.hasSideRows() ? onRows(start) : start;
    if (!region.curved().isEmpty()) {
      x = withinDomains(x);
      double[] anchor = anchor(x);
      constraints.anchorAt(anchor);
      x = constraints.repair(x, anchor).point();
    }
    if (solve.problem().start().isPresent()
        && Vectors.distance(x, start) > Rounding.TOLERANCE * Vectors.norm(start)) {
      solve.notice("start does not meet the constraints, so it was moved.");
    }
    solve.startAt(x, false);
  }

  private double[] onRows(double[] start) {
    Optional<double[]> quick = meeting(start).or(this::byLinearProgram);
    if (quick.isPresent()) {
      return quick.get();
    }
    Violation violation = new RowViolation(region);
    FeasibleRegion kept = region.ofTheSet();
    return solve.auxiliary(
        violation,
        kept,
        start,
        inner -> {
          BooleanSupplier hopeless =
              isSettled(inner, () -> inner.bracket().bound() > 0, STEPS_FOR_A_CONFLICT);
          BundleMethod.runUntil(
              inner,
              () -> meeting(inner.bracket().bestPoint()).isPresent() || hopeless.getAsBoolean());
          double[] nearest = constraints.restore(inner.bracket().bestPoint());
          return meeting(nearest)
              .or(
                  () ->
                      Optional.of(nearest)
                          .filter(x -> !(inner.bracket().bound() > 0) && constraints.meetsRows(x)))
              .orElseThrow(() -> new Conflict(solve, violation, kept).refusal(inner));
        });
  }

  private Optional<double[]> meeting(double[] x) {
    return Optional.of(constraints.restore(x)).filter(constraints::touchesRows);
  }

  /** Where it finds no point, the bundle method finds the names of the rows in conflict. */
  private Optional<double[]> byLinearProgram() {
    try {
      return region.isPolyhedral() ? meeting(constraints.pointOfRows()) : Optional.empty();
    } catch (ProblemException none) {
      return Optional.empty();
    }
  }

  private double[] withinDomains(double[] start) {
    return constraints.areDefinedAt(start)
        ? start
        : scattered(start)
            .map(x -> constraints.withinRows(x, start))
            .filter(constraints::areDefinedAt)
            .findFirst()
            .orElse(start);
  }

  /** A concave function's peak looks like a minimum, until it is held against other points. */
  private void testConvexityAround(double[] x) {
    List<CheckedCeiling> own =
        constraints.ceilings().stream().filter(ceiling -> ceiling.curved().g().isOpaque()).toList();
    scattered(x)
        .limit(own.isEmpty() ? 0 : SCATTERED / 2)
        .forEach(
            other ->
                own.forEach(
                    ceiling -> {
                      ceiling.at(x);
                      ceiling.at(other);
                    }));
  }

  /**
   * Returns points of the set from 1e-3 to 1e7 away. Every other move is positive, to suit
   * logarithms.
   */
  private Stream<double[]> scattered(double[] x) {
    Random random = new Random(0);
    if (!solve.set().hasProjection()) {
      return Stream.iterate(x, last -> towardsVertex(last, random))
          .skip(1)
          .limit(SCATTERED + Math.min(x.length, MOST_VERTICES));
    }
    return IntStream.range(0, SCATTERED)
        .mapToObj(
            i -> {
              double[] move = random.doubles(x.length, i % 2 == 0 ? 0.5 : -1, 1).toArray();
              return solve
                  .set()
                  .project(Vectors.plus(x, Math.pow(10, 10.0 * i / SCATTERED - 3), move));
            });
  }

  /** Mixes in a random vertex, by preference one that lifts entries off 0. */
  private double[] towardsVertex(double[] x, Random random) {
    double[] cost =
        Arrays.stream(x).map(entry -> random.nextDouble(-1, 1) - (entry == 0 ? 2 : 0)).toArray();
    return solve
        .set()
        .explore(cost)
        .map(far -> Vectors.between(x, far.point(), 1.0 / (1 + x.length)))
        .orElse(x);
  }

  private double[] anchor(double[] start) {
    Violation violation = new CurvedViolation(constraints.ceilings(), start);
    FeasibleRegion kept = region.linear();
    return solve.auxiliary(
        violation,
        kept,
        start,
        inner -> {
          Bracket bracket = inner.bracket();
          BooleanSupplier inside =
              isSettled(
                  inner, () -> bracket.bestValue() < -Rounding.TOLERANCE, STEPS_FOR_AN_ANCHOR);
          BooleanSupplier hopeless =
              isSettled(inner, () -> bracket.bound() > 0, STEPS_FOR_A_CONFLICT);
          BundleMethod.runUntil(
              inner,
              () ->
                  bracket.bestValue() <= Math.max(-DEEP, bracket.bound() / 2)
                      || (bracket.bound() > -Rounding.TOLERANCE && touches(bracket.bestPoint()))
                      || inside.getAsBoolean()
                      || hopeless.getAsBoolean());
          if (!touches(bracket.bestPoint())) {
            testConvexityAround(bracket.bestPoint());
            throw new Conflict(solve, violation, kept).refusal(inner);
          }
          return bracket.bestPoint();
        });
  }

  private boolean touches(double[] x) {
    return constraints.ceilings().stream()
        .map(ceiling -> ceiling.at(x))
        .allMatch(reading -> reading.excess() <= reading.allowance());
  }

  /**
   * Returns a test that holds some steps after a fact first did: as many as that took, and these.
   */
  private static BooleanSupplier isSettled(Solve inner, BooleanSupplier fact, int steps) {
    int[] deadline = {Integer.MAX_VALUE};
    return () -> {
      int k = inner.trace().index();
      deadline[0] = fact.getAsBoolean() ? Math.min(deadline[0], 2 * k + steps) : deadline[0];
      return k >= deadline[0];
    };
  }
}
