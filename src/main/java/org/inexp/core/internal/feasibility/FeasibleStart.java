package org.inexp.core.internal.feasibility;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.inexp.core.Condition;
import org.inexp.core.ProblemException;
import org.inexp.core.internal.Rounding;
import org.inexp.core.internal.Show;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.bundle.BundleMethod;
import org.inexp.core.internal.model.Description;
import org.inexp.core.internal.model.FeasibleRegion;
import org.inexp.core.internal.model.Statement;
import org.inexp.core.internal.solve.Bracket;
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

  /** A constraint with no room inside may be missed by this share of its terms. */
  private static final double TOUCHING = 2e-10;

  /**
   * Once the outcome is certain, so many more steps may go into a deeper anchor or a smaller
   * conflict.
   */
  private static final int STEPS_FOR_AN_ANCHOR = 10;

  private static final int STEPS_FOR_A_CONFLICT = 300;

  private final Solve solve;
  private final CheckedConstraints constraints;
  private final FeasibleRegion conditions;

  private FeasibleStart(Solve solve) {
    this.solve = solve;
    constraints = solve.constraints();
    conditions = constraints.conditions();
  }

  public static void find(Solve solve) {
    if (solve.constraints().conditions().hasSideConstraints()) {
      new FeasibleStart(solve).move();
    }
  }

  private void move() {
    double[] start = solve.set().start();
    double[] x = conditions.hasSideRows() ? onRows(start) : start;
    if (!conditions.curved().isEmpty()) {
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
    Violation violation = new RowViolation(conditions);
    return solve.auxiliary(
        violation,
        conditions.ofTheSet(),
        start,
        inner -> {
          BooleanSupplier hopeless =
              isSettled(inner, () -> inner.bracket().bound() > 0, STEPS_FOR_A_CONFLICT);
          BundleMethod.runUntil(
              inner,
              () -> meeting(inner.bracket().bestPoint()).isPresent() || hopeless.getAsBoolean());
          return meeting(inner.bracket().bestPoint()).orElseThrow(() -> conflict(inner, violation));
        });
  }

  private Optional<double[]> meeting(double[] x) {
    return Optional.of(constraints.restore(x)).filter(constraints::meetsRows);
  }

  /** Where it finds no point, the bundle method finds the names of the rows in conflict. */
  private Optional<double[]> byLinearProgram() {
    try {
      return conditions.isPolyhedral() ? meeting(constraints.pointOfRows()) : Optional.empty();
    } catch (ProblemException none) {
      return Optional.empty();
    }
  }

  private double[] anchor(double[] start) {
    Violation violation = new CurvedViolation(constraints.ceilings(), start);
    return solve.auxiliary(
        violation,
        conditions.linear(),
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
            throw conflict(inner, violation);
          }
          return bracket.bestPoint();
        });
  }

  private boolean touches(double[] x) {
    return constraints.ceilings().stream()
        .map(ceiling -> ceiling.at(x))
        .allMatch(reading -> reading.excess() <= TOUCHING * reading.terms());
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

  private ProblemException conflict(Solve inner, Violation violation) {
    double[] nearest = inner.bracket().bestPoint();
    List<Statement> worst = violation.worst(nearest);
    String names =
        Show.list(
            worst.stream()
                .map(each -> each.isNamed() ? '"' + each.name() + '"' : each.name())
                .toList());
    if (!(inner.bracket().bound() > 0)) {
      return Show.fault(
          "No point of the set was found that meets %s, so the problem seems infeasible, or nearly so. Loosen a level, or give a start that meets the constraints.",
          names);
    }
    List<String> others = inner.binding().stream().map(Condition::name).toList();
    return Show.fault(
        "The problem is infeasible: no point of the set meets %s%s%s.%s Loosen a level, or check the signs.",
        names,
        worst.size() > 1 ? " together" : "",
        others.isEmpty() ? "" : ", given " + Show.list(others),
        worst.size() == 1 ? nearestValue(worst.get(0), nearest) : "");
  }

  private static String nearestValue(Statement statement, double[] x) {
    Description own = statement.description();
    if (own.ceilings().isEmpty() && statement.form() != Statement.Form.FUNCTION) {
      return "";
    }
    double value =
        own.ceilings().isEmpty()
            ? own.a().times(x)[0] + statement.offset()
            : statement.sign() * own.ceilings().get(0).g().value(x);
    return Show.format(
        " The nearest that it comes is %s.", Double.parseDouble(Float.toString((float) value)));
  }
}
