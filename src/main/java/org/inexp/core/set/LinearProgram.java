package org.inexp.core.set;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.inexp.core.internal.Checkpoint;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.DataMatrix;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;
import org.ojalgo.structure.Mutate1D;

/**
 * Minimise cᵀx with Ax and x each within a box. This is the one place that calls ojAlgo, and it
 * passes on ojAlgo's answers unchecked. Its word that there is none counts for nothing.
 */
record LinearProgram(DataMatrix a, Box rows, Box bounds, double[] cost) {
  private static final double FAR = 1e4;

  /** ojAlgo's ways of storing the simplex tableau. Each solves programs that the other fails on. */
  enum Engine {
    TABLEAU,
    REVISED;

    /** A dense tableau of more entries than this, 400 MB, is not worth its memory. */
    private static final double LARGEST_TABLEAU = 5e7;

    /** Returns the engines to try, in order. */
    static List<Engine> suiting(DataMatrix a) {
      double entries = a.rows() * ((double) a.rows() + a.columns());
      return entries <= LARGEST_TABLEAU ? List.of(TABLEAU, REVISED) : List.of(REVISED);
    }
  }

  /**
   * What ojAlgo claims.
   *
   * @param prices a multiplier y for each row, such that c − Aᵀy are the reduced costs
   */
  record Answer(double[] x, double[] prices) {}

  /** One of ojAlgo's constraints: sign·(row of A)·x ≤ limit, or = limit. */
  private record Side(int row, double sign, Mutate1D coefficients) {}

  /** ojAlgo starts at the bounds, and loses all digits below a far one; so try without those. */
  Optional<Answer> solve(Engine engine) {
    Box nearRows = withoutFarSides(rows);
    Box nearBounds = withoutFarSides(bounds);
    if (nearRows.finiteSides() + nearBounds.finiteSides()
        < rows.finiteSides() + bounds.finiteSides()) {
      Optional<Answer> answer =
          new LinearProgram(a, nearRows, nearBounds, cost)
              .solveAsGiven(engine)
              .filter(
                  near ->
                      keepsFarSides(bounds, near.x()) && keepsFarSides(rows, a.times(near.x())));
      if (answer.isPresent()) {
        return answer;
      }
    }
    return solveAsGiven(engine);
  }

  private static Box withoutFarSides(Box box) {
    return new Box(
        Arrays.stream(box.lower())
            .map(side -> side < -FAR ? Double.NEGATIVE_INFINITY : side)
            .toArray(),
        Arrays.stream(box.upper())
            .map(side -> side > FAR ? Double.POSITIVE_INFINITY : side)
            .toArray());
  }

  private static boolean keepsFarSides(Box box, double[] values) {
    double[] clamped = box.clamp(values);
    return IntStream.range(0, values.length)
        .allMatch(k -> Math.abs(clamped[k]) <= FAR || Rounding.equal(values[k], clamped[k]));
  }

  private Optional<Answer> solveAsGiven(Engine engine) {
    Checkpoint.pass();
    Optional<Answer> answer = callSolver(engine);
    // A solver that ran out of time has not failed.
    Checkpoint.pass();
    return answer.filter(found -> Double.isFinite(Vectors.maxAbs(found.x())));
  }

  private Optional<Answer> callSolver(Engine engine) {
    LinearSolver.Builder builder =
        LinearSolver.newBuilder(cost).lower(bounds.lower()).upper(bounds.upper());
    List<Side> sides = addRows(builder);
    Optimisation.Options options = new Optimisation.Options();
    options.sparse = engine == Engine.REVISED;
    options.iterations_abort = 1000 + 50 * (a.rows() + a.columns());
    options.time_abort = (long) (1000 * Checkpoint.secondsLeft() + 2);
    try {
      LinearSolver solver = builder.build(options);
      Optimisation.Result result = solver.solve();
      if (!result.getState().isOptimal()) {
        return Optional.empty();
      }
      double[] x = new double[a.columns()];
      for (int j = 0; j < x.length; j++) {
        x[j] = result.doubleValue(j);
      }
      double[] prices = new double[a.rows()];
      for (int k = 0; k < sides.size(); k++) {
        prices[sides.get(k).row()] -= sides.get(k).sign() * solver.getDualMultiplier(k);
      }
      return Optional.of(new Answer(x, prices));
    } catch (RuntimeException e) {
      // A singular basis surfaces as one of several unchecked exceptions; another engine may cope.
      return Optional.empty();
    }
  }

  /** Returns the constraints in the order of ojAlgo's multipliers: inequalities come first. */
  private List<Side> addRows(LinearSolver.Builder builder) {
    List<Side> inequalities = new ArrayList<>();
    List<Side> equalities = new ArrayList<>();
    List<List<Side>> sidesOfRow = new ArrayList<>();
    for (int i = 0; i < a.rows(); i++) {
      double lower = rows.lower()[i];
      double upper = rows.upper()[i];
      List<Side> sides = new ArrayList<>();
      if (Double.isFinite(upper)) {
        sides.add(
            new Side(i, 1, lower == upper ? builder.equality(upper) : builder.inequality(upper)));
      }
      if (Double.isFinite(lower) && lower != upper) {
        sides.add(new Side(i, -1, builder.inequality(-lower)));
      }
      (lower == upper ? equalities : inequalities).addAll(sides);
      sidesOfRow.add(sides);
    }
    a.forEachNonzero(
        (i, j, value) -> {
          for (Side side : sidesOfRow.get(i)) {
            side.coefficients().set(j, side.sign() * value);
          }
        });
    inequalities.addAll(equalities);
    return inequalities;
  }
}
