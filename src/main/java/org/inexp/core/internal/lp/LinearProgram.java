package org.inexp.core.internal.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.inexp.core.internal.Bounds;
import org.inexp.core.internal.Checkpoint;
import org.inexp.core.internal.Rounding;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.CompensatedSums;
import org.inexp.core.internal.linalg.DataMatrix;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;
import org.ojalgo.structure.Mutate1D;

/**
 * Minimise cᵀx with bounds on Ax and on x. This is the one place that calls ojAlgo, and it passes
 * on ojAlgo's solutions unchecked. Its "infeasible" and "unbounded" are not trusted.
 *
 * @param revised whether to use the revised simplex method, and not the dense tableau
 */
record LinearProgram(DataMatrix a, Bounds rows, Bounds bounds, double[] cost, boolean revised) {
  /** ojAlgo starts at the bounds, and loses the digits of an x near 1 to a bound beyond this. */
  private static final double FAR = 1e4;

  /** A point x and a multiplier y for each row, such that c − Aᵀy are the reduced costs. */
  record PrimalDual(double[] x, CompensatedSums y) {}

  /** One of ojAlgo's constraints: sign·(row of A)·x ≤ limit, or = limit. */
  private record SignedRow(int row, double sign, Mutate1D coefficients) {}

  /** Tries without the far bounds first, and keeps that solution if it meets them. */
  Optional<PrimalDual> solve() {
    Bounds nearRows = withoutFar(rows);
    Bounds near = withoutFar(bounds);
    if (nearRows.finiteSides().count() + near.finiteSides().count()
        == rows.finiteSides().count() + bounds.finiteSides().count()) {
      return callSolver();
    }
    return new LinearProgram(a, nearRows, near, cost, revised)
        .callSolver()
        .filter(found -> meetsFar(bounds, found.x()) && meetsFar(rows, a.times(found.x())))
        .or(this::callSolver);
  }

  private static Bounds withoutFar(Bounds all) {
    return new Bounds(
        Arrays.stream(all.lower()).map(b -> b < -FAR ? Double.NEGATIVE_INFINITY : b).toArray(),
        Arrays.stream(all.upper()).map(b -> b > FAR ? Double.POSITIVE_INFINITY : b).toArray());
  }

  private static boolean meetsFar(Bounds all, double[] values) {
    double[] clamped = all.clamp(values);
    return IntStream.range(0, values.length)
        .allMatch(k -> Math.abs(clamped[k]) <= FAR || Rounding.equal(values[k], clamped[k]));
  }

  private Optional<PrimalDual> callSolver() {
    Checkpoint.pass();
    LinearSolver.Builder builder =
        LinearSolver.newBuilder(cost).lower(bounds.lower()).upper(bounds.upper());
    List<SignedRow> constraints = addRows(builder);
    Optimisation.Options options = new Optimisation.Options();
    options.sparse = revised;
    options.iterations_abort = 1000 + 50 * (a.rows() + a.columns());
    // ojAlgo cannot poll, so it gets the budget's own deadline, rounded up.
    options.time_abort = (long) (1000 * Checkpoint.secondsLeft() + 2);
    try {
      LinearSolver solver = builder.build(options);
      Optimisation.Result result = solver.solve();
      if (!result.getState().isOptimal()) {
        return Optional.empty();
      }
      double[] x = IntStream.range(0, a.columns()).mapToDouble(result::doubleValue).toArray();
      double[] y = new double[a.rows()];
      for (int k = 0; k < constraints.size(); k++) {
        y[constraints.get(k).row()] -= constraints.get(k).sign() * solver.getDualMultiplier(k);
      }
      return Double.isFinite(Vectors.maxAbs(x))
          ? Optional.of(new PrimalDual(x, CompensatedSums.of(y)))
          : Optional.empty();
    } catch (RuntimeException e) {
      // A singular basis surfaces as one of several unchecked exceptions.
      return Optional.empty();
    } finally {
      // A solver that ran out of time has not failed.
      Checkpoint.pass();
    }
  }

  /** Returns the constraints in the order of ojAlgo's multipliers: inequalities come first. */
  private List<SignedRow> addRows(LinearSolver.Builder builder) {
    List<List<SignedRow>> byRow = new ArrayList<>();
    for (int i = 0; i < a.rows(); i++) {
      double upper = rows.upper()[i];
      List<SignedRow> own = new ArrayList<>();
      if (Double.isFinite(upper)) {
        own.add(
            new SignedRow(
                i, 1, rows.isFixed(i) ? builder.equality(upper) : builder.inequality(upper)));
      }
      if (Double.isFinite(rows.lower()[i]) && !rows.isFixed(i)) {
        own.add(new SignedRow(i, -1, builder.inequality(-rows.lower()[i])));
      }
      byRow.add(own);
    }
    a.forEachNonzero(
        (i, j, value) ->
            byRow.get(i).forEach(row -> row.coefficients().set(j, row.sign() * value)));
    return byRow.stream()
        .flatMap(List::stream)
        .sorted(Comparator.comparing(constraint -> rows.isFixed(constraint.row())))
        .toList();
  }
}
