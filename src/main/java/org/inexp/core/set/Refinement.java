package org.inexp.core.set;

import java.util.Arrays;
import java.util.Optional;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.CompensatedSums;
import org.inexp.core.set.LinearProgram.Answer;
import org.inexp.core.set.LinearProgram.Engine;

/**
 * Solves a linear program to all digits. ojAlgo works to about seven; solving again for the
 * magnified remainder supplies the rest (Gleixner, Steffy and Wolter, 2016).
 */
record Refinement(ScaledRows program, double[] cost, Engine engine) {
  private static final int ROUNDS = 6;
  private static final int POLISHINGS = 3;

  /** A price so many times larger than any that is in doubt is beyond it. */
  private static final double BEYOND_DOUBT = 1e3;

  /** Returns the best solution that any engine finds. It need not be feasible. */
  static Optional<CheckedSolution> solve(ScaledRows program, double[] cost) {
    Optional<CheckedSolution> best = Optional.empty();
    for (Engine engine : Engine.suiting(program.a())) {
      if (best.filter(CheckedSolution::isSharp).isEmpty()) {
        best = better(best, new Refinement(program, cost, engine).solve());
      }
    }
    return best;
  }

  private static Optional<CheckedSolution> better(
      Optional<CheckedSolution> first, Optional<CheckedSolution> second) {
    return first.map(known -> second.map(known::orBetter).orElse(known)).or(() -> second);
  }

  private Optional<CheckedSolution> solve() {
    Optional<CheckedSolution> latest =
        solve(program.rows(), program.bounds(), cost)
            .map(answer -> polished(answer.x(), CompensatedSums.of(answer.prices())));
    Optional<CheckedSolution> best = latest;
    for (int round = 0; round < ROUNDS && latest.isPresent() && !latest.get().isSharp(); round++) {
      CheckedSolution rough = latest.get();
      latest = rough.point().isSharp() ? withBetterPrices(rough) : withBetterPoint(rough.point());
      best = better(best, latest);
    }
    return best;
  }

  private Optional<Answer> solve(Box rows, Box bounds, double[] posedCost) {
    return new LinearProgram(program.a(), rows, bounds, posedCost).solve(engine);
  }

  private CheckedSolution polished(double[] x, CompensatedSums prices) {
    CheckedSolution best =
        new CheckedSolution(program, cost, new CheckedPoint(program, x).restored(), prices);
    CheckedSolution latest = best;
    for (int round = 0; round < POLISHINGS && !best.isSharp(); round++) {
      latest = latest.polished();
      best = best.orBetter(latest);
    }
    return best;
  }

  /** Solves for the step from the point, magnified until its violation is of size 1. */
  private Optional<CheckedSolution> withBetterPoint(CheckedPoint point) {
    int m = program.a().rows();
    double[] excess = new double[m];
    Arrays.setAll(excess, point::excess);
    double zoom = 1 / Vectors.maxAbs(excess);
    Box rows = new Box(new double[m], new double[m]);
    Arrays.setAll(rows.lower(), i -> -zoom * point.above(i, true));
    Arrays.setAll(rows.upper(), i -> -zoom * point.above(i, false));
    Box bounds =
        new Box(
            Vectors.scaled(zoom, Vectors.difference(program.bounds().lower(), point.x())),
            Vectors.scaled(zoom, Vectors.difference(program.bounds().upper(), point.x())));
    return solve(rows, bounds, cost)
        .map(
            step ->
                polished(
                    Vectors.plus(point.x(), 1 / zoom, step.x()),
                    CompensatedSums.of(step.prices())));
  }

  /**
   * Holds the rows and bounds whose prices are beyond doubt, and magnifies the rest of the cost.
   */
  private Optional<CheckedSolution> withBetterPrices(CheckedSolution rough) {
    double doubt = rough.worstPrice();
    double certain = BEYOND_DOUBT * doubt;
    CompensatedSums kept = rough.prices().copy();
    Box rows = program.rows().copy();
    for (int i = 0; i < rows.dimension(); i++) {
      if (Math.abs(kept.get(i)) > certain) {
        rows.fix(i, kept.get(i) > 0 ? rows.lower()[i] : rows.upper()[i]);
      } else {
        kept.clear(i);
      }
    }
    double[] rest = Vectors.scaled(1 / doubt, program.reducedCosts(cost, kept));
    Box bounds = program.bounds().copy();
    for (int j = 0; j < rest.length; j++) {
      if (Math.abs(rough.reducedCosts()[j]) > certain) {
        bounds.fix(j, rough.point().x()[j]);
        rest[j] = 0;
      }
    }
    return solve(rows, bounds, rest)
        .map(
            face -> {
              kept.add(doubt, face.prices());
              return polished(face.x(), kept);
            });
  }
}
